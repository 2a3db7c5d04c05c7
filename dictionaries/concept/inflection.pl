:- encoding(utf8).
:- module(genie_concept_inflection,
          [ determiner/3, definite_forms/2, relative_forms/2, strong_endings/2, weak_endings/2,
            case_number/2, pronoun/3, reflexive_form/3, contraction/3, person_endings/2,
            plural_ending/1, umlaut/2, coordinator/2, field_rank/2
          ]).

/** <module> The closed classes and the endings of German

A row of four is nominative, accusative, dative, genitive. A row of six is first to third
person singular, then plural.
*/

%!  case_number(?Case, ?Column) is nondet.

case_number(nominative, 1).
case_number(accusative, 2).
case_number(dative,     3).
case_number(genitive,   4).

%!  determiner(?Name, ?Paradigm, ?Features) is nondet.
%
%   The paradigm is der, ein(Stem), weak(Stem) or strong(Stem); the last two say how an
%   adjective after it declines.

determiner(definite,     der,            [definite]).
determiner(indefinite,   ein(ein),       []).
determiner(none,         none,           []).
determiner(kein,         ein(kein),      [stressed]).
determiner(mein,         ein(mein),      [definite]).
determiner(dein,         ein(dein),      [definite]).
determiner(sein,         ein(sein),      [definite]).
determiner(ihr,          ein(ihr),       [definite]).
determiner('Ihr',        ein('Ihr'),     [definite]).
determiner(unser,        ein(unser),     [definite]).
determiner(euer,         ein(euer),      [definite]).
determiner(dieser,       weak(dies),     [definite]).
determiner(jener,        weak(jen),      [definite]).
determiner(jeder,        weak(jed),      [stressed, number(singular)]).
determiner(alle,         weak(all),      [stressed, number(plural)]).
determiner(beide,        weak(beid),     [stressed, number(plural)]).
determiner(einige,       strong(einig),  [stressed, number(plural)]).
determiner(mehrere,      strong(mehrer), [stressed, number(plural)]).
determiner(viele,        strong(viel),   [stressed, number(plural)]).
determiner(welcher,      weak(welch),    [stressed, wh]).
determiner('wie viele',  strong(viel),   [stressed, wh, number(plural), after(wie)]).

%!  definite_forms(?GenderOrPlural, ?Row) is nondet.
%!  relative_forms(?GenderOrPlural, ?Row) is nondet.
%!  strong_endings(?GenderOrPlural, ?Row) is nondet.
%!  weak_endings(?GenderOrPlural, ?Row) is nondet.

definite_forms(m,      row(der, den, dem, des)).
definite_forms(f,      row(die, die, der, der)).
definite_forms(n,      row(das, das, dem, des)).
definite_forms(plural, row(die, die, den, der)).

relative_forms(m,      row(der, den, dem,   dessen)).
relative_forms(f,      row(die, die, der,   deren)).
relative_forms(n,      row(das, das, dem,   dessen)).
relative_forms(plural, row(die, die, denen, deren)).

strong_endings(m,      row(er, en, em, es)).
strong_endings(f,      row(e,  e,  er, er)).
strong_endings(n,      row(es, es, em, es)).
strong_endings(plural, row(e,  e,  en, er)).

weak_endings(m,      row(e,  en, en, en)).
weak_endings(f,      row(e,  e,  en, en)).
weak_endings(n,      row(e,  e,  en, en)).
weak_endings(plural, row(en, en, en, en)).

%!  pronoun(?Lemma, ?Agreement, ?Row) is nondet.
%
%   Agreement is Person-Number. The first row of a lemma is its default.

pronoun(ich,     1-singular, row(ich,     mich,     mir,      meiner)).
pronoun(du,      2-singular, row(du,      dich,     dir,      deiner)).
pronoun(er,      3-singular, row(er,      ihn,      ihm,      seiner)).
pronoun(sie,     3-singular, row(sie,     sie,      ihr,      ihrer)).
pronoun(es,      3-singular, row(es,      es,       ihm,      seiner)).
pronoun(wir,     1-plural,   row(wir,     uns,      uns,      unser)).
pronoun(ihr,     2-plural,   row(ihr,     euch,     euch,     euer)).
pronoun(sie,     3-plural,   row(sie,     sie,      ihnen,    ihrer)).
pronoun('Sie',   3-plural,   row('Sie',   'Sie',    'Ihnen',  'Ihrer')).
pronoun(man,     3-singular, row(man,     einen,    einem,    eines)).
pronoun(das,     3-singular, row(das,     das,      dem,      dessen)).
pronoun(etwas,   3-singular, row(etwas,   etwas,    etwas,    etwas)).
pronoun(nichts,  3-singular, row(nichts,  nichts,   nichts,   nichts)).
pronoun(alles,   3-singular, row(alles,   alles,    allem,    alles)).
pronoun(jemand,  3-singular, row(jemand,  jemanden, jemandem, jemandes)).
pronoun(niemand, 3-singular, row(niemand, niemanden, niemandem, niemandes)).
pronoun(wer,     3-singular, row(wer,     wen,      wem,      wessen)).
pronoun(was,     3-singular, row(was,     was,      was,      wessen)).

%!  reflexive_form(?Agreement, ?Accusative, ?Dative) is nondet.

reflexive_form(1-singular, mich, mir).
reflexive_form(2-singular, dich, dir).
reflexive_form(3-singular, sich, sich).
reflexive_form(1-plural,   uns,  uns).
reflexive_form(2-plural,   euch, euch).
reflexive_form(3-plural,   sich, sich).

%!  contraction(?Preposition, ?Article, ?Word) is nondet.

contraction(an,  dem, am).
contraction(an,  das, ans).
contraction(bei, dem, beim).
contraction(in,  dem, im).
contraction(in,  das, ins).
contraction(von, dem, vom).
contraction(zu,  dem, zum).
contraction(zu,  der, zur).

%!  person_endings(?Tense, ?Row) is nondet.

person_endings(present, row(e,  st, t,  en, t, en)).
person_endings(past,    row('', st, '', en, t, en)).

%!  plural_ending(?Ending) is nondet.

plural_ending('').
plural_ending(e).
plural_ending(n).
plural_ending(en).
plural_ending(er).
plural_ending(s).

%!  umlaut(?Plain, ?Changed) is nondet.

umlaut(au,   'äu').
umlaut(a,    'ä').
umlaut(o,    'ö').
umlaut(u,    'ü').
umlaut('Au', 'Äu').
umlaut('A',  'Ä').
umlaut('O',  'Ö').
umlaut('U',  'Ü').

%!  coordinator(?Feature, ?Word) is nondet.

coordinator(and, und).
coordinator(or,  oder).
coordinator(but, aber).

%!  field_rank(?Kind, ?Rank) is nondet.
%
%   The order between the finite verb and the other verbs. The ranks are ours.

field_rank(pronoun(subject),    10).
field_rank(reflexive,           11).
field_rank(pronoun(object),     12).
field_rank(pronoun(indirect),   13).
field_rank(definite(subject),   20).
field_rank(time,                30).
field_rank(comment,             32).
field_rank(cause,               34).
field_rank(definite(indirect),  40).
field_rank(definite(object),    42).
field_rank(place,               50).
field_rank(indefinite(subject), 52).
field_rank(indefinite(indirect), 54).
field_rank(negation,            60).
field_rank(manner,              62).
field_rank(indefinite(object),  70).
field_rank(direction,           80).
field_rank(complement,          90).
