:- encoding(utf8).
:- module(genie_tone_label_facts, [tone_system/2, tone_label/4]).

/** <module> The labels of ToBI, GToBI and ToDI

The inventories are those of Beckman and Ayers (ToBI), of Grice, Baumann and Benzmüller (GToBI) and
of Gussenhoven, Rietveld, Kerkhoff and Terken (ToDI). Those of no system are in wide use beside
them. The descriptions are ours.
*/

%!  tone_system(?Lang, ?System) is nondet.

tone_system(en, tobi).
tone_system(de, gtobi).
tone_system(nl, todi).

%!  tone_label(?Label, ?Kind, ?Systems, ?Description) is nondet.
%
%   Kind is the key of the word that holds the label.

tone_label('H*',     accent, [tobi, gtobi, todi], "a peak on the stressed syllable").
tone_label('!H*',    accent, [tobi, gtobi, todi], "a peak, stepped down from the one before").
tone_label('^H*',    accent, [tobi, gtobi], "a peak, stepped up from the one before").
tone_label('L*',     accent, [tobi, gtobi, todi], "low on the stressed syllable").
tone_label('L+H*',   accent, [tobi, gtobi], "a steep rise from low to a peak late in the syllable").
tone_label('L+!H*',  accent, [tobi, gtobi], "a steep rise to a stepped-down peak").
tone_label('L+^H*',  accent, [tobi, gtobi], "a steep rise to a stepped-up peak").
tone_label('L*+H',   accent, [tobi, gtobi], "low on the stressed syllable, with a peak after it").
tone_label('L*+!H',  accent, [tobi, gtobi], "low, with a stepped-down peak after it").
tone_label('L*+^H',  accent, [gtobi], "low, with a stepped-up peak after it").
tone_label('H+!H*',  accent, [tobi, gtobi], "a step down onto the stressed syllable, to mid").
tone_label('!H+!H*', accent, [tobi, gtobi], "the same step, from a stepped-down high").
tone_label('^H+!H*', accent, [gtobi], "the same step, from a stepped-up high").
tone_label('H+L*',   accent, [tobi, gtobi], "a fall onto the stressed syllable, to low").
tone_label('!H+L*',  accent, [gtobi], "the same fall, from a stepped-down high").
tone_label('^H+L*',  accent, [gtobi], "the same fall, from a stepped-up high").
tone_label('H*+L',   accent, [tobi], "an early peak, and at once a steep fall").
tone_label('!H*+L',  accent, [tobi], "a stepped-down early peak, and a steep fall").
tone_label('L+H*+L', accent, [], "a steep rise and a steep fall, around the stressed syllable").
tone_label('H*L',    accent, [todi], "a peak, and a fall from it").
tone_label('!H*L',   accent, [todi], "a stepped-down peak, and a fall from it").
tone_label('L*H',    accent, [todi], "low on the stressed syllable, and a rise from it").
tone_label('L*HL',   accent, [todi], "a delayed peak: low, then a rise and a fall").
tone_label('L*!HL',  accent, [todi], "a delayed peak that is stepped down").
tone_label('H*LH',   accent, [todi], "a peak, a steep fall, and a slow rise to the next accent").
tone_label('H*!H',   accent, [todi], "the calling chant: a high level, then a mid one").

tone_label('L-L%',   boundary_tone, [tobi], "a fall to the bottom").
tone_label('L-H%',   boundary_tone, [tobi, gtobi], "low, then a small rise at the very end").
tone_label('H-H%',   boundary_tone, [tobi], "high, then a rise to the top").
tone_label('H-L%',   boundary_tone, [tobi], "a high level").
tone_label('!H-L%',  boundary_tone, [tobi], "a mid level, as in calling").
tone_label('!H-H%',  boundary_tone, [tobi], "a mid level, then a rise").
tone_label('L-%',    boundary_tone, [gtobi], "a fall to the bottom").
tone_label('H-%',    boundary_tone, [gtobi], "a high level").
tone_label('!H-%',   boundary_tone, [gtobi], "a mid level, as in calling").
tone_label('^H-%',   boundary_tone, [gtobi], "a raised high level").
tone_label('H-^H%',  boundary_tone, [gtobi], "high, then a rise to the top").
tone_label('L-',     boundary_tone, [tobi, gtobi], "a minor phrase that ends low").
tone_label('H-',     boundary_tone, [tobi, gtobi], "a minor phrase that ends high").
tone_label('!H-',    boundary_tone, [tobi, gtobi], "a minor phrase that ends mid").
tone_label('^H-',    boundary_tone, [gtobi], "a minor phrase that ends higher than its accent").
tone_label('L%',     boundary_tone, [todi], "from the accent's last tone, a fall to the bottom").
tone_label('H%',     boundary_tone, [todi], "the accent's last tone, then a rise at the very end").
tone_label('%',      boundary_tone, [todi], "the accent's last tone, held to the end").

tone_label('%H',     initial_tone, [tobi, gtobi, todi], "the phrase starts high").
tone_label('%L',     initial_tone, [todi], "the phrase starts low").
tone_label('%HL',    initial_tone, [todi], "the phrase starts high, and falls at once").
