:- module(genie_options, [plan_options/3]).
:- use_module(library(apply), [foldl/4, maplist/3]).
:- use_module(library(error), [is_of_type/2, must_be/2]).
:- use_module(library(lists), [member/2]).
:- use_module(genie(core/errors), [refuse/2]).
:- use_module(genie(core/mbrola_voices), [own_voice/3]).
:- use_module(genie(core/models), [default_model/2, model_module/2]).
:- use_module(genie(core/user_lexicon), [check_lexicon/1]).
:- use_module(genie(core/voices), [default_voice/1, voice_pitch/2]).
:- use_module(genie_data(constants), [option_range/4]).

/** <module> Options: checked, and completed with their defaults */

%!  plan_options(+Input, +Given, -Options:dict) is det.
%
%   Given is a list of Name(Value), or a dict. Input is text or concept.

:- det(plan_options/3).
plan_options(Input, Given0, Options) :-
    as_dict(Given0, Given),
    default_model(Input, Default),
    named(Given, model, Default, Model),
    model_module(Model, Module),
    check_input(Model, Module, Input),
    Module:model_languages(Langs),
    language(Given, Model, Langs, Lang),
    default_voice(DefaultVoice),
    named(Given, voice, DefaultVoice, Voice),
    own_voice(Voice, Lang, OwnVoice),
    voice_pitch(OwnVoice, VoiceHz),
    stages(Given, Module, Stages),
    Chosen = options{model:Model, lang:Lang, languages:Langs, voice:Voice, stages:Stages},
    findall(Name-Value, own_option(Module, Name, _, Value), Own),
    put_dict(Own, options{rate:1, pitch:VoiceHz, range:1, seed:0, lexicon:[], markup:[]},
             Defaults),
    put_dict(Chosen, Defaults, Options0),
    dict_pairs(Given, _, Pairs),
    foldl(set_option(Module), Pairs, Options0, Options).

as_dict(Given, Dict), is_dict(Given) =>
    Dict = Given.
as_dict(Given, Dict) =>
    must_be(list(compound), Given),
    must_be(ground, Given),
    maplist(option_pair, Given, Pairs0),
    sort(1, @<, Pairs0, Pairs),
    dict_pairs(Dict, options, Pairs).

option_pair(Option, Name-Value) :-
    (   Option =.. [Name, Value]
    ->  true
    ;   refuse("an option is written Name(Value), not ~q", [Option])
    ).

named(Given, Key, Default, Name) :-
    (   get_dict(Key, Given, Value)
    ->  as_atom(Value, Name)
    ;   Name = Default
    ).

as_atom(Value, Atom) :-
    (   string(Value)
    ->  atom_string(Atom, Value)
    ;   Atom = Value
    ).

check_input(Model, Module, Input) :-
    Module:model_input(Wanted),
    (   Wanted == Input
    ->  true
    ;   Wanted == concept
    ->  refuse("the model ~w speaks concepts, not text: use --concept or generate", [Model])
    ;   refuse("the model ~w reads text, not concepts", [Model])
    ).

language(Given, Model, Langs, Lang) :-
    Langs = [Default|_],
    named(Given, lang, Default, Lang),
    (   memberchk(Lang, Langs)
    ->  true
    ;   atomic_list_concat(Langs, ', ', Choice),
        refuse("the model ~w does not speak ~q; it speaks ~w", [Model, Lang, Choice])
    ).

stages(Given, Module, Stages) :-
    (   get_dict(stages, Given, Stages0)
    ->  must_be(list, Stages0)
    ;   Module:model_stages(Stages0)
    ),
    (   get_dict(swap, Given, Swap)
    ->  swap(Swap, Stages0, Stages)
    ;   Stages = Stages0
    ).

swap(Old=New, Stages0, Stages), memberchk(Old, Stages0) =>
    maplist(swapped(Old, New), Stages0, Stages).
swap(Swap, Stages0, _) =>
    refuse("swap(~q) must be Old=New, with Old one of ~q", [Swap, Stages0]).

swapped(Old, New, Stage0, Stage) :-
    (   Stage0 == Old
    ->  Stage = New
    ;   Stage = Stage0
    ).

own_option(Module, Name, Type, Default) :-
    current_predicate(Module:model_option/3),
    Module:model_option(Name, Type, Default).

set_option(_, Name-_, Options0, Options), memberchk(Name, [model, lang, voice, stages, swap]) =>
    Options = Options0.
set_option(Module, Name-Value0, Options0, Options) =>
    checked(Name, Module, Value0, Value),
    put_dict(Name, Options0, Value, Options).

checked(Name, _, Value0, Value), option_range(Name, Lowest, Highest, Unit) =>
    (   number(Value0),
        Value0 >= Lowest,
        Value0 =< Highest
    ->  Value = Value0
    ;   refuse("~w must be from ~w to ~w ~w, not ~q", [Name, Lowest, Highest, Unit, Value0])
    ).
checked(seed, _, Value0, Value) =>
    typed(seed, integer, Value0, Value).
checked(lexicon, _, Value0, Value) =>
    check_lexicon(Value0),
    Value = Value0.
checked(markup, _, Value0, Value) =>
    must_be(list, Value0),
    Value = Value0.
checked(Name, Module, Value0, Value), own_option(Module, Name, read_by(Reader), _) =>
    as_atom(Value0, Given),
    call(Module:Reader, Given, Value).
checked(Name, Module, Value0, Value), own_option(Module, Name, Type, _) =>
    typed(Name, Type, Value0, Value).
checked(style, _, _, _) =>
    refuse("only the model natural has styles", []).
checked(Name, Module, _, _) =>
    findall(Known, own_option(Module, Known, _, _), Names),
    (   Names == []
    ->  refuse("there is no option ~q", [Name])
    ;   atomic_list_concat(Names, ', ', Choice),
        refuse("there is no option ~q; this model has ~w", [Name, Choice])
    ).

% From the command line a model's options arrive as text.
typed(Name, Type, Given, Value) :-
    as_atom(Given, Atom),
    (   (   member(Value, [Given, Atom])
        ;   atom(Atom),
            atom_number(Atom, Value)
        ),
        is_of_type(Type, Value)
    ->  true
    ;   type_name(Type, Wanted),
        refuse("~w must be ~w, not ~q", [Name, Wanted, Given])
    ).

type_name(oneof(Values), Name) =>
    atomic_list_concat(Values, ' or ', Name).
type_name(between(Lowest, Highest), Name) =>
    format(string(Name), "from ~w to ~w", [Lowest, Highest]).
type_name(boolean, Name) =>
    Name = "true or false".
type_name(Type, Name) =>
    format(string(Name), "of the type ~w", [Type]).
