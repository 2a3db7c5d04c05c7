:- module(genie_genie_word_facts,
          [ entry/2, example_word/1, stress_pair/1, stress_suffix/2, neutral_suffix/1, wh_word/2,
            helping_verb/1
          ]).

/** <module> The GENIE dictionary, and the word lists of the paper's rules */

%!  entry(?Word, ?Elements) is nondet.

% As Gillott prints them, irregular as they are.
entry(this,    [dh,qq,i,s]).
entry(is,      [i,z,qq,zz]).
entry(a,       [a]).
entry(tricky,  [ch,ci,rr,i,k,ky,kz,i]).
entry(project, [p,py,pz,rr,o,j,jy,e,k,k,ky,kz,t]).
entry(program, [p,py,pz,rr,oa,ob,g,gy,gz,rr,aa,m]).
% The words of section 2.1.2. The transcriptions are ours, with the vowels that it assumes.
entry(proposal,   [p,py,pz,rr,a,p,py,pz,oa,ob,z,qq,zz,a,l]).
entry(rabbit,     [rr,aa,b,by,bz,i,t,ty,tz]).
entry(object,     [o,b,by,bz,j,jy,e,k,ky,kz,t,ty,tz]).
entry(balance,    [b,by,bz,aa,l,aa,n,s]).
entry(valance,    [v,qq,v,aa,l,aa,n,s]).
entry(plastic,    [p,py,pz,l,aa,s,t,ty,tz,i,k,ky,kz]).
entry(plasticity, [p,py,pz,l,aa,s,t,ty,tz,i,s,i,t,ty,tz,i]).

%!  example_word(?Word) is nondet.
%
%   The other words of the paper's examples, which it does not transcribe. These and the entries
%   work before the lexicons are built, through tools/lexicons/excerpt.pl.

example_word(the).        example_word(elephant).   example_word(elephants).
example_word(are).        example_word(charging).   example_word(go).
example_word(on).

%!  stress_pair(?Word) is nondet.
%
%   Words of two syllables whose noun and verb differ in stress. Ours, but for the first two.

stress_pair(object).      stress_pair(project).     stress_pair(abstract).
stress_pair(accent).      stress_pair(addict).      stress_pair(combat).
stress_pair(compact).     stress_pair(compound).    stress_pair(compress).
stress_pair(conduct).     stress_pair(conflict).    stress_pair(conscript).
stress_pair(console).     stress_pair(consort).     stress_pair(construct).
stress_pair(contest).     stress_pair(contract).    stress_pair(contrast).
stress_pair(converse).    stress_pair(convert).     stress_pair(convict).
stress_pair(decrease).    stress_pair(defect).      stress_pair(desert).
stress_pair(digest).      stress_pair(discharge).   stress_pair(discount).
stress_pair(escort).      stress_pair(exploit).     stress_pair(export).
stress_pair(extract).     stress_pair(implant).     stress_pair(import).
stress_pair(impress).     stress_pair(imprint).     stress_pair(incline).
stress_pair(increase).    stress_pair(insert).      stress_pair(insult).
stress_pair(misprint).    stress_pair(permit).      stress_pair(pervert).
stress_pair(present).     stress_pair(proceed).     stress_pair(produce).
stress_pair(progress).    stress_pair(protest).     stress_pair(rebel).
stress_pair(recall).      stress_pair(record).      stress_pair(refill).
stress_pair(refund).      stress_pair(refuse).      stress_pair(reject).
stress_pair(remake).      stress_pair(research).    stress_pair(reset).
stress_pair(rewrite).     stress_pair(subject).     stress_pair(survey).
stress_pair(suspect).     stress_pair(torment).     stress_pair(transfer).
stress_pair(transplant).  stress_pair(transport).   stress_pair(update).
stress_pair(upgrade).     stress_pair(upset).

%!  stress_suffix(?Suffix, ?FromEnd) is nondet.
%
%   A word in Suffix, or in Suffix and s, is stressed FromEnd syllables from its end, where
%   the last is 1. Ours.

stress_suffix(ity, 3).        stress_suffix(itie, 3).       stress_suffix(ety, 3).
stress_suffix(etie, 3).       stress_suffix(ical, 3).       stress_suffix(ify, 3).
stress_suffix(ifie, 3).       stress_suffix(ology, 3).      stress_suffix(ologie, 3).
stress_suffix(ologist, 3).    stress_suffix(ography, 3).    stress_suffix(ographer, 3).
stress_suffix(ometer, 3).     stress_suffix(itude, 3).      stress_suffix(ional, 3).
stress_suffix(ic, 2).         stress_suffix(tion, 2).       stress_suffix(sion, 2).
stress_suffix(cian, 2).       stress_suffix(cial, 2).       stress_suffix(tial, 2).
stress_suffix(cious, 2).      stress_suffix(tious, 2).      stress_suffix(cient, 2).
stress_suffix(gious, 2).      stress_suffix(eer, 1).        stress_suffix(ette, 1).
stress_suffix(esque, 1).      stress_suffix(ique, 1).

%!  neutral_suffix(?Suffix) is nondet.
%
%   Suffixes of one syllable that never take the stress. Ours.

neutral_suffix(ing).      neutral_suffix(ly).       neutral_suffix(ness).
neutral_suffix(less).     neutral_suffix(ful).      neutral_suffix(ment).
neutral_suffix(ship).     neutral_suffix(hood).     neutral_suffix(ism).
neutral_suffix(ward).

%!  wh_word(?Word, ?Use) is nondet.
%
%   Use is `conjunction` for those that also open a subordinate clause before a question.

wh_word(what, question).      wh_word(which, question).     wh_word(who, question).
wh_word(whom, question).      wh_word(whose, question).     wh_word(why, question).
wh_word(how, question).       wh_word(whatever, question).  wh_word(whoever, question).
wh_word(when, conjunction).   wh_word(where, conjunction).

%!  helping_verb(?Lemma) is nondet.
%
%   These count as auxiliaries before another verb, whatever their tag.

helping_verb(be).
helping_verb(have).
helping_verb(do).
