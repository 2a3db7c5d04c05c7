:- encoding(utf8).
:- module(genie_nl_pronunciations,
          [pronunciation/2, clitic_sounds/2, stressed_numeral/2, silent_word_sounds/1]).

/** <module> Common Dutch words that the lexicon lacks or has wrong, and that no rule gives

Clitics, loans, names and words with an irregular stress. A language model wrote the transcriptions.
An entry also serves the word's inflections and compounds.
*/

%!  pronunciation(?Key, ?Ipa) is nondet.

pronunciation('\'k', k).                          pronunciation('\'m', 'əm').
pronunciation('\'n', 'ən').                       pronunciation('\'ns', 'əns').
pronunciation('\'r', 'ər').                       pronunciation('\'s', s).
pronunciation('\'t', 'ət').                       pronunciation(aangelegenheid, 'aːnɣəˈleːɣənhɛid').
pronunciation(aangrijpend, 'aːnˈɣrɛipənd').       pronunciation(aanstaande, 'aːnˈstaːndə').
pronunciation(aanzienlijk, 'aːnˈzinlək').         pronunciation(absurd, 'ɑpˈsʏrd').
pronunciation(accordeon, 'ɑˈkɔrdeːjɔn').
pronunciation(achtereenvolgens, 'ɑxtəreːnˈvɔlɣəns').
pronunciation(achterhalen, 'ɑxtərˈhaːlən').       pronunciation(achtervolgen, 'ɑxtərˈvɔlɣən').
pronunciation(afdoende, 'ɑvˈdundə').              pronunciation(afhankelijk, 'ɑfˈhɑŋkələk').
pronunciation(afrika, 'ˈaːfrikaː').               pronunciation(afschuwelijk, 'ɑfˈsxyʋələk').
pronunciation(afwezig, 'ɑfˈʋeːzəɣ').              pronunciation(afzonderlijk, 'ɑfˈsɔndərlək').
pronunciation(airbag, 'ˈɛːrbɛɡ').                 pronunciation(akkoord, 'ɑˈkoːrd').
pronunciation(aldus, 'ɑlˈdʏs').                   pronunciation(alhoewel, 'ɑlhuˈʋɛl').
pronunciation(alledaags, 'ɑləˈdaːxs').            pronunciation(allemaal, 'ɑləˈmaːl').
pronunciation(alom, 'ɑlˈɔm').                     pronunciation(alsnog, 'ɑlsˈnɔɣ').
pronunciation(alsof, 'ɑlsˈɔf').                   pronunciation(althans, 'ɑlˈtɑns').
pronunciation(alvast, 'ɑlˈvɑst').                 pronunciation(alvorens, 'ɑlˈvoːrəns').
pronunciation(alweer, 'ɑlˈʋeːr').                 pronunciation(ambt, 'ˈɑmt').
pronunciation(amstelveen, 'ɑmstəlˈveːn').         pronunciation(antwoord, 'ˈɑnt.ʋoːrd').
pronunciation(app, 'ˈɛp').                        pronunciation(arbeid, 'ˈɑrbɛid').
pronunciation(armoede, 'ˈɑrmudə').                pronunciation(arrangement, 'ɑrɑnʒəˈmɛnt').
pronunciation(arrangeren, 'ɑrɑnˈʒeːrən').         pronunciation(asperge, 'ɑˈspɛrʒə').
pronunciation(atelier, 'ɑtəlˈjeː').               pronunciation(auto, 'ˈɑutoː').
pronunciation(avond, 'ˈaːvɔnd').                  pronunciation(badge, 'ˈbɛtʃ').
pronunciation(bagage, 'baːˈɣaːʒə').               pronunciation(balans, 'baːˈlɑns').
pronunciation(balkon, 'bɑlˈkɔn').                 pronunciation(ballon, 'bɑˈlɔn').
pronunciation(balpen, 'ˈbɑl.pɛn').                pronunciation(bandage, 'bɑnˈdaːʒə').
pronunciation(batterij, 'bɑtəˈrɛi').              pronunciation(beetje, 'ˈbeːtjə').
pronunciation(beide, 'ˈbɛidə').                   pronunciation(beige, 'ˈbɛːʒə').
pronunciation(bekend, 'bəˈkɛnd').                 pronunciation(beker, 'ˈbeːkər').
pronunciation(bekeren, 'bəˈkeːrən').              pronunciation(belangrijk, 'bəˈlɑŋrɛik').
pronunciation(bepaald, 'bəˈpaːld').               pronunciation(beste, 'ˈbɛstə').
pronunciation(beving, 'ˈbeːvɪŋ').                 pronunciation(bezem, 'ˈbeːzəm').
pronunciation(bezig, 'ˈbeːzəɣ').                  pronunciation(bijdrage, 'ˈbɛidraːɣə').
pronunciation(bijeen, 'bɛiˈeːn').                 pronunciation(bijeenkomst, 'bɛiˈeːŋkɔmst').
pronunciation(bijlage, 'ˈbɛilaːɣə').              pronunciation(bijtijds, 'bɛiˈtɛits').
pronunciation(bijziend, 'bɛiˈzind').              pronunciation(bijzonder, 'biˈzɔndər').
pronunciation(binnenkort, 'bɪnəŋˈkɔrt').          pronunciation(biscuit, 'bɪsˈkʋi').
pronunciation(bisschop, 'ˈbɪsxɔp').               pronunciation(blamage, 'blaːˈmaːʒə').
pronunciation(blokkade, 'blɔˈkaːdə').             pronunciation(blouse, 'ˈblus').
pronunciation(boeket, 'buˈkɛt').                  pronunciation(bonbon, 'bɔmˈbɔn').
pronunciation(bosschage, 'bɔˈsxaːʒə').            pronunciation(bougie, 'buˈʒi').
pronunciation(bouillon, 'bulˈjɔn').               pronunciation(boulevard, 'buləˈvaːr').
pronunciation(boven, 'ˈboːvən').                  pronunciation(breipen, 'ˈbrɛi.pɛn').
pronunciation(brochure, 'brɔˈʃyrə').              pronunciation(browser, 'ˈbrɑuzər').
pronunciation(budget, 'bʏˈdʒɛt').                 pronunciation(buffet, 'byˈfɛt').
pronunciation(bungalow, 'ˈbʏŋɣaːloː').            pronunciation(burgemeester, 'bʏrɣəˈmeːstər').
pronunciation(cake, 'ˈkeːk').                     pronunciation(campagne, 'kɑmˈpɑnjə').
pronunciation(camping, 'ˈkɛmpɪŋ').                pronunciation(cappuccino, 'kɑpuˈtʃinoː').
pronunciation(caravan, 'ˈkɛrəvɛn').               pronunciation(ceintuur, 'sɛnˈtyr').
pronunciation(champagne, 'ʃɑmˈpɑnjə').            pronunciation(chantage, 'ʃɑnˈtaːʒə').
pronunciation(chaos, 'ˈxaːɔs').                   pronunciation(chat, 'ˈtʃɛt').
pronunciation(chatten, 'ˈtʃɛtən').                pronunciation(chemisch, 'ˈxeːmis').
pronunciation(china, 'ˈʃinaː').                   pronunciation(chirurg, 'ʃiˈrʏrx').
pronunciation(christen, 'ˈxrɪstən').              pronunciation(circuit, 'sɪrˈkʋi').
pronunciation(cloud, 'ˈklɑud').                   pronunciation(clown, 'ˈklɑun').
pronunciation(coach, 'ˈkoːtʃ').                   pronunciation(cocktail, 'ˈkɔkteːl').
pronunciation(cognac, 'kɔnˈjɑk').                 pronunciation(collage, 'kɔˈlaːʒə').
pronunciation(college, 'kɔˈleːʒə').               pronunciation(commissaris, 'kɔmɪˈsaːrɪs').
pronunciation(compagnon, 'kɔmpɑnˈjɔn').           pronunciation(concern, 'kɔnˈsʏrn').
pronunciation(concert, 'kɔnˈsɛrt').               pronunciation('conciërge', 'kɔnˈʃɛrʒə').
pronunciation(controle, 'kɔnˈtrɔːlə').            pronunciation(corrigeren, 'kɔriˈʒeːrən').
pronunciation(cowboy, 'ˈkɔjbɔj').                 pronunciation(crimineel, 'krimiˈneːl').
pronunciation(criminele, 'krimiˈneːlə').          pronunciation(cruise, 'ˈkrus').
pronunciation('crème', 'ˈkrɛːm').                 pronunciation(cultuur, 'kʏlˈtyr').
pronunciation('d\'r', 'dər').                     pronunciation(daarom, 'ˈdaːrɔm').
pronunciation(dankjewel, 'dɑŋkjəˈʋɛl').           pronunciation(de, 'də').
pronunciation(deadline, 'ˈdɛtlɑjn').              pronunciation(debat, 'deːˈbɑt').
pronunciation(decibel, 'ˈdeːsibɛl').              pronunciation(decor, 'deːˈkɔːr').
pronunciation(degenen, 'dəˈɣeːnən').              pronunciation(den, 'dɛn').
pronunciation(depot, 'deːˈpoː').                  pronunciation(der, 'dər').
pronunciation(dergelijk, 'ˈdɛrɣələk').            pronunciation(derhalve, 'dərˈhɑlvə').
pronunciation(des, 'dɛs').                        pronunciation(desgewenst, 'dɛsxəˈʋɛnst').
pronunciation(design, 'diˈzɑjn').                 pronunciation(deskundig, 'dɛsˈkʏndəɣ').
pronunciation(desnoods, 'dɛsˈnoːts').             pronunciation(desondanks, 'dɛsɔnˈdɑŋks').
pronunciation(dessert, 'dɛˈsɛːr').                pronunciation(destijds, 'dɛsˈtɛits').
pronunciation(detail, 'deːˈtɑj').                 pronunciation(dezelfde, 'dəˈzɛlvdə').
pronunciation(dieet, 'diˈjeːt').                  pronunciation(diner, 'diˈneː').
pronunciation(display, 'dɪsˈpleː').               pronunciation(divers, 'diˈvɛrs').
pronunciation(doeltreffend, 'dulˈtrɛfənd').       pronunciation(dominee, 'ˈdoːmineː').
pronunciation(doorbreken, 'doːrˈbreːkən').        pronunciation(doordat, 'doːrˈdɑt').
pronunciation(doorgronden, 'doːrˈɣrɔndən').       pronunciation(doorstaan, 'doːrˈstaːn').
pronunciation(doorzoeken, 'doːrˈzukən').          pronunciation(dossier, 'dɔˈʃeː').
pronunciation(douane, 'duˈʋaːnə').                pronunciation(download, 'ˈdɑunloːd').
pronunciation(drainage, 'drɛˈnaːʒə').             pronunciation(een, 'ən').
pronunciation(eenheid, 'ˈeːnhɛid').               pronunciation(eenmaal, 'ˈeːnmaːl').
pronunciation(eensgezind, 'eːnsxəˈzɪnd').         pronunciation(eenzaam, 'ˈeːnzaːm').
pronunciation(eergisteren, 'eːrˈɣɪstərən').       pronunciation(eigenwijs, 'ɛiɣənˈʋɛiz').
pronunciation(elektrisch, 'eːˈlɛktris').          pronunciation(elektronisch, 'eːlɛkˈtroːnis').
pronunciation(ellendig, 'ɛˈlɛndəɣ').              pronunciation(energie, 'eːnɛrˈʒi').
pronunciation(engagement, 'ɑŋɡaːʒəˈmɛnt').        pronunciation(engeland, 'ˈɛŋəlɑnd').
pronunciation(enig, 'ˈeːnəɣ').                    pronunciation(enthousiast, 'ɑntuˈʒɑst').
pronunciation(entree, 'ɑnˈtreː').                 pronunciation(envelop, 'ɛnvəˈlɔp').
pronunciation(er, 'ər').                          pronunciation(ergens, 'ˈɛrɣəns').
pronunciation(ernst, 'ˈɛrnst').                   pronunciation(etage, 'eːˈtaːʒə').
pronunciation(etalage, 'eːtaːˈlaːʒə').            pronunciation(etappe, 'eːˈtɑpə').
pronunciation(etui, 'eːˈtʋi').                    pronunciation(europa, 'øːˈroːpaː').
pronunciation(europeaan, 'øːroːpeːˈjaːn').        pronunciation(europees, 'øːroːˈpeːs').
pronunciation(europese, 'øːroːˈpeːzə').           pronunciation(evenals, 'eːvənˈɑls').
pronunciation(eveneens, 'eːvənˈeːns').            pronunciation(evenmin, 'eːvənˈmɪn').
pronunciation(evenveel, 'eːvənˈveːl').            pronunciation(evenwel, 'eːvənˈʋɛl').
pronunciation(expert, 'ɛksˈpɛːr').                pronunciation(export, 'ˈɛkspɔrt').
pronunciation('eén', 'ˈeːn').                     pronunciation(factor, 'ˈfɑktɔr').
pronunciation(fan, 'ˈfɛn').                       pronunciation(fauteuil, 'foːˈtœy').
pronunciation(feedback, 'ˈfidbɛk').               pronunciation(filet, 'fiˈleː').
pronunciation(filmster, 'ˈfɪlm.stɛr').            pronunciation(flat, 'ˈflɛt').
pronunciation(foyer, 'fʋaːˈjeː').                 pronunciation(gage, 'ˈɣaːʒə').
pronunciation(game, 'ˈɡeːm').                     pronunciation(garage, 'ɣaːˈraːʒə').
pronunciation(ge, 'ɣə').                          pronunciation(gedrag, 'ɣəˈdrɑɣ').
pronunciation(geduld, 'ɣəˈdʏld').                 pronunciation(geheel, 'ɣəˈheːl').
pronunciation(gel, 'ˈdʒɛl').                      pronunciation(gele, 'ˈɣeːlə').
pronunciation(gelei, 'ʒəˈlɛi').                   pronunciation(gemeen, 'ɣəˈmeːn').
pronunciation(gemeenschap, 'ɣəˈmeːnsxɑp').        pronunciation(gene, 'ˈɣeːnə').
pronunciation(genie, 'ʒəˈni').                    pronunciation(genieten, 'ɣəˈnitən').
pronunciation(genoeg, 'ɣəˈnuɣ').                  pronunciation(genre, 'ˈʒɑnrə').
pronunciation(gevangen, 'ɣəˈvɑŋən').              pronunciation(gevangenis, 'ɣəˈvɑŋənɪs').
pronunciation(gevel, 'ˈɣeːvəl').                  pronunciation(gevolg, 'ɣəˈvɔlɣ').
pronunciation(gezaghebbend, 'ɣəzɑxˈhɛbənd').      pronunciation(gezamenlijk, 'ɣəˈzaːmənlək').
pronunciation(gezel, 'ɣəˈzɛl').                   pronunciation(gezicht, 'ɣəˈzɪxt').
pronunciation(giraf, 'ʒiˈrɑf').                   pronunciation(gisteravond, 'ɣɪstərˈaːvɔnd').
pronunciation(glamour, 'ˈɡlɛmər').                pronunciation(goal, 'ˈɡoːl').
pronunciation(goedemiddag, 'ɣudəˈmɪdɑɣ').         pronunciation(goedkoop, 'ɣutˈkoːp').
pronunciation(groeperen, 'ɣruˈpeːrən').           pronunciation(groepering, 'ɣruˈpeːrɪŋ').
pronunciation('gênant', 'ʒəˈnɑnt').               pronunciation(haarzelf, 'haːrˈzɛlf').
pronunciation(hardnekkig, 'hɑrtˈnɛkəɣ').          pronunciation(hardware, 'ˈhɑrtʋɛːr').
pronunciation(hemzelf, 'hɛmˈzɛlf').               pronunciation(herberg, 'ˈhɛrbɛrɣ').
pronunciation(herfst, 'ˈhɛrfst').                 pronunciation(hersen, 'ˈhɛrsən').
pronunciation(hertog, 'ˈhɛrtɔɣ').                 pronunciation(het, 'ət').
pronunciation(hetzelfde, 'hɛtˈsɛlvdə').           pronunciation(hockey, 'ˈhɔki').
pronunciation(hoelang, 'huˈlɑŋ').                 pronunciation(hoeverre, 'huˈvɛrə').
pronunciation(hoewel, 'huˈʋɛl').                  pronunciation(hoezeer, 'huˈzeːr').
pronunciation(homepage, 'ˈhoːmpeːtʃ').            pronunciation(hoogeveen, 'hoːɣəˈveːn').
pronunciation(horeca, 'ˈhoːreːkaː').              pronunciation(horloge, 'hɔrˈloːʒə').
pronunciation(hyacint, 'hijaːˈsɪnt').             pronunciation('hè', 'ˈhɛ').
pronunciation(ie, i).                             pronunciation(imam, 'iˈmɑm').
pronunciation(indien, 'ɪnˈdin').                  pronunciation(indrukwekkend, 'ɪndrʏkˈʋɛkənd').
pronunciation(ineens, 'ɪnˈeːns').                 pronunciation(informatie, 'ɪnfɔrˈmaːtsi').
pronunciation(ingenieur, 'ɪnʒeːˈnjøːr').          pronunciation(ingewikkeld, 'ɪnɣəˈʋɪkəld').
pronunciation(ingrijpend, 'ɪnˈɣrɛipənd').         pronunciation(inherent, 'ɪnheːˈrɛnt').
pronunciation(initiatief, 'initʃaːˈtif').         pronunciation(innemend, 'ɪˈneːmənd').
pronunciation(inspannend, 'ɪnˈspɑnənd').          pronunciation(intens, 'ɪnˈtɛns').
pronunciation(interessant, 'ɪntərɛˈsɑnt').        pronunciation(interesse, 'ɪntəˈrɛsə').
pronunciation(interland, 'ˈɪntərlɑnd').           pronunciation(intern, 'ɪnˈtɛrn').
pronunciation(internet, 'ˈɪntərnɛt').             pronunciation(interview, 'ˈɪntərvju').
pronunciation(intiem, 'ɪnˈtim').                  pronunciation(intussen, 'ɪnˈtʏsən').
pronunciation(inzake, 'ɪnˈzaːkə').                pronunciation(irak, 'iˈrɑk').
pronunciation(iran, 'iˈrɑn').                     pronunciation(islam, 'ɪˈslɑm').
pronunciation('israël', 'ˈɪsraːɛl').              pronunciation(jam, 'ˈʃɛm').
pronunciation(januari, 'jaːnyˈʋaːri').            pronunciation(jazz, 'ˈdʒɛs').
pronunciation(je, 'jə').                          pronunciation(jeans, 'ˈdʒins').
pronunciation(job, 'ˈdʒɔp').                      pronunciation(joggen, 'ˈdʒɔɣən').
pronunciation(jungle, 'ˈdʒʏŋɡəl').                pronunciation(jury, 'ˈʒyri').
pronunciation(jus, 'ˈʒy').                        pronunciation(kado, 'kaːˈdoː').
pronunciation(kanon, 'kaːˈnɔn').                  pronunciation(kapel, 'kaːˈpɛl').
pronunciation(karakter, 'kaːˈrɑktər').            pronunciation(kartel, 'kɑrˈtɛl').
pronunciation(kathedraal, 'kaːtəˈdraːl').         pronunciation(keeper, 'ˈkipər').
pronunciation(kerstster, 'ˈkɛrst.stɛr').          pronunciation(ketchup, 'ˈkɛtʃʏp').
pronunciation(kiosk, 'kiˈjɔsk').                  pronunciation(knipoog, 'ˈknɪp.oːɣ').
pronunciation(koeien, 'ˈkujən').                  pronunciation(kolom, 'koːˈlɔm').
pronunciation(korset, 'kɔrˈsɛt').                 pronunciation(kwartier, 'kʋɑrˈtir').
pronunciation(langzamerhand, 'lɑŋzaːmərˈhɑnt').   pronunciation(laptop, 'ˈlɛptɔp').
pronunciation(lasagne, 'laːˈzɑnjə').              pronunciation(legendarisch, 'leːɣənˈdaːris').
pronunciation(lekkage, 'lɛˈkaːʒə').               pronunciation(lichaam, 'ˈlɪxaːm').
pronunciation(lichten, 'ˈlɪxtən').                pronunciation(liefhebber, 'lifˈhɛbər').
pronunciation(lingerie, 'lɛnʒəˈri').              pronunciation(loge, 'ˈlɔːʒə').
pronunciation(logeren, 'loːˈʒeːrən').             pronunciation(logies, 'loːˈʒis').
pronunciation('logé', 'loːˈʒeː').                 pronunciation('m\'n', 'mən').
pronunciation(maatschappij, 'maːtsxɑˈpɛi').       pronunciation(machine, 'maːˈʃinə').
pronunciation(machinist, 'maːʃiˈnɪst').           pronunciation(mail, 'ˈmeːl').
pronunciation(mailen, 'ˈmeːlən').                 pronunciation(management, 'ˈmɛnədʒmənt').
pronunciation(manager, 'ˈmɛnədʒər').              pronunciation(manege, 'maːˈneːʒə').
pronunciation(marathon, 'ˈmaːraːtɔn').            pronunciation(marge, 'ˈmɑrʒə').
pronunciation(massage, 'mɑˈsaːʒə').               pronunciation(maximaal, 'mɑksiˈmaːl').
pronunciation(me, 'mə').                          pronunciation(medaille, 'meːˈdɑjə').
pronunciation(meedogenloos, 'meːˈdoːɣənloːz').    pronunciation(meeslepend, 'meːˈsleːpənd').
pronunciation(meeting, 'ˈmitɪŋ').                 pronunciation(meisje, 'ˈmɛiʃə').
pronunciation(menu, 'məˈny').                     pronunciation(mevrouw, 'məˈvrɑu').
pronunciation(mijzelf, 'mɛiˈzɛlf').               pronunciation(miljard, 'mɪlˈjɑrd').
pronunciation(minimaal, 'miniˈmaːl').             pronunciation(minister, 'miˈnɪstər').
pronunciation(ministerie, 'minɪˈsteːri').         pronunciation(misdadiger, 'mɪzˈdaːdəɣər').
pronunciation(misdrijf, 'ˈmɪzdrɛif').             pronunciation(misschien, 'mɪˈsxin').
pronunciation(missionaris, 'mɪsijoːˈnaːrɪs').     pronunciation(model, 'moːˈdɛl').
pronunciation(moeilijk, 'ˈmujlək').               pronunciation(montage, 'mɔnˈtaːʒə').
pronunciation(museum, 'myˈzeːjʏm').               pronunciation(musical, 'ˈmjuzikəl').
pronunciation(nadien, 'naːˈdin').                 pronunciation(nalatenschap, 'naːˈlaːtənsxɑp').
pronunciation(narcis, 'nɑrˈsɪs').                 pronunciation(nauwgezet, 'nɑuɣəˈzɛt').
pronunciation(nauwkeurig, 'nɑuˈkøːrəɣ').          pronunciation(nauwlettend, 'nɑuˈlɛtənd').
pronunciation(niettemin, 'nitəˈmɪn').             pronunciation(nieuwsgierig, 'niʋsˈxirəɣ').
pronunciation(nijmegen, 'ˈnɛimeːɣən').            pronunciation(noordoost, 'noːrtˈoːst').
pronunciation(noordoosten, 'noːrtˈoːstən').       pronunciation(noordwest, 'noːrtˈʋɛst').
pronunciation(noordwesten, 'noːrtˈʋɛstən').       pronunciation(notaris, 'noːˈtaːrɪs').
pronunciation(nylon, 'ˈnɛilɔn').                  pronunciation(ochtend, 'ˈɔxtənd').
pronunciation(omarmen, 'ɔmˈɑrmən').               pronunciation(omgeven, 'ɔmˈɣeːvən').
pronunciation(omgeving, 'ɔmˈɣeːvɪŋ').             pronunciation(omhelzen, 'ɔmˈhɛlzən').
pronunciation(omhoog, 'ɔmˈhoːɣ').                 pronunciation(omlaag, 'ɔmˈlaːɣ').
pronunciation(omringen, 'ɔmˈrɪŋən').              pronunciation(omschrijven, 'ɔmˈsxrɛivən').
pronunciation(omschrijving, 'ɔmˈsxrɛivɪŋ').       pronunciation(omsingelen, 'ɔmˈsɪŋələn').
pronunciation(omstreden, 'ɔmˈstreːdən').          pronunciation(omtrent, 'ɔmˈtrɛnt').
pronunciation(omvangrijk, 'ɔmˈvɑŋrɛik').          pronunciation(omvatten, 'ɔmˈvɑtən').
pronunciation(omver, 'ɔmˈvɛr').                   pronunciation(omwille, 'ɔmˈʋɪlə').
pronunciation(omzeilen, 'ɔmˈzɛilən').             pronunciation(ondanks, 'ˈɔndɑŋks').
pronunciation(onderaan, 'ɔndərˈaːn').             pronunciation(onderdaan, 'ˈɔndərdaːn').
pronunciation(onderdak, 'ˈɔndərdɑk').             pronunciation(onderdeel, 'ˈɔndərdeːl').
pronunciation(ondergang, 'ˈɔndərɣɑŋ').            pronunciation(ondergrond, 'ˈɔndərɣrɔnd').
pronunciation(onderhandelen, 'ɔndərˈhɑndələn').   pronunciation(onderhoud, 'ˈɔndərhɑud').
pronunciation(onderkant, 'ˈɔndərkɑnt').           pronunciation(onderling, 'ˈɔndərlɪŋ').
pronunciation(onderscheid, 'ˈɔndərsxɛid').        pronunciation(onderscheiden, 'ɔndərˈsxɛidən').
pronunciation(onderste, 'ˈɔndərstə').             pronunciation(ondertussen, 'ɔndərˈtʏsən').
pronunciation(onderwerp, 'ˈɔndərʋɛrp').           pronunciation(onderwijs, 'ˈɔndərʋɛis').
pronunciation(onderzoek, 'ˈɔndərzuk').            pronunciation(ongeveer, 'ɔnɣəˈveːr').
pronunciation(onlangs, 'ˈɔnlɑŋs').                pronunciation(online, 'ɔnˈlɑjn').
pronunciation(onmiddellijk, 'ɔnˈmɪdələk').        pronunciation(onszelf, 'ɔnˈzɛlf').
pronunciation(ooievaar, 'ˈoːjəvaːr').             pronunciation(oostende, 'oːstˈɛndə').
pronunciation(opeens, 'ɔpˈeːns').                 pronunciation(open, 'ˈoːpən').
pronunciation(openbaar, 'oːpəmˈbaːr').            pronunciation(openen, 'ˈoːpənən').
pronunciation(opening, 'ˈoːpənɪŋ').               pronunciation(opera, 'ˈoːpəraː').
pronunciation(oplage, 'ˈɔplaːɣə').                pronunciation(oplettend, 'ɔpˈlɛtənd').
pronunciation(opnieuw, 'ɔpˈniʋ').                 pronunciation(oprecht, 'ɔpˈrɛxt').
pronunciation(optimaal, 'ɔptiˈmaːl').             pronunciation(opvallend, 'ɔpˈfɑlənd').
pronunciation(opwindend, 'ɔpˈʋɪndənd').           pronunciation(ouderwets, 'ɑudərˈʋɛts').
pronunciation(oudsher, 'ɑutsˈhɛr').               pronunciation(overal, 'oːvərˈɑl').
pronunciation(overblijven, 'ˈoːvərblɛivən').      pronunciation(overbodig, 'oːvərˈboːdəɣ').
pronunciation(overdracht, 'ˈoːvərdrɑxt').         pronunciation(overdragen, 'ˈoːvərdraːɣən').
pronunciation(overeen, 'oːvərˈeːn').              pronunciation(overeind, 'oːvərˈɛind').
pronunciation(overgaan, 'ˈoːvərɣaːn').            pronunciation(overgang, 'ˈoːvərɣɑŋ').
pronunciation(overhouden, 'ˈoːvərhɑudən').        pronunciation(overig, 'ˈoːvərəɣ').
pronunciation(overigens, 'ˈoːvərəɣəns').          pronunciation(overkant, 'ˈoːvərkɑnt').
pronunciation(overlopen, 'ˈoːvərloːpən').         pronunciation(overmacht, 'ˈoːvərmɑxt').
pronunciation(overmaken, 'ˈoːvərmaːkən').         pronunciation(overmorgen, 'ˈoːvərmɔrɣən').
pronunciation(overname, 'ˈoːvərnaːmə').           pronunciation(overnemen, 'ˈoːvərneːmən').
pronunciation(overschot, 'ˈoːvərsxɔt').           pronunciation(overslaan, 'ˈoːvərslaːn').
pronunciation(overstap, 'ˈoːvərstɑp').            pronunciation(overstappen, 'ˈoːvərstɑpən').
pronunciation(oversteken, 'ˈoːvərsteːkən').       pronunciation(overtocht, 'ˈoːvərtɔxt').
pronunciation(overval, 'ˈoːvərvɑl').              pronunciation(overvloed, 'ˈoːvərvlud').
pronunciation(overwicht, 'ˈoːvərʋɪxt').           pronunciation(overwinning, 'oːvərˈʋɪnɪŋ').
pronunciation(page, 'ˈpaːʒə').                    pronunciation(pagina, 'ˈpaːɣinaː').
pronunciation(parachute, 'paːraːˈʃyt').           pronunciation(parallel, 'paːrɑˈlɛl').
pronunciation(parcours, 'pɑrˈkur').               pronunciation(parlement, 'pɑrləˈmɛnt').
pronunciation(partij, 'pɑrˈtɛi').                 pronunciation(passage, 'pɑˈsaːʒə').
pronunciation(passagier, 'pɑsaːˈʒir').            pronunciation(patat, 'paːˈtɑt').
pronunciation(penalty, 'ˈpɛnəlti').               pronunciation(per, 'pɛr').
pronunciation(permanent, 'pɛrmaːˈnɛnt').          pronunciation('pinguïn', 'ˈpɪŋɣʋɪn').
pronunciation(plaatsvinden, 'ˈplaːtsfɪndən').     pronunciation(platteland, 'plɑtəˈlɑnd').
pronunciation(poolster, 'ˈpoːl.stɛr').            pronunciation(popster, 'ˈpɔp.stɛr').
pronunciation(portefeuille, 'pɔrtəˈfœyjə').       pronunciation(precies, 'preːˈsis').
pronunciation(premier, 'prəˈmjeː').               pronunciation(prestige, 'prɛˈstiʒə').
pronunciation(prinses, 'prɪnˈsɛs').               pronunciation(privacy, 'ˈprɑjvəsi').
pronunciation(privilege, 'priviˈleːʒə').          pronunciation('privé', 'priˈveː').
pronunciation(probleem, 'proːˈbleːm').            pronunciation(prominent, 'proːmiˈnɛnt').
pronunciation(protest, 'proːˈtɛst').              pronunciation(protocol, 'proːtoːˈkɔl').
pronunciation(quarantaine, 'kaːrɑnˈtɛːnə').       pronunciation(race, 'ˈreːs').
pronunciation(racket, 'ˈrɛkət').                  pronunciation(rage, 'ˈraːʒə').
pronunciation(ragout, 'raːˈɣu').                  pronunciation(rapport, 'rɑˈpɔrt').
pronunciation(ravage, 'raːˈvaːʒə').               pronunciation(reactie, 'reːˈjɑksi').
pronunciation(rebel, 'reːˈbɛl').                  pronunciation(recherche, 'rəˈʃɛrʃə').
pronunciation(rechtvaardig, 'rɛxtˈfaːrdəɣ').      pronunciation(record, 'rəˈkɔːr').
pronunciation(regering, 'rəˈɣeːrɪŋ').             pronunciation(regie, 'reːˈʒi').
pronunciation(regime, 'rəˈʒim').                  pronunciation(regio, 'ˈreːɣijoː').
pronunciation(regisseur, 'reːɣiˈsøːr').           pronunciation(restaurant, 'rɛstoːˈrɑnt').
pronunciation(resultaat, 'reːzʏlˈtaːt').          pronunciation(reusachtig, 'røːˈzɑxtəɣ').
pronunciation(richten, 'ˈrɪxtən').                pronunciation(risico, 'ˈrizikoː').
pronunciation(roken, 'ˈroːkən').                  pronunciation(rotterdam, 'rɔtərˈdɑm').
pronunciation(rouge, 'ˈruʒə').                    pronunciation(rozijn, 'roːˈzɛin').
pronunciation(rugby, 'ˈrʏɡbi').                   pronunciation(rust, 'ˈrʏst').
pronunciation(salaris, 'saːˈlaːrɪs').             pronunciation(salon, 'saːˈlɔn').
pronunciation(sandwich, 'ˈsɛntʋɪtʃ').             pronunciation(scanner, 'ˈskɛnər').
pronunciation(scooter, 'ˈskutər').                pronunciation(secretaris, 'seːkrəˈtaːrɪs').
pronunciation(seksueel, 'sɛksyˈʋeːl').            pronunciation(seksuele, 'sɛksyˈʋeːlə').
pronunciation(selfie, 'ˈsɛlfi').                  pronunciation(server, 'ˈsʏrvər').
pronunciation(service, 'ˈsʏrvɪs').                pronunciation(shirt, 'ˈʃʏrt').
pronunciation(show, 'ˈʃoː').                      pronunciation(signaal, 'sɪˈnjaːl').
pronunciation(signaleren, 'sɪnjaːˈleːrən').       pronunciation(silhouet, 'siluˈʋɛt').
pronunciation(sindsdien, 'sɪntsˈdin').            pronunciation(sirene, 'siˈreːnə').
pronunciation(site, 'ˈsɑjt').                     pronunciation(slavernij, 'slaːvərˈnɛi').
pronunciation(slijtage, 'slɛiˈtaːʒə').            pronunciation(smartphone, 'ˈsmɑrtfoːn').
pronunciation(smoothie, 'ˈsmuti').                pronunciation(snack, 'ˈsnɛk').
pronunciation(software, 'ˈsɔftʋɛːr').             pronunciation(spaghetti, 'spaːˈɣɛti').
pronunciation(stadhuis, 'stɑtˈhœys').             pronunciation(stage, 'ˈstaːʒə').
pronunciation(stagiair, 'staːˈʒɛːr').             pronunciation(stagiaire, 'staːˈʒɛːrə').
pronunciation(station, 'staːˈʃɔn').               pronunciation(steak, 'ˈsteːk').
pronunciation(stellage, 'stɛˈlaːʒə').             pronunciation(succes, 'sʏkˈsɛs').
pronunciation(superster, 'ˈsypər.stɛr').          pronunciation(sweater, 'ˈsʋɛtər').
pronunciation(tabel, 'taːˈbɛl').                  pronunciation(tank, 'ˈtɛŋk').
pronunciation(tatoeage, 'taːtuˈʋaːʒə').           pronunciation(te, 'tə').
pronunciation(tegemoet, 'təɣəˈmut').              pronunciation(tegenwoordig, 'teːɣənˈʋoːrdəɣ').
pronunciation(tegoed, 'təˈɣud').                  pronunciation(tekort, 'təˈkɔrt').
pronunciation(teleur, 'təˈløːr').                 pronunciation(ten, 'tɛn').
pronunciation(tenminste, 'tɛnˈmɪnstə').           pronunciation(tenzij, 'tɛnˈzɛi').
pronunciation(ter, 'tɛr').                        pronunciation(terras, 'tɛˈrɑs').
pronunciation(terstond, 'tɛrˈstɔnd').             pronunciation(terwijl, 'tərˈʋɛil').
pronunciation(tevens, 'ˈteːvəns').                pronunciation(tevoren, 'təˈvoːrən').
pronunciation(tewerk, 'təˈʋɛrk').                 pronunciation(tezamen, 'təˈzaːmən').
pronunciation(thema, 'ˈteːmaː').                  pronunciation(theorie, 'teːoːˈri').
pronunciation(therapeut, 'teːraːˈpøːt').          pronunciation(therapie, 'teːraːˈpi').
pronunciation(ticket, 'ˈtɪkət').                  pronunciation(toekomst, 'ˈtukɔmst').
pronunciation(toereikend, 'tuˈrɛikənd').          pronunciation(toerist, 'tuˈrɪst').
pronunciation(toevallig, 'tuˈvɑləɣ').             pronunciation(tomeloos, 'ˈtoːməloːz').
pronunciation(tonnage, 'tɔˈnaːʒə').               pronunciation(transport, 'trɑnˈspɔrt').
pronunciation(trombone, 'trɔmˈbɔːnə').            pronunciation(tuigage, 'tœyˈɣaːʒə').
pronunciation(u, 'ˈy').                           pronunciation(uitdagend, 'œyˈdaːɣənd').
pronunciation(uiteen, 'œytˈeːn').                 pronunciation(uiteraard, 'œytərˈaːrt').
pronunciation(uitmuntend, 'œytˈmʏntənd').         pronunciation(uitnodigen, 'ˈœytnoːdəɣən').
pronunciation(uitvoerig, 'œytˈfurəɣ').            pronunciation(uniform, 'yniˈfɔrm').
pronunciation(update, 'ˈʏpdeːt').                 pronunciation(vaccin, 'vɑkˈsɛn').
pronunciation(vanavond, 'vɑnˈaːvɔnd').            pronunciation(vanille, 'vaːˈniljə').
pronunciation(vanmiddag, 'vɑnˈmɪdɑɣ').            pronunciation(vanmorgen, 'vɑnˈmɔrɣən').
pronunciation(vannacht, 'vɑˈnɑxt').               pronunciation(vanochtend, 'vɑnˈɔxtənd').
pronunciation(vanwege, 'vɑnˈʋeːɣə').              pronunciation(vanzelf, 'vɑnˈzɛlf').
pronunciation(vanzelfsprekend, 'vɑnzɛlfˈspreːkənd').
pronunciation(veelbelovend, 'veːlbəˈloːvənd').    pronunciation(veeleisend, 'veːlˈɛisənd').
pronunciation(verre, 'ˈvɛrə').                    pronunciation(verse, 'ˈvɛrsə').
pronunciation(verzoek, 'vərˈzuk').                pronunciation(video, 'ˈvideːjoː').
pronunciation(vijand, 'ˈvɛiɑnd').                 pronunciation(voldoende, 'vɔlˈdundə').
pronunciation(volhouden, 'ˈvɔlhɑudən').           pronunciation(volledig, 'vɔˈleːdəɣ').
pronunciation(volleybal, 'ˈvɔlibɑl').             pronunciation(volop, 'ˈvɔlɔp').
pronunciation(volstrekt, 'vɔlˈstrɛkt').           pronunciation(voltage, 'vɔlˈtaːʒə').
pronunciation(voltooien, 'vɔlˈtoːjən').           pronunciation(volwassen, 'vɔlˈʋɑsən').
pronunciation(vooral, 'voːrˈɑl').                 pronunciation(vooralsnog, 'voːrɑlsˈnɔɣ').
pronunciation(voorgoed, 'voːrˈɣud').              pronunciation(voorheen, 'voːrˈheːn').
pronunciation(voorlichting, 'ˈvoːrlɪxtɪŋ').       pronunciation(voornamelijk, 'voːrˈnaːmələk').
pronunciation(voorradig, 'voːˈraːdəɣ').           pronunciation(voorspellen, 'voːrˈspɛlən').
pronunciation(voorspelling, 'voːrˈspɛlɪŋ').       pronunciation(voortaan, 'voːrˈtaːn').
pronunciation(voortdurend, 'voːrˈdyrənd').        pronunciation(voortreffelijk, 'voːrˈtrɛfələk').
pronunciation(voortvarend, 'voːrtˈfaːrənd').
pronunciation(vooruitstrevend, 'voːrœytˈstreːvənd').
pronunciation(voorzichtig, 'voːrˈzɪxtəɣ').        pronunciation(voorzitter, 'ˈvoːrzɪtər').
pronunciation(vrijage, 'vrɛiˈaːʒə').              pronunciation(vrijwillig, 'vrɛiˈʋɪləɣ').
pronunciation(vrijwilliger, 'vrɛiˈʋɪləɣər').      pronunciation(waarachtig, 'ʋaːrˈɑxtəɣ').
pronunciation(waarderen, 'ʋaːrˈdeːrən').          pronunciation(waardering, 'ʋaːrˈdeːrɪŋ').
pronunciation(waarschijnlijk, 'ʋaːrˈsxɛinlək').   pronunciation(waarschuwen, 'ˈʋaːrsxyʋən').
pronunciation(we, 'ʋə').                          pronunciation(website, 'ˈʋɛpsɑjt').
pronunciation(wedstrijd, 'ˈʋɛtstrɛid').           pronunciation(weerhouden, 'ʋeːrˈhɑudən').
pronunciation(weerkaatsen, 'ʋeːrˈkaːtsən').       pronunciation(weerklinken, 'ʋeːrˈklɪŋkən').
pronunciation(weerleggen, 'ʋeːrˈlɛɣən').          pronunciation(weerspiegelen, 'ʋeːrˈspiɣələn').
pronunciation(weerstaan, 'ʋeːrˈstaːn').           pronunciation(welvarend, 'ʋɛlˈvaːrənd').
pronunciation(wereldster, 'ˈʋeːrəlt.stɛr').
pronunciation(wetenschappelijk, 'ʋeːtənˈsxɑpələk').
pronunciation(wijken, 'ˈʋɛikən').                 pronunciation('z\'n', 'zən').
pronunciation(ze, 'zə').                          pronunciation(zichzelf, 'zɪxˈsɛlf').
pronunciation(ziekenhuis, 'ˈzikənhœys').          pronunciation('zo\'n', 'ˈzoːn').
pronunciation(zoals, 'zoːˈɑls').                  pronunciation(zodoende, 'zoːˈdundə').
pronunciation(zoeven, 'zoːˈeːvən').               pronunciation(zojuist, 'zoːˈjœyst').
pronunciation(zomaar, 'ˈzoːmaːr').                pronunciation(zorgwekkend, 'zɔrxˈʋɛkənd').
pronunciation(zoveel, 'zoːˈveːl').                pronunciation(zover, 'zoːˈvɛr').
pronunciation(zowel, 'zoːˈʋɛl').                  pronunciation(zozeer, 'zoːˈzeːr').
pronunciation(zuidoost, 'zœytˈoːst').             pronunciation(zuidoosten, 'zœytˈoːstən').
pronunciation(zuidwest, 'zœytˈʋɛst').             pronunciation(zuidwesten, 'zœytˈʋɛstən').
pronunciation('à', 'ˈaː').

%!  clitic_sounds(?Letters, ?Segments:list) is nondet.
%
%   What may follow an apostrophe, as in "auto's" and "A4'tje".

clitic_sounds('', []).
clitic_sounds(s, [s]).
clitic_sounds(t, ['ə'-0, t]).
clitic_sounds(tje, [t, j, 'ə'-0]).
clitic_sounds(tjes, [t, j, 'ə'-0, s]).

%!  stressed_numeral(?Key, ?Segments:list) is nondet.
%
%   A numeral that is spelled like the article.

stressed_numeral(een, ['eː'-1, n]).

%!  silent_word_sounds(?Segments:list) is det.
%
%   What is said for a word none of whose letters sounds.

silent_word_sounds(['ə'-0]).
