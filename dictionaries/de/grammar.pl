:- encoding(utf8).
:- module(genie_de_grammar_facts, [tag_category/3, usual_label/3, tag_class/2, words/2]).

/** <module> The word classes that the grammar of German asks for

A language model wrote the lists. syntax/word_lists.pl explains their form.
*/

%!  tag_category(?Tag, ?Pos, ?Category) is nondet.
%
%   The first that fits wins.

tag_category('VVFIN', _, verb(finite)).
tag_category('VAFIN', _, verb(finite)).
tag_category('VMFIN', _, verb(finite)).
tag_category('VVIMP', _, verb(imperative)).
tag_category('VVINF', _, verb(bare)).
tag_category('VAINF', _, verb(bare)).
tag_category('VMINF', _, verb(bare)).
tag_category('VVIZU', _, verb(infinitive)).
tag_category('VVPP', 'ADJ', adjective).
tag_category('VVPP', _, verb(participle)).
tag_category('VAPP', _, verb(participle)).
tag_category('ADJD', _, adjective).
tag_category('ADJA', _, adjective).
tag_category('PTKZU', _, to).
tag_category('PTKNEG', _, negation).
tag_category('PTKVZ', _, particle).
tag_category('APPO', _, particle).
tag_category('PPOSAT', _, possessive).
tag_category('PRELS', _, relative).
tag_category('PWS', _, wh_pronoun).
tag_category('PWAT', _, wh_determiner).
tag_category('PWAV', _, wh_adverb).
tag_category('KOUS', _, subordinator).
tag_category('KOUI', _, subordinator).
tag_category('KOKOM', _, preposition).
tag_category('PDS', _, pronoun).
tag_category('FM', _, name).

%!  usual_label(?Category, ?Pos, ?Tag) is nondet.
%
%   For a word that is revised to a category which the tagger did not weigh.

usual_label(noun, 'NOUN', 'NN').
usual_label(adjective, 'ADJ', 'ADJA').
usual_label(adverb, 'ADV', 'ADV').
usual_label(verb(finite), 'VERB', 'VVFIN').
usual_label(verb(bare), 'VERB', 'VVINF').
usual_label(verb(participle), 'VERB', 'VVPP').
usual_label(preposition, 'ADP', 'APPR').
usual_label(particle, 'ADP', 'PTKVZ').
usual_label(subordinator, 'SCONJ', 'KOUS').
usual_label(determiner, 'DET', 'PIAT').
usual_label(possessive, 'DET', 'PPOSAT').
usual_label(pronoun, 'PRON', 'PDS').
usual_label(relative, 'PRON', 'PRELS').
usual_label(wh_determiner, 'DET', 'PWAT').
usual_label(interjection, 'INTJ', 'ITJ').

%!  tag_class(?Tag, ?Class) is nondet.

tag_class('ADJD', uninflected).
tag_class('NN',   ends_group_before(noun)).

%!  words(?Class, ?Text:string) is nondet.

% Words and expressions that have one category, whatever the tagger says.
words(only(pronoun), "mir dir mich dich uns euch sich einander nichts was_anderes").
words(only(preposition),
      "wegen aufgrund infolge anstelle trotz inmitten abzüglich bezüglich zuzüglich hinsichtlich
       anlässlich angesichts mittels seitens").
words(only(subordinator), "so_dass ohne_dass als_ob auch_wenn selbst_wenn soviel soweit").
words(only(wh_determiner), "was_für was_für_ein was_für_eine was_für_einen").
words(only(adverb),
      "heute gestern vorgestern übermorgen zum_beispiel vor_allem zur_zeit im_moment auf_einmal
       nicht_mehr gar_nicht noch_nicht ein_bisschen nach_wie_vor und_so_weiter leider").
words(only(interjection), "danke danke_schön bitte_schön").
words(clause_final, "danke_schön bitte_schön").

% Verbs.
words(auxiliary, "sein haben werden gewesen worden geworden gehabt").
words(modal, "können müssen dürfen sollen wollen mögen").
words(semi_auxiliary, "lassen gehen bleiben bekommen").
words(copula, "sein werden bleiben gewesen geworden heißen").
words(passive_auxiliary, "werden worden").

% Pronouns and determiners.
words(nominative, "ich du er wir man wer").
words(often_subject, "es sie ihr").
words(polite_you, "sie").
words(oblique,
      "den dem einen einem keinen keinem meinen meinem deinen deinem seinen seinem ihren ihrem
       unseren unserem diesen diesem jeden jedem mich mir dich dir ihn ihm ihnen uns euch wen wem
       welchen welchem").
words(genitive,
      "des der eines einer dieses dieser meines meiner seines seiner ihres ihrer unseres unserer
       aller").
words(personal, "ich mich mir du dich dir er ihn ihm sie ihr wir uns euch ihnen").
words(interlocutor,
      "ich mich mir du dich dir wir uns euch mein meine meinen meinem meiner dein deine deinen
       deinem deiner").
words(neuter, "es das was").
words(same_person(ich), "mich mir").
words(same_person(du), "dich dir").
words(same_person(mich), "ich mir").
words(same_person(dich), "du dir").
words(same_person(er), "ihn ihm").
words(same_person(ihn), "er ihm").
words(reflexive, "sich einander mich dich uns euch").
words(self, "selbst selber").
words(possessive,
      "mein meine meinen meinem meiner meines dein deine deinen deinem deiner deines sein seine
       seinen seinem seiner seines ihr ihre ihren ihrem ihrer ihres unser unsere unseren unserem
       unserer euer eure euren eurem eurer").
words(independent_possessive, "meins deins seins ihres unseres meiner deiner seiner meine deine").
words(own, "mein meine lieber liebe").
words(article, "der die das den dem des ein eine einen einem einer eines").
words(feminine, "die eine einer meine seine ihre unsere diese zur meiner seiner ihrer unserer").
words(feminine_if_oblique, "der dieser").
words(definite, "der die das den dem diesen diesem").
words(indefinite, "ein eine kein keine").
words(demonstrative, "der die das den dem denen deren dessen").
words(pointing, "dieser diese dieses diesen diesem jener jene jenes jenen").
words(predeterminer, "all alle allen solch").
words(quantifier,
      "alle allen viele vielen viel wenige wenigen wenig einige einigen meisten beide beiden jeder
       jede jedes jeden manche mehrere paar").
words(after_pronoun, "alle beide anderes").
words(strong_pronoun,
      "nichts niemand niemanden niemandem alles nie niemals nirgends überall immer").
words(strong_quantifier,
      "alle allen jeder jede jedes jeden jedem viele vielen wenige beide beiden nie niemals").
words(indefinite_pronoun,
      "etwas jemand jemanden jemandem irgendwas irgendetwas irgendjemand irgendwo irgendwann
       irgendwie irgendwohin").

% Questions.
words(wh,
      "was wer wen wem wessen wo wann warum wie wieso weshalb weswegen woher wohin wofür womit wozu
       worauf woran worüber worum worin wodurch wovon wovor wobei wonach wogegen woraus wieviel
       wieviele inwiefern inwieweit welche welcher welches welchen welchem welch worunter wohinter
       woraufhin wievielte wievielten was_für was_für_ein was_für_eine was_für_einen").
words(asks(person), "wer wen wem").
words(asks(owner), "wessen").
words(asks(choice), "welche welcher welches welchen welchem").
words(asks(time), "wann").
words(asks(place), "wo wohin").
words(how, "wie").
words(gradable, "oft lange lang weit viel viele spät").
words(lone_wh, "warum wieso weshalb wozu wann wo wohin woher wer wofür womit").
words(pardon, "wie_bitte bitte_was").
words(whether, "ob").
words(opener, "und aber oder also na nun ach bitte doch").
words(imperative, "lass lasst").
words(alternative, "oder").
words(vague, "so etwas sowas zwei mehr weniger ähnliches").
words(any, "irgendein irgendeine irgendeinen irgendwelche irgendwas jemals").
words(tag, "oder nicht nicht_wahr oder_nicht ja ne gell richtig okay stimmt's").

% Conjunctions.
words(coordination, "und oder sowie").
words(also_conjunction, "aber denn doch").
words(joins_clauses, "aber denn").
words(correction, "sondern").
words(complementizer, "dass daß ob").
words(infinitive_opener, "um ohne statt anstatt").
words(also_without_verb, "als wie bis seit seitdem während da damit").

% Prepositions and particles.
words(than, "als").
words(comparative, "mehr weniger anders").
words(makes_preposition, "bezug verbindung zusammenhang vergleich gegensatz hinblick").
words(postposition, "später früher lang vorher zuvor danach entfernt").
words(of, "von vom").
words(direction, "nach zu zum zur ins ans aufs aus durch durchs übers gegen von vom").
words(place, "in im an am auf unter über hinter neben zwischen vor bei beim um mit").
words(circumstance,
      "trotz wegen während ohne seit aufgrund infolge dank statt anstelle außer laut gemäß bis ab
       binnen innerhalb angesichts").
words(temporal, "nach vor bei beim").
words(particle,
      "ab an auf aus bei durch ein mit nach um unter über vor zu weg los her hin zurück vorbei
       heraus herein hinaus hinein raus rein runter rauf herunter zusammen statt teil fort dar
       hervor hinzu voraus nieder entgegen heran herum auseinander").
words(name_particle, "von van de").
words(opposite(auf), "unter").
words(opposite(unter), "auf über").
words(opposite(über), "unter").
words(opposite(vor), "hinter nach").
words(opposite(hinter), "vor").
words(opposite(mit), "ohne").
words(opposite(ohne), "mit").
words(opposite(für), "gegen").
words(opposite(gegen), "für").

% Adverbs.
words(negation, "nicht kein keine keinen keinem keiner keines nie nicht_mehr gar_nicht noch_nicht").
words(affirmation, "doch").
words(degree,
      "sehr ganz ziemlich so zu recht besonders äußerst etwas viel völlig total echt wirklich
       relativ").
words(approximation, "etwa rund fast ungefähr knapp circa gut über mindestens höchstens").
words(after_preposition,
      "hier dort da heute gestern morgen jetzt oben unten links rechts vorn hinten innen außen
       draußen drinnen damals wann").
words(focus_particle, "nur sogar selbst bloß allein ausgerechnet").
words(additive, "auch ebenfalls").
words(modal_particle,
      "ja doch mal denn halt eben wohl schon bloß eigentlich ruhig etwa nur aber eh einfach
       einmal").
words(small_adverb,
      "noch wieder dann nun so also gerade bereits erst mehr sehr ganz ziemlich zu etwas fast gar
       vielleicht jedoch zwar sonst nämlich allerdings dabei dazu dafür davon daran darauf damit
       darüber darum danach dadurch darin dagegen davor daraus nicht_mehr gar_nicht noch_nicht
       ein_bisschen leider übrigens").
words(presupposes, "noch nie immer").
words(comment,
      "bitte danke danke_schön bitte_schön leider übrigens natürlich allerdings eigentlich
       vermutlich hoffentlich wahrscheinlich anscheinend offenbar jedenfalls zum_beispiel").
words(final_comment, "bitte").
words(light_time,
      "heute gestern morgen jetzt vorhin neulich bald gleich nachher zurzeit zur_zeit im_moment
       heutzutage damals momentan").
words(place_adverb, "hier da dort").
words(deictic_time,
      "diese diesen dieses dieser letzte letzten letztes nächste nächsten nächstes vorige vorigen
       voriges").
words(time_modifier,
      "diese diesen dieses letzte letzten letztes nächste nächsten nächstes vorige vorigen voriges
       jeden jede jedes ganze ganzen ganzes halbe halben eines viele einige mehrere alle").
words(title, "herr herrn frau doktor professor sankt onkel tante").
