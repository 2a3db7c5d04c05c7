% Der kleine rote Widerstand rechts unten ist durchgebrannt.

[ version: 1,
  verb: durchbrennen, tense: perfect,
  subject: [ noun: 'Widerstand',
             adjectives: [klein, rot],
             modifiers: [[adverb: unten, modifiers: [rechts]]]
           ]
].
