:- encoding(utf8).
:- module(genie_pros_en, [function_words/2, word_list/2, affix_labels/3, verb_place/1]).

/** <module> What PROS knows of English. The paper prints no list, so all entries are ours. */

%!  function_words(?Label, ?Words:list) is nondet.
%
%   A word has the label of each list that holds it, the first being its default.

function_words(article, [the, a, an]).
function_words(deictic, [this, these, that, those, such]).
function_words(determiner, [my, your, his, her, its, our, their, whose, which, what, no, another]).
function_words(quantifier, [all, each, every, some, any, many, much, more, most, few, fewer, less,
    least, several, both, either, neither, enough]).
function_words(subject, [i, he, she, we, they, 'i\'m', 'i\'ve', 'i\'ll', 'i\'d', 'he\'s', 'he\'ll',
    'he\'d', 'she\'s', 'she\'ll', 'she\'d', 'we\'re', 'we\'ve', 'we\'ll', 'we\'d', 'they\'re',
    'they\'ve', 'they\'ll', 'they\'d']).
function_words(pronoun, [me, you, him, her, it, us, them, mine, yours, hers, ours, theirs, myself,
    yourself, himself, herself, itself, ourselves, themselves, this, that, these, those, something,
    anything, nothing, everything, someone, anyone, everyone, somebody, anybody, nobody, everybody,
    none, 'it\'s', 'that\'s', 'there\'s', 'you\'re', 'you\'ve', 'you\'ll', 'you\'d']).
function_words(question, [who, whom, whose, what, which, where, when, why, how]).
function_words(preposition, [about, above, across, after, against, along, among, around, as, at,
    before, behind, below, beneath, beside, between, beyond, by, despite, down, during, except, for,
    from, in, inside, into, like, near, of, off, on, onto, out, outside, over, per, since, than,
    through, throughout, till, to, toward, towards, under, until, up, upon, via, with, within,
    without]).
function_words(infinitive_marker, [to]).
function_words(conjunction, [and, or, but, nor, so, yet]).
function_words(complementizer, [that, because, if, whether, although, though, while, whereas,
    unless, until, since, as, when, whenever, where, wherever, before, after, who, whom, whose,
    which, what, why, how]).
function_words(adverb, [not, there, here, then, now, just, also, too, so, only, even, still, yet,
    already, again, ever, never, always, quite, rather, almost, perhaps, however, yes, no]).
function_words(verb(infl), [am, is, are, was, were, has, have, had, do, does, did, can, could, may,
    might, must, shall, should, will, would, 'isn\'t', 'aren\'t', 'wasn\'t', 'weren\'t', 'hasn\'t',
    'haven\'t', 'hadn\'t', 'don\'t', 'doesn\'t', 'didn\'t', 'can\'t', cannot, 'couldn\'t', 'won\'t',
    'wouldn\'t', 'shouldn\'t', 'mustn\'t']).
function_words(verb(inf), [be, have, do, being, having]).
function_words(verb(part), [been, had]).

%!  word_list(?Name, ?Words:list) is nondet.
%
%   Idiosyncratic words are accented and empty ones are not. A noun of time makes its phrase
%   adverbial. The other lists serve single rules.

word_list(idiosyncratic, [never, nobody, nothing, none, always, everyone, everybody, everything,
    yes, all, every, each, both, many, few]).
word_list(empty, [thing, things, stuff, guilder, guilders, dollar, dollars, pounds, cents, percent,
    mister, 'o\'clock']).
word_list(time, [second, seconds, minute, minutes, hour, hours, day, days, night, nights, morning,
    afternoon, evening, week, weeks, weekend, month, months, year, years, time, summer, winter,
    monday, tuesday, wednesday, thursday, friday, saturday, sunday, today, yesterday, tomorrow,
    tonight]).
word_list(clause_conjunction, [but, yet]).
word_list(degree, [very, pretty, really]).
word_list(perfect_auxiliary, [has, have, had]).

%!  affix_labels(?Rule, ?Shapes:list, ?Labels:list) is nondet.
%
%   The first rule with a shape Start-End that fits the word gives its possible labels.
%   Between Start and End there must be a vowel.

% @set affix_labels

% @rule adverb_suffix A word in -ly is most likely an adverb.
% @example "He walks slowly."
affix_labels(adverb_suffix, [''-ly], [adverb, adjective, noun, verb(infl), verb(inf)]).
% @rule adjective_suffix A word in -ous, -ful or -less is an adjective.
% @example "A famous man."
affix_labels(adjective_suffix, [''-ous, ''-ful, ''-less], [adjective]).
% @rule noun_suffix A word in -ness, -ity, -ism or -hood is a noun.
% @example "The darkness."
affix_labels(noun_suffix, [''-ness, ''-ity, ''-ism, ''-hood], [noun]).
% @rule past_tense A word in -ed is most likely a participle or a past tense.
% @example "He has borrowed it."
affix_labels(past_tense, [''-ed], [verb(part), verb(infl), adjective, noun, verb(inf)]).

%!  verb_place(?Place) is det.
%
%   Where a verb that is not in second place stands in its clause.

verb_place(early).
