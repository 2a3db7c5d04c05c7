:- encoding(utf8).
:- module(genie_en_homograph_facts,
          [ noun_verb/3, plural_of_its_own/1, full_ending_verb/1, senses/2, class_reading/3,
            sense_cues/3, set_phrase/4, base_form_reading/2, predicate_reading/2,
            modifier_reading/2, object_reading/3, grammar_words/2
          ]).

/** <module> English words with one spelling and several pronunciations

The transcriptions follow CMUdict, and add the readings that it lacks. The lists are ours.
*/

%!  noun_verb(?Key, ?NounOrAdjective, ?Verb) is nondet.

noun_verb(abstract, 'ˈæbˌstɹækt', 'æbˈstɹækt').
noun_verb(abuse, 'əˈbjus', 'əˈbjuz').
noun_verb(addict, 'ˈædɪkt', 'əˈdɪkt').
noun_verb(address, 'ˈæˌdɹɛs', 'əˈdɹɛs').
noun_verb(affix, 'ˈæfɪks', 'əˈfɪks').
noun_verb(ally, 'ˈæˌlaɪ', 'əˈlaɪ').
noun_verb(analyses, 'əˈnæləˌsiz', 'ˈænəˌlaɪzəz').
noun_verb(annex, 'ˈæˌnɛks', 'əˈnɛks').
noun_verb(attribute, 'ˈætɹəˌbjut', 'əˈtɹɪˌbjut').
noun_verb(buffet, 'bəˈfeɪ', 'ˈbʌfət').
noun_verb(close, 'ˈkloʊs', 'ˈkloʊz').
noun_verb(combat, 'ˈkɑmˌbæt', 'kəmˈbæt').
noun_verb(combine, 'ˈkɑmˌbaɪn', 'kəmˈbaɪn').
noun_verb(commune, 'ˈkɑmˌjun', 'kəˈmjun').
noun_verb(compact, 'ˈkɑmˌpækt', 'kəmˈpækt').
noun_verb(compound, 'ˈkɑmˌpaʊnd', 'kəmˈpaʊnd').
noun_verb(compress, 'ˈkɑmˌpɹɛs', 'kəmˈpɹɛs').
noun_verb(conduct, 'ˈkɑnˌdʌkt', 'kənˈdʌkt').
noun_verb(confine, 'ˈkɑnˌfaɪn', 'kənˈfaɪn').
noun_verb(conflict, 'ˈkɑnflɪkt', 'kənˈflɪkt').
noun_verb(conscript, 'ˈkɑnˌskɹɪpt', 'kənˈskɹɪpt').
noun_verb(console, 'ˈkɑnˌsoʊl', 'kənˈsoʊl').
noun_verb(consort, 'ˈkɑnˌsɔɹt', 'kənˈsɔɹt').
noun_verb(construct, 'ˈkɑnˌstɹʌkt', 'kənˈstɹʌkt').
noun_verb(contest, 'ˈkɑnˌtɛst', 'kənˈtɛst').
noun_verb(contract, 'ˈkɑnˌtɹækt', 'kənˈtɹækt').
noun_verb(contrast, 'ˈkɑnˌtɹæst', 'kənˈtɹæst').
noun_verb(converse, 'ˈkɑnvɚs', 'kənˈvɝs').
noun_verb(convert, 'ˈkɑnvɚt', 'kənˈvɝt').
noun_verb(convict, 'ˈkɑnvɪkt', 'kənˈvɪkt').
noun_verb(decrease, 'ˈdiˌkɹis', 'dɪˈkɹis').
noun_verb(defect, 'ˈdiˌfɛkt', 'dɪˈfɛkt').
noun_verb(desert, 'ˈdɛzɚt', 'dɪˈzɝt').
noun_verb(diagnoses, 'ˌdaɪəɡˈnoʊˌsiz', 'ˌdaɪəɡˈnoʊsəz').
noun_verb(diffuse, 'dɪˈfjus', 'dɪˈfjuz').
noun_verb(digest, 'ˈdaɪˌdʒɛst', 'daɪˈdʒɛst').
noun_verb(discard, 'ˈdɪsˌkɑɹd', 'dɪsˈkɑɹd').
noun_verb(discharge, 'ˈdɪsˌtʃɑɹdʒ', 'dɪsˈtʃɑɹdʒ').
noun_verb(discount, 'ˈdɪsˌkaʊnt', 'dɪsˈkaʊnt').
noun_verb(document, 'ˈdɑkjumənt', 'ˈdɑkjəˌmɛnt').
noun_verb(dove, 'ˈdʌv', 'ˈdoʊv').
noun_verb(entrance, 'ˈɛntɹəns', 'ɪnˈtɹæns').
noun_verb(escort, 'ˈɛsˌkɔɹt', 'ɪsˈkɔɹt').
noun_verb(excise, 'ˈɛkˌsaɪz', 'ɪkˈsaɪz').
noun_verb(excuse, 'ɪkˈskjus', 'ɪkˈskjuz').
noun_verb(exploit, 'ˈɛkˌsplɔɪt', 'ɪkˈsplɔɪt').
noun_verb(export, 'ˈɛkˌspɔɹt', 'ɪkˈspɔɹt').
noun_verb(extract, 'ˈɛkˌstɹækt', 'ɪkˈstɹækt').
noun_verb(ferment, 'ˈfɝˌmɛnt', 'fɚˈmɛnt').
noun_verb(fragment, 'ˈfɹæɡmənt', 'fɹæɡˈmɛnt').
noun_verb(frequent, 'ˈfɹikwənt', 'fɹiˈkwɛnt').
noun_verb(house, 'ˈhaʊs', 'ˈhaʊz').
noun_verb(impact, 'ˈɪmˌpækt', 'ɪmˈpækt').
noun_verb(implant, 'ˈɪmˌplænt', 'ɪmˈplænt').
noun_verb(import, 'ˈɪmˌpɔɹt', 'ɪmˈpɔɹt').
noun_verb(imprint, 'ˈɪmˌpɹɪnt', 'ɪmˈpɹɪnt').
noun_verb(incense, 'ˈɪnˌsɛns', 'ɪnˈsɛns').
noun_verb(incline, 'ˈɪnˌklaɪn', 'ɪnˈklaɪn').
noun_verb(increase, 'ˈɪnˌkɹis', 'ɪnˈkɹis').
noun_verb(insert, 'ˈɪnsɚt', 'ɪnˈsɝt').
noun_verb(insult, 'ˈɪnˌsʌlt', 'ɪnˈsʌlt').
noun_verb(intercept, 'ˈɪntɚˌsɛpt', 'ˌɪntɚˈsɛpt').
noun_verb(interchange, 'ˈɪntɚˌtʃeɪndʒ', 'ˌɪntɚˈtʃeɪndʒ').
noun_verb(intrigue, 'ˈɪnˌtɹiɡ', 'ɪnˈtɹiɡ').
noun_verb(invert, 'ˈɪnvɚt', 'ɪnˈvɝt').
noun_verb(invite, 'ˈɪnˌvaɪt', 'ɪnˈvaɪt').
noun_verb(live, 'ˈlaɪv', 'ˈlɪv').
noun_verb(mismatch, 'ˈmɪsˌmætʃ', 'mɪsˈmætʃ').
noun_verb(misprint, 'ˈmɪsˌpɹɪnt', 'mɪsˈpɹɪnt').
noun_verb(misuse, 'mɪsˈjus', 'mɪsˈjuz').
noun_verb(moped, 'ˈmoʊˌpɛd', 'ˈmoʊpt').
noun_verb(mouth, 'ˈmaʊθ', 'ˈmaʊð').
noun_verb(object, 'ˈɑbdʒɛkt', 'əbˈdʒɛkt').
noun_verb(overflow, 'ˈoʊvɚˌfloʊ', 'ˌoʊvɚˈfloʊ').
noun_verb(overhaul, 'ˈoʊvɚˌhɔl', 'ˌoʊvɚˈhɔl').
noun_verb(overlap, 'ˈoʊvɚˌlæp', 'ˌoʊvɚˈlæp').
noun_verb(overload, 'ˈoʊvɚˌloʊd', 'ˌoʊvɚˈloʊd').
noun_verb(overlook, 'ˈoʊvɚˌlʊk', 'ˌoʊvɚˈlʊk').
noun_verb(overthrow, 'ˈoʊvɚˌθɹoʊ', 'ˌoʊvɚˈθɹoʊ').
noun_verb(overuse, 'ˌoʊvɚˈjus', 'ˌoʊvɚˈjuz').
noun_verb(perfect, 'ˈpɝfɪkt', 'pɚˈfɛkt').
noun_verb(perfume, 'ˈpɝˌfjum', 'pɚˈfjum').
noun_verb(permit, 'ˈpɝmɪt', 'pɚˈmɪt').
noun_verb(pervert, 'ˈpɝvɚt', 'pɚˈvɝt').
noun_verb(pigment, 'ˈpɪɡmənt', 'pɪɡˈmɛnt').
noun_verb(present, 'ˈpɹɛzənt', 'pɹɪˈzɛnt').
noun_verb(proceed, 'ˈpɹoʊˌsid', 'pɹəˈsid').
noun_verb(produce, 'ˈpɹoʊˌdus', 'pɹəˈdus').
noun_verb(progress, 'ˈpɹɑˌɡɹɛs', 'pɹəˈɡɹɛs').
noun_verb(project, 'ˈpɹɑdʒɛkt', 'pɹəˈdʒɛkt').
noun_verb(protest, 'ˈpɹoʊˌtɛst', 'pɹəˈtɛst').
noun_verb(rebel, 'ˈɹɛbəl', 'ɹɪˈbɛl').
noun_verb(rebound, 'ˈɹiˌbaʊnd', 'ɹiˈbaʊnd').
noun_verb(recall, 'ˈɹiˌkɔl', 'ɹɪˈkɔl').
noun_verb(recoil, 'ˈɹiˌkɔɪl', 'ɹɪˈkɔɪl').
noun_verb(record, 'ˈɹɛkɚd', 'ɹɪˈkɔɹd').
noun_verb(recount, 'ˈɹiˌkaʊnt', 'ɹiˈkaʊnt').
noun_verb(refill, 'ˈɹiˌfɪl', 'ɹiˈfɪl').
noun_verb(refund, 'ˈɹiˌfʌnd', 'ɹɪˈfʌnd').
noun_verb(refuse, 'ˈɹɛˌfjus', 'ɹɪˈfjuz').
noun_verb(reject, 'ˈɹiˌdʒɛkt', 'ɹɪˈdʒɛkt').
noun_verb(remake, 'ˈɹiˌmeɪk', 'ɹiˈmeɪk').
noun_verb(replay, 'ˈɹiˌpleɪ', 'ɹiˈpleɪ').
noun_verb(reprint, 'ˈɹiˌpɹɪnt', 'ɹiˈpɹɪnt').
noun_verb(rerelease, 'ˈɹiɹɪˌlis', 'ˌɹiɹɪˈlis').
noun_verb(rerun, 'ˈɹiˌɹʌn', 'ɹiˈɹʌn').
noun_verb(reset, 'ˈɹiˌsɛt', 'ɹiˈsɛt').
noun_verb(resume, 'ˈɹɛzəˌmeɪ', 'ɹɪˈzum').
noun_verb(retake, 'ˈɹiˌteɪk', 'ɹiˈteɪk').
noun_verb(retard, 'ˈɹiˌtɑɹd', 'ɹɪˈtɑɹd').
noun_verb(reuse, 'ɹiˈjus', 'ɹiˈjuz').
noun_verb(rewrite, 'ˈɹiˌɹaɪt', 'ɹiˈɹaɪt').
noun_verb(segment, 'ˈsɛɡmənt', 'sɛɡˈmɛnt').
noun_verb(sow, 'ˈsaʊ', 'ˈsoʊ').
noun_verb(subject, 'ˈsʌbdʒɪkt', 'səbˈdʒɛkt').
noun_verb(survey, 'ˈsɝˌveɪ', 'sɚˈveɪ').
noun_verb(suspect, 'ˈsʌsˌpɛkt', 'səˈspɛkt').
noun_verb(tear, 'ˈtiɹ', 'ˈtɛɹ').
noun_verb(torment, 'ˈtɔɹˌmɛnt', 'tɔɹˈmɛnt').
noun_verb(transfer, 'ˈtɹænsfɚ', 'tɹænsˈfɝ').
noun_verb(transform, 'ˈtɹænsˌfɔɹm', 'tɹænsˈfɔɹm').
noun_verb(transplant, 'ˈtɹænsˌplænt', 'tɹænsˈplænt').
noun_verb(transport, 'ˈtɹænsˌpɔɹt', 'tɹænsˈpɔɹt').
noun_verb(update, 'ˈʌpˌdeɪt', 'ʌpˈdeɪt').
noun_verb(upgrade, 'ˈʌpˌɡɹeɪd', 'ʌpˈɡɹeɪd').
noun_verb(uplift, 'ˈʌpˌlɪft', 'ʌpˈlɪft').
noun_verb(upset, 'ˈʌpˌsɛt', 'ʌpˈsɛt').
noun_verb(use, 'ˈjus', 'ˈjuz').
noun_verb(wind, 'ˈwɪnd', 'ˈwaɪnd').
noun_verb(wound, 'ˈwund', 'ˈwaʊnd').

%!  plural_of_its_own(?Key) is nondet.
%
%   The plural noun sounds like the verb, so this form is no homograph.

plural_of_its_own(closes).
plural_of_its_own(houses).
plural_of_its_own(mouths).

%!  full_ending_verb(?Key) is nondet.
%
%   The last vowel, of -ate or -ment, is full in the verb and reduced in the noun or adjective.

full_ending_verb(advocate). full_ending_verb(affiliate). full_ending_verb(agglomerate).
full_ending_verb(aggregate). full_ending_verb(alternate). full_ending_verb(animate).
full_ending_verb(appropriate). full_ending_verb(approximate). full_ending_verb(articulate).
full_ending_verb(aspirate). full_ending_verb(associate). full_ending_verb(complement).
full_ending_verb(compliment). full_ending_verb(confederate). full_ending_verb(conglomerate).
full_ending_verb(conjugate). full_ending_verb(consummate). full_ending_verb(coordinate).
full_ending_verb(correlate). full_ending_verb(degenerate). full_ending_verb(delegate).
full_ending_verb(deliberate). full_ending_verb(desolate). full_ending_verb(deviate).
full_ending_verb(duplicate). full_ending_verb(elaborate).
full_ending_verb(estimate). full_ending_verb(expatriate). full_ending_verb(graduate).
full_ending_verb(implement). full_ending_verb(increment). full_ending_verb(initiate).
full_ending_verb(instrument). full_ending_verb(intimate). full_ending_verb(isolate).
full_ending_verb(laminate). full_ending_verb(moderate). full_ending_verb(ornament).
full_ending_verb(postulate). full_ending_verb(precipitate). full_ending_verb(predicate).
full_ending_verb(separate). full_ending_verb(subordinate). full_ending_verb(supplement).
full_ending_verb(syndicate). full_ending_verb(underestimate).

%!  senses(?Key, ?Readings:list(pair)) is nondet.
%
%   Sense-Ipa, the commonest first. Words share the names of senses, and so their weights.

senses(affect, [verb-'əˈfɛkt', rare-'ˈæˌfɛkt']).
senses(aged, [verb-'ˈeɪdʒd', adjective-'ˈeɪdʒɪd']).
senses(august, [usual-'ˈɔɡəst', adjective-'ɔˈɡʌst', name-'ˈaʊˌɡʊst']).
senses(axes, [usual-'ˈækˌsiz', rare-'ˈæksəz']).
senses(bass, [usual-'ˈbeɪs', rare-'ˈbæs']).
senses(blessed, [verb-'ˈblɛst', adjective-'ˈblɛsɪd']).
senses(bologna, [name-'bəˈloʊnjə', rare-'bəˈloʊni']).
senses(bow, [noun-'ˈboʊ', verb-'ˈbaʊ']).
senses(celtic, [usual-'ˈkɛltɪk', name-'ˈsɛltɪk']).
senses(content, [noun-'ˈkɑnˌtɛnt', adjective-'kənˈtɛnt']).
senses(does, [verb-'ˈdʌz', noun-'ˈdoʊz']).
senses(expose, [verb-'ɪkˈspoʊz', noun-'ˌɛkspoʊˈzeɪ']).
senses(invalid, [adjective-'ɪnˈvælɪd', noun-'ˈɪnvəlɪd']).
senses(jesus, [usual-'ˈdʒizəs', rare-'heɪˈsus']).
senses(job, [usual-'ˈdʒɑb', name-'ˈdʒoʊb']).
senses(lead, [usual-'ˈlid', rare-'ˈlɛd']).
senses(learned, [verb-'ˈlɝnd', adjective-'ˈlɝnɪd']).
senses(mate, [usual-'ˈmeɪt', rare-'ˈmɑˌteɪ']).
senses(minute, [noun-'ˈmɪnət', adjective-'maɪˈnut']).
senses(misread, [present-'mɪsˈɹid', past-'mɪsˈɹɛd']).
senses(mobile, [usual-'ˈmoʊbəl', name-'moʊˈbil']).
senses(nestle, [verb-'ˈnɛsəl', name-'ˈnɛsli']).
senses(pasty, [adjective-'ˈpeɪsti', noun-'ˈpæsti']).
senses(polish, [usual-'ˈpɑlɪʃ', name-'ˈpoʊlɪʃ']).
senses(proofread, [present-'ˈpɹufˌɹid', past-'ˈpɹufˌɹɛd']).
senses(ravel, [verb-'ˈɹævəl', name-'ɹəˈvɛl']).
senses(read, [present-'ˈɹid', past-'ˈɹɛd']).
senses(reading, [usual-'ˈɹidɪŋ', name-'ˈɹɛdɪŋ']).
senses(reread, [present-'ɹiˈɹid', past-'ɹiˈɹɛd']).
senses(rodeo, [usual-'ˈɹoʊdiˌoʊ', rare-'ɹoʊˈdeɪoʊ']).
senses(row, [usual-'ˈɹoʊ', rare-'ˈɹaʊ']).
senses(sake, [usual-'ˈseɪk', rare-'ˈsɑˌkeɪ']).

%!  class_reading(?Key, ?Pos, ?Sense) is nondet.
%
%   In this class the word has only one sense.

class_reading(bow, 'VERB', verb).
class_reading(close, 'ADJ', noun).
class_reading(content, 'ADJ', adjective).
class_reading(lead, 'VERB', usual).
class_reading(mate, 'VERB', usual).
class_reading(polish, 'VERB', usual).

%!  set_phrase(?Key, ?Sense, ?Before, ?After) is nondet.
%
%   The sense between one of the words Before and one of those After. `any` asks for nothing,
%   and `end` is the end of the sentence.

set_phrase(bow, verb, any, [down, low, deeply, out]).
set_phrase(close, verb, [a, the, its], [end, of]).
set_phrase(close, noun, [how], any).
set_phrase(close, verb, any, [the, my, your, his, her, its, our, their]).
set_phrase(close, noun,
           [ sit, sits, sat, sitting, stand, stands, stood, standing, stay, stays, stayed, staying,
             keep, kept, come, comes, came, coming, get, gets, got, getting
           ], any).
set_phrase(live, noun, [airs, aired, streams, streamed, plays, played, performs, performed], any).
set_phrase(live, verb, any, [nearby, alone, abroad, together, happily]).
set_phrase(lead, rare, any, [pipe, pipes, paint, poisoning, pencil, balloon]).
set_phrase(lead, rare, [a, the, old, of], [mine, mines]).
set_phrase(row, rare, [a, big, huge, terrible], [about, over]).
set_phrase(wound, verb, [is, are, was, were, be, been, has, had], any).

%!  base_form_reading(?Key, ?Sense) is nondet.
%
%   The infinitive sounds like the noun.

base_form_reading(wound, noun).

%!  predicate_reading(?Key, ?Sense) is nondet.

predicate_reading(minute, adjective).
predicate_reading(close, noun).
predicate_reading(content, adjective).
predicate_reading(invalid, adjective).
predicate_reading(live, noun).

%!  modifier_reading(?Key, ?Sense) is nondet.
%
%   The adjective never stands before a noun.

modifier_reading(content, noun).

%!  object_reading(?Key, ?Sense, ?Verbs:list) is nondet.
%
%   The sense as the object of one of these verbs.

object_reading(bass, rare, [catch, hook, land, eat, cook, fry, grill]).
object_reading(bass, usual, [play, sing]).
object_reading(bow, noun, [tie, wear, draw, string]).
object_reading(bow, verb, [take, give]).
object_reading(tear, noun, [shed, wipe]).
object_reading(tear, verb, [mend, repair, sew, patch, fix]).

%!  grammar_words(?Name, ?Keys:list) is nondet.

grammar_words(perfect, [have, has, had, 'haven\'t', 'hasn\'t', 'hadn\'t']).
grammar_words(before_base_form,
              [ do, does, did, can, could, will, would, shall, should, may, might, must, 'don\'t',
                'doesn\'t', 'didn\'t', 'can\'t', 'couldn\'t', 'won\'t', 'wouldn\'t', 'shouldn\'t'
              ]).
grammar_words(before_predicate, [am, is, are, was, were, be, been, very, quite, seems, seemed]).
grammar_words(before_plural,
              [ the, my, our, your, their, several, many, two, three, four, five, six, seven,
                eight, nine, ten
              ]).
grammar_words(third_singular, [he, she, nobody, everyone, everybody, someone, somebody]).
grammar_words(quantifier, [more, less, much, enough]).
grammar_words(habit, [usually, often, always, sometimes, rarely, seldom, daily, nowadays, now]).
grammar_words(time, [day, days, night, nights, morning, evening, week, weekend, month, year]).
grammar_words(past_time, [ago, yesterday, last, once, then, just]).

%!  sense_cues(?Key, ?Sense, ?Lemmas:list) is nondet.
%
%   Words nearby that point to a sense. For bow and tear, `verb` is also the noun that sounds
%   like the verb.

sense_cues(affect, rare,
           [blunted, cognition, emotion, emotional, flat, mood, negative, positive, psychology]).
sense_cues(august, name, [ernst, friedrich, german, germany, johann, karl, swedish, von, wilhelm]).
sense_cues(axes, rare,
           [armed, arrow, battle, blade, bronze, chop, flint, hammer, iron, knife, pick, shield,
            spear, stone, sword, tool, weapon, wood]).
sense_cues(axes, usual,
           [angle, axis, coordinate, dimension, graph, horizontal, orthogonal, parallel,
            perpendicular, plane, principal, rotate, rotation, symmetry, vector, vertical]).
sense_cues(bass, rare,
           [angler, bait, catch, catfish, fish, fishing, grilled, lake, largemouth, perch, pike,
            pond, river, sea, smallmouth, species, striped, trout, eat, swim, dinner, fillet, fry,
            cook, fisherman, reel, lure, bite, spawn]).
sense_cues(bass, usual,
           [album, band, clef, double, drum, guitar, keyboard, music, piano, play, player, sing,
            vocal, voice]).
sense_cues(bologna, rare, [cheese, fried, ham, lunch, meat, sandwich, sausage, slice]).
sense_cues(bow, noun,
           [archer, archery, arrow, cello, fiddle, hair, hunt, hunting, quiver, ribbon, shoot,
            string, sword, tie, violin, weapon]).
sense_cues(bow, verb,
           [applause, audience, boat, curtsy, deck, down, head, hull, port, sail, ship, starboard,
            stern, torpedo, vessel, wave]).
sense_cues(celtic, name,
           [boston, club, cup, fc, football, glasgow, goal, league, match, player, rangers, scored,
            season, striker]).
sense_cues(dove, noun, [bird, peace, pigeon, white]).
sense_cues(dove, verb, [into, pool, water]).
sense_cues(jesus, rare, [de, jose, juan, maria, mexican, mexico, san, spanish]).
sense_cues(job, name, [bible, biblical, patience, prophet, psalm, satan, testament]).
sense_cues(lead, rare,
           [acid, alloy, arsenic, battery, bullet, cadmium, copper, exposure, gold, heavy, iron,
            mercury, metal, mine, mining, molten, ore, oxide, paint, pencil, pipe, poisoning,
            silver, smelter, tin, toxic, weight, zinc]).
sense_cues(lead, usual,
           [actor, actress, character, game, goal, guitar, guitarist, point, role, singer, single,
            take, team, vocal, vocalist]).
sense_cues(mate, rare, [drink, gourd, tea, yerba]).
sense_cues(minute, adjective, [amount, detail, microscopic, particle, quantity, tiny, trace]).
sense_cues(mobile, name, [alabama, bay, county, gulf]).
sense_cues(pasty, adjective, [complexion, face, pale, skin, texture, white]).
sense_cues(pasty, noun, [bake, beef, cornish, cornwall, eat, meat, pastry, pie]).
sense_cues(polish, usual, [boot, brass, floor, furniture, nail, shine, shoe, silver, wax]).
sense_cues(reading, name,
           [berkshire, borough, festival, football, league, pennsylvania, railroad, railway,
            station, town]).
sense_cues(rodeo, rare, [beverly, drive]).
sense_cues(row, rare, [argument, bitter, blazing, diplomatic, furious, quarrel]).
sense_cues(sake, rare,
           [beer, bottle, brew, brewery, cup, drink, japan, japanese, rice, sushi, wine]).
sense_cues(sow, noun, [boar, farrow, hog, litter, pig, piglet, pork]).
sense_cues(sow, verb, [crop, discord, doubt, field, reap, seed, wheat]).
sense_cues(tear, noun,
           [burst, cheek, cry, drop, duct, eye, face, gas, joy, laugh, shed, sob, sorrow, weep,
            wipe]).
sense_cues(tear, verb,
           [apart, cloth, down, fabric, knee, ligament, muscle, page, paper, shirt, sleeve, tendon,
            wear]).
sense_cues(wind, verb, [clock, path, road, spring, thread, watch, wire]).
sense_cues(wound, verb, [around, clock, coil, down, round, tightly, up, wire]).
