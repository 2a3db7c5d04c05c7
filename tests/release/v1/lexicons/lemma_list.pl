[[noun: 'Katze', gender: f], [verb: miauen, ipa: 'miˈaʊən']].
