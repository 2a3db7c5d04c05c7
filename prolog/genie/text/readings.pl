:- module(genie_readings, [reading//4]).
:- use_module(library(lists), [member/2]).
:- use_module(genie(core/rules), [rule_is_on/1]).
:- use_module(genie(text/abbreviations), [abbreviation_rule//3]).
:- use_module(genie(text/addresses), [address_rule//3]).
:- use_module(genie(text/calendar), [calendar_rule//3]).
:- use_module(genie(text/characters), [letters_only/2, lower_case/2]).
:- use_module(genie(text/durations), [duration_rule//3]).
:- use_module(genie(text/formulas), [formula_rule//3]).
:- use_module(genie(text/grammar), [word_edge//0, written//1]).
:- use_module(genie(text/measures), [money_rule//3, unit_rule//3]).
:- use_module(genie(text/numbers), [number_rule//3, roman_rule//3]).
:- use_module(genie(text/spelling), [apostrophe_rule//3, word_rule//3]).
:- use_module(genie(text/symbols), [symbol_rule//3]).
:- use_module(genie(core/user_lexicon), [user_pronunciation/3]).

/** <module> The order in which the reading rules are tried

Each rule is a clause of Set(Name, Context, Items)//. The first that matches and is switched
on wins. Items say what was recognised, such as year(1906); wording.pl finds the words.
*/

%!  reading(+Context, +Lexicon, -Rule:atom, -Items:list)// is semidet.
%
%   Always succeeds at a word or a digit.

reading(Context, Lexicon, Rule, Items, Tokens, Rest) :-
    Tokens = [t(Value, _, _, _)|_],
    (   candidate(Value, Context, Lexicon, Rule, Items, Tokens, Rest),
        rule_is_on(Rule)
    ->  true
    ;   Tokens = [_|Rest],
        last_resort(Value, Rule, Items)
    ).

candidate(word(_, _, _), Context, Lexicon, Rule, Items) -->
    (   user_word(Lexicon, Rule, Items)
    ;   address_rule(Rule, Context, Items)
    ;   own_rule(Rule, Context, Items)
    ;   money_rule(Rule, Context, Items)
    ;   unit_rule(Rule, Context, Items)
    ;   roman_rule(Rule, Context, Items)
    ;   abbreviation_rule(Rule, Context, Items)
    ;   word_rule(Rule, Context, Items)
    ).
candidate(digits(_), Context, Lexicon, Rule, Items) -->
    (   user_word(Lexicon, Rule, Items)
    ;   address_rule(Rule, Context, Items)
    ;   duration_rule(Rule, Context, Items)
    ;   formula_rule(Rule, Context, Items)
    ;   own_rule(Rule, Context, Items)
    ;   calendar_rule(Rule, Context, Items)
    ;   money_rule(Rule, Context, Items)
    ;   number_rule(Rule, Context, Items)
    ).
candidate(sign(_), Context, Lexicon, Rule, Items) -->
    (   user_word(Lexicon, Rule, Items)
    ;   address_rule(Rule, Context, Items)
    ;   own_rule(Rule, Context, Items)
    ;   formula_rule(Rule, Context, Items)
    ;   money_rule(Rule, Context, Items)
    ;   unit_rule(Rule, Context, Items)
    ;   number_rule(Rule, Context, Items)
    ;   apostrophe_rule(Rule, Context, Items)
    ;   symbol_rule(Rule, Context, Items)
    ).
candidate(given(_, _), Context, _, Rule, Items) -->
    own_rule(Rule, Context, Items).
candidate(command(_), Context, _, Rule, Items) -->
    formula_rule(Rule, Context, Items).
candidate(fraction(_, _), Context, _, Rule, Items) -->
    number_rule(Rule, Context, Items).
candidate(raised(_), Context, _, Rule, Items) -->
    number_rule(Rule, Context, Items).

own_rule(Rule, Context, Items) -->
    { Context = context(Language, _) },
    Language:own_rule(Rule, Context, Items).

last_resort(word(Spoken, Key, _), as_written, [word(Spoken, Key)]).

% @set last_resort_reading How a token is read when no reading rule takes it.
% @reports reading

% @label digit_by_digit Digits that make no number are read one by one.
% @example "1234567890123456000"
last_resort(digits(Codes), digit_by_digit, [digits(Codes)]).
last_resort(raised(Codes), digit_by_digit, [digits(Codes)]).
% @label enclosed_number A number in a circle is read as that number.
% @example "Step ③."
last_resort(numeral(Number), enclosed_number, [cardinal(Number)]).
last_resort(fraction(N, D), digit_by_digit, [cardinal(N), cardinal(D)]).
% @label formula_command In a formula that is too hard to read, TeX's command is said as it stands.
% @example "Take \\frac{3!}{4} of it."
last_resort(command(Name), formula_command, [symbol(\), word(Name, Name)]).
last_resort(given(Rule, Items), Rule, Items).

% @set user_reading What the user's own table of pronunciations does to the reading.
% @reports reading

% @rule user_lexicon A form in the user's lexicon stays whole, so that its transcription is found.
% @example "Use SQL.", lexicon(['SQL'-'ˈsikwəl'])
user_word(Lexicon, user_lexicon, [word(Spoken, Key)]) -->
    { Lexicon \== [] },
    written(Form),
    \+ glued_on(Form),
    { letters_only(Form, Letters),
      lower_case(Form, Lower),
      member(Entry, [Form, Lower]),
      user_pronunciation(Lexicon, word{spoken:Entry, key:Entry}, _),
      (   Letters == Lower
      ->  Spoken = Form
      ;   Spoken = Entry
      ),
      ( Letters == '' -> Key = x ; Key = Letters )
    }.

glued_on(Form) -->
    { \+ letters_only(Form, '') },
    \+ word_edge.
