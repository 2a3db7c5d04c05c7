:- encoding(utf8).
:- module(genie_de_homographs_facts,
          [either_prefix/2, usual_verb/2, verb_cue/3, other_sense/3]).

/** <module> German words that are spelled alike and said differently */

%!  either_prefix(?Prefix, ?Usual) is nondet.
%
%   Prefixes that make both separable and inseparable verbs, and which is the commoner.

either_prefix(durch, separable). either_prefix(um, separable). either_prefix(voll, separable).
either_prefix('über', inseparable). either_prefix(unter, inseparable).
either_prefix(hinter, inseparable). either_prefix(wider, inseparable).
either_prefix(wieder, inseparable).

%!  usual_verb(?Start, ?Kind) is nondet.
%
%   Verbs, by the start of their forms, whose commoner sense goes against their prefix.

usual_verb(umgeb, inseparable). usual_verb(umgib, inseparable). usual_verb(umgab, inseparable).
usual_verb(umfass, inseparable). usual_verb(umgeh, inseparable). usual_verb(umging, inseparable).
usual_verb(umfahr, inseparable). usual_verb(umschlie, inseparable).
usual_verb(umrei, inseparable). usual_verb(umspann, inseparable).
usual_verb(durchsuch, inseparable). usual_verb(durchschau, inseparable).
usual_verb(durchlauf, inseparable). usual_verb(durchdring, inseparable).
usual_verb(durchkreuz, inseparable).
usual_verb(vollzieh, inseparable). usual_verb('überlauf', separable).
usual_verb('überkoch', separable). usual_verb(unterbring, separable).
usual_verb(unterordn, separable).

%!  verb_cue(?Start, ?Kind, ?Keys) is nondet.
%
%   Words of the same clause that show a verb's sense.

verb_cue('übersetz', separable,
         ['fähre', 'fährmann', boot, schiff, kahn, 'floß', ufer, insel, fluss, festland]).
verb_cue(umgeh, separable, [mit, damit, miteinander, 'gerücht']).
verb_cue(umging, separable, [mit, damit, miteinander, 'gerücht']).
verb_cue(umfahr, separable,
         [ schild, pfosten, poller, zaun, baum, laterne, ampel, 'mülltonne', 'hütchen', kind,
           'fußgänger', radfahrer, jemanden, niemanden, fast, beinahe, versehentlich, pfahl, mast,
           mann, frau, oma, opa, hund, mich, dich, ihn, verkehrsschild, tonne, kegel, vase, eimer,
           absperrung, passanten
         ]).
verb_cue(umfahr, inseparable,
         [ stau, baustelle, stadt, innenstadt, hindernis, insel, 'weiträumig', 'großräumig'
         ]).
verb_cue(durchbrech, inseparable,
         [ mauer, schallmauer, sperre, absperrung, kreislauf, schweigen, blockade, abwehr, barriere,
           teufelskreis
         ]).
verb_cue(wiederhol, separable, [ball, geld, mir, dir]).
verb_cue(wiederhol, inseparable,
         [ satz, wort, 'wörter', frage, namen, nummer, vokabeln, 'prüfung', klasse, das, es
         ]).
verb_cue(umstell, inseparable,
         [ polizei, polizisten, soldaten, truppen, wachen, 'jäger', 'gebäude', haus, burg, dorf,
           lager, versteck, 'gelände', 'täter'
         ]).
verb_cue(umstell, separable,
         [ uhr, uhren, wecker, 'möbel', schrank, tisch, 'stühle', sofa, bett, regal, heizung,
           software, system, betrieb, produktion, 'ernährung', plan, satz, auf, sich, uns
         ]).
verb_cue(umschreib, inseparable, [begriff, wort, worten]).
verb_cue(durchfahr, inseparable, [tunnel, tal, land, strecke, schreck, kurve]).
verb_cue(unterstell, separable,
         [ regen, fahrrad, rad, auto, garage, dach, hier, dort, da, irgendwo, kurz, 'möbel',
           'räder', 'fahrräder', wagen, sachen, keller, schuppen, scheune
         ]).
verb_cue(unterstell, inseparable, [absicht, 'lüge', betrug, motive, 'böses', nichts, etwas]).
verb_cue('überzieh', separable, [jacke, mantel, pullover, pulli, hemd, dir, mir, sich]).
verb_cue('überzieh', inseparable, [konto, kredit, kuchen, torte, sendezeit]).
verb_cue(durchschau, separable, [akten, unterlagen, papiere, post, fotos, fernrohr, mal, kurz]).
verb_cue(durchlauf, separable, [kaffee, wasser, lassen, bis]).
verb_cue('übergeh', separable, [zu, zum, zur, dazu]).
verb_cue('übertret', separable, [zu, zum, zur]).
verb_cue(unterhalt, separable, [eimer, schale, 'schüssel']).
verb_cue(umrei, separable,
         [ zaun, baum, 'bäume', mast, mauer, schild, pfosten, sturm, wind, fast, beinahe, mich,
           dich, ihn
         ]).

%!  other_sense(?Key, ?Ipa, ?Condition) is nondet.
%
%   The rarer reading of a word. Condition is `verb`, after(Keys) for the word just before,
%   near(Keys) for any word of the sentence, `feminine` for such an article, or `name` for a name
%   just after.

other_sense(modern, 'ˈmoːdɐn', verb).
other_sense(montage, 'ˈmoːnˌtaːɡə', after([alle, zwei, drei, vier, beide, viele, diese])).
other_sense(montage, 'ˈmoːnˌtaːɡə', near([dienstage, freitage, sonntage, sind, waren])).
other_sense(august, 'ˈaʊɡʊst', name).
other_sense(august, 'ˈaʊɡʊst', after([dumme, dummer, dummen, onkel, 'könig', 'kurfürst'])).
other_sense(tenor, 'ˈteːnoːɐ̯',
            near([ rede, urteil, urteils, bericht, berichts, kritik, presse, artikel, artikels,
                   aussage, briefes, debatte, kommentare, lautet, lautete
                 ])).
other_sense(roman, 'ˈʁoːman', name).
other_sense(band, 'bɛnt', feminine).
other_sense(service, 'zɛʁˈviːs', near([porzellan, tassen, teller, geschirr])).
other_sense(rasten, 'ˈʁaːstən',
            near([autos, wagen, durch, davon, vorbei, 'über', los, entlang, gegen, hinunter])).
other_sense(erblich, 'ɛɐ̯ˈblɪç', verb).
