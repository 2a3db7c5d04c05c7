:- encoding(utf8).
:- module(genie_de_word_classes,
          [ function_pos/1, function_tag/1, fused/3, closed_class/3, verb_form/3, particle/1,
            usual_tag/2, imperative/1
          ]).

/** <module> The closed classes of German, with Universal Dependencies and STTS tags */

%!  function_pos(?Pos) is nondet.
%!  function_tag(?Tag) is nondet.

function_pos('ADP'). function_pos('AUX'). function_pos('CCONJ'). function_pos('DET').
function_pos('PART'). function_pos('PRON'). function_pos('SCONJ').

function_tag('PWAV'). function_tag('PAV'). function_tag('KOKOM').
function_tag('VAFIN'). function_tag('VAINF'). function_tag('VMFIN').

%!  usual_tag(?Pos, ?Tags) is nondet.
%
%   The tags that fit a part of speech, the usual one first.

usual_tag('NOUN',  ['NN', 'TRUNC']).
usual_tag('PROPN', ['NE']).

%!  fused(?Key, ?Preposition, ?Article) is nondet.

fused(am, an, dem). fused(ans, an, das). fused(aufs, auf, das). fused(beim, bei, dem).
fused(durchs, durch, das). fused('fürs', 'für', das). fused(hinterm, hinter, dem).
fused(im, in, dem). fused(ins, in, das). fused('überm', 'über', dem). fused('übers', 'über', das).
fused(ums, um, das). fused(unterm, unter, dem). fused(vom, von, dem). fused(vorm, vor, dem).
fused(vors, vor, das). fused(zum, zu, dem). fused(zur, zu, der).

%!  closed_class(?Pos, ?Tag, ?Keys) is nondet.
%
%   Words that have one class only, and that a small treebank shows too seldom.

closed_class('PRON', 'PPER', [ich, du, er, wir, ihm, ihn, ihnen]).
closed_class('PRON', 'PWS', [wer, wen, wem]).
closed_class('PRON', 'PIS', [man, jemand, jemanden, jemandem, niemand, niemanden, niemandem]).
closed_class('DET', 'PWAT', [wessen]).
closed_class('DET', 'PPOSAT', [dein, deine, deinem, deinen, deiner, deines, euer, eure, eurem,
                               euren, eurer, eures, mein, meinem, meiner, meines]).
closed_class('ADV', 'PWAV', [wann, warum, weshalb, weswegen, wieso, wo, wobei, wodurch, 'wofür',
                             wogegen, woher, wohin, womit, wonach, woran, worauf, woraus, worin,
                             'worüber', worum, wovon, wovor, wozu, inwiefern, inwieweit]).
closed_class('SCONJ', 'KOUS', [bevor, dass, 'daß', falls, indem, nachdem, ob, obgleich, obwohl,
                               sobald, sodass, sofern, solange, weil, wenn, wenngleich, zumal]).
closed_class('CCONJ', 'KON', [oder, sondern, und]).
closed_class('INTJ', 'ITJ', [ach, aha, au, hallo, hey, hm, hurra, oh, oje, 'tschüss']).

%!  verb_form(?Lemma, ?Tag, ?Keys) is nondet.
%
%   Forms of the auxiliaries and modals that can only be finite.

verb_form(sein, 'VAFIN', [bin, bist, ist, sind, seid, war, warst, wart, sei, seien, 'wäre',
                          'wärst', 'wären']).
verb_form(haben, 'VAFIN', [hab, habe, hast, hat, habt, hatte, hattest, hatten, hattet, 'hätte',
                           'hättest', 'hätten', 'hättet']).
verb_form(werden, 'VAFIN', [werde, wirst, wird, werdet, wurde, wurdest, wurden, 'würde',
                            'würdest', 'würden', 'würdet']).
verb_form('können', 'VMFIN', [kann, kannst, 'könnt', konnte, konntest, konnten, 'könne',
                              'könnte', 'könntest', 'könnten', 'könntet']).
verb_form('müssen', 'VMFIN', [muss, 'muß', musst, 'müsst', musste, 'mußte', mussten, 'müsse',
                              'müsste', 'müssten']).
verb_form('dürfen', 'VMFIN', [darf, darfst, 'dürft', durfte, durften, 'dürfe', 'dürfte',
                              'dürften']).
verb_form(sollen, 'VMFIN', [soll, sollst, sollt, solle, sollte, solltest, sollten, solltet]).
verb_form(wollen, 'VMFIN', [will, willst, wollt, wolle, wollte, wolltest, wollten]).
verb_form('mögen', 'VMFIN', [mag, magst, mochte, 'möchte', 'möchtest', 'möchten', 'möchtet']).

%!  imperative(?Key) is nondet.
%
%   Imperatives that are not the bare stem of their infinitive.

imperative(gib). imperative(nimm). imperative(lies). imperative(sieh). imperative(hilf).
imperative(sprich). imperative(iss). imperative(wirf). imperative(vergiss). imperative(tritt).
imperative(triff). imperative(brich). imperative(tu).

%!  particle(?Key) is nondet.
%
%   What a separable verb leaves at the end of its clause.

particle(ab). particle(an). particle(auf). particle(aus). particle(bei). particle(dar).
particle(durch). particle(ein). particle(entgegen). particle(fort). particle(heran).
particle(heraus). particle(herein). particle(herum). particle(herunter). particle(hervor).
particle(her). particle(hin). particle(hinaus). particle(hinein). particle(hinzu). particle(los).
particle(mit). particle(nach). particle(nieder). particle(statt). particle(teil).
particle('über'). particle(um). particle(unter). particle(vor). particle(voraus).
particle(vorbei). particle(weg). particle(zu). particle('zurück'). particle(zusammen).
