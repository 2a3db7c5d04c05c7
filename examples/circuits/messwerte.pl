% Die Ausgangsspannung beträgt 4,7 Volt und im Kollektor fließen etwa 21 Milliampere.

[ version: 1,
  and: [ [verb: betragen, subject: 'Ausgangsspannung', object: [amount: 4.7, noun: 'Volt']],
         [ verb: 'fließen',
           subject: [amount: 21, noun: 'Milliampere', qualifier: etwa],
           adverbials: [[preposition: in, noun: 'Kollektor', front: true]]
         ]
       ]
].
