:- encoding(utf8).
:- module(genie_pros_nl, [function_words/2, word_list/2, affix_labels/3, verb_place/1]).

/** <module> What PROS knows of Dutch. The paper prints no list, so all entries are ours. */

%!  function_words(?Label, ?Words:list) is nondet.
%
%   A word has the label of each list that holds it, the first being its default.

function_words(article, [de, het, een, '\'n', '\'t', der, des, den]).
function_words(deictic, [dit, deze, die, dat, dergelijk, dergelijke, 'zo\'n', zulk, zulke, dezelfde,
    hetzelfde, diezelfde, datzelfde, soortgelijke, genoemde, dusdanige, zodanige]).
function_words(determiner, [mijn, 'm\'n', jouw, je, uw, zijn, 'z\'n', haar, 'd\'r', ons, onze,
    jullie, hun, diens, wiens, wier, welk, welke, geen, '\'s']).
function_words(quantifier, [alle, elk, elke, ieder, iedere, enkele, enige, enig, sommige, menig,
    menige, veel, vele, weinig, weinige, meer, meerdere, meeste, minder, minste, beide,
    verscheidene, ettelijke, allerlei, allerhande, genoeg]).
function_words(subject, [ik, '\'k', jij, hij, ie, wij, we, men, gij, ge, zij, ze]).
function_words(pronoun, [mij, me, jou, je, u, hem, '\'m', haar, '\'r', het, '\'t', ons, jullie, hen,
    hun, zich, mezelf, mijzelf, jezelf, uzelf, zichzelf, onszelf, elkaar, mekaar, elkander, iets,
    niets, niks, iemand, niemand, iedereen, alles, allen, allemaal, beiden, sommigen, velen,
    anderen, dit, dat, deze, die, hemzelf, haarzelf, ikzelf, henzelf, eenieder, menigeen, zoiets,
    zulks, ene, ander, degene, degenen, diegene, datgene, wat, zelf]).
function_words(question, [wie, wat, waar, wanneer, waarom, hoe, hoeveel, hoelang, hoever, hoezo,
    waarheen, vanwaar, welk, welke]).
function_words(preposition, [aan, achter, af, bij, binnen, boven, buiten, door, in, mee, na, naar,
    naast, om, onder, op, over, tegen, toe, tussen, uit, van, voor, met, tot, te, ten, ter, per,
    via, zonder, sinds, sedert, tijdens, gedurende, volgens, wegens, vanwege, dankzij, ondanks,
    behalve, langs, rond, rondom, beneden, nabij, jegens, namens, krachtens, middels, omtrent,
    omstreeks, inzake, tegenover, vanaf, vanuit, voorbij, halverwege, benevens, blijkens, aangaande,
    betreffende, ongeacht, conform, inclusief, exclusief, uitgezonderd, overeenkomstig, ingevolge,
    aangaande, benoorden, bezuiden, pro, contra, plus, qua, versus, als, dan, heen]).
function_words(infinitive_marker, [te]).
function_words(conjunction, [en, of, maar, want, dus, doch, noch, ofwel, oftewel, hetzij, alsmede,
    alsook, zowel, evenals]).
function_words(complementizer, [dat, of, als, om, omdat, doordat, zodat, opdat, voordat, nadat,
    totdat, terwijl, toen, hoewel, alhoewel, ofschoon, indien, mits, tenzij, zodra, zolang, sinds,
    aangezien, alsof, zoals, naarmate, voorzover, zover, teneinde, wanneer, eer, die, wie, wat,
    welke, hetgeen, wiens, wier, waar, waarom, hoe, waaraan, waarachter, waarbij, waardoor, waarin,
    waarmee, waarna, waarnaar, waaronder, waarop, waarover, waartegen, waartoe, waaruit, waarvan,
    waarvoor]).
function_words(adverb, [er, hier, daar, ergens, nergens, overal, nu, dan, toen, al, reeds, nog, pas,
    net, eens, weer, ooit, nooit, altijd, steeds, soms, vaak, niet, wel, ook, toch, maar, slechts,
    even, zo, te, nogal, bijna, ongeveer, zelfs, juist, echter, immers, dus, namelijk, trouwens,
    overigens, evenwel, nochtans, althans, tevens, misschien, wellicht, eigenlijk, alleen, enkel,
    nauwelijks, amper, aldus, alweer, nou, graag, zomaar, circa, evenmin, geenszins, nimmer, ja,
    nee, anders, alsnog, bovendien, daarentegen, daarnaast, desondanks, desalniettemin, niettemin,
    derhalve, dientengevolge, inmiddels, intussen, ondertussen, voorts, verder, vervolgens, eerst,
    toch, eveneens, evenzeer, zojuist, 'zoëven', dadelijk, meteen, spoedig, weldra, alvast, zelden,
    dikwijls, meestal, doorgaans, ruim, vrijwel, nagenoeg, tamelijk, minstens, hoogstens, tenminste,
    hooguit, vooral, voorheen, voortaan, sindsdien, destijds, toentertijd, ginds, ginder, elders,
    vandaar, vandaan, wederom, inderdaad, gewoon, blijkbaar, kennelijk, eventueel, bijvoorbeeld,
    enzovoort, respectievelijk, uitsluitend, louter, ietwat, enigszins, eraan, erachter, eraf,
    erbij, erboven, erdoor, erheen, erin, ermee, erna, ernaar, ernaast, erom, eronder, erop, erover,
    ertegen, ertoe, ertussen, eruit, ervan, ervoor, daaraan, daarachter, daaraf, daarbij, daarboven,
    daardoor, daarheen, daarin, daarmee, daarna, daarnaar, daarnaast, daarom, daaronder, daarop,
    daarover, daartegen, daartoe, daartussen, daaruit, daarvan, daarvoor, hieraan, hierachter,
    hieraf, hierbij, hierboven, hierdoor, hierheen, hierin, hiermee, hierna, hiernaar, hiernaast,
    hierom, hieronder, hierop, hierover, hiertegen, hiertoe, hiertussen, hieruit, hiervan,
    hiervoor]).
function_words(verb(infl), [ben, bent, is, zijn, was, waren, heb, hebt, heeft, hebben, had, hadden,
    word, wordt, worden, werd, werden, zal, zult, zullen, zou, zouden, kan, kun, kunt, kunnen, kon,
    konden, mag, mogen, mocht, mochten, moet, moeten, moest, moesten, wil, wilt, willen, wilde,
    wilden, wou, hoef, hoeft, hoeven, hoefde, hoefden, blijf, blijft, blijven, bleef, bleven,
    blijkt, blijken, bleek, bleken, lijkt, lijken, leek, leken, schijnt, schijnen, scheen, schenen,
    ga, gaat, gaan, ging, gingen, doe, doet, doen, deed, deden, laten, liet, lieten]).
function_words(verb(inf), [zijn, wezen, hebben, worden, zullen, kunnen, mogen, moeten, willen,
    hoeven, blijven, blijken, lijken, schijnen, gaan, doen, laten]).
function_words(verb(part), [geweest, gehad, geworden, gekund, gemogen, gemoeten, gewild, gebleven,
    gebleken]).

%!  word_list(?Name, ?Words:list) is nondet.
%
%   Idiosyncratic words are accented and empty ones are not. A noun of time makes its phrase
%   adverbial. The other lists serve single rules.

word_list(idiosyncratic, [nooit, nimmer, niemand, niets, niks, nergens, altijd, iedereen, alles,
    overal, allemaal, zelf, zelfs, evenmin, geenszins, ja, nee, alle, elk, elke, ieder, iedere,
    veel, vele, weinig, weinige, beide, sommige]).
word_list(empty, [gulden, guldens, euro, 'euro\'s', cent, frank, dollar, procent, ding, dingen,
    keer, maal, stuk, stuks, soort, meneer, mevrouw, heer, uur]).
word_list(time, [seconde, seconden, minuut, minuten, kwartier, uur, uren, dag, dagen, nacht,
    nachten, ochtend, morgen, middag, avond, avonds, ochtends, middags, nachts, morgens, week,
    weken, weekend, maand, maanden, jaar, jaren, eeuw, tijd, poos, keer, zomer, winter, lente,
    herfst, maandag, dinsdag, woensdag, donderdag, vrijdag, zaterdag, zondag, vandaag, gisteren,
    eergisteren, overmorgen, vanochtend, vanmorgen, vanmiddag, vanavond, vannacht, gisteravond]).
word_list(clause_conjunction, [maar, want, doch]).
word_list(degree, [heel, erg, zeer, vrij, echt, bijzonder, behoorlijk, ontzettend, enorm, uiterst,
    nogal, redelijk]).
word_list(perfect_auxiliary, [heb, hebt, heeft, hebben, had, hadden]).
word_list(copula, [ben, bent, is, zijn, was, waren]).
word_list(infinitive_complementizer, [om]).

%!  affix_labels(?Rule, ?Shapes:list, ?Labels:list) is nondet.
%
%   The first rule with a shape Start-End that fits the word gives its possible labels.
%   Between Start and End there must be a vowel.

% @set affix_labels The labels that a content word's affixes suggest. The first that fits wins.
% @reports label
% @section ours
% @routine

% @rule ending_dt A word in -dt is an inflected verb.
% @example "Hij antwoordt."
% @section 3.1 (4a)
affix_labels(ending_dt, [''-dt], [verb(infl)]).                                          % (4a)
% @rule adverb_suffix A word in -lijk, -ig or -zaam is an adverb.
% @example "Hij loopt langzaam."
% @section 3.1 (4c)
affix_labels(adverb_suffix, [''-lijk, ''-ig, ''-zaam], [adverb]).                        % (4c)
% @rule adjective_suffix A word in -lijke, -ige, -ische and their like is an adjective.
% @example "De vrolijke man."
affix_labels(adjective_suffix, [''-lijke, ''-ige, ''-zame, ''-ische, ''-bare, ''-loze],
             [adjective]).
% @rule noun_suffix A word in -heid, -schap, -tie and their like is a noun.
% @example "De vrijheid."
affix_labels(noun_suffix, [''-heid, ''-heden, ''-schap, ''-teit, ''-tie, ''-isme, ''-tje], [noun]).
% @rule participle_in_en A word with ge-, be- or ver- and -en may be a participle.
% @example "Hij heeft gelezen."
affix_labels(participle_in_en, [ge-en, infix(ge)-en, be-en, ver-en, ont-en, over-en, onder-en],
             [noun, verb(part), verb(infl), verb(inf), adjective, adverb]).
% @rule ending_en A word in -en is a plural noun, an inflected verb or an infinitive.
% @example "De bakken."
% @section 3.1 (4b)
affix_labels(ending_en, [''-en], [noun, verb(infl), verb(inf)]).                         % (4b)
% @rule participle A word with ge-, be- or ver- and -d or -t may be a participle.
% @example "Ik heb het gemaaid."
affix_labels(participle, [ge-d, ge-t, infix(ge)-d, infix(ge)-t, be-d, ver-d, ont-d],
             [verb(part), noun, verb(infl), adjective, adverb]).
% @rule past_tense A word in -de or -te may be a past tense.
% @example "Hij werkte."
affix_labels(past_tense, [''-de, ''-te], [verb(infl), adjective, noun, adverb]).

%!  verb_place(?Place) is det.
%
%   Where a verb that is not in second place stands in its clause.

verb_place(final).
