% Schalte das Netzteil ab, bevor du die Sicherung austauschst!

[ version: 1,
  verb: abschalten, type: imperative, subject: du, object: 'Netzteil',
  adverbials: [[conjunction: bevor, verb: austauschen, subject: du, object: 'Sicherung']]
].
