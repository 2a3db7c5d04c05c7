% Der linke Transistor sperrt, aber der rechte Transistor leitet.

[ version: 1,
  but: [ [verb: sperren, subject: [noun: 'Transistor', adjectives: [link]]],
         [ verb: leiten,
           subject: [ noun: 'Transistor', given: true,
                      adjectives: [[adjective: recht, emphasis: true]]
                    ],
           given: false
         ]
       ]
].
