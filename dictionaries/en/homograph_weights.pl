:- encoding(utf8).
:- module(genie_en_homograph_weights, []).

/** <module> Weights for prolog/genie/lang/en/homographs.pl

Written by tools/fit_homographs.py from the Wikipedia Homograph Data (see NOTICE).
*/

:- discontiguous between_tags/3.
:- discontiguous case/2.
:- discontiguous cue_for/2.
:- discontiguous kind/2.
:- discontiguous next_tag/2.
:- discontiguous next_tags/3.
:- discontiguous next_word/2.
:- discontiguous previous_tag/2.
:- discontiguous previous_tags/3.
:- discontiguous previous_word/2.
:- discontiguous second_next_word/2.
:- discontiguous second_previous_word/2.
:- discontiguous tag/2.
:- discontiguous tagger_against/3.
:- discontiguous tagger_for/3.
:- discontiguous tense_nearby/2.
:- discontiguous word/2.
:- discontiguous word_after_tag/3.
:- discontiguous word_after_word/3.
:- discontiguous word_before_tag/3.
:- discontiguous word_before_word/3.
:- discontiguous word_near/3.
:- discontiguous word_with_case/3.
:- discontiguous word_with_tag/3.

between_tags('CC','DT', w{verb: 2, noun: -2}).
between_tags('CC','IN', w{verb: 3, noun: -3}).
between_tags('CC','JJ', w{noun: 3}).
between_tags('CC','NN', w{verb: 4, noun: -4}).
between_tags('CC','NNS', w{verb: 4, noun: -6}).
between_tags('CC','PRP', w{verb: 5, noun: -5}).
between_tags('CC',bracket, w{verb: 2, noun: -2}).
between_tags('CC',comma, w{noun: 4, verb: -4}).
between_tags('CC',none, w{noun: 4, verb: -1}).
between_tags('CD','JJ', w{verb: 2, noun: -2}).
between_tags('CD','NNP', w{verb: 3, noun: -3}).
between_tags('CD','RB', w{verb: 3, noun: -2}).
between_tags('DT','CC', w{noun: 1, adjective: -4}).
between_tags('DT','DT', w{verb: 1, noun: -1}).
between_tags('DT','JJ', w{adjective: 3, noun: -3}).
between_tags('DT','MD', w{noun: 3, verb: -3}).
between_tags('DT','NN', w{adjective: 9, rare: 2, usual: -2, noun: -6}).
between_tags('DT','NNS', w{name: 2, rare: 1, usual: -3}).
between_tags('DT','TO', w{verb: 2, noun: -2}).
between_tags('DT',comma, w{usual: 3, rare: -3, verb: -3}).
between_tags('DT',none, w{noun: 8, verb: -4, adjective: -5}).
between_tags('IN','CC', w{adjective: 5, noun: -1, verb: -4}).
between_tags('IN','IN', w{name: 1}).
between_tags('IN','JJ', w{adjective: 6, verb: -5}).
between_tags('IN','NN', w{adjective: 5, usual: 2, verb: -1, noun: -4}).
between_tags('IN','NNP', w{usual: 3}).
between_tags('IN','NNS', w{usual: 4, noun: 2, verb: -2}).
between_tags('IN','PRP', w{verb: 2}).
between_tags('IN','VBN', w{rare: 4}).
between_tags('IN',comma, w{rare: 2, usual: 1}).
between_tags('IN',none, w{name: 4, rare: 2, usual: -5}).
between_tags('IN',quote, w{verb: 8, noun: -8}).
between_tags('JJ','DT', w{verb: 4, noun: -4}).
between_tags('JJ','IN', w{noun: 2, verb: -2}).
between_tags('JJ','JJ', w{verb: 3, noun: -3}).
between_tags('JJ','NN', w{noun: 1, verb: -6}).
between_tags('JJ','NNS', w{noun: -3}).
between_tags('JJ','VBD', w{name: 2, usual: -2}).
between_tags('JJ','VBZ', w{noun: 3, verb: -3}).
between_tags('JJ',comma, w{noun: 5, name: -3, verb: -5}).
between_tags('JJ',none, w{noun: 5, usual: 3, adjective: -3, rare: -3, verb: -3}).
between_tags('MD','NN', w{verb: 5, noun: -5}).
between_tags('NN','CC', w{verb: 3, noun: -1}).
between_tags('NN','DT', w{noun: 4, verb: -3}).
between_tags('NN','IN', w{present: 5, verb: 2, noun: -2, past: -5}).
between_tags('NN','JJ', w{verb: -2}).
between_tags('NN','NN', w{verb: 5, usual: 3, noun: -5}).
between_tags('NN','NNP', w{name: 5, rare: 3, noun: 2, verb: -2, usual: -8}).
between_tags('NN','PRP$', w{verb: 4, noun: -3}).
between_tags('NN','PRP', w{verb: 4, noun: -4}).
between_tags('NN','VBD', w{verb: -3}).
between_tags('NN','VBZ', w{verb: 3}).
between_tags('NN',comma, w{verb: -1}).
between_tags('NN',none, w{noun: 8, adjective: 2, past: 2, present: -2, verb: -10}).
between_tags('NNP','CC', w{verb: 1, noun: -1}).
between_tags('NNP','DT', w{noun: 7, present: 3, past: -3, verb: -7}).
between_tags('NNP','IN', w{verb: 1, noun: -1}).
between_tags('NNP','NN', w{verb: 6, rare: 3, noun: -6}).
between_tags('NNP','NNP', w{noun: 6, name: 2, verb: -5}).
between_tags('NNP','NNS', w{verb: 6, noun: -6}).
between_tags('NNP','RB', w{verb: 4, noun: -3}).
between_tags('NNP','VBZ', w{noun: 3, verb: -3}).
between_tags('NNP',comma, w{name: 4, verb: 4, usual: -3, noun: -4}).
between_tags('NNP',none, w{noun: 5, verb: -8}).
between_tags('NNPS','CD', w{past: 2, present: -2}).
between_tags('NNPS','NNS', w{verb: 4, noun: -4}).
between_tags('NNPS',comma, w{verb: 6, noun: -6}).
between_tags('NNS','CD', w{present: 4, past: -4}).
between_tags('NNS','IN', w{verb: 3, name: 2, noun: -4}).
between_tags('NNS','JJ', w{verb: 3, noun: -3}).
between_tags('NNS','NNS', w{verb: 2, noun: -2}).
between_tags('NNS','RB', w{noun: 2, verb: -2}).
between_tags('NNS',comma, w{verb: 2, noun: -2}).
between_tags('PRP$','NN', w{noun: 4, adjective: -3}).
between_tags('RB','DT', w{past: 3, present: -3}).
between_tags('RB','IN', w{verb: 3, noun: -2}).
between_tags('RB','NN', w{verb: 2, noun: -2}).
between_tags('RB','NNP', w{verb: 3, noun: -2}).
between_tags('RB','NNS', w{verb: 3, noun: -3}).
between_tags('RB','TO', w{verb: 5}).
between_tags('RB',comma, w{verb: -3}).
between_tags('TO','CC', w{verb: 2, noun: -2}).
between_tags('TO','IN', w{verb: 8, noun: -8}).
between_tags('TO','NNP', w{verb: 5, noun: -5}).
between_tags('TO','NNS', w{verb: 1, noun: -1}).
between_tags('TO','PRP', w{noun: 4, verb: -4}).
between_tags('TO',none, w{noun: 3, verb: -3}).
between_tags('VB','IN', w{noun: 2, verb: -2}).
between_tags('VB','NN', w{verb: -2}).
between_tags('VB','NNP', w{verb: 3, noun: -3}).
between_tags('VB','RB', w{name: 3, usual: -3}).
between_tags('VB',none, w{verb: 5, noun: -5}).
between_tags('VBD','IN', w{noun: 2}).
between_tags('VBD','NNP', w{verb: 3, noun: -3}).
between_tags('VBG',none, w{rare: 3, usual: -5}).
between_tags('VBN','IN', w{verb: 3, noun: -4}).
between_tags('VBN','NN', w{verb: 1}).
between_tags('VBN',comma, w{noun: 2}).
between_tags('VBN',none, w{adjective: 4, noun: -2}).
between_tags('VBP','CC', w{verb: 3, noun: -3}).
between_tags('VBP','RB', w{noun: 3, verb: -3}).
between_tags('VBZ','IN', w{noun: 2}).
between_tags('VBZ','NN', w{noun: 3, adjective: -3}).
between_tags('VBZ','NNP', w{verb: 6, noun: -6}).
between_tags('VBZ',comma, w{verb: 2, noun: -2}).
between_tags('VBZ',none, w{verb: -3}).
between_tags('WDT','NNP', w{noun: 3, verb: -3}).
between_tags('WDT','NNS', w{verb: 3, noun: -3}).
between_tags(bracket,'NN', w{verb: 2, noun: -2}).
between_tags(bracket,'NNP', w{rare: 5, noun: 2, verb: -4, usual: -5}).
between_tags(bracket,bracket, w{noun: 4, verb: -4}).
between_tags(bracket,none, w{verb: 3, noun: -3}).
between_tags(comma,'DT', w{verb: 2, noun: -2}).
between_tags(comma,'IN', w{noun: 2, verb: -2}).
between_tags(comma,'NN', w{noun: 2, adjective: -4}).
between_tags(comma,'NNP', w{usual: 2, name: -1}).
between_tags(comma,'NNS', w{noun: 3, verb: -3}).
between_tags(comma,'RB', w{verb: 1, noun: -1}).
between_tags(comma,comma, w{verb: 6, name: 3, usual: -4, noun: -5}).
between_tags(comma,hyphen, w{noun: 2, verb: -2}).
between_tags(comma,none, w{verb: 7, noun: -6}).
between_tags(full_stop,none, w{verb: 6, noun: -6}).
between_tags(hyphen,'JJ', w{verb: 3}).
between_tags(hyphen,'NN', w{past: 6, noun: 4, present: -6}).
between_tags(hyphen,'NNP', w{verb: 2, noun: -2}).
between_tags(hyphen,none, w{verb: 5, noun: -5}).
between_tags(none,'DT', w{verb: 4, noun: -4}).
between_tags(none,'NN', w{verb: 4, usual: 2, noun: -5}).
between_tags(none,'NNP', w{verb: -3}).
between_tags(none,'VBD', w{name: 3}).
between_tags(none,'VBZ', w{rare: 3, usual: -3}).
between_tags(quote,'CC', w{adjective: -3}).
between_tags(quote,'DT', w{verb: 4, noun: -4}).
between_tags(quote,'NN', w{noun: 4, verb: -2}).
between_tags(quote,'PRP', w{verb: 3, noun: -3}).
between_tags(quote,none, w{rare: 4, adjective: 2, verb: -3, usual: -4}).
between_tags(quote,quote, w{noun: 2, verb: -2}).
case(capital, w{name: 16, noun: 5, rare: -4, usual: -4, verb: -5, adjective: -9}).
case(first, w{name: 4, noun: 2, rare: 2, verb: -5}).
case(lower, w{usual: 11, past: 2, noun: -1, present: -2, verb: -3, rare: -5, name: -20}).
cue_for(adjective, w{adjective: 7, noun: -7}).
cue_for(name, w{name: 15, usual: -15}).
cue_for(noun, w{noun: 9, verb: -5, adjective: -6}).
cue_for(rare, w{rare: 17, usual: -15}).
cue_for(usual, w{usual: 11, rare: -11}).
cue_for(verb, w{verb: 18, noun: -18}).
kind('adjective noun', w{adjective: 4, noun: -4}).
kind('name rare', w{name: 4, rare: -4}).
kind('noun adjective', w{noun: 6, adjective: -6}).
kind('noun verb', w{noun: 4, verb: -4}).
kind('present past', w{present: 1, past: -1}).
kind('usual adjective name', w{usual: 4, name: -4}).
kind('usual name', w{usual: 2, name: -2}).
kind('usual rare', w{usual: 1, rare: -1}).
kind('verb adjective', w{verb: 10, adjective: -10}).
kind('verb name', w{name: 4, verb: -4}).
kind('verb noun', w{verb: 4, noun: -4}).
next_tag('CC', w{rare: 4, usual: 2, noun: -1, adjective: -3, name: -3}).
next_tag('CD', w{usual: 3, noun: 2, name: -3}).
next_tag('DT', w{verb: 7, noun: -7}).
next_tag('IN', w{noun: 6, usual: 5, name: 3, verb: -4, rare: -7, adjective: -11}).
next_tag('JJ', w{adjective: 7, verb: -1, noun: -6}).
next_tag('NN', w{adjective: 7, noun: 3, usual: 2, name: -2, rare: -5, verb: -5}).
next_tag('NNP', w{usual: 2, noun: -1, rare: -2}).
next_tag('NNPS', w{noun: 7, usual: 3, verb: -2, adjective: -4}).
next_tag('NNS', w{noun: 6, present: 3, adjective: 2, usual: 1, past: -3, verb: -6}).
next_tag('PRP$', w{verb: 12, noun: -12}).
next_tag('PRP', w{verb: 10, noun: -7}).
next_tag('RB', w{verb: 7, name: 1, usual: -2, noun: -4}).
next_tag('TO', w{rare: 2, verb: 2, usual: -3}).
next_tag('VB', w{verb: -4}).
next_tag('VBD', w{noun: 7, name: 4, usual: -4, verb: -8}).
next_tag('VBN', w{noun: 3, verb: -1}).
next_tag('VBP', w{noun: 8, verb: -8}).
next_tag('VBZ', w{noun: 9, rare: 2, usual: -2, verb: -8}).
next_tag('WRB', w{noun: 3, verb: -3}).
next_tag(bracket, w{noun: 3, verb: -3}).
next_tag(colon, w{adjective: 3, verb: -4}).
next_tag(comma, w{usual: 3, verb: -1}).
next_tag(hyphen, w{noun: 5, verb: -6}).
next_tag(none, w{name: 1}).
next_tag(quote, w{noun: -3}).
next_tags('CC','DT', w{verb: 4, noun: -3}).
next_tags('CC','IN', w{noun: 3}).
next_tags('CC','JJ', w{noun: 4, adjective: -3}).
next_tags('CC','NN', w{adjective: 5, verb: -3}).
next_tags('CC','NNP', w{usual: 4, name: -2}).
next_tags('CC','NNS', w{verb: 2, noun: -2}).
next_tags('CC','VB', w{verb: 5, noun: -5}).
next_tags('CC','VBD', w{noun: 3}).
next_tags('CC','VBN', w{rare: 5, usual: -5}).
next_tags('CD','CD', w{present: 4, usual: 3, name: -2, past: -4}).
next_tags('CD','NN', w{verb: 5, noun: -5}).
next_tags('CD','NNS', w{past: 2, present: -2}).
next_tags('DT','IN', w{verb: 3, noun: -3}).
next_tags('DT','JJ', w{verb: 2, noun: -2}).
next_tags('DT','NN', w{verb: 7, noun: -7}).
next_tags('DT','NNP', w{noun: 6, verb: -6}).
next_tags('DT','NNPS', w{present: 3, past: -3}).
next_tags('DT','NNS', w{verb: 6, noun: -6}).
next_tags('IN','CD', w{noun: 3, verb: -2}).
next_tags('IN','DT', w{verb: 6, noun: -3, adjective: -5}).
next_tags('IN','IN', w{verb: 4, noun: -4}).
next_tags('IN','JJ', w{verb: 2, noun: -1}).
next_tags('IN','NN', w{noun: 6, verb: -4}).
next_tags('IN','NNS', w{name: 3, present: 2, past: -2, verb: -3}).
next_tags('IN','PRP$', w{noun: -4}).
next_tags('IN','PRP', w{noun: 2, verb: -2}).
next_tags('IN','RB', w{verb: 6, noun: -6}).
next_tags('JJ','CC', w{verb: 2, noun: -2}).
next_tags('JJ','IN', w{noun: 2, verb: -2}).
next_tags('JJ','JJ', w{noun: -2}).
next_tags('JJ','NN', w{verb: 4, noun: -6}).
next_tags('JJ','NNS', w{verb: 3, adjective: 2, noun: -5}).
next_tags('JJ',none, w{noun: 4, verb: -4}).
next_tags('MD','RB', w{verb: 4, noun: -4}).
next_tags('MD','VB', w{noun: 4, verb: -4}).
next_tags('NN','CC', w{verb: 4, rare: 2, noun: -1, adjective: -5}).
next_tags('NN','CD', w{rare: 3, verb: 2, noun: -2, usual: -2}).
next_tags('NN','DT', w{noun: 4, verb: -3}).
next_tags('NN','IN', w{adjective: 3, past: 3, usual: 3, verb: 2, present: -3, noun: -4}).
next_tags('NN','NN', w{verb: 5, noun: -6}).
next_tags('NN','NNP', w{verb: -3, rare: -5}).
next_tags('NN','RB', w{verb: 7, name: 2, usual: -2, adjective: -3, noun: -3}).
next_tags('NN','VB', w{adjective: 5, usual: -5}).
next_tags('NN','VBD', w{noun: 2, verb: -1}).
next_tags('NN','VBG', w{verb: 5, noun: -4}).
next_tags('NN','VBP', w{verb: 3, noun: -3}).
next_tags('NN','VBZ', w{noun: 5, verb: -5}).
next_tags('NN',none, w{usual: 3, noun: 2, adjective: 1, verb: -3}).
next_tags('NNP','CD', w{noun: 4, verb: -4}).
next_tags('NNP','IN', w{verb: 7, usual: 2, name: 1, rare: -3, noun: -7}).
next_tags('NNP','NN', w{verb: 5, noun: -6}).
next_tags('NNP','NNP', w{adjective: 3, name: 3, verb: -2, rare: -3}).
next_tags('NNP','NNS', w{verb: 1, noun: -1}).
next_tags('NNP','VBZ', w{noun: 3, verb: -3}).
next_tags('NNP',none, w{noun: 3, verb: -3}).
next_tags('NNS','CC', w{verb: 3, rare: 2, usual: -2, noun: -3}).
next_tags('NNS','IN', w{verb: 4, usual: 2, noun: -4}).
next_tags('NNS','NN', w{name: 2, usual: -2}).
next_tags('NNS','NNS', w{noun: 3, verb: -3}).
next_tags('NNS','PRP', w{verb: 2, adjective: -2}).
next_tags('NNS','TO', w{verb: 3, noun: -3}).
next_tags('NNS','VBG', w{noun: 1, verb: -1}).
next_tags('NNS','VBP', w{noun: 6, verb: -4}).
next_tags('NNS','WDT', w{noun: 6, verb: -6}).
next_tags('NNS',none, w{usual: 3, verb: 1}).
next_tags('PRP$','NN', w{verb: 9, noun: -8}).
next_tags('PRP','IN', w{verb: 2, noun: -2}).
next_tags('PRP','VBD', w{noun: 6, verb: -5}).
next_tags('RB','CC', w{noun: 4, verb: -4}).
next_tags('RB','CD', w{noun: 3, verb: -3}).
next_tags('RB','JJR', w{verb: 2, noun: -2}).
next_tags('RB','RB', w{verb: 4, noun: -3}).
next_tags('RB','VBZ', w{noun: 4, verb: -4}).
next_tags('RB',none, w{verb: 4, noun: -2, usual: -2}).
next_tags('TO','VB', w{verb: 3, usual: -3}).
next_tags('VBD','DT', w{adjective: 3, verb: -3}).
next_tags('VBD','TO', w{name: 4, usual: -4}).
next_tags('VBG','IN', w{verb: 3, noun: -3}).
next_tags('VBN','IN', w{noun: 5, verb: -5}).
next_tags('VBN','JJ', w{verb: 3, noun: -3}).
next_tags('VBP','RB', w{rare: 4, usual: -4}).
next_tags('VBP','VBN', w{noun: 7, verb: -7}).
next_tags('VBZ','DT', w{rare: 5, noun: 4, usual: -4, verb: -4}).
next_tags('VBZ','VBN', w{verb: 4, noun: -4}).
next_tags(comma,'CC', w{noun: 4, name: 1, verb: -2}).
next_tags(comma,'DT', w{verb: 3, noun: -3}).
next_tags(comma,'IN', w{noun: 2, verb: -2}).
next_tags(comma,'JJ', w{verb: 1, adjective: -2}).
next_tags(comma,'NN', w{adjective: 3, noun: -1}).
next_tags(comma,'NNP', w{noun: 6, rare: 3, usual: -2, verb: -6}).
next_tags(comma,'NNS', w{verb: 2, noun: -4}).
next_tags(comma,'RB', w{noun: 2, verb: -4}).
next_tags(comma,'VB', w{verb: 4, noun: -4}).
next_tags(comma,'VBD', w{name: 3}).
next_tags(comma,'VBG', w{verb: 6, usual: 4, rare: -3, noun: -6}).
next_tags(comma,'VBP', w{rare: 3, usual: -3}).
next_tags(comma,'WDT', w{verb: 1}).
next_tags(hyphen,'NNS', w{noun: 3, verb: -3}).
next_tags(hyphen,'VBN', w{noun: 3, verb: -3}).
next_tags(none,none, w{name: 1}).
next_tags(quote,'CC', w{noun: 2, verb: -2}).
next_tags(quote,'JJ', w{verb: 7, noun: -7}).
next_tags(quote,'TO', w{noun: 3, verb: -3}).
next_tags(quote,'VBZ', w{verb: 4, noun: -4}).
next_word(after, w{noun: 5, verb: -5}).
next_word(ahead, w{name: 4, usual: -4}).
next_word(alcohol, w{verb: 4, noun: -4}).
next_word(all, w{verb: 3, noun: -3}).
next_word(among, w{verb: 1, name: -1}).
next_word(an, w{verb: 2, noun: -2}).
next_word(and, w{rare: 4, name: -3}).
next_word(any, w{verb: 4, noun: -4}).
next_word(are, w{noun: 7, rare: 3, usual: -3, verb: -7}).
next_word(arms, w{verb: 3, noun: -3}).
next_word(around, w{verb: 3, noun: -3}).
next_word(as, w{noun: 4, present: 2, past: -2, verb: -2}).
next_word(bar, w{rare: 3, usual: -3}).
next_word(barm, w{noun: 3, adjective: -3}).
next_word(base, w{noun: 2, verb: -2}).
next_word(between, w{verb: 5, noun: -5}).
next_word(book, w{verb: 2, noun: -2}).
next_word(bracket, w{noun: 3, verb: -3}).
next_word(but, w{noun: 3, verb: -3}).
next_word(by, w{noun: 4, present: 2, past: -2, verb: -3}).
next_word(characters, w{verb: 3, noun: -3}).
next_word(collection, w{noun: 4, verb: -4}).
next_word(colon, w{adjective: 3, verb: -4}).
next_word(comma, w{usual: 3, verb: -1}).
next_word(could, w{verb: 5, noun: -5}).
next_word(counties, w{name: 3, usual: -3}).
next_word(day, w{noun: 3, adjective: -3}).
next_word(directly, w{verb: 1, noun: -1}).
next_word(down, w{verb: 6, noun: -6}).
next_word(even, w{verb: 2, noun: -2}).
next_word(events, w{verb: 3, noun: -3}).
next_word(for, w{noun: 4, verb: -4}).
next_word(four, w{past: 2, present: -2}).
next_word(from, w{verb: 3, noun: -3}).
next_word(gas, w{verb: 3, noun: -4}).
next_word(has, w{rare: 3}).
next_word(he, w{noun: 4, verb: -4}).
next_word(him, w{verb: 5, noun: -5}).
next_word(himself, w{noun: 6, verb: -6}).
next_word(his, w{verb: 5, noun: -5}).
next_word(hyphen, w{noun: 5, verb: -6}).
next_word(in, w{name: 4, noun: 1, verb: -3}).
next_word(individuals, w{verb: 2, noun: -2}).
next_word(into, w{verb: 6, noun: -6}).
next_word(is, w{verb: -2}).
next_word(it, w{verb: 5, noun: -5}).
next_word(key, w{verb: 3, noun: -3}).
next_word(knapweed, w{noun: 3, verb: -3}).
next_word(life, w{verb: 3, noun: -3}).
next_word(lift, w{verb: 3, noun: -3}).
next_word(logic, w{noun: 3, verb: -3}).
next_word(makers, w{noun: 6, verb: -6}).
next_word(me, w{verb: 3, noun: -3}).
next_word(mortality, w{verb: 5, noun: -5}).
next_word(nature, w{verb: 4, noun: -4}).
next_word(none, w{name: 1}).
next_word(of, w{noun: 4, verb: -3}).
next_word(on, w{verb: 3, noun: -2}).
next_word(one, w{present: 4, past: -4}).
next_word(only, w{noun: 3, verb: -3}).
next_word(or, w{verb: 4}).
next_word(others, w{verb: 5, noun: -5}).
next_word(over, w{noun: 4, verb: -4}).
next_word(p, w{noun: 4, verb: -4}).
next_word(player, w{name: 2}).
next_word(quote, w{noun: -3}).
next_word(requests, w{noun: 4, verb: -4}).
next_word(sea, w{noun: -5}).
next_word(sexual, w{verb: 3, noun: -3}).
next_word(similar, w{verb: 3, noun: -3}).
next_word(skin, w{adjective: 2, noun: -2}).
next_word(sugar, w{noun: 4, verb: -4}).
next_word(sugars, w{verb: 2, noun: -2}).
next_word(than, w{verb: 3, noun: -3}).
next_word(that, w{noun: 5, verb: -5}).
next_word(the, w{verb: 4, present: 3, noun: -3, past: -3}).
next_word(this, w{verb: 4, noun: -4}).
next_word(through, w{verb: 7, noun: -7}).
next_word(to, w{noun: 3, usual: 1, verb: -1, adjective: -2}).
next_word(together, w{verb: 4}).
next_word(tournament, w{rare: 3, usual: -3}).
next_word(training, w{noun: 2, verb: -2}).
next_word(unique, w{verb: 4, noun: -4}).
next_word(up, w{verb: 6, noun: -6}).
next_word(very, w{verb: 3, noun: -3}).
next_word(was, w{noun: 4, verb: -6}).
next_word(when, w{noun: 3, verb: -3}).
next_word(which, w{verb: 2, noun: -1}).
next_word(wife, w{noun: 3, adjective: -3}).
next_word(with, w{verb: 7, noun: -5}).
next_word(x, w{verb: 3, noun: -3}).
previous_tag('CC', w{verb: 5, usual: 2}).
previous_tag('CD', w{noun: 4, usual: 3, verb: -3}).
previous_tag('DT', w{noun: 8, adjective: 1, usual: 1, rare: -1, name: -5, verb: -6}).
previous_tag('IN', w{adjective: 3, rare: 2, usual: -1, verb: -1, noun: -2}).
previous_tag('JJ', w{noun: 5, usual: 5, rare: -3, verb: -6}).
previous_tag('MD', w{verb: 13, noun: -12}).
previous_tag('NN', w{present: 5, noun: 3, usual: 2, name: 1, adjective: -2, rare: -2, verb: -3, past: -5}).
previous_tag('NNP', w{verb: 2, noun: -2}).
previous_tag('NNPS', w{verb: 3, past: 2, present: -2, noun: -3}).
previous_tag('NNS', w{verb: 6, present: 4, adjective: 3, past: -4, noun: -8}).
previous_tag('PRP$', w{noun: 8, usual: 4, adjective: -3, verb: -5}).
previous_tag('PRP', w{verb: 8, noun: -7}).
previous_tag('RB', w{verb: 4, past: 1, present: -1, noun: -4}).
previous_tag('RBR', w{verb: 3, noun: -3}).
previous_tag('TO', w{noun: 2, verb: -2}).
previous_tag('VB', w{name: 2, noun: 1, usual: -2, verb: -3}).
previous_tag('VBD', w{name: 3, noun: 2, verb: -1, usual: -2}).
previous_tag('VBG', w{rare: 4, noun: 2, usual: -1, verb: -4}).
previous_tag('VBN', w{rare: 5, adjective: 4, verb: -3, usual: -4}).
previous_tag('VBP', w{noun: 5, verb: -3}).
previous_tag('VBZ', w{verb: 5, noun: -2, adjective: -4}).
previous_tag('WDT', w{verb: 5, noun: -4}).
previous_tag(bracket, w{rare: 2, usual: -2}).
previous_tag(colon, w{name: 2, usual: -2}).
previous_tag(comma, w{name: 3, verb: 3, noun: 1, rare: -2, adjective: -7}).
previous_tag(hyphen, w{usual: 3, verb: 3, noun: 2, past: 2, present: -2, adjective: -5}).
previous_tag(none, w{name: 4, noun: 2, rare: 2, verb: -5}).
previous_tag(quote, w{rare: 2, noun: -1, usual: -1}).
previous_tags('CC','DT', w{noun: 6, verb: -6}).
previous_tags('CC','JJ', w{noun: 2, verb: -3}).
previous_tags('CC','NN', w{verb: 3, noun: -3}).
previous_tags('CC','NNP', w{verb: 8, name: 4, usual: -4, noun: -8}).
previous_tags('CC','RB', w{noun: 3, verb: -3}).
previous_tags('CC','VBD', w{noun: 2, verb: -2}).
previous_tags('CC',hyphen, w{verb: 5, noun: -5}).
previous_tags('CD','CD', w{noun: 1, verb: -3}).
previous_tags('CD','DT', w{verb: 3, noun: -2}).
previous_tags('CD','JJ', w{usual: 3}).
previous_tags('CD','NN', w{noun: 4, verb: -2}).
previous_tags('CD','NNS', w{noun: 8, verb: -8}).
previous_tags('CD',bracket, w{verb: 1, noun: -1}).
previous_tags('CD',hyphen, w{noun: 7}).
previous_tags('DT','CD', w{verb: 7, noun: -6}).
previous_tags('DT','JJ', w{noun: 6, usual: 3, name: 1, verb: -2, rare: -3, adjective: -4}).
previous_tags('DT','NN', w{adjective: 1, noun: -1, verb: -1}).
previous_tags('DT','NNP', w{noun: 9, verb: -6}).
previous_tags('DT','NNPS', w{verb: 4, noun: -4}).
previous_tags('DT','NNS', w{verb: 2, noun: 1, name: -1}).
previous_tags('DT','RB', w{noun: 6, verb: -7}).
previous_tags('DT',quote, w{noun: 9, verb: -7}).
previous_tags('IN','CC', w{verb: 2, noun: -2}).
previous_tags('IN','DT', w{usual: 9, adjective: 3, noun: 1, verb: -3, rare: -7}).
previous_tags('IN','JJ', w{rare: 3, usual: -1}).
previous_tags('IN','NN', w{verb: 3, rare: 2, usual: -2}).
previous_tags('IN','NNP', w{noun: 2, usual: 2, verb: -3, rare: -5}).
previous_tags('IN','PRP$', w{noun: 1, verb: -1}).
previous_tags('IN','VBG', w{verb: 2, noun: -3}).
previous_tags('IN','WDT', w{noun: 3, verb: -3}).
previous_tags('IN',quote, w{verb: 2}).
previous_tags('JJ','CC', w{adjective: 2, noun: 2, verb: -4}).
previous_tags('JJ','IN', w{noun: 3, verb: -3}).
previous_tags('JJ','JJ', w{noun: -1, verb: -6}).
previous_tags('JJ','NN', w{noun: 5, verb: -4}).
previous_tags('JJ','NNS', w{noun: 4}).
previous_tags('JJ','TO', w{noun: 4, verb: -4}).
previous_tags('JJ',comma, w{noun: 3, adjective: -2}).
previous_tags('JJ',hyphen, w{noun: 4}).
previous_tags('JJ',quote, w{verb: 3, noun: -2}).
previous_tags('JJR','NNS', w{verb: 4, noun: -4}).
previous_tags('MD','RB', w{verb: 6, noun: -6}).
previous_tags('NN','CC', w{noun: 9, adjective: -2, verb: -6}).
previous_tags('NN','DT', w{adjective: 2}).
previous_tags('NN','IN', w{noun: 3, name: 2, verb: -3}).
previous_tags('NN','NN', w{present: 5, name: 3, noun: 1, usual: -4, past: -5}).
previous_tags('NN','NNPS', w{past: 2, present: -2}).
previous_tags('NN','NNS', w{adjective: 3, noun: 3, name: 2, verb: -9}).
previous_tags('NN','VBD', w{verb: 4, noun: -5}).
previous_tags('NN','VBG', w{rare: 2, usual: -1}).
previous_tags('NN','VBZ', w{noun: 2}).
previous_tags('NN',bracket, w{rare: 4, usual: -5}).
previous_tags('NN',colon, w{name: 2, usual: -2}).
previous_tags('NN',comma, w{noun: 4, adjective: -4}).
previous_tags('NN',quote, w{verb: 6, adjective: -3}).
previous_tags('NNP','CC', w{name: 2, noun: 2, verb: -3}).
previous_tags('NNP','DT', w{adjective: 2, usual: -3}).
previous_tags('NNP','IN', w{noun: 3, usual: 3, verb: -3}).
previous_tags('NNP','JJ', w{verb: 2, noun: -2}).
previous_tags('NNP','NN', w{adjective: 3, noun: 3, verb: -6}).
previous_tags('NNP','NNP', w{rare: 5, verb: 1, usual: -6}).
previous_tags('NNP','NNS', w{verb: 4, noun: -4}).
previous_tags('NNP','VBD', w{noun: 4, verb: -3}).
previous_tags('NNP','VBG', w{noun: 4, verb: -4}).
previous_tags('NNP','VBZ', w{noun: 3, verb: -2}).
previous_tags('NNP','WDT', w{verb: 4, noun: -4}).
previous_tags('NNP',bracket, w{verb: -2}).
previous_tags('NNP',comma, w{name: 4, usual: -2}).
previous_tags('NNP',hyphen, w{usual: 3}).
previous_tags('NNP',quote, w{rare: 4, usual: -3}).
previous_tags('NNPS','DT', w{verb: 6, noun: -6}).
previous_tags('NNS','CC', w{verb: 3, noun: -3}).
previous_tags('NNS','IN', w{noun: 6, rare: 6, verb: -2, usual: -3, adjective: -4}).
previous_tags('NNS','RB', w{verb: 7, noun: -7}).
previous_tags('NNS','TO', w{verb: 5, noun: -5}).
previous_tags('NNS','VBP', w{noun: 4, verb: -4}).
previous_tags('NNS','WDT', w{verb: 4, noun: -4}).
previous_tags('NNS',bracket, w{verb: 6, noun: -6}).
previous_tags('NNS',comma, w{verb: 3, usual: 2, name: -1, noun: -3}).
previous_tags('PRP$','JJ', w{noun: 4, usual: 4, verb: -4}).
previous_tags('PRP$','NN', w{past: 3, present: -3}).
previous_tags('PRP$','NNS', w{verb: 8, present: 4, past: -4, noun: -8}).
previous_tags('PRP','IN', w{verb: 4, noun: -4}).
previous_tags('PRP','JJ', w{verb: 2, noun: -2}).
previous_tags('PRP','MD', w{verb: 4, noun: -4}).
previous_tags('PRP','NNS', w{verb: 3, noun: -3}).
previous_tags('PRP','VBZ', w{noun: 3, verb: -3}).
previous_tags('RB','CC', w{verb: 4, noun: -4}).
previous_tags('RB','DT', w{verb: 4, noun: -3}).
previous_tags('RB','JJ', w{noun: 3, verb: -3}).
previous_tags('RB','RB', w{verb: 3, noun: -2}).
previous_tags('RB','RBR', w{verb: 3, noun: -3}).
previous_tags('RB','VBN', w{verb: 1, noun: -2}).
previous_tags('RB','VBZ', w{noun: 4, adjective: -3}).
previous_tags('RB',hyphen, w{verb: 3, noun: -4}).
previous_tags('RB',quote, w{adjective: 2, verb: 2, noun: -4}).
previous_tags('RP','IN', w{verb: 5, noun: -5}).
previous_tags('RP','NNP', w{noun: 6, verb: -6}).
previous_tags('TO','RB', w{verb: 6, noun: -6}).
previous_tags('TO','VB', w{name: 3, verb: -1, usual: -2}).
previous_tags('TO',quote, w{noun: 3, verb: -3}).
previous_tags('VB','CC', w{verb: 11, noun: -11}).
previous_tags('VB','DT', w{noun: 2, verb: -2}).
previous_tags('VB','NN', w{verb: 4, noun: -4}).
previous_tags('VB','NNP', w{verb: 5, noun: -4}).
previous_tags('VB','PRP$', w{noun: 5, adjective: -3}).
previous_tags('VB','RB', w{noun: 4, verb: -4}).
previous_tags('VB','TO', w{noun: 2, verb: -2}).
previous_tags('VB',comma, w{verb: 5, noun: -5}).
previous_tags('VB',quote, w{adjective: 4}).
previous_tags('VBD','DT', w{noun: 4, rare: 1, usual: -1, adjective: -7}).
previous_tags('VBD','IN', w{adjective: 5, verb: -6}).
previous_tags('VBD','NNP', w{verb: 5, present: 3, past: -3, noun: -5}).
previous_tags('VBD','RB', w{noun: 7, past: 3, present: -3, verb: -8}).
previous_tags('VBD','TO', w{verb: 3, noun: -3}).
previous_tags('VBG','CC', w{noun: 2, verb: -2}).
previous_tags('VBG','DT', w{rare: 2, usual: -2, verb: -2}).
previous_tags('VBG','NNP', w{verb: 4, noun: -5}).
previous_tags('VBG',quote, w{noun: 4, verb: -4}).
previous_tags('VBN','IN', w{adjective: 4, rare: 3, noun: -1}).
previous_tags('VBN','JJ', w{verb: 5, noun: -5}).
previous_tags('VBN','TO', w{noun: 3, verb: -2}).
previous_tags('VBP','RB', w{verb: 4}).
previous_tags('VBZ','DT', w{name: 3, noun: 1, verb: -1, usual: -2}).
previous_tags('VBZ','IN', w{verb: 6, adjective: -3, noun: -3}).
previous_tags('VBZ','RB', w{verb: 1, noun: -3}).
previous_tags('VBZ','VBN', w{verb: 4, noun: -5}).
previous_tags('WRB','NNS', w{verb: 3, noun: -3}).
previous_tags(none,'DT', w{noun: 3, verb: -4}).
previous_tags(none,'NNP', w{name: -3}).
previous_tags(none,'NNS', w{verb: 4, noun: -4}).
previous_tags(none,'VBZ', w{verb: 8, noun: -8}).
previous_tags(none,none, w{name: 4, noun: 2, rare: 2, verb: -5}).
previous_word('vishnu\'s', w{noun: 6, verb: -6}).
previous_word(a, w{noun: 4, adjective: 2, rare: 2, usual: -2, verb: -6}).
previous_word(adaptation, w{present: 5, past: -5}).
previous_word(after, w{name: 3}).
previous_word(all, w{verb: 9, noun: -7}).
previous_word(also, w{verb: 2, noun: -2}).
previous_word(an, w{noun: 10, adjective: -3, verb: -8}).
previous_word(and, w{usual: 2, verb: 2}).
previous_word(are, w{noun: 5, verb: -3}).
previous_word(as, w{noun: 7, verb: -8}).
previous_word(been, w{verb: 5, noun: -5}).
previous_word(bit, w{verb: 5, noun: -5}).
previous_word(both, w{verb: 4, rare: 3, usual: -3, noun: -4}).
previous_word(bracket, w{rare: 2, usual: -2}).
previous_word(buildings, w{name: 3, verb: -3}).
previous_word(by, w{noun: 6, verb: -4}).
previous_word(called, w{verb: 2, noun: -2}).
previous_word(cast, w{rare: 3, usual: -3}).
previous_word(colon, w{name: 2, usual: -2}).
previous_word(comma, w{name: 3, verb: 3, noun: 1, rare: -2, adjective: -7}).
previous_word(could, w{verb: 2, noun: -2}).
previous_word(del, w{rare: 6, usual: -6}).
previous_word(each, w{verb: 5, noun: -5}).
previous_word(economic, w{noun: 3, verb: -3}).
previous_word(either, w{verb: 2, noun: -2}).
previous_word(especially, w{noun: 3, verb: -3}).
previous_word(first, w{verb: 5, noun: -5}).
previous_word(for, w{name: 4, noun: 2, verb: -2, usual: -6}).
previous_word(four, w{verb: 3, noun: -3}).
previous_word(fourier, w{noun: 3, verb: -3}).
previous_word(from, w{usual: 1}).
previous_word(funds, w{noun: 4, verb: -4}).
previous_word(group, w{verb: 2, noun: -2}).
previous_word(gunshot, w{noun: 5, verb: -5}).
previous_word(has, w{noun: 3, verb: -3}).
previous_word(help, w{verb: 4, noun: -4}).
previous_word(helped, w{verb: 10, noun: -10}).
previous_word(her, w{verb: 3, noun: -3}).
previous_word(him, w{verb: 3, noun: -2}).
previous_word(his, w{noun: 8, adjective: -3, verb: -5}).
previous_word(hyphen, w{usual: 3, verb: 3, noun: 2, past: 2, present: -2, adjective: -5}).
previous_word(in, w{noun: 3, rare: 3, usual: 2, verb: -1, name: -4}).
previous_word(increasingly, w{noun: 4, verb: -4}).
previous_word(into, w{usual: 3, verb: 3, name: -3, noun: -3}).
previous_word(is, w{noun: 5, verb: -4}).
previous_word(longer, w{verb: 4, noun: -4}).
previous_word(man, w{verb: 3, noun: -3}).
previous_word(many, w{verb: 7, noun: -7}).
previous_word(means, w{verb: 4, noun: -4}).
previous_word(measure, w{verb: 2, noun: -2}).
previous_word(more, w{noun: 5, usual: 3, name: -3, verb: -5}).
previous_word(mostly, w{noun: 3, verb: -3}).
previous_word(none, w{name: 4, noun: 2, rare: 2, verb: -5}).
previous_word(not, w{verb: 5, past: 3, present: -3, noun: -5}).
previous_word(now, w{noun: -3}).
previous_word(of, w{adjective: 4, rare: 3, noun: 2, usual: -3, verb: -6}).
previous_word(on, w{noun: 7, adjective: -3, verb: -4}).
previous_word(one, w{noun: 6}).
previous_word(only, w{noun: 3}).
previous_word(or, w{adjective: 1}).
previous_word(parents, w{verb: 3, noun: -3}).
previous_word(permanent, w{noun: 3, adjective: -3}).
previous_word(phylogenetic, w{noun: 2, verb: -2}).
previous_word(players, w{verb: 3, noun: -3}).
previous_word(put, w{name: 3, usual: -3}).
previous_word(quickly, w{verb: 5, noun: -5}).
previous_word(quote, w{rare: 2, noun: -1, usual: -1}).
previous_word(rights, w{noun: 4, verb: -4}).
previous_word(show, w{past: 3, present: -3}).
previous_word(sisters, w{noun: 4, verb: -4}).
previous_word(slight, w{verb: 10, noun: -10}).
previous_word(smallmouth, w{rare: 3, usual: -3}).
previous_word(some, w{verb: 3, adjective: 2, noun: -5}).
previous_word(sometimes, w{verb: 5, noun: -5}).
previous_word(sources, w{noun: 4, verb: -4}).
previous_word(team, w{verb: 4, noun: -4}).
previous_word(than, w{verb: 3, noun: -3}).
previous_word(that, w{verb: 1}).
previous_word(the, w{noun: 7, usual: 4, rare: -5, verb: -5}).
previous_word(then, w{verb: 6, noun: -6}).
previous_word(time, w{verb: -3}).
previous_word(tissue, w{noun: 3, verb: -3}).
previous_word(to, w{verb: 13, noun: -12}).
previous_word(two, w{verb: 2, noun: -2}).
previous_word(video, w{noun: 3, verb: -3}).
previous_word(village, w{noun: 3, verb: -3}).
previous_word(was, w{verb: 4, noun: -2}).
previous_word(which, w{verb: 4, noun: -4}).
previous_word(white, w{rare: 3, usual: -3}).
previous_word(with, w{adjective: 8, noun: -4, verb: -4}).
previous_word(young, w{name: 4, usual: -4}).
second_next_word(a, w{rare: 5, verb: 3, usual: -2, name: -4, noun: -5}).
second_next_word(above, w{verb: 5, noun: -5}).
second_next_word(acquired, w{verb: -4}).
second_next_word(after, w{verb: 4, noun: -4}).
second_next_word(an, w{verb: 2, noun: -1}).
second_next_word(and, w{noun: 2, usual: 1, name: -2, adjective: -3}).
second_next_word(appears, w{verb: 3, noun: -3}).
second_next_word(are, w{rare: 6, usual: -6}).
second_next_word(areas, w{noun: 3, verb: -3}).
second_next_word(around, w{noun: 3, adjective: -3}).
second_next_word(as, w{verb: 6, name: 2, usual: -2, noun: -6}).
second_next_word(at, w{usual: 3}).
second_next_word(barium, w{verb: 2, noun: -2}).
second_next_word(because, w{noun: 6, verb: -6}).
second_next_word(began, w{noun: 3, verb: -3}).
second_next_word(bend, w{noun: 3, verb: -3}).
second_next_word(between, w{verb: 2, noun: -2}).
second_next_word(both, w{verb: 2, noun: -1}).
second_next_word(but, w{noun: 5, verb: -3}).
second_next_word(by, w{noun: 4, verb: -4}).
second_next_word(california, w{rare: 5, usual: -5}).
second_next_word(died, w{name: 3, usual: -3}).
second_next_word(different, w{verb: 4, noun: -4}).
second_next_word(each, w{verb: 5, noun: -5}).
second_next_word(eight, w{usual: 3, name: -3}).
second_next_word(entire, w{noun: 3, verb: -3}).
second_next_word(even, w{noun: -4}).
second_next_word(ever, w{verb: 3, noun: -3}).
second_next_word(finding, w{usual: 3, rare: -3}).
second_next_word(first, w{past: 2, present: -2}).
second_next_word(foreign, w{verb: 3, noun: -3}).
second_next_word(form, w{verb: 4, noun: -4}).
second_next_word(girls, w{verb: 4, noun: -4}).
second_next_word(had, w{noun: 4}).
second_next_word(happiness, w{adjective: 5, noun: -5}).
second_next_word(has, w{noun: 3, verb: -5}).
second_next_word(have, w{noun: 3}).
second_next_word(hear, w{adjective: 5, usual: -5}).
second_next_word(held, w{noun: 3, verb: -3}).
second_next_word(her, w{verb: 4, noun: -4}).
second_next_word(human, w{verb: 6, noun: -6}).
second_next_word(in, w{noun: 4, usual: 3, name: -3, verb: -3}).
second_next_word(including, w{noun: 4, verb: -4}).
second_next_word(instead, w{noun: 3, adjective: -3}).
second_next_word(is, w{noun: 3, usual: 3}).
second_next_word(james, w{present: 4, past: -4}).
second_next_word(like, w{verb: 3, noun: -3}).
second_next_word(losing, w{verb: 1, noun: -1}).
second_next_word(marriage, w{noun: 6, verb: -6}).
second_next_word(material, w{verb: 3, noun: -3}).
second_next_word(may, w{noun: 3, verb: -3}).
second_next_word(member, w{verb: 4}).
second_next_word(mild, w{verb: 4, noun: -4}).
second_next_word(more, w{verb: 2, noun: -3}).
second_next_word(movement, w{verb: 7, noun: -7}).
second_next_word(much, w{verb: 5, noun: -5}).
second_next_word(ninety, w{rare: 3, usual: -3}).
second_next_word(none, w{usual: 4, noun: 1, verb: -1, name: -2, adjective: -3, rare: -3}).
second_next_word(not, w{verb: 5, noun: -4}).
second_next_word(nouns, w{noun: 8, verb: -8}).
second_next_word(of, w{name: 6, noun: 2, usual: -3, verb: -3}).
second_next_word(on, w{noun: 3, past: 2, present: -2, verb: -2}).
second_next_word(or, w{verb: 1}).
second_next_word(other, w{verb: 3, noun: -3}).
second_next_word(performed, w{verb: 2, noun: -2}).
second_next_word(ray, w{verb: 3, noun: -3}).
second_next_word(regulation, w{verb: 4, noun: -4}).
second_next_word(relating, w{verb: 4, noun: -4}).
second_next_word(scenes, w{verb: 3, past: 2, present: -2, noun: -3}).
second_next_word(share, w{verb: 3, noun: -3}).
second_next_word(signs, w{present: 3, past: -3}).
second_next_word(so, w{verb: 4, noun: -4}).
second_next_word(state, w{noun: 6, verb: -6}).
second_next_word(that, w{noun: 2, verb: -2}).
second_next_word(the, w{noun: 2, name: 1, adjective: -1, verb: -1, usual: -4}).
second_next_word(these, w{noun: 4, verb: -4}).
second_next_word(they, w{rare: 6, noun: 3, verb: -2, usual: -5}).
second_next_word(thousand, w{present: 4, past: -4}).
second_next_word(thus, w{adjective: 4, verb: -4}).
second_next_word(times, w{noun: 4, verb: -4}).
second_next_word(to, w{verb: 7, name: 4, adjective: -3, noun: -4, usual: -4}).
second_next_word(two, w{noun: 4, verb: -3}).
second_next_word(using, w{verb: 3, noun: -3}).
second_next_word(victory, w{verb: 4, noun: -4}).
second_next_word(violent, w{verb: 6, noun: -6}).
second_next_word(which, w{noun: 3, verb: -1}).
second_next_word(whole, w{noun: 6, verb: -6}).
second_next_word(with, w{verb: 3, noun: -8}).
second_next_word(work, w{verb: 3, noun: -3}).
second_next_word(zero, w{noun: 1, verb: -1}).
second_previous_word(a, w{noun: 10, adjective: -5, verb: -8}).
second_previous_word(added, w{noun: 8, verb: -8}).
second_previous_word(addition, w{noun: 2, verb: -2}).
second_previous_word(also, w{verb: 6, noun: -6}).
second_previous_word(an, w{noun: 4, verb: -4}).
second_previous_word(and, w{rare: 3, name: 2, noun: -1, usual: -4}).
second_previous_word(are, w{noun: 3, verb: -1}).
second_previous_word(as, w{verb: 3, usual: -2}).
second_previous_word(at, w{verb: 8, noun: -8}).
second_previous_word(attributed, w{noun: 3, verb: -3}).
second_previous_word(became, w{noun: 4, verb: -4}).
second_previous_word(begins, w{verb: 4, noun: -4}).
second_previous_word(comes, w{verb: 1, noun: -1}).
second_previous_word(completed, w{verb: 6, noun: -6}).
second_previous_word(county, w{verb: 4, noun: -4}).
second_previous_word(crossed, w{usual: 2, name: -2}).
second_previous_word(did, w{verb: 4, noun: -4}).
second_previous_word(difficult, w{verb: 3, noun: -3}).
second_previous_word(do, w{verb: 5, noun: -5}).
second_previous_word(down, w{verb: 5, noun: -5}).
second_previous_word(during, w{noun: 3, verb: -3}).
second_previous_word(eight, w{noun: 3}).
second_previous_word(events, w{noun: 3, verb: -3}).
second_previous_word(ex, w{name: 2, usual: -2}).
second_previous_word(fifty, w{verb: 2, noun: -2}).
second_previous_word(for, w{usual: 10, verb: -3, rare: -10}).
second_previous_word(four, w{verb: 2, noun: -1}).
second_previous_word(function, w{verb: 4, noun: -4}).
second_previous_word(garrison, w{noun: 9, verb: -9}).
second_previous_word(h, w{verb: 3, noun: -3}).
second_previous_word(had, w{noun: 3, past: 3, present: -3, verb: -3}).
second_previous_word(has, w{noun: -2}).
second_previous_word(have, w{noun: -1}).
second_previous_word(help, w{verb: 3, noun: -3}).
second_previous_word(her, w{past: 3, present: -3}).
second_previous_word(his, w{verb: 2, rare: -2}).
second_previous_word(human, w{noun: 4, verb: -4}).
second_previous_word(in, w{verb: 3, noun: -3}).
second_previous_word(including, w{rare: 3, usual: -3}).
second_previous_word(internal, w{noun: 2, verb: -2}).
second_previous_word(into, w{adjective: 2, noun: -2}).
second_previous_word(introduced, w{verb: 5, noun: -5}).
second_previous_word(is, w{name: 3, noun: 2, usual: -2}).
second_previous_word(it, w{verb: 2}).
second_previous_word(its, w{present: 4, past: -4}).
second_previous_word(june, w{usual: 1, name: -1}).
second_previous_word(life, w{verb: 2, noun: -2}).
second_previous_word(light, w{adjective: 3, noun: -3}).
second_previous_word(making, w{noun: 2, verb: -2}).
second_previous_word(master, w{name: 5, usual: -4}).
second_previous_word(means, w{noun: 3, verb: -3}).
second_previous_word(most, w{verb: 2, noun: -2}).
second_previous_word(named, w{name: 3, usual: -3}).
second_previous_word(no, w{verb: 4, noun: -4}).
second_previous_word(none, w{usual: 4, rare: 3, name: -3, noun: -3}).
second_previous_word(now, w{verb: 7, adjective: -3, noun: -4}).
second_previous_word(number, w{noun: -3}).
second_previous_word(of, w{noun: 4, usual: 2, verb: -4}).
second_previous_word(offers, w{noun: 3, verb: -3}).
second_previous_word(older, w{verb: 4, noun: -4}).
second_previous_word(on, w{noun: 9, usual: 3, rare: -3, verb: -9}).
second_previous_word(once, w{verb: 3, noun: -3}).
second_previous_word(operation, w{noun: 5, rare: 3, usual: -3, verb: -5}).
second_previous_word(other, w{noun: 4, verb: -4}).
second_previous_word(part, w{verb: 3, noun: -3}).
second_previous_word(particles, w{verb: 3, noun: -3}).
second_previous_word(plastic, w{verb: 3, noun: -3}).
second_previous_word(put, w{noun: 6, verb: -6}).
second_previous_word(rather, w{verb: 3, adjective: 2, noun: -5}).
second_previous_word(re, w{verb: 7, noun: -7}).
second_previous_word(recently, w{verb: 3, noun: -3}).
second_previous_word(required, w{verb: 6, noun: -6}).
second_previous_word(research, w{verb: 4, noun: -4}).
second_previous_word(returned, w{adjective: 5, noun: -5}).
second_previous_word(self, w{verb: 3, noun: -3}).
second_previous_word(set, w{verb: 3, noun: -2}).
second_previous_word(she, w{verb: 4, noun: -4}).
second_previous_word(sixty, w{verb: 3, noun: -3}).
second_previous_word(sold, w{verb: -3}).
second_previous_word(stone, w{name: 4, verb: -4}).
second_previous_word(subject, w{noun: 4, verb: -4}).
second_previous_word(suggested, w{present: 3, past: -3}).
second_previous_word(syrup, w{noun: 5, verb: -5}).
second_previous_word(take, w{verb: 4, noun: -4}).
second_previous_word(the, w{noun: 3, usual: 2, verb: -1, rare: -2, adjective: -4}).
second_previous_word(their, w{noun: 4, verb: -4}).
second_previous_word(them, w{verb: 2, noun: -2}).
second_previous_word(these, w{verb: 3, noun: -3}).
second_previous_word(tiny, w{adjective: 3, noun: -3}).
second_previous_word(to, w{verb: 3, name: 1, noun: -1, adjective: -2}).
second_previous_word(twenty, w{verb: 2, noun: -4}).
second_previous_word(used, w{rare: 3, verb: 3, usual: -3, noun: -6}).
second_previous_word(using, w{noun: 4, verb: -4}).
second_previous_word(vehicle, w{noun: 3, verb: -3}).
second_previous_word(void, w{verb: 2, noun: -2}).
second_previous_word(was, w{noun: 6, verb: -4}).
second_previous_word(we, w{verb: 6, noun: -3}).
second_previous_word(well, w{noun: 3, verb: -3}).
second_previous_word(where, w{verb: 3, noun: -3}).
second_previous_word(whose, w{verb: 3, noun: -3}).
second_previous_word(wiping, w{verb: 2, noun: -2}).
second_previous_word(with, w{rare: 7, adjective: 4, noun: -1, verb: -2, usual: -7}).
second_previous_word(won, w{noun: 4, name: 2, usual: -2, adjective: -4}).
second_previous_word(would, w{verb: 5, noun: -5}).
second_previous_word(zero, w{noun: 5, verb: -5}).
tag('JJ', w{adjective: 5, usual: 3, noun: 2, verb: -2, name: -3}).
tag('NN', w{rare: 2, present: 1, usual: 1, past: -1, verb: -1, name: -4, adjective: -5}).
tag('NNP', w{name: 6, noun: 4, usual: 2, verb: -2, rare: -4, adjective: -5}).
tag('NNS', w{noun: 5, usual: 5, rare: -5, verb: -5}).
tag('RB', w{verb: 3, noun: -3}).
tag('VB', w{present: 2, verb: 1, noun: -1, past: -2, rare: -2}).
tag('VBD', w{verb: 4}).
tag('VBN', w{past: 3, noun: -1, present: -3}).
tag('VBP', w{verb: 3, noun: -3}).
tag('VBZ', w{verb: 4, noun: -4}).
tagger_against(past,0, w{present: 4, past: -4}).
tagger_against(past,16, w{present: 5, past: -5}).
tagger_against(past,26, w{present: 6, past: -6}).
tagger_against(past,38, w{present: 5, past: -5}).
tagger_against(past,55, w{present: 4, past: -4}).
tagger_against(past,8, w{present: 3, past: -3}).
tagger_against(verb,0, w{usual: 3, name: 1, noun: 1, rare: -2, adjective: -3, verb: -4}).
tagger_against(verb,16, w{name: 2, noun: 2, usual: 2, rare: -1, adjective: -2, verb: -4}).
tagger_against(verb,26, w{noun: 2, usual: 2, name: 1, rare: -1, verb: -4}).
tagger_against(verb,38, w{noun: 3, usual: 3, adjective: 2, name: -1, rare: -1, verb: -6}).
tagger_against(verb,55, w{adjective: 4, noun: 4, usual: 2, verb: -7}).
tagger_against(verb,8, w{usual: 3, name: 1, noun: 1, rare: -2, verb: -5}).
tagger_for(past,0, w{past: 3, present: -3}).
tagger_for(past,16, w{past: 6, present: -6}).
tagger_for(past,8, w{past: 7, present: -7}).
tagger_for(verb,0, w{name: 2, verb: 1, noun: -1, adjective: -3, rare: -4}).
tagger_for(verb,16, w{verb: 6, usual: 2, name: -1, adjective: -3, rare: -3, noun: -5}).
tagger_for(verb,26, w{verb: 4, usual: 2, noun: -2, rare: -2, name: -3, adjective: -4}).
tagger_for(verb,38, w{usual: 7, verb: 4, name: -2, noun: -3, adjective: -4, rare: -6}).
tagger_for(verb,55, w{usual: 8, verb: 6, name: -4, noun: -5}).
tagger_for(verb,8, w{adjective: 3, verb: 3, rare: -3, noun: -4}).
tense_nearby('VBD', w{past: 5, present: -5}).
tense_nearby('VBP', w{present: 7, past: -7}).
tense_nearby('VBZ', w{present: 1, past: -1}).
word(abstract, w{noun: 6, verb: -6}).
word(abuse, w{noun: 3, verb: -3}).
word(abuses, w{noun: 3, verb: -3}).
word(addict, w{noun: 4, verb: -4}).
word(affiliate, w{noun: 5, verb: -5}).
word(aged, w{verb: 9, adjective: -9}).
word(aggregate, w{verb: 3, noun: -3}).
word(analyses, w{verb: 3, noun: -3}).
word(animate, w{verb: 6, noun: -6}).
word(approximate, w{verb: 4, noun: -4}).
word(articulate, w{verb: 5, noun: -5}).
word(associate, w{noun: 6, verb: -6}).
word(attribute, w{verb: 2, noun: -2}).
word(august, w{usual: 4, name: -4}).
word(axes, w{usual: 5, rare: -5}).
word(blessed, w{adjective: 4, verb: -4}).
word(bologna, w{name: 4, rare: -4}).
word(bow, w{verb: 8, noun: -8}).
word(celtic, w{usual: 2, name: -2}).
word(close, w{verb: 8, noun: -8}).
word(combine, w{verb: 9, noun: -9}).
word(compact, w{noun: 3, verb: -3}).
word(compound, w{noun: 2, verb: -2}).
word(compress, w{verb: 9, noun: -9}).
word(confines, w{noun: 4, verb: -4}).
word(conflict, w{noun: 1, verb: -1}).
word(conglomerate, w{noun: 7, verb: -7}).
word(conjugate, w{noun: 1, verb: -1}).
word(conscript, w{noun: 3, verb: -3}).
word(console, w{noun: 4, verb: -4}).
word(consort, w{noun: 6, verb: -6}).
word(construct, w{verb: 5, noun: -5}).
word(content, w{noun: 5, adjective: -5}).
word(contest, w{verb: 2, noun: -2}).
word(contrast, w{noun: 2, verb: -2}).
word(converse, w{verb: 5, noun: -5}).
word(convert, w{verb: 5, noun: -5}).
word(coordinate, w{verb: 6, noun: -6}).
word(correlate, w{verb: 11, noun: -11}).
word(decrease, w{verb: 5, noun: -5}).
word(defect, w{noun: 2, verb: -2}).
word(delegate, w{noun: 4, verb: -4}).
word(deliberate, w{noun: 2, verb: -2}).
word(desert, w{noun: 10, verb: -10}).
word(deviate, w{verb: 5, noun: -5}).
word(diagnoses, w{noun: 1, verb: -1}).
word(discard, w{verb: 9, noun: -9}).
word(discharge, w{noun: 1, verb: -1}).
word(discount, w{noun: 3, verb: -3}).
word(document, w{verb: 3, noun: -3}).
word(duplicate, w{verb: 3, noun: -3}).
word(excuse, w{noun: 2, verb: -2}).
word(expatriate, w{noun: 5, verb: -5}).
word(exploit, w{verb: 2, noun: -2}).
word(export, w{noun: 2, verb: -2}).
word(expose, w{verb: 4, noun: -4}).
word(frequent, w{noun: 3, verb: -3}).
word(graduate, w{noun: 3, verb: -3}).
word(impact, w{noun: 5, verb: -5}).
word(implant, w{noun: 2, verb: -2}).
word(import, w{noun: 2, verb: -2}).
word(incense, w{noun: 8, verb: -8}).
word(increase, w{verb: 6, noun: -6}).
word(increment, w{noun: 2, verb: -2}).
word(initiate, w{verb: 5, noun: -5}).
word(insert, w{verb: 7, noun: -7}).
word(interchange, w{noun: 3, verb: -3}).
word(intrigue, w{noun: 2, verb: -2}).
word(invalid, w{adjective: 3, noun: -3}).
word(invert, w{verb: 5, noun: -5}).
word(isolate, w{verb: 7, noun: -7}).
word(jesus, w{usual: 5, rare: -5}).
word(lead, w{rare: 6, usual: -6}).
word(learned, w{verb: 5, adjective: -5}).
word(lives, w{verb: 2, noun: -2}).
word(mate, w{usual: 4, rare: -4}).
word(minute, w{noun: 2, adjective: -2}).
word(misuse, w{noun: 1, verb: -1}).
word(mobile, w{usual: 6, name: -6}).
word(moped, w{noun: 8, verb: -8}).
word(nestle, w{name: 2, verb: -2}).
word(object, w{noun: 4, verb: -4}).
word(ornament, w{noun: 4, verb: -4}).
word(overthrow, w{verb: 4, noun: -4}).
word(pasty, w{noun: 1, adjective: -1}).
word(perfume, w{noun: 4, verb: -4}).
word(permit, w{verb: 4, noun: -4}).
word(pigment, w{noun: 4, verb: -4}).
word(polish, w{name: 11, usual: -11}).
word(precipitate, w{verb: 6, noun: -6}).
word(predicate, w{noun: 4, verb: -4}).
word(present, w{noun: 1, verb: -1}).
word(produce, w{verb: 1, noun: -1}).
word(progress, w{verb: 3, noun: -3}).
word(protest, w{noun: 5, verb: -5}).
word(read, w{present: 1, past: -1}).
word(rebel, w{noun: 3, verb: -3}).
word(recount, w{verb: 4, noun: -4}).
word(refund, w{noun: 3, verb: -3}).
word(refuse, w{verb: 4, noun: -4}).
word(reject, w{verb: 7, noun: -7}).
word(resume, w{verb: 8, noun: -8}).
word(rodeo, w{usual: 5, rare: -5}).
word(row, w{usual: 5, rare: -5}).
word(sake, w{rare: 6, usual: -6}).
word(sow, w{verb: 2, noun: -2}).
word(syndicate, w{noun: 3, verb: -3}).
word(tear, w{verb: 21, noun: -21}).
word(transform, w{verb: 5, noun: -5}).
word(transplant, w{noun: 2, verb: -2}).
word(transport, w{noun: 3, verb: -3}).
word(uses, w{verb: 4, noun: -4}).
word(wound, w{verb: 3, noun: -3}).
word_after_tag(advocate,'JJ', w{verb: 2, noun: -2}).
word_after_tag(advocate,'NNS', w{noun: 3, verb: -3}).
word_after_tag(affiliate,'NNP', w{noun: 3, verb: -3}).
word_after_tag(aggregate,'CC', w{verb: 4, noun: -4}).
word_after_tag(alternate,'VBZ', w{verb: 3, noun: -3}).
word_after_tag(analyses,'DT', w{verb: 3, noun: -3}).
word_after_tag(analyses,'NN', w{verb: 4, noun: -4}).
word_after_tag(animate,'CC', w{verb: 2, noun: -2}).
word_after_tag(animate,'TO', w{noun: 2, verb: -2}).
word_after_tag(animate,comma, w{verb: 2, noun: -2}).
word_after_tag(appropriate,'IN', w{verb: 4, noun: -4}).
word_after_tag(approximate,'VBP', w{noun: 2, verb: -2}).
word_after_tag(articulate,'NN', w{verb: 4, noun: -4}).
word_after_tag(articulate,'RB', w{noun: 4, verb: -4}).
word_after_tag(associate,'TO', w{noun: 6, verb: -6}).
word_after_tag(attribute,'DT', w{verb: 5, noun: -5}).
word_after_tag(attribute,'JJ', w{verb: 2, noun: -2}).
word_after_tag(august,'DT', w{adjective: 3}).
word_after_tag(august,'IN', w{usual: 8, name: -6}).
word_after_tag(august,'JJ', w{name: 2, usual: -1}).
word_after_tag(august,'NNP', w{name: 5, usual: -5}).
word_after_tag(bass,'JJ', w{rare: 3, usual: -3}).
word_after_tag(bass,'NNP', w{rare: 4, usual: -4}).
word_after_tag(blessed,'DT', w{adjective: 4, verb: -4}).
word_after_tag(blessed,'RB', w{verb: 4, adjective: -4}).
word_after_tag(bow,'CC', w{noun: 5, verb: -5}).
word_after_tag(bow,'DT', w{verb: 7, noun: -7}).
word_after_tag(bow,'JJ', w{verb: 4, noun: -4}).
word_after_tag(bow,'NN', w{verb: 5, noun: -5}).
word_after_tag(buffet,'NNP', w{verb: 3, noun: -3}).
word_after_tag(celtic,'DT', w{usual: 4, name: -4}).
word_after_tag(celtic,'JJ', w{usual: 2, name: -2}).
word_after_tag(close,'DT', w{verb: 10, noun: -10}).
word_after_tag(close,'NNP', w{verb: 9, noun: -9}).
word_after_tag(close,'RB', w{noun: 4, verb: -4}).
word_after_tag(combine,'NN', w{verb: 5, noun: -5}).
word_after_tag(combine,'NNP', w{verb: 2, noun: -2}).
word_after_tag(compound,'VBG', w{verb: 3, noun: -3}).
word_after_tag(conduct,'NN', w{verb: 3, noun: -3}).
word_after_tag(conduct,'NNP', w{verb: 4, noun: -4}).
word_after_tag(conduct,'PRP$', w{noun: 3, verb: -3}).
word_after_tag(confines,'NN', w{noun: 5, verb: -5}).
word_after_tag(confines,'NNP', w{verb: 3, noun: -3}).
word_after_tag(conflict,'NNP', w{verb: 4, noun: -4}).
word_after_tag(conglomerate,'NNS', w{noun: 4, verb: -4}).
word_after_tag(conjugate,'RB', w{verb: 3, noun: -3}).
word_after_tag(construct,'JJ', w{verb: 4, noun: -4}).
word_after_tag(content,'IN', w{adjective: 3, noun: -3}).
word_after_tag(converse,'CC', w{verb: 3, noun: -3}).
word_after_tag(converse,'NNP', w{verb: 5, noun: -5}).
word_after_tag(coordinate,'CC', w{verb: 4, noun: -4}).
word_after_tag(coordinate,hyphen, w{noun: 4, verb: -4}).
word_after_tag(correlate,'NN', w{verb: 5, noun: -5}).
word_after_tag(correlate,'NNS', w{verb: 4, noun: -4}).
word_after_tag(correlate,'RB', w{verb: 4, noun: -4}).
word_after_tag(decrease,'NN', w{verb: 3, noun: -3}).
word_after_tag(deliberate,'NNP', w{verb: 4, noun: -4}).
word_after_tag(deliberate,'TO', w{noun: 4, verb: -4}).
word_after_tag(deviate,'JJ', w{verb: 3, noun: -3}).
word_after_tag(deviate,'NN', w{noun: 1, verb: -1}).
word_after_tag(diagnoses,'NN', w{verb: 4, noun: -4}).
word_after_tag(diagnoses,'NNP', w{noun: 2, verb: -2}).
word_after_tag(diffuse,'CC', w{noun: 3, verb: -3}).
word_after_tag(diffuse,'VB', w{verb: 3, noun: -3}).
word_after_tag(discharge,'CC', w{verb: 6, noun: -6}).
word_after_tag(discharge,'NNP', w{noun: 3, verb: -3}).
word_after_tag(discount,'CC', w{verb: 4, noun: -4}).
word_after_tag(document,'NNP', w{verb: 3, noun: -3}).
word_after_tag(dove,'JJ', w{verb: 3, noun: -3}).
word_after_tag(dove,'NN', w{noun: 4, verb: -4}).
word_after_tag(dove,'NNP', w{verb: 3, noun: -3}).
word_after_tag(duplicate,'RB', w{verb: 4, noun: -4}).
word_after_tag(duplicate,'VBZ', w{verb: 4, noun: -4}).
word_after_tag(estimate,'NNP', w{verb: 2, noun: -2}).
word_after_tag(estimate,'NNS', w{noun: 2, verb: -2}).
word_after_tag(excuse,'TO', w{noun: 4, verb: -4}).
word_after_tag(export,'RB', w{noun: 4, verb: -4}).
word_after_tag(export,'TO', w{noun: 1, verb: -1}).
word_after_tag(implant,'CC', w{verb: 3, noun: -3}).
word_after_tag(import,'IN', w{verb: 3, noun: -3}).
word_after_tag(incline,'NN', w{verb: 4, noun: -4}).
word_after_tag(increase,'NN', w{verb: 2, noun: -2}).
word_after_tag(increment,'NNS', w{verb: 2, noun: -2}).
word_after_tag(increment,'TO', w{noun: 5, verb: -5}).
word_after_tag(initiate,'CC', w{verb: 5, noun: -5}).
word_after_tag(insert,'IN', w{verb: 1, noun: -1}).
word_after_tag(insert,comma, w{verb: 5, noun: -5}).
word_after_tag(intrigue,'TO', w{noun: 3, verb: -3}).
word_after_tag(invalid,'DT', w{noun: 3, adjective: -3}).
word_after_tag(invert,'DT', w{verb: 5, noun: -5}).
word_after_tag(invert,'IN', w{verb: 3, noun: -3}).
word_after_tag(invert,'NN', w{noun: 4, verb: -4}).
word_after_tag(invert,comma, w{noun: 3, verb: -3}).
word_after_tag(invert,quote, w{verb: 3, noun: -3}).
word_after_tag(invite,'DT', w{noun: 3, verb: -3}).
word_after_tag(isolate,'IN', w{verb: 5, noun: -5}).
word_after_tag(jesus,'IN', w{usual: 5, rare: -5}).
word_after_tag(lead,'IN', w{rare: 7, usual: -7}).
word_after_tag(live,'CC', w{verb: 4, noun: -4}).
word_after_tag(live,'CD', w{verb: 3, noun: -3}).
word_after_tag(live,'IN', w{noun: 3, verb: -3}).
word_after_tag(live,'NN', w{verb: 4, noun: -4}).
word_after_tag(lives,'NN', w{verb: 3, noun: -3}).
word_after_tag(lives,'NNS', w{noun: 8, verb: -8}).
word_after_tag(minute,'DT', w{adjective: 4, noun: -4}).
word_after_tag(minute,'IN', w{adjective: 5, noun: -5}).
word_after_tag(minute,hyphen, w{noun: 4, adjective: -4}).
word_after_tag(misuse,'NNS', w{verb: 2, noun: -2}).
word_after_tag(mobile,'CC', w{name: 2, usual: -2}).
word_after_tag(mobile,'NNP', w{usual: 5, name: -5}).
word_after_tag(mobile,comma, w{name: 3, usual: -3}).
word_after_tag(pasty,'CC', w{adjective: 1, noun: -1}).
word_after_tag(pasty,comma, w{adjective: 2, noun: -2}).
word_after_tag(perfect,'TO', w{verb: 5, noun: -5}).
word_after_tag(permit,'NNS', w{verb: 6, noun: -6}).
word_after_tag(postulate,'NNS', w{verb: 3, noun: -3}).
word_after_tag(precipitate,'CC', w{verb: 2, noun: -2}).
word_after_tag(precipitate,'DT', w{verb: 3, noun: -3}).
word_after_tag(precipitate,'NN', w{verb: 2, noun: -2}).
word_after_tag(predicate,quote, w{noun: 3, verb: -3}).
word_after_tag(present,'CD', w{verb: 4, noun: -4}).
word_after_tag(present,'RB', w{noun: 1, verb: -1}).
word_after_tag(progress,'JJ', w{noun: 5, verb: -5}).
word_after_tag(progress,'NN', w{verb: 8, noun: -8}).
word_after_tag(progress,'NNS', w{verb: 4, noun: -4}).
word_after_tag(read,'NN', w{present: 5, past: -5}).
word_after_tag(read,'RB', w{past: 1, present: -1}).
word_after_tag(reading,'IN', w{name: 2, usual: -2}).
word_after_tag(recount,'NNP', w{verb: 1, noun: -1}).
word_after_tag(recount,'NNS', w{noun: 2, verb: -2}).
word_after_tag(recount,'PRP$', w{verb: 5, noun: -5}).
word_after_tag(refund,'TO', w{noun: 1, verb: -1}).
word_after_tag(refuse,'CC', w{noun: 3, verb: -3}).
word_after_tag(refuse,'DT', w{verb: 3, noun: -3}).
word_after_tag(refuse,'IN', w{noun: 3, verb: -3}).
word_after_tag(refuse,'NN', w{noun: 4, verb: -4}).
word_after_tag(refuse,quote, w{verb: 3, noun: -3}).
word_after_tag(reject,'NNP', w{verb: 3, noun: -3}).
word_after_tag(rerelease,'IN', w{verb: 6, noun: -6}).
word_after_tag(resume,'CC', w{verb: 5, noun: -5}).
word_after_tag(resume,'NNP', w{verb: 3, noun: -3}).
word_after_tag(retard,quote, w{noun: 3, verb: -3}).
word_after_tag(rodeo,'IN', w{rare: 2, usual: -2}).
word_after_tag(sake,'DT', w{rare: 2, usual: -2}).
word_after_tag(sake,'IN', w{rare: 6, usual: -6}).
word_after_tag(sake,'NN', w{usual: 3, rare: -3}).
word_after_tag(sake,'NNP', w{usual: 4, rare: -4}).
word_after_tag(sow,'CC', w{verb: 4, noun: -4}).
word_after_tag(sow,bracket, w{noun: 2, verb: -2}).
word_after_tag(subordinate,none, w{verb: 6, noun: -6}).
word_after_tag(tear,'DT', w{verb: 7, noun: -7}).
word_after_tag(tear,'IN', w{verb: 3, noun: -3}).
word_after_tag(tear,'JJ', w{verb: 4, noun: -4}).
word_after_tag(transform,'JJ', w{verb: 2, noun: -2}).
word_after_tag(transform,'NNP', w{noun: 2, verb: -2}).
word_after_tag(transform,comma, w{verb: 4, noun: -4}).
word_after_tag(transplant,'TO', w{noun: 2, verb: -2}).
word_after_tag(upset,'NNP', w{verb: 2, noun: -2}).
word_after_tag(upset,'RB', w{noun: 3, verb: -3}).
word_after_tag(upset,'VB', w{verb: 3, noun: -3}).
word_after_tag(upset,'VBD', w{verb: 3, noun: -3}).
word_after_tag(use,'IN', w{noun: 4, verb: -4}).
word_after_tag(use,'TO', w{noun: 2, verb: -2}).
word_after_tag(uses,'NN', w{verb: 4, noun: -4}).
word_after_tag(wind,'IN', w{verb: 6, noun: -6}).
word_after_tag(winds,'NN', w{verb: 3, noun: -3}).
word_after_tag(winds,'NNP', w{noun: 2, verb: -2}).
word_after_tag(wound,'IN', w{noun: 5, verb: -5}).
word_after_tag(wound,'NN', w{verb: 2, noun: -2}).
word_after_word(advocate,rights, w{noun: 3, verb: -3}).
word_after_word(analyses,phylogenetic, w{noun: 2, verb: -2}).
word_after_word(animate,and, w{verb: 4, noun: -4}).
word_after_word(animate,comma, w{verb: 2, noun: -2}).
word_after_word(animate,to, w{noun: 2, verb: -2}).
word_after_word(approximate,are, w{noun: 2, verb: -2}).
word_after_word(approximate,to, w{verb: 7, noun: -7}).
word_after_word(associate,to, w{noun: 6, verb: -6}).
word_after_word(august,in, w{usual: 3, name: -3}).
word_after_word(august,of, w{usual: 3}).
word_after_word(august,the, w{adjective: 4, usual: -3}).
word_after_word(bass,smallmouth, w{rare: 3, usual: -3}).
word_after_word(blessed,the, w{adjective: 4, verb: -4}).
word_after_word(bow,a, w{noun: 3, verb: -3}).
word_after_word(bow,and, w{noun: 5, verb: -5}).
word_after_word(bow,by, w{noun: 3, verb: -3}).
word_after_word(bow,her, w{verb: 2, noun: -2}).
word_after_word(bow,the, w{verb: 10, noun: -10}).
word_after_word(celtic,for, w{name: 3, usual: -3}).
word_after_word(celtic,of, w{usual: 3, name: -3}).
word_after_word(celtic,the, w{usual: 4, name: -4}).
word_after_word(close,the, w{verb: 9, noun: -9}).
word_after_word(conduct,his, w{noun: 3, verb: -3}).
word_after_word(conflict,to, w{verb: 5, noun: -5}).
word_after_word(conjugate,not, w{verb: 2, noun: -2}).
word_after_word(converse,and, w{verb: 3, noun: -3}).
word_after_word(converse,to, w{verb: 2, noun: -2}).
word_after_word(coordinate,and, w{verb: 4, noun: -4}).
word_after_word(coordinate,hyphen, w{noun: 4, verb: -4}).
word_after_word(deliberate,to, w{noun: 4, verb: -4}).
word_after_word(diffuse,and, w{noun: 2, verb: -2}).
word_after_word(diffuse,to, w{verb: 4, noun: -4}).
word_after_word(discharge,and, w{verb: 6, noun: -6}).
word_after_word(discount,or, w{verb: 6, noun: -6}).
word_after_word(excuse,to, w{noun: 4, verb: -4}).
word_after_word(export,to, w{noun: 1, verb: -1}).
word_after_word(implant,and, w{verb: 4, noun: -4}).
word_after_word(increment,to, w{noun: 5, verb: -5}).
word_after_word(initiate,and, w{verb: 5, noun: -5}).
word_after_word(insert,comma, w{verb: 5, noun: -5}).
word_after_word(intrigue,to, w{noun: 3, verb: -3}).
word_after_word(invalid,an, w{noun: 2, adjective: -2}).
word_after_word(invert,comma, w{noun: 3, verb: -3}).
word_after_word(invert,quote, w{verb: 3, noun: -3}).
word_after_word(invert,the, w{verb: 7, noun: -7}).
word_after_word(invite,an, w{noun: 2, verb: -2}).
word_after_word(isolate,to, w{verb: 5, noun: -5}).
word_after_word(lead,of, w{rare: 3, usual: -3}).
word_after_word(live,and, w{verb: 4, noun: -4}).
word_after_word(live,two, w{verb: 3, noun: -3}).
word_after_word(minute,hyphen, w{noun: 4, adjective: -4}).
word_after_word(minute,of, w{adjective: 4, noun: -4}).
word_after_word(mobile,and, w{name: 2, usual: -2}).
word_after_word(mobile,comma, w{name: 3, usual: -3}).
word_after_word(mobile,of, w{name: 4, usual: -4}).
word_after_word(nestle,buildings, w{name: 3, verb: -3}).
word_after_word(pasty,a, w{adjective: 4, noun: -4}).
word_after_word(pasty,comma, w{adjective: 2, noun: -2}).
word_after_word(pasty,on, w{noun: 3, adjective: -3}).
word_after_word(pasty,the, w{noun: 5, adjective: -5}).
word_after_word(perfect,to, w{verb: 5, noun: -5}).
word_after_word(precipitate,and, w{verb: 2, noun: -2}).
word_after_word(predicate,quote, w{noun: 3, verb: -3}).
word_after_word(present,not, w{noun: 4, verb: -4}).
word_after_word(progress,to, w{verb: 4, noun: -4}).
word_after_word(read,not, w{past: 3, present: -3}).
word_after_word(record,to, w{verb: 3, noun: -3}).
word_after_word(refund,to, w{noun: 1, verb: -1}).
word_after_word(refuse,and, w{noun: 3, verb: -3}).
word_after_word(refuse,quote, w{verb: 3, noun: -3}).
word_after_word(rerelease,to, w{verb: 6, noun: -6}).
word_after_word(resume,and, w{verb: 5, noun: -5}).
word_after_word(resume,to, w{verb: 3, noun: -3}).
word_after_word(retard,quote, w{noun: 3, verb: -3}).
word_after_word(rodeo,del, w{rare: 6, usual: -6}).
word_after_word(rodeo,in, w{rare: 4, usual: -4}).
word_after_word(sow,and, w{verb: 5, noun: -5}).
word_after_word(sow,bracket, w{noun: 2, verb: -2}).
word_after_word(subordinate,none, w{verb: 6, noun: -6}).
word_after_word(tear,a, w{verb: 5, noun: -5}).
word_after_word(transform,comma, w{verb: 4, noun: -4}).
word_after_word(transform,fourier, w{noun: 3, verb: -3}).
word_after_word(transform,to, w{verb: 2, noun: -2}).
word_after_word(transplant,to, w{noun: 2, verb: -2}).
word_after_word(upset,be, w{verb: 3, noun: -3}).
word_after_word(use,for, w{noun: 4, verb: -4}).
word_after_word(use,to, w{noun: 2, verb: -2}).
word_after_word(wound,gunshot, w{noun: 5, verb: -5}).
word_before_tag(abuse,'IN', w{noun: 3, verb: -3}).
word_before_tag(abuses,'IN', w{noun: 7, verb: -7}).
word_before_tag(advocate,'NNP', w{noun: 2, verb: -2}).
word_before_tag(affiliate,'NNP', w{noun: 4, verb: -4}).
word_before_tag(affiliate,comma, w{noun: 3, verb: -3}).
word_before_tag(aged,'NNS', w{verb: 2, adjective: -2}).
word_before_tag(aggregate,none, w{verb: 3, noun: -3}).
word_before_tag(alternate,'IN', w{verb: 4, noun: -4}).
word_before_tag(alternate,comma, w{verb: 3, noun: -3}).
word_before_tag(analyses,'CC', w{verb: 3, noun: -3}).
word_before_tag(analyses,'JJ', w{verb: 3, noun: -3}).
word_before_tag(animate,'JJ', w{noun: 6, verb: -6}).
word_before_tag(animate,'NN', w{verb: 3, noun: -3}).
word_before_tag(animate,none, w{verb: 5, noun: -5}).
word_before_tag(appropriate,'IN', w{verb: 3, noun: -3}).
word_before_tag(approximate,'DT', w{verb: 3, noun: -3}).
word_before_tag(approximate,'NN', w{noun: 2, verb: -2}).
word_before_tag(articulate,'IN', w{verb: 3, noun: -3}).
word_before_tag(articulate,'JJ', w{verb: 2, noun: -2}).
word_before_tag(articulate,comma, w{noun: 3, verb: -3}).
word_before_tag(associate,'NN', w{noun: 4, verb: -4}).
word_before_tag(attribute,'DT', w{verb: 4, noun: -4}).
word_before_tag(attribute,'NNP', w{verb: 5, noun: -5}).
word_before_tag(attribute,'NNS', w{noun: 3, verb: -3}).
word_before_tag(august,'CC', w{usual: 2}).
word_before_tag(august,'NN', w{adjective: 3, usual: -3}).
word_before_tag(august,'NNP', w{name: 7, usual: -7}).
word_before_tag(august,comma, w{usual: 1, name: -1}).
word_before_tag(august,none, w{usual: 3, name: -3}).
word_before_tag(bass,comma, w{rare: 5, usual: -5}).
word_before_tag(blessed,'CC', w{verb: 4, adjective: -4}).
word_before_tag(blessed,'NN', w{adjective: 3, verb: -3}).
word_before_tag(bow,'IN', w{verb: 4, noun: -4}).
word_before_tag(bow,'NN', w{verb: 4, noun: -4}).
word_before_tag(bow,'VBZ', w{verb: 4, noun: -4}).
word_before_tag(bow,comma, w{noun: 4, verb: -4}).
word_before_tag(bow,none, w{verb: 2, noun: -2}).
word_before_tag(buffet,comma, w{verb: 3, noun: -3}).
word_before_tag(buffet,none, w{verb: 3, noun: -3}).
word_before_tag(celtic,'IN', w{name: 5, usual: -5}).
word_before_tag(celtic,'NN', w{usual: 7, name: -7}).
word_before_tag(celtic,'NNP', w{usual: 7, name: -7}).
word_before_tag(celtic,'NNPS', w{usual: 3, name: -3}).
word_before_tag(celtic,'NNS', w{usual: 3, name: -3}).
word_before_tag(celtic,'VBD', w{name: 5, usual: -5}).
word_before_tag(celtic,comma, w{usual: 2, name: -2}).
word_before_tag(celtic,none, w{name: 4, usual: -4}).
word_before_tag(close,'IN', w{verb: 3, noun: -3}).
word_before_tag(close,'NN', w{verb: 3, noun: -3}).
word_before_tag(close,none, w{verb: 7, noun: -7}).
word_before_tag(combine,'IN', w{verb: 2, noun: -2}).
word_before_tag(compound,'DT', w{verb: 3, noun: -3}).
word_before_tag(compress,'NNP', w{verb: 5, noun: -5}).
word_before_tag(compress,'RB', w{verb: 3, noun: -3}).
word_before_tag(conduct,'DT', w{noun: 2, verb: -2}).
word_before_tag(conduct,'NN', w{verb: 3, noun: -3}).
word_before_tag(conduct,none, w{verb: 2, noun: -2}).
word_before_tag(confines,'DT', w{noun: 4, verb: -4}).
word_before_tag(conflict,'RB', w{verb: 2, noun: -2}).
word_before_tag(conglomerate,'IN', w{noun: 2, verb: -2}).
word_before_tag(conscript,'NN', w{noun: 3, verb: -3}).
word_before_tag(consort,'NNP', w{noun: 5, verb: -5}).
word_before_tag(construct,'NNS', w{verb: 6, noun: -6}).
word_before_tag(construct,none, w{noun: 3, verb: -3}).
word_before_tag(converse,'IN', w{verb: 6, noun: -6}).
word_before_tag(converse,none, w{verb: 2, noun: -2}).
word_before_tag(convert,'IN', w{verb: 2, noun: -2}).
word_before_tag(coordinate,'NNS', w{verb: 2, noun: -2}).
word_before_tag(correlate,'IN', w{verb: 2, noun: -2}).
word_before_tag(correlate,'NN', w{verb: 5, noun: -5}).
word_before_tag(degenerate,comma, w{verb: 7, noun: -7}).
word_before_tag(deliberate,'NN', w{noun: 5, verb: -5}).
word_before_tag(deviate,'IN', w{verb: 5, noun: -5}).
word_before_tag(deviate,'NNP', w{noun: 4, verb: -4}).
word_before_tag(diagnoses,'IN', w{noun: 3, verb: -3}).
word_before_tag(diffuse,'IN', w{verb: 6, noun: -6}).
word_before_tag(diffuse,'JJ', w{noun: 5, verb: -5}).
word_before_tag(diffuse,'NN', w{noun: 3}).
word_before_tag(diffuse,'NNS', w{verb: 2, noun: -2}).
word_before_tag(discharge,'NN', w{verb: 2, noun: -2}).
word_before_tag(discount,'NNS', w{verb: 2, noun: -2}).
word_before_tag(document,'NNS', w{verb: 3, noun: -3}).
word_before_tag(dove,'CC', w{verb: 2, noun: -2}).
word_before_tag(dove,'IN', w{verb: 2, noun: -2}).
word_before_tag(duplicate,'NN', w{verb: 2, noun: -2}).
word_before_tag(duplicate,'NNP', w{verb: 7, noun: -7}).
word_before_tag(duplicate,'NNS', w{noun: 4, verb: -4}).
word_before_tag(estimate,'IN', w{verb: 4, noun: -4}).
word_before_tag(estimate,'RB', w{noun: 4, verb: -4}).
word_before_tag(excuse,'PRP', w{noun: 3, verb: -3}).
word_before_tag(expatriate,'JJ', w{noun: 3, verb: -3}).
word_before_tag(expose,'NNP', w{verb: 3, noun: -3}).
word_before_tag(frequent,'NNS', w{noun: 2, verb: -2}).
word_before_tag(implant,'NN', w{noun: 3, verb: -3}).
word_before_tag(implant,'NNS', w{verb: 4, noun: -4}).
word_before_tag(implement,'NN', w{verb: 5, noun: -5}).
word_before_tag(implement,'NNS', w{noun: 4, verb: -4}).
word_before_tag(import,'NNP', w{noun: 4, verb: -4}).
word_before_tag(incense,'NN', w{noun: 3, verb: -3}).
word_before_tag(incline,'IN', w{verb: 4, noun: -4}).
word_before_tag(incline,comma, w{verb: 5, noun: -5}).
word_before_tag(increase,'NN', w{verb: 9, noun: -9}).
word_before_tag(increment,'IN', w{noun: 1, verb: -1}).
word_before_tag(initiate,'NN', w{verb: 5, noun: -5}).
word_before_tag(insert,'CC', w{verb: 6, noun: -6}).
word_before_tag(insert,'IN', w{verb: 3, noun: -3}).
word_before_tag(insert,'NN', w{verb: 2, noun: -2}).
word_before_tag(insult,'NN', w{verb: 4, noun: -4}).
word_before_tag(intrigue,comma, w{noun: 4, verb: -4}).
word_before_tag(invalid,'NN', w{noun: 3, adjective: -3}).
word_before_tag(invalid,'NNS', w{adjective: 5, noun: -5}).
word_before_tag(invalid,none, w{adjective: 3, noun: -3}).
word_before_tag(invert,'NN', w{noun: 2, verb: -2}).
word_before_tag(invert,'NNS', w{verb: 2, noun: -2}).
word_before_tag(invert,quote, w{verb: 1, noun: -1}).
word_before_tag(invite,'DT', w{noun: 5, verb: -5}).
word_before_tag(invite,'IN', w{noun: 3, verb: -3}).
word_before_tag(isolate,'IN', w{verb: 4, noun: -4}).
word_before_tag(jesus,'NNP', w{rare: 4, usual: -4}).
word_before_tag(lead,'NNS', w{usual: 2, rare: -2}).
word_before_tag(lead,'VBZ', w{rare: 4, usual: -4}).
word_before_tag(lead,none, w{rare: 3, usual: -3}).
word_before_tag(learned,'NN', w{verb: 4, adjective: -4}).
word_before_tag(live,'IN', w{verb: 3, noun: -3}).
word_before_tag(live,'NN', w{noun: 1, verb: -1}).
word_before_tag(live,'NNS', w{noun: 2, verb: -2}).
word_before_tag(live,'RB', w{verb: 3, noun: -3}).
word_before_tag(lives,none, w{verb: 4, noun: -4}).
word_before_tag(minute,'JJ', w{adjective: 4, noun: -4}).
word_before_tag(minute,'NN', w{adjective: 5, noun: -5}).
word_before_tag(misuse,'NN', w{verb: 3, noun: -3}).
word_before_tag(misuse,none, w{noun: 3, verb: -3}).
word_before_tag(mobile,'VBD', w{usual: 4, name: -4}).
word_before_tag(mobile,comma, w{name: 3, usual: -3}).
word_before_tag(mobile,none, w{name: 2, usual: -2}).
word_before_tag(moped,'NN', w{noun: 4, verb: -4}).
word_before_tag(nestle,'IN', w{name: 2, verb: -2}).
word_before_tag(overthrow,'NNP', w{verb: 2, noun: -2}).
word_before_tag(pasty,'NN', w{adjective: 6, noun: -6}).
word_before_tag(perfect,'PRP$', w{verb: 4, noun: -4}).
word_before_tag(pigment,'JJ', w{noun: 3, verb: -3}).
word_before_tag(polish,'NN', w{name: 6, usual: -6}).
word_before_tag(precipitate,'IN', w{verb: 3, noun: -3}).
word_before_tag(precipitate,'NN', w{verb: 4, noun: -4}).
word_before_tag(predicate,'NN', w{noun: 3, verb: -3}).
word_before_tag(present,'IN', w{noun: 2, verb: -2}).
word_before_tag(present,'JJ', w{verb: 4, noun: -4}).
word_before_tag(produce,'IN', w{noun: 4, verb: -4}).
word_before_tag(produce,'JJ', w{verb: 4, noun: -4}).
word_before_tag(progress,'CC', w{verb: 3, noun: -3}).
word_before_tag(progress,none, w{verb: 3, noun: -3}).
word_before_tag(record,'IN', w{noun: 3, verb: -3}).
word_before_tag(record,'JJ', w{verb: 3, noun: -3}).
word_before_tag(recount,'IN', w{verb: 3, noun: -3}).
word_before_tag(recount,'JJ', w{verb: 4, noun: -4}).
word_before_tag(recount,'MD', w{verb: 4, noun: -4}).
word_before_tag(recount,none, w{noun: 3, verb: -3}).
word_before_tag(refund,'IN', w{noun: 2, verb: -2}).
word_before_tag(refund,'NNS', w{noun: 2, verb: -2}).
word_before_tag(refuse,'IN', w{verb: 3, noun: -3}).
word_before_tag(refuse,'NN', w{noun: 2, verb: -2}).
word_before_tag(refuse,'TO', w{verb: 5, noun: -5}).
word_before_tag(refuse,none, w{noun: 2, verb: -2}).
word_before_tag(reject,'DT', w{verb: 4, noun: -4}).
word_before_tag(reject,'NN', w{verb: 3, noun: -3}).
word_before_tag(rerelease,'IN', w{noun: 4, verb: -4}).
word_before_tag(resume,'NN', w{verb: 4, noun: -4}).
word_before_tag(resume,'VBG', w{verb: 3, noun: -3}).
word_before_tag(retard,'NN', w{verb: 4, noun: -4}).
word_before_tag(retard,quote, w{noun: 3, verb: -3}).
word_before_tag(rodeo,'NNP', w{usual: 2, rare: -2}).
word_before_tag(rodeo,comma, w{rare: 2, usual: -2}).
word_before_tag(sake,none, w{rare: 3, usual: -3}).
word_before_tag(sow,'NNS', w{noun: 3, verb: -3}).
word_before_tag(subordinate,'NN', w{verb: 5, noun: -5}).
word_before_tag(tear,'IN', w{verb: 7, noun: -7}).
word_before_tag(tear,'NN', w{verb: 3, noun: -3}).
word_before_tag(tear,'NNP', w{verb: 5, noun: -5}).
word_before_tag(tear,hyphen, w{verb: 4, noun: -4}).
word_before_tag(transform,'CC', w{verb: 4, noun: -4}).
word_before_tag(transform,'IN', w{verb: 2, noun: -2}).
word_before_tag(transform,'NN', w{noun: 4, verb: -4}).
word_before_tag(transplant,'NNS', w{noun: 4, verb: -4}).
word_before_tag(transport,'IN', w{noun: 2, verb: -2}).
word_before_tag(upset,'IN', w{noun: 2, verb: -2}).
word_before_tag(upset,none, w{verb: 3, noun: -3}).
word_before_tag(use,'IN', w{noun: 4, verb: -4}).
word_before_tag(use,none, w{noun: 6, verb: -6}).
word_before_tag(wind,'NN', w{verb: 4, noun: -4}).
word_before_tag(winds,'RB', w{noun: 3, verb: -3}).
word_before_tag(wound,'NNS', w{verb: 2, noun: -2}).
word_before_word(abuse,of, w{noun: 3, verb: -3}).
word_before_word(affiliate,comma, w{noun: 3, verb: -3}).
word_before_word(aggregate,none, w{verb: 3, noun: -3}).
word_before_word(alternate,between, w{verb: 5, noun: -5}).
word_before_word(alternate,comma, w{verb: 3, noun: -3}).
word_before_word(analyses,and, w{verb: 3, noun: -3}).
word_before_word(animate,none, w{verb: 5, noun: -5}).
word_before_word(appropriate,as, w{verb: 5, noun: -5}).
word_before_word(articulate,comma, w{noun: 3, verb: -3}).
word_before_word(attribute,the, w{verb: 4, noun: -4}).
word_before_word(august,comma, w{usual: 1, name: -1}).
word_before_word(august,none, w{usual: 3, name: -3}).
word_before_word(bass,comma, w{rare: 5, usual: -5}).
word_before_word(bow,comma, w{noun: 4, verb: -4}).
word_before_word(bow,is, w{verb: 4, noun: -4}).
word_before_word(bow,none, w{verb: 2, noun: -2}).
word_before_word(bow,of, w{verb: 2, noun: -2}).
word_before_word(buffet,comma, w{verb: 3, noun: -3}).
word_before_word(buffet,none, w{verb: 3, noun: -3}).
word_before_word(celtic,comma, w{usual: 2, name: -2}).
word_before_word(celtic,none, w{name: 4, usual: -4}).
word_before_word(close,none, w{verb: 7, noun: -7}).
word_before_word(close,of, w{verb: 6, noun: -6}).
word_before_word(close,to, w{noun: 5, verb: -5}).
word_before_word(combine,in, w{verb: 3, noun: -3}).
word_before_word(compress,together, w{verb: 3, noun: -3}).
word_before_word(conduct,none, w{verb: 2, noun: -2}).
word_before_word(conduct,the, w{noun: 2, verb: -2}).
word_before_word(confines,the, w{noun: 4, verb: -4}).
word_before_word(conflict,with, w{verb: 1, noun: -1}).
word_before_word(conscript,training, w{noun: 2, verb: -2}).
word_before_word(construct,none, w{noun: 3, verb: -3}).
word_before_word(converse,in, w{verb: 4, noun: -4}).
word_before_word(converse,none, w{verb: 2, noun: -2}).
word_before_word(converse,with, w{verb: 2, noun: -2}).
word_before_word(convert,to, w{verb: 3, noun: -3}).
word_before_word(correlate,to, w{verb: 5, noun: -5}).
word_before_word(correlate,with, w{verb: 6, noun: -6}).
word_before_word(decrease,with, w{verb: 5, noun: -5}).
word_before_word(degenerate,comma, w{verb: 7, noun: -7}).
word_before_word(deviate,from, w{verb: 3, noun: -3}).
word_before_word(diffuse,knapweed, w{noun: 3, verb: -3}).
word_before_word(diffuse,through, w{verb: 3, noun: -3}).
word_before_word(dove,and, w{verb: 2, noun: -2}).
word_before_word(estimate,of, w{noun: 2, verb: -2}).
word_before_word(estimate,that, w{verb: 6, noun: -6}).
word_before_word(excuse,me, w{verb: 3, noun: -3}).
word_before_word(incline,comma, w{verb: 5, noun: -5}).
word_before_word(incline,to, w{verb: 4, noun: -4}).
word_before_word(increment,by, w{verb: 3, noun: -3}).
word_before_word(insert,and, w{verb: 4, noun: -4}).
word_before_word(intrigue,comma, w{noun: 4, verb: -4}).
word_before_word(invalid,none, w{adjective: 3, noun: -3}).
word_before_word(invert,quote, w{verb: 1, noun: -1}).
word_before_word(invert,sugar, w{noun: 4, verb: -4}).
word_before_word(invert,sugars, w{verb: 2, noun: -2}).
word_before_word(invite,to, w{noun: 5, verb: -5}).
word_before_word(lead,none, w{rare: 3, usual: -3}).
word_before_word(lead,to, w{usual: 4, rare: -4}).
word_before_word(live,in, w{verb: 7, noun: -7}).
word_before_word(lives,in, w{verb: 5, noun: -5}).
word_before_word(lives,none, w{verb: 4, noun: -4}).
word_before_word(misuse,none, w{noun: 3, verb: -3}).
word_before_word(mobile,comma, w{name: 3, usual: -3}).
word_before_word(mobile,none, w{name: 2, usual: -2}).
word_before_word(nestle,in, w{name: 4, verb: -4}).
word_before_word(pasty,barm, w{noun: 3, adjective: -3}).
word_before_word(predicate,logic, w{noun: 3, verb: -3}).
word_before_word(present,in, w{noun: 5, verb: -5}).
word_before_word(present,with, w{verb: 4, noun: -4}).
word_before_word(progress,and, w{verb: 3, noun: -3}).
word_before_word(progress,in, w{noun: 3, verb: -3}).
word_before_word(progress,none, w{verb: 3, noun: -3}).
word_before_word(read,as, w{present: 2, past: -2}).
word_before_word(read,by, w{present: 2, past: -2}).
word_before_word(read,the, w{present: 3, past: -3}).
word_before_word(recount,in, w{noun: 3, verb: -3}).
word_before_word(recount,none, w{noun: 3, verb: -3}).
word_before_word(recount,of, w{verb: 10, noun: -10}).
word_before_word(refund,requests, w{noun: 4, verb: -4}).
word_before_word(refuse,collection, w{noun: 4, verb: -4}).
word_before_word(refuse,none, w{noun: 2, verb: -2}).
word_before_word(refuse,to, w{verb: 8, noun: -8}).
word_before_word(retard,quote, w{noun: 3, verb: -3}).
word_before_word(rodeo,comma, w{rare: 2, usual: -2}).
word_before_word(sake,none, w{rare: 3, usual: -3}).
word_before_word(tear,gas, w{verb: 3, noun: -3}).
word_before_word(tear,hyphen, w{verb: 4, noun: -4}).
word_before_word(tear,in, w{verb: 2, noun: -2}).
word_before_word(transform,and, w{verb: 3, noun: -3}).
word_before_word(transform,into, w{verb: 3, noun: -3}).
word_before_word(transport,in, w{noun: 2, verb: -2}).
word_before_word(upset,by, w{verb: 2, noun: -2}).
word_before_word(upset,in, w{verb: 7, noun: -7}).
word_before_word(upset,none, w{verb: 3, noun: -3}).
word_before_word(upset,with, w{noun: 4, verb: -4}).
word_before_word(use,none, w{noun: 6, verb: -6}).
word_before_word(wind,down, w{verb: 6, noun: -6}).
word_before_word(wound,on, w{verb: 8, noun: -8}).
word_before_word(wound,to, w{noun: 3, verb: -3}).
word_before_word(wound,up, w{verb: 3, noun: -3}).
word_near(able,diffuse, w{verb: 3, noun: -3}).
word_near(acquire,conglomerate, w{noun: 3, verb: -3}).
word_near(act,invalid, w{adjective: 4, noun: -4}).
word_near(activity,coordinate, w{verb: 3, noun: -3}).
word_near(addition,conscript, w{noun: 2, verb: -2}).
word_near(air,decrease, w{verb: 4, noun: -4}).
word_near(alabama,mobile, w{name: 2, usual: -2}).
word_near(album,live, w{noun: 3, verb: -3}).
word_near(album,refuse, w{verb: 3, noun: -3}).
word_near(alcohol,misuse, w{verb: 3, noun: -3}).
word_near(allow,transform, w{verb: 3, noun: -3}).
word_near(along,invite, w{verb: 3, noun: -3}).
word_near(aloud,read, w{past: 4, present: -4}).
word_near(also,analyses, w{verb: 3, noun: -3}).
word_near(also,bass, w{rare: 2, usual: -2}).
word_near(also,bow, w{verb: 1, noun: -1}).
word_near(also,celtic, w{usual: 3, name: -3}).
word_near(also,deviate, w{noun: 4, verb: -4}).
word_near(also,invert, w{noun: 7, verb: -7}).
word_near(also,lead, w{rare: 2, usual: -2}).
word_near(also,produce, w{noun: 1, verb: -1}).
word_near(also,read, w{present: 3, past: -3}).
word_near(also,recount, w{verb: 9, noun: -9}).
word_near(also,retard, w{verb: 1, noun: -1}).
word_near(also,sow, w{noun: 9, verb: -9}).
word_near(also,use, w{noun: 2, verb: -2}).
word_near(amateur,invite, w{verb: 3, noun: -3}).
word_near(appear,bow, w{verb: 8, noun: -8}).
word_near(apply,transform, w{noun: 3, verb: -3}).
word_near(area,advocate, w{verb: 3, noun: -3}).
word_near(arm,wound, w{verb: 2, noun: -2}).
word_near(arrow,bow, w{noun: 4, verb: -4}).
word_near(as,celtic, w{name: 3, usual: -3}).
word_near(as,invert, w{verb: 5, noun: -5}).
word_near(author,invite, w{verb: 3, noun: -3}).
word_near(author,read, w{past: 1, present: -1}).
word_near(available,insert, w{verb: 3, noun: -3}).
word_near(back,converse, w{verb: 6, noun: -6}).
word_near(band,alternate, w{verb: 3, noun: -3}).
word_near(band,live, w{noun: 4, verb: -4}).
word_near(barium,precipitate, w{verb: 3, noun: -3}).
word_near(barm,pasty, w{noun: 3, adjective: -3}).
word_near(base,analyses, w{verb: 3, noun: -3}).
word_near(bass,bass, w{rare: 4, usual: -4}).
word_near(bear,dove, w{verb: 3, noun: -3}).
word_near(become,invalid, w{noun: 2, adjective: -2}).
word_near(begin,bow, w{noun: 2, verb: -2}).
word_near(bolton,pasty, w{noun: 3, adjective: -3}).
word_near(bone,transplant, w{noun: 4, verb: -4}).
word_near(book,animate, w{verb: 2, noun: -2}).
word_near(book,read, w{past: 1, present: -1}).
word_near(building,nestle, w{name: 2, verb: -2}).
word_near(call,advocate, w{verb: 3, noun: -3}).
word_near(call,animate, w{verb: 2, noun: -2}).
word_near(call,bow, w{verb: 5, noun: -5}).
word_near(call,read, w{present: 2, past: -2}).
word_near(capital,wind, w{verb: 6, noun: -6}).
word_near(card,discard, w{verb: 4, noun: -4}).
word_near(care,advocate, w{verb: 3, noun: -3}).
word_near(cargo,discharge, w{verb: 4, noun: -4}).
word_near(cartoon,animate, w{verb: 2, noun: -2}).
word_near(cast,lead, w{rare: 3, usual: -3}).
word_near(catch,dove, w{verb: 4, noun: -4}).
word_near(challenge,present, w{verb: 4, noun: -4}).
word_near(character,animate, w{verb: 3, noun: -3}).
word_near(christ,read, w{present: 2, past: -2}).
word_near(claim,invalid, w{adjective: 4, noun: -4}).
word_near(collection,refuse, w{noun: 4, verb: -4}).
word_near(color,alternate, w{verb: 3, noun: -3}).
word_near(color,pasty, w{adjective: 3, noun: -3}).
word_near(come,close, w{verb: 3, noun: -3}).
word_near(come,conflict, w{verb: 4, noun: -4}).
word_near(come,intrigue, w{noun: 4, verb: -4}).
word_near(come,sake, w{rare: 3, usual: -3}).
word_near(come,upset, w{verb: 2, noun: -2}).
word_near(common,invert, w{noun: 3, verb: -3}).
word_near(community,transform, w{verb: 4, noun: -4}).
word_near(company,conglomerate, w{noun: 4, verb: -4}).
word_near(company,wound, w{verb: 4, noun: -4}).
word_near(competition,progress, w{verb: 3, noun: -3}).
word_near(complaint,refund, w{noun: 4, verb: -4}).
word_near(concern,retard, w{noun: 3, verb: -3}).
word_near(consistency,pasty, w{adjective: 2, noun: -2}).
word_near(construct,lead, w{rare: 5, usual: -5}).
word_near(council,estimate, w{verb: 4, noun: -4}).
word_near(county,estimate, w{verb: 5, noun: -5}).
word_near(court,recount, w{noun: 3, verb: -3}).
word_near(creamy,pasty, w{noun: 3, adjective: -3}).
word_near(currently,lives, w{verb: 5, noun: -5}).
word_near(day,pasty, w{noun: 7, adjective: -7}).
word_near(deal,increase, w{verb: 2, noun: -2}).
word_near(death,august, w{name: 3}).
word_near(death,invalid, w{noun: 7, adjective: -7}).
word_near(decide,contest, w{verb: 4, noun: -4}).
word_near(decision,subordinate, w{verb: 6, noun: -6}).
word_near(declare,invalid, w{adjective: 5, noun: -5}).
word_near(defence,conduct, w{noun: 2, verb: -2}).
word_near(del,rodeo, w{rare: 6, usual: -6}).
word_near(derive,pasty, w{noun: 2, adjective: -2}).
word_near(die,august, w{name: 3, usual: -2}).
word_near(die,invalid, w{noun: 3, adjective: -3}).
word_near(disposal,refuse, w{noun: 3, verb: -3}).
word_near(do,analyses, w{verb: 4, noun: -4}).
word_near(do,bow, w{noun: 2, verb: -2}).
word_near(do,transform, w{verb: 3, noun: -3}).
word_near(draw,discard, w{verb: 5, noun: -5}).
word_near(drug,abuse, w{noun: 4, verb: -4}).
word_near(drug,misuse, w{verb: 3, noun: -3}).
word_near(e,precipitate, w{verb: 2, noun: -2}).
word_near(easy,read, w{past: 3, present: -3}).
word_near(eight,expose, w{verb: 3, noun: -3}).
word_near(eighty,august, w{name: 1, usual: -1}).
word_near(eighty,recount, w{verb: 2, noun: -2}).
word_near(election,invalid, w{adjective: 4, noun: -4}).
word_near(emission,diffuse, w{verb: 3, noun: -3}).
word_near(employment,increase, w{verb: 3, noun: -3}).
word_near(entire,alternate, w{noun: 3, verb: -3}).
word_near(especially,wound, w{noun: 2, verb: -2}).
word_near(evolutionary,analyses, w{noun: 2, verb: -2}).
word_near(example,expose, w{verb: 3, noun: -3}).
word_near(extension,predicate, w{noun: 3, verb: -3}).
word_near(eye,tear, w{verb: 2, noun: -2}).
word_near(family,confines, w{noun: 6, verb: -6}).
word_near(family,minute, w{adjective: 3, noun: -3}).
word_near(farm,produce, w{noun: 4, verb: -4}).
word_near(feat,duplicate, w{verb: 5, noun: -5}).
word_near(few,use, w{verb: 2, noun: -2}).
word_near(fifty,august, w{name: 3, usual: -3}).
word_near(final,celtic, w{name: 3, usual: -3}).
word_near(financial,analyses, w{verb: 2, noun: -2}).
word_near(first,compress, w{verb: 5, noun: -5}).
word_near(first,diffuse, w{verb: 2, noun: -2}).
word_near(first,invalid, w{noun: 3, adjective: -3}).
word_near(first,mobile, w{name: 4, usual: -4}).
word_near(first,read, w{past: 2, present: -2}).
word_near(first,upset, w{verb: 7, noun: -7}).
word_near(fish,bass, w{rare: 3, usual: -3}).
word_near(five,august, w{name: 3, usual: -3}).
word_near(five,close, w{verb: 4, noun: -4}).
word_near(five,recount, w{noun: 2, verb: -2}).
word_near(flexible,wound, w{verb: 5, noun: -5}).
word_near(force,animate, w{verb: 2, noun: -2}).
word_near(force,rebel, w{noun: 3, verb: -3}).
word_near(foreign,import, w{verb: 3, noun: -3}).
word_near(form,aggregate, w{verb: 6, noun: -6}).
word_near(form,combine, w{verb: 3, noun: -3}).
word_near(form,conjugate, w{verb: 4, noun: -4}).
word_near(form,degenerate, w{verb: 3, noun: -3}).
word_near(form,permit, w{verb: 2, noun: -2}).
word_near(forty,alternate, w{verb: 3, noun: -3}).
word_near(forty,buffet, w{verb: 3, noun: -3}).
word_near(forty,dove, w{verb: 3, noun: -3}).
word_near(forty,read, w{present: 6, past: -6}).
word_near(forward,bow, w{verb: 3, noun: -3}).
word_near(founder,nestle, w{verb: 1, name: -1}).
word_near(four,analyses, w{verb: 4, noun: -4}).
word_near(four,august, w{name: 3, usual: -3}).
word_near(four,blessed, w{verb: 3, adjective: -3}).
word_near(four,dove, w{verb: 2, noun: -2}).
word_near(four,lives, w{verb: 2, noun: -2}).
word_near(four,progress, w{verb: 8, noun: -8}).
word_near(four,read, w{past: 4, present: -4}).
word_near(four,transport, w{noun: 2, verb: -2}).
word_near(fourier,transform, w{noun: 3, verb: -3}).
word_near(fourteen,conflict, w{verb: 3, noun: -3}).
word_near(function,approximate, w{verb: 5, noun: -5}).
word_near(function,insert, w{verb: 4, noun: -4}).
word_near(g,precipitate, w{verb: 2, noun: -2}).
word_near(game,discard, w{verb: 2, noun: -2}).
word_near(gas,tear, w{verb: 3, noun: -3}).
word_near(gastropod,minute, w{adjective: 3, noun: -3}).
word_near(general,nestle, w{verb: 1, name: -1}).
word_near(german,bow, w{verb: 3, noun: -3}).
word_near(give,precipitate, w{verb: 2, noun: -2}).
word_near(go,incline, w{verb: 3, noun: -3}).
word_near(go,insult, w{verb: 3, noun: -3}).
word_near(good,celtic, w{name: 5, usual: -5}).
word_near(great,bow, w{noun: 2, verb: -2}).
word_near(great,increase, w{verb: 2, noun: -2}).
word_near(group,animate, w{noun: 3, verb: -3}).
word_near(group,conglomerate, w{noun: 3, verb: -3}).
word_near(group,progress, w{verb: 3, noun: -3}).
word_near(guest,invite, w{verb: 3, noun: -3}).
word_near(gun,bow, w{verb: 3, noun: -3}).
word_near(gunshot,wound, w{noun: 5, verb: -5}).
word_near(guy,intrigue, w{noun: 4, verb: -4}).
word_near(h,buffet, w{verb: 3, noun: -3}).
word_near(h,winds, w{noun: 3, verb: -3}).
word_near(hair,bow, w{verb: 2, noun: -2}).
word_near(hand,lead, w{rare: 3, usual: -3}).
word_near(have,articulate, w{verb: 3, noun: -3}).
word_near(have,bow, w{verb: 3, noun: -3}).
word_near(have,celtic, w{name: 2, usual: -2}).
word_near(have,deliberate, w{noun: 5, verb: -5}).
word_near(have,excuse, w{noun: 6, verb: -6}).
word_near(have,insult, w{verb: 2, noun: -2}).
word_near(have,pasty, w{adjective: 7, noun: -7}).
word_near(have,tear, w{verb: 3, noun: -3}).
word_near(have,transform, w{verb: 2, noun: -2}).
word_near(have,wound, w{verb: 3, noun: -3}).
word_near(health,advocate, w{verb: 3, noun: -3}).
word_near(help,articulate, w{verb: 4, noun: -4}).
word_near(high,diffuse, w{verb: 3, noun: -3}).
word_near(high,sake, w{rare: 3, usual: -3}).
word_near(hold,converse, w{verb: 3, noun: -3}).
word_near(hold,rebel, w{noun: 3, verb: -3}).
word_near(home,confines, w{noun: 6, verb: -6}).
word_near(horse,incline, w{verb: 5, noun: -5}).
word_near(house,confines, w{noun: 6, verb: -6}).
word_near(however,conflict, w{verb: 2, noun: -2}).
word_near(hundred,august, w{name: 1}).
word_near(hundred,buffet, w{verb: 1, noun: -1}).
word_near(hundred,celtic, w{usual: 2, name: -2}).
word_near(hundred,close, w{verb: 3, noun: -3}).
word_near(hundred,dove, w{verb: 2, noun: -2}).
word_near(hundred,estimate, w{verb: 4, noun: -4}).
word_near(hundred,incline, w{noun: 3, verb: -3}).
word_near(hundred,mobile, w{name: 2, usual: -2}).
word_near(hundred,rebel, w{noun: 3, verb: -3}).
word_near(hundred,reject, w{verb: 3, noun: -3}).
word_near(hundred,retard, w{verb: 3, noun: -3}).
word_near(hundred,winds, w{noun: 3, verb: -3}).
word_near(hybrid,bass, w{rare: 4, usual: -4}).
word_near(inanimate,animate, w{noun: 4, verb: -4}).
word_near(incense,incense, w{noun: 3, verb: -3}).
word_near(include,diagnoses, w{noun: 3, verb: -3}).
word_near(include,refuse, w{noun: 4, verb: -4}).
word_near(include,transplant, w{noun: 5, verb: -5}).
word_near(individual,transform, w{verb: 3, noun: -3}).
word_near(insoluble,precipitate, w{verb: 2, noun: -2}).
word_near(invite,excuse, w{noun: 6, verb: -6}).
word_near(ion,precipitate, w{verb: 3, noun: -3}).
word_near(iron,bow, w{noun: 3, verb: -3}).
word_near(iv,coordinate, w{verb: 5, noun: -5}).
word_near(join,rodeo, w{rare: 5, usual: -5}).
word_near(july,august, w{usual: 3, name: -3}).
word_near(june,august, w{usual: 3, name: -2}).
word_near(keyboard,insert, w{verb: 4, noun: -4}).
word_near(km,winds, w{noun: 3, verb: -3}).
word_near(knapweed,diffuse, w{noun: 3, verb: -3}).
word_near(know,invert, w{verb: 4, noun: -4}).
word_near(language,analyses, w{noun: 3, verb: -3}).
word_near(large,estimate, w{noun: 4, verb: -4}).
word_near(later,celtic, w{name: 3, usual: -3}).
word_near(law,invalid, w{adjective: 3, noun: -3}).
word_near(lead,approximate, w{verb: 3, noun: -3}).
word_near(lead,wound, w{noun: 2, verb: -2}).
word_near(leaf,alternate, w{verb: 4, noun: -4}).
word_near(league,celtic, w{name: 2, usual: -2}).
word_near(leave,mate, w{rare: 5, usual: -5}).
word_near(leave,tear, w{verb: 2, noun: -2}).
word_near(less,progress, w{verb: 2, noun: -2}).
word_near(letter,document, w{verb: 4, noun: -4}).
word_near(level,invert, w{noun: 3, verb: -3}).
word_near(li,consort, w{noun: 2, verb: -2}).
word_near(life,close, w{verb: 3, noun: -3}).
word_near(life,document, w{verb: 3, noun: -3}).
word_near(life,lives, w{verb: 2, noun: -2}).
word_near(life,recount, w{verb: 2, noun: -2}).
word_near(light,duplicate, w{verb: 4, noun: -4}).
word_near(like,pasty, w{adjective: 3, noun: -3}).
word_near(list,deliberate, w{verb: 4, noun: -4}).
word_near(local,animate, w{noun: 8, verb: -8}).
word_near(logic,predicate, w{noun: 3, verb: -3}).
word_near(long,incline, w{verb: 4, noun: -4}).
word_near(m,lives, w{verb: 4, noun: -4}).
word_near(magazine,read, w{present: 4, past: -4}).
word_near(make,bow, w{verb: 5, noun: -5}).
word_near(make,incense, w{noun: 3, verb: -3}).
word_near(make,invalid, w{adjective: 4, noun: -4}).
word_near(man,articulate, w{verb: 2, noun: -2}).
word_near(man,incline, w{verb: 4, noun: -4}).
word_near(manage,upset, w{verb: 4, noun: -4}).
word_near(many,attribute, w{verb: 6, noun: -6}).
word_near(many,diagnoses, w{noun: 3, verb: -3}).
word_near(marine,minute, w{adjective: 3, noun: -3}).
word_near(marriage,invalid, w{adjective: 3, noun: -3}).
word_near(master,sake, w{rare: 4, usual: -4}).
word_near(max,invite, w{verb: 3, noun: -3}).
word_near(may,august, w{adjective: 5, usual: -1, name: -3}).
word_near(member,live, w{verb: 5, noun: -5}).
word_near(meniscus,tear, w{verb: 4, noun: -4}).
word_near(metal,precipitate, w{verb: 5, noun: -5}).
word_near(military,conscript, w{noun: 3, verb: -3}).
word_near(mine,lead, w{rare: 2, usual: -2}).
word_near(model,transform, w{verb: 3, noun: -3}).
word_near(mortality,increase, w{verb: 5, noun: -5}).
word_near(much,abuse, w{noun: 3, verb: -3}).
word_near(much,appropriate, w{verb: 4, noun: -4}).
word_near(much,content, w{noun: 2, adjective: -2}).
word_near(much,duplicate, w{verb: 3, noun: -3}).
word_near(much,insert, w{verb: 3, noun: -3}).
word_near(much,invert, w{verb: 3, noun: -3}).
word_near(much,pasty, w{adjective: 3, noun: -3}).
word_near(much,progress, w{verb: 7, noun: -7}).
word_near(much,read, w{past: 3, present: -3}).
word_near(much,tear, w{verb: 4, noun: -4}).
word_near(music,celtic, w{usual: 5, name: -5}).
word_near(music,conscript, w{noun: 2, verb: -2}).
word_near(musician,conscript, w{noun: 2, verb: -2}).
word_near(name,blessed, w{adjective: 4, verb: -4}).
word_near(name,refuse, w{noun: 3, verb: -3}).
word_near(name,sow, w{noun: 3, verb: -3}).
word_near(natural,increase, w{verb: 5, noun: -5}).
word_near(new,bow, w{verb: 3, noun: -3}).
word_near(nine,august, w{usual: 5, name: -4}).
word_near(nine,buffet, w{verb: 1, noun: -1}).
word_near(nine,dove, w{verb: 2, noun: -2}).
word_near(nine,export, w{noun: 4, verb: -4}).
word_near(nine,invalid, w{noun: 3, adjective: -3}).
word_near(nine,mobile, w{name: 1, usual: -1}).
word_near(nine,read, w{present: 7, past: -7}).
word_near(nine,rebel, w{noun: 3, verb: -3}).
word_near(nine,reject, w{verb: 3, noun: -3}).
word_near(nine,retard, w{verb: 3, noun: -3}).
word_near(ninety,bass, w{rare: 3, usual: -3}).
word_near(nomination,contest, w{verb: 4, noun: -4}).
word_near(noun,animate, w{noun: 8, verb: -8}).
word_near(now,invert, w{verb: 6, noun: -6}).
word_near(number,animate, w{noun: 4, verb: -4}).
word_near(object,animate, w{noun: 3, verb: -3}).
word_near(october,august, w{usual: 4}).
word_near(often,conflict, w{verb: 4, noun: -4}).
word_near(one,attribute, w{verb: 1, noun: -1}).
word_near(one,buffet, w{verb: 2, noun: -2}).
word_near(one,celtic, w{name: 1, usual: -1}).
word_near(one,close, w{verb: 5, noun: -5}).
word_near(one,deviate, w{verb: 3, noun: -3}).
word_near(one,dove, w{verb: 2, noun: -2}).
word_near(one,expose, w{verb: 3, noun: -3}).
word_near(one,increment, w{verb: 3, noun: -3}).
word_near(one,live, w{noun: 2, verb: -2}).
word_near(one,progress, w{noun: 4, verb: -4}).
word_near(one,read, w{past: 3, present: -3}).
word_near(one,recount, w{verb: 4, noun: -4}).
word_near(one,reject, w{verb: 3, noun: -3}).
word_near(one,rerelease, w{noun: 4, verb: -4}).
word_near(one,retard, w{verb: 3, noun: -3}).
word_near(one,sake, w{rare: 4, usual: -4}).
word_near(one,sow, w{verb: 2, noun: -2}).
word_near(one,tear, w{verb: 5, noun: -5}).
word_near(one,upset, w{verb: 3, noun: -3}).
word_near(only,animate, w{verb: 1, noun: -1}).
word_near(only,increment, w{noun: 6, verb: -6}).
word_near(only,insert, w{verb: 3, noun: -3}).
word_near(only,invite, w{noun: 3, verb: -3}).
word_near(only,read, w{present: 4, past: -4}).
word_near(open,mobile, w{usual: 3, name: -3}).
word_near(operation,increment, w{noun: 6, verb: -6}).
word_near(organ,transplant, w{noun: 5, verb: -5}).
word_near(organisation,analyses, w{verb: 4, noun: -4}).
word_near(other,conjugate, w{verb: 2, noun: -2}).
word_near(other,implant, w{verb: 4, noun: -4}).
word_near(other,insert, w{verb: 5, noun: -5}).
word_near(other,misuse, w{verb: 3, noun: -3}).
word_near(over,incense, w{noun: 3, verb: -3}).
word_near(over,winds, w{noun: 3, verb: -3}).
word_near(own,lives, w{verb: 3, noun: -3}).
word_near(part,bow, w{verb: 1, noun: -1}).
word_near(part,celtic, w{name: 2, usual: -2}).
word_near(part,confines, w{noun: 7, verb: -7}).
word_near(particle,diffuse, w{verb: 4, noun: -4}).
word_near(party,reject, w{verb: 3, noun: -3}).
word_near(perform,bow, w{verb: 8, noun: -8}).
word_near(pewter,lead, w{rare: 3, usual: -3}).
word_near(phylogenetic,analyses, w{noun: 2, verb: -2}).
word_near(pilot,read, w{past: 3, present: -3}).
word_near(plant,sow, w{verb: 4, noun: -4}).
word_near(play,august, w{name: 3, usual: -3}).
word_near(plow,sow, w{verb: 4, noun: -4}).
word_near(police,tear, w{verb: 3, noun: -3}).
word_near(population,estimate, w{verb: 1, noun: -1}).
word_near(practice,discount, w{verb: 6, noun: -6}).
word_near(pressure,decrease, w{verb: 4, noun: -4}).
word_near(process,articulate, w{verb: 4, noun: -4}).
word_near(protein,aggregate, w{verb: 8, noun: -8}).
word_near(provide,animate, w{verb: 2, noun: -2}).
word_near(put,use, w{noun: 6, verb: -6}).
word_near(rather,articulate, w{verb: 5, noun: -5}).
word_near(rather,transform, w{verb: 4, noun: -4}).
word_near(reap,sow, w{verb: 4, noun: -4}).
word_near(receive,discharge, w{verb: 3, noun: -3}).
word_near(recent,analyses, w{verb: 3, noun: -3}).
word_near(record,invalid, w{adjective: 4, noun: -4}).
word_near(record,refuse, w{verb: 3, noun: -3}).
word_near(record,winds, w{noun: 2, verb: -2}).
word_near(reduce,bow, w{verb: 7, noun: -7}).
word_near(refer,predicate, w{noun: 3, verb: -3}).
word_near(release,refuse, w{verb: 3, noun: -3}).
word_near(replacement,discard, w{verb: 2, noun: -2}).
word_near(request,recount, w{noun: 3, verb: -3}).
word_near(request,refund, w{noun: 5, verb: -5}).
word_near(research,analyses, w{verb: 4, noun: -4}).
word_near(research,conduct, w{verb: 3, noun: -3}).
word_near(reveal,tear, w{verb: 2, noun: -2}).
word_near(right,advocate, w{noun: 3, verb: -3}).
word_near(room,pasty, w{adjective: 6, noun: -6}).
word_near(round,upset, w{verb: 6, noun: -6}).
word_near(run,close, w{verb: 3, noun: -3}).
word_near(salt,precipitate, w{verb: 2, noun: -2}).
word_near(schizophrenia,diagnoses, w{verb: 2, noun: -2}).
word_near(school,conscript, w{noun: 3, verb: -3}).
word_near(school,produce, w{noun: 3, verb: -3}).
word_near(sea,minute, w{adjective: 2, noun: -2}).
word_near(season,invite, w{noun: 6, verb: -6}).
word_near(see,sow, w{verb: 2, noun: -2}).
word_near(see,transform, w{noun: 3, verb: -3}).
word_near(september,august, w{usual: 2}).
word_near(service,read, w{present: 6, past: -6}).
word_near(service,refund, w{noun: 4, verb: -4}).
word_near(set,increment, w{noun: 6, verb: -6}).
word_near(set,record, w{verb: 6, noun: -6}).
word_near(seven,alternate, w{verb: 3, noun: -3}).
word_near(seven,august, w{usual: 2}).
word_near(seventeen,dove, w{verb: 4, noun: -4}).
word_near(seventy,read, w{present: 2, past: -2}).
word_near(several,document, w{verb: 4, noun: -4}).
word_near(short,minute, w{adjective: 2, noun: -2}).
word_near(show,close, w{verb: 1, noun: -1}).
word_near(show,recount, w{verb: 2, noun: -2}).
word_near(side,nestle, w{name: 4, verb: -4}).
word_near(sign,celtic, w{name: 4, usual: -4}).
word_near(sign,read, w{present: 2, past: -2}).
word_near(similar,bow, w{verb: 5, noun: -5}).
word_near(similar,close, w{noun: 2, verb: -2}).
word_near(similar,pasty, w{adjective: 1, noun: -1}).
word_near(six,bow, w{verb: 5, noun: -5}).
word_near(six,close, w{verb: 3, noun: -3}).
word_near(six,coordinate, w{noun: 4, verb: -4}).
word_near(six,recount, w{verb: 3, noun: -3}).
word_near(sixty,invalid, w{noun: 3, adjective: -3}).
word_near(sixty,present, w{verb: 4, noun: -4}).
word_near(skin,pasty, w{adjective: 3, noun: -3}).
word_near(small,permit, w{verb: 3, noun: -3}).
word_near(smallmouth,bass, w{rare: 5, usual: -5}).
word_near(snail,minute, w{adjective: 3, noun: -3}).
word_near(so,insult, w{verb: 4, noun: -4}).
word_near(so,transform, w{verb: 3, noun: -3}).
word_near(solution,precipitate, w{verb: 2, noun: -2}).
word_near(sometimes,sow, w{noun: 3, verb: -3}).
word_near(song,confines, w{noun: 7, verb: -7}).
word_near(source,estimate, w{noun: 5, verb: -5}).
word_near(standard,deviate, w{noun: 2, verb: -2}).
word_near(state,conduct, w{noun: 3, verb: -3}).
word_near(state,read, w{past: 3, present: -3}).
word_near(state,recount, w{noun: 3, verb: -3}).
word_near(stay,confines, w{noun: 6, verb: -6}).
word_near(stick,bow, w{noun: 2, verb: -2}).
word_near(stock,bass, w{rare: 4, usual: -4}).
word_near(straight,bow, w{noun: 2, verb: -2}).
word_near(string,bow, w{noun: 4, verb: -4}).
word_near(studio,animate, w{verb: 2, noun: -2}).
word_near(subject,frequent, w{noun: 3, verb: -3}).
word_near(such,advocate, w{verb: 6, noun: -6}).
word_near(such,approximate, w{verb: 2, noun: -2}).
word_near(such,misuse, w{verb: 3, noun: -3}).
word_near(sucrose,invert, w{verb: 6, noun: -6}).
word_near(sugar,invert, w{noun: 4, verb: -4}).
word_near(suggest,analyses, w{noun: 2, verb: -2}).
word_near(supreme,recount, w{noun: 3, verb: -3}).
word_near(syrup,invert, w{noun: 5, verb: -5}).
word_near(system,present, w{verb: 4, noun: -4}).
word_near(system,use, w{verb: 3, noun: -3}).
word_near(take,bow, w{verb: 6, noun: -6}).
word_near(taper,incline, w{verb: 4, noun: -4}).
word_near(team,progress, w{verb: 2, noun: -2}).
word_near(technology,retard, w{verb: 3, noun: -3}).
word_near(temperature,pasty, w{adjective: 6, noun: -6}).
word_near(ten,abuse, w{noun: 3, verb: -3}).
word_near(ten,celtic, w{name: 7, usual: -7}).
word_near(then,tear, w{verb: 2, noun: -2}).
word_near(thirteen,estimate, w{verb: 4, noun: -4}).
word_near(thirty,august, w{usual: 2, name: -2}).
word_near(thousand,advocate, w{noun: 6, verb: -6}).
word_near(thousand,august, w{name: 2}).
word_near(thousand,bow, w{noun: 4, verb: -4}).
word_near(thousand,celtic, w{name: 5, usual: -5}).
word_near(thousand,conflict, w{verb: 3, noun: -3}).
word_near(thousand,conglomerate, w{noun: 3, verb: -3}).
word_near(thousand,dove, w{verb: 2, noun: -2}).
word_near(thousand,estimate, w{noun: 2, verb: -2}).
word_near(thousand,export, w{verb: 5, noun: -5}).
word_near(thousand,jesus, w{rare: 6, usual: -6}).
word_near(thousand,live, w{noun: 5, verb: -5}).
word_near(thousand,mobile, w{usual: 1, name: -1}).
word_near(thousand,progress, w{noun: 5, verb: -5}).
word_near(thousand,read, w{past: 2, present: -2}).
word_near(thousand,recount, w{noun: 3, verb: -3}).
word_near(thousand,refuse, w{verb: 2, noun: -2}).
word_near(thousand,reject, w{verb: 3, noun: -3}).
word_near(thousand,retard, w{verb: 3, noun: -3}).
word_near(thousand,tear, w{verb: 6, noun: -6}).
word_near(three,bow, w{verb: 4, noun: -4}).
word_near(three,buffet, w{verb: 2, noun: -2}).
word_near(three,deviate, w{verb: 3, noun: -3}).
word_near(three,estimate, w{verb: 5, noun: -5}).
word_near(three,expose, w{verb: 3, noun: -3}).
word_near(thruster,bow, w{verb: 4, noun: -4}).
word_near(thus,blessed, w{adjective: 3, verb: -3}).
word_near(tie,bow, w{noun: 4, verb: -4}).
word_near(time,blessed, w{adjective: 3, verb: -3}).
word_near(time,live, w{verb: 5, noun: -5}).
word_near(time,read, w{present: 3, past: -3}).
word_near(tissue,wound, w{noun: 3, verb: -3}).
word_near(together,compress, w{verb: 3, noun: -3}).
word_near(too,upset, w{noun: 2, verb: -2}).
word_near(town,frequent, w{noun: 3, verb: -3}).
word_near(trade,produce, w{noun: 2, verb: -2}).
word_near(train,conscript, w{noun: 4, verb: -4}).
word_near(training,conscript, w{noun: 2, verb: -2}).
word_near(travel,pasty, w{adjective: 3, noun: -3}).
word_near(trick,discard, w{verb: 4, noun: -4}).
word_near(try,refuse, w{verb: 3, noun: -3}).
word_near(twelve,bow, w{verb: 3, noun: -3}).
word_near(twenty,expose, w{verb: 3, noun: -3}).
word_near(twenty,mobile, w{usual: 3, name: -3}).
word_near(two,advocate, w{noun: 3, verb: -3}).
word_near(two,animate, w{verb: 2, noun: -2}).
word_near(two,articulate, w{verb: 3, noun: -3}).
word_near(two,august, w{usual: 3, name: -3}).
word_near(two,bow, w{verb: 7, noun: -7}).
word_near(two,celtic, w{name: 7, usual: -7}).
word_near(two,close, w{verb: 2, noun: -2}).
word_near(two,conflict, w{verb: 3, noun: -3}).
word_near(two,converse, w{verb: 2, noun: -2}).
word_near(two,deviate, w{verb: 3, noun: -3}).
word_near(two,discharge, w{verb: 3, noun: -3}).
word_near(two,estimate, w{noun: 6, verb: -6}).
word_near(two,export, w{verb: 5, noun: -5}).
word_near(two,invert, w{verb: 3, noun: -3}).
word_near(two,jesus, w{rare: 7, usual: -7}).
word_near(two,live, w{verb: 3, noun: -3}).
word_near(two,lives, w{verb: 3, noun: -3}).
word_near(two,mobile, w{name: 1, usual: -1}).
word_near(two,progress, w{verb: 1, noun: -1}).
word_near(two,record, w{verb: 3, noun: -3}).
word_near(two,recount, w{noun: 1, verb: -1}).
word_near(two,refuse, w{verb: 2, noun: -2}).
word_near(two,rodeo, w{rare: 2, usual: -2}).
word_near(two,upset, w{verb: 6, noun: -6}).
word_near(two,winds, w{noun: 3, verb: -3}).
word_near(type,compound, w{verb: 3, noun: -3}).
word_near(type,sake, w{rare: 3, usual: -3}).
word_near(united,permit, w{verb: 3, noun: -3}).
word_near(university,graduate, w{noun: 3, verb: -3}).
word_near(use,articulate, w{verb: 3, noun: -3}).
word_near(use,coordinate, w{noun: 4, verb: -4}).
word_near(use,diagnoses, w{noun: 3, verb: -3}).
word_near(use,diffuse, w{verb: 3, noun: -3}).
word_near(use,document, w{verb: 3, noun: -3}).
word_near(use,import, w{verb: 3, noun: -3}).
word_near(use,invert, w{noun: 2, verb: -2}).
word_near(use,lead, w{rare: 8, usual: -8}).
word_near(use,retard, w{noun: 4, verb: -4}).
word_near(use,sake, w{rare: 3, usual: -3}).
word_near(value,transform, w{verb: 2, noun: -2}).
word_near(various,sow, w{verb: 8, noun: -8}).
word_near(von,august, w{name: 4, usual: -3}).
word_near(waste,refuse, w{noun: 3, verb: -3}).
word_near(watch,tear, w{verb: 2, noun: -2}).
word_near(wave,permit, w{verb: 2, noun: -2}).
word_near(way,exploit, w{verb: 8, noun: -8}).
word_near(way,incline, w{verb: 5, noun: -5}).
word_near(wear,bow, w{noun: 3, verb: -3}).
word_near(weight,transport, w{noun: 2, verb: -2}).
word_near(well,bass, w{rare: 3, usual: -3}).
word_near(well,read, w{past: 6, present: -6}).
word_near(white,pasty, w{adjective: 2, noun: -2}).
word_near(win,celtic, w{name: 3, usual: -3}).
word_near(win,pasty, w{noun: 4, adjective: -4}).
word_near(win,recount, w{noun: 2, verb: -2}).
word_near(wipe,tear, w{verb: 2, noun: -2}).
word_near(witness,record, w{verb: 3, noun: -3}).
word_near(woman,articulate, w{verb: 3, noun: -3}).
word_near(woodworking,bow, w{noun: 2, verb: -2}).
word_near(work,progress, w{noun: 4, verb: -4}).
word_near(wow,bow, w{verb: 6, noun: -6}).
word_near(write,document, w{verb: 3, noun: -3}).
word_near(write,read, w{present: 3, past: -3}).
word_near(year,celtic, w{usual: 2, name: -2}).
word_near(year,incense, w{noun: 3, verb: -3}).
word_near(year,invalid, w{noun: 3, adjective: -3}).
word_near(young,misuse, w{verb: 3, noun: -3}).
word_with_case(abuse,lower, w{noun: 3, verb: -3}).
word_with_case(abuses,lower, w{noun: 3, verb: -3}).
word_with_case(affiliate,lower, w{noun: 5, verb: -5}).
word_with_case(aged,lower, w{verb: 6, adjective: -6}).
word_with_case(aggregate,lower, w{verb: 3, noun: -3}).
word_with_case(alternate,lower, w{verb: 3, noun: -3}).
word_with_case(analyses,lower, w{verb: 3, noun: -3}).
word_with_case(animate,capital, w{verb: 4, noun: -4}).
word_with_case(animate,lower, w{verb: 2, noun: -2}).
word_with_case(approximate,lower, w{verb: 5, noun: -5}).
word_with_case(articulate,lower, w{verb: 5, noun: -5}).
word_with_case(associate,lower, w{noun: 3, verb: -3}).
word_with_case(attribute,lower, w{verb: 2, noun: -2}).
word_with_case(august,capital, w{usual: 9, name: -3, adjective: -4}).
word_with_case(axes,lower, w{usual: 5, rare: -5}).
word_with_case(bass,lower, w{rare: 2, usual: -2}).
word_with_case(blessed,capital, w{adjective: 6, verb: -6}).
word_with_case(blessed,lower, w{verb: 7, adjective: -7}).
word_with_case(bologna,capital, w{name: 5, rare: -5}).
word_with_case(bow,capital, w{noun: 2, verb: -2}).
word_with_case(bow,lower, w{verb: 10, noun: -10}).
word_with_case(buffet,capital, w{verb: 7, noun: -7}).
word_with_case(celtic,capital, w{usual: 4, name: -4}).
word_with_case(close,lower, w{noun: 2, verb: -2}).
word_with_case(combine,lower, w{verb: 10, noun: -10}).
word_with_case(compound,lower, w{noun: 2, verb: -2}).
word_with_case(compress,capital, w{verb: 2, noun: -2}).
word_with_case(compress,lower, w{verb: 7, noun: -7}).
word_with_case(confines,lower, w{noun: 4, verb: -4}).
word_with_case(conglomerate,lower, w{noun: 7, verb: -7}).
word_with_case(conscript,lower, w{noun: 3, verb: -3}).
word_with_case(consort,capital, w{noun: 4, verb: -4}).
word_with_case(construct,lower, w{verb: 5, noun: -5}).
word_with_case(content,lower, w{noun: 4, adjective: -4}).
word_with_case(contest,lower, w{verb: 3, noun: -3}).
word_with_case(contrast,lower, w{noun: 2, verb: -2}).
word_with_case(converse,lower, w{verb: 9, noun: -9}).
word_with_case(convert,lower, w{verb: 3, noun: -3}).
word_with_case(coordinate,lower, w{verb: 7, noun: -7}).
word_with_case(correlate,lower, w{verb: 11, noun: -11}).
word_with_case(decrease,lower, w{verb: 5, noun: -5}).
word_with_case(defect,lower, w{noun: 2, verb: -2}).
word_with_case(delegate,lower, w{noun: 4, verb: -4}).
word_with_case(deliberate,lower, w{noun: 2, verb: -2}).
word_with_case(desert,lower, w{noun: 9, verb: -9}).
word_with_case(deviate,lower, w{verb: 5, noun: -5}).
word_with_case(diagnoses,lower, w{noun: 1, verb: -1}).
word_with_case(discard,lower, w{verb: 3, noun: -3}).
word_with_case(discharge,lower, w{noun: 1, verb: -1}).
word_with_case(discount,lower, w{noun: 1, verb: -1}).
word_with_case(document,lower, w{verb: 3, noun: -3}).
word_with_case(duplicate,lower, w{verb: 3, noun: -3}).
word_with_case(excuse,lower, w{noun: 4, verb: -4}).
word_with_case(expatriate,lower, w{noun: 4, verb: -4}).
word_with_case(exploit,lower, w{verb: 2, noun: -2}).
word_with_case(export,lower, w{noun: 3, verb: -3}).
word_with_case(expose,lower, w{verb: 4, noun: -4}).
word_with_case(frequent,lower, w{noun: 2, verb: -2}).
word_with_case(implant,lower, w{noun: 2, verb: -2}).
word_with_case(incense,lower, w{noun: 8, verb: -8}).
word_with_case(incline,capital, w{noun: 4, verb: -4}).
word_with_case(incline,lower, w{verb: 3, noun: -3}).
word_with_case(increase,lower, w{verb: 4, noun: -4}).
word_with_case(initiate,lower, w{verb: 5, noun: -5}).
word_with_case(insert,capital, w{verb: 8, noun: -8}).
word_with_case(interchange,lower, w{noun: 3, verb: -3}).
word_with_case(intrigue,lower, w{noun: 2, verb: -2}).
word_with_case(invalid,lower, w{adjective: 6, noun: -6}).
word_with_case(invert,capital, w{verb: 3, noun: -3}).
word_with_case(invert,lower, w{verb: 2, noun: -2}).
word_with_case(invite,lower, w{noun: 3, verb: -3}).
word_with_case(isolate,lower, w{verb: 7, noun: -7}).
word_with_case(jesus,capital, w{usual: 3, rare: -3}).
word_with_case(lead,capital, w{rare: 3, usual: -3}).
word_with_case(live,lower, w{verb: 3, noun: -3}).
word_with_case(lives,lower, w{verb: 2, noun: -2}).
word_with_case(mate,lower, w{usual: 2, rare: -2}).
word_with_case(misuse,lower, w{noun: 1, verb: -1}).
word_with_case(mobile,capital, w{usual: 4, name: -4}).
word_with_case(moped,lower, w{noun: 8, verb: -8}).
word_with_case(nestle,lower, w{verb: 3, name: -3}).
word_with_case(object,lower, w{noun: 3, verb: -3}).
word_with_case(ornament,lower, w{noun: 3, verb: -3}).
word_with_case(overthrow,lower, w{verb: 4, noun: -4}).
word_with_case(pasty,lower, w{adjective: 2, noun: -2}).
word_with_case(perfume,lower, w{noun: 3, verb: -3}).
word_with_case(permit,lower, w{verb: 4, noun: -4}).
word_with_case(pigment,lower, w{noun: 4, verb: -4}).
word_with_case(polish,capital, w{name: 10, usual: -10}).
word_with_case(precipitate,lower, w{verb: 6, noun: -6}).
word_with_case(predicate,lower, w{noun: 4, verb: -4}).
word_with_case(present,lower, w{noun: 1, verb: -1}).
word_with_case(produce,lower, w{verb: 1, noun: -1}).
word_with_case(progress,lower, w{verb: 5, noun: -5}).
word_with_case(protest,lower, w{noun: 5, verb: -5}).
word_with_case(read,lower, w{past: 2, present: -2}).
word_with_case(reading,capital, w{name: 8, usual: -8}).
word_with_case(rebel,lower, w{noun: 2, verb: -2}).
word_with_case(recount,lower, w{verb: 6, noun: -6}).
word_with_case(refund,lower, w{noun: 3, verb: -3}).
word_with_case(refuse,capital, w{verb: 4, noun: -4}).
word_with_case(refuse,lower, w{noun: 3, verb: -3}).
word_with_case(reject,lower, w{verb: 5, noun: -5}).
word_with_case(resume,lower, w{verb: 8, noun: -8}).
word_with_case(retard,lower, w{verb: 3, noun: -3}).
word_with_case(sake,lower, w{rare: 1, usual: -1}).
word_with_case(sow,lower, w{verb: 4, noun: -4}).
word_with_case(subordinate,first, w{verb: 6, noun: -6}).
word_with_case(subordinate,lower, w{noun: 3, verb: -3}).
word_with_case(syndicate,capital, w{noun: 3, verb: -3}).
word_with_case(tear,capital, w{verb: 6, noun: -6}).
word_with_case(tear,lower, w{verb: 15, noun: -15}).
word_with_case(transform,lower, w{verb: 5, noun: -5}).
word_with_case(transplant,lower, w{noun: 1, verb: -1}).
word_with_case(transport,lower, w{noun: 2, verb: -2}).
word_with_case(uses,lower, w{verb: 4, noun: -4}).
word_with_case(wound,lower, w{verb: 3, noun: -3}).
word_with_tag(advocate,'VB', w{verb: 3, noun: -3}).
word_with_tag(advocate,'VBP', w{noun: 3, verb: -3}).
word_with_tag(affiliate,'VB', w{noun: 4, verb: -4}).
word_with_tag(aged,'JJ', w{verb: 7, adjective: -7}).
word_with_tag(alternate,'JJ', w{verb: 3, noun: -3}).
word_with_tag(analyses,'NNS', w{verb: 3, noun: -3}).
word_with_tag(animate,'JJ', w{verb: 4, noun: -4}).
word_with_tag(animate,'NNP', w{verb: 4, noun: -4}).
word_with_tag(animate,'VB', w{noun: 2, verb: -2}).
word_with_tag(approximate,'JJ', w{verb: 4, noun: -4}).
word_with_tag(articulate,'JJ', w{noun: 5, verb: -5}).
word_with_tag(articulate,'NN', w{verb: 5, noun: -5}).
word_with_tag(associate,'VB', w{noun: 3, verb: -3}).
word_with_tag(august,'NNP', w{usual: 4, name: -4}).
word_with_tag(axes,'NNS', w{usual: 5, rare: -5}).
word_with_tag(blessed,'VBN', w{adjective: 4, verb: -4}).
word_with_tag(bow,'NN', w{verb: 12, noun: -12}).
word_with_tag(bow,'VB', w{noun: 5, verb: -5}).
word_with_tag(buffet,'NNP', w{verb: 6, noun: -6}).
word_with_tag(celtic,'NNP', w{usual: 2, name: -2}).
word_with_tag(close,'JJ', w{noun: 2, verb: -2}).
word_with_tag(close,'NN', w{verb: 10, noun: -10}).
word_with_tag(combine,'NN', w{verb: 7, noun: -7}).
word_with_tag(compress,'NN', w{verb: 4, noun: -4}).
word_with_tag(compress,'NNP', w{verb: 2, noun: -2}).
word_with_tag(conduct,'NN', w{noun: 4, verb: -4}).
word_with_tag(conduct,'VB', w{verb: 5, noun: -5}).
word_with_tag(confines,'VBZ', w{noun: 3, verb: -3}).
word_with_tag(conflict,'NN', w{noun: 1, verb: -1}).
word_with_tag(conglomerate,'VBP', w{noun: 5, verb: -5}).
word_with_tag(conjugate,'JJ', w{noun: 1, verb: -1}).
word_with_tag(construct,'NN', w{verb: 1, noun: -1}).
word_with_tag(consummate,'JJ', w{noun: 3, verb: -3}).
word_with_tag(content,'JJ', w{noun: 3, adjective: -3}).
word_with_tag(contrast,'NN', w{noun: 2, verb: -2}).
word_with_tag(converse,'JJ', w{verb: 7, noun: -7}).
word_with_tag(convert,'VB', w{verb: 6, noun: -6}).
word_with_tag(coordinate,'JJ', w{verb: 6, noun: -6}).
word_with_tag(correlate,'JJ', w{verb: 2, noun: -2}).
word_with_tag(correlate,'NN', w{verb: 8, noun: -8}).
word_with_tag(decrease,'NN', w{verb: 2, noun: -2}).
word_with_tag(degenerate,'JJ', w{verb: 3, noun: -3}).
word_with_tag(deliberate,'VB', w{noun: 4, verb: -4}).
word_with_tag(desert,'VB', w{noun: 9, verb: -9}).
word_with_tag(diagnoses,'NNS', w{noun: 3, verb: -3}).
word_with_tag(diffuse,'JJ', w{verb: 3, noun: -3}).
word_with_tag(diffuse,'VBP', w{noun: 3, verb: -3}).
word_with_tag(discard,'NN', w{verb: 7, noun: -7}).
word_with_tag(discharge,'NN', w{noun: 1, verb: -1}).
word_with_tag(discount,'JJ', w{verb: 2, noun: -2}).
word_with_tag(dove,'NN', w{verb: 3, noun: -3}).
word_with_tag(estimate,'VB', w{verb: 6, noun: -6}).
word_with_tag(estimate,'VBP', w{noun: 1, verb: -1}).
word_with_tag(expatriate,'NN', w{noun: 3, verb: -3}).
word_with_tag(expose,'NN', w{verb: 4, noun: -4}).
word_with_tag(extract,'NN', w{noun: 3, verb: -3}).
word_with_tag(fragment,'NN', w{noun: 4, verb: -4}).
word_with_tag(graduate,'NN', w{noun: 4, verb: -4}).
word_with_tag(house,'VB', w{verb: 3, noun: -3}).
word_with_tag(impact,'NN', w{noun: 5, verb: -5}).
word_with_tag(implant,'NN', w{noun: 1, verb: -1}).
word_with_tag(import,'JJ', w{verb: 3, noun: -3}).
word_with_tag(import,'NN', w{noun: 4, verb: -4}).
word_with_tag(incline,'NNP', w{noun: 3, verb: -3}).
word_with_tag(increase,'NN', w{verb: 4, noun: -4}).
word_with_tag(increment,'VBP', w{verb: 3, noun: -3}).
word_with_tag(initiate,'NN', w{verb: 3, noun: -3}).
word_with_tag(insert,'NN', w{verb: 5, noun: -5}).
word_with_tag(insert,'NNP', w{verb: 1, noun: -1}).
word_with_tag(interchange,'NN', w{noun: 3, verb: -3}).
word_with_tag(intrigue,'VB', w{noun: 2, verb: -2}).
word_with_tag(invalid,'JJ', w{adjective: 11, noun: -11}).
word_with_tag(invalid,'NN', w{noun: 2, adjective: -2}).
word_with_tag(invert,'NN', w{verb: 2, noun: -2}).
word_with_tag(isolate,'NN', w{verb: 2, noun: -2}).
word_with_tag(jesus,'NNP', w{usual: 5, rare: -5}).
word_with_tag(lead,'NN', w{rare: 5, usual: -5}).
word_with_tag(learned,'VBN', w{verb: 3, adjective: -3}).
word_with_tag(live,'JJ', w{noun: 3, verb: -3}).
word_with_tag(lives,'VBZ', w{verb: 2, noun: -2}).
word_with_tag(mate,'NN', w{usual: 5, rare: -5}).
word_with_tag(mate,'VB', w{rare: 2, usual: -2}).
word_with_tag(misuse,'NN', w{noun: 1, verb: -1}).
word_with_tag(mobile,'JJ', w{usual: 4, name: -4}).
word_with_tag(mobile,'NNP', w{usual: 3, name: -3}).
word_with_tag(moped,'VBD', w{noun: 4, verb: -4}).
word_with_tag(ornament,'NN', w{noun: 4, verb: -4}).
word_with_tag(overthrow,'VB', w{verb: 2, noun: -2}).
word_with_tag(pasty,'JJ', w{adjective: 4, noun: -4}).
word_with_tag(pasty,'NN', w{noun: 4, adjective: -4}).
word_with_tag(polish,'NNP', w{name: 7, usual: -7}).
word_with_tag(postulate,'VBP', w{verb: 4, noun: -4}).
word_with_tag(precipitate,'JJ', w{verb: 8, noun: -8}).
word_with_tag(precipitate,'NN', w{noun: 3, verb: -3}).
word_with_tag(present,'VB', w{noun: 2, verb: -2}).
word_with_tag(produce,'VB', w{verb: 6, noun: -6}).
word_with_tag(produce,'VBP', w{noun: 4, verb: -4}).
word_with_tag(progress,'NN', w{verb: 4, noun: -4}).
word_with_tag(read,'NN', w{present: 1, past: -1}).
word_with_tag(read,'VB', w{present: 2, past: -2}).
word_with_tag(read,'VBN', w{past: 3, present: -3}).
word_with_tag(recount,'NN', w{verb: 6, noun: -6}).
word_with_tag(recount,'VBP', w{noun: 2, verb: -2}).
word_with_tag(refuse,'VBP', w{noun: 2, verb: -2}).
word_with_tag(rerelease,'NN', w{noun: 4, verb: -4}).
word_with_tag(resume,'NN', w{verb: 7, noun: -7}).
word_with_tag(retard,'NN', w{verb: 3, noun: -3}).
word_with_tag(rodeo,'NN', w{usual: 5, rare: -5}).
word_with_tag(rodeo,'NNP', w{rare: 1, usual: -1}).
word_with_tag(row,'NN', w{usual: 3, rare: -3}).
word_with_tag(sake,'NN', w{rare: 6, usual: -6}).
word_with_tag(sow,'NN', w{verb: 2, noun: -2}).
word_with_tag(suspect,'VBP', w{verb: 3, noun: -3}).
word_with_tag(syndicate,'NN', w{noun: 3, verb: -3}).
word_with_tag(tear,'NN', w{verb: 14, noun: -14}).
word_with_tag(tear,'NNP', w{verb: 6, noun: -6}).
word_with_tag(transform,'NN', w{verb: 4, noun: -4}).
word_with_tag(transplant,'VB', w{verb: 1, noun: -1}).
word_with_tag(upset,'JJ', w{noun: 1, verb: -1}).
word_with_tag(upset,'VB', w{noun: 3, verb: -3}).
word_with_tag(uses,'NNS', w{noun: 3, verb: -3}).
word_with_tag(uses,'VBZ', w{verb: 6, noun: -6}).
word_with_tag(wound,'VBN', w{verb: 4, noun: -4}).
