:- encoding(utf8).
:- module(genie_nl_pronunciations, [pronunciation/2]).

/** <module> Common Dutch words that the lexicon lacks or has wrong, and that no rule gives

Clitics, loans, names and words with an irregular stress. The transcriptions are model-written.
An entry also serves the word's inflections and compounds.
*/

%!  pronunciation(?Key, ?Ipa) is nondet.

pronunciation('\'k', k).                          pronunciation('\'m', 'əm').
pronunciation('\'n', 'ən').                       pronunciation('\'ns', 'əns').
pronunciation('\'r', 'ər').                       pronunciation('\'s', s).
pronunciation('\'t', 'ət').                       pronunciation('d\'r', 'dər').
pronunciation(de, 'də').                          pronunciation(den, 'ˈdɛn').
pronunciation(der, 'dər').                        pronunciation(des, 'ˈdɛs').
pronunciation(een, 'ən').                         pronunciation(eens, 'ˈeːns').
pronunciation(en, 'ˈɛn').                         pronunciation(er, 'ər').
pronunciation('eén', 'ˈeːn').                     pronunciation(ge, 'ɣə').
pronunciation(hem, 'ˈhɛm').                       pronunciation(het, 'ət').
pronunciation(ie, i).                             pronunciation(je, 'jə').
pronunciation('m\'n', 'mən').                     pronunciation(me, 'mə').
pronunciation(te, 'tə').                          pronunciation(ten, 'ˈtɛn').
pronunciation(ter, 'ˈtɛr').                       pronunciation(u, 'ˈy').
pronunciation(we, 'ʋə').                          pronunciation('z\'n', 'zən').
pronunciation(ze, 'zə').                          pronunciation('zo\'n', 'ˈzoːn').
pronunciation('één', 'ˈeːn').
