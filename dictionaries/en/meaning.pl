:- encoding(utf8).
:- module(genie_en_meaning, [words/2]).

/** <module> English words by what they mean, for roles and accents

A language model wrote the lists. They hold lemmas; syntax/word_lists.pl explains their form.
*/

%!  words(?Class, ?Text:string) is nondet.

% Nouns.
words(time,
      "second minute hour day night morning afternoon evening week weekend fortnight month year
       decade century time moment while spring summer autumn fall winter season term semester today
       tonight tomorrow yesterday noon midnight christmas easter monday tuesday wednesday thursday
       friday saturday sunday").
words(plural_modifier,
      "sports sales arms clothes goods savings arts drugs weapons rights systems services operations
       communications customs earnings records games admissions benefits relations affairs news
       physics mathematics economics politics electronics graphics greetings drinks parts securities
       resources materials standards").
words(weekday, "monday tuesday wednesday thursday friday saturday sunday").
words(month,
      "january february march april may june july august september october november december").
words(measure,
      "dollar pound cent euro inch foot mile metre meter kilometre kilometer gram kilo litre liter
       ton page point star piece storey").
words(manner, "hurry way manner silence private public vain detail general particular ease care").
words(address,
      "darling dear love honey sweetheart sweetie sir madam ma'am miss mate pal buddy friend friends
       folks guys everyone everybody children kids boys girls gentlemen ladies mum mom mummy mommy
       mother dad daddy father grandma grandpa granny son doctor nurse officer professor captain
       waiter driver boss man dude lad").
words(person,
      "man woman person people boy girl child kid baby friend neighbour neighbor brother sister
       mother father parent son daughter wife husband uncle aunt cousin nephew niece grandmother
       grandfather mum mom dad colleague boss guest visitor teacher student pupil doctor nurse
       driver lawyer judge officer policeman soldier worker farmer manager author writer artist
       singer actor player customer passenger patient stranger lady gentleman crowd audience family
       team partner assistant secretary president king queen priest waiter cook plumber mechanic
       postman fan tourist citizen resident member leader owner girlfriend boyfriend").
words(infant, "baby").
words(animal,
      "dog cat puppy kitten horse cow sheep pig goat lamb bird duck hen chicken fish mouse rat
       rabbit lion tiger bear wolf fox deer elephant monkey snake frog bee wasp fly owl cock rooster
       animal insect").
words(named,
      "city town capital village country state river island mountain company firm book novel film
       song ship dog cat horse newspaper").
words(moves_itself,
      "water sun moon star wind rain snow leaf wave fire flame light river stream tide cloud smoke
       price cost number").
words(empty_noun, "thing stuff people place matter business").
words(epithet,
      "man woman guy fellow chap bloke girl boy lad idiot fool bastard jerk creature brute beast
       devil rascal wretch").
words(takes_infinitive,
      "ability attempt chance choice courage decision desire duty effort failure freedom hope
       intention need obligation offer opportunity permission plan power promise reason refusal
       request right tendency urge way willingness wish order time").

% The parts of compounds and of phrases.
words(material,
      "steel iron gold silver brass copper stone brick glass wood cotton wool silk leather rubber
       plastic paper tin lead marble concrete chocolate metal bronze straw linen velvet denim nylon
       oak clay pine aluminium aluminum cardboard china porcelain crystal diamond pearl fur canvas
       satin lace suede granite ivory mahogany bamboo wax cashmere tweed polyester wire log").
words(setting,
      "morning afternoon evening night summer winter spring autumn weekend kitchen garden bedroom
       bathroom city town village world front back top bottom side family government state country
       county chief head future home").
words(colour, "square round oval giant navy cream violet scarlet amber").
words(paint, "red green blue yellow white black brown grey gray pink purple orange").
words(dish,
      "pie tart pudding soup salad sandwich stew curry sauce jam jelly crumble omelette omelet roll
       pizza risotto casserole mousse chop").
words(ingredient,
      "apple cherry lemon orange strawberry raspberry plum peach banana pumpkin rhubarb apricot
       blueberry fruit cheese ham egg chicken beef lamb pork tuna fish turkey bacon tomato potato
       onion mushroom pea vegetable rice mint meat sausage").
words(phrase_head, "avenue road").
words(compound_head,
      "juice cake mine mill factory shop store industry trade maker worker cutter smith clip knife
       weight ware cleaner opener room party class school course club lesson teacher instructor
       student book mark gown dress fish rush age shift shot work line machine tool centre
       center").
words(schooling, "teacher lesson class course exam test student homework").
words(purpose,
      "dining living waiting sitting drawing dressing changing reading writing washing sewing
       cooking baking frying ironing cleaning shopping swimming running walking hiking riding
       driving sailing fishing hunting camping climbing skiing skating boxing diving dancing singing
       sleeping parking building wedding drinking watering wrapping shaving filing printing
       recording training working boarding landing playing rocking bowling answering vending
       magnifying chewing measuring packing knitting meeting opening closing spelling").
words(participle,
      "crying barking falling rising growing burning melting boiling smiling laughing screaming
       shining blinding dying missing remaining following coming leading existing increasing passing
       approaching moving flashing broken leaking sinking floating fading glowing roaring flickering
       dripping ticking ringing flying winning losing surrounding").
words(compound,
      "high_school primary_school secondary_school medical_school white_house hot_dog hot_line
       social_worker social_work solar_system nervous_system immune_system real_estate high_street
       high_chair high_jump long_jump dark_room green_house grand_father fast_lane polar_bear
       dental_floss postal_service post_office paper_boy glass_case kitchen_ware summer_time
       night_club country_club garden_party city_life family_man home_work side_effect side_street
       back_pack front_man wood_pile stone_mason gold_fish evening_class").
words(phrase,
      "town_hall city_centre city_center world_war science_fiction christmas_day
       christmas_eve baby_girl baby_boy woman_doctor student_union head_teacher master_plan toy_car
       ground_floor school_uniform").
words(level_stress,
      "thirteen fourteen fifteen sixteen seventeen eighteen nineteen thirteenth fourteenth fifteenth
       sixteenth seventeenth eighteenth nineteenth chinese unknown antique upstairs downstairs
       outside inside").

% Verbs.
words(saying,
      "say think believe suppose guess know mean see hope expect imagine reckon gather admit ask
       reply answer add whisper shout cry call explain continue remark mutter murmur exclaim insist
       suggest tell wonder observe declare repeat sigh yell promise hear fear bet understand presume
       assume agree announce complain demand snap warn note write afraid sure").
words(takes_clause,
      "say think believe suppose guess know mean see hope expect imagine reckon admit ask explain
       insist suggest wonder declare promise hear fear bet understand assume agree announce claim
       feel find realize realise notice remember forget wish decide doubt show prove learn seem
       appear report argue sure glad afraid sorry certain aware happy clear").
words(object_control,
      "ask tell want expect force allow advise persuade invite order urge teach help enable
       encourage cause permit remind warn require use like love hate prefer wish").
words(light_verb, "want go have need seem use get").
words(perceiving, "see hear smell feel notice watch").
words(takes_time, "spend take last waste").
words(placing,
      "put place set lay hang stand sit lie live stay go come arrive land fall throw leave keep
       bring take move walk run drive fly ride climb jump hide park settle drop stick").
words(scheduled,
      "come go arrive leave start begin end finish open close return depart move fly expire happen
       meet").
words(activity, "sleep laugh cry sing dance smoke cough snore sneeze").
words(stative,
      "work fit matter help count succeed improve agree understand know pay suffice depend last").
words(event,
      "arrive come appear disappear vanish emerge return come_back turn_up show_up come_out come_up
       come_in go_out go_off go_down go_away run_out run_away break break_down crash collapse
       explode burst leak die expire escape fall fall_off fall_down fall_over fall_out come_off sink
       melt freeze boil boil_over burn burn_down overflow flood stop stall jam crack snap split tear
       rip shatter wait call phone happen occur break_out start begin end open close leave go shine
       rise set hurt ache itch bleed steal cancel lose damage destroy delay postpone rob puncture
       blow blow_up fail pack_up give_out wear_out slip drip smoke overheat land depart erupt resign
       bloom blow_out die_out").
words(arrival, "arrive come call phone ring die turn_up show_up wait resign").
words(noise,
      "ring bark cry scream buzz beep whistle howl tick creak squeak rattle crow knock sound strike
       chime").
words(mishap,
      "undone open broken dead flat missing gone lost stuck loose down out off up here back torn
       cracked leaking blocked burnt due over untied unlocked fire sour bad rotten wrong mouldy").
words(result, "open shut closed clean dry loose free undone running locked ready warm on off").
words(governs(at), "look stare laugh smile shout point aim glance get").
words(governs(for), "look wait ask pay hope search apply care work long vote").
words(governs(on), "depend rely count insist work concentrate focus spend decide sit stand").
words(governs(about),
      "talk think worry complain speak write dream care know hear argue laugh tell ask warn").
words(governs(in), "believe specialize participate succeed result live invest").
words(governs(with), "agree deal cope play talk speak meet compare").
words(governs(of), "think dream consist approve hear die").
words(governs(to), "listen belong talk speak refer object reply").
words(governs(after), "look take").

% A wider term is given once one of its kinds has been named.
words(wider_term(dog), "dog").
words(kind_of(dog),
      "poodle terrier spaniel labrador dachshund beagle collie bulldog greyhound alsatian retriever
       puppy husky dalmatian").
words(wider_term(cat), "cat").
words(kind_of(cat), "kitten tabby siamese tomcat").
words(wider_term(animal), "animal pet").
words(kind_of(animal),
      "dog cat poodle terrier puppy kitten horse pony cow sheep pig goat rabbit hamster parrot lion
       tiger elephant monkey snake").
words(wider_term(bird), "bird").
words(kind_of(bird),
      "parrot budgie canary sparrow robin eagle owl pigeon swan duck goose crow gull blackbird hawk
       penguin").
words(wider_term(insect), "insect bug").
words(kind_of(insect), "bee wasp ant fly beetle moth mosquito butterfly spider cockroach").
words(wider_term(fish), "fish seafood").
words(kind_of(fish),
      "salmon trout cod tuna herring haddock mackerel sardine goldfish prawn shrimp oyster lobster
       crab mussel sushi").
words(wider_term(meat), "meat").
words(kind_of(meat),
      "steak beef pork lamb ham bacon sausage chicken veal burger hamburger turkey mutton chop
       salami").
words(wider_term(fruit), "fruit").
words(kind_of(fruit),
      "apple pear plum peach banana orange cherry grape strawberry melon lemon mango pineapple
       apricot raspberry").
words(wider_term(vegetable), "vegetable greens veg").
words(kind_of(vegetable),
      "carrot pea bean cabbage spinach broccoli onion leek cauliflower sprout lettuce potato
       tomato").
words(wider_term(sweet), "sweet dessert candy").
words(kind_of(sweet), "chocolate toffee cake pudding pie biscuit cookie fudge").
words(wider_term(cheese), "cheese").
words(kind_of(cheese), "cheddar brie camembert stilton gouda parmesan").
words(wider_term(alcohol), "alcohol liquor booze spirits").
words(kind_of(alcohol),
      "beer wine whisky whiskey gin vodka brandy rum sherry champagne cider cocktail lager ale").
words(wider_term(wine), "wine").
words(kind_of(wine), "claret burgundy champagne chardonnay merlot riesling").
words(wider_term(coffee), "coffee").
words(kind_of(coffee), "espresso cappuccino latte").
words(wider_term(flower), "flower plant").
words(kind_of(flower), "rose tulip daisy lily orchid daffodil violet carnation sunflower cactus").
words(wider_term(tree), "tree").
words(kind_of(tree), "oak pine beech birch elm maple willow fir").
words(wider_term(sport), "sport game").
words(kind_of(sport),
      "football soccer tennis golf cricket rugby hockey baseball basketball swimming skiing boxing
       chess poker squash").
words(wider_term(music), "music").
words(kind_of(music), "jazz opera rock blues symphony concert sonata song").
words(wider_term(instrument), "instrument").
words(kind_of(instrument),
      "piano violin cello guitar flute trumpet drum clarinet harp saxophone oboe").
words(wider_term(vehicle), "car vehicle").
words(kind_of(vehicle), "taxi jeep limousine van convertible sedan porsche ferrari volvo mercedes").
words(wider_term(boat), "boat ship").
words(kind_of(boat), "yacht ferry canoe dinghy kayak").
words(wider_term(book), "book fiction").
words(kind_of(book), "novel thriller biography paperback dictionary").
words(wider_term(film), "film movie").
words(kind_of(film), "western comedy thriller documentary").
words(wider_term(language), "language").
words(kind_of(language),
      "french german spanish italian dutch russian chinese japanese latin greek english").
words(wider_term(jewellery), "jewellery jewelry").
words(kind_of(jewellery), "ring necklace bracelet earring brooch").
words(wider_term(furniture), "furniture").
words(kind_of(furniture), "table chair sofa desk wardrobe cupboard bed").
words(wider_term(tobacco), "tobacco smoke").
words(kind_of(tobacco), "cigarette cigar pipe").
words(wider_term(city), "city").
words(kind_of(city), "london paris berlin rome tokyo amsterdam chicago madrid").
