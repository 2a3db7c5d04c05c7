% Prüfen Sie, ob der Kondensator, dessen Gehäuse heiß wird, richtig angeschlossen worden ist!

[ version: 1,
  verb: 'prüfen', type: imperative,
  object: [ verb: 'anschließen', type: question, tense: perfect, passive: true,
            adverbials: [richtig],
            subject: [ noun: 'Kondensator',
                       relative: [ verb: werden,
                                   subject: [noun: 'Gehäuse', owner: relative],
                                   complement: 'heiß'
                                 ]
                     ]
          ]
].
