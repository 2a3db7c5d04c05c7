[verb(messen), subject(wir), object([noun('Spannung'), determiner(dieser)])].
