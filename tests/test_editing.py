"""Loading an utterance again, and changing one thing in it."""

import copy
import json
import math
import runpy
import wave
from itertools import pairwise

import numpy
import parselmouth
import pytest
from conftest import ROOT
from hypothesis import given
from hypothesis import strategies as st

import genie_prosody as genie
from genie_prosody.formats import as_bytes, as_text
from genie_prosody.utterance.schema import phones_of, word_end, word_start

STORED = ROOT / "tests" / "data" / "version1.json"
MINIMAL = {
    "version": 1, "lang": "en", "model": "natural", "text": "No?", "duration_ms": 600,
    "words": [{"text": "No", "span": [0, 2], "spoken": "no", "sentence": 0, "pos": "INTJ",
               "accent": "L*", "break": 4, "boundary_tone": "H-H%",
               "syllables": [{"stress": 1, "phones": [
                   {"ipa": "n", "start_ms": 100, "duration_ms": 100},
                   {"ipa": "oʊ", "start_ms": 200, "duration_ms": 300}]}]}],
    "f0": [[200, 100.0], [300, 96.0], [500, 170.0]], "native": {},
}  # fmt: skip


@pytest.fixture(scope="module")
def plan():
    return genie.plan(
        '<speak>Anna found a yellow lemon, <mark name="m"/>and smiled. We all ran away.</speak>'
    )


@pytest.fixture
def data(plan):
    return json.loads(plan.to_json())


def loaded(data):
    return genie.Utterance.from_json(json.dumps(data))


def phones(data):
    return [phone for word in data["words"] for phone in phones_of(word)]


def voiced_f0(utterance):
    return [hz for ipa, hz in zip(utterance.phones, utterance.f0, strict=True) if ipa != "_"]


def same(pitches):
    return pytest.approx(pitches, abs=0.11)


def changed_words(first, second):
    return [
        word["spoken"]
        for word in first.words
        for times in [range(word_start(word) + 1, word_end(word))]
        if any(abs(first.f0_at(ms) - second.f0_at(ms)) > 0.01 for ms in times)
    ]


def test_a_stored_version_1_file_opens_whole():
    utterance = genie.load(STORED)
    assert json.loads(utterance.to_json()) == json.loads(STORED.read_text(encoding="utf-8"))
    assert sum(utterance.durations) == utterance.duration_ms
    assert len(as_bytes(utterance, "wav")) == 44 + 32 * utterance.duration_ms


@pytest.mark.parametrize("model", ["natural", "genie"])
@pytest.mark.parametrize(
    "text",
    [
        "It costs $4.50, I think. Is it a tricky project?",
        '<speak><break time="0ms"/><prosody duration="3s" volume="silent">One two.</prosody>'
        '<break time="0ms"/><voice gender="female">Three</voice><break time="0ms"/></speak>',
    ],
)
def test_json_round_trips(text, model):
    utterance = genie.plan(text, model=model)
    again = genie.Utterance.from_json(utterance.to_json())
    assert again == utterance and again.to_json() == utterance.to_json()
    assert as_bytes(again, "wav") == as_bytes(utterance, "wav")


def test_unknown_keys_are_kept(data):
    data["listener"] = {"id": 7, "answers": [None, True, 0.5]}
    data["native"] = {"tree": {"S": []}}
    data["words"][0]["note"] = data["words"][0]["syllables"][0]["foot"] = phones(data)[0]["x"] = 1
    assert json.loads(loaded(data).to_json()) == data


def test_the_least_json_is_enough():
    utterance = loaded(MINIMAL)
    assert (utterance.phones, utterance.durations) == (["_", "n", "oʊ", "_"], [100, 100, 300, 100])
    assert utterance.curve == MINIMAL["f0"] and "no  /ˈnoʊ/" in as_text(utterance, "explain")
    longer = copy.deepcopy(MINIMAL)
    phones(longer)[0]["duration_ms"] = 350
    assert loaded(longer).durations == [100, 350, 300, 100]
    assert loaded(longer).curve[-3:] == [[450, 100], [550, 96], [750, 170]]
    longer = copy.deepcopy(MINIMAL)
    phones(longer)[1]["duration_ms"] = 600
    assert (loaded(longer).duration_ms, loaded(longer).curve[-1]) == (900, [800, 170])


def test_a_curve_may_run_through_several_sentences(data):
    data["f0"] = [[0, 200], [data["duration_ms"], 100]]
    utterance = loaded(data)
    middles = [phone["start_ms"] + phone["duration_ms"] / 2 for phone in phones(data)]
    assert voiced_f0(utterance) == same([200 - 100 * ms / data["duration_ms"] for ms in middles])
    assert json.loads(utterance.to_json())["f0"] == data["f0"]


FIRST = ["words", 0, "syllables", 0, "phones", 0]
PLACE = "words[0].syllables[0].phones[0]"


@pytest.mark.parametrize(
    ("path", "value", "message"),
    [
        (["version"], 2, "version must be 1, the only one that this GENIE reads, not 2"),
        (["lang"], "xx", "lang must be one of"),
        (["words"], {}, "words must be a list, not an object"),
        (["words", 1], None, "words[1] must be an object, not null"),
        (["words", 0, "break"], 9, "words[0].break must be a number from 0 to 4, not 9"),
        (["words", 0, "spoken"], "\ud800", "words[0].spoken must be text"),
        (["words", 0, "syllables"], [], "words[0].syllables must be a list that is not empty"),
        (["words", 2, "accent"], "Q*", "words[2]: there is no accent 'Q*'; choose from H*"),
        ([*FIRST, "ipa"], "Q", f"{PLACE}.ipa must be a phone that GENIE knows, in IPA, not 'Q'"),
        ([*FIRST, "duration_ms"], -5, f"{PLACE}.duration_ms must be a number from 1 to 60000"),
        ([*FIRST, "duration_ms"], "80", f"{PLACE}.duration_ms must be a number"),
        ([*FIRST, "duration_ms"], True, f"{PLACE}.duration_ms must be a number"),
        ([*FIRST, "start_ms"], 10**400, f"{PLACE}.start_ms must be a number"),
        ([*FIRST, "start_ms"], 10**9, "words[0] has a silence of 1000000000 ms"),
        (["f0"], [], "f0 must have at least one point"),
        (["f0", 3, 1], math.nan, "f0[3][1] must be a number from 20 to 2000 Hz, not NaN"),
        (["f0", 3, 0], 1, "f0[3][0] must be no earlier than the point before it"),
        (["f0", 3], [1, 2, 3], "f0[3] must be [ms, Hz], not a list of 3"),
        (["marks", 0], {"name": "m"}, "marks[0] lacks the key ms"),
        (["mine"], [math.inf], "mine must be made of text, finite numbers"),
        (["mine"], json.loads("[" * 99 + "]" * 99), "mine is nested more than 30 levels deep"),
    ],
    ids=lambda value: str(value)[:20].encode("ascii", "replace").decode(),
)
def test_a_fault_is_named_by_its_place(data, path, value, message):
    owner = data
    for key in path[:-1]:
        owner = owner[key]
    owner[path[-1]] = value
    with pytest.raises(genie.InputError) as error:
        loaded(data)
    assert str(error.value).startswith(message) and "\n" not in str(error.value)


@pytest.mark.parametrize(
    ("text", "message"),
    [
        ('{"version": 1,\n "words": [}', "malformed at line 2, column 12"),
        ('{"words": ' + "[" * 100_000, "nested too deeply"),
        ('{"version": ' + "9" * 5000 + "}", "number too long"),
        ('{"version": 1}\n{"version": 1}', "use --lines"),
        ("[]", "the utterance must be an object"),
    ],
    ids=range(5),
)
def test_text_that_is_no_utterance(text, message):
    with pytest.raises(genie.InputError, match=message):
        genie.Utterance.from_json(text)


def owners(value):
    for key, inner in value.items() if isinstance(value, dict) else enumerate(value):
        yield value, key
        if isinstance(inner, dict | list) and key != "why":
            yield from owners(inner)


@given(
    st.lists(
        st.tuples(
            st.integers(0, 10**6),
            st.sampled_from(["gone", None, "", "L*", [], {}, 0, 1, 2.5, 30, 400, 900, 5000]),
        ),
        min_size=1,
        max_size=3,
    )
)
def test_any_damage_is_refused_or_gives_a_sound_utterance(changes):
    data = json.loads(STORED.read_text(encoding="utf-8"))
    for number, value in changes:
        places = list(owners(data))
        owner, key = places[number % len(places)]
        if value == "gone":
            del owner[key]
        else:
            owner[key] = copy.copy(value)
    try:
        utterance = loaded(data)
        for name in ("table", "lists", "marks", "textgrid", "pho", "festival", "ssml", "html"):
            as_bytes(utterance, name)
    except genie.InputError:
        return
    assert sum(utterance.durations) == utterance.duration_ms and min(utterance.durations) > 0
    assert genie.Utterance.from_json(utterance.to_json()) == utterance


@pytest.mark.parametrize("factor", [0.4, 3])
def test_one_edited_duration_moves_all_that_follows(plan, data, factor):
    for index in range(len(phones(data))):
        edited = copy.deepcopy(data)
        phone = phones(edited)[index]
        added = round(phone["duration_ms"] * factor) - phone["duration_ms"]
        phone["duration_ms"] += added
        utterance = loaded(edited)
        assert utterance.phones == plan.phones
        differences = numpy.subtract(utterance.durations, plan.durations)
        assert list(differences[differences != 0]) == [added]
        assert utterance.duration_ms == plan.duration_ms + added
        assert voiced_f0(utterance) == same(voiced_f0(plan))
        assert utterance.marks[0]["ms"] == word_start(utterance.words[5])


@pytest.mark.parametrize("with_curve", [True, False])
@pytest.mark.parametrize("as_pause", [True, False])
def test_a_script_may_shift_the_times_itself(plan, data, as_pause, with_curve):
    last = list(phones_of(data["words"][1]))[-1]
    edge = word_end(data["words"][1])
    last["duration_ms"] += 0 if as_pause else 200
    for phone in phones(data):
        phone["start_ms"] += 200 * (phone["start_ms"] >= edge)
    if with_curve:
        data["f0"] = [[ms + 200 * (ms >= edge), hz] for ms, hz in data["f0"]]
        data["duration_ms"] += 200
    utterance = loaded(data)
    assert [p["start_ms"] for w in utterance.words for p in phones_of(w)] == [
        phone["start_ms"] for phone in phones(data)
    ]
    assert utterance.duration_ms == plan.duration_ms + 200
    assert utterance.words[1]["pause_ms"] == 200 * as_pause
    assert voiced_f0(utterance)[-20:] == same(voiced_f0(plan)[-20:])
    assert genie.Utterance.from_json(utterance.to_json()) == utterance


def test_a_script_may_scale_all_times(plan, data):
    for phone in phones(data):
        phone["start_ms"] *= 1.37
        phone["duration_ms"] *= 1.37
    data["f0"] = [[1.37 * ms, hz] for ms, hz in data["f0"]]
    utterance = loaded(data)
    assert utterance.phones == plan.phones
    assert utterance.durations[:-1] == pytest.approx([1.37 * d for d in plan.durations[:-1]], abs=1)


def test_pauses_words_and_phones_can_be_added_and_removed(plan, data):
    data["words"][0]["pause_ms"] = 30
    phones(data)[0]["pause_ms"] = 40
    gone = data["words"].pop(3)
    data["words"][1]["syllables"][0]["phones"].insert(0, {"ipa": "s", "duration_ms": 70})
    utterance = loaded(data)
    assert utterance.phones[:8] == ["_", "æ", "_", "n", "ə", "_", "s", "f"]
    assert utterance.duration_ms == plan.duration_ms + 140 - (word_end(gone) - word_start(gone))
    assert voiced_f0(utterance)[:3] == same(voiced_f0(plan)[:3])
    assert voiced_f0(utterance)[-20:] == same(voiced_f0(plan)[-20:])
    assert genie.Utterance.from_json(utterance.to_json()) == utterance


def test_with_duration_changes_one_item_of_the_lists(plan):
    before = plan.to_json()
    for index in range(len(plan.phones)):
        utterance = plan.with_duration(index, 333)
        assert utterance.durations == [*plan.durations[:index], 333, *plan.durations[index + 1 :]]
        assert voiced_f0(utterance) == same(voiced_f0(plan))
    assert plan.to_json() == before


def test_with_pitch_changes_one_item_of_the_lists(plan):
    spoken = [index for index, ipa in enumerate(plan.phones) if ipa != "_"]
    for number, index in enumerate(spoken):
        expected = voiced_f0(plan)
        expected[number] = 180
        utterance = plan.with_pitch(index, 180)
        assert voiced_f0(utterance) == same(expected) and utterance.durations == plan.durations


def test_an_edited_pitch_is_heard(plan, tmp_path):
    start = plan.durations[0]
    plan.with_duration(1, 300).with_pitch(1, [150, 210]).save(tmp_path / "x.wav")
    pitch = parselmouth.Sound(str(tmp_path / "x.wav")).to_pitch()
    heard = [pitch.get_value_at_time((start + ms) / 1000) for ms in (100, 200)]
    assert heard == pytest.approx([170, 190], rel=0.03)


def test_an_accent_changes_the_curve_only_around_its_word(plan):
    high, low, none = (plan.with_accent("yellow", label) for label in ("L+H*", "L*", None))
    vowel = list(phones_of(plan.words[3]))[1]
    late = vowel["start_ms"] + 0.75 * vowel["duration_ms"]
    assert high.f0_at(late) > 1.15 * none.f0_at(late) > 1.15 * low.f0_at(late)
    for utterance in (high, low, none):
        assert "yellow" in changed_words(plan, utterance)
        assert set(changed_words(plan, utterance)) <= {"a", "yellow", "lemon"}
        assert utterance.durations == plan.durations
        assert utterance.words[:3] + utterance.words[4:] == plan.words[:3] + plan.words[4:]
    assert low.words[3]["accent"] == "L*" and "accent: edited" in low.words[3]["why"]
    assert low.with_accent(3, plan.words[3]["accent"]).f0 == pytest.approx(plan.f0, rel=0.005)


@pytest.mark.parametrize("model", ["natural", "genie"])
def test_a_boundary_tone_turns_a_statement_into_a_question(model):
    statement = genie.plan("My old friend will know. It is late.", model=model, voice="female")
    question = statement.with_boundary_tone("know", "H-H%")
    end = word_end(statement.words[4])
    assert question.f0_at(end) > 1.5 * statement.f0_at(end)
    assert set(changed_words(statement, question)) <= {"will", "know"}
    assert statement.with_boundary_tone("old", "H-").words[1]["break"] == 3


def test_edits_in_place_and_in_the_file_do_what_the_methods_do(plan, data):
    expected = plan.with_duration(2, 200).with_accent("found", "L*")
    phones(data)[1]["duration_ms"] = 200
    data["words"][1]["accent"] = "L*"
    in_place = copy.deepcopy(plan)
    phone = list(phones_of(in_place.words[0]))[1]
    phone["duration_ms"] = 150
    assert in_place.durations[2] == 150
    phone["duration_ms"] = numpy.int64(200)
    in_place.words[1]["accent"] = "L*"
    assert as_bytes(loaded(data), "wav") == as_bytes(expected, "wav")
    assert in_place.durations == expected.durations and in_place.f0 == same(expected.f0)
    phone["duration_ms"] = -1
    with pytest.raises(genie.InputError, match=r"words\[0\].*duration_ms"):
        in_place.to_json()


@pytest.mark.parametrize(
    ("method", "arguments", "message"),
    [
        ("with_duration", (999, 50), "there is no phone 999"),
        ("with_duration", (1, 0), "the duration must be a number from 1"),
        ("with_duration", ("a", 50), "must be a whole number"),
        ("with_pitch", (0, 100), "is a pause"),
        ("with_pitch", (1, [100, math.nan]), "the pitch must be a number"),
        ("with_pitch", (1, []), "at least one value"),
        ("with_accent", ("pear", "H*"), "no word 'pear'"),
        ("with_accent", (0, "L-L%"), "there is no accent"),
        ("with_boundary_tone", (0, "H*"), "there is no boundary tone"),
    ],
)
def test_a_bad_edit_is_refused(plan, method, arguments, message):
    with pytest.raises(genie.InputError, match=message):
        getattr(plan, method)(*arguments)


def test_the_commands_take_an_edited_file(cli, plan, data, tmp_path):
    phones(data)[1]["duration_ms"] += 250
    file = tmp_path / "edited.json"
    file.write_text(json.dumps(data | {"_note": "mine"}, indent=2, sort_keys=True))
    assert cli("say", "-f", file, "-o", tmp_path / "x.wav", "--voice", "female").returncode == 0
    with wave.open(str(tmp_path / "x.wav")) as sound:
        assert sound.getnframes() == 16 * (plan.duration_ms + 250)
    assert (tmp_path / "x.wav").read_bytes() == as_bytes(genie.load(file), "wav", voice="female")
    done = cli("plan", "-f", file, "--format", "textgrid", "--lang", "en")
    assert done.stdout == as_text(genie.load(file), "textgrid")
    done = cli("say", "-f", file, "-o", tmp_path / "y.wav", "--rate", "2")
    assert done.returncode == 2 and "rate cannot change a stored utterance" in done.stderr
    lines = f"{plan.to_json()}\n{json.dumps(data)}\n"
    done = cli("plan", "--lines", stdin=lines)
    assert done.stdout == f"{plan.to_json()}\n{loaded(data).to_json()}\n"


def test_the_continuum_rises_in_equal_steps(tmp_path):
    runpy.run_path(str(ROOT / "examples" / "continuum.py"))["main"](str(tmp_path))
    sounds = [parselmouth.Sound(str(path)) for path in sorted(tmp_path.glob("*.wav"))]
    assert len(sounds) == 7 and len({sound.duration for sound in sounds}) == 1
    pitches = [sound.to_pitch() for sound in sounds]
    ends = [12 * math.log2(pitch.get_value_at_time(pitch.xmax - 0.14)) for pitch in pitches]
    steps = [later - earlier for earlier, later in pairwise(ends)]
    assert min(steps) > 1 and max(steps) - min(steps) < 0.4
    starts = [pitch.get_value_at_time(0.22) for pitch in pitches]
    assert max(starts) - min(starts) < 0.5
