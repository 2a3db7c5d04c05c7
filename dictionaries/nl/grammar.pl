:- encoding(utf8).
:- module(genie_nl_grammar_facts, [tag_category/3, usual_label/3, tag_class/2, words/2]).

/** <module> The word classes that the grammar of Dutch asks for

A language model wrote the lists. syntax/word_lists.pl explains their form.
*/

%!  tag_category(?Tag, ?Pos, ?Category) is nondet.
%
%   The first that fits wins.

tag_category('WW|pv', _, verb(finite)).
tag_category('WW|inf', _, verb(bare)).
tag_category('WW|vd', _, verb(participle)).
tag_category('WW|od', _, adjective).
tag_category('VZ|fin', _, particle).
tag_category('VNW|bez', _, possessive).
tag_category('VNW|betr', _, relative).
tag_category('VNW|vb', 'ADV', wh_adverb).
tag_category('VNW|vb', _, wh_pronoun).
tag_category('SPEC|vreemd', _, name).
tag_category('BW', _, adverb).

%!  usual_label(?Category, ?Pos, ?Tag) is nondet.
%
%   For a word that is revised to a category which the tagger did not weigh.

usual_label(noun, 'NOUN', 'N|soort').
usual_label(adjective, 'ADJ', 'ADJ|prenom').
usual_label(adverb, 'ADV', 'BW').
usual_label(verb(finite), 'VERB', 'WW|pv').
usual_label(verb(bare), 'VERB', 'WW|inf').
usual_label(verb(participle), 'VERB', 'WW|vd').
usual_label(preposition, 'ADP', 'VZ|init').
usual_label(to, 'ADP', 'VZ|init').
usual_label(particle, 'ADP', 'VZ|fin').
usual_label(subordinator, 'SCONJ', 'VG|onder').
usual_label(determiner, 'DET', 'VNW|aanw').
usual_label(possessive, 'PRON', 'VNW|bez').
usual_label(pronoun, 'PRON', 'VNW|aanw').
usual_label(relative, 'PRON', 'VNW|betr').
usual_label(wh_determiner, 'DET', 'VNW|vb').
usual_label(wh_adverb, 'ADV', 'VNW|vb').
usual_label(wh_pronoun, 'PRON', 'VNW|vb').
usual_label(interjection, 'INTJ', 'TSW').

%!  tag_class(?Tag, ?Class) is nondet.

tag_class('ADJ|vrij', uninflected).
tag_class('N|soort',  ends_group_before(noun)).

%!  words(?Class, ?Text:string) is nondet.

% Words and expressions that have one category, whatever the tagger says.
words(only(pronoun),
      "ik jij hij wij we men mij me jou hem hen zich elkaar mezelf jezelf zichzelf onszelf iets
       niets niks iemand niemand iedereen alles").
words(only(possessive), "mijn jouw uw onze m'n z'n").
words(only(preposition),
      "ondanks vanwege wegens dankzij tijdens volgens gedurende namens in_plaats_van door_middel_van
       ten_opzichte_van met_behulp_van met_betrekking_tot in_verband_met ten_aanzien_van
       naar_aanleiding_van op_grond_van op_basis_van in_tegenstelling_tot ten_behoeve_van").
words(only(subordinator),
      "omdat doordat zodat voordat nadat totdat terwijl hoewel ofschoon indien mits tenzij zodra
       aangezien alsof").
words(only(wh_pronoun), "wie").
words(only(wh_determiner), "welk welke wiens hoeveel wat_voor wat_voor_een").
words(only(wh_adverb),
      "hoe waarom wanneer waarheen hoelang hoezo waarin waarop waarvan waarbij waarmee waardoor
       waarna waarvoor waaraan waarover waaruit waarnaar waartoe").
words(only(negation), "niet").
words(only(adverb),
      "vandaag gisteren eergisteren overmorgen vanavond vanochtend vanmorgen vanmiddag vannacht
       gisteravond straks op_dit_moment af_en_toe nog_steeds in_ieder_geval onder_meer onder_andere
       een_beetje ook wel nog nooit").
words(only(interjection),
      "alsjeblieft alstublieft dank_je dank_u dank_je_wel dank_u_wel dankjewel hè joh").
words(clause_final, "dank_je dank_u dank_je_wel dank_u_wel").

% Verbs.
words(auxiliary, "zijn hebben worden geweest gehad geworden wezen").
words(modal, "kunnen moeten mogen willen zullen hoeven").
words(semi_auxiliary, "gaan laten blijven komen zitten staan liggen lopen proberen").
words(perception, "zien horen voelen helpen leren doen").
words(copula, "zijn worden blijven lijken blijken geweest geworden wezen heten").
words(passive_auxiliary, "worden").
words(infinitive_marker, "te").

% Pronouns and determiners.
words(nominative, "ik jij hij wij we men zij").
words(often_subject, "je ze u jullie het").
words(polite_you, "u").
words(oblique, "mij me jou hem hen ons").
words(personal, "ik mij me jij jou je hij hem zij ze haar wij we ons jullie hen hun u").
words(interlocutor, "ik mij me jij jou je wij we ons jullie u mijn jouw uw onze").
words(stressed_form, "jouw").
words(neuter, "het dat wat er").
words(same_person(ik), "mij me").
words(same_person(je), "jij jou").
words(same_person(jij), "je jou").
words(same_person(hij), "hem").
words(same_person(hem), "hij").
words(same_person(we), "wij ons").
words(same_person(ze), "zij haar").
words(reflexive, "zich elkaar mezelf jezelf zichzelf onszelf").
words(self, "zelf").
words(possessive, "mijn jouw je uw zijn haar ons onze jullie hun m'n z'n").
words(independent_possessive, "mijne jouwe zijne hare").
words(own, "mijn lieve beste").
words(article, "de het een 't 'n").
words(definite, "de die dat").
words(indefinite, "een geen").
words(demonstrative, "dat die").
words(relative_pronoun, "die dat").
words(pointing, "deze dit die dat").
words(predeterminer, "al heel").
words(quantifier,
      "alle veel vele weinig enkele enige sommige meeste beide elk elke ieder iedere meer paar").
words(after_pronoun, "allemaal allebei anders").
words(strong_pronoun, "niets niks niemand alles iedereen nooit nergens overal altijd allemaal").
words(strong_quantifier, "alle elk elke ieder iedere veel vele weinig beide sommige nooit altijd").
words(indefinite_pronoun, "iets iemand ergens ooit").
words(one, "één").
words(also_noun, "licht recht zout vet geluid goed kwaad rond geheel midden").

% Questions.
words(wh,
      "wat wie waar wanneer waarom hoe hoeveel hoelang hoezo hoeveelste welk welke wiens waarmee
       waarover waarvoor waarheen waardoor waarvan waaraan waarop waarin waarnaar waaruit waartoe
       vanwaar hoever hoezeer hoevaak waarachter waaronder waarbij waartegen waartussen waarna
       waarvandaan wat_voor wat_voor_een").
words(asks(person), "wie").
words(asks(owner), "wiens").
words(asks(choice), "welk welke").
words(asks(time), "wanneer laat").
words(asks(place), "waar waarheen").
words(how, "hoe").
words(gradable, "vaak lang ver laat veel").
words(lone_wh, "waarom hoezo wanneer waar waarheen waarvoor waarmee wie hoe hoeveel").
words(opener, "en maar of dus nou oh").
words(imperative, "laat laten").
words(alternative, "of").
words(vague, "zo zoiets iets twee meer minder").
words(any, "enig enige ooit").
words(tag, "toch hè he niet nietwaar niet_waar of_niet ja oké").

% Conjunctions.
words(coordination, "en of noch").
words(also_conjunction, "maar want").
words(joins_clauses, "maar want").
words(correction, "maar").
words(complementizer, "dat of").
words(infinitive_opener, "om zonder door teneinde na in_plaats_van").
words(also_without_verb, "als dan zoals sinds tot").

% Prepositions and particles.
words(than, "dan").
words(comparative, "meer minder anders").
words(makes_preposition,
      "verband behoeve voorbereiding vergelijking tegenstelling aanleiding opzichte").
words(postposition, "geleden later eerder lang").
words(of, "van").
words(direction, "naar uit van vanuit tegen tot door langs aan").
words(place, "in op onder boven achter naast tussen voor bij over binnen buiten rond om met").
words(circumstance,
      "ondanks vanwege wegens dankzij tijdens zonder sinds volgens gedurende na namens behalve
       in_plaats_van vanaf").
words(temporal, "voor bij").
words(particle,
      "aan af bij binnen buiten door in mee na neer om op over rond tegen terug toe uit voor weg
       heen langs achter samen thuis tegemoet vooruit omhoog omlaag voort voorbij bijeen uiteen
       ineen achteruit overeen teweeg").
words(strands, "aan bij door in mee na om op over tegen uit voor achter af toe heen").
words(leaves_preposition, "er daar waar hier ergens nergens overal").
words(name_particle, "van de der den ten ter al").
words(opposite(op), "onder").
words(opposite(onder), "op boven").
words(opposite(boven), "onder").
words(opposite(voor), "achter na tegen").
words(opposite(achter), "voor").
words(opposite(na), "voor").
words(opposite(tegen), "voor").
words(opposite(met), "zonder").
words(opposite(zonder), "met").
words(opposite(deze), "die").
words(opposite(die), "deze").
words(opposite(dit), "dat").
words(opposite(dat), "dit").

% Adverbs.
words(negation, "niet geen nooit").
words(affirmation, "wel").
words(degree, "heel erg zeer vrij te zo nogal tamelijk best echt veel meest minder").
words(approximation, "ongeveer bijna ruim circa zo'n minstens hooguit slechts").
words(after_preposition,
      "hier daar nu toen vandaag gisteren morgen boven beneden binnen buiten links rechts voren
       achteren thuis").
words(focus_particle, "alleen zelfs slechts enkel juist vooral").
words(additive, "ook eveneens").
words(modal_particle, "even eens maar nou toch wel dan hoor eigenlijk gewoon soms").
words(small_adverb,
      "al nog weer pas net dus zo er meer echter immers namelijk trouwens overigens misschien bijna
       te toen graag steeds reeds ongeveer nogal zeer bijvoorbeeld nog_steeds een_beetje ervan erop
       erin ermee erbij eraan erover ervoor eruit daarvan daarop daarin daarmee daarbij daaraan
       daarover daarvoor daarom daarna daardoor hiervan hierop hierin hiermee hierbij").
words(presupposes, "al nog nooit altijd").
words(comment,
      "alsjeblieft alstublieft hoor dank_je dank_u dank_je_wel dank_u_wel dankjewel bedankt joh zeg
       trouwens eigenlijk natuurlijk helaas overigens tenminste misschien blijkbaar kennelijk graag
       bijvoorbeeld dus").
words(final_comment, "hoor").
words(light_time,
      "vandaag gisteren morgen vanavond vanochtend vanmorgen vanmiddag vannacht gisteravond nu
       straks zojuist laatst tegenwoordig binnenkort op_dit_moment momenteel").
words(place_adverb, "hier daar").
words(deictic_time, "deze dit vorige vorig volgende volgend afgelopen komende").
words(time_modifier,
      "deze dit die vorige vorig volgende volgend afgelopen komende elke elk iedere ieder hele heel
       halve half enkele paar").
words(title, "meneer mevrouw heer doctor dokter professor sint oom tante juffrouw").
