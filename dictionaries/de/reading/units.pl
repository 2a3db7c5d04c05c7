:- encoding(utf8).
:- module(genie_de_reading_units,
          [ unit/3, currency/5, currency_sign/2
          ]).

/** <module> German units and currencies

docs/developing/reader.md says what each kind of fact means.
*/

unit(nm, 'Nanometer', 'Nanometer').  unit('μm', 'Mikrometer', 'Mikrometer').
unit(mm, 'Millimeter', 'Millimeter').  unit(cm, 'Zentimeter', 'Zentimeter').
unit(dm, 'Dezimeter', 'Dezimeter').  unit(m, 'Meter', 'Meter').
unit(km, 'Kilometer', 'Kilometer').  unit('mm²', 'Quadratmillimeter', 'Quadratmillimeter').
unit('cm²', 'Quadratzentimeter', 'Quadratzentimeter').
unit('cm2', 'Quadratzentimeter', 'Quadratzentimeter').
unit('m²', 'Quadratmeter', 'Quadratmeter').  unit('m2', 'Quadratmeter', 'Quadratmeter').
unit(qm, 'Quadratmeter', 'Quadratmeter').  unit('km²', 'Quadratkilometer', 'Quadratkilometer').
unit('km2', 'Quadratkilometer', 'Quadratkilometer').
unit(qkm, 'Quadratkilometer', 'Quadratkilometer').  unit(ha, 'Hektar', 'Hektar').
unit('cm³', 'Kubikzentimeter', 'Kubikzentimeter').
unit(ccm, 'Kubikzentimeter', 'Kubikzentimeter').  unit('m³', 'Kubikmeter', 'Kubikmeter').
unit('m3', 'Kubikmeter', 'Kubikmeter').  unit(cbm, 'Kubikmeter', 'Kubikmeter').
unit(ml, 'Milliliter', 'Milliliter').  unit(cl, 'Zentiliter', 'Zentiliter').
unit(dl, 'Deziliter', 'Deziliter').  unit(l, 'Liter', 'Liter').  unit('L', 'Liter', 'Liter').
unit('Ltr.', 'Liter', 'Liter').  unit(hl, 'Hektoliter', 'Hektoliter').
unit('EL', 'Esslöffel', 'Esslöffel').  unit('TL', 'Teelöffel', 'Teelöffel').
unit('μg', 'Mikrogramm', 'Mikrogramm').  unit(mg, 'Milligramm', 'Milligramm').
unit(g, 'Gramm', 'Gramm').  unit(kg, 'Kilogramm', 'Kilogramm').  unit(t, 'Tonne', 'Tonnen').
unit('Pfd.', 'Pfund', 'Pfund').  unit(ms, 'Millisekunde', 'Millisekunden').
unit(s, 'Sekunde', 'Sekunden').  unit(sec, 'Sekunde', 'Sekunden').
unit(sek, 'Sekunde', 'Sekunden').  unit('Sek.', 'Sekunde', 'Sekunden').
unit('sek.', 'Sekunde', 'Sekunden').  unit(min, 'Minute', 'Minuten').
unit('min.', 'Minute', 'Minuten').  unit('Min.', 'Minute', 'Minuten').
unit('Min', 'Minute', 'Minuten').  unit(h, 'Stunde', 'Stunden').
unit('Std.', 'Stunde', 'Stunden').  unit('Std', 'Stunde', 'Stunden').
unit('St.', 'Stück', 'Stück').  unit('Stk.', 'Stück', 'Stück').  unit('Stck.', 'Stück', 'Stück').
unit('km/h', 'Kilometer pro Stunde', 'Kilometer pro Stunde').
unit(kmh, 'Kilometer pro Stunde', 'Kilometer pro Stunde').
unit('m/s', 'Meter pro Sekunde', 'Meter pro Sekunde').
unit('U/min', 'Umdrehung pro Minute', 'Umdrehungen pro Minute').
unit('Mbit/s', 'Megabit pro Sekunde', 'Megabit pro Sekunde').  unit('W', 'Watt', 'Watt').
unit('kW', 'Kilowatt', 'Kilowatt').  unit('MW', 'Megawatt', 'Megawatt').
unit('GW', 'Gigawatt', 'Gigawatt').  unit('kWh', 'Kilowattstunde', 'Kilowattstunden').
unit('MWh', 'Megawattstunde', 'Megawattstunden').  unit('V', 'Volt', 'Volt').
unit('kV', 'Kilovolt', 'Kilovolt').  unit('mA', 'Milliampere', 'Milliampere').
unit('mAh', 'Milliamperestunde', 'Milliamperestunden').  unit('Ω', 'Ohm', 'Ohm').
unit('kJ', 'Kilojoule', 'Kilojoule').  unit(kcal, 'Kilokalorie', 'Kilokalorien').
unit('hPa', 'Hektopascal', 'Hektopascal').  unit('Nm', 'Newtonmeter', 'Newtonmeter').
unit('dB', 'Dezibel', 'Dezibel').  unit('Hz', 'Hertz', 'Hertz').
unit('kHz', 'Kilohertz', 'Kilohertz').  unit('MHz', 'Megahertz', 'Megahertz').
unit('GHz', 'Gigahertz', 'Gigahertz').  unit('kB', 'Kilobyte', 'Kilobyte').
unit('KB', 'Kilobyte', 'Kilobyte').  unit('MB', 'Megabyte', 'Megabyte').
unit('GB', 'Gigabyte', 'Gigabyte').  unit('TB', 'Terabyte', 'Terabyte').
unit(ct, 'Cent', 'Cent').  unit('Ct', 'Cent', 'Cent').  unit('ct.', 'Cent', 'Cent').
unit('¢', 'Cent', 'Cent').  unit('%', 'Prozent', 'Prozent').  unit('‰', 'Promille', 'Promille').
unit('°', 'Grad', 'Grad').  unit('°C', 'Grad Celsius', 'Grad Celsius').
unit('℃', 'Grad Celsius', 'Grad Celsius').  unit('°F', 'Grad Fahrenheit', 'Grad Fahrenheit').
unit('℉', 'Grad Fahrenheit', 'Grad Fahrenheit').

currency(euro, 'Euro', 'Euro', 'Cent', 'Cent').
currency(dollar, 'Dollar', 'Dollar', 'Cent', 'Cent').
currency(us_dollar, 'U S Dollar', 'U S Dollar', 'Cent', 'Cent').
currency(pound, 'Pfund', 'Pfund', 'Penny', 'Pence').
currency(franc, 'Franken', 'Franken', 'Rappen', 'Rappen').
currency(mark, 'Mark', 'Mark', 'Pfennig', 'Pfennig').  currency(yen, 'Yen', 'Yen', none, none).
currency(rupee, 'Rupie', 'Rupien', none, none).  currency(ruble, 'Rubel', 'Rubel', none, none).

currency_sign('€', euro).  currency_sign('EUR', euro).  currency_sign('$', dollar).
currency_sign('US$', us_dollar).  currency_sign('USD', us_dollar).  currency_sign('£', pound).
currency_sign('GBP', pound).  currency_sign('CHF', franc).  currency_sign('DM', mark).
currency_sign('¥', yen).  currency_sign('JPY', yen).  currency_sign('₹', rupee).
currency_sign('₽', ruble).
