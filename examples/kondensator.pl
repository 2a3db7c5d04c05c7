% "Beträgt die Spannung am Kondensator 10 Volt?", the example of Dorffner, Buchberger and Kommenda.
%
%     genie plan --concept --model kiparsky -f examples/kondensator.pl --format marks

[ version: 1,
  verb: betragen,
  type: question,
  subject: [ noun: 'Spannung',
             modifiers: [[preposition: an, noun: 'Kondensator']]
           ],
  object: [amount: 10, noun: 'Volt']
].
