:- encoding(utf8).
:- module(genie_en_reading_units,
          [ unit/3, currency/5, currency_sign/2
          ]).

/** <module> English units and currencies

docs/developing/reader.md says what each kind of fact means.
*/

unit(nm, nanometer, nanometers).  unit('μm', micrometer, micrometers).
unit(mm, millimeter, millimeters).  unit(cm, centimeter, centimeters).  unit(m, meter, meters).
unit(km, kilometer, kilometers).  unit('Km', kilometer, kilometers).
unit('KM', kilometer, kilometers).  unit(yd, yard, yards).  unit('yd.', yard, yards).
unit(yds, yard, yards).  unit('yds.', yard, yards).  unit(mi, mile, miles).
unit('mi.', mile, miles).  unit('mm²', 'square millimeter', 'square millimeters').
unit('mm2', 'square millimeter', 'square millimeters').
unit('cm²', 'square centimeter', 'square centimeters').
unit('cm2', 'square centimeter', 'square centimeters').
unit('m²', 'square meter', 'square meters').  unit('m2', 'square meter', 'square meters').
unit(sqm, 'square meter', 'square meters').  unit('km²', 'square kilometer', 'square kilometers').
unit('km2', 'square kilometer', 'square kilometers').  unit('mi²', 'square mile', 'square miles').
unit(sqmi, 'square mile', 'square miles').  unit(ha, hectare, hectares).
unit('cm³', 'cubic centimeter', 'cubic centimeters').
unit('cm3', 'cubic centimeter', 'cubic centimeters').
unit(cc, 'cubic centimeter', 'cubic centimeters').  unit('m³', 'cubic meter', 'cubic meters').
unit('m3', 'cubic meter', 'cubic meters').  unit(ml, milliliter, milliliters).
unit('mL', milliliter, milliliters).  unit(cl, centiliter, centiliters).
unit(dl, deciliter, deciliters).  unit('dL', deciliter, deciliters).  unit(l, liter, liters).
unit('L', liter, liters).  unit(gal, gallon, gallons).  unit('gal.', gallon, gallons).
unit(qt, quart, quarts).  unit('qt.', quart, quarts).  unit(tsp, teaspoon, teaspoons).
unit('tsp.', teaspoon, teaspoons).  unit(tbsp, tablespoon, tablespoons).
unit('tbsp.', tablespoon, tablespoons).  unit('Tbsp', tablespoon, tablespoons).
unit('μg', microgram, micrograms).  unit(mcg, microgram, micrograms).
unit(mg, milligram, milligrams).  unit(g, gram, grams).  unit(kg, kilogram, kilograms).
unit('Kg', kilogram, kilograms).  unit('KG', kilogram, kilograms).
unit(kgs, kilogram, kilograms).  unit(t, ton, tons).  unit(oz, ounce, ounces).
unit('oz.', ounce, ounces).  unit(lb, pound, pounds).  unit('lb.', pound, pounds).
unit(lbs, pound, pounds).  unit('lbs.', pound, pounds).  unit(ns, nanosecond, nanoseconds).
unit('μs', microsecond, microseconds).  unit(ms, millisecond, milliseconds).
unit(s, second, seconds).  unit(sec, second, seconds).  unit('sec.', second, seconds).
unit(secs, second, seconds).  unit('secs.', second, seconds).  unit(min, minute, minutes).
unit('min.', minute, minutes).  unit(mins, minute, minutes).  unit('mins.', minute, minutes).
unit(h, hour, hours).  unit(hr, hour, hours).  unit('hr.', hour, hours).  unit(hrs, hour, hours).
unit('hrs.', hour, hours).  unit(wk, week, weeks).  unit(wks, week, weeks).
unit(mo, month, months).  unit('mo.', month, months).  unit(mos, month, months).
unit(yr, year, years).  unit('yr.', year, years).  unit(yrs, year, years).
unit('yrs.', year, years).  unit('mW', milliwatt, milliwatts).  unit('W', watt, watts).
unit('kW', kilowatt, kilowatts).  unit('MW', megawatt, megawatts).
unit('GW', gigawatt, gigawatts).  unit('Wh', 'watt hour', 'watt hours').
unit('kWh', 'kilowatt hour', 'kilowatt hours').  unit('MWh', 'megawatt hour', 'megawatt hours').
unit('mV', millivolt, millivolts).  unit('V', volt, volts).  unit('kV', kilovolt, kilovolts).
unit('mA', milliamp, milliamps).  unit('mAh', 'milliamp hour', 'milliamp hours').
unit('Ω', ohm, ohms).  unit('kΩ', 'kilo ohm', 'kilo ohms').  unit('J', joule, joules).
unit('kJ', kilojoule, kilojoules).  unit(cal, calorie, calories).
unit(kcal, kilocalorie, kilocalories).  unit('Pa', pascal, pascals).
unit('hPa', hectopascal, hectopascals).  unit('kPa', kilopascal, kilopascals).
unit('Nm', 'newton meter', 'newton meters').  unit('dB', decibel, decibels).
unit('kB', kilobyte, kilobytes).  unit('KB', kilobyte, kilobytes).  unit(kb, kilobyte, kilobytes).
unit('MB', megabyte, megabytes).  unit('GB', gigabyte, gigabytes).
unit('Gb', gigabyte, gigabytes).  unit(gb, gigabyte, gigabytes).  unit('TB', terabyte, terabytes).
unit('KiB', kibibyte, kibibytes).  unit('MiB', mebibyte, mebibytes).
unit('GiB', gibibyte, gibibytes).  unit('TiB', tebibyte, tebibytes).
unit(px, pixel, pixels).  unit(pt, point, points).  unit(pts, point, points).
unit('°', degree, degrees).  unit('¢', cent, cents).  unit(in, inch, inches).
unit('in.', inch, inches).  unit(ft, foot, feet).  unit('ft.', foot, feet).
unit('ft²', 'square foot', 'square feet').  unit(sqft, 'square foot', 'square feet').
unit('sq.ft', 'square foot', 'square feet').  unit('sq.ft.', 'square foot', 'square feet').
unit('fl.oz', 'fluid ounce', 'fluid ounces').  unit('fl.oz.', 'fluid ounce', 'fluid ounces').
unit('km/h', 'kilometer per hour', 'kilometers per hour').
unit(kph, 'kilometer per hour', 'kilometers per hour').
unit(kmh, 'kilometer per hour', 'kilometers per hour').
unit(mph, 'mile per hour', 'miles per hour').  unit('MPH', 'mile per hour', 'miles per hour').
unit('m.p.h.', 'mile per hour', 'miles per hour').
unit('m/s', 'meter per second', 'meters per second').
unit('m/s²', 'meter per second squared', 'meters per second squared').
unit(mpg, 'mile per gallon', 'miles per gallon').
unit(kbps, 'kilobit per second', 'kilobits per second').
unit('Mbps', 'megabit per second', 'megabits per second').
unit('Mbit/s', 'megabit per second', 'megabits per second').
unit('Gbps', 'gigabit per second', 'gigabits per second').
unit(fps, 'frame per second', 'frames per second').
unit(ppm, 'part per million', 'parts per million').
unit(bpm, 'beat per minute', 'beats per minute').  unit('Hz', hertz, hertz).
unit('kHz', kilohertz, kilohertz).  unit('MHz', megahertz, megahertz).
unit('GHz', gigahertz, gigahertz).  unit(hp, horsepower, horsepower).
unit(rpm, 'R P M', 'R P M').  unit(psi, 'P S I', 'P S I').  unit('%', percent, percent).
unit('‰', 'per mille', 'per mille').  unit('°C', 'degree Celsius', 'degrees Celsius').
unit('℃', 'degree Celsius', 'degrees Celsius').
unit('°F', 'degree Fahrenheit', 'degrees Fahrenheit').
unit('℉', 'degree Fahrenheit', 'degrees Fahrenheit').
unit('°N', 'degree north', 'degrees north').  unit('°S', 'degree south', 'degrees south').
unit('°E', 'degree east', 'degrees east').  unit('°W', 'degree west', 'degrees west').

currency(dollar, dollar, dollars, cent, cents).
currency(us_dollar, 'U S dollar', 'U S dollars', cent, cents).
currency(canadian_dollar, 'Canadian dollar', 'Canadian dollars', cent, cents).
currency(australian_dollar, 'Australian dollar', 'Australian dollars', cent, cents).
currency(euro, euro, euros, cent, cents).  currency(pound, pound, pounds, penny, pence).
currency(yen, yen, yen, none, none).  currency(franc, 'Swiss franc', 'Swiss francs', none, none).
currency(rupee, rupee, rupees, none, none).  currency(yuan, yuan, yuan, none, none).
currency(won, won, won, none, none).  currency(ruble, ruble, rubles, none, none).
currency(bitcoin, bitcoin, bitcoins, none, none).

currency_sign('$', dollar).  currency_sign('US$', us_dollar).  currency_sign('USD', us_dollar).
currency_sign('C$', canadian_dollar).  currency_sign('CA$', canadian_dollar).
currency_sign('CAD', canadian_dollar).  currency_sign('A$', australian_dollar).
currency_sign('AU$', australian_dollar).  currency_sign('AUD', australian_dollar).
currency_sign('€', euro).  currency_sign('EUR', euro).  currency_sign('£', pound).
currency_sign('GBP', pound).  currency_sign('¥', yen).  currency_sign('JPY', yen).
currency_sign('CHF', franc).  currency_sign('₹', rupee).  currency_sign('INR', rupee).
currency_sign('CNY', yuan).  currency_sign('RMB', yuan).  currency_sign('₩', won).
currency_sign('₽', ruble).  currency_sign('₿', bitcoin).
