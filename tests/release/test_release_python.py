"""The Python interface of the release, with the markup and the options that it takes."""

import io
import json
import re
from concurrent.futures import ThreadPoolExecutor

import pytest
from release_support import (
    FORMATS,
    V1,
    as_data,
    ipa,
    length_ms,
    lost,
    phones_of,
    sound,
    stored,
    written,
)

import genie_prosody as genie

TEXT = "Anna found a lemon."
RAIN = {"verb": "regnen", "adverbials": ["morgen"]}


@pytest.fixture
def u():
    return genie.plan(TEXT)


def spoken(utterance):
    return " ".join(word["spoken"] for word in utterance.words)


def mean_hz(utterance):
    return sum(utterance.f0) / len(utterance.f0)


def span_hz(utterance):
    return max(utterance.f0) - min(utterance.f0)


def ssml(body, **options):
    return genie.plan(f"<speak>{body}</speak>", **options)


def test_names():
    names = """GenieError GenieWarning InputError OutputError SetupError Utterance generate load
    plan plan_many""".split()
    assert set(names) <= set(genie.__all__)
    assert re.match(r"\d+\.\d+", genie.__version__)


def test_errors(u, tmp_path):
    for error, base in [(genie.InputError, ValueError), (genie.OutputError, OSError)]:
        assert issubclass(error, base)
    for error in [genie.InputError, genie.OutputError, genie.SetupError]:
        assert issubclass(error, genie.GenieError)
    assert issubclass(genie.GenieWarning, UserWarning)
    with pytest.raises(genie.InputError, match="rate"):
        genie.plan(TEXT, rate="quick")
    with pytest.raises(genie.InputError):
        genie.load(tmp_path / "missing.json")
    with pytest.raises(genie.InputError, match="subject"):
        genie.generate({"verb": "leuchten", "subject": "Xqzrt"})
    with pytest.raises(genie.InputError, match="line 1"):
        genie.plan("<speak><s></speak>")
    with pytest.raises(genie.OutputError):
        u.save(tmp_path / "missing" / "a.wav")
    with pytest.warns(genie.GenieWarning):
        assert spoken(ssml("<unheard-of>Go</unheard-of><metadata>not</metadata>")) == "Go"


def test_attributes(u):
    assert isinstance(u, genie.Utterance)
    assert (u.lang, u.model, u.voice, u.text) == ("en", "natural", "male", TEXT)
    assert len(u.phones) == len(u.f0) == len(u.durations)
    assert u.phones[0] == u.phones[-1] == "_"
    assert sum(u.durations) == u.duration_ms
    data = as_data(u)
    assert (u.words, u.curve, u.native, u.marks) == (data["words"], data["f0"], data["native"], [])
    assert u.f0_at(ms=u.durations[0] + u.durations[1] / 2) == pytest.approx(u.f0[1], abs=0.2)
    assert "<svg" in u._repr_html_()
    assert "<audio" in u._repr_html_()


def test_sentences():
    first, second = genie.plan("Go. Stop.").sentences()
    assert {"words", "f0", "native", "start_ms", "end_ms"} <= first.keys()
    assert (second["words"][0]["spoken"], second["start_ms"]) == ("Stop", first["end_ms"])


def test_the_keys_of_the_json():
    data = as_data(genie.plan("Go. Top 42!"))
    assert data.keys() >= set("version lang model voice text duration_ms words f0 native".split())
    keys = "text span spoken sentence pos accent boundary_tone break pause_ms why syllables f0_for"
    for word in data["words"]:
        assert word.keys() >= set(keys.split())
        assert all(re.match(r"\w+: \S", reason) for reason in word["why"])
        assert all(syllable["stress"] in (0, 1, 2) for syllable in word["syllables"])
        assert all({"ipa", "start_ms", "duration_ms"} <= one.keys() for one in phones_of(word))
    last = {"text": "42", "span": [8, 10], "spoken": "two", "sentence": 1, "pos": "NUM", "break": 4}
    assert not lost(last, data["words"][-1])
    assert any("allophone" in phone for phone in phones_of(data["words"][1]))


def test_storing(u, tmp_path):
    assert "\n" not in u.to_json()
    assert genie.Utterance.from_json(text=u.to_json()) == u != u.with_duration(1, 999)
    assert genie.Utterance.from_json(u.to_json().encode()) == u
    assert genie.Utterance(data=as_data(u)) == u
    u.save(path=str(tmp_path / "a.data"), format="json")
    assert genie.load(path=tmp_path / "a.data") == u


@pytest.mark.parametrize("format", FORMATS)
def test_an_extension_picks_its_format(u, format, tmp_path):
    extension, sign = FORMATS[format]
    u.save(tmp_path / f"a{extension}")
    assert (tmp_path / f"a{extension}").read_bytes() == written(u, format)
    assert sign in written(u, format)


def test_the_settings_of_sound(u):
    file = io.BytesIO()
    u.save(file)
    assert sound(file.getvalue())[:2] == (16000, u.duration_ms)
    for rate in (8000, 22050, 48000):
        assert sound(written(u, "wav", sample_rate=rate))[:2] == (rate, u.duration_ms)
    assert written(u, "wav", voice="female") != file.getvalue()


@pytest.mark.parametrize("format", ["svg", "png", "html"])
def test_the_settings_of_pictures(u, format):
    other = [u.with_accent("Anna", "L*")]
    named = written(u, format, compare=other, names=["neutral", "doubting"])
    assert named != written(u, format, compare=other, names=["neutral", "asking"])


def test_the_tiers_of_a_textgrid():
    grid = written(genie.load(V1 / "utterances/ssml.json"), "textgrid").decode()
    tiers = re.findall(r'class = "(\w+)"\s+name = "(\w+)"', grid)
    # Praat scripts name a tier by its number, so those that every file has keep their places.
    assert tiers[:6] == [
        *(("IntervalTier", name) for name in ["phrases", "words", "syllables", "phones"]),
        *(("TextTier", name) for name in ["tones", "breaks"]),
    ]
    assert ("TextTier", "marks") in tiers
    for label in ["Say ja", "now", "ˈnaʊ", "aʊ", "H*", "L-H%", "4", "turn"]:
        assert f'= "{label}"' in grid


def test_what_the_text_formats_hold():
    u = genie.load(V1 / "utterances/with_accent.json")

    def text(format):
        return written(u, format).decode()

    lists = dict(line.split(": ") for line in text("lists").splitlines())
    assert [json.loads(lists[key]) for key in ("phones", "f0", "durations")] == [
        u.phones,
        u.f0,
        u.durations,
    ]
    assert text("marks") == "Ann{L*+H} ran{L-L%} ||\n"
    assert re.search(r"^Ann +ˈæ +100 +215 +105 +PROPN +L\*\+H +break 1", text("table"), re.M)
    assert all(reason in text("explain") for word in u.words for reason in word["why"])
    assert f"points: size = {len(u.curve)}\n" in text("pitchtier")
    assert "\n{ 215 " in text("pho")
    assert "(ae 0.215 " in text("festival")
    assert '<phoneme alphabet="ipa" ph="ˈæn">Ann</phoneme>' in text("ssml")


@pytest.mark.parametrize(
    ("lang", "voice"),
    [("en", voice) for voice in ["us1", "us2", "us3", "en1"]]
    + [("de", "de4"), ("de", "de6"), ("de", "de7"), ("nl", "nl2")],
)
def test_mbrola_voices(lang, voice):
    assert voice.encode() in written(genie.plan("Ja.", lang, voice=voice), "pho")
    assert voice.encode() in written(genie.plan("Ja.", lang), "pho", voice=voice)


def test_edits(u):
    before, vowel = u.to_json(), u.phones.index("ɛ")
    assert u.with_duration(phone=vowel, ms=240).durations[vowel] == 240
    assert u.with_duration(0, 500).durations[0] == 500
    assert u.with_pitch(phone=vowel, hz=[120, 180]).f0[vowel] == pytest.approx(150, abs=1)
    assert u.with_accent(word="lemon", accent=None).words[3]["accent"] is None
    asking = u.with_boundary_tone(word="Anna", tone="H-H%")
    assert not lost({"boundary_tone": "H-H%", "break": 4}, asking.words[0])
    assert any("edited" in reason for reason in asking.words[0]["why"])
    assert u.with_boundary_tone(3, None).words[3]["boundary_tone"] is None
    assert u.to_json() == before
    assert genie.plan("Go.", model="genie").with_duration(1, 50).native == {}


def test_every_label(u):
    for label in "H* !H* L+H* L+!H* L* L*+H L*+!H H+!H* H+L*".split():
        assert u.with_accent(0, label).words[0]["accent"] == label
        assert genie.plan(f"Ann{{{label}}} ran.").words[0]["accent"] == label
    for label in "L-L% L-H% H-H% H-^H% H-L% !H-L% L-% H-% L- H- !H-".split():
        assert u.with_boundary_tone(0, label).words[0]["boundary_tone"] == label
        assert genie.plan(f"Ann{{{label}}} ran.").words[0]["boundary_tone"] == label


def test_changes_in_place():
    u = ssml('Go <mark name="m"/>on.')
    length, mark = u.duration_ms, u.marks[0]["ms"]
    phones_of(u.words[0])[0]["duration_ms"] += 40
    assert (sum(u.durations), u.marks[0]["ms"]) == (length + 40, mark + 40)
    u.curve[:] = [[0, 123]]
    u.marks[0]["name"] = "n"
    assert set(u.f0) == {123}
    assert as_data(u)["marks"][0]["name"] == "n"


def test_options(u):
    assert genie.plan(text=TEXT, lang="en", model="natural") == genie.plan(TEXT, "en", "natural")
    assert genie.plan(TEXT, rate=4).duration_ms < genie.plan(TEXT, rate=2).duration_ms
    assert genie.plan(TEXT, rate=0.25).duration_ms > 2 * u.duration_ms
    assert mean_hz(genie.plan(TEXT, pitch=50)) < 70 < 300 < mean_hz(genie.plan(TEXT, pitch=400))
    assert span_hz(genie.plan(TEXT, range=0)) == 0 < span_hz(u) < span_hz(genie.plan(TEXT, range=3))
    assert mean_hz(genie.plan(TEXT, voice="female")) > mean_hz(genie.plan(TEXT, voice="male"))
    assert ipa(genie.plan(TEXT, lexicon={"lemon": "ˈlimoʊ"}).words[3]) == "limoʊ"
    assert [spoken(genie.plan("3", lang)) for lang in ("en", "de", "nl")] == [
        "three",
        "drei",
        "drie",
    ]


def test_plan_many():
    texts = ["One.", "<speak>", "Two."]
    many = genie.plan_many(texts=iter(texts), lang="en", model="genie", rate=2)
    assert next(many) == genie.plan("One.", model="genie", rate=2)
    with pytest.raises(genie.InputError):
        next(many)
    assert [one.text for one in many] == ["Two."]
    one, error, two = genie.plan_many(texts, "en", "natural", jobs=2, return_errors=True)
    assert isinstance(error, genie.InputError)
    assert (one, two) == (genie.plan("One."), genie.plan("Two."))
    executor = ThreadPoolExecutor(2)
    assert list(genie.plan_many(["One.", "Two."], executor=executor, jobs=2)) == [one, two]
    executor.shutdown()
    with pytest.raises(RuntimeError, match="shutdown"):
        list(genie.plan_many(["One."], executor=executor))


def test_generate():
    rain = genie.generate(concept=RAIN)
    assert (rain.text, rain.model, rain.lang) == ("Es regnet morgen.", "viectos", "de")
    for same in [[RAIN], json.dumps(RAIN), "[verb: regnen, adverbials: [morgen]]."]:
        assert genie.generate(same, model="viectos") == rain
    assert genie.generate(RAIN, "kiparsky", rate=2, voice="female").duration_ms < rain.duration_ms
    assert ipa(genie.generate(RAIN, lexicon={"morgen": "ˈmoːɡa"}).words[2]) == "moːɡa"
    assert genie.generate(
        {"verb": "tröpfeln", "subject": "es"}, lexicon=[{"verb": "tröpfeln"}]
    ).text == ("Es tröpfelt.")


@pytest.mark.parametrize(
    ("feature", "values"),
    {
        "situation": "high low cold_front warm_front",
        "day": """today tomorrow day_after_tomorrow monday tuesday wednesday thursday friday
            saturday sunday""",
        "sky": "sunny fair partly_cloudy cloudy overcast fog",
        "warning": "storm ice frost heat fog hail flood",
        "kind": "rain snow hail showers thunderstorm",
        "intensity": "light moderate heavy",
        "time": "morning noon afternoon evening night",
        "area": "north east south west southeast mountains valleys coast",
        "direction": "north northeast east southeast south southwest west northwest",
    }.items(),
)
def test_each_value_of_a_forecast_has_its_words(feature, values):
    def report(value):
        day = {"day": "today"}
        forecast = {"days": [day]}
        if feature == "situation":
            forecast[feature], day["sky"] = value, "fair"
        elif feature in ("day", "sky", "warning"):
            day |= {"sky": "fair", feature: value}
        elif feature == "direction":
            day["wind"] = {"speed": 30, feature: value}
        else:
            day["precipitation"] = {"kind": "rain", feature: value}
        return genie.generate({"forecast": forecast}, "kiparsky").text

    assert len(set(map(report, values.split()))) == len(values.split())


@pytest.mark.parametrize("model", ["genie", "syrub", "pros", "kiparsky", "viectos"])
def test_a_paper_keeps_its_notation(model):
    then = stored(f"utterances/{model}.json")
    if model in ("kiparsky", "viectos"):
        now = genie.generate(V1 / "concepts/question.json", model)
    else:
        now = genie.plan(then["text"], model=model)
    if model == "syrub":
        assert len(now.native["intensity"]) == len(now.phones)
        del then["native"]["intensity"]
    assert now.lang == then["lang"]
    assert not lost(then["native"], now.native)
    assert written(now, "marks").decode() == then["native"]["marks"] + "\n"


def test_reasons_that_the_source_does_not_name_as_rules():
    """The search of the source for rule_names.json cannot see these."""
    asked = {"verb": "leuchten", "type": "question", "subject": "Lampe"}
    more = [
        {"verb": "messen", "type": "imperative", "object": {"noun": "Volt", "amount": -2}},
        {"verb": "sehen", "subject": "du", "object": asked},
        asked,
        {"verb": "abschalten", "subject": "wir", "object": "Gerät"},
    ]
    concepts = [more, V1 / "concepts/clauses.json", V1 / "concepts/forecast.json"]
    plans = [genie.generate(one, model) for one in concepts for model in ("kiparsky", "viectos")]
    plans += [genie.plan("Ja.", model="syrub"), genie.plan("Het gras.", model="pros")]
    found = {name for u in plans for name in re.findall(r"\w+", written(u, "explain").decode())}
    names = """agreeing_ending argument_clause clause_ends indirect_question interrogative_contour
    negative_amount person_1 person_2 person_3 phrase_ends plain_accent pluperfect polite
    progredient_contour sentence_ends separated_particle shared_nodes strongest terminal_contour
    umeda_formula undefined"""
    assert [name for name in names.split() if name not in found] == []


GERMAN = "Der alte Lehrer erklärt den Kindern die schwere Aufgabe."
DUTCH = "Hij zegt dat hij komt omdat het regent."


@pytest.mark.parametrize(
    ("model", "text", "name", "values", "others"),
    [
        ("syrub", GERMAN, "durations", ["umeda", "isochrony"], {}),
        ("syrub", GERMAN, "foot_ms", [380, 150, 1000], {"durations": "isochrony"}),
        ("syrub", GERMAN, "baseline", ["declination", "word"], {}),
        ("syrub", GERMAN, "jitter", [True, False], {}),
        ("syrub", GERMAN, "seed", [0, 3], {}),
        ("syrub", GERMAN * 2, "pattern", ["random", "hat", "pointed"], {}),
        ("pros", DUTCH, "restructure", [False, True], {}),
        ("pros", DUTCH, "boundaries", ["uniform", "graded"], {}),
        (
            "pros",
            "ik heb (het gras met de bloemen) (gemaaid)",
            "brackets",
            ["punctuation", "phi"],
            {},
        ),
        ("pros", "De man is in Amsterdam.", "lang", ["nl", "en"], {}),
    ],
)
def test_each_value_of_a_model_option_counts(model, text, name, values, others):
    plans = [genie.plan(text, model=model, **others, **{name: value}).to_json() for value in values]
    assert len(set(plans)) == len(values)
    assert genie.plan(text, model=model, **others).to_json() == plans[0]


def test_the_remedy_of_kiparsky():
    lamp = {"noun": "Lampe", "modifiers": [{"adverb": "unten", "modifiers": ["rechts"]}]}
    default, on, off = (
        genie.generate({"verb": "leuchten", "subject": lamp}, "kiparsky", **options).native
        for options in [{}, {"remedy": True}, {"remedy": False}]
    )
    assert default == on != off


@pytest.mark.parametrize("marked", ["*a*", "**a**", "_a_", "<emphasis>a</emphasis>"])
def test_emphasis(marked):
    words = ssml(f"Anna found {marked} lemon.").words
    assert [bool(word["accent"]) for word in words[2:]] == [True, False]


def test_braces():
    words = genie.plan("Anna{none} found{L-H% 4} a{2} lemon{L* H-H%}.").words
    asked = [
        {"accent": None},
        {"boundary_tone": "L-H%", "break": 4},
        {"break": 2},
        {"accent": "L*", "boundary_tone": "H-H%"},
    ]
    assert not lost(asked, words)


@pytest.mark.filterwarnings("error")
class TestSsml:
    @pytest.mark.parametrize(
        ("body", "words"),
        [
            ('<say-as interpret-as="characters">cab</say-as>', "c a b"),
            ('<say-as interpret-as="digits">12</say-as>', "one two"),
            (
                '<say-as interpret-as="cardinal" format="," detail=".">1.000,5</say-as>',
                "one thousand point five",
            ),
            ('<say-as interpret-as="ordinal">3</say-as>', "third"),
            ('<say-as interpret-as="fraction">2/3</say-as>', "two thirds"),
            ('<say-as interpret-as="date" format="dmy">1/2/2003</say-as>', "february"),
            ('<say-as interpret-as="time">6:00</say-as>', "six o'clock"),
            ('<say-as interpret-as="telephone">911</say-as>', "nine one one"),
            ('<say-as interpret-as="currency">$2</say-as>', "two dollars"),
            ('<sub alias="water">H2O</sub>', "water"),
            ('<lang xml:lang="nl">3</lang>', "drie"),
        ],
    )
    def test_reading(self, body, words):
        assert words in spoken(ssml(body)).lower()

    def test_structure(self):
        assert genie.plan('<?xml version="1.0"?><speak xml:lang="de">3</speak>', "nl").lang == "de"
        words = ssml("<p><s>go</s><s>on</s></p><p>now</p>").words
        assert [word["sentence"] for word in words] == [0, 1, 2]

    def test_breaks_and_marks(self):
        u = ssml('Go<break time="600ms"/><mark name="m"/>on<break strength="weak"/>now.', rate=2)
        assert (u.words[0]["pause_ms"], u.words[1]["break"]) == (600, 3)
        assert [mark["name"] for mark in u.marks] == ["m"]
        assert u.marks[0]["ms"] == phones_of(u.words[1])[0]["start_ms"]
        pauses = [
            ssml(f'Go<break strength="{strength}"/>on.').words[0]["pause_ms"]
            for strength in "none x-weak weak medium strong x-strong".split()
        ]
        assert pauses == sorted(set(pauses))

    def test_emphasis(self):
        accented = [
            bool(
                ssml(f'Anna found a <emphasis level="{level}">lemon</emphasis>.').words[3]["accent"]
            )
            for level in ["strong", "moderate", "none", "reduced"]
        ]
        assert accented == [True, True, False, False]

    @pytest.mark.parametrize(
        ("attribute", "labels", "measure"),
        [
            ("rate", "x-fast fast medium slow x-slow 40%", lambda u: u.duration_ms),
            ("pitch", "x-low low medium high x-high +9st 300Hz", mean_hz),
            ("range", "x-low low medium high x-high", span_hz),
            (
                "volume",
                "silent x-soft soft medium loud x-loud +12dB",
                lambda u: phones_of(u.words[0])[0].get("gain_db", 0),
            ),
        ],
    )
    def test_prosody(self, attribute, labels, measure):
        values = [
            measure(ssml(f'<prosody {attribute}="{label}">{TEXT}</prosody>'))
            for label in labels.split()
        ]
        assert values == sorted(set(values))

    def test_duration_and_contour(self):
        u = ssml('<prosody duration="900ms" contour="(0%,200Hz) (100%,200Hz)">lemon</prosody>')
        assert length_ms(u.words[0]) == 900
        assert u.f0[1:-1] == pytest.approx([200] * (len(u.f0) - 2))

    def test_pronunciation(self):
        assert ipa(ssml('<phoneme alphabet="ipa" ph="ˈwɪn">Nguyen</phoneme>').words[0]) == "wɪn"
        noun, verb = ssml('<w role="x:NN">record</w>, <token role="VB">record</token>').words
        assert (noun["syllables"][0]["stress"], verb["syllables"][1]["stress"]) == (1, 1)

    def test_voices_and_languages(self):
        words = ssml(
            '<voice gender="female">Go</voice> <voice name="female">on</voice> '
            '<lang xml:lang="de">ja</lang>'
        ).words
        assert not lost([{"voice": "female"}, {"voice": "female"}, {"lang": "de"}], words)
