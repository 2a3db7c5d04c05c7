:- encoding(utf8).
:- module(genie_en_weak_form_facts, [weak_form/2, form_before_vowel/2, strong_form/2]).

/** <module> English function words in connected speech

Only the reductions that a careful reader makes: no h is dropped, and no vowel is lost.
The choice is ours.
*/

%!  weak_form(?Key, ?Ipas:list) is nondet.

weak_form(a,    ['ə']).
weak_form(an,   ['ə', n]).
weak_form(and,  ['ə', n, d]).
weak_form(are,  ['ɚ']).
weak_form(can,  [k, 'ə', n]).
weak_form(for,  [f, 'ɚ']).
weak_form(from, [f, 'ɹ', 'ə', m]).
weak_form(of,   ['ə', v]).
weak_form(than, ['ð', 'ə', n]).
weak_form(that, ['ð', 'ə', t]).
weak_form(the,  ['ð', 'ə']).
weak_form(to,   [t, 'ə']).
weak_form(was,  [w, 'ə', z]).
weak_form(were, [w, 'ɚ']).

%!  form_before_vowel(?Key, ?Ipas:list) is nondet.

form_before_vowel(the, ['ð', i]).
form_before_vowel(to,  [t, u]).

%!  strong_form(?Key, ?Ipas:list) is nondet.
%
%   For the words whose first entry in CMUdict is already weak.

strong_form(a,   ['eɪ']).
strong_form(and, ['æ', n, d]).
strong_form(the, ['ð', i]).
