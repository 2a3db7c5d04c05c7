:- encoding(utf8).
:- module(genie_en_homograph_weights, []).

/** <module> Weights for prolog/genie/lang/en/homographs.pl

Written by `python -m tools.fit.homographs FIT`,
from the Wikipedia Homograph Data (see NOTICE).
*/

:- discontiguous between_tags/3.
:- discontiguous case/2.
:- discontiguous close_cue_for/2.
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
:- discontiguous word_with_case/3.
:- discontiguous word_with_tag/3.

between_tags('CC','DT', w{verb: 5, noun: -5}).
between_tags('CC','JJ', w{noun: 4}).
between_tags('CC','NN', w{verb: 4, noun: -4}).
between_tags('CC','NNS', w{verb: 3, noun: -6}).
between_tags('CC','PRP', w{verb: 4, noun: -4}).
between_tags('CC',bracket, w{verb: 8, noun: -8}).
between_tags('CC',comma, w{noun: 6, verb: -6}).
between_tags('CC',none, w{noun: 4, adjective: -1, verb: -3}).
between_tags('CD','JJ', w{verb: 3, noun: -3}).
between_tags('CD','NN', w{noun: 5, verb: -5}).
between_tags('CD',comma, w{noun: 4, verb: -3}).
between_tags('CD',none, w{verb: 4, noun: -3}).
between_tags('DT','CC', w{noun: 6, adjective: -6}).
between_tags('DT','DT', w{verb: 2, noun: -2}).
between_tags('DT','IN', w{noun: 2, adjective: -2}).
between_tags('DT','JJ', w{adjective: 3, noun: -4}).
between_tags('DT','MD', w{noun: 2, verb: -2}).
between_tags('DT','NN', w{adjective: 9, rare: 3, name: -1, verb: -3, usual: -5}).
between_tags('DT','NNP', w{adjective: 3, verb: -4}).
between_tags('DT','NNS', w{rare: 3, noun: 2, usual: -3, verb: -3}).
between_tags('DT','VB', w{verb: 5, noun: -5}).
between_tags('DT','VBZ', w{verb: 4, noun: -4}).
between_tags('DT',comma, w{adjective: 6, usual: 1, noun: -4}).
between_tags('DT',none, w{noun: 8, verb: -2, adjective: -7}).
between_tags('DT',quote, w{noun: 2, verb: -2}).
between_tags('IN','CC', w{adjective: 8, verb: -8}).
between_tags('IN','IN', w{usual: 3, name: 2}).
between_tags('IN','JJ', w{adjective: 5, noun: 2, verb: -7}).
between_tags('IN','NN', w{adjective: 5, noun: 2, verb: -7}).
between_tags('IN','NNP', w{usual: 5, verb: 3, rare: -2, noun: -4}).
between_tags('IN','NNPS', w{noun: 3, adjective: -3}).
between_tags('IN','NNS', w{usual: 4, noun: 3, verb: -3}).
between_tags('IN','RB', w{verb: 4, noun: -4}).
between_tags('IN','VBG', w{noun: 2, verb: -2}).
between_tags('IN','VBN', w{verb: 4, adjective: -1, noun: -3}).
between_tags('IN','VBZ', w{noun: 4, verb: -4}).
between_tags('IN',comma, w{rare: 3, noun: 2, name: -2, adjective: -3}).
between_tags('IN',none, w{name: 3, noun: 3, rare: 2, verb: -4, usual: -5}).
between_tags('IN',quote, w{verb: 6, noun: -6}).
between_tags('JJ','CC', w{noun: 1, verb: -1}).
between_tags('JJ','DT', w{verb: 3, noun: -3}).
between_tags('JJ','IN', w{noun: 1}).
between_tags('JJ','NN', w{noun: 3, verb: -6}).
between_tags('JJ','TO', w{noun: 1, verb: -2}).
between_tags('JJ','VBD', w{name: 2, usual: -2}).
between_tags('JJ','VBG', w{usual: 3, noun: 2, verb: -2, rare: -3}).
between_tags('JJ','VBZ', w{noun: 3, verb: -3}).
between_tags('JJ',comma, w{noun: 5, rare: 3, verb: -5}).
between_tags('JJ',none, w{noun: 7, rare: 5, adjective: -3, usual: -3, verb: -5}).
between_tags('MD','DT', w{verb: 1, noun: -1}).
between_tags('MD','IN', w{verb: 5, noun: -5}).
between_tags('MD','NN', w{verb: 3, noun: -3}).
between_tags('MD','NNS', w{verb: 4, noun: -4}).
between_tags('MD',none, w{verb: 1, noun: -1}).
between_tags('NN','CC', w{verb: 4, noun: -3}).
between_tags('NN','DT', w{noun: 8, verb: -7}).
between_tags('NN','IN', w{present: 4, noun: 2, usual: 1, rare: -1, verb: -2, past: -4}).
between_tags('NN','JJ', w{noun: 4, verb: -4}).
between_tags('NN','NN', w{noun: -2}).
between_tags('NN','NNP', w{name: 6, rare: 4, usual: -10}).
between_tags('NN','NNS', w{adjective: 3, usual: 3}).
between_tags('NN','TO', w{noun: 2, verb: -2}).
between_tags('NN','VBD', w{verb: -4}).
between_tags('NN','VBN', w{verb: 2, noun: -2}).
between_tags('NN','VBZ', w{noun: 2, verb: -1}).
between_tags('NN',comma, w{noun: 1, verb: -1}).
between_tags('NN',none, w{noun: 11, usual: 4, adjective: 2, rare: -4, verb: -13}).
between_tags('NNP','CC', w{usual: 2, verb: 2, noun: -2, rare: -2}).
between_tags('NNP','DT', w{noun: 8, present: 3, past: -3, verb: -8}).
between_tags('NNP','NN', w{verb: 4, noun: -3}).
between_tags('NNP','NNP', w{noun: 4, name: 3, rare: 1, verb: -2, usual: -4}).
between_tags('NNP','RB', w{verb: 3, noun: -2}).
between_tags('NNP','VBD', w{rare: 4, noun: 3, verb: -2, usual: -3}).
between_tags('NNP','VBZ', w{noun: 3, name: -2, verb: -3}).
between_tags('NNP','WDT', w{verb: 7, noun: -7}).
between_tags('NNP',comma, w{name: 5, verb: 3, noun: -3, usual: -4}).
between_tags('NNP',none, w{adjective: 3, verb: -3}).
between_tags('NNPS','NNS', w{verb: 6, noun: -6}).
between_tags('NNPS',comma, w{verb: 5, noun: -5}).
between_tags('NNS','CD', w{noun: 3, present: 3, past: -3, verb: -3}).
between_tags('NNS','DT', w{verb: 2, noun: -2}).
between_tags('NNS','IN', w{verb: 2, noun: -3}).
between_tags('NNS','JJ', w{verb: 5, noun: -5}).
between_tags('NNS','NN', w{verb: 2, noun: -2}).
between_tags('NNS','NNP', w{noun: 3, verb: -3}).
between_tags('PRP$','IN', w{noun: 3, verb: -3}).
between_tags('PRP$','NN', w{noun: 7, verb: -7}).
between_tags('PRP$','VBD', w{usual: 3, rare: -3}).
between_tags('PRP','IN', w{verb: 3, noun: -2}).
between_tags('RB','DT', w{past: 5, verb: 1, present: -5}).
between_tags('RB','IN', w{verb: 3, present: 2, noun: -2, past: -2}).
between_tags('RB','NN', w{verb: 4, noun: -4}).
between_tags('RB','NNP', w{verb: 2}).
between_tags('RB','NNS', w{verb: 2, noun: -2}).
between_tags('RB','RB', w{verb: 1, noun: -1}).
between_tags('RB','TO', w{verb: 6}).
between_tags('RB','VBG', w{verb: 1, noun: -1}).
between_tags('RB',comma, w{noun: 1, verb: -4}).
between_tags('RB',none, w{noun: 3, verb: -3}).
between_tags('RBS','JJ', w{noun: 2, verb: -2}).
between_tags('TO','CC', w{verb: 4, noun: -4}).
between_tags('TO','DT', w{noun: 1, verb: -1}).
between_tags('TO','IN', w{verb: 7, noun: -7}).
between_tags('TO','NN', w{verb: 3}).
between_tags('TO','NNP', w{verb: 6, noun: -6}).
between_tags('TO','NNS', w{verb: 1, noun: -1}).
between_tags('TO','PRP', w{noun: 5, verb: -5}).
between_tags('TO','VBG', w{noun: 4, verb: -4}).
between_tags('TO',comma, w{verb: 2, noun: -2}).
between_tags('TO',none, w{noun: 2, verb: -2}).
between_tags('VB','CC', w{noun: 2, verb: -2}).
between_tags('VB','IN', w{noun: 4}).
between_tags('VB','NN', w{noun: -3}).
between_tags('VB','RB', w{name: 3, usual: -3}).
between_tags('VB',none, w{verb: 5, noun: -5}).
between_tags('VBD','IN', w{adjective: 3, noun: 1, verb: -3}).
between_tags('VBD','NNP', w{verb: 3, noun: -3}).
between_tags('VBD','TO', w{name: 2, usual: -2}).
between_tags('VBD','VBG', w{noun: 1, verb: -1}).
between_tags('VBD',none, w{adjective: 4, noun: -7}).
between_tags('VBG','CC', w{verb: -2}).
between_tags('VBG','NNP', w{noun: 2, verb: -2}).
between_tags('VBG',none, w{usual: -2}).
between_tags('VBN','IN', w{verb: 2, noun: -4}).
between_tags('VBN','NN', w{verb: -5}).
between_tags('VBN','NNS', w{noun: 2, verb: -2}).
between_tags('VBN',comma, w{noun: 2, adjective: -2}).
between_tags('VBP','CC', w{verb: 3, noun: -3}).
between_tags('VBP','IN', w{noun: 4}).
between_tags('VBP',comma, w{adjective: 2, noun: -2}).
between_tags('VBP',none, w{noun: 2, verb: 1}).
between_tags('VBZ','IN', w{verb: 4, noun: -3}).
between_tags('VBZ',comma, w{verb: 1, noun: -2}).
between_tags('VBZ',none, w{noun: 3}).
between_tags('WDT','NNS', w{verb: 3, noun: -3}).
between_tags(bracket,bracket, w{noun: 7, verb: -7}).
between_tags(bracket,none, w{verb: 4, noun: -4}).
between_tags(colon,'NNS', w{name: 3, usual: -3}).
between_tags(comma,'CC', w{noun: 1, verb: -1}).
between_tags(comma,'NN', w{noun: 1, adjective: -4}).
between_tags(comma,'NNP', w{verb: -1}).
between_tags(comma,'NNS', w{noun: 3, verb: -3}).
between_tags(comma,'PRP', w{noun: 3, verb: -2}).
between_tags(comma,comma, w{verb: 5, name: 4, adjective: -3, noun: -3, usual: -3}).
between_tags(comma,hyphen, w{noun: 2, verb: -2}).
between_tags(comma,none, w{verb: 8, noun: -7}).
between_tags(hyphen,'IN', w{rare: 4, usual: -4}).
between_tags(hyphen,'NN', w{past: 6, noun: 4, verb: -1, adjective: -3, present: -6}).
between_tags(hyphen,'NNP', w{verb: 2, noun: -2}).
between_tags(hyphen,none, w{verb: 4, noun: -4}).
between_tags(hyphen,quote, w{present: 4, past: -4}).
between_tags(none,'DT', w{verb: 5, noun: -5}).
between_tags(none,'NN', w{verb: 4, noun: -5}).
between_tags(none,'NNP', w{noun: 3, verb: -4}).
between_tags(none,'NNS', w{noun: 4, adjective: -4, usual: -5}).
between_tags(quote,'CC', w{verb: 2, adjective: -4}).
between_tags(quote,'DT', w{verb: 7, noun: -7}).
between_tags(quote,'NN', w{noun: 4, adjective: -3}).
between_tags(quote,'PRP', w{verb: 5, noun: -5}).
between_tags(quote,none, w{adjective: 3, rare: 3, usual: -3, verb: -4}).
case(capital, w{name: 15, noun: 6, usual: -4, adjective: -6, rare: -8, verb: -8}).
case(first, w{name: 4, noun: 2, verb: -4}).
case(lower, w{usual: 7, past: 2, adjective: 1, rare: -1, noun: -2, present: -2, name: -18}).
close_cue_for(adjective, w{adjective: 6, noun: -6}).
close_cue_for(name, w{name: 12, usual: -12}).
close_cue_for(noun, w{noun: 16, adjective: -3, verb: -13}).
close_cue_for(rare, w{rare: 10, usual: -9}).
close_cue_for(usual, w{usual: 10, rare: -10}).
close_cue_for(verb, w{verb: 6, noun: -6}).
cue_for(adjective, w{adjective: 9, noun: -9}).
cue_for(name, w{name: 13, usual: -13}).
cue_for(noun, w{noun: 8, adjective: -3, verb: -5}).
cue_for(rare, w{rare: 17, usual: -16}).
cue_for(usual, w{usual: 12, rare: -12}).
cue_for(verb, w{verb: 16, noun: -16}).
kind('adjective noun', w{adjective: 4, noun: -4}).
kind('noun adjective', w{noun: 5, adjective: -5}).
kind('noun verb', w{noun: 1, verb: -1}).
kind('usual adjective name', w{usual: 5, name: -5}).
kind('usual name', w{usual: 3, name: -3}).
kind('usual rare', w{rare: 1, usual: -1}).
kind('verb adjective', w{verb: 7, adjective: -7}).
kind('verb name', w{name: 3, verb: -3}).
kind('verb noun', w{verb: 6, noun: -6}).
next_tag('CC', w{rare: 5, noun: 2, verb: -1, name: -3}).
next_tag('CD', w{usual: 5, verb: 4, noun: 3, name: -5, adjective: -7}).
next_tag('DT', w{verb: 6, noun: -5}).
next_tag('IN', w{noun: 6, name: 5, usual: 3, verb: -4, rare: -6, adjective: -9}).
next_tag('JJ', w{adjective: 5, noun: -5}).
next_tag('NN', w{adjective: 9, noun: 3, usual: 2, name: -1, rare: -6, verb: -8}).
next_tag('NNP', w{usual: 3, adjective: 2, noun: -1, rare: -2}).
next_tag('NNPS', w{noun: 5, usual: 4, name: -4, verb: -6}).
next_tag('NNS', w{noun: 10, verb: -10}).
next_tag('PDT', w{verb: 3, noun: -3}).
next_tag('PRP$', w{verb: 11, noun: -10}).
next_tag('PRP', w{verb: 10, adjective: -4, noun: -7}).
next_tag('RB', w{past: 6, verb: 4, name: 3, noun: -2, rare: -5, present: -6}).
next_tag('RP', w{verb: 6, noun: -6}).
next_tag('TO', w{name: 2, noun: 1, usual: -2}).
next_tag('VB', w{adjective: 3, noun: -2}).
next_tag('VBD', w{noun: 9, name: 5, usual: -6, verb: -9}).
next_tag('VBG', w{usual: 6, noun: 5, rare: -5, verb: -5}).
next_tag('VBN', w{rare: 6, noun: 4, adjective: -1, verb: -2, usual: -6}).
next_tag('VBP', w{noun: 9, rare: 5, usual: -5, verb: -9}).
next_tag('VBZ', w{noun: 11, rare: 7, name: -2, verb: -12}).
next_tag('WRB', w{noun: 5, verb: -4}).
next_tag(bracket, w{noun: 4, verb: -4}).
next_tag(colon, w{adjective: 4, verb: -6}).
next_tag(comma, w{adjective: 2, noun: 2, name: 1, rare: -1, verb: -3}).
next_tag(hyphen, w{noun: 6, verb: -6}).
next_tag(none, w{name: 1, noun: 1, adjective: -1, verb: -1, usual: -3}).
next_tag(quote, w{present: 1, past: -1}).
next_tags('CC','DT', w{verb: 6, noun: -6}).
next_tags('CC','IN', w{noun: 3}).
next_tags('CC','JJ', w{noun: 4, adjective: -1, verb: -4}).
next_tags('CC','NN', w{adjective: 4, noun: 1, verb: -5}).
next_tags('CC','NNP', w{usual: 5, name: -3}).
next_tags('CC','NNS', w{verb: 5, noun: -5}).
next_tags('CC','PRP', w{usual: 2, rare: -2}).
next_tags('CC','RB', w{verb: 1, noun: -1}).
next_tags('CC','VB', w{verb: 6, noun: -6}).
next_tags('CC','VBD', w{noun: 2, verb: 2}).
next_tags('CC','VBN', w{rare: 4, usual: -4}).
next_tags('CC','VBP', w{verb: 1, noun: -1}).
next_tags('CD','CD', w{verb: 4, present: 3, past: -3}).
next_tags('CD','NN', w{verb: 4, noun: -4}).
next_tags('CD','NNS', w{noun: 4, verb: -4}).
next_tags('DT','JJ', w{past: 3, verb: 3, noun: -3, present: -3}).
next_tags('DT','NN', w{verb: 7, noun: -7}).
next_tags('DT','NNP', w{noun: 3, verb: -3}).
next_tags('DT','NNPS', w{present: 3, past: -3}).
next_tags('DT','NNS', w{verb: 10, noun: -10}).
next_tags('IN','CD', w{noun: 3, verb: -2}).
next_tags('IN','DT', w{verb: 6, usual: 2, noun: -3, rare: -3, adjective: -4}).
next_tags('IN','IN', w{verb: 2, noun: -2}).
next_tags('IN','JJ', w{adjective: 4, verb: -3}).
next_tags('IN','NN', w{noun: 6, verb: -4}).
next_tags('IN','NNP', w{noun: 2}).
next_tags('IN','NNS', w{name: 3, present: 2, noun: 1, past: -2, verb: -5}).
next_tags('IN','PRP', w{noun: 3, verb: -2}).
next_tags('IN','RB', w{verb: 3, noun: -3}).
next_tags('IN','VBG', w{verb: 4, noun: -4}).
next_tags('JJ','CC', w{verb: 5, noun: -5}).
next_tags('JJ','IN', w{noun: 4, verb: -5}).
next_tags('JJ','JJ', w{noun: -5}).
next_tags('JJ','NN', w{verb: 4, noun: -7}).
next_tags('JJ','NNS', w{verb: 3, adjective: 2, noun: -5}).
next_tags('JJ',none, w{noun: 4, verb: -4}).
next_tags('MD','RB', w{verb: 5, noun: -5}).
next_tags('MD','VB', w{noun: 5, verb: -5}).
next_tags('NN','CC', w{rare: 3, adjective: -3}).
next_tags('NN','DT', w{noun: 6, verb: -5}).
next_tags('NN','IN', w{past: 2, noun: -1, verb: -1, present: -2}).
next_tags('NN','JJ', w{verb: -2}).
next_tags('NN','NN', w{adjective: 5, verb: 2, noun: -7}).
next_tags('NN','NNP', w{verb: 2, noun: -3}).
next_tags('NN','NNS', w{noun: 3, verb: -3}).
next_tags('NN','RB', w{verb: 5, adjective: -2}).
next_tags('NN','VB', w{adjective: 5, usual: -5}).
next_tags('NN','VBD', w{noun: 5, verb: -3}).
next_tags('NN','VBG', w{verb: 3, noun: -3}).
next_tags('NN','VBP', w{verb: 2, noun: -2}).
next_tags('NN','VBZ', w{noun: 5, verb: -6}).
next_tags('NN',none, w{usual: 3, noun: 2, verb: -2}).
next_tags('NNP','CC', w{usual: 3, name: -3}).
next_tags('NNP','CD', w{noun: 5, rare: 4, verb: -5}).
next_tags('NNP','DT', w{noun: 4, verb: -4}).
next_tags('NNP','IN', w{verb: 3, noun: -3, rare: -3}).
next_tags('NNP','NN', w{verb: 5, name: 2, usual: -2, noun: -5}).
next_tags('NNP','NNP', w{adjective: 8, usual: 5, name: 2, noun: -3, rare: -6, verb: -6}).
next_tags('NNP','NNS', w{verb: 4, noun: -4}).
next_tags('NNP','PRP', w{rare: 8, usual: -8}).
next_tags('NNP','RB', w{verb: 4, noun: -4}).
next_tags('NNP','VBD', w{noun: 2, verb: -2}).
next_tags('NNP',none, w{noun: 6, name: 2, usual: -2, verb: -5}).
next_tags('NNPS','CC', w{noun: 3, adjective: -3}).
next_tags('NNPS',none, w{adjective: 4, verb: -4}).
next_tags('NNS','CC', w{verb: 5, rare: 3, usual: -3, noun: -6}).
next_tags('NNS','IN', w{usual: 6, verb: 5, noun: -5}).
next_tags('NNS','NN', w{noun: 3, verb: -2}).
next_tags('NNS','PRP', w{verb: 6}).
next_tags('NNS','RB', w{noun: 3, verb: -3}).
next_tags('NNS','TO', w{verb: 6, noun: -6}).
next_tags('NNS','VB', w{noun: 3, verb: -3}).
next_tags('NNS','VBG', w{noun: 2, verb: -2}).
next_tags('NNS','VBP', w{noun: 6, name: 2, verb: -5, usual: -6}).
next_tags('NNS','WDT', w{noun: 10, verb: -10}).
next_tags('NNS',none, w{usual: 3, verb: 1, name: -2, noun: -2}).
next_tags('PDT','DT', w{verb: 3, noun: -3}).
next_tags('PRP$','JJ', w{verb: 2, noun: -2}).
next_tags('PRP$','NN', w{verb: 6, noun: -5}).
next_tags('PRP','IN', w{verb: 2, noun: -1}).
next_tags('PRP','VBD', w{noun: 6, verb: -6}).
next_tags('PRP',none, w{verb: 4, noun: -4}).
next_tags('RB','CC', w{noun: 6, verb: -6}).
next_tags('RB','CD', w{noun: 4, verb: -4}).
next_tags('RB','IN', w{verb: 6, noun: -5}).
next_tags('RB','JJ', w{verb: 7, noun: -7}).
next_tags('RB','RB', w{verb: 4, noun: -4}).
next_tags('RB','VBD', w{noun: 5, verb: -4}).
next_tags('RB','VBZ', w{noun: 7, verb: -7}).
next_tags('RB',none, w{verb: 3}).
next_tags('RP','NN', w{verb: 2, noun: -2}).
next_tags('TO','VB', w{verb: 3, name: 2, noun: 1, usual: -4}).
next_tags('VB','DT', w{adjective: 3, verb: -3}).
next_tags('VB','IN', w{verb: 3, noun: -2}).
next_tags('VBD','DT', w{rare: 3, verb: -4}).
next_tags('VBD','IN', w{noun: 2, verb: -2}).
next_tags('VBD','RB', w{rare: -4}).
next_tags('VBD','TO', w{name: 5, usual: -5}).
next_tags('VBD','VBN', w{noun: 4, verb: -4}).
next_tags('VBG','IN', w{verb: 3, noun: -3}).
next_tags('VBG','NN', w{noun: 2, verb: -2}).
next_tags('VBG','RB', w{usual: 4, rare: -4}).
next_tags('VBG','TO', w{noun: 1, verb: -1}).
next_tags('VBN','IN', w{noun: 7, verb: -7}).
next_tags('VBN','JJ', w{verb: 4, noun: -4}).
next_tags('VBN',none, w{noun: 1, adjective: -1}).
next_tags('VBP','RB', w{rare: 3, usual: -3}).
next_tags('VBP','VBN', w{noun: 6, verb: -6}).
next_tags('VBZ','CC', w{noun: 3, verb: -3}).
next_tags('VBZ','DT', w{rare: 8, noun: 4, verb: -4}).
next_tags('VBZ','IN', w{noun: 2}).
next_tags('VBZ','RB', w{noun: 1, verb: -1}).
next_tags('VBZ','VBN', w{verb: 5, noun: -5}).
next_tags(bracket,'DT', w{verb: 2, noun: -2}).
next_tags(bracket,'NN', w{noun: 3, verb: -3}).
next_tags(colon,'RB', w{adjective: 4, verb: -4}).
next_tags(comma,'CC', w{noun: 6, name: 2, verb: -1, adjective: -4}).
next_tags(comma,'IN', w{noun: 1, verb: -3}).
next_tags(comma,'JJ', w{verb: 4, noun: 1, adjective: -4}).
next_tags(comma,'NN', w{adjective: 7, noun: -3, verb: -4}).
next_tags(comma,'NNP', w{noun: 8, rare: 3, name: -3, verb: -8}).
next_tags(comma,'NNS', w{verb: 6, noun: -7}).
next_tags(comma,'RB', w{noun: 3, adjective: 2, verb: -5}).
next_tags(comma,'VB', w{verb: 4, noun: -4}).
next_tags(comma,'VBD', w{name: 5, usual: -2}).
next_tags(comma,'VBG', w{usual: 7, verb: 7, rare: -4, noun: -6}).
next_tags(comma,'VBN', w{rare: 4, usual: -4}).
next_tags(comma,'VBP', w{rare: 4, usual: -4}).
next_tags(comma,'WDT', w{verb: 3, noun: -2}).
next_tags(hyphen,'NNS', w{noun: 2, verb: -2}).
next_tags(hyphen,'VBG', w{noun: 5, verb: -5}).
next_tags(none,none, w{name: 1, noun: 1, adjective: -1, verb: -1, usual: -3}).
next_tags(quote,'IN', w{noun: 5, verb: -5}).
next_tags(quote,'JJ', w{verb: 7, noun: -7}).
next_tags(quote,'NN', w{present: 4, past: -4}).
next_tags(quote,'TO', w{noun: 3, verb: -3}).
next_tags(quote,'VBZ', w{verb: 4, noun: -4}).
next_word(a, w{verb: 4, past: 2, present: -2, noun: -4}).
next_word(ability, w{noun: 2, verb: -2}).
next_word(after, w{noun: 5, verb: -5}).
next_word(again, w{verb: 4, noun: -4}).
next_word(ahead, w{name: 4, usual: -4}).
next_word(alcohol, w{verb: 4, noun: -4}).
next_word(all, w{verb: 4, noun: -4}).
next_word(among, w{verb: 6}).
next_word(an, w{verb: 2, noun: -2}).
next_word(and, w{rare: 5, noun: 1, verb: -2, name: -3}).
next_word(anyone, w{verb: 1, noun: -1}).
next_word(are, w{noun: 6, rare: 3, usual: -3, verb: -6}).
next_word(arms, w{verb: 4, noun: -4}).
next_word(around, w{verb: 3, noun: -3}).
next_word(as, w{noun: 7, present: 2, past: -2, verb: -6}).
next_word(at, w{noun: 1, verb: -1}).
next_word(bar, w{rare: 4, usual: -4}).
next_word(barm, w{noun: 5, adjective: -5}).
next_word(base, w{noun: 4, verb: -4}).
next_word(be, w{adjective: 3, verb: -3}).
next_word(before, w{verb: 4, noun: -4}).
next_word(between, w{verb: 4, noun: -3}).
next_word(book, w{verb: 4, noun: -4}).
next_word(bracket, w{noun: 4, verb: -4}).
next_word(by, w{noun: 4, verb: -2}).
next_word(characters, w{verb: 5, noun: -5}).
next_word(collection, w{noun: 5, verb: -5}).
next_word(colon, w{adjective: 4, verb: -6}).
next_word(comma, w{adjective: 2, noun: 2, name: 1, rare: -1, verb: -3}).
next_word(community, w{verb: -4}).
next_word(contributor, w{verb: 1, adjective: -1}).
next_word(could, w{verb: 6, noun: -6}).
next_word(day, w{noun: 2, adjective: -2}).
next_word(defense, w{noun: 2, verb: -2}).
next_word(directly, w{verb: 3, noun: -3}).
next_word(down, w{verb: 5, noun: -5}).
next_word(eighteen, w{present: 4, past: -4}).
next_word(events, w{verb: 5, noun: -5}).
next_word(fat, w{verb: 1, noun: -1}).
next_word(for, w{noun: 6, verb: -5}).
next_word(from, w{rare: 3, verb: 3, noun: -2}).
next_word(gas, w{noun: 3, verb: -4}).
next_word(goods, w{verb: 4, noun: -4}).
next_word(has, w{noun: 1, verb: -1}).
next_word(he, w{noun: 5, verb: -5}).
next_word(him, w{verb: 5, noun: -4}).
next_word(himself, w{noun: 7, verb: -7}).
next_word(his, w{verb: 3, noun: -3}).
next_word(hunting, w{noun: 2, verb: -2}).
next_word(hyphen, w{noun: 6, verb: -6}).
next_word(i, w{adjective: 3, noun: -3}).
next_word(images, w{verb: 2, noun: -2}).
next_word(in, w{name: 7, noun: 1, rare: -3, verb: -4}).
next_word(individuals, w{verb: 3, noun: -3}).
next_word(into, w{verb: 4, noun: -4}).
next_word(it, w{verb: 5, noun: -5}).
next_word(junior, w{adjective: 2, noun: -2}).
next_word(key, w{verb: 3, noun: -3}).
next_word(knapweed, w{noun: 4, verb: -4}).
next_word(life, w{verb: 5, noun: -5}).
next_word(makers, w{noun: 3, verb: -3}).
next_word(master, w{adjective: 6, verb: -6}).
next_word(me, w{verb: 5, noun: -5}).
next_word(mortality, w{verb: 7, noun: -7}).
next_word(n, w{noun: 4, verb: -4}).
next_word(nature, w{verb: 5, noun: -5}).
next_word(none, w{name: 1, noun: 1, adjective: -1, verb: -1, usual: -3}).
next_word(of, w{noun: 4, verb: -4}).
next_word(on, w{noun: 2, usual: -8}).
next_word(only, w{noun: 5, verb: -4}).
next_word(or, w{verb: 4, noun: -2}).
next_word(other, w{verb: 1, noun: -1}).
next_word(others, w{verb: 4, noun: -4}).
next_word(over, w{noun: 6, verb: -6}).
next_word(player, w{noun: 7, verb: -7}).
next_word(power, w{verb: 3, noun: -3}).
next_word(produced, w{noun: 1, adjective: -1}).
next_word(quote, w{present: 1, past: -1}).
next_word(requests, w{noun: 7, verb: -7}).
next_word(research, w{verb: 2, noun: -3}).
next_word(running, w{noun: 1, verb: -1}).
next_word(sea, w{adjective: 4, noun: -1}).
next_word(sheet, w{verb: 5, noun: -5}).
next_word(similar, w{verb: 4, noun: -4}).
next_word(sixty, w{noun: 4}).
next_word(skin, w{adjective: 2, noun: -2}).
next_word(slash, w{verb: 6, noun: -6}).
next_word(soap, w{adjective: 6, noun: -6}).
next_word(society, w{verb: 5, adjective: -5}).
next_word(such, w{noun: 2, verb: -2}).
next_word(sugar, w{noun: 4, verb: -4}).
next_word(surface, w{verb: 7, noun: -7}).
next_word(tests, w{noun: 7, verb: -7}).
next_word(than, w{verb: 6, noun: -6}).
next_word(that, w{noun: 7, verb: -7}).
next_word(the, w{present: 5, verb: 3, noun: -3, past: -5}).
next_word(their, w{verb: 4, noun: -4}).
next_word(them, w{verb: 2, noun: -2}).
next_word(this, w{verb: 6, noun: -6}).
next_word(thistles, w{noun: 1, verb: -1}).
next_word(three, w{noun: 4, verb: -4}).
next_word(through, w{verb: 5, noun: -5}).
next_word(thruster, w{verb: 4, noun: -4}).
next_word(to, w{noun: 4, usual: 1, verb: -1}).
next_word(tournament, w{rare: 4, usual: -4}).
next_word(training, w{noun: 4, verb: -4}).
next_word(translation, w{verb: 2, noun: -2}).
next_word(under, w{noun: 2, verb: -2}).
next_word(unique, w{verb: 5, noun: -5}).
next_word(until, w{rare: 3, usual: -3}).
next_word(up, w{verb: 3, noun: -3}).
next_word(very, w{verb: 4, noun: -4}).
next_word(was, w{noun: 5, rare: 3, usual: -5, verb: -7}).
next_word(when, w{noun: 3, verb: -4}).
next_word(wife, w{noun: 6, adjective: -6}).
next_word(with, w{verb: 7, noun: -5}).
next_word(x, w{verb: 5, noun: -5}).
previous_tag('CC', w{verb: 3, adjective: 1}).
previous_tag('CD', w{usual: 9, noun: 3, adjective: -3, rare: -8}).
previous_tag('DT', w{noun: 11, present: 4, usual: 3, adjective: 2, name: -4, past: -4, verb: -9}).
previous_tag('IN', w{adjective: 7, present: 5, name: 2, noun: -4, past: -5}).
previous_tag('JJ', w{noun: 6, usual: 1, rare: -2, adjective: -3, verb: -6}).
previous_tag('JJS', w{noun: 5, verb: -5}).
previous_tag('MD', w{verb: 15, noun: -15}).
previous_tag('NN', w{present: 7, name: 3, noun: 1, verb: -2, past: -7}).
previous_tag('NNP', w{name: 2, rare: -3}).
previous_tag('NNPS', w{verb: 4, noun: -4}).
previous_tag('NNS', w{verb: 8, present: 4, adjective: 2, past: -4, noun: -9}).
previous_tag('PRP$', w{noun: 9, usual: 3, rare: -1, verb: -10}).
previous_tag('PRP', w{verb: 8, noun: -7}).
previous_tag('RB', w{verb: 3, past: 1, present: -1, noun: -2}).
previous_tag('RBS', w{noun: 2, verb: -2}).
previous_tag('TO', w{noun: 2, verb: -1}).
previous_tag('VB', w{noun: 6, name: 3, usual: -5, verb: -6}).
previous_tag('VBD', w{adjective: 5, name: 2, noun: 1, usual: -3, verb: -6}).
previous_tag('VBG', w{noun: 5, rare: 1, verb: -7}).
previous_tag('VBN', w{rare: 6, noun: 5, adjective: 3, usual: -5, verb: -7}).
previous_tag('VBP', w{noun: 6, adjective: -2, verb: -4}).
previous_tag('VBZ', w{verb: 5, noun: -3}).
previous_tag('WDT', w{verb: 2, noun: -2}).
previous_tag('WP', w{verb: 3, noun: -3}).
previous_tag(bracket, w{adjective: 3, verb: -2}).
previous_tag(colon, w{name: 3, verb: 2, noun: -2, usual: -3}).
previous_tag(comma, w{name: 1, adjective: -6}).
previous_tag(hyphen, w{usual: 3, verb: 3, noun: 2, adjective: -6}).
previous_tag(none, w{name: 4, noun: 2, verb: -4}).
previous_tags('CC','DT', w{noun: 9, verb: -8}).
previous_tags('CC','NN', w{verb: 2, noun: -2}).
previous_tags('CC','NNP', w{name: 4, verb: 4, noun: -4, usual: -4}).
previous_tags('CC','PRP$', w{adjective: 6, usual: 3, rare: -3, verb: -6}).
previous_tags('CC','PRP', w{verb: 2, noun: -2}).
previous_tags('CC','VBD', w{noun: 4, verb: -4}).
previous_tags('CC',hyphen, w{verb: 8, noun: -8}).
previous_tags('CD','CD', w{noun: 4, verb: -3}).
previous_tags('CD','DT', w{noun: -3}).
previous_tags('CD','IN', w{verb: 2, noun: -2}).
previous_tags('CD','JJ', w{noun: 2}).
previous_tags('CD','NN', w{noun: 7, verb: -9}).
previous_tags('CD','NNS', w{noun: 6, verb: -6}).
previous_tags('CD',bracket, w{verb: 7, noun: -7}).
previous_tags('CD',hyphen, w{noun: 8, adjective: -3, verb: -4}).
previous_tags('DT','CD', w{verb: 8, noun: -7}).
previous_tags('DT','JJ', w{noun: 7, usual: 5, name: 3, adjective: -4, verb: -5, rare: -8}).
previous_tags('DT','NN', w{verb: 1, noun: -3}).
previous_tags('DT','NNP', w{noun: 7, verb: -4}).
previous_tags('DT','NNPS', w{verb: 7, noun: -7}).
previous_tags('DT','NNS', w{noun: 5, name: -2, verb: -2}).
previous_tags('DT','RB', w{noun: 7, verb: -7}).
previous_tags('DT','RBS', w{noun: 2, verb: -2}).
previous_tags('DT','VBG', w{noun: 2, verb: -2}).
previous_tags('DT','VBN', w{noun: 5, adjective: -4}).
previous_tags('DT',bracket, w{noun: 3, verb: -3}).
previous_tags('DT',quote, w{noun: 10, verb: -9}).
previous_tags('IN','CC', w{verb: 4, noun: -4}).
previous_tags('IN','DT', w{usual: 10, adjective: 5, present: 4, name: -1, verb: -1, past: -4, rare: -9}).
previous_tags('IN','JJ', w{rare: 4, noun: 2, verb: -1}).
previous_tags('IN','NN', w{verb: 4, rare: 2, usual: -2}).
previous_tags('IN','NNP', w{name: 3, usual: 3, noun: 1, verb: -3, rare: -6}).
previous_tags('IN','NNS', w{verb: 3}).
previous_tags('IN','VBG', w{usual: 5, verb: 2, noun: -2, rare: -5}).
previous_tags('IN','WDT', w{noun: 4, verb: -4}).
previous_tags('JJ','CC', w{adjective: 4, noun: 2, verb: -5}).
previous_tags('JJ','IN', w{verb: 1, noun: -1}).
previous_tags('JJ','JJ', w{noun: 3, verb: -7}).
previous_tags('JJ','NN', w{noun: 4, verb: -4}).
previous_tags('JJ','NNP', w{noun: 4, verb: -3}).
previous_tags('JJ','NNS', w{noun: 6, verb: -4}).
previous_tags('JJ','TO', w{noun: 3, verb: -3}).
previous_tags('JJ','VBG', w{verb: -4}).
previous_tags('JJ',comma, w{noun: 5, adjective: -4}).
previous_tags('JJ',hyphen, w{present: 3, past: -3}).
previous_tags('JJ',quote, w{verb: 3, noun: -3}).
previous_tags('JJS','JJ', w{noun: 1, verb: -1}).
previous_tags('MD','RB', w{verb: 9, noun: -9}).
previous_tags('NN','CC', w{noun: 10, adjective: -2, verb: -7}).
previous_tags('NN','DT', w{adjective: 1}).
previous_tags('NN','IN', w{noun: 3, verb: -1, adjective: -2}).
previous_tags('NN','MD', w{verb: 6, noun: -6}).
previous_tags('NN','NN', w{name: 5, present: 4, noun: 3, verb: -1, past: -4, rare: -4}).
previous_tags('NN','NNS', w{name: 4, adjective: 3, verb: -9}).
previous_tags('NN','RB', w{verb: 2, noun: -2}).
previous_tags('NN','TO', w{noun: 1, verb: -1}).
previous_tags('NN','VBD', w{verb: 3, noun: -4}).
previous_tags('NN','VBG', w{verb: 5, rare: 3, usual: -3, noun: -5}).
previous_tags('NN','WP', w{verb: 1, noun: -1}).
previous_tags('NN',bracket, w{noun: 4, rare: 4, verb: -4, usual: -5}).
previous_tags('NN',colon, w{name: 3, usual: -3}).
previous_tags('NN',comma, w{noun: 3, adjective: -2, verb: -2}).
previous_tags('NN',hyphen, w{noun: 4, usual: -2, verb: -3}).
previous_tags('NN',quote, w{verb: 7, adjective: -4}).
previous_tags('NNP','DT', w{adjective: 6, verb: -2, usual: -3}).
previous_tags('NNP','IN', w{name: 4, noun: 4, usual: -2, verb: -4}).
previous_tags('NNP','JJ', w{rare: 12, verb: 4, noun: -4, usual: -12}).
previous_tags('NNP','MD', w{verb: 3, noun: -3}).
previous_tags('NNP','NN', w{noun: 6, verb: -9}).
previous_tags('NNP','NNP', w{rare: 5, usual: -5}).
previous_tags('NNP','NNS', w{verb: 5, noun: -5}).
previous_tags('NNP','TO', w{verb: 2, noun: -2}).
previous_tags('NNP','VBD', w{noun: 3, verb: -2}).
previous_tags('NNP','VBG', w{noun: 4, verb: -4}).
previous_tags('NNP','VBZ', w{noun: 6, verb: -5}).
previous_tags('NNP','WDT', w{verb: 6, noun: -6}).
previous_tags('NNP',bracket, w{adjective: 3, noun: 2, verb: -5}).
previous_tags('NNP',comma, w{name: 4, usual: -2}).
previous_tags('NNP',hyphen, w{usual: 4}).
previous_tags('NNP',quote, w{rare: 4}).
previous_tags('NNPS','DT', w{verb: 7, noun: -7}).
previous_tags('NNPS',comma, w{noun: 4, verb: -4}).
previous_tags('NNS','CC', w{verb: 5, noun: -5}).
previous_tags('NNS','IN', w{noun: 4, rare: 4, usual: -2, verb: -2}).
previous_tags('NNS','MD', w{verb: 3, noun: -3}).
previous_tags('NNS','RB', w{verb: 8, present: 4, past: -4, noun: -8}).
previous_tags('NNS','TO', w{verb: 5, noun: -5}).
previous_tags('NNS','VBP', w{noun: 5, verb: -5}).
previous_tags('NNS','WDT', w{verb: 2, noun: -2}).
previous_tags('NNS',bracket, w{verb: 4, noun: -4}).
previous_tags('NNS',comma, w{verb: 6, noun: -6}).
previous_tags('PRP$','JJ', w{noun: 5, usual: 1, rare: -4, verb: -5}).
previous_tags('PRP$','NNS', w{verb: 8, present: 3, past: -3, noun: -8}).
previous_tags('PRP','CC', w{verb: 1, noun: -1}).
previous_tags('PRP','IN', w{verb: 3, noun: -3}).
previous_tags('PRP','MD', w{verb: 5, noun: -5}).
previous_tags('PRP','NNS', w{verb: 5, noun: -5}).
previous_tags('PRP','TO', w{verb: 3, noun: -3}).
previous_tags('PRP','VBD', w{adjective: 3, verb: -2}).
previous_tags('PRP','VBZ', w{noun: 3, verb: -3}).
previous_tags('RB','CC', w{verb: 3, noun: -3}).
previous_tags('RB','DT', w{verb: 7, noun: -5}).
previous_tags('RB','JJ', w{noun: 6, verb: -6}).
previous_tags('RB','NNS', w{verb: 1, noun: -1}).
previous_tags('RB','RB', w{verb: 6}).
previous_tags('RB','RBR', w{verb: 4, noun: -4}).
previous_tags('RB','VB', w{noun: 3, verb: -3}).
previous_tags('RB','VBD', w{noun: 3, name: 2, usual: -2, verb: -3}).
previous_tags('RB',hyphen, w{past: 4, verb: 4, present: -4, noun: -5}).
previous_tags('RB',quote, w{verb: 4, adjective: 3, noun: -7}).
previous_tags('RBR','JJ', w{usual: 3, rare: -3}).
previous_tags('RP','IN', w{verb: 6, noun: -6}).
previous_tags('TO','JJ', w{verb: 4, noun: -4}).
previous_tags('TO','RB', w{verb: 5, noun: -5}).
previous_tags('TO','VB', w{name: 3, noun: 1, verb: -2, usual: -3}).
previous_tags('VB','CC', w{verb: 11, noun: -11}).
previous_tags('VB','NN', w{verb: 5, noun: -5}).
previous_tags('VB','NNP', w{verb: 6, noun: -6}).
previous_tags('VB','PRP$', w{noun: 7, adjective: -6}).
previous_tags('VB','RB', w{noun: 5, verb: -5}).
previous_tags('VB','WDT', w{noun: 1, verb: -1}).
previous_tags('VB',comma, w{verb: 6, noun: -6}).
previous_tags('VB',quote, w{adjective: 5, verb: -2}).
previous_tags('VBD','DT', w{noun: 4, name: 3, usual: -2, adjective: -7}).
previous_tags('VBD','IN', w{adjective: 5, verb: -7}).
previous_tags('VBD','NNP', w{verb: 6, present: 3, past: -3, noun: -6}).
previous_tags('VBD','RB', w{noun: 6, past: 5, present: -5, verb: -7}).
previous_tags('VBD','TO', w{verb: 6, noun: -6}).
previous_tags('VBD','VBN', w{adjective: 5, noun: -2}).
previous_tags('VBD','VBP', w{adjective: 2, noun: -2}).
previous_tags('VBG','CC', w{noun: 5, verb: -5}).
previous_tags('VBG','DT', w{noun: 4, rare: 2, usual: -2, verb: -6}).
previous_tags('VBG','NNP', w{verb: 4, noun: -4}).
previous_tags('VBG','TO', w{verb: 3, noun: -3}).
previous_tags('VBG',quote, w{noun: 5, verb: -5}).
previous_tags('VBN','DT', w{noun: 4, rare: 4, verb: -3, usual: -4}).
previous_tags('VBN','IN', w{adjective: 6, noun: 3, verb: -8}).
previous_tags('VBN','TO', w{noun: 1, verb: -1}).
previous_tags('VBN','VBD', w{adjective: 4, noun: -4}).
previous_tags('VBN',quote, w{verb: 4, noun: -4}).
previous_tags('VBP','CC', w{verb: 11, noun: -11}).
previous_tags('VBP','JJ', w{verb: -2}).
previous_tags('VBP','RB', w{verb: 3}).
previous_tags('VBP','TO', w{verb: 2, noun: -2}).
previous_tags('VBZ','DT', w{noun: 2, adjective: -2}).
previous_tags('VBZ','IN', w{verb: 3, noun: -4}).
previous_tags('VBZ','JJ', w{noun: 1, verb: -1}).
previous_tags('VBZ','RB', w{noun: -2}).
previous_tags('VBZ','VBN', w{verb: 3, noun: -4}).
previous_tags('VBZ',quote, w{adjective: -2}).
previous_tags(none,'DT', w{noun: 3, verb: -2}).
previous_tags(none,'NNP', w{verb: 4, noun: -4}).
previous_tags(none,'VBZ', w{verb: 11, noun: -11}).
previous_tags(none,none, w{name: 4, noun: 2, verb: -4}).
previous_word('can\'t', w{verb: 1, noun: -1}).
previous_word('didn\'t', w{verb: 1, noun: -1}).
previous_word('vishnu\'s', w{noun: 10, verb: -10}).
previous_word(a, w{noun: 7, usual: -1, verb: -8}).
previous_word(adaptation, w{present: 4, past: -4}).
previous_word(after, w{name: 2, usual: -2}).
previous_word(album, w{noun: 3, verb: -3}).
previous_word(all, w{verb: 9, noun: -7}).
previous_word(also, w{verb: 4, noun: -4}).
previous_word(an, w{noun: 11, adjective: -3, verb: -9}).
previous_word(and, w{noun: 2, adjective: -3}).
previous_word(are, w{noun: 6, adjective: -2, verb: -4}).
previous_word(as, w{adjective: 6, noun: 5, verb: -11}).
previous_word(at, w{noun: 5, verb: -5}).
previous_word(attorney, w{verb: 3, noun: -3}).
previous_word(automatically, w{verb: 6, noun: -6}).
previous_word(be, w{noun: 1}).
previous_word(beautiful, w{noun: 1, verb: -1}).
previous_word(been, w{verb: 5, noun: -4}).
previous_word(being, w{verb: 2, noun: -2}).
previous_word(bit, w{verb: 8, noun: -8}).
previous_word(both, w{rare: 3, verb: 2, noun: -2, usual: -4}).
previous_word(bracket, w{adjective: 3, verb: -2}).
previous_word(buildings, w{name: 3, verb: -3}).
previous_word(by, w{noun: 8, verb: -6}).
previous_word(can, w{verb: 3, noun: -2}).
previous_word(cast, w{rare: 5, usual: -5}).
previous_word(clinical, w{noun: 1, verb: -1}).
previous_word(colon, w{name: 3, verb: 2, noun: -2, usual: -3}).
previous_word(comma, w{name: 1, adjective: -6}).
previous_word(could, w{verb: 2, noun: -2}).
previous_word(creatures, w{verb: 3, noun: -3}).
previous_word(currently, w{verb: 1, noun: -1}).
previous_word(d, w{verb: 1, noun: -1}).
previous_word(declared, w{adjective: 3, noun: -3}).
previous_word(del, w{rare: 5, usual: -5}).
previous_word(direct, w{noun: 1, verb: -1}).
previous_word(directly, w{verb: 3, noun: -3}).
previous_word(drug, w{noun: 3, verb: -3}).
previous_word(each, w{verb: 3, noun: -3}).
previous_word(economic, w{noun: 3, verb: -3}).
previous_word(especially, w{noun: 4, verb: -4}).
previous_word(f, w{noun: 4, verb: -4}).
previous_word(first, w{verb: 8, noun: -7}).
previous_word(for, w{noun: 5, name: 4, verb: -5, usual: -6}).
previous_word(four, w{verb: 5, noun: -4}).
previous_word(group, w{verb: 2, noun: -2}).
previous_word(gunshot, w{noun: 5, verb: -5}).
previous_word(has, w{noun: 3, verb: -3}).
previous_word(have, w{verb: -4}).
previous_word(help, w{verb: 5, noun: -5}).
previous_word(helped, w{verb: 10, noun: -10}).
previous_word(her, w{verb: 3, noun: -3}).
previous_word(him, w{verb: 1, noun: -1}).
previous_word(his, w{noun: 11, verb: -11}).
previous_word(hundred, w{noun: 3, verb: -3}).
previous_word(hyphen, w{usual: 3, verb: 3, noun: 2, adjective: -6}).
previous_word(impressive, w{verb: 4, noun: -4}).
previous_word(in, w{noun: 4, usual: 2, rare: 1, verb: -1, name: -3}).
previous_word(increasingly, w{noun: 5, verb: -5}).
previous_word(into, w{usual: 4, verb: 4, name: -4, noun: -4}).
previous_word(is, w{noun: 8, verb: -6}).
previous_word(its, w{usual: 3, noun: 1, verb: -1, rare: -3}).
previous_word(l, w{noun: 2, verb: -2}).
previous_word(longer, w{verb: 6, noun: -6}).
previous_word(man, w{verb: 7, noun: -7}).
previous_word(many, w{verb: 9, noun: -9}).
previous_word(may, w{verb: 2, noun: -2}).
previous_word(means, w{verb: 4, noun: -4}).
previous_word(measure, w{verb: 3, noun: -3}).
previous_word(more, w{noun: 6, usual: 3, name: -3, verb: -6}).
previous_word(most, w{noun: 6, verb: -6}).
previous_word(new, w{noun: 1, verb: -1}).
previous_word(none, w{name: 4, noun: 2, verb: -4}).
previous_word(not, w{verb: 9, past: 3, present: -3, noun: -9}).
previous_word(of, w{noun: 4, adjective: 2, name: 2, usual: -1, verb: -6}).
previous_word(on, w{noun: 7, adjective: -3}).
previous_word(one, w{noun: 5}).
previous_word(only, w{noun: 2}).
previous_word(or, w{verb: 2, noun: -3}).
previous_word(own, w{usual: 4, rare: -4}).
previous_word(parallel, w{noun: 5, verb: -5}).
previous_word(parents, w{verb: 4, noun: -4}).
previous_word(partial, w{verb: 3, noun: -3}).
previous_word(permanent, w{noun: 3, adjective: -3}).
previous_word(players, w{verb: 3, noun: -3}).
previous_word(point, w{noun: 2, verb: -2}).
previous_word(put, w{name: 3, usual: -3}).
previous_word(quickly, w{verb: 5, noun: -5}).
previous_word(red, w{noun: 4, verb: -4}).
previous_word(rights, w{noun: 5, verb: -5}).
previous_word(should, w{verb: 1, noun: -1}).
previous_word(sisters, w{noun: 3, verb: -3}).
previous_word(slash, w{noun: 2, verb: -2}).
previous_word(slight, w{verb: 12, noun: -12}).
previous_word(smallmouth, w{rare: 3, usual: -3}).
previous_word(some, w{verb: 4, adjective: 2, noun: -6}).
previous_word(sources, w{noun: 6, verb: -6}).
previous_word(team, w{verb: 3, noun: -3}).
previous_word(technology, w{noun: -2}).
previous_word(than, w{verb: 3, noun: -3}).
previous_word(that, w{verb: 4, noun: -3}).
previous_word(the, w{noun: 8, adjective: 4, usual: 2, rare: -5, verb: -8}).
previous_word(then, w{verb: 7, noun: -7}).
previous_word(they, w{verb: 3, noun: -3}).
previous_word(this, w{noun: 3, verb: -2}).
previous_word(time, w{verb: -7}).
previous_word(to, w{verb: 16, noun: -15}).
previous_word(turned, w{adjective: 4, noun: -4}).
previous_word(two, w{verb: 2, noun: -1}).
previous_word(very, w{noun: 4, verb: -3}).
previous_word(video, w{noun: 4, verb: -4}).
previous_word(was, w{adjective: 3, verb: 2, noun: -4}).
previous_word(which, w{verb: 4, noun: -4}).
previous_word(white, w{rare: 4, usual: -4}).
previous_word(who, w{verb: 3, noun: -3}).
previous_word(will, w{verb: 3, noun: -3}).
previous_word(with, w{adjective: 10, verb: -9}).
previous_word(would, w{verb: 4, noun: -4}).
previous_word(x, w{verb: 4, noun: -4}).
previous_word(young, w{name: 6, usual: -6}).
second_next_word(a, w{rare: 8, verb: 1, name: -1, noun: -5, usual: -7}).
second_next_word(above, w{verb: 4, noun: -4}).
second_next_word(acquired, w{verb: -4}).
second_next_word(after, w{verb: 3, noun: -3}).
second_next_word(almost, w{usual: 3, rare: -3}).
second_next_word(an, w{verb: 5, usual: 3, noun: -4}).
second_next_word(and, w{rare: 4, noun: 1, adjective: -2, name: -3}).
second_next_word(are, w{rare: 7, noun: 1, verb: 1, usual: -6}).
second_next_word(around, w{noun: 6, adjective: -6}).
second_next_word(as, w{verb: 7, noun: -7}).
second_next_word(at, w{usual: 3}).
second_next_word(barium, w{verb: 3, noun: -3}).
second_next_word(be, w{noun: 4, name: 2, usual: -2, verb: -4}).
second_next_word(because, w{noun: 9, verb: -9}).
second_next_word(began, w{noun: 3, verb: -3}).
second_next_word(bend, w{noun: 2, verb: -2}).
second_next_word(between, w{verb: 3, noun: -3}).
second_next_word(both, w{verb: 1}).
second_next_word(but, w{noun: 8, verb: -2, adjective: -7}).
second_next_word(by, w{noun: 5, verb: -5}).
second_next_word(california, w{rare: 7, usual: -7}).
second_next_word(card, w{verb: 3, noun: -3}).
second_next_word(change, w{noun: 3}).
second_next_word(christianity, w{verb: 4, noun: -4}).
second_next_word(did, w{verb: 3, noun: -3}).
second_next_word(died, w{name: 5, usual: -5}).
second_next_word(different, w{verb: 4, noun: -4}).
second_next_word(each, w{verb: 3, noun: -3}).
second_next_word(entire, w{noun: 3, verb: -3}).
second_next_word(even, w{adjective: 3, noun: -6}).
second_next_word(expand, w{verb: 1, noun: -1}).
second_next_word(fifteen, w{adjective: 6, verb: -6}).
second_next_word(finding, w{usual: 4, verb: 4, noun: -4, rare: -4}).
second_next_word(first, w{past: 5, present: -5}).
second_next_word(for, w{noun: 3, verb: -2}).
second_next_word(foreign, w{verb: 5, noun: -5}).
second_next_word(form, w{verb: 4, noun: -4}).
second_next_word(from, w{noun: 2, verb: -1}).
second_next_word(gave, w{noun: 3, verb: -3}).
second_next_word(had, w{noun: 4, verb: -3}).
second_next_word(happiness, w{adjective: 5, noun: -5}).
second_next_word(has, w{noun: 3, verb: -7}).
second_next_word(have, w{noun: 3}).
second_next_word(he, w{noun: 3, verb: -2}).
second_next_word(head, w{verb: 1, noun: -1}).
second_next_word(health, w{noun: 3, verb: -3}).
second_next_word(hear, w{adjective: 5, usual: -5}).
second_next_word(her, w{verb: 5, noun: -5}).
second_next_word(human, w{verb: 5, noun: -5}).
second_next_word(i, w{noun: 2, verb: -2}).
second_next_word(in, w{noun: 4, name: -3, verb: -4}).
second_next_word(inanimate, w{noun: 4, verb: -4}).
second_next_word(including, w{noun: 6, verb: -6}).
second_next_word(instead, w{noun: 3, adjective: -2}).
second_next_word(is, w{noun: 4, usual: 3, verb: -2}).
second_next_word(james, w{present: 4, past: -4}).
second_next_word(jones, w{verb: 4, noun: -4}).
second_next_word(leave, w{verb: 5, noun: -5}).
second_next_word(like, w{verb: 7, noun: -7}).
second_next_word(marriage, w{noun: 6, verb: -6}).
second_next_word(material, w{verb: 5, noun: -5}).
second_next_word(may, w{noun: 2, verb: -2}).
second_next_word(member, w{verb: 4, adjective: -4}).
second_next_word(mild, w{verb: 3, noun: -3}).
second_next_word(movement, w{verb: 5, noun: -5}).
second_next_word(much, w{verb: 3, noun: -3}).
second_next_word(names, w{verb: 3, noun: -3}).
second_next_word(new, w{verb: 1, noun: -1}).
second_next_word(none, w{usual: 5, noun: 1, adjective: -1, name: -1, verb: -1, rare: -6}).
second_next_word(not, w{verb: 5, noun: -4}).
second_next_word(nouns, w{noun: 13, verb: -13}).
second_next_word(of, w{name: 5, adjective: 3, noun: 2, usual: -3, verb: -5}).
second_next_word(on, w{noun: 3, past: 2, present: -2, verb: -2}).
second_next_word(or, w{noun: 2}).
second_next_word(other, w{verb: 6, noun: -6}).
second_next_word(power, w{noun: 4, verb: -4}).
second_next_word(production, w{verb: 4, noun: -4}).
second_next_word(r, w{verb: 8, noun: -8}).
second_next_word(ray, w{verb: 5, noun: -5}).
second_next_word(regulation, w{verb: 5, noun: -5}).
second_next_word(relating, w{verb: 6, noun: -6}).
second_next_word(respectively, w{noun: 4, verb: -4}).
second_next_word(s, w{noun: 4, adjective: 3, verb: -8}).
second_next_word(scenes, w{verb: 4, noun: -4}).
second_next_word(see, w{noun: 3, verb: -3}).
second_next_word(september, w{noun: 1}).
second_next_word(seventy, w{present: 4, past: -4}).
second_next_word(signs, w{present: 5, noun: 1, verb: -1, past: -5}).
second_next_word(snail, w{adjective: 4, noun: -4}).
second_next_word(so, w{verb: 5, noun: -5}).
second_next_word(spain, w{rare: 4, usual: -4}).
second_next_word(state, w{noun: 7, verb: -7}).
second_next_word(that, w{noun: 1, verb: -1}).
second_next_word(the, w{name: 3, noun: 3, rare: -1, verb: -1, adjective: -2, usual: -3}).
second_next_word(these, w{noun: 6, verb: -6}).
second_next_word(they, w{rare: 9, usual: -9}).
second_next_word(thus, w{adjective: 4, verb: -4}).
second_next_word(times, w{noun: 4, verb: -4}).
second_next_word(to, w{verb: 8, name: 5, adjective: -4, usual: -4, noun: -5}).
second_next_word(two, w{noun: 5, verb: -4}).
second_next_word(using, w{verb: 3, noun: -3}).
second_next_word(v, w{noun: 4, verb: -4}).
second_next_word(victory, w{verb: 5, noun: -5}).
second_next_word(violent, w{verb: 7, noun: -7}).
second_next_word(was, w{noun: 1, verb: -1}).
second_next_word(well, w{noun: 3, verb: -3}).
second_next_word(whether, w{noun: -4}).
second_next_word(which, w{noun: 3, verb: -1}).
second_next_word(who, w{verb: 1, noun: -1}).
second_next_word(whole, w{noun: 11, verb: -11}).
second_next_word(with, w{verb: 3, noun: -7}).
second_next_word(work, w{verb: 3, noun: -3}).
second_previous_word(a, w{noun: 11, verb: -7, adjective: -8}).
second_previous_word(added, w{noun: 12, verb: -12}).
second_previous_word(addition, w{noun: 4, verb: -4}).
second_previous_word(also, w{verb: 9, noun: -8}).
second_previous_word(an, w{noun: 4, usual: 3, rare: -3, verb: -4}).
second_previous_word(and, w{adjective: 3, name: 2}).
second_previous_word(any, w{noun: 4, verb: -4}).
second_previous_word(are, w{noun: 6, verb: -3}).
second_previous_word(as, w{noun: 3, rare: 2, usual: -2}).
second_previous_word(at, w{verb: 12, noun: -12}).
second_previous_word(attempting, w{verb: 1, noun: -1}).
second_previous_word(b, w{noun: 4, verb: -6}).
second_previous_word(became, w{noun: 4, verb: -4}).
second_previous_word(become, w{noun: 3, verb: -2}).
second_previous_word(begins, w{verb: 4, noun: -4}).
second_previous_word(brothers, w{noun: 3, verb: -3}).
second_previous_word(by, w{noun: -2}).
second_previous_word(can, w{verb: 2}).
second_previous_word(chose, w{verb: 1, noun: -1}).
second_previous_word(concluded, w{adjective: 2, noun: -2}).
second_previous_word(continue, w{verb: 1, noun: -1}).
second_previous_word(continues, w{verb: 1, noun: -1}).
second_previous_word(counting, w{noun: 3, verb: -3}).
second_previous_word(county, w{verb: 4, noun: -4}).
second_previous_word(crossed, w{name: -4}).
second_previous_word(debut, w{name: 3, usual: -3}).
second_previous_word(did, w{verb: 3, noun: -3}).
second_previous_word(do, w{verb: 5, noun: -5}).
second_previous_word(does, w{verb: 4, noun: -4}).
second_previous_word(down, w{verb: 7, noun: -7}).
second_previous_word(due, w{noun: 8, verb: -8}).
second_previous_word(during, w{noun: 3, verb: -3}).
second_previous_word(facilitate, w{verb: 3, noun: -3}).
second_previous_word(for, w{usual: 11, adjective: 3, noun: 2, verb: -6, rare: -11}).
second_previous_word(found, w{noun: 2, adjective: -2}).
second_previous_word(four, w{verb: 2, noun: -4}).
second_previous_word(function, w{verb: 5, noun: -5}).
second_previous_word(garrison, w{noun: 9, verb: -9}).
second_previous_word(had, w{past: 5, adjective: 3, noun: 2, present: -5, verb: -5}).
second_previous_word(hand, w{rare: 4, usual: -4}).
second_previous_word(hard, w{verb: 2, noun: -2}).
second_previous_word(have, w{adjective: 2, noun: -3}).
second_previous_word(he, w{adjective: 4, noun: -1}).
second_previous_word(head, w{noun: 2, verb: -2}).
second_previous_word(help, w{verb: 5, noun: -5}).
second_previous_word(her, w{noun: 4, verb: -4}).
second_previous_word(him, w{verb: 3, noun: -3}).
second_previous_word(human, w{noun: 6, verb: -6}).
second_previous_word(if, w{verb: 5, noun: -5}).
second_previous_word(in, w{verb: 4, noun: -4}).
second_previous_word(including, w{rare: 4, usual: -4}).
second_previous_word(internal, w{noun: 4, verb: -4}).
second_previous_word(into, w{adjective: 6, noun: -5}).
second_previous_word(introduced, w{verb: 2, noun: -2}).
second_previous_word(is, w{noun: 2, adjective: -2}).
second_previous_word(its, w{present: 3, past: -3}).
second_previous_word(kind, w{noun: 3, verb: -3}).
second_previous_word(know, w{noun: 1, verb: -1}).
second_previous_word(life, w{verb: 3, noun: -3}).
second_previous_word(light, w{adjective: 2, noun: -2}).
second_previous_word(long, w{present: 4, past: -4}).
second_previous_word(longer, w{usual: 3, rare: -3}).
second_previous_word(making, w{noun: 5, verb: -5}).
second_previous_word(master, w{name: 6, usual: -6}).
second_previous_word(may, w{verb: 4, noun: -4}).
second_previous_word(means, w{noun: 3, verb: -3}).
second_previous_word(minutes, w{verb: 4, noun: -4}).
second_previous_word(most, w{verb: 2, noun: -2}).
second_previous_word(much, w{past: 2, present: -2}).
second_previous_word(n, w{rare: 4, usual: -2}).
second_previous_word(named, w{name: 2, usual: -2}).
second_previous_word(no, w{verb: 6, noun: -6}).
second_previous_word(none, w{rare: 8, name: -4}).
second_previous_word(not, w{noun: 2}).
second_previous_word(now, w{verb: 5, noun: -6}).
second_previous_word(number, w{adjective: 2, noun: -4}).
second_previous_word(of, w{noun: 7, usual: 3, name: -2, verb: -9}).
second_previous_word(offers, w{noun: 3, verb: -3}).
second_previous_word(on, w{noun: 11, usual: 4, rare: -4, verb: -10}).
second_previous_word(operation, w{noun: 7, rare: 5, usual: -5, verb: -7}).
second_previous_word(or, w{noun: 2, verb: -1}).
second_previous_word(other, w{noun: 5, verb: -5}).
second_previous_word(out, w{noun: 3, verb: -3}).
second_previous_word(part, w{verb: 7, noun: -7}).
second_previous_word(particles, w{verb: 4, noun: -4}).
second_previous_word(people, w{verb: 2, noun: -2}).
second_previous_word(pie, w{noun: 1, adjective: -1}).
second_previous_word(possible, w{verb: 5, noun: -5}).
second_previous_word(power, w{verb: 3, noun: -3}).
second_previous_word(put, w{noun: 6, verb: -6}).
second_previous_word(rather, w{adjective: 3, verb: 3, noun: -7}).
second_previous_word(ree, w{verb: 9, noun: -9}).
second_previous_word(required, w{verb: 5, noun: -5}).
second_previous_word(research, w{verb: 5, noun: -5}).
second_previous_word(returned, w{adjective: 5, noun: -5}).
second_previous_word(right, w{verb: 5, noun: -5}).
second_previous_word(saw, w{verb: 3, noun: -3}).
second_previous_word(self, w{verb: 5, noun: -5}).
second_previous_word(services, w{adjective: -3}).
second_previous_word(set, w{verb: 3, noun: -3}).
second_previous_word(seven, w{noun: 4, verb: -4}).
second_previous_word(she, w{verb: 4, noun: -4}).
second_previous_word(show, w{noun: 1, verb: -1}).
second_previous_word(six, w{verb: 3, noun: -2}).
second_previous_word(sixty, w{verb: 3, noun: -2}).
second_previous_word(state, w{verb: 2, adjective: -5}).
second_previous_word(stone, w{name: 6, verb: -6}).
second_previous_word(suggested, w{present: 4, past: -4}).
second_previous_word(support, w{noun: 2, verb: -2}).
second_previous_word(syrup, w{noun: 8, verb: -8}).
second_previous_word(t, w{noun: 6, verb: -6}).
second_previous_word(take, w{verb: 9, noun: -9}).
second_previous_word(the, w{noun: 3, adjective: -2, verb: -2, rare: -3}).
second_previous_word(their, w{noun: 3, verb: -3}).
second_previous_word(these, w{verb: 1, noun: -1}).
second_previous_word(thirty, w{noun: 1, verb: -1}).
second_previous_word(this, w{noun: 1, verb: -1}).
second_previous_word(thousand, w{noun: 5, verb: -5}).
second_previous_word(three, w{noun: 3}).
second_previous_word(tiny, w{adjective: 7, noun: -7}).
second_previous_word(to, w{verb: 5, name: 1, adjective: -2, noun: -4}).
second_previous_word(unable, w{verb: 3, noun: -3}).
second_previous_word(used, w{verb: 8, rare: 4, usual: -4, noun: -10}).
second_previous_word(users, w{verb: 1, noun: -1}).
second_previous_word(using, w{noun: 4, verb: -4}).
second_previous_word(vehicle, w{noun: 3, verb: -3}).
second_previous_word(void, w{verb: 4, noun: -4}).
second_previous_word(was, w{noun: 7, verb: -5}).
second_previous_word(water, w{verb: 1, noun: -1}).
second_previous_word(way, w{verb: 3, noun: -3}).
second_previous_word(we, w{verb: 7}).
second_previous_word(well, w{past: 4, present: -4}).
second_previous_word(whose, w{verb: 5, noun: -5}).
second_previous_word(with, w{rare: 3, adjective: 2, noun: 1, usual: -3, verb: -4}).
second_previous_word(won, w{name: 5, noun: 4, adjective: -4, usual: -5}).
second_previous_word(would, w{verb: 4, noun: -4}).
second_previous_word(you, w{verb: 1, noun: -1}).
tag('JJ', w{adjective: 6, noun: 3, verb: -3}).
tag('NN', w{usual: 4, noun: 1, verb: -3, adjective: -4}).
tag('NNP', w{noun: 5, name: 4, usual: -1, rare: -2, verb: -3, adjective: -5}).
tag('NNS', w{noun: 6, rare: 4, usual: -4, verb: -6}).
tag('RB', w{noun: -1}).
tag('VB', w{noun: 2, verb: -2, adjective: -5}).
tag('VBD', w{verb: 2, adjective: -5}).
tag('VBN', w{adjective: 3, present: 2, verb: 1, past: -2, noun: -3}).
tag('VBP', w{verb: 6, usual: 4, noun: -5, rare: -5}).
tag('VBZ', w{verb: 6, noun: -6}).
tagger_against('VERB',0, w{name: 3, usual: 3, noun: -1, rare: -1, verb: -1, adjective: -3}).
tagger_against('VERB',10, w{name: 2, usual: 2, adjective: -1, verb: -1}).
tagger_against('VERB',15, w{usual: 3, name: 2, noun: 1, adjective: -1, rare: -1, verb: -3}).
tagger_against('VERB',20, w{usual: 3, adjective: 2, name: 2, noun: 1, verb: -2}).
tagger_against('VERB',26, w{adjective: 3, usual: 3, name: 2, noun: -1, verb: -1}).
tagger_against('VERB',33, w{usual: 4, noun: 2, adjective: 1, name: 1, rare: -2, verb: -4}).
tagger_against('VERB',42, w{usual: 4, noun: 2, adjective: 1, rare: -1, verb: -4}).
tagger_against('VERB',5, w{usual: 3, name: 2, noun: 1, rare: -1, adjective: -3, verb: -3}).
tagger_against('VERB',55, w{noun: 2, usual: 2, adjective: 1, name: 1, rare: -2, verb: -4}).
tagger_against(past,10, w{present: 6, past: -6}).
tagger_against(past,15, w{present: 3, past: -3}).
tagger_against(past,20, w{present: 3, past: -3}).
tagger_against(past,26, w{present: 9, past: -9}).
tagger_against(past,5, w{present: 6, past: -6}).
tagger_for('VERB',0, w{usual: 4, noun: 2, name: 1, adjective: -2, verb: -2, rare: -6}).
tagger_for('VERB',10, w{verb: 3, adjective: 1, name: 1, noun: -4, rare: -4}).
tagger_for('VERB',15, w{adjective: 4, name: 1, verb: 1, noun: -3, rare: -3}).
tagger_for('VERB',20, w{adjective: 3, usual: 2, noun: -2, rare: -2}).
tagger_for('VERB',26, w{usual: 2, verb: 2, noun: -2, rare: -2, name: -3}).
tagger_for('VERB',33, w{verb: 3, noun: -1, name: -3, adjective: -5}).
tagger_for('VERB',42, w{usual: 7, verb: 4, noun: -2, adjective: -5, rare: -5, name: -6}).
tagger_for('VERB',5, w{verb: 4, rare: -2, noun: -5}).
tagger_for('VERB',55, w{usual: 7, verb: 2, adjective: -2, noun: -2, name: -3, rare: -5}).
tagger_for(past,10, w{past: 8, present: -8}).
tagger_for(past,15, w{past: 7, present: -7}).
tagger_for(past,5, w{past: 8, present: -8}).
tense_nearby('VBD', w{past: 4, present: -4}).
tense_nearby('VBP', w{present: 4, past: -4}).
word(abstract, w{noun: 7, verb: -7}).
word(abuse, w{noun: 3, verb: -3}).
word(abuses, w{noun: 2, verb: -2}).
word(addict, w{noun: 7, verb: -7}).
word(affiliate, w{noun: 5, verb: -5}).
word(aged, w{verb: 8, adjective: -8}).
word(aggregate, w{verb: 1, noun: -1}).
word(analyses, w{verb: 4, noun: -4}).
word(animate, w{verb: 4, noun: -4}).
word(appropriate, w{noun: 2, verb: -2}).
word(approximate, w{verb: 3, noun: -3}).
word(articulate, w{verb: 4, noun: -4}).
word(associate, w{noun: 5, verb: -5}).
word(attribute, w{verb: 2, noun: -2}).
word(august, w{usual: 5, name: -5}).
word(axes, w{rare: 4, usual: -4}).
word(bass, w{rare: 3, usual: -3}).
word(bow, w{verb: 9, noun: -9}).
word(buffet, w{verb: 1, noun: -1}).
word(celtic, w{usual: 3, name: -3}).
word(close, w{verb: 4, noun: -4}).
word(combine, w{verb: 7, noun: -7}).
word(compound, w{noun: 3, verb: -3}).
word(compress, w{verb: 12, noun: -12}).
word(confines, w{noun: 4, verb: -4}).
word(conflict, w{noun: 1, verb: -1}).
word(conglomerate, w{noun: 9, verb: -9}).
word(conjugate, w{noun: 3, verb: -3}).
word(conscript, w{noun: 4, verb: -4}).
word(console, w{noun: 4, verb: -4}).
word(consort, w{noun: 7, verb: -7}).
word(construct, w{verb: 3, noun: -3}).
word(content, w{noun: 5, adjective: -5}).
word(contrast, w{noun: 3, verb: -3}).
word(converse, w{verb: 3, noun: -3}).
word(convert, w{verb: 7, noun: -7}).
word(convict, w{noun: 3, verb: -3}).
word(coordinate, w{verb: 5, noun: -5}).
word(correlate, w{verb: 10, noun: -10}).
word(decrease, w{verb: 5, noun: -5}).
word(defect, w{noun: 1, verb: -1}).
word(delegate, w{noun: 3, verb: -3}).
word(deliberate, w{noun: 3, verb: -3}).
word(desert, w{noun: 10, verb: -10}).
word(deviate, w{verb: 9, noun: -9}).
word(diagnoses, w{noun: 1, verb: -1}).
word(diffuse, w{noun: 1, verb: -1}).
word(discard, w{verb: 10, noun: -10}).
word(discharge, w{noun: 1, verb: -1}).
word(discount, w{noun: 4, verb: -4}).
word(document, w{verb: 2, noun: -2}).
word(elaborate, w{noun: 3, verb: -3}).
word(entrance, w{noun: 3, verb: -3}).
word(escort, w{noun: 3, verb: -3}).
word(estimate, w{verb: 1, noun: -1}).
word(excuse, w{noun: 3, verb: -3}).
word(expatriate, w{noun: 6, verb: -6}).
word(exploit, w{verb: 2, noun: -2}).
word(export, w{noun: 4, verb: -4}).
word(expose, w{verb: 6, noun: -6}).
word(extract, w{noun: 2, verb: -2}).
word(fragment, w{noun: 4, verb: -4}).
word(frequent, w{noun: 1, verb: -1}).
word(graduate, w{noun: 5, verb: -5}).
word(house, w{noun: 1, verb: -1}).
word(impact, w{noun: 4, verb: -4}).
word(implant, w{noun: 5, verb: -5}).
word(implement, w{verb: 1, noun: -1}).
word(import, w{noun: 1, verb: -1}).
word(incense, w{noun: 11, verb: -11}).
word(incline, w{noun: 2, verb: -2}).
word(increase, w{verb: 5, noun: -5}).
word(increment, w{noun: 2, verb: -2}).
word(initiate, w{verb: 4, noun: -4}).
word(insert, w{verb: 9, noun: -9}).
word(instrument, w{noun: 3, verb: -3}).
word(insult, w{noun: 1, verb: -1}).
word(interchange, w{noun: 3, verb: -3}).
word(intimate, w{noun: 4, verb: -4}).
word(intrigue, w{noun: 4, verb: -4}).
word(invalid, w{adjective: 3, noun: -3}).
word(invert, w{verb: 7, noun: -7}).
word(isolate, w{verb: 4, noun: -4}).
word(jesus, w{usual: 4, rare: -4}).
word(job, w{usual: 4, name: -4}).
word(lead, w{rare: 9, usual: -9}).
word(learned, w{verb: 1, adjective: -1}).
word(mate, w{usual: 5, rare: -5}).
word(minute, w{noun: 1, adjective: -1}).
word(misuse, w{noun: 1, verb: -1}).
word(mobile, w{usual: 9, name: -9}).
word(moderate, w{noun: 3, verb: -3}).
word(moped, w{noun: 8, verb: -8}).
word(mouth, w{noun: 3, verb: -3}).
word(nestle, w{name: 1, verb: -1}).
word(object, w{noun: 3, verb: -3}).
word(ornament, w{noun: 4, verb: -4}).
word(overthrow, w{verb: 2, noun: -2}).
word(pasty, w{noun: 1, adjective: -1}).
word(perfume, w{noun: 5, verb: -5}).
word(permit, w{verb: 2, noun: -2}).
word(pigment, w{noun: 5, verb: -5}).
word(polish, w{name: 11, usual: -11}).
word(precipitate, w{verb: 6, noun: -6}).
word(predicate, w{noun: 7, verb: -7}).
word(present, w{noun: 3, verb: -3}).
word(produce, w{verb: 2, noun: -2}).
word(progress, w{verb: 1, noun: -1}).
word(protest, w{noun: 4, verb: -4}).
word(rebel, w{noun: 5, verb: -5}).
word(recount, w{verb: 4, noun: -4}).
word(refund, w{noun: 6, verb: -6}).
word(refuse, w{verb: 3, noun: -3}).
word(reject, w{verb: 7, noun: -7}).
word(rerelease, w{noun: 2, verb: -2}).
word(resume, w{verb: 7, noun: -7}).
word(retard, w{verb: 2, noun: -2}).
word(rodeo, w{usual: 4, rare: -4}).
word(row, w{usual: 6, rare: -6}).
word(sake, w{rare: 7, usual: -7}).
word(separate, w{noun: 3, verb: -3}).
word(sow, w{verb: 2, noun: -2}).
word(subject, w{noun: 3, verb: -3}).
word(syndicate, w{noun: 4, verb: -4}).
word(tear, w{verb: 14, noun: -14}).
word(transform, w{verb: 5, noun: -5}).
word(transplant, w{noun: 3, verb: -3}).
word(transport, w{noun: 4, verb: -4}).
word(use, w{noun: 2, verb: -2}).
word(uses, w{verb: 5, noun: -5}).
word(wind, w{noun: 1, verb: -1}).
word(winds, w{noun: 3, verb: -3}).
word(wound, w{verb: 1, noun: -1}).
word_after_tag(abuses,'NNS', w{noun: 6, verb: -6}).
word_after_tag(advocate,'JJ', w{verb: 3, noun: -3}).
word_after_tag(advocate,'NNP', w{verb: 5, noun: -5}).
word_after_tag(advocate,'NNS', w{noun: 4, verb: -4}).
word_after_tag(advocate,'RB', w{verb: 1, noun: -1}).
word_after_tag(aggregate,'CC', w{verb: 6, noun: -6}).
word_after_tag(aggregate,'IN', w{noun: 5, verb: -5}).
word_after_tag(aggregate,comma, w{verb: 2, noun: -2}).
word_after_tag(alternate,'VBZ', w{verb: 2, noun: -2}).
word_after_tag(analyses,'DT', w{verb: 4, noun: -4}).
word_after_tag(analyses,'NN', w{verb: 5, noun: -5}).
word_after_tag(analyses,'NNP', w{verb: 1, noun: -1}).
word_after_tag(animate,'CC', w{verb: 3, noun: -3}).
word_after_tag(animate,'IN', w{verb: 3, noun: -3}).
word_after_tag(animate,'TO', w{noun: 4, verb: -4}).
word_after_tag(animate,'VBZ', w{noun: 3, verb: -3}).
word_after_tag(animate,comma, w{verb: 3, noun: -3}).
word_after_tag(animate,quote, w{verb: 2, noun: -2}).
word_after_tag(appropriate,'IN', w{verb: 3, noun: -3}).
word_after_tag(approximate,'IN', w{verb: 2, noun: -2}).
word_after_tag(approximate,'VBP', w{noun: 3, verb: -3}).
word_after_tag(articulate,'NN', w{verb: 7, noun: -7}).
word_after_tag(articulate,'RB', w{noun: 5, verb: -5}).
word_after_tag(articulate,'TO', w{verb: 5, noun: -5}).
word_after_tag(associate,'TO', w{noun: 5, verb: -5}).
word_after_tag(attribute,'DT', w{verb: 6, noun: -6}).
word_after_tag(attribute,'MD', w{verb: 1, noun: -1}).
word_after_tag(august,'DT', w{adjective: 3}).
word_after_tag(august,'IN', w{usual: 10, name: -9}).
word_after_tag(august,'JJ', w{name: 1, usual: -1}).
word_after_tag(august,'NNP', w{name: 7, usual: -6}).
word_after_tag(axes,'CD', w{usual: 5, rare: -5}).
word_after_tag(axes,'JJ', w{rare: 3, usual: -3}).
word_after_tag(axes,'NN', w{usual: 2, rare: -2}).
word_after_tag(bass,'JJ', w{rare: 4, usual: -4}).
word_after_tag(bass,'NNP', w{rare: 4, usual: -4}).
word_after_tag(blessed,'VBD', w{verb: 4, adjective: -4}).
word_after_tag(bow,'CC', w{noun: 5, verb: -5}).
word_after_tag(bow,'DT', w{verb: 9, noun: -9}).
word_after_tag(bow,'IN', w{verb: 2, noun: -2}).
word_after_tag(bow,'JJ', w{verb: 7, noun: -7}).
word_after_tag(bow,'NN', w{verb: 7, noun: -7}).
word_after_tag(bow,'NNP', w{noun: 4, verb: -4}).
word_after_tag(buffet,'NN', w{noun: 2, verb: -2}).
word_after_tag(buffet,'NNP', w{verb: 7, noun: -7}).
word_after_tag(celtic,'DT', w{usual: 5, name: -5}).
word_after_tag(celtic,'IN', w{name: 2, usual: -2}).
word_after_tag(celtic,'VBD', w{name: 2, usual: -2}).
word_after_tag(close,'DT', w{verb: 14, noun: -14}).
word_after_tag(close,'NN', w{noun: 1, verb: -1}).
word_after_tag(close,'NNP', w{verb: 8, noun: -8}).
word_after_tag(close,'RB', w{noun: 5, verb: -5}).
word_after_tag(combine,'NN', w{verb: 4, noun: -4}).
word_after_tag(combine,'NNS', w{verb: 3, noun: -3}).
word_after_tag(compress,'TO', w{verb: 1, noun: -1}).
word_after_tag(conduct,'JJ', w{noun: 5, verb: -5}).
word_after_tag(conduct,'NN', w{verb: 2, noun: -2}).
word_after_tag(conduct,'NNP', w{verb: 4, noun: -4}).
word_after_tag(conduct,comma, w{verb: 2, noun: -2}).
word_after_tag(confines,'NN', w{noun: 5, verb: -5}).
word_after_tag(confines,'NNP', w{verb: 3, noun: -3}).
word_after_tag(conflict,'JJ', w{noun: 1, verb: -1}).
word_after_tag(conflict,'NNP', w{verb: 7, noun: -7}).
word_after_tag(conglomerate,'NNS', w{noun: 4, verb: -4}).
word_after_tag(conjugate,'RB', w{verb: 2, noun: -2}).
word_after_tag(consummate,'NNP', w{verb: 3, noun: -3}).
word_after_tag(content,'IN', w{adjective: 3, noun: -3}).
word_after_tag(contest,'TO', w{verb: 1, noun: -1}).
word_after_tag(contrast,'IN', w{noun: 3, verb: -3}).
word_after_tag(converse,'NNP', w{verb: 3, noun: -3}).
word_after_tag(convert,'NN', w{verb: 4, noun: -4}).
word_after_tag(convert,'TO', w{verb: 1, noun: -1}).
word_after_tag(coordinate,'CC', w{verb: 6, noun: -6}).
word_after_tag(coordinate,'JJ', w{noun: 1, verb: -1}).
word_after_tag(coordinate,'TO', w{verb: 1, noun: -1}).
word_after_tag(coordinate,comma, w{verb: 1, noun: -1}).
word_after_tag(coordinate,hyphen, w{noun: 5, verb: -5}).
word_after_tag(correlate,'NN', w{verb: 5, noun: -5}).
word_after_tag(decrease,'NN', w{verb: 4, noun: -4}).
word_after_tag(decrease,'TO', w{verb: 1, noun: -1}).
word_after_tag(degenerate,'IN', w{noun: 2, verb: -2}).
word_after_tag(degenerate,'MD', w{verb: 5, noun: -5}).
word_after_tag(degenerate,'VB', w{noun: 2, verb: -2}).
word_after_tag(deliberate,'IN', w{verb: 3, noun: -3}).
word_after_tag(deliberate,'TO', w{noun: 5, verb: -5}).
word_after_tag(deviate,'NNS', w{verb: 1, noun: -1}).
word_after_tag(diagnoses,'JJ', w{noun: 2, verb: -2}).
word_after_tag(diffuse,'CC', w{noun: 3, verb: -3}).
word_after_tag(diffuse,'MD', w{verb: 1, noun: -1}).
word_after_tag(diffuse,'TO', w{verb: 1, noun: -1}).
word_after_tag(diffuse,'VB', w{verb: 4, noun: -4}).
word_after_tag(diffuse,comma, w{noun: 2, verb: -2}).
word_after_tag(discharge,'CC', w{verb: 7, noun: -7}).
word_after_tag(discharge,'NN', w{noun: 2, verb: -2}).
word_after_tag(discount,'CC', w{verb: 4, noun: -4}).
word_after_tag(document,'NNP', w{verb: 3, noun: -3}).
word_after_tag(dove,'NN', w{noun: 6, verb: -6}).
word_after_tag(dove,'NNP', w{verb: 5, noun: -5}).
word_after_tag(duplicate,'IN', w{verb: 3, noun: -3}).
word_after_tag(duplicate,'RB', w{verb: 5, noun: -5}).
word_after_tag(duplicate,'TO', w{noun: 4, verb: -4}).
word_after_tag(duplicate,'VBZ', w{verb: 3, noun: -3}).
word_after_tag(estimate,'NNP', w{verb: 2, noun: -2}).
word_after_tag(estimate,'NNS', w{noun: 4, verb: -4}).
word_after_tag(excuse,'TO', w{noun: 5, verb: -5}).
word_after_tag(exploit,'NN', w{verb: 4, noun: -4}).
word_after_tag(exploit,'NNP', w{noun: 3, verb: -3}).
word_after_tag(export,'NNP', w{verb: 3, noun: -3}).
word_after_tag(extract,'NNS', w{noun: 4, verb: -4}).
word_after_tag(extract,'TO', w{verb: 3, noun: -3}).
word_after_tag(house,'NNP', w{noun: 3, verb: -3}).
word_after_tag(implant,'CC', w{verb: 2, noun: -2}).
word_after_tag(implant,'NN', w{noun: 2, verb: -2}).
word_after_tag(implement,'TO', w{verb: 2, noun: -2}).
word_after_tag(import,'IN', w{verb: 5, noun: -5}).
word_after_tag(incline,'JJ', w{noun: 3, verb: -3}).
word_after_tag(incline,'NN', w{verb: 5, noun: -5}).
word_after_tag(increase,'NN', w{verb: 4, noun: -4}).
word_after_tag(increment,'NNS', w{verb: 2, noun: -2}).
word_after_tag(increment,'RB', w{verb: 3, noun: -3}).
word_after_tag(increment,'TO', w{noun: 6, verb: -6}).
word_after_tag(initiate,'CC', w{verb: 6, noun: -6}).
word_after_tag(insert,'IN', w{verb: 2, noun: -2}).
word_after_tag(insert,comma, w{verb: 7, noun: -7}).
word_after_tag(insult,'TO', w{verb: 1, noun: -1}).
word_after_tag(intrigue,'JJ', w{noun: 1, verb: -1}).
word_after_tag(invalid,'DT', w{noun: 3, adjective: -3}).
word_after_tag(invalid,'NN', w{adjective: 8, noun: -8}).
word_after_tag(invalid,'NNP', w{adjective: 4, noun: -4}).
word_after_tag(invalid,'VBN', w{adjective: 2, noun: -2}).
word_after_tag(invalid,'VBP', w{adjective: 2, noun: -2}).
word_after_tag(invert,'DT', w{verb: 4, noun: -4}).
word_after_tag(invert,'IN', w{verb: 3, noun: -3}).
word_after_tag(invert,'NN', w{noun: 5, verb: -5}).
word_after_tag(invert,comma, w{noun: 5, verb: -5}).
word_after_tag(invert,quote, w{verb: 3, noun: -3}).
word_after_tag(invite,'MD', w{verb: 1, noun: -1}).
word_after_tag(invite,'RB', w{verb: 1, noun: -1}).
word_after_tag(invite,'TO', w{verb: 2, noun: -2}).
word_after_tag(isolate,'JJ', w{noun: 3, verb: -3}).
word_after_tag(isolate,'TO', w{verb: 1, noun: -1}).
word_after_tag(jesus,'IN', w{usual: 5, rare: -5}).
word_after_tag(lead,'IN', w{rare: 8, usual: -8}).
word_after_tag(lead,'JJ', w{usual: 3, rare: -3}).
word_after_tag(learned,'DT', w{verb: 6, adjective: -6}).
word_after_tag(live,'CC', w{verb: 2, noun: -2}).
word_after_tag(live,'NN', w{verb: 7, noun: -7}).
word_after_tag(live,'NNS', w{noun: 1, verb: -1}).
word_after_tag(live,'VB', w{noun: 5, verb: -5}).
word_after_tag(lives,'NN', w{verb: 2, noun: -2}).
word_after_tag(lives,'NNS', w{noun: 9, verb: -9}).
word_after_tag(lives,'RB', w{verb: 2, noun: -2}).
word_after_tag(minute,'CD', w{noun: 2, adjective: -2}).
word_after_tag(minute,'DT', w{adjective: 3, noun: -3}).
word_after_tag(minute,'IN', w{adjective: 4, noun: -4}).
word_after_tag(minute,hyphen, w{noun: 4, adjective: -4}).
word_after_tag(misuse,'NN', w{noun: 3, verb: -3}).
word_after_tag(misuse,'NNS', w{verb: 3, noun: -3}).
word_after_tag(mobile,'NNP', w{usual: 4, name: -4}).
word_after_tag(mobile,comma, w{name: 3, usual: -3}).
word_after_tag(mouth,'NN', w{noun: 2, verb: -2}).
word_after_tag(ornament,'CC', w{noun: 2, verb: -2}).
word_after_tag(overthrow,'TO', w{verb: 1, noun: -1}).
word_after_tag(pasty,'IN', w{noun: 1, adjective: -1}).
word_after_tag(permit,'JJ', w{noun: 1, verb: -1}).
word_after_tag(permit,'NNS', w{verb: 6, noun: -6}).
word_after_tag(pigment,'NN', w{noun: 1, verb: -1}).
word_after_tag(polish,'DT', w{name: 4, usual: -4}).
word_after_tag(postulate,'NNS', w{verb: 4, noun: -4}).
word_after_tag(precipitate,'CC', w{verb: 3, noun: -3}).
word_after_tag(precipitate,'DT', w{verb: 3, noun: -3}).
word_after_tag(precipitate,'NN', w{verb: 2, noun: -2}).
word_after_tag(precipitate,'TO', w{verb: 1, noun: -1}).
word_after_tag(present,'CD', w{verb: 5, noun: -5}).
word_after_tag(produce,'JJ', w{verb: 4, noun: -4}).
word_after_tag(produce,'NNS', w{noun: 4, verb: -4}).
word_after_tag(produce,'TO', w{verb: 2, noun: -2}).
word_after_tag(progress,'JJ', w{noun: 5, verb: -5}).
word_after_tag(progress,'NN', w{verb: 10, noun: -10}).
word_after_tag(progress,'NNS', w{verb: 4, noun: -4}).
word_after_tag(read,'IN', w{present: 5, past: -5}).
word_after_tag(read,'NN', w{present: 8, past: -8}).
word_after_tag(read,'RB', w{past: 1, present: -1}).
word_after_tag(reading,'IN', w{name: 3, usual: -3}).
word_after_tag(record,'IN', w{verb: 4, noun: -4}).
word_after_tag(record,'NN', w{noun: 2, verb: -2}).
word_after_tag(recount,'NNP', w{verb: 3, noun: -3}).
word_after_tag(recount,'PRP$', w{verb: 6, noun: -6}).
word_after_tag(refuse,'CC', w{noun: 3, verb: -3}).
word_after_tag(refuse,'IN', w{noun: 5, verb: -5}).
word_after_tag(refuse,'MD', w{verb: 1, noun: -1}).
word_after_tag(refuse,'NN', w{noun: 5, verb: -5}).
word_after_tag(refuse,'RB', w{verb: 1, noun: -1}).
word_after_tag(reject,'CC', w{noun: 3, verb: -3}).
word_after_tag(reject,'TO', w{verb: 1, noun: -1}).
word_after_tag(rerelease,'CD', w{noun: 2, verb: -2}).
word_after_tag(rerelease,'IN', w{verb: 6, noun: -6}).
word_after_tag(resume,'CC', w{verb: 4, noun: -4}).
word_after_tag(resume,'NNP', w{verb: 4, noun: -4}).
word_after_tag(retard,'CC', w{verb: 1, noun: -1}).
word_after_tag(retard,'NN', w{verb: 3, noun: -3}).
word_after_tag(retard,quote, w{noun: 3, verb: -3}).
word_after_tag(rodeo,'IN', w{rare: 5, usual: -5}).
word_after_tag(sake,'DT', w{rare: 1, usual: -1}).
word_after_tag(sake,'IN', w{rare: 6, usual: -6}).
word_after_tag(sake,'JJ', w{usual: 4, rare: -4}).
word_after_tag(sake,'NN', w{usual: 4, rare: -4}).
word_after_tag(sake,'NNP', w{usual: 5, rare: -5}).
word_after_tag(sow,'CC', w{verb: 3, noun: -3}).
word_after_tag(sow,'JJ', w{noun: 1, verb: -1}).
word_after_tag(sow,bracket, w{noun: 3, verb: -3}).
word_after_tag(subordinate,none, w{verb: 5, noun: -5}).
word_after_tag(supplement,'IN', w{verb: 3, noun: -3}).
word_after_tag(supplement,'NNS', w{noun: 1, verb: -1}).
word_after_tag(suspect,'DT', w{noun: 1, verb: -1}).
word_after_tag(suspect,'JJ', w{noun: 1, verb: -1}).
word_after_tag(suspect,'NNP', w{verb: 3, noun: -3}).
word_after_tag(tear,'DT', w{verb: 4, noun: -4}).
word_after_tag(tear,'IN', w{verb: 5, noun: -5}).
word_after_tag(tear,'JJ', w{verb: 8, noun: -8}).
word_after_tag(tear,'NNP', w{noun: 3, verb: -3}).
word_after_tag(tear,comma, w{verb: 3, noun: -3}).
word_after_tag(transform,'NNP', w{noun: 6, verb: -6}).
word_after_tag(transform,'RB', w{verb: 1, noun: -1}).
word_after_tag(transform,'TO', w{verb: 1, noun: -1}).
word_after_tag(transform,comma, w{verb: 6, noun: -6}).
word_after_tag(transplant,'NN', w{noun: 2, verb: -2}).
word_after_tag(transplant,'TO', w{noun: 3, verb: -3}).
word_after_tag(upset,'RB', w{noun: 4, verb: -4}).
word_after_tag(upset,'VB', w{verb: 4, noun: -4}).
word_after_tag(upset,'VBD', w{verb: 6, noun: -6}).
word_after_tag(upset,'VBG', w{verb: 2, noun: -2}).
word_after_tag(use,'IN', w{noun: 5, verb: -5}).
word_after_tag(use,'NN', w{noun: 1, verb: -1}).
word_after_tag(uses,'JJ', w{noun: 2, verb: -2}).
word_after_tag(uses,'NN', w{verb: 4, noun: -4}).
word_after_tag(wind,'IN', w{verb: 5, noun: -5}).
word_after_tag(winds,'NNP', w{noun: 4, verb: -4}).
word_after_tag(wound,'IN', w{noun: 3, verb: -3}).
word_after_tag(wound,'NN', w{noun: 2, verb: -2}).
word_after_word(advocate,rights, w{noun: 4, verb: -4}).
word_after_word(aggregate,comma, w{verb: 2, noun: -2}).
word_after_word(animate,and, w{verb: 6, noun: -6}).
word_after_word(animate,comma, w{verb: 3, noun: -3}).
word_after_word(animate,is, w{noun: 3, verb: -3}).
word_after_word(animate,quote, w{verb: 2, noun: -2}).
word_after_word(approximate,are, w{noun: 3, verb: -3}).
word_after_word(approximate,to, w{verb: 4, noun: -4}).
word_after_word(articulate,to, w{verb: 5, noun: -5}).
word_after_word(associate,to, w{noun: 6, verb: -6}).
word_after_word(august,in, w{usual: 5, name: -4}).
word_after_word(august,the, w{adjective: 4, usual: -3}).
word_after_word(bass,smallmouth, w{rare: 3, usual: -3}).
word_after_word(bow,and, w{noun: 5, verb: -5}).
word_after_word(bow,by, w{noun: 4, verb: -4}).
word_after_word(bow,the, w{verb: 10, noun: -10}).
word_after_word(celtic,for, w{name: 6, usual: -6}).
word_after_word(celtic,of, w{usual: 3, name: -3}).
word_after_word(celtic,the, w{usual: 2, name: -2}).
word_after_word(close,a, w{verb: 4, noun: -4}).
word_after_word(close,the, w{verb: 11, noun: -11}).
word_after_word(compress,to, w{verb: 1, noun: -1}).
word_after_word(conduct,comma, w{verb: 2, noun: -2}).
word_after_word(conflict,to, w{verb: 5, noun: -5}).
word_after_word(conjugate,not, w{verb: 2, noun: -2}).
word_after_word(content,of, w{noun: 2, adjective: -2}).
word_after_word(contest,to, w{verb: 1, noun: -1}).
word_after_word(converse,to, w{verb: 2, noun: -2}).
word_after_word(convert,to, w{verb: 1, noun: -1}).
word_after_word(coordinate,and, w{verb: 6, noun: -6}).
word_after_word(coordinate,comma, w{verb: 1, noun: -1}).
word_after_word(coordinate,hyphen, w{noun: 5, verb: -5}).
word_after_word(coordinate,to, w{verb: 3, noun: -3}).
word_after_word(decrease,to, w{verb: 1, noun: -1}).
word_after_word(degenerate,be, w{noun: 2, verb: -2}).
word_after_word(diagnoses,clinical, w{noun: 1, verb: -1}).
word_after_word(diffuse,comma, w{noun: 2, verb: -2}).
word_after_word(diffuse,to, w{verb: 6, noun: -6}).
word_after_word(discharge,and, w{verb: 7, noun: -7}).
word_after_word(discount,or, w{verb: 6, noun: -6}).
word_after_word(duplicate,to, w{verb: 1, noun: -1}).
word_after_word(excuse,to, w{noun: 5, verb: -5}).
word_after_word(extract,to, w{verb: 3, noun: -3}).
word_after_word(implant,and, w{verb: 3, noun: -3}).
word_after_word(implement,to, w{verb: 2, noun: -2}).
word_after_word(increment,to, w{noun: 6, verb: -6}).
word_after_word(initiate,and, w{verb: 6, noun: -6}).
word_after_word(insert,comma, w{verb: 7, noun: -7}).
word_after_word(insult,to, w{verb: 1, noun: -1}).
word_after_word(invalid,an, w{noun: 2, adjective: -2}).
word_after_word(invalid,declared, w{adjective: 3, noun: -3}).
word_after_word(invalid,of, w{adjective: 2, noun: -2}).
word_after_word(invert,comma, w{noun: 5, verb: -5}).
word_after_word(invert,quote, w{verb: 3, noun: -3}).
word_after_word(invert,the, w{verb: 5, noun: -5}).
word_after_word(invite,can, w{verb: 1, noun: -1}).
word_after_word(invite,to, w{verb: 2, noun: -2}).
word_after_word(isolate,to, w{verb: 7, noun: -7}).
word_after_word(lead,a, w{usual: 3, rare: -3}).
word_after_word(lead,of, w{rare: 3, usual: -3}).
word_after_word(lead,the, w{usual: 3, rare: -3}).
word_after_word(learned,a, w{verb: 6, adjective: -6}).
word_after_word(live,and, w{verb: 2, noun: -2}).
word_after_word(lives,currently, w{verb: 1, noun: -1}).
word_after_word(minute,a, w{adjective: 2, noun: -2}).
word_after_word(minute,hyphen, w{noun: 4, adjective: -4}).
word_after_word(minute,of, w{adjective: 5, noun: -5}).
word_after_word(mobile,comma, w{name: 3, usual: -3}).
word_after_word(mobile,of, w{name: 5, usual: -5}).
word_after_word(nestle,buildings, w{name: 3, verb: -3}).
word_after_word(ornament,and, w{noun: 2, verb: -2}).
word_after_word(overthrow,to, w{verb: 1, noun: -1}).
word_after_word(pasty,a, w{adjective: 5, noun: -5}).
word_after_word(pasty,on, w{noun: 3, adjective: -3}).
word_after_word(pasty,the, w{noun: 7, adjective: -7}).
word_after_word(postulate,parallel, w{noun: 1, verb: -1}).
word_after_word(precipitate,a, w{noun: 1, verb: -1}).
word_after_word(precipitate,and, w{verb: 3, noun: -3}).
word_after_word(precipitate,to, w{verb: 1, noun: -1}).
word_after_word(produce,to, w{verb: 2, noun: -2}).
word_after_word(progress,in, w{noun: 5, verb: -5}).
word_after_word(progress,to, w{verb: 3, noun: -3}).
word_after_word(read,not, w{past: 3, present: -3}).
word_after_word(record,first, w{noun: 3, verb: -3}).
word_after_word(record,to, w{verb: 5, noun: -5}).
word_after_word(recount,a, w{verb: 2, noun: -2}).
word_after_word(refuse,'can\'t', w{verb: 1, noun: -1}).
word_after_word(refuse,and, w{noun: 3, verb: -3}).
word_after_word(refuse,not, w{verb: 1, noun: -1}).
word_after_word(reject,to, w{verb: 1, noun: -1}).
word_after_word(rerelease,to, w{verb: 6, noun: -6}).
word_after_word(resume,and, w{verb: 4, noun: -4}).
word_after_word(resume,to, w{verb: 2, noun: -2}).
word_after_word(retard,and, w{verb: 1, noun: -1}).
word_after_word(retard,quote, w{noun: 3, verb: -3}).
word_after_word(rodeo,del, w{rare: 5, usual: -5}).
word_after_word(rodeo,in, w{rare: 6, usual: -6}).
word_after_word(sake,own, w{usual: 4, rare: -4}).
word_after_word(sow,and, w{verb: 4, noun: -4}).
word_after_word(sow,bracket, w{noun: 3, verb: -3}).
word_after_word(subordinate,none, w{verb: 5, noun: -5}).
word_after_word(supplement,to, w{verb: 4, noun: -4}).
word_after_word(suspect,a, w{noun: 1, verb: -1}).
word_after_word(tear,a, w{verb: 4, noun: -4}).
word_after_word(tear,comma, w{verb: 3, noun: -3}).
word_after_word(tear,of, w{verb: 6, noun: -6}).
word_after_word(tear,partial, w{verb: 4, noun: -4}).
word_after_word(transform,comma, w{verb: 6, noun: -6}).
word_after_word(transform,to, w{verb: 1, noun: -1}).
word_after_word(transplant,to, w{noun: 3, verb: -3}).
word_after_word(upset,be, w{verb: 4, noun: -4}).
word_after_word(upset,being, w{verb: 2, noun: -2}).
word_after_word(upset,was, w{verb: 5, noun: -5}).
word_after_word(upset,were, w{verb: 2, noun: -2}).
word_after_word(wound,gunshot, w{noun: 5, verb: -5}).
word_after_word(wound,to, w{noun: 3, verb: -3}).
word_before_tag(abuse,'NN', w{verb: 2, noun: -2}).
word_before_tag(abuse,none, w{noun: 6, verb: -6}).
word_before_tag(abuses,'IN', w{noun: 6, verb: -6}).
word_before_tag(advocate,'NNP', w{noun: 3, verb: -3}).
word_before_tag(affiliate,'IN', w{verb: 2, noun: -2}).
word_before_tag(aged,'NN', w{adjective: 4, verb: -4}).
word_before_tag(aged,'NNS', w{verb: 4, adjective: -4}).
word_before_tag(aggregate,comma, w{verb: 4, noun: -4}).
word_before_tag(aggregate,none, w{verb: 4, noun: -4}).
word_before_tag(alternate,'IN', w{verb: 4, noun: -4}).
word_before_tag(alternate,'NNS', w{noun: 2, verb: -2}).
word_before_tag(alternate,comma, w{verb: 3, noun: -3}).
word_before_tag(analyses,'CC', w{verb: 7, noun: -7}).
word_before_tag(analyses,'IN', w{noun: 2, verb: -2}).
word_before_tag(analyses,'JJ', w{verb: 2, noun: -2}).
word_before_tag(animate,'DT', w{verb: 1, noun: -1}).
word_before_tag(animate,'JJ', w{noun: 9, verb: -9}).
word_before_tag(animate,'NN', w{verb: 5, noun: -5}).
word_before_tag(animate,'NNS', w{verb: 2, noun: -2}).
word_before_tag(animate,none, w{verb: 4, noun: -4}).
word_before_tag(articulate,'DT', w{verb: 3, noun: -3}).
word_before_tag(articulate,'IN', w{verb: 2, noun: -2}).
word_before_tag(articulate,'JJ', w{verb: 3, noun: -3}).
word_before_tag(associate,'NN', w{noun: 5, verb: -5}).
word_before_tag(associate,'NNS', w{noun: 3, verb: -3}).
word_before_tag(attribute,'DT', w{verb: 5, noun: -5}).
word_before_tag(attribute,'NN', w{verb: 1, noun: -1}).
word_before_tag(attribute,'NNP', w{verb: 7, noun: -7}).
word_before_tag(attribute,none, w{noun: 2, verb: -2}).
word_before_tag(august,'IN', w{usual: 3, name: -3}).
word_before_tag(august,'NN', w{adjective: 3, usual: -3}).
word_before_tag(august,'NNP', w{name: 8, usual: -6}).
word_before_tag(august,comma, w{usual: 3}).
word_before_tag(august,none, w{usual: 5, name: -5}).
word_before_tag(axes,'CC', w{rare: 5, usual: -5}).
word_before_tag(axes,'VBD', w{rare: 3, usual: -3}).
word_before_tag(axes,'VBG', w{usual: 5, rare: -5}).
word_before_tag(axes,comma, w{rare: 5, usual: -5}).
word_before_tag(axes,none, w{usual: 3, rare: -3}).
word_before_tag(bass,'NNP', w{rare: 3, usual: -3}).
word_before_tag(bass,comma, w{rare: 4, usual: -4}).
word_before_tag(blessed,'CC', w{verb: 5, adjective: -5}).
word_before_tag(blessed,'IN', w{verb: 7, adjective: -7}).
word_before_tag(blessed,'NN', w{adjective: 4, verb: -4}).
word_before_tag(blessed,'NNP', w{adjective: 2, verb: -2}).
word_before_tag(bow,'CC', w{verb: 2, noun: -2}).
word_before_tag(bow,'IN', w{verb: 4, noun: -4}).
word_before_tag(bow,'NN', w{verb: 6, noun: -6}).
word_before_tag(bow,'VBZ', w{verb: 4, noun: -4}).
word_before_tag(bow,comma, w{noun: 4, verb: -4}).
word_before_tag(bow,none, w{verb: 1, noun: -1}).
word_before_tag(buffet,comma, w{verb: 3, noun: -3}).
word_before_tag(buffet,none, w{verb: 7, noun: -7}).
word_before_tag(celtic,'IN', w{name: 6, usual: -6}).
word_before_tag(celtic,'NN', w{usual: 7, name: -7}).
word_before_tag(celtic,'NNP', w{usual: 7, name: -7}).
word_before_tag(celtic,'NNS', w{usual: 3, name: -3}).
word_before_tag(celtic,'VBD', w{name: 6, usual: -6}).
word_before_tag(celtic,comma, w{usual: 4, name: -4}).
word_before_tag(celtic,none, w{name: 5, usual: -5}).
word_before_tag(close,'IN', w{verb: 6, noun: -6}).
word_before_tag(close,'NN', w{verb: 1, noun: -1}).
word_before_tag(close,'RB', w{noun: 4, verb: -4}).
word_before_tag(close,none, w{verb: 10, noun: -10}).
word_before_tag(combine,'TO', w{verb: 2, noun: -2}).
word_before_tag(compress,'NNP', w{verb: 5, noun: -5}).
word_before_tag(conduct,'NN', w{verb: 3, noun: -3}).
word_before_tag(conduct,'NNS', w{verb: 2, noun: -2}).
word_before_tag(confines,'DT', w{noun: 7, verb: -7}).
word_before_tag(confines,'IN', w{noun: 3, verb: -3}).
word_before_tag(conflict,'RB', w{verb: 5, noun: -5}).
word_before_tag(conjugate,'NNP', w{noun: 4, verb: -4}).
word_before_tag(conjugate,'VBG', w{verb: 1, noun: -1}).
word_before_tag(conscript,'NN', w{noun: 5, verb: -5}).
word_before_tag(conscript,'NNP', w{verb: 1, noun: -1}).
word_before_tag(construct,none, w{noun: 4, verb: -4}).
word_before_tag(consummate,'NN', w{noun: 2, verb: -2}).
word_before_tag(converse,'IN', w{verb: 6, noun: -6}).
word_before_tag(converse,none, w{verb: 2, noun: -2}).
word_before_tag(convert,'IN', w{verb: 2, noun: -2}).
word_before_tag(coordinate,'NNS', w{verb: 4, noun: -4}).
word_before_tag(correlate,'IN', w{verb: 2, noun: -2}).
word_before_tag(correlate,'NN', w{verb: 6, noun: -6}).
word_before_tag(decrease,'IN', w{verb: 1, noun: -1}).
word_before_tag(degenerate,'CC', w{verb: 3, noun: -3}).
word_before_tag(degenerate,'JJ', w{noun: 5, verb: -5}).
word_before_tag(degenerate,comma, w{verb: 6, noun: -6}).
word_before_tag(deliberate,'IN', w{verb: 5, noun: -5}).
word_before_tag(deliberate,'VBG', w{noun: 6, verb: -6}).
word_before_tag(deviate,'IN', w{verb: 4, noun: -4}).
word_before_tag(diffuse,'IN', w{verb: 8, noun: -8}).
word_before_tag(diffuse,'JJ', w{noun: 7, verb: -7}).
word_before_tag(diffuse,'NNS', w{verb: 2, noun: -2}).
word_before_tag(discharge,'NN', w{verb: 3, noun: -3}).
word_before_tag(discount,'NN', w{noun: 2, verb: -2}).
word_before_tag(discount,'NNS', w{verb: 3, noun: -3}).
word_before_tag(document,'NN', w{verb: 1, noun: -1}).
word_before_tag(document,'NNS', w{verb: 5, noun: -5}).
word_before_tag(dove,'CC', w{verb: 2, noun: -2}).
word_before_tag(dove,'IN', w{verb: 5, noun: -5}).
word_before_tag(duplicate,'DT', w{verb: 1, noun: -1}).
word_before_tag(duplicate,'NN', w{noun: 1, verb: -1}).
word_before_tag(duplicate,'NNP', w{verb: 6, noun: -6}).
word_before_tag(duplicate,'NNS', w{noun: 3, verb: -3}).
word_before_tag(entrance,'NN', w{noun: 1, verb: -1}).
word_before_tag(estimate,'NNS', w{noun: 6, verb: -6}).
word_before_tag(estimate,'WDT', w{verb: 4, noun: -4}).
word_before_tag(excuse,'JJ', w{verb: 3, noun: -3}).
word_before_tag(excuse,'PRP', w{noun: 4, verb: -4}).
word_before_tag(exploit,'NN', w{verb: 7, noun: -7}).
word_before_tag(exploit,'NNP', w{noun: 1, verb: -1}).
word_before_tag(export,'NN', w{verb: 1, noun: -1}).
word_before_tag(extract,'CC', w{noun: 4, verb: -4}).
word_before_tag(extract,'DT', w{verb: 1, noun: -1}).
word_before_tag(extract,'NNS', w{verb: 3, noun: -3}).
word_before_tag(extract,none, w{noun: 1, verb: -1}).
word_before_tag(implant,'NNS', w{verb: 3, noun: -3}).
word_before_tag(implement,'NN', w{verb: 4, noun: -4}).
word_before_tag(implement,'NNS', w{noun: 3, verb: -3}).
word_before_tag(import,'NNP', w{noun: 5, verb: -5}).
word_before_tag(incense,'NN', w{noun: 6, verb: -6}).
word_before_tag(incline,'IN', w{verb: 5, noun: -5}).
word_before_tag(incline,'NN', w{noun: 5, verb: -5}).
word_before_tag(incline,'VBG', w{noun: 1, verb: -1}).
word_before_tag(incline,comma, w{verb: 8, noun: -8}).
word_before_tag(increase,'NN', w{verb: 10, noun: -10}).
word_before_tag(increment,'IN', w{noun: 4, verb: -4}).
word_before_tag(initiate,'NN', w{verb: 4, noun: -4}).
word_before_tag(insert,'CC', w{verb: 8, noun: -8}).
word_before_tag(insert,'IN', w{verb: 3, noun: -3}).
word_before_tag(insert,'NN', w{verb: 2, noun: -2}).
word_before_tag(insert,'NNS', w{verb: 2, noun: -2}).
word_before_tag(insult,'NNP', w{verb: 6, noun: -6}).
word_before_tag(insult,none, w{noun: 2, verb: -2}).
word_before_tag(intrigue,comma, w{noun: 5, verb: -5}).
word_before_tag(intrigue,none, w{noun: 1, verb: -1}).
word_before_tag(invalid,'JJ', w{adjective: 2, noun: -2}).
word_before_tag(invalid,'NN', w{noun: 2, adjective: -2}).
word_before_tag(invalid,'NNP', w{adjective: 3, noun: -3}).
word_before_tag(invalid,'NNS', w{adjective: 5, noun: -5}).
word_before_tag(invalid,comma, w{adjective: 2, noun: -2}).
word_before_tag(invalid,none, w{adjective: 4, noun: -4}).
word_before_tag(invert,'NN', w{noun: 6, verb: -6}).
word_before_tag(invert,'NNS', w{verb: 1, noun: -1}).
word_before_tag(invite,'DT', w{noun: 7, verb: -7}).
word_before_tag(invite,'NN', w{verb: 1, noun: -1}).
word_before_tag(invite,'NNP', w{verb: 1, noun: -1}).
word_before_tag(isolate,'IN', w{verb: 4, noun: -4}).
word_before_tag(jesus,'NNP', w{rare: 5, usual: -5}).
word_before_tag(lead,'VBP', w{rare: 3, usual: -3}).
word_before_tag(lead,none, w{rare: 3, usual: -3}).
word_before_tag(learned,'NN', w{verb: 5, adjective: -5}).
word_before_tag(live,'IN', w{verb: 2, noun: -2}).
word_before_tag(live,'NN', w{noun: 2, verb: -2}).
word_before_tag(live,'NNS', w{noun: 5, verb: -5}).
word_before_tag(live,none, w{noun: 5, verb: -5}).
word_before_tag(lives,none, w{verb: 3, noun: -3}).
word_before_tag(minute,'JJ', w{adjective: 5, noun: -5}).
word_before_tag(minute,'NN', w{adjective: 6, noun: -6}).
word_before_tag(misuse,'NN', w{verb: 3, noun: -3}).
word_before_tag(misuse,none, w{noun: 3, verb: -3}).
word_before_tag(mobile,'VBD', w{usual: 6, name: -6}).
word_before_tag(mobile,comma, w{name: 4, usual: -4}).
word_before_tag(mobile,none, w{name: 2, usual: -2}).
word_before_tag(moped,'NN', w{noun: 4, verb: -4}).
word_before_tag(ornament,'DT', w{noun: 2, verb: -2}).
word_before_tag(overthrow,'NNP', w{verb: 3, noun: -3}).
word_before_tag(pasty,'NN', w{adjective: 2, noun: -2}).
word_before_tag(pervert,none, w{noun: 3, verb: -3}).
word_before_tag(pigment,'NN', w{noun: 1, verb: -1}).
word_before_tag(polish,'NN', w{name: 6, usual: -6}).
word_before_tag(postulate,none, w{noun: 1, verb: -1}).
word_before_tag(precipitate,'IN', w{verb: 3, noun: -3}).
word_before_tag(precipitate,'NN', w{verb: 5, noun: -5}).
word_before_tag(precipitate,'VBZ', w{noun: 1, verb: -1}).
word_before_tag(predicate,'NN', w{noun: 5, verb: -5}).
word_before_tag(present,'IN', w{noun: 4, verb: -4}).
word_before_tag(present,'JJ', w{verb: 5, noun: -5}).
word_before_tag(produce,'IN', w{noun: 5, verb: -5}).
word_before_tag(produce,'JJ', w{verb: 3, noun: -3}).
word_before_tag(produce,'NNS', w{verb: 4, noun: -4}).
word_before_tag(produce,comma, w{noun: 3, verb: -3}).
word_before_tag(produce,none, w{verb: 4, noun: -4}).
word_before_tag(progress,'CC', w{verb: 4, noun: -4}).
word_before_tag(progress,'IN', w{noun: 4, verb: -4}).
word_before_tag(progress,none, w{verb: 6, noun: -6}).
word_before_tag(record,'IN', w{noun: 4, verb: -4}).
word_before_tag(recount,'IN', w{verb: 4, noun: -4}).
word_before_tag(recount,'JJ', w{verb: 4, noun: -4}).
word_before_tag(recount,'MD', w{verb: 6, noun: -6}).
word_before_tag(refund,'NNS', w{noun: 1, verb: -1}).
word_before_tag(refuse,'IN', w{verb: 5, noun: -5}).
word_before_tag(refuse,'NN', w{noun: 2, verb: -2}).
word_before_tag(refuse,'TO', w{verb: 5, noun: -5}).
word_before_tag(refuse,'VBZ', w{noun: 3, verb: -3}).
word_before_tag(refuse,none, w{noun: 3, verb: -3}).
word_before_tag(reject,'DT', w{verb: 3, noun: -3}).
word_before_tag(reject,'NNS', w{noun: 6, verb: -6}).
word_before_tag(resume,'NN', w{verb: 4, noun: -4}).
word_before_tag(retard,'NN', w{verb: 6, noun: -6}).
word_before_tag(retard,quote, w{noun: 3, verb: -3}).
word_before_tag(rodeo,'VBD', w{rare: 3, usual: -3}).
word_before_tag(rodeo,comma, w{rare: 4, usual: -4}).
word_before_tag(sake,none, w{rare: 4, usual: -4}).
word_before_tag(sow,'NNS', w{noun: 3, verb: -3}).
word_before_tag(subject,none, w{noun: 1, verb: -1}).
word_before_tag(subordinate,'NN', w{verb: 4, noun: -4}).
word_before_tag(supplement,'CC', w{noun: 1, verb: -1}).
word_before_tag(suspect,'NNP', w{verb: 3, noun: -3}).
word_before_tag(tear,'IN', w{verb: 9, noun: -9}).
word_before_tag(tear,'NN', w{noun: 3, verb: -3}).
word_before_tag(tear,'NNP', w{verb: 2, noun: -2}).
word_before_tag(tear,'NNS', w{noun: 8, verb: -8}).
word_before_tag(tear,hyphen, w{verb: 3, noun: -3}).
word_before_tag(transform,'CC', w{verb: 5, noun: -5}).
word_before_tag(transform,'IN', w{verb: 4, noun: -4}).
word_before_tag(transform,'RB', w{noun: 1, verb: -1}).
word_before_tag(transplant,'NNP', w{verb: 1, noun: -1}).
word_before_tag(transplant,'NNS', w{noun: 7, verb: -7}).
word_before_tag(transport,'IN', w{noun: 4, verb: -4}).
word_before_tag(upset,'NNP', w{verb: 3, noun: -3}).
word_before_tag(upset,none, w{verb: 3, noun: -3}).
word_before_tag(use,'DT', w{verb: 1, noun: -1}).
word_before_tag(use,comma, w{noun: 1, verb: -1}).
word_before_tag(use,none, w{noun: 7, verb: -7}).
word_before_tag(uses,'DT', w{verb: 1, noun: -1}).
word_before_tag(uses,'IN', w{noun: 4, verb: -4}).
word_before_tag(wind,'NN', w{noun: 2, verb: -2}).
word_before_tag(wind,'RP', w{verb: 5, noun: -5}).
word_before_tag(winds,'RB', w{noun: 4, verb: -4}).
word_before_tag(wound,'JJ', w{verb: 5, noun: -5}).
word_before_tag(wound,'NN', w{noun: 4, verb: -4}).
word_before_tag(wound,'NNS', w{verb: 4, noun: -4}).
word_before_word(abuse,none, w{noun: 6, verb: -6}).
word_before_word(abuses,by, w{noun: 5, verb: -5}).
word_before_word(affiliate,with, w{verb: 2, noun: -2}).
word_before_word(aggregate,comma, w{verb: 4, noun: -4}).
word_before_word(aggregate,none, w{verb: 4, noun: -4}).
word_before_word(alternate,between, w{verb: 4, noun: -4}).
word_before_word(alternate,comma, w{verb: 3, noun: -3}).
word_before_word(analyses,and, w{verb: 7, noun: -7}).
word_before_word(analyses,of, w{noun: 2, verb: -2}).
word_before_word(animate,none, w{verb: 4, noun: -4}).
word_before_word(animate,objects, w{noun: 4, verb: -4}).
word_before_word(appropriate,as, w{verb: 4, noun: -4}).
word_before_word(attribute,none, w{noun: 2, verb: -2}).
word_before_word(attribute,the, w{verb: 4, noun: -4}).
word_before_word(august,comma, w{usual: 3}).
word_before_word(august,none, w{usual: 5, name: -5}).
word_before_word(axes,and, w{rare: 5, usual: -5}).
word_before_word(axes,comma, w{rare: 5, usual: -5}).
word_before_word(axes,none, w{usual: 3, rare: -3}).
word_before_word(bass,comma, w{rare: 4, usual: -4}).
word_before_word(bow,and, w{verb: 2, noun: -2}).
word_before_word(bow,comma, w{noun: 4, verb: -4}).
word_before_word(bow,is, w{verb: 4, noun: -4}).
word_before_word(bow,none, w{verb: 1, noun: -1}).
word_before_word(bow,of, w{verb: 3, noun: -3}).
word_before_word(bow,thruster, w{verb: 4, noun: -4}).
word_before_word(buffet,comma, w{verb: 3, noun: -3}).
word_before_word(buffet,none, w{verb: 7, noun: -7}).
word_before_word(celtic,comma, w{usual: 4, name: -4}).
word_before_word(celtic,none, w{name: 5, usual: -5}).
word_before_word(celtic,to, w{name: 2, usual: -2}).
word_before_word(close,none, w{verb: 10, noun: -10}).
word_before_word(close,of, w{verb: 10, noun: -10}).
word_before_word(close,to, w{noun: 7, verb: -7}).
word_before_word(combine,to, w{verb: 2, noun: -2}).
word_before_word(conduct,research, w{verb: 3, noun: -3}).
word_before_word(confines,the, w{noun: 7, verb: -7}).
word_before_word(conscript,training, w{noun: 4, verb: -4}).
word_before_word(construct,none, w{noun: 4, verb: -4}).
word_before_word(converse,about, w{verb: 3, noun: -3}).
word_before_word(converse,none, w{verb: 2, noun: -2}).
word_before_word(converse,with, w{verb: 3, noun: -3}).
word_before_word(convert,to, w{verb: 5, noun: -5}).
word_before_word(correlate,with, w{verb: 6, noun: -6}).
word_before_word(decrease,in, w{noun: 3, verb: -3}).
word_before_word(decrease,with, w{verb: 7, noun: -7}).
word_before_word(degenerate,and, w{verb: 4, noun: -4}).
word_before_word(degenerate,comma, w{verb: 6, noun: -6}).
word_before_word(deviate,from, w{verb: 3, noun: -3}).
word_before_word(diffuse,knapweed, w{noun: 4, verb: -4}).
word_before_word(dove,and, w{verb: 2, noun: -2}).
word_before_word(duplicate,the, w{verb: 1, noun: -1}).
word_before_word(estimate,of, w{noun: 2, verb: -2}).
word_before_word(estimate,that, w{verb: 7, noun: -7}).
word_before_word(excuse,me, w{verb: 5, noun: -5}).
word_before_word(export,goods, w{verb: 4, noun: -4}).
word_before_word(extract,and, w{noun: 4, verb: -4}).
word_before_word(extract,none, w{noun: 1, verb: -1}).
word_before_word(incline,comma, w{verb: 8, noun: -8}).
word_before_word(incline,running, w{noun: 1, verb: -1}).
word_before_word(incline,to, w{verb: 5, noun: -5}).
word_before_word(increment,by, w{verb: 3, noun: -3}).
word_before_word(insert,and, w{verb: 4, noun: -4}).
word_before_word(insult,none, w{noun: 2, verb: -2}).
word_before_word(intrigue,comma, w{noun: 5, verb: -5}).
word_before_word(intrigue,none, w{noun: 1, verb: -1}).
word_before_word(invalid,comma, w{adjective: 2, noun: -2}).
word_before_word(invalid,junior, w{adjective: 2, noun: -2}).
word_before_word(invalid,none, w{adjective: 4, noun: -4}).
word_before_word(invert,sugar, w{noun: 4, verb: -4}).
word_before_word(isolate,and, w{verb: 1, noun: -1}).
word_before_word(lead,are, w{rare: 3, usual: -3}).
word_before_word(lead,none, w{rare: 3, usual: -3}).
word_before_word(lead,to, w{usual: 4, rare: -4}).
word_before_word(learned,in, w{adjective: 3, verb: -3}).
word_before_word(learned,society, w{verb: 5, adjective: -5}).
word_before_word(live,in, w{verb: 9, noun: -9}).
word_before_word(live,none, w{noun: 5, verb: -5}).
word_before_word(lives,in, w{verb: 5, noun: -5}).
word_before_word(lives,none, w{verb: 3, noun: -3}).
word_before_word(minute,sea, w{adjective: 4, noun: -4}).
word_before_word(misuse,none, w{noun: 3, verb: -3}).
word_before_word(mobile,comma, w{name: 4, usual: -4}).
word_before_word(mobile,none, w{name: 2, usual: -2}).
word_before_word(nestle,in, w{name: 5, verb: -5}).
word_before_word(pasty,barm, w{noun: 5, adjective: -5}).
word_before_word(pasty,soap, w{adjective: 6, noun: -6}).
word_before_word(pervert,none, w{noun: 3, verb: -3}).
word_before_word(postulate,none, w{noun: 1, verb: -1}).
word_before_word(present,in, w{noun: 5, verb: -5}).
word_before_word(present,with, w{verb: 3, noun: -3}).
word_before_word(produce,comma, w{noun: 3, verb: -3}).
word_before_word(produce,none, w{verb: 4, noun: -4}).
word_before_word(progress,and, w{verb: 4, noun: -4}).
word_before_word(progress,in, w{noun: 3, verb: -3}).
word_before_word(progress,none, w{verb: 6, noun: -6}).
word_before_word(project,on, w{verb: 4, noun: -4}).
word_before_word(read,as, w{present: 2, past: -2}).
word_before_word(read,the, w{present: 4, past: -4}).
word_before_word(recount,in, w{noun: 3, verb: -3}).
word_before_word(recount,of, w{verb: 12, noun: -12}).
word_before_word(refund,requests, w{noun: 7, verb: -7}).
word_before_word(refuse,collection, w{noun: 5, verb: -5}).
word_before_word(refuse,none, w{noun: 3, verb: -3}).
word_before_word(refuse,to, w{verb: 10, noun: -10}).
word_before_word(reject,the, w{verb: 3, noun: -3}).
word_before_word(retard,quote, w{noun: 3, verb: -3}).
word_before_word(rodeo,comma, w{rare: 4, usual: -4}).
word_before_word(sake,none, w{rare: 4, usual: -4}).
word_before_word(sow,thistles, w{noun: 1, verb: -1}).
word_before_word(subject,none, w{noun: 1, verb: -1}).
word_before_word(tear,gas, w{noun: 4, verb: -4}).
word_before_word(tear,hyphen, w{verb: 3, noun: -3}).
word_before_word(tear,in, w{verb: 3, noun: -3}).
word_before_word(tear,of, w{verb: 4, noun: -4}).
word_before_word(transform,again, w{verb: 4, noun: -4}).
word_before_word(transform,into, w{verb: 4, noun: -4}).
word_before_word(transport,in, w{noun: 4, verb: -4}).
word_before_word(upset,by, w{verb: 3, noun: -3}).
word_before_word(upset,in, w{verb: 10, noun: -10}).
word_before_word(upset,none, w{verb: 3, noun: -3}).
word_before_word(upset,with, w{noun: 4, verb: -4}).
word_before_word(use,comma, w{noun: 1, verb: -1}).
word_before_word(use,none, w{noun: 7, verb: -7}).
word_before_word(use,the, w{verb: 1, noun: -1}).
word_before_word(uses,of, w{noun: 4, verb: -4}).
word_before_word(wind,down, w{verb: 5, noun: -5}).
word_before_word(wound,in, w{noun: 3, verb: -3}).
word_before_word(wound,on, w{verb: 8, noun: -8}).
word_before_word(wound,to, w{noun: 5, verb: -5}).
word_with_case(abstract,lower, w{noun: 3, verb: -3}).
word_with_case(abuse,lower, w{noun: 4, verb: -4}).
word_with_case(abuses,lower, w{noun: 2, verb: -2}).
word_with_case(affiliate,lower, w{noun: 5, verb: -5}).
word_with_case(aged,lower, w{verb: 6, adjective: -6}).
word_with_case(aggregate,lower, w{verb: 1, noun: -1}).
word_with_case(alternate,lower, w{verb: 2, noun: -2}).
word_with_case(analyses,lower, w{verb: 4, noun: -4}).
word_with_case(animate,capital, w{verb: 4, noun: -4}).
word_with_case(appropriate,lower, w{noun: 2, verb: -2}).
word_with_case(approximate,lower, w{verb: 3, noun: -3}).
word_with_case(articulate,lower, w{verb: 4, noun: -4}).
word_with_case(associate,lower, w{noun: 3, verb: -3}).
word_with_case(attribute,lower, w{verb: 2, noun: -2}).
word_with_case(august,capital, w{usual: 9, adjective: -4, name: -4}).
word_with_case(axes,lower, w{rare: 4, usual: -4}).
word_with_case(bass,capital, w{rare: 2, usual: -2}).
word_with_case(bass,lower, w{rare: 3, usual: -3}).
word_with_case(blessed,capital, w{adjective: 4, verb: -4}).
word_with_case(blessed,lower, w{verb: 7, adjective: -7}).
word_with_case(bow,capital, w{verb: 2, noun: -2}).
word_with_case(bow,lower, w{verb: 9, noun: -9}).
word_with_case(buffet,capital, w{verb: 7, noun: -7}).
word_with_case(buffet,lower, w{noun: 5, verb: -5}).
word_with_case(celtic,capital, w{usual: 4, name: -4}).
word_with_case(close,lower, w{noun: 4, verb: -4}).
word_with_case(combine,lower, w{verb: 9, noun: -9}).
word_with_case(compound,lower, w{noun: 3, verb: -3}).
word_with_case(compress,capital, w{verb: 4, noun: -4}).
word_with_case(compress,lower, w{verb: 8, noun: -8}).
word_with_case(confines,lower, w{noun: 4, verb: -4}).
word_with_case(conflict,lower, w{noun: 1, verb: -1}).
word_with_case(conglomerate,lower, w{noun: 9, verb: -9}).
word_with_case(conjugate,lower, w{noun: 3, verb: -3}).
word_with_case(conscript,lower, w{noun: 4, verb: -4}).
word_with_case(console,lower, w{noun: 3, verb: -3}).
word_with_case(consort,lower, w{noun: 2, verb: -2}).
word_with_case(construct,lower, w{verb: 3, noun: -3}).
word_with_case(content,lower, w{noun: 4, adjective: -4}).
word_with_case(contest,lower, w{verb: 2, noun: -2}).
word_with_case(contrast,lower, w{noun: 3, verb: -3}).
word_with_case(converse,lower, w{verb: 10, noun: -10}).
word_with_case(convert,lower, w{verb: 2, noun: -2}).
word_with_case(coordinate,lower, w{verb: 6, noun: -6}).
word_with_case(correlate,lower, w{verb: 11, noun: -11}).
word_with_case(decrease,lower, w{verb: 5, noun: -5}).
word_with_case(defect,lower, w{noun: 1, verb: -1}).
word_with_case(degenerate,lower, w{verb: 4, noun: -4}).
word_with_case(delegate,lower, w{noun: 3, verb: -3}).
word_with_case(deliberate,lower, w{noun: 3, verb: -3}).
word_with_case(desert,lower, w{noun: 9, verb: -9}).
word_with_case(deviate,lower, w{verb: 9, noun: -9}).
word_with_case(diagnoses,lower, w{noun: 1, verb: -1}).
word_with_case(discard,lower, w{verb: 5, noun: -5}).
word_with_case(discharge,lower, w{noun: 1, verb: -1}).
word_with_case(discount,lower, w{noun: 2, verb: -2}).
word_with_case(document,lower, w{verb: 2, noun: -2}).
word_with_case(dove,lower, w{verb: 4, noun: -4}).
word_with_case(elaborate,lower, w{noun: 3, verb: -3}).
word_with_case(entrance,lower, w{noun: 3, verb: -3}).
word_with_case(escort,lower, w{noun: 2, verb: -2}).
word_with_case(estimate,lower, w{verb: 1, noun: -1}).
word_with_case(excuse,capital, w{verb: 3, noun: -3}).
word_with_case(excuse,lower, w{noun: 6, verb: -6}).
word_with_case(expatriate,lower, w{noun: 5, verb: -5}).
word_with_case(exploit,lower, w{verb: 2, noun: -2}).
word_with_case(export,lower, w{noun: 4, verb: -4}).
word_with_case(expose,lower, w{verb: 6, noun: -6}).
word_with_case(extract,lower, w{noun: 2, verb: -2}).
word_with_case(fragment,lower, w{noun: 4, verb: -4}).
word_with_case(frequent,lower, w{noun: 1, verb: -1}).
word_with_case(graduate,lower, w{noun: 2, verb: -2}).
word_with_case(impact,lower, w{noun: 3, verb: -3}).
word_with_case(implant,lower, w{noun: 4, verb: -4}).
word_with_case(implement,lower, w{verb: 2, noun: -2}).
word_with_case(import,lower, w{noun: 1, verb: -1}).
word_with_case(incense,lower, w{noun: 11, verb: -11}).
word_with_case(incline,capital, w{noun: 5, verb: -5}).
word_with_case(incline,lower, w{verb: 3, noun: -3}).
word_with_case(increase,lower, w{verb: 3, noun: -3}).
word_with_case(increment,lower, w{noun: 2, verb: -2}).
word_with_case(initiate,lower, w{verb: 4, noun: -4}).
word_with_case(insert,capital, w{verb: 11, noun: -11}).
word_with_case(instrument,lower, w{noun: 3, verb: -3}).
word_with_case(interchange,lower, w{noun: 3, verb: -3}).
word_with_case(intimate,lower, w{noun: 4, verb: -4}).
word_with_case(intrigue,lower, w{noun: 4, verb: -4}).
word_with_case(invalid,capital, w{noun: 4, adjective: -4}).
word_with_case(invalid,lower, w{adjective: 6, noun: -6}).
word_with_case(invert,capital, w{verb: 5, noun: -5}).
word_with_case(invert,lower, w{verb: 3, noun: -3}).
word_with_case(invite,lower, w{noun: 2, verb: -2}).
word_with_case(isolate,lower, w{verb: 4, noun: -4}).
word_with_case(jesus,capital, w{usual: 2, rare: -2}).
word_with_case(job,lower, w{usual: 4, name: -4}).
word_with_case(lead,capital, w{rare: 5, usual: -5}).
word_with_case(lead,lower, w{usual: 2, rare: -2}).
word_with_case(learned,capital, w{adjective: 3, verb: -3}).
word_with_case(learned,lower, w{verb: 4, adjective: -4}).
word_with_case(live,lower, w{verb: 1, noun: -1}).
word_with_case(lives,lower, w{verb: 1, noun: -1}).
word_with_case(mate,lower, w{usual: 3, rare: -3}).
word_with_case(misuse,lower, w{noun: 1, verb: -1}).
word_with_case(mobile,capital, w{usual: 5, name: -5}).
word_with_case(moderate,lower, w{noun: 3, verb: -3}).
word_with_case(moped,lower, w{noun: 7, verb: -7}).
word_with_case(mouth,lower, w{noun: 3, verb: -3}).
word_with_case(nestle,lower, w{verb: 3, name: -3}).
word_with_case(object,lower, w{noun: 3, verb: -3}).
word_with_case(ornament,lower, w{noun: 4, verb: -4}).
word_with_case(overthrow,lower, w{verb: 2, noun: -2}).
word_with_case(pasty,lower, w{adjective: 3, noun: -3}).
word_with_case(perfume,lower, w{noun: 4, verb: -4}).
word_with_case(permit,lower, w{verb: 3, noun: -3}).
word_with_case(pervert,lower, w{noun: 1, verb: -1}).
word_with_case(pigment,lower, w{noun: 5, verb: -5}).
word_with_case(polish,capital, w{name: 10, usual: -10}).
word_with_case(precipitate,lower, w{verb: 6, noun: -6}).
word_with_case(predicate,lower, w{noun: 7, verb: -7}).
word_with_case(present,lower, w{noun: 3, verb: -3}).
word_with_case(produce,lower, w{verb: 2, noun: -2}).
word_with_case(progress,lower, w{verb: 3, noun: -3}).
word_with_case(protest,lower, w{noun: 4, verb: -4}).
word_with_case(read,lower, w{past: 2, present: -2}).
word_with_case(reading,capital, w{name: 8, usual: -8}).
word_with_case(recount,lower, w{verb: 4, noun: -4}).
word_with_case(refund,lower, w{noun: 4, verb: -4}).
word_with_case(refuse,capital, w{verb: 6, noun: -6}).
word_with_case(refuse,lower, w{noun: 6, verb: -6}).
word_with_case(reject,lower, w{verb: 5, noun: -5}).
word_with_case(rerelease,lower, w{noun: 2, verb: -2}).
word_with_case(resume,lower, w{verb: 7, noun: -7}).
word_with_case(retard,lower, w{verb: 6, noun: -6}).
word_with_case(rodeo,lower, w{usual: 3, rare: -3}).
word_with_case(sake,lower, w{rare: 3, usual: -3}).
word_with_case(separate,lower, w{noun: 3, verb: -3}).
word_with_case(sow,capital, w{noun: 1, verb: -1}).
word_with_case(sow,lower, w{verb: 4, noun: -4}).
word_with_case(subject,lower, w{noun: 3, verb: -3}).
word_with_case(subordinate,first, w{verb: 5, noun: -5}).
word_with_case(subordinate,lower, w{noun: 4, verb: -4}).
word_with_case(supplement,lower, w{verb: 1, noun: -1}).
word_with_case(suspect,lower, w{verb: 2, noun: -2}).
word_with_case(syndicate,capital, w{noun: 5, verb: -5}).
word_with_case(tear,capital, w{verb: 4, noun: -4}).
word_with_case(tear,lower, w{verb: 10, noun: -10}).
word_with_case(transform,lower, w{verb: 5, noun: -5}).
word_with_case(transplant,lower, w{noun: 2, verb: -2}).
word_with_case(transport,lower, w{noun: 3, verb: -3}).
word_with_case(uses,lower, w{verb: 6, noun: -6}).
word_with_case(wind,lower, w{noun: 1, verb: -1}).
word_with_case(winds,lower, w{noun: 3, verb: -3}).
word_with_case(wound,lower, w{verb: 1, noun: -1}).
word_with_tag(abstract,'JJ', w{noun: 2, verb: -2}).
word_with_tag(abuse,'NN', w{noun: 2, verb: -2}).
word_with_tag(advocate,'NN', w{noun: 4, verb: -4}).
word_with_tag(advocate,'VB', w{verb: 4, noun: -4}).
word_with_tag(affiliate,'NN', w{noun: 2, verb: -2}).
word_with_tag(aged,'JJ', w{verb: 5, adjective: -5}).
word_with_tag(aggregate,'JJ', w{verb: 1, noun: -1}).
word_with_tag(analyses,'NNS', w{verb: 1, noun: -1}).
word_with_tag(analyses,'VBZ', w{verb: 3, noun: -3}).
word_with_tag(animate,'JJ', w{verb: 4, noun: -4}).
word_with_tag(animate,'NNP', w{verb: 4, noun: -4}).
word_with_tag(animate,'VB', w{noun: 3, verb: -3}).
word_with_tag(appropriate,'JJ', w{noun: 2, verb: -2}).
word_with_tag(approximate,'JJ', w{verb: 3, noun: -3}).
word_with_tag(articulate,'JJ', w{verb: 2, noun: -2}).
word_with_tag(associate,'VB', w{noun: 4, verb: -4}).
word_with_tag(attribute,'NN', w{noun: 2, verb: -2}).
word_with_tag(attribute,'VB', w{verb: 5, noun: -5}).
word_with_tag(august,'NNP', w{usual: 5, name: -5}).
word_with_tag(axes,'NNS', w{rare: 4, usual: -4}).
word_with_tag(bass,'NNP', w{rare: 3, usual: -3}).
word_with_tag(blessed,'JJ', w{verb: 1, adjective: -1}).
word_with_tag(blessed,'VBN', w{adjective: 2, verb: -2}).
word_with_tag(bow,'NN', w{verb: 13, noun: -13}).
word_with_tag(bow,'VB', w{noun: 5, verb: -5}).
word_with_tag(buffet,'NN', w{noun: 4, verb: -4}).
word_with_tag(buffet,'NNP', w{verb: 6, noun: -6}).
word_with_tag(celtic,'NNP', w{usual: 3, name: -3}).
word_with_tag(close,'JJ', w{verb: 2, noun: -2}).
word_with_tag(close,'RB', w{verb: 3, noun: -3}).
word_with_tag(combine,'NN', w{verb: 6, noun: -6}).
word_with_tag(combine,'VB', w{verb: 1, noun: -1}).
word_with_tag(compress,'NNP', w{verb: 4, noun: -4}).
word_with_tag(compress,'VB', w{verb: 2, noun: -2}).
word_with_tag(conduct,'NN', w{noun: 6, verb: -6}).
word_with_tag(conduct,'VB', w{verb: 5, noun: -5}).
word_with_tag(confines,'VBZ', w{noun: 5, verb: -5}).
word_with_tag(conflict,'NN', w{noun: 1, verb: -1}).
word_with_tag(conglomerate,'VBP', w{noun: 5, verb: -5}).
word_with_tag(conjugate,'VB', w{verb: 2, noun: -2}).
word_with_tag(console,'NN', w{noun: 3, verb: -3}).
word_with_tag(consort,'NN', w{noun: 2, verb: -2}).
word_with_tag(construct,'VB', w{verb: 3, noun: -3}).
word_with_tag(consummate,'JJ', w{noun: 4, verb: -4}).
word_with_tag(content,'JJ', w{noun: 4, adjective: -4}).
word_with_tag(content,'NN', w{noun: 1, adjective: -1}).
word_with_tag(contest,'VB', w{verb: 1, noun: -1}).
word_with_tag(contract,'NN', w{noun: 4, verb: -4}).
word_with_tag(contrast,'NN', w{noun: 3, verb: -3}).
word_with_tag(converse,'JJ', w{verb: 6, noun: -6}).
word_with_tag(convert,'NN', w{noun: 1, verb: -1}).
word_with_tag(convert,'VB', w{verb: 4, noun: -4}).
word_with_tag(coordinate,'JJ', w{verb: 3, noun: -3}).
word_with_tag(coordinate,'VB', w{verb: 2, noun: -2}).
word_with_tag(correlate,'NN', w{verb: 6, noun: -6}).
word_with_tag(decrease,'VB', w{verb: 1, noun: -1}).
word_with_tag(defect,'NN', w{noun: 4, verb: -4}).
word_with_tag(delegate,'NN', w{noun: 3, verb: -3}).
word_with_tag(deliberate,'VB', w{noun: 5, verb: -5}).
word_with_tag(desert,'VB', w{noun: 9, verb: -9}).
word_with_tag(deviate,'VBP', w{verb: 1, noun: -1}).
word_with_tag(diagnoses,'NNS', w{noun: 5, verb: -5}).
word_with_tag(diagnoses,'VBZ', w{verb: 5, noun: -5}).
word_with_tag(diffuse,'JJ', w{verb: 2, noun: -2}).
word_with_tag(diffuse,'VB', w{verb: 2, noun: -2}).
word_with_tag(diffuse,'VBP', w{noun: 4, verb: -4}).
word_with_tag(discard,'NN', w{verb: 5, noun: -5}).
word_with_tag(discharge,'NN', w{noun: 1, verb: -1}).
word_with_tag(discount,'JJ', w{verb: 3, noun: -3}).
word_with_tag(discount,'NN', w{noun: 4, verb: -4}).
word_with_tag(document,'NN', w{verb: 2, noun: -2}).
word_with_tag(dove,'NN', w{verb: 2, noun: -2}).
word_with_tag(duplicate,'JJ', w{verb: 4, noun: -4}).
word_with_tag(duplicate,'VB', w{noun: 3, verb: -3}).
word_with_tag(elaborate,'JJ', w{noun: 3, verb: -3}).
word_with_tag(entrance,'NN', w{noun: 3, verb: -3}).
word_with_tag(escort,'NN', w{noun: 2, verb: -2}).
word_with_tag(estimate,'NN', w{noun: 1, verb: -1}).
word_with_tag(estimate,'VB', w{verb: 5, noun: -5}).
word_with_tag(excuse,'NN', w{noun: 2, verb: -2}).
word_with_tag(expatriate,'NN', w{noun: 3, verb: -3}).
word_with_tag(exploit,'NN', w{noun: 3, verb: -3}).
word_with_tag(exploit,'VB', w{verb: 2, noun: -2}).
word_with_tag(exploit,'VBP', w{verb: 4, noun: -4}).
word_with_tag(export,'NN', w{noun: 1, verb: -1}).
word_with_tag(expose,'VB', w{verb: 1, noun: -1}).
word_with_tag(extract,'NN', w{noun: 3, verb: -3}).
word_with_tag(extract,'VB', w{verb: 1, noun: -1}).
word_with_tag(fragment,'NN', w{noun: 2, verb: -2}).
word_with_tag(frequent,'JJ', w{noun: 1, verb: -1}).
word_with_tag(graduate,'NN', w{noun: 3, verb: -3}).
word_with_tag(house,'NN', w{noun: 3, verb: -3}).
word_with_tag(impact,'NN', w{noun: 4, verb: -4}).
word_with_tag(implant,'NN', w{noun: 4, verb: -4}).
word_with_tag(implant,'VB', w{verb: 1, noun: -1}).
word_with_tag(implement,'VB', w{verb: 3, noun: -3}).
word_with_tag(import,'NN', w{noun: 4, verb: -4}).
word_with_tag(increase,'NN', w{verb: 3, noun: -3}).
word_with_tag(increase,'VB', w{verb: 1, noun: -1}).
word_with_tag(increment,'NN', w{noun: 3, verb: -3}).
word_with_tag(increment,'VBP', w{verb: 3, noun: -3}).
word_with_tag(initiate,'JJ', w{verb: 3, noun: -3}).
word_with_tag(insert,'NNP', w{verb: 7, noun: -7}).
word_with_tag(instrument,'NN', w{noun: 3, verb: -3}).
word_with_tag(insult,'NN', w{noun: 2, verb: -2}).
word_with_tag(insult,'VB', w{verb: 1, noun: -1}).
word_with_tag(interchange,'NN', w{noun: 3, verb: -3}).
word_with_tag(intimate,'JJ', w{noun: 4, verb: -4}).
word_with_tag(intrigue,'NN', w{noun: 2, verb: -2}).
word_with_tag(invalid,'JJ', w{adjective: 11, noun: -11}).
word_with_tag(invalid,'NN', w{noun: 1, adjective: -1}).
word_with_tag(invert,'NN', w{verb: 2, noun: -2}).
word_with_tag(invert,'VB', w{verb: 3, noun: -3}).
word_with_tag(isolate,'VB', w{verb: 1, noun: -1}).
word_with_tag(jesus,'NNP', w{usual: 4, rare: -4}).
word_with_tag(job,'NN', w{usual: 4, name: -4}).
word_with_tag(lead,'NN', w{rare: 7, usual: -7}).
word_with_tag(learned,'VBN', w{adjective: 2, verb: -2}).
word_with_tag(live,'JJ', w{verb: 3, noun: -3}).
word_with_tag(live,'VB', w{verb: 2, noun: -2}).
word_with_tag(live,'VBP', w{noun: 4, verb: -4}).
word_with_tag(mate,'NN', w{usual: 5, rare: -5}).
word_with_tag(minute,'NN', w{noun: 1, adjective: -1}).
word_with_tag(misuse,'NN', w{noun: 4, verb: -4}).
word_with_tag(mobile,'JJ', w{usual: 4, name: -4}).
word_with_tag(mobile,'NNP', w{usual: 5, name: -5}).
word_with_tag(moderate,'JJ', w{noun: 3, verb: -3}).
word_with_tag(moped,'VBD', w{noun: 4, verb: -4}).
word_with_tag(mouth,'NN', w{noun: 3, verb: -3}).
word_with_tag(object,'NN', w{noun: 3, verb: -3}).
word_with_tag(ornament,'VB', w{noun: 2, verb: -2}).
word_with_tag(overthrow,'VB', w{verb: 3, noun: -3}).
word_with_tag(pasty,'JJ', w{adjective: 5, noun: -5}).
word_with_tag(pasty,'NN', w{noun: 4, adjective: -4}).
word_with_tag(perfume,'NN', w{noun: 2, verb: -2}).
word_with_tag(pervert,'NN', w{noun: 1, verb: -1}).
word_with_tag(pigment,'NN', w{noun: 2, verb: -2}).
word_with_tag(polish,'NNP', w{name: 6, usual: -6}).
word_with_tag(postulate,'NN', w{noun: 4, verb: -4}).
word_with_tag(postulate,'VBP', w{verb: 4, noun: -4}).
word_with_tag(precipitate,'JJ', w{verb: 11, noun: -11}).
word_with_tag(precipitate,'NN', w{noun: 5, verb: -5}).
word_with_tag(precipitate,'VB', w{verb: 2, noun: -2}).
word_with_tag(present,'JJ', w{noun: 2, verb: -2}).
word_with_tag(present,'NN', w{noun: 3, verb: -3}).
word_with_tag(produce,'VB', w{verb: 4, noun: -4}).
word_with_tag(produce,'VBP', w{noun: 3, verb: -3}).
word_with_tag(progress,'NN', w{verb: 1, noun: -1}).
word_with_tag(protest,'NN', w{noun: 2, verb: -2}).
word_with_tag(read,'NN', w{present: 1, past: -1}).
word_with_tag(read,'VBN', w{present: 2, past: -2}).
word_with_tag(recount,'NN', w{verb: 3, noun: -3}).
word_with_tag(refund,'VB', w{noun: 1, verb: -1}).
word_with_tag(refuse,'VB', w{verb: 2, noun: -2}).
word_with_tag(refuse,'VBP', w{noun: 3, verb: -3}).
word_with_tag(reject,'NN', w{verb: 7, noun: -7}).
word_with_tag(reject,'VB', w{noun: 3, verb: -3}).
word_with_tag(rerelease,'NN', w{noun: 2, verb: -2}).
word_with_tag(resume,'NN', w{verb: 6, noun: -6}).
word_with_tag(resume,'VB', w{verb: 1, noun: -1}).
word_with_tag(retard,'NN', w{verb: 2, noun: -2}).
word_with_tag(retard,'VB', w{verb: 1, noun: -1}).
word_with_tag(rodeo,'NN', w{usual: 5, rare: -5}).
word_with_tag(rodeo,'NNP', w{rare: 2, usual: -2}).
word_with_tag(sake,'NN', w{rare: 7, usual: -7}).
word_with_tag(separate,'JJ', w{noun: 4, verb: -4}).
word_with_tag(subject,'NN', w{noun: 2, verb: -2}).
word_with_tag(subordinate,'JJ', w{noun: 4, verb: -4}).
word_with_tag(subordinate,'VB', w{verb: 5, noun: -5}).
word_with_tag(supplement,'NN', w{noun: 2, verb: -2}).
word_with_tag(supplement,'VB', w{verb: 1, noun: -1}).
word_with_tag(supplement,'VBP', w{verb: 1, noun: -1}).
word_with_tag(tear,'JJ', w{verb: 3, noun: -3}).
word_with_tag(tear,'NN', w{verb: 7, noun: -7}).
word_with_tag(tear,'NNP', w{verb: 4, noun: -4}).
word_with_tag(transform,'VB', w{verb: 1, noun: -1}).
word_with_tag(transplant,'NN', w{noun: 3, verb: -3}).
word_with_tag(transplant,'VB', w{verb: 2, noun: -2}).
word_with_tag(transport,'NN', w{noun: 3, verb: -3}).
word_with_tag(upset,'JJ', w{noun: 1, verb: -1}).
word_with_tag(upset,'VBD', w{verb: 3, noun: -3}).
word_with_tag(upset,'VBN', w{verb: 3, noun: -3}).
word_with_tag(use,'NN', w{verb: 2, noun: -2}).
word_with_tag(use,'VB', w{noun: 5, verb: -5}).
word_with_tag(uses,'NNS', w{verb: 3, noun: -3}).
word_with_tag(uses,'VBZ', w{verb: 1, noun: -1}).
word_with_tag(wind,'NN', w{noun: 1, verb: -1}).
word_with_tag(wound,'NN', w{noun: 7, verb: -7}).
word_with_tag(wound,'VBD', w{verb: 3, noun: -3}).
word_with_tag(wound,'VBN', w{verb: 6, noun: -6}).
