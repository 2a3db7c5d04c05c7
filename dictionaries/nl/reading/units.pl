:- encoding(utf8).
:- module(genie_nl_reading_units,
          [ unit/3, currency/5, currency_sign/2
          ]).

/** <module> Dutch units and currencies

docs/developing/reader.md says what each kind of fact means.
*/

unit(nm, nanometer, nanometer).  unit('μm', micrometer, micrometer).
unit(mm, millimeter, millimeter).  unit(cm, centimeter, centimeter).
unit(dm, decimeter, decimeter).  unit(m, meter, meter).  unit(km, kilometer, kilometer).
unit('mm²', 'vierkante millimeter', 'vierkante millimeter').
unit('cm²', 'vierkante centimeter', 'vierkante centimeter').
unit('cm2', 'vierkante centimeter', 'vierkante centimeter').
unit('m²', 'vierkante meter', 'vierkante meter').
unit('m2', 'vierkante meter', 'vierkante meter').
unit('km²', 'vierkante kilometer', 'vierkante kilometer').
unit('km2', 'vierkante kilometer', 'vierkante kilometer').  unit(ha, hectare, hectare).
unit('cm³', 'kubieke centimeter', 'kubieke centimeter').
unit('m³', 'kubieke meter', 'kubieke meter').  unit('m3', 'kubieke meter', 'kubieke meter').
unit(ml, milliliter, milliliter).  unit(cl, centiliter, centiliter).
unit(dl, deciliter, deciliter).  unit(l, liter, liter).  unit('L', liter, liter).
unit(ltr, liter, liter).  unit('ltr.', liter, liter).  unit(el, eetlepel, eetlepels).
unit(tl, theelepel, theelepels).  unit('μg', microgram, microgram).
unit(mg, milligram, milligram).  unit(g, gram, gram).  unit(gr, gram, gram).
unit('gr.', gram, gram).  unit(kg, kilogram, kilogram).  unit(t, ton, ton).
unit(ms, milliseconde, milliseconden).  unit(s, seconde, seconden).  unit(sec, seconde, seconden).
unit('sec.', seconde, seconden).  unit(min, minuut, minuten).  unit('min.', minuut, minuten).
unit(u, uur, uur).  unit(h, uur, uur).  unit(jr, jaar, jaar).  unit('jr.', jaar, jaar).
unit('pers.', persoon, personen).
unit(mnd, maand, maanden).  unit('mnd.', maand, maanden).  unit('st.', stuk, stuks).
unit('km/u', 'kilometer per uur', 'kilometer per uur').
unit('km/h', 'kilometer per uur', 'kilometer per uur').
unit('m/s', 'meter per seconde', 'meter per seconde').
unit('Mbps', 'megabit per seconde', 'megabit per seconde').
unit('Mbit/s', 'megabit per seconde', 'megabit per seconde').  unit('W', watt, watt).
unit('kW', kilowatt, kilowatt).  unit('MW', megawatt, megawatt).  unit('GW', gigawatt, gigawatt).
unit('kWh', kilowattuur, kilowattuur).  unit('MWh', megawattuur, megawattuur).
unit('V', volt, volt).  unit('kV', kilovolt, kilovolt).  unit('mA', 'milliampère', 'milliampère').
unit('Ω', ohm, ohm).  unit('kJ', kilojoule, kilojoule).  unit(kcal, kilocalorie, 'kilocalorieën').
unit('hPa', hectopascal, hectopascal).  unit('dB', decibel, decibel).  unit('Hz', hertz, hertz).
unit('kHz', kilohertz, kilohertz).  unit('MHz', megahertz, megahertz).
unit('GHz', gigahertz, gigahertz).  unit('kB', kilobyte, kilobyte).
unit('KB', kilobyte, kilobyte).  unit('MB', megabyte, megabyte).  unit('GB', gigabyte, gigabyte).
unit('TB', terabyte, terabyte).  unit(ct, cent, cent).  unit('ct.', cent, cent).
unit('¢', cent, cent).  unit('%', procent, procent).  unit(pct, procent, procent).
unit('pct.', procent, procent).  unit('‰', promille, promille).  unit('°', graad, graden).
unit('°C', 'graad Celsius', 'graden Celsius').  unit('℃', 'graad Celsius', 'graden Celsius').
unit('°F', 'graad Fahrenheit', 'graden Fahrenheit').
unit('℉', 'graad Fahrenheit', 'graden Fahrenheit').

currency(euro, euro, euro, cent, cent).  currency(dollar, dollar, dollar, cent, cent).
currency(pound, pond, pond, penny, pence).  currency(franc, frank, frank, none, none).
currency(guilder, gulden, gulden, cent, cent).  currency(yen, yen, yen, none, none).
currency(rupee, roepie, roepie, none, none).  currency(ruble, roebel, roebel, none, none).

currency_sign('€', euro).  currency_sign('EUR', euro).  currency_sign('$', dollar).
currency_sign('US$', dollar).  currency_sign('USD', dollar).  currency_sign('£', pound).
currency_sign('GBP', pound).  currency_sign('CHF', franc).  currency_sign('ƒ', guilder).
currency_sign('NLG', guilder).  currency_sign('¥', yen).  currency_sign('JPY', yen).
currency_sign('₹', rupee).  currency_sign('₽', ruble).
