:- module(genie_en_prosody_facts, [cues/2, tune/3, realisation/3]).

/** <module> English tunes, in the labels of MAE-ToBI, and the words that natural looks for */

%!  tune(?PhraseType, ?NuclearAccent, ?EdgeTone) is nondet.

tune(statement,            'H*',   'L-L%').
tune(command,              'H*',   'L-L%').
tune(exclamation,          'L+H*', 'L-L%').
tune(wh_question,          'H*',   'L-L%').
tune(yes_no_question,      'L*',   'H-H%').
tune(alternative_question, 'H*',   'L-L%').
tune(tag_question,         'L*',   'H-H%').
tune(echo_question,        'L*+H', 'H-H%').
tune(list_item,            'H*',   'H-L%').
tune(continuation,         'H*',   'L-H%').
tune(minor_phrase,         'H*',   'L-').
tune(parenthesis,          'H*',   'L-H%').
tune(reporting_clause,     'L*',   'L-L%').
tune(trailing_off,         'H*',   '!H-L%').

%!  realisation(+Accent, -Shape, -Size) is multi.
%
%   The first that fits gives the accent's shape in natural/tones.pl, and a factor on it.

realisation(Accent, Accent, 1.0).

%!  cues(?Cue, ?Words) is nondet.

cues(wh,
     [ what, who, whom, whose, which, where, when, why, how, 'what\'s', 'who\'s', 'where\'s',
       'when\'s', 'why\'s', 'how\'s', 'what\'re', 'who\'re', 'what\'ll', 'who\'ll', 'what\'d',
       'who\'d', 'where\'d', 'why\'d', 'how\'d', whatever, whoever, whence, whats,
       whos, wheres, hows, 'where\'ve', 'what\'ve', 'who\'ve', 'how\'ve', 'where\'re', 'how\'re',
       'why\'re', 'when\'re', 'when\'d', 'where\'ll', 'when\'ll', 'how\'ll'
     ]).
cues(lone_wh, [who, whom, whose, which, where, when, why, how]).
cues(lead_in,
     [excuse, pardon, forgive, tell, remind, say, look, listen, wait, hang, hold, come, let]).
cues(opener,
     [and, but, so, or, then, now, well, oh, please, just, yet, hey, hi, okay, ok, um, uh, sorry]).
cues(imperative, ['don\'t', 'let\'s']).
cues(imperative_tag, ['VB']).
cues(alternative, [or]).
cues(coordination, [and, or, nor]).
cues(vague,
     [ something, anything, somebody, someone, anyone, anybody, somewhere, so, two, more, less,
       whatever
     ]).
cues(any, [any, anyone, anybody, anything, ever, either]).
cues(so_far, [before, yet, already, lately, recently, anywhere]).
cues(possessive, [my, your, his, her, its, our, their]).
cues(negation, [not]).
cues(correction, [but]).
cues(tag, [right, okay, ok, eh, huh, no, yes, yeah, correct, alright, 'all right']).
cues(tag_verb,
     [ am, is, are, was, were, do, does, did, have, has, had, can, could, will, would, shall,
       should, must, may, might, 'isn\'t', 'aren\'t', 'wasn\'t', 'weren\'t', 'don\'t', 'doesn\'t',
       'didn\'t', 'haven\'t', 'hasn\'t', 'hadn\'t', 'can\'t', 'couldn\'t', 'won\'t', 'wouldn\'t',
       'shan\'t', 'shouldn\'t', 'mustn\'t', 'mightn\'t', 'ain\'t'
     ]).
cues(tag_subject, [i, you, he, she, it, we, they, there, one]).
cues(phrasal_modifier,
     [ steel, iron, gold, silver, brass, copper, stone, brick, glass, wood, cotton, wool, silk,
       leather, rubber, plastic, paper, tin, lead, marble, concrete, chocolate, morning, evening,
       night, summer, winter, spring, autumn, weekend, kitchen, garden, city, town, village, world,
       front, back, top, bottom, side, family, government, state, dollar, pound, cent, inch, foot,
       mile, year, day, hour, minute, euro, metal, bronze, straw, linen, velvet, denim, nylon, oak,
       clay, square, round, oval, giant, navy, cream, violet, scarlet, amber
     ]).
