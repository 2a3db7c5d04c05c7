// Texts to start from, each with what it shows.

export const EXAMPLES = {
  en: [
    ["The kettle is boiling.", "news of an event: the subject takes the accent"],
    ["Turn the lights off, Peter.", "an object takes the accent; a name in address gets none"],
    ["Switch it off.", "a pronoun leaves the accent to the particle"],
    ["Is this a tricky project?", "a question that rises"],
    ["Whose coat is it? It's my coat.", "an answer accents what was asked for"],
    ["I wanted a red car, but I bought a blue car.", "contrast, and a word that is given"],
    ["We need eggs, milk, butter and flour.", "a list"],
  ],
  de: [
    ["Anna hat ein Buch gelesen.", "an object takes the accent of its verb"],
    ["Kommst du am 3. Mai?", "a question that rises, and a date"],
    ["Wenn es regnet, bleiben wir zu Hause.", "two phrases"],
  ],
  nl: [
    ["Anna heeft een boek gelezen.", "an object takes the accent of its verb"],
    ["Kom je morgen ook?", "a question that rises"],
    ["Als het regent, blijven we thuis.", "two phrases"],
  ],
};

export const CONCEPT = `{"verb": "betragen", "type": "question",
 "subject": {"noun": "Spannung"}, "object": {"amount": 10, "noun": "Volt"}}`;

export const START = { lang: "en", text: EXAMPLES.en[0][0] };
