:- encoding(utf8).
:- module(genie_en_grammar_facts, [tag_category/3, usual_label/3, tag_class/2, words/2]).

/** <module> The word classes that the grammar of English asks for

A language model wrote the lists. syntax/word_lists.pl explains their form.
*/

%!  tag_category(?Tag, ?Pos, ?Category) is nondet.
%
%   The first that fits wins.

tag_category('VBD', _, verb(finite)).
tag_category('VBP', _, verb(finite)).
tag_category('VBZ', _, verb(finite)).
tag_category('MD', _, verb(finite)).
tag_category('VB', _, verb(bare)).
tag_category('VBN', _, verb(participle)).
tag_category('VBG', _, verb(gerund)).
tag_category('TO', _, to).
tag_category('RB', 'PART', negation).
tag_category('RP', _, particle).
tag_category('PRP$', _, possessive).
tag_category('WP', _, wh_pronoun).
tag_category('WDT', 'DET', wh_determiner).
tag_category('WDT', _, relative).
tag_category('WRB', _, wh_adverb).
tag_category('NNP', _, name).
tag_category('NN', 'PRON', pronoun).
tag_category('NN', _, noun).
tag_category('NNS', _, noun).
tag_category('JJ', _, adjective).
tag_category('POS', _, owner).

%!  usual_label(?Category, ?Pos, ?Tag) is nondet.
%
%   For a word that is revised to a category which the tagger did not weigh.

usual_label(noun, 'NOUN', 'NN').
usual_label(adjective, 'ADJ', 'JJ').
usual_label(adverb, 'ADV', 'RB').
usual_label(verb(finite), 'VERB', 'VBP').
usual_label(verb(bare), 'VERB', 'VB').
usual_label(verb(imperative), 'VERB', 'VB').
usual_label(verb(participle), 'VERB', 'VBN').
usual_label(verb(gerund), 'VERB', 'VBG').
usual_label(preposition, 'ADP', 'IN').
usual_label(particle, 'ADP', 'RP').
usual_label(subordinator, 'SCONJ', 'IN').
usual_label(determiner, 'DET', 'DT').
usual_label(possessive, 'PRON', 'PRP$').
usual_label(pronoun, 'PRON', 'DT').
usual_label(relative, 'PRON', 'WDT').
usual_label(wh_determiner, 'DET', 'WDT').
usual_label(interjection, 'INTJ', 'UH').

%!  tag_class(?Tag, ?Class) is nondet.

tag_class('NNS', ends_group_before(name)).
tag_class('NNS', ends_group_before(noun)).
tag_class('NN',  starts_compound).
tag_class('NNS', starts_compound).
tag_class('NNP', names_compound).
tag_class('JJR', graded).
tag_class('JJS', graded).
tag_class('VBG', gerund).

%!  words(?Class, ?Text:string) is nondet.

% Words and expressions that have one category, whatever the tagger says.
words(only(preposition),
      "beside amid amidst among amongst despite during onto toward towards upon via because_of
       due_to instead_of according_to out_of next_to in_front_of in_spite_of apart_from ahead_of
       such_as owing_to on_top_of prior_to regardless_of").
words(only(subordinator),
      "although unless whereas whether even_though even_if as_if as_though as_soon_as as_long_as
       so_that now_that in_case").
words(only(conjunction), "as_well_as rather_than").
words(only(pronoun),
      "each_other one_another no_one myself yourself himself herself itself ourselves yourselves
       themselves oneself").
words(only(wh_determiner), "whose").
words(only(adverb),
      "today tonight tomorrow yesterday as_well at_all of_course at_least in_fact for_example
       for_instance by_the_way any_more so_far right_now at_the_moment at_present for_now
       for_a_change for_a_while for_a_bit for_a_moment for_a_minute for_a_second in_a_way after_all
       or_so and_so_on or_something or_anything or_whatever by_any_chance no_longer").
words(only(interjection), "thanks thank_you cheers hello goodbye").
% These are an expression only where their clause ends.
words(clause_final,
      "as_well at_all any_more thank_you after_all or_so or_something or_anything or_whatever
       in_a_way").

% Verbs.
words(auxiliary,
      "be have do 's 'm 're 've haven't hasn't hadn't isn't aren't wasn't weren't ain't").
words(dummy_auxiliary, "do does did don't doesn't didn't").
words(modal,
      "can could will would shall should may might must ought 'll 'd cannot can't couldn't won't
       wouldn't shan't shouldn't mustn't mightn't needn't").
words(copula, "be become seem remain 's 'm 're isn't aren't wasn't weren't ain't").
words(passive_auxiliary, "be").
words(seldom_modifier, "resume insert convert reject conduct construct compress invite rewrite").
words(before_infinitive, "able unable about likely supposed order").

% Pronouns and determiners.
words(nominative, "i he she we they you it there").
words(oblique, "you").
words(personal, "i me you he him she her we us they them").
words(interlocutor, "i me my you your we us our").
words(neuter, "it that this there").
words(same_person(i), "me").
words(same_person(me), "i").
words(same_person(we), "us").
words(same_person(us), "we").
words(same_person(he), "him").
words(same_person(him), "he").
words(same_person(she), "her").
words(same_person(her), "she").
words(same_person(they), "them").
words(same_person(them), "they").
words(reflexive, "myself yourself himself herself itself ourselves yourselves themselves oneself").
words(emphatic_reflexive, "myself yourself himself herself itself ourselves yourselves themselves").
words(alone, "by").
words(possessive, "my your his her its our their").
words(independent_possessive, "mine yours hers ours theirs his").
words(own, "my").
words(article, "the a an").
words(definite, "the that this").
words(indefinite, "a an some").
words(demonstrative, "that").
words(pointing, "this that these those").
words(predeterminer, "all both half such what quite").
words(quantifier,
      "all both each every many much most more few fewer less several some any no enough half
       none").
words(floating, "all both each").
words(after_pronoun, "else all both").
words(strong_pronoun,
      "nobody nothing none no_one nowhere everybody everyone everything everywhere").
words(indefinite_pronoun,
      "something someone somebody somewhere someplace anything anyone anybody anywhere anyplace
       sometime somehow else or_something or_anything or_whatever").
words(prop_word, "one ones").

% Questions.
words(wh,
      "what who whom whose which where when why how what's who's where's when's why's how's what're
       who're what'll who'll what'd who'd where'd why'd how'd whatever whoever whence whats whos
       wheres hows where've what've who've how've where're how're why're when're when'd where'll
       when'll how'll").
words(asks(person), "who whom who's who'd who'll who've").
words(asks(owner), "whose").
words(asks(choice), "which").
words(asks(time), "when when's time day").
words(asks(place), "where where's").
words(how, "how").
words(gradable, "often long far soon fast well much many hard early late").
words(lone_wh, "who whom whose which where when why how").
words(lead_in, "excuse pardon forgive tell remind say look listen wait hang hold come let").
words(opener, "and but so or then now well oh please just yet hey hi okay ok um uh sorry").
words(imperative, "don't let's").
words(alternative, "or").
words(vague,
      "something anything somebody someone anyone anybody somewhere so two more less whatever
       or_something or_anything or_whatever or_so").
words(any, "any anyone anybody anything ever either").
words(so_far, "before yet already lately recently anywhere").
words(tag, "right okay ok eh huh no yes yeah correct alright all_right").
words(tag_verb,
      "am is are was were do does did have has had can could will would shall should must may might
       isn't aren't wasn't weren't don't doesn't didn't haven't hasn't hadn't can't couldn't won't
       wouldn't shan't shouldn't mustn't mightn't ain't").
words(tag_subject, "i you he she it we they there one").

% Conjunctions.
words(coordination, "and or nor").
words(also_conjunction, "so yet").
words(joins_clauses, "but").
words(correction, "but").
words(complementizer, "that whether").
words(also_without_verb,
      "as than like after before since until till for of about by with without on in from to while
       when though once at").

% Prepositions and particles.
words(than, "than").
words(comparative, "more less fewer rather other").
words(makes_preposition, "addition relation connection accordance response regard").
words(postposition, "ago later earlier away").
words(of, "of").
words(direction, "to into onto from toward towards out_of off through across along past").
words(place,
      "in on at under over above below beneath behind beside between near by inside outside around
       among against next_to in_front_of on_top_of upon").
words(circumstance,
      "despite during because_of due_to in_spite_of owing_to without since until till after before
       according_to instead_of throughout unlike except").
words(particle,
      "up down off out away back over around round along about in on by through apart aside together
       across forward out_of").
words(strands, "in on about over through by").
words(name_particle, "van von de der del la le bin al").
words(opposite(on), "under off beneath").
words(opposite(under), "on over above").
words(opposite(over), "under").
words(opposite(above), "below under").
words(opposite(below), "above").
words(opposite(before), "after").
words(opposite(after), "before").
words(opposite(inside), "outside").
words(opposite(outside), "inside").
words(opposite(with), "without").
words(opposite(without), "with").
words(opposite(for), "against").
words(opposite(against), "for").
words(opposite(behind), "in_front_of").
words(opposite(this), "that").
words(opposite(that), "this").
words(opposite(these), "those").
words(opposite(those), "these").

% Adverbs.
words(negation, "not never no cannot").
words(degree,
      "very quite rather so too pretty fairly really extremely more most less least as much far
       terribly awfully incredibly highly completely totally absolutely slightly somewhat").
words(approximation,
      "about around almost nearly only just over roughly approximately exactly at_least").
words(after_preposition,
      "here there now then today tonight tomorrow yesterday once ever home abroad long").
words(focus_particle, "only even just").
words(additive, "too as_well either").
words(small_adverb,
      "already yet still just again ever though anyway anyhow then now even also instead really
       actually probably perhaps maybe so at_all any_more or_so and_so_on for_a_change for_a_while
       for_a_bit for_a_moment for_a_minute for_a_second in_a_way by_any_chance by_the_way
       for_example for_instance apparently anymore").
words(presupposes, "already yet still even also never always").
words(comment,
      "please thanks thank_you though however anyway then actually apparently really perhaps maybe
       probably unfortunately fortunately luckily obviously frankly honestly presumably evidently
       incidentally hopefully sadly naturally surely basically of_course by_the_way for_example
       for_instance in_fact after_all at_least cheers sorry").
words(final_comment, "please").
words(light_time,
      "today tonight tomorrow yesterday now nowadays lately recently soon earlier later sometimes
       right_now at_the_moment at_present for_now so_far").
words(place_adverb, "here there").
words(deictic_time, "this these last next other tomorrow yesterday").
words(time_modifier, "this these that last next every each all whole other one some").
words(title,
      "mister mr missus mrs misses miss ms doctor dr professor sir lady lord saint president captain
       king queen prince princess aunt uncle general senator judge lake mount").
words(weak_name_head, "street").
