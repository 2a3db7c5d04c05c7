:- encoding(utf8).
:- module(genie_nl_meaning, [words/2]).

/** <module> Dutch words by what they mean, for roles and accents

A language model wrote the lists. They hold lemmas; syntax/word_lists.pl explains their form.
*/

%!  words(?Class, ?Text:string) is nondet.

% Nouns.
words(time,
      "seconde seconden minuut minuten kwartier uur uren dag dagen nacht ochtend morgen middag avond
       week weken weekend maand jaar jaren eeuw tijd poos keer moment lente voorjaar zomer herfst
       najaar winter middernacht kerst pasen begin eind einde maandag
       dinsdag woensdag donderdag vrijdag zaterdag zondag").
words(occasion,
      "eten ontbijt lunch diner vakantie pauze les examen concert wedstrijd feest bruiloft
       vergadering training reis oorlog ongeluk operatie verkiezing zonsopgang zonsondergang").
words(amount,
      "glas glaasje kop kopje fles stuk stukje kilo gram liter meter kilometer miljoen miljard
       procent aantal paar soort begin eind pak plak groep reeks hoeveelheid ton beetje hoop rij
       serie type vorm").
words(weekday, "maandag dinsdag woensdag donderdag vrijdag zaterdag zondag").
words(month,
      "januari februari maart april mei juni juli augustus september oktober november december").
words(manner,
      "angst vreugde woede schrik pijn moeite opzet ongeluk haast rust plezier geduld zorg toeval
       verveling liefde nood kou honger reden manier wijze succes kracht geluk schaamte
       nieuwsgierigheid stilte verdriet blijdschap harte tegenzin aandacht spanning").
words(address,
      "schat schatje lieverd liefje mama papa mam pap moeder vader oma opa jongens jongen meisjes
       kinderen kind mensen vrienden vriend meneer mevrouw dokter juf meester baas man dames
       heren").
words(person,
      "man vrouw mens mensen jongen meisje kind kinderen baby vriend vriendin buurman buurvrouw
       buren broer zus moeder vader ouders zoon dochter oom tante oma opa collega baas gast leraar
       lerares leerling student dokter chauffeur advocaat rechter agent soldaat boer klant patiënt
       familie president koning").
words(infant, "baby").
words(animal, "hond kat poes paard koe schaap varken vogel muis dier haan").
words(named, "stad hoofdstad dorp land rivier eiland bedrijf boek roman film schip hond kat").
words(empty_noun, "ding dingen spul spullen").
words(unit, "gulden euro cent dollar procent keer maal stuk stuks soort uur").
words(epithet, "vent kerel idioot sukkel").

% Verbs.
words(saying,
      "zeggen geloven denken menen vinden weten hopen vermoeden vrezen aannemen nemen vragen
       antwoorden roepen fluisteren verklaren vertellen schrijven mompelen schreeuwen beweren
       begrijpen snappen zuchten stellen melden").
words(takes_time, "duren doorbrengen kosten").
words(takes_adjective,
      "maken vinden houden laten smaken ruiken klinken uitzien voelen verven noemen raken").
words(placing,
      "zetten leggen hangen stoppen steken staan liggen zitten wonen leven blijven gaan komen rijden
       vliegen lopen rennen springen vallen stappen klimmen trekken gooien brengen dragen sturen
       landen aankomen reizen doen parkeren verstoppen schuiven fietsen verhuizen plaatsen").
words(scheduled,
      "komen gaan vertrekken aankomen beginnen eindigen vliegen openen sluiten terugkomen").
words(activity,
      "slapen lachen huilen zingen dansen roken hoesten snurken niezen schreeuwen zwijgen trillen
       zweten gapen glimlachen dromen").
words(stative, "werken passen helpen kloppen lukken tellen smaken bevallen deugen slagen").
words(event,
      "komen aankomen verschijnen opduiken verdwijnen terugkomen uitvallen uitgaan afgaan gaan
       kapotgaan breken afbreken knappen scheuren ontploffen instorten neerstorten sterven
       overlijden vallen omvallen zinken smelten koken overkoken overlopen overstromen branden
       aanbranden afbranden doorbranden druppelen lekken klemmen wachten bellen opbellen gebeuren
       uitbreken schijnen opkomen ondergaan stelen jatten weglopen ontsnappen verlopen arriveren
       beginnen vertrekken bloeden jeuken starten bevriezen bloeien aflasten waaien crashen
       vastlopen stoppen").
words(arrival, "komen aankomen bellen opbellen overlijden wachten").
words(noise,
      "rinkelen luiden blaffen huilen schreeuwen piepen fluiten kraken rammelen kraaien zoemen
       tikken").
words(mishap, "kapot stuk weg open leeg lek op dood uit er los kwijt zoek verstopt defect").
words(result, "open dicht kapot stuk vast los vrij schoon leeg vol droog klaar dood").
words(governs(op), "wachten hopen letten rekenen passen antwoorden reageren lijken vertrouwen").
words(governs(aan), "denken twijfelen werken lijden wennen beginnen geven").
words(governs(over),
      "praten spreken nadenken klagen schrijven denken dromen vertellen gaan hebben").
words(governs(om), "vragen lachen geven huilen").
words(governs(voor), "zorgen kiezen bedanken stemmen vechten kopen werken betalen").
words(governs(met), "praten spreken beginnen spelen trouwen stoppen").
words(governs(van), "houden dromen genieten schrikken").
words(governs(naar), "kijken luisteren zoeken verlangen vragen").
words(governs(in), "geloven").

% A wider term is given once one of its kinds has been named.
words(wider_term(dog), "hond").
words(kind_of(dog), "poedel teckel terriër herder labrador puppy").
words(wider_term(animal), "dier huisdier beest").
words(kind_of(animal), "hond kat poes poedel paard pony konijn hamster papegaai koe schaap varken").
words(wider_term(bird), "vogel").
words(kind_of(bird), "papegaai parkiet mus merel arend uil duif zwaan eend meeuw").
words(wider_term(fish), "vis").
words(kind_of(fish), "zalm forel haring kabeljauw tonijn paling makreel sushi").
words(wider_term(meat), "vlees").
words(kind_of(meat), "biefstuk worst ham spek kip gehakt karbonade schnitzel hamburger kroket").
words(wider_term(fruit), "fruit").
words(kind_of(fruit), "appel peer pruim perzik banaan sinaasappel kers druif aardbei meloen").
words(wider_term(vegetable), "groente groenten").
words(kind_of(vegetable), "wortel erwt boon kool spinazie broccoli ui prei sla spruitjes witlof").
words(wider_term(sweet), "snoep zoetigheid toetje").
words(kind_of(sweet), "chocola chocolade drop taart koek koekje pudding ijs ijsje gebak bonbon").
words(wider_term(cheese), "kaas").
words(kind_of(cheese), "brie camembert").
words(wider_term(alcohol), "alcohol drank").
words(kind_of(alcohol),
      "bier biertje wijn wijntje jenever borrel whisky wodka likeur rum cognac champagne cocktail
       pils pilsje").
words(wider_term(coffee), "koffie").
words(kind_of(coffee), "espresso cappuccino").
words(wider_term(flower), "bloem plant").
words(kind_of(flower), "roos tulp anjer lelie orchidee viooltje cactus narcis").
words(wider_term(tree), "boom").
words(kind_of(tree), "eik beuk berk den spar linde wilg").
words(wider_term(sport), "sport").
words(kind_of(sport), "voetbal tennis golf hockey zwemmen basketbal volleybal schaatsen boksen").
words(wider_term(music), "muziek").
words(kind_of(music), "jazz opera rock symfonie concert lied").
words(wider_term(instrument), "instrument").
words(kind_of(instrument), "piano viool cello gitaar fluit trompet klarinet harp").
words(wider_term(vehicle), "auto wagen").
words(kind_of(vehicle), "taxi porsche mercedes cabrio").
words(wider_term(book), "boek").
words(kind_of(book), "roman thriller biografie woordenboek").
words(wider_term(language), "taal").
words(kind_of(language), "engels frans duits spaans italiaans russisch latijn chinees").
words(wider_term(jewellery), "sieraad sieraden").
words(kind_of(jewellery), "ring ketting armband oorbel broche").
words(wider_term(city), "stad").
words(kind_of(city), "amsterdam rotterdam utrecht parijs londen berlijn rome brussel").
