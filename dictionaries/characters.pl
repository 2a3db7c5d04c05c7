:- encoding(utf8).
:- module(genie_character_facts,
          [ accented/3, capitals/2, plain_spelling/2, styled/3, ligature/2, same_sign/2,
            enclosed_numbers/3, vulgar_fraction/3, raised_digits/1, invisible/2, blank/3,
            punctuation/2, greek_letter/2
          ]).

/** <module> Characters beyond ASCII

The equivalences are those of the Unicode Character Database.
*/

%!  accented(?Mark:code, ?Bases:atom, ?Letters:atom) is nondet.
%
%   Each of Bases with the combining Mark is the letter at the same place in Letters.

accented(0x300, 'AEIOUaeiouÜüNnĒēŌōWwÂâĂăÊêÔôƠơƯưYy', 'ÀÈÌÒÙàèìòùǛǜǸǹḔḕṐṑẀẁẦầẰằỀềỒồỜờỪừỲỳ').
accented(0x301, 'AEIOUYaeiouyCcLlNnRrSsZzÜüGgÅåÇçĒēÏï', 'ÁÉÍÓÚÝáéíóúýĆćĹĺŃńŔŕŚśŹźǗǘǴǵǺǻḈḉḖḗḮḯ').
accented(0x301, 'KkMmÕõŌōPpŨũWwÂâĂăÊêÔôƠơƯư', 'ḰḱḾḿṌṍṒṓṔṕṸṹẂẃẤấẮắẾếỐốỚớỨứ').
accented(0x302, 'AEIOUaeiouCcGgHhJjSsWwYyZzẠạẸẹỌọ', 'ÂÊÎÔÛâêîôûĈĉĜĝĤĥĴĵŜŝŴŵŶŷẐẑẬậỆệỘộ').
accented(0x303, 'ANOanoIiUuVvÂâĂăEeÊêÔôƠơƯưYy', 'ÃÑÕãñõĨĩŨũṼṽẪẫẴẵẼẽỄễỖỗỠỡỮữỸỹ').
accented(0x304, 'AaEeIiOoUuÜüÄäȦȧǪǫÖöÕõȮȯYyGgḶḷṚṛ', 'ĀāĒēĪīŌōŪūǕǖǞǟǠǡǬǭȪȫȬȭȰȱȲȳḠḡḸḹṜṝ').
accented(0x306, 'AaEeGgIiOoUuȨȩẠạ', 'ĂăĔĕĞğĬĭŎŏŬŭḜḝẶặ').
accented(0x307, 'CcEeGgIZzAaOoBbDdFfHhMmNnPpRrSsŚśŠšṢ', 'ĊċĖėĠġİŻżȦȧȮȯḂḃḊḋḞḟḢḣṀṁṄṅṖṗṘṙṠṡṤṥṦṧṨ').
accented(0x307, 'ṣTtWwXxYy', 'ṩṪṫẆẇẊẋẎẏ').
accented(0x308, 'AEIOUaeiouyYHhÕõŪūWwXxt', 'ÄËÏÖÜäëïöüÿŸḦḧṎṏṺṻẄẅẌẍẗ').
accented(0x309, 'AaÂâĂăEeÊêIiOoÔôƠơUuƯưYy', 'ẢảẨẩẲẳẺẻỂểỈỉỎỏỔổỞởỦủỬửỶỷ').
accented(0x30A, 'AaUuwy', 'ÅåŮůẘẙ').
accented(0x30B, 'OoUu', 'ŐőŰű').
accented(0x30C, 'CcDdEeLlNnRrSsTtZzAaIiOoUuÜüGgKkjHh', 'ČčĎďĚěĽľŇňŘřŠšŤťŽžǍǎǏǐǑǒǓǔǙǚǦǧǨǩǰȞȟ').
accented(0x30F, 'AaEeIiOoRrUu', 'ȀȁȄȅȈȉȌȍȐȑȔȕ').
accented(0x311, 'AaEeIiOoRrUu', 'ȂȃȆȇȊȋȎȏȒȓȖȗ').
accented(0x31B, 'OoUu', 'ƠơƯư').
accented(0x323, 'BbDdHhKkLlMmNnRrSsTtVvWwZzAaEeIiOoƠơ', 'ḄḅḌḍḤḥḲḳḶḷṂṃṆṇṚṛṢṣṬṭṾṿẈẉẒẓẠạẸẹỊịỌọỢợ').
accented(0x323, 'UuƯưYy', 'ỤụỰựỴỵ').
accented(0x324, 'Uu', 'Ṳṳ').
accented(0x325, 'Aa', 'Ḁḁ').
accented(0x326, 'SsTt', 'ȘșȚț').
accented(0x327, 'CcGgKkLlNnRrSsTtEeDdHh', 'ÇçĢģĶķĻļŅņŖŗŞşŢţȨȩḐḑḨḩ').
accented(0x328, 'AaEeIiUuOo', 'ĄąĘęĮįŲųǪǫ').
accented(0x32D, 'DdEeLlNnTtUu', 'ḒḓḘḙḼḽṊṋṰṱṶṷ').
accented(0x32E, 'Hh', 'Ḫḫ').
accented(0x330, 'EeIiUu', 'ḚḛḬḭṴṵ').
accented(0x331, 'BbDdKkLlNnRrTtZzh', 'ḆḇḎḏḴḵḺḻṈṉṞṟṮṯẔẕẖ').

%!  capitals(?Capitals:atom, ?Small:atom) is nondet.

capitals('ÀÁÂÃÄÅÇÈÉÊËÌÍÎÏÐÑÒÓÔÕÖØÙÚÛÜÝÞĀĂĄĆĈĊČĎĐĒĔ', 'àáâãäåçèéêëìíîïðñòóôõöøùúûüýþāăąćĉċčďđēĕ').
capitals('ĖĘĚĜĞĠĢĤĦĨĪĬĮİĴĶĹĻĽŁŃŅŇŊŌŎŐŔŖŘŚŜŞŠŢŤŨŪŬŮ', 'ėęěĝğġģĥħĩīĭįiĵķĺļľłńņňŋōŏőŕŗřśŝşšţťũūŭů').
capitals('ŰŲŴŶŸŹŻŽƠƯǍǏǑǓǕǗǙǛǞǠǦǨǪǬǴǸǺȀȂȄȆȈȊȌȎȐȒȔȖȘ', 'űųŵŷÿźżžơưǎǐǒǔǖǘǚǜǟǡǧǩǫǭǵǹǻȁȃȅȇȉȋȍȏȑȓȕȗș').
capitals('ȚȞȦȨȪȬȮȰȲḀḂḄḆḈḊḌḎḐḒḔḖḘḚḜḞḠḢḤḦḨḪḬḮḰḲḴḶḸḺḼ', 'țȟȧȩȫȭȯȱȳḁḃḅḇḉḋḍḏḑḓḕḗḙḛḝḟḡḣḥḧḩḫḭḯḱḳḵḷḹḻḽ').
capitals('ḾṀṂṄṆṈṊṌṎṐṒṔṖṘṚṜṞṠṢṤṦṨṪṬṮṰṲṴṶṸṺṼṾẀẂẄẆẈẊẌ', 'ḿṁṃṅṇṉṋṍṏṑṓṕṗṙṛṝṟṡṣṥṧṩṫṭṯṱṳṵṷṹṻṽṿẁẃẅẇẉẋẍ').
capitals('ẎẐẒẔẞẠẢẤẦẨẪẬẮẰẲẴẶẸẺẼẾỀỂỄỆỈỊỌỎỐỒỔỖỘỚỜỞỠỢỤ', 'ẏẑẓẕßạảấầẩẫậắằẳẵặẹẻẽếềểễệỉịọỏốồổỗộớờởỡợụ').
capitals('ỦỨỪỬỮỰỲỴỶỸ', 'ủứừửữựỳỵỷỹ').

%!  plain_spelling(?Letter:atom, ?Ascii:atom) is nondet.
%
%   The Latin letters that are not a base and a mark.

plain_spelling('ß', ss).  plain_spelling('ø', o).  plain_spelling('ð', d).
plain_spelling('þ', th).  plain_spelling('ł', l).  plain_spelling('đ', d).
plain_spelling('ı', i).  plain_spelling('ħ', h).  plain_spelling('ŋ', ng).

%!  styled(?First:code, ?Last:code, ?Ascii:code) is nondet.
%
%   First to Last are ASCII from that code on: wide, circled, mathematical or lowered.

styled(0x660, 0x669, 0'0).  styled(0x6F0, 0x6F9, 0'0).  styled(0x966, 0x96F, 0'0).
styled(0x2080, 0x2089, 0'0).  styled(0x24B6, 0x24CF, 0'A).  styled(0x24D0, 0x24E9, 0'a).
styled(0xFF01, 0xFF5E, 0'!).  styled(0x1D400, 0x1D419, 0'A).  styled(0x1D41A, 0x1D433, 0'a).
styled(0x1D434, 0x1D44D, 0'A).  styled(0x1D44E, 0x1D467, 0'a).  styled(0x1D468, 0x1D481, 0'A).
styled(0x1D482, 0x1D49B, 0'a).  styled(0x1D49C, 0x1D4B5, 0'A).  styled(0x1D4B6, 0x1D4CF, 0'a).
styled(0x1D4D0, 0x1D4E9, 0'A).  styled(0x1D4EA, 0x1D503, 0'a).  styled(0x1D504, 0x1D51C, 0'A).
styled(0x1D51E, 0x1D537, 0'a).  styled(0x1D538, 0x1D550, 0'A).  styled(0x1D552, 0x1D56B, 0'a).
styled(0x1D56C, 0x1D585, 0'A).  styled(0x1D586, 0x1D59F, 0'a).  styled(0x1D5A0, 0x1D5B9, 0'A).
styled(0x1D5BA, 0x1D5D3, 0'a).  styled(0x1D5D4, 0x1D5ED, 0'A).  styled(0x1D5EE, 0x1D607, 0'a).
styled(0x1D608, 0x1D621, 0'A).  styled(0x1D622, 0x1D63B, 0'a).  styled(0x1D63C, 0x1D655, 0'A).
styled(0x1D656, 0x1D66F, 0'a).  styled(0x1D670, 0x1D689, 0'A).  styled(0x1D68A, 0x1D6A3, 0'a).
styled(0x1D7CE, 0x1D7D7, 0'0).  styled(0x1D7D8, 0x1D7E1, 0'0).  styled(0x1D7E2, 0x1D7EB, 0'0).
styled(0x1D7EC, 0x1D7F5, 0'0).  styled(0x1D7F6, 0x1D7FF, 0'0).

%!  ligature(?Character:atom, ?Letters:atom) is nondet.

ligature('ĳ', 'ij').  ligature('Ĳ', 'IJ').  ligature('ﬀ', 'ff').  ligature('ﬁ', 'fi').
ligature('ﬂ', 'fl').  ligature('ﬃ', 'ffi').  ligature('ﬄ', 'ffl').  ligature('ﬅ', 'st').
ligature('ﬆ', 'st').  ligature('ſ', 's').  ligature('\u212A', 'K').  ligature('\u212B', 'Å').
ligature('ℓ', 'l').  ligature('ℎ', 'h').  ligature('ª', 'a').  ligature('Ⅰ', 'I').
ligature('Ⅱ', 'II').  ligature('Ⅲ', 'III').  ligature('Ⅳ', 'IV').  ligature('Ⅴ', 'V').
ligature('Ⅵ', 'VI').  ligature('Ⅶ', 'VII').  ligature('Ⅷ', 'VIII').  ligature('Ⅸ', 'IX').
ligature('Ⅹ', 'X').  ligature('Ⅺ', 'XI').  ligature('Ⅻ', 'XII').  ligature('Ⅼ', 'L').
ligature('Ⅽ', 'C').  ligature('Ⅾ', 'D').  ligature('Ⅿ', 'M').  ligature('æ', 'ae').
ligature('Æ', 'Ae').  ligature('œ', 'oe').  ligature('Œ', 'Oe').  ligature('ⅰ', 'I').
ligature('ⅱ', 'II').  ligature('ⅲ', 'III').  ligature('ⅳ', 'IV').  ligature('ⅴ', 'V').
ligature('ⅵ', 'VI').  ligature('ⅶ', 'VII').  ligature('ⅷ', 'VIII').  ligature('ⅸ', 'IX').
ligature('ⅹ', 'X').  ligature('ⅺ', 'XI').  ligature('ⅻ', 'XII').  ligature('ˢ', s).
ligature('ᵗ', t).  ligature('ⁿ', n).  ligature('ᵈ', d).  ligature('ʳ', r).  ligature('ʰ', h).

%!  vulgar_fraction(?Character:atom, ?Numerator, ?Denominator) is nondet.

vulgar_fraction('½', 1, 2).  vulgar_fraction('⅓', 1, 3).  vulgar_fraction('⅔', 2, 3).
vulgar_fraction('¼', 1, 4).  vulgar_fraction('¾', 3, 4).  vulgar_fraction('⅕', 1, 5).
vulgar_fraction('⅖', 2, 5).  vulgar_fraction('⅗', 3, 5).  vulgar_fraction('⅘', 4, 5).
vulgar_fraction('⅙', 1, 6).  vulgar_fraction('⅚', 5, 6).  vulgar_fraction('⅐', 1, 7).
vulgar_fraction('⅛', 1, 8).  vulgar_fraction('⅜', 3, 8).  vulgar_fraction('⅝', 5, 8).
vulgar_fraction('⅞', 7, 8).  vulgar_fraction('⅑', 1, 9).  vulgar_fraction('⅒', 1, 10).

%!  enclosed_numbers(?First:code, ?Last:code, ?Number) is nondet.

enclosed_numbers(0x2460, 0x2473, 1).   enclosed_numbers(0x2474, 0x2487, 1).
enclosed_numbers(0x2488, 0x249B, 1).   enclosed_numbers(0x24EA, 0x24EA, 0).
enclosed_numbers(0x24EB, 0x24F4, 11).  enclosed_numbers(0x24F5, 0x24FE, 1).
enclosed_numbers(0x24FF, 0x24FF, 0).   enclosed_numbers(0x2776, 0x277F, 1).
enclosed_numbers(0x2780, 0x2789, 1).   enclosed_numbers(0x278A, 0x2793, 1).
enclosed_numbers(0x3251, 0x325F, 21).  enclosed_numbers(0x32B1, 0x32BF, 36).

%!  raised_digits(?Digits:atom) is det.

raised_digits('⁰¹²³⁴⁵⁶⁷⁸⁹').

%!  same_sign(?Variants:atom, ?Sign:atom) is nondet.

same_sign('’ʼʻ´′‛', '\'').  same_sign('″', '"').  same_sign('‐‑', -).  same_sign('‒', '–').
same_sign('―⸺⸻', '—').  same_sign('⁄∕', /).  same_sign('º˚', '°').  same_sign('。', '.').
same_sign('、', ',').  same_sign('⋯‥', '…').  same_sign('‽⁇⁈⁉', ?).  same_sign('‼', !).
same_sign('\u00B5', 'μ').  same_sign('\u2126', 'Ω').  same_sign('∗⋅✕', '×').
same_sign('⟶⇒➔➜➡', '→').  same_sign('∆', 'Δ').

%!  invisible(?First:code, ?Last:code) is nondet.
%
%   The soft hyphen, joiners, direction marks, variation selectors and marks without a letter.

invisible(0xAD, 0xAD).  invisible(0x300, 0x36F).  invisible(0x200B, 0x200F).
invisible(0x202A, 0x202E).  invisible(0x2060, 0x206F).  invisible(0x20D0, 0x20F0).
invisible(0xFE00, 0xFE0F).  invisible(0xFEFF, 0xFEFF).

%!  blank(?First:code, ?Last:code, ?Kind) is nondet.

blank(0x85, 0x85, line).  blank(0xA0, 0xA0, thin).  blank(0x1680, 0x1680, plain).
blank(0x2000, 0x2006, plain).  blank(0x2007, 0x200A, thin).  blank(0x2028, 0x2028, line).
blank(0x2029, 0x2029, paragraph).  blank(0x202F, 0x202F, thin).  blank(0x205F, 0x205F, plain).
blank(0x3000, 0x3000, plain).

%!  punctuation(?Signs:atom, ?Class) is nondet.
%
%   What signs are when no rule gives them words. An ornament is a pause; a joiner is nothing.

punctuation('.', full_stop).  punctuation(',', comma).  punctuation(?, question).
punctuation(!, exclamation).  punctuation(;, semicolon).  punctuation(:, colon).
punctuation('…', ellipsis).  punctuation(-, hyphen).  punctuation('–—−', dash).
punctuation('"\'`“”„‟‘‚«»‹›「」『』', quote).
punctuation('([{<⟨〈《【', opening_bracket).  punctuation(')]}>⟩〉》】', closing_bracket).
punctuation('/_*¿¡', joiner).
punctuation('|¦•·‣⁃◦▪▫■□●○◆◇►▶▸★☆❖⁂†‡¶#~=^─━│┃═║', ornament).

%!  greek_letter(?Letter:atom, ?Name:atom) is nondet.

greek_letter('α', alpha).  greek_letter('β', beta).  greek_letter('γ', gamma).
greek_letter('δ', delta).  greek_letter('ε', epsilon).  greek_letter('ζ', zeta).
greek_letter('η', eta).  greek_letter('θ', theta).  greek_letter('ι', iota).
greek_letter('κ', kappa).  greek_letter('λ', lambda).  greek_letter('μ', mu).
greek_letter('ν', nu).  greek_letter('ξ', xi).  greek_letter('ο', omicron).
greek_letter('π', pi).  greek_letter('ρ', rho).  greek_letter('σ', sigma).
greek_letter('τ', tau).  greek_letter('υ', upsilon).  greek_letter('φ', phi).
greek_letter('χ', chi).  greek_letter('ψ', psi).  greek_letter('ω', omega).
greek_letter('Γ', gamma).  greek_letter('Δ', delta).  greek_letter('Θ', theta).
greek_letter('Λ', lambda).  greek_letter('Ξ', xi).  greek_letter('Π', pi).
greek_letter('Σ', sigma).  greek_letter('Φ', phi).  greek_letter('Ψ', psi).
greek_letter('Ω', omega).
