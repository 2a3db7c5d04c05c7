:- encoding(utf8).
:- use_module('../../prolog/genie').

parsed(Lang, Text, Words) :-
    plan(Text, [lang(Lang), stages([tag, parse])], Utterance),
    get_dict(words, Utterance, Words).

% Only the clauses, as "[main a [relative b] c]".
clauses(Lang, Text, Shown) :-
    parse(Text, [lang(Lang)], Trees),
    shown(Trees, Atom),
    atom_string(Atom, Shown).

shown(Trees, Text) :-
    maplist(tree_text, Trees, Parts),
    atomic_list_concat(Parts, ' ', Text).

tree_text(group(_, _, Words), Text) => atomic_list_concat(Words, ' ', Text).
tree_text(clause(Kind, Trees), Text) =>
    shown(Trees, Inside),
    format(atom(Text), "[~w ~w]", [Kind, Inside]).

role_of(Lang, Text, Spoken, Role) :-
    parsed(Lang, Text, Words),
    once(( member(Word, Words), word{spoken:Spoken, role:Role} :< Word )).

leaves(group(_, _, Words), Leaves) => Leaves = Words.
leaves(clause(_, Trees), Leaves) =>
    maplist(leaves, Trees, Lists),
    append(Lists, Leaves).

pieces(en, "the a of to that which who and but if when is has not go gone going dog dogs Anna \c
            it's Tom's old very up you 12 second-hand as well , , ( ) - ; \" ? .").
pieces(de, "der die das dem zu um dass wenn wer und aber ist hat nicht gehen gesehen Hund Anna \c
            alt sehr an sie 12 im , , ( ) - ; \" ? .").
pieces(nl, "de het dat die te om als wie en maar is heeft niet gaan gezien hond Anna oud heel \c
            op ze 12 van , , ( ) - ; \" ? .").

jumble(Lang, Length, Text) :-
    pieces(Lang, All),
    split_string(All, " ", "", Pieces),
    findall(Piece, ( between(1, Length, _), random_member(Piece, Pieces) ), Chosen),
    atomic_list_concat(Chosen, ' ', Text).

parsing_cost(Piece, Times, Cost) :-
    findall(Piece, between(1, Times, _), Pieces),
    atomic_list_concat(Pieces, ' ', Text),
    parsed(en, Text, _),
    maplist(cost(Text), [[tag], [tag, parse]], [Without, With]),
    Cost is With - Without.

cost(Text, Stages, Cost) :-
    statistics(inferences, Before),
    plan(Text, [stages(Stages)], _),
    statistics(inferences, After),
    Cost is After - Before.

:- begin_tests(parser).

test(trees, Trees == [clause(main, [ group(noun, subject, ['The', dog]),
                                     group(verb, predicate, [has, found]),
                                     group(noun, argument, [a, bone]),
                                     group(prepositional, adjunct, [in, the, garden])
                                   ])]) :-
    parse("The dog has found a bone in the garden.", [], Trees).
test(nothing, Trees == []) :-
    parse("", [], Trees).
test(other_options_are_refused, error(genie(_))) :-
    parse("Go.", [rate(2)], _).
test(clauses, [forall(member(Lang-Text-Expected,
        [ en-"If it rains we stay in."-"[main [adverbial If it rains] we stay in]",
          en-"The man who rang is here."-"[main The man [relative who rang] is here]",
          en-"I think she knows."-"[main I think [complement she knows]]",
          en-"We ate and they sang."-"[main We ate] [main and they sang]",
          en-"Tea (or milk) is free."-"[main Tea [parenthesis [main or milk]] is free]",
          en-"He came here to help us."-"[main He came here [infinitive to help us]]",
          de-"Weil es regnet bleiben wir hier."-"[main [adverbial Weil es regnet] bleiben wir hier]",
          de-"Der Mann, der dort steht, ist alt."-"[main Der Mann [relative der dort steht] ist alt]",
          de-"Sie kam, um uns zu helfen."-"[main Sie kam [infinitive um uns zu helfen]]",
          nl-"Ik weet dat hij komt."-"[main Ik weet [complement dat hij komt]]",
          nl-"De man die daar staat is oud."-"[main De man [relative die daar staat] is oud]"
        ])), Found == Expected]) :-
    clauses(Lang, Text, Found).
test(roles, [forall(member(Lang-Text-Word-Expected,
        [ en-"Did the dog bark?"-dog-subject,
          en-"What did you buy?"-'What'-argument,
          en-"She is a doctor."-doctor-predicate,
          en-"We left last week."-week-adjunct,
          en-"Anna, my neighbour, sings."-neighbour-apposition,
          en-"Come here, Anna."-'Anna'-address,
          en-"We bought cups and plates."-plates-argument,
          en-"He turned it off."-off-particle,
          de-"Den Hund sieht der Mann."-'Mann'-subject,
          de-"Das Ende der Straße ist nah."-'Straße'-attribute,
          de-"Er hat die ganze Woche gefehlt."-'Woche'-adjunct,
          nl-"Gisteren kocht de man een fiets."-fiets-argument,
          nl-"Ze wacht op de trein."-trein-argument
        ])), Found == Expected]) :-
    role_of(Lang, Text, Word, Found).
test(revised_tags, [forall(member(Lang-Text-Spoken-Expected,
        [ en-"We saw a first-class match."-class-'ADJ',
          en-"When does the bank open?"-open-'VERB',
          nl-"Dat helpt niet."-'Dat'-'PRON'
        ])), Found == Expected]) :-
    parsed(Lang, Text, Words),
    once(( member(Word, Words), word{spoken:Spoken, pos:Found} :< Word )).
test(any_input_gets_a_whole_tree, forall(member(Lang, [en, de, nl]))) :-
    set_random(seed(1)),
    forall(( between(1, 150, Number), Length is 1 + Number mod 25, jumble(Lang, Length, Text) ),
           ( plan(Text, [lang(Lang)], Utterance),
             get_dict(words, Utterance, Words),
             maplist(get_dict(spoken), Words, Spoken),
             parse(Text, [lang(Lang)], Trees),
             leaves(clause(text, Trees), Leaves),
             assertion(Leaves == Spoken)
           )).
% Counted in inferences, which no busy machine changes.
test(work_grows_with_the_length,
     [ forall(member(Piece, ['the dog', 'that he said', 'very old', 'and went', 'in it'])),
       true(Long < 6 * Short)
     ]) :-
    parsing_cost(Piece, 8, Short),
    parsing_cost(Piece, 32, Long).
test(a_list_of_stages_without_parse_gives_the_same_plan, Short == Whole) :-
    Text = "When the bell rings we turn the lights off.",
    model_stages(natural, All),
    subtract(All, [parse, natural:focus], Stages),
    plan(Text, [stages(Stages)], U), three_lists(U, _, Short, _),
    plan(Text, [], V), three_lists(V, _, Whole, _).
test(explain_shows_the_parse) :-
    plan("Dogs bark.", [], Utterance),
    with_output_to(string(Text), explain(Utterance)),
    once(sub_string(Text, _, _, _, "\n[main [NP:subject Dogs] [VG:predicate bark]]\n")).
test(own_evidence_overrules_the_main_accent, [cleanup(reset_rules), Accents == ['H*', none]]) :-
    add_rule(( accent_evidence(mine, at(_, Word, _), weight(-50)) :- get_dict(key, Word, bark) )),
    plan("Dogs bark.", [], Utterance),
    maplist(get_dict(accent), Utterance.words, Accents).
test(own_evidence_overrules_a_language, [cleanup(reset_rules), Accent == none]) :-
    add_rule(( accent_evidence(mine, at(_, Word, _), weight(-50)) :- get_dict(key, Word, mann) )),
    plan("Der Mann liest ein Buch.", [lang(de)], Utterance),
    get_dict(words, Utterance, [_, Man|_]),
    get_dict(accent, Man, Accent).

:- end_tests(parser).
