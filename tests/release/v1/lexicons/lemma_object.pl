[version: 1, lexicon: [[noun: 'Katze', gender: f], [verb: miauen, ipa: 'miˈaʊən']]].
