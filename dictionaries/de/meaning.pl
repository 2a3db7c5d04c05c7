:- encoding(utf8).
:- module(genie_de_meaning, [words/2]).

/** <module> German words by what they mean, for roles and accents

A language model wrote the lists. They hold lemmas; syntax/word_lists.pl explains their form.
*/

%!  words(?Class, ?Text:string) is nondet.

% Nouns.
words(time,
      "sekunde sekunden minute minuten stunde stunden tag nacht morgen vormittag mittag nachmittag
       abend woche wochen wochenende monat jahr jahrzehnt jahrhundert zeit weile moment augenblick
       frühling frühjahr sommer herbst winter uhr mal mitternacht weihnachten ostern anfang ende
       montag dienstag mittwoch donnerstag freitag samstag sonntag").
words(occasion,
      "essen frühstück mittagessen abendessen feierabend ferien urlaub pause arbeit unterricht
       prüfung konzert spiel party feier hochzeit sitzung vorlesung training reise fahrt krieg
       unfall operation wahl sonnenaufgang sonnenuntergang regen gewitter").
words(amount,
      "glas tasse flasche stück kilo kilogramm gramm liter meter kilometer million millionen
       milliarde milliarden prozent dutzend menge paar art sorte anfang mitte ende packung scheibe
       portion reihe gruppe tonne tonnen mark euro dollar").
words(weekday, "montag dienstag mittwoch donnerstag freitag samstag sonnabend sonntag").
words(month, "januar februar märz april mai juni juli august september oktober november dezember").
words(manner,
      "angst freude wut schreck schmerz schmerzen mühe absicht versehen eile ruhe vergnügen
       begeisterung geduld sorgfalt zufall spaß langeweile liebe not kälte hunger müdigkeit grund
       weise leidenschaft erfolg kraft glück aufregung scham neugier herzen hals").
words(address,
      "schatz liebling liebes schätzchen mama papa mutti vati mutter vater oma opa kinder kind leute
       freunde freund jungs junge mädels chef kumpel mann herren damen doktor süße").
words(person,
      "mann frau mensch leute junge mädchen kind baby freund freundin nachbar nachbarin bruder
       schwester mutter vater eltern sohn tochter onkel tante oma opa kollege kollegin chef chefin
       gast lehrer lehrerin schüler student arzt ärztin fahrer anwalt richter polizist soldat
       arbeiter bauer kunde patient familie präsident könig").
words(infant, "baby").
words(animal, "hund katze pferd kuh schaf schwein vogel maus tier hahn").
words(named, "stadt hauptstadt dorf land fluss insel firma buch roman film schiff hund katze").
words(empty_noun, "ding dinge sache sachen zeug").
words(epithet, "kerl typ typen idiot idioten trottel").

% Verbs.
words(saying,
      "sagen glauben denken meinen finden wissen hoffen vermuten schätzen fürchten annehmen nehmen
       fragen antworten rufen flüstern erklären erwidern betonen berichten erzählen schreiben
       murmeln schreien bemerken ergänzen behaupten verstehen hören seufzen").
words(takes_time, "dauern verbringen brauchen").
words(takes_adjective,
      "machen finden halten lassen schmecken riechen klingen aussehen wirken scheinen fühlen färben
       streichen nennen").
words(placing,
      "stellen legen setzen hängen stecken stehen liegen sitzen wohnen leben bleiben gehen kommen
       fahren fliegen laufen rennen springen fallen steigen klettern ziehen werfen bringen tragen
       schicken landen ankommen reisen packen gießen tun parken verstecken schieben").
words(scheduled,
      "kommen gehen fahren fliegen ankommen abfahren beginnen anfangen enden abreisen öffnen
       schließen starten zurückkommen").
words(activity,
      "schlafen lachen weinen singen tanzen rauchen husten schnarchen niesen schreien schweigen
       zittern schwitzen frieren gähnen lächeln träumen").
words(stative,
      "funktionieren passen helfen reichen stimmen genügen gelingen zählen schmecken gefallen").
words(event,
      "kommen ankommen erscheinen auftauchen verschwinden zurückkommen ausfallen ausgehen
       kaputtgehen brechen zerbrechen abbrechen platzen reißen explodieren einstürzen abstürzen
       sterben fallen umfallen herunterfallen runterfallen sinken schmelzen kochen überkochen
       überlaufen brennen anbrennen abbrennen durchbrennen tropfen lecken auslaufen klemmen streiken
       stehenbleiben warten anrufen passieren geschehen ausbrechen scheinen aufgehen untergehen
       stehlen klauen weglaufen entlaufen ablaufen eintreffen beginnen anfangen abfahren schmerzen
       bluten jucken anspringen einfrieren blühen verloren verlieren absagen wehen wehtun
       zufallen").
words(arrival, "kommen ankommen anrufen sterben warten").
words(noise,
      "klingeln läuten bellen schreien weinen piepen pfeifen heulen quietschen klappern krähen
       summen ticken klopfen").
words(mishap,
      "kaputt weg offen leer platt alle tot aus da los verschwunden undicht verstopft defekt").
words(result, "offen kaputt fest frei sauber leer voll trocken fertig tot klein").
words(governs(auf), "warten hoffen achten verzichten freuen aufpassen antworten reagieren").
words(governs(an), "denken glauben erinnern schreiben arbeiten teilnehmen leiden zweifeln").
words(governs('über'),
      "sprechen reden lachen nachdenken klagen schreiben berichten diskutieren streiten ärgern").
words(governs(um), "bitten kümmern kämpfen bewerben").
words(governs('für'),
      "sorgen danken interessieren entscheiden stimmen kämpfen halten kaufen arbeiten bezahlen").
words(governs(mit), "sprechen reden rechnen beginnen anfangen spielen telefonieren").
words(governs(von), "träumen erzählen sprechen").
words(governs(vor), "fürchten warnen schützen").

% A wider term is given once one of its kinds has been named.
words(wider_term(dog), "hund").
words(kind_of(dog), "pudel dackel terrier schäferhund labrador welpe mops dogge").
words(wider_term(animal), "tier haustier").
words(kind_of(animal),
      "hund katze pudel dackel pferd pony kaninchen hamster papagei kuh schaf schwein").
words(wider_term(bird), "vogel").
words(kind_of(bird), "papagei wellensittich spatz amsel adler eule taube schwan ente möwe").
words(wider_term(fish), "fisch").
words(kind_of(fish), "lachs forelle hering karpfen thunfisch kabeljau hecht sushi").
words(wider_term(meat), "fleisch").
words(kind_of(meat),
      "steak schnitzel wurst schinken braten speck hähnchen kotelett bratwurst gulasch salami").
words(wider_term(fruit), "obst frucht").
words(kind_of(fruit),
      "apfel birne pflaume pfirsich banane orange kirsche kirschen traube trauben erdbeere erdbeeren
       melone bananen birnen").
words(wider_term(vegetable), "gemüse").
words(kind_of(vegetable),
      "karotte karotten möhre möhren erbsen bohnen kohl spinat brokkoli zwiebel lauch salat").
words(wider_term(sweet), "süßigkeit süßigkeiten süßes nachtisch").
words(kind_of(sweet), "schokolade bonbon kuchen torte pudding keks eis praline pralinen").
words(wider_term(cheese), "käse").
words(kind_of(cheese), "gouda camembert brie emmentaler parmesan").
words(wider_term(alcohol), "alkohol").
words(kind_of(alcohol),
      "bier wein schnaps sekt whisky wodka likör rum cognac champagner cocktail pils rotwein
       weißwein").
words(wider_term(coffee), "kaffee").
words(kind_of(coffee), "espresso cappuccino").
words(wider_term(flower), "blume blumen pflanze pflanzen").
words(kind_of(flower), "rose rosen tulpe tulpen nelke nelken lilie orchidee veilchen kaktus").
words(wider_term(tree), "baum").
words(kind_of(tree), "eiche buche birke tanne fichte linde kiefer").
words(wider_term(sport), "sport").
words(kind_of(sport), "fußball tennis golf handball hockey schwimmen basketball volleyball boxen").
words(wider_term(music), "musik").
words(kind_of(music), "jazz oper rock sinfonie konzert lied").
words(wider_term(instrument), "instrument").
words(kind_of(instrument), "klavier geige cello gitarre flöte trompete klarinette harfe").
words(wider_term(vehicle), "auto wagen").
words(kind_of(vehicle), "taxi porsche mercedes cabrio kombi limousine").
words(wider_term(book), "buch").
words(kind_of(book), "roman krimi biografie lexikon").
words(wider_term(language), "sprache sprachen fremdsprache fremdsprachen").
words(kind_of(language), "englisch französisch spanisch italienisch russisch latein chinesisch").
words(wider_term(jewellery), "schmuck").
words(kind_of(jewellery), "ring kette armband ohrring brosche").
words(wider_term(city), "stadt großstadt").
words(kind_of(city), "berlin hamburg münchen paris london rom wien köln").
