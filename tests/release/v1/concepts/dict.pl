_{verb: regnen, adverbials: [heute]}.
