"""The user's own TextGrid and PitchTier."""

import pytest
from parselmouth import read
from parselmouth.praat import call
from recording_support import phones, share_near, starts

import genie_prosody as genie
from genie_prosody.utterance.schema import phones_of, word_end, word_start

pytestmark = pytest.mark.filterwarnings("error::genie_prosody.GenieWarning")

TEXT = "My button found a lemon."
ARPABET = "M AY1 B AH1 T AH0 N F AW1 N D AH0 L EH1 M AH0 N"
NARROW = "m aj b ɐ ʔ ə n f aw n d̪ ə ʎ ɛ mʲ ə n"
TRIGRAPHS = r"m a\ic b \vt t \sw n f a\hs n d \sw l \ef m \sw n"


@pytest.fixture(scope="module")
def said():
    return genie.plan(TEXT, rate=0.9)


@pytest.fixture(scope="module")
def sound(said, tmp_path_factory):
    path = tmp_path_factory.mktemp("own") / "said.wav"
    said.save(path)
    return path


def word_tier(said):
    return [(word_start(word), word_end(word), word["spoken"].lower()) for word in said.words]


def phone_tier(said, labels):
    return [
        (phone["start_ms"], phone["start_ms"] + phone["duration_ms"], label)
        for phone, label in zip(phones(said), labels.split(), strict=True)
    ]


def written(path, end_ms, tiers, form="text"):
    """By Praat, which takes UTF-16 as soon as a label needs more than ASCII."""
    grid = call("Create TextGrid", 0, end_ms / 1000, " ".join(["notes", *tiers]), "notes")
    call(grid, "Insert point", 1, 0.1, 'a "quoted" note = 3')
    for number, intervals in enumerate(tiers.values(), 2):
        for edge in sorted({ms for interval in intervals for ms in interval[:2]}):
            call(grid, "Insert boundary", number, edge / 1000)
        for start, end, label in intervals:
            place = call(grid, "Get interval at time", number, (start + end) / 2000)
            call(grid, "Set interval text", number, place, label)
    call(grid, f"Save as {form} file", str(path))
    return path


@pytest.mark.parametrize("form", ["text", "short text"])
@pytest.mark.parametrize(
    ("labels", "button"), [(ARPABET, "bʌtən"), (NARROW, "bɐʔən"), (TRIGRAPHS, "bʌtən")]
)
def test_its_phones_and_times_are_kept(said, sound, tmp_path, form, labels, button):
    tiers = {"words": word_tier(said), "phones": phone_tier(said, labels)}
    found = genie.align(sound, alignment=written(tmp_path / "a", said.duration_ms, tiers, form))
    assert found.durations == said.durations
    assert "".join(phone["ipa"] for phone in phones_of(found.words[1])) == button
    assert [syllable["stress"] for syllable in found.words[1]["syllables"]] == [1, 0]
    assert found.phones[2] == "aɪ"


def test_other_phones_than_the_plans(said, sound, tmp_path):
    own = phone_tier(said, NARROW)
    own[5:7] = [(own[5][0], own[6][1], "n̩")]
    own[9] = (*own[9][:2], "sil")
    grid = written(tmp_path / "a", said.duration_ms, {"ann/phon": own})
    found = genie.align(sound, TEXT, alignment=grid)
    syllables = [[p["ipa"] for p in one["phones"]] for one in found.words[1]["syllables"]]
    assert (len(syllables), sum(syllables, [])) == (2, ["b", "ɐ", "ʔ", "n"])
    assert found.words[2]["pause_ms"] == own[9][1] - own[9][0]
    assert genie.Utterance.from_json(found.to_json()) == found


def test_phones_are_searched_where_it_has_none(said, sound, tmp_path):
    words = word_tier(said)
    unknown = [*phone_tier(said, ARPABET)[:-5], (*words[-1][:2], "spn")]
    for tiers in ({"Mary": words}, {"words": words, "phones": unknown}):
        found = genie.align(sound, TEXT, alignment=written(tmp_path / "a", said.duration_ms, tiers))
        assert word_tier(found) == words
        assert share_near(starts(found), starts(said), 40) >= 0.9


def test_a_number_is_one_word_there_and_two_here(tmp_path):
    said = genie.plan("Take 42.")
    said.save(tmp_path / "a.wav")
    take, forty, two = word_tier(said)
    tiers = {"words": [take, (forty[0], two[1], "42")]}
    tiers["phones"] = phone_tier(said, " ".join(phone["ipa"] for phone in phones(said)))
    grid = written(tmp_path / "a", said.duration_ms, tiers)
    found = genie.align(tmp_path / "a.wav", alignment=grid)
    assert word_tier(found) == [take, forty, two]


def test_our_own_files_come_back_as_praat_saves_them(cli, said, sound, tmp_path):
    for kind in ("TextGrid", "PitchTier"):
        said.save(tmp_path / f"a.{kind}")
        call(read(str(tmp_path / f"a.{kind}")), "Save as short text file", str(tmp_path / kind))
    arguments = "--alignment", "TextGrid", "--pitch-tier", "PitchTier", "--format", "json"
    found = genie.Utterance.from_json(cli("align", sound, *arguments, cwd=tmp_path).stdout)
    assert (found.phones, found.durations) == (said.phones, said.durations)
    assert found.f0 == pytest.approx(said.f0, abs=0.11)


def test_what_does_not_belong_together(said, sound, tmp_path):
    words, length = word_tier(said), said.duration_ms
    grid = written(tmp_path / "a", length, {"words": words})
    with pytest.raises(genie.InputError, match='lacks "big"'):
        genie.align(sound, "My button found a big lemon.", alignment=grid)
    with pytest.raises(genie.InputError, match='it lacks "lemon" at'):
        genie.align(sound, "My button found a.", alignment=grid)
    with pytest.warns(genie.GenieWarning, match='where the text has "melon"'):
        genie.align(sound, "My button found a melon.", alignment=grid)
    late = [(start + 900, end + 900, label) for start, end, label in words]
    with pytest.raises(genie.InputError, match="do not belong together"):
        genie.align(sound, alignment=written(tmp_path / "a", length + 900, {"words": late}))
    only_phones = written(tmp_path / "a", length, {"phones": phone_tier(said, ARPABET)})
    with pytest.raises(genie.InputError, match="does not match the phones"):
        genie.align(sound, "Six thick sticks.", alignment=only_phones)


@pytest.mark.parametrize(
    ("spoil", "message"),
    [
        (lambda text: text[: len(text) // 2], "ends too early"),
        (lambda text: text.replace("xmax = 0.", "xmax = 0,"), r"line \d+: 0,\d+ is not a number"),
        (lambda text: text.replace('"TextGrid"', '"PitchTier"'), "is not a TextGrid"),
        (lambda text: text.replace('"AW1"', '"Q9"'), '"Q9" at 0.* is not a phone'),
        (lambda text: text.replace('"phones"', '"B - words"'), "several tiers of words"),
        (lambda text: text.replace('"words"', '"a"').replace('"phones"', '"b"'), "tiers are a, b"),
        (lambda text: text + text, "more than the sizes"),
        (lambda text: "ooBinaryFile\x08TextGrid\0\0", "binary form"),
    ],
)
def test_a_damaged_file(said, sound, tmp_path, spoil, message):
    tiers = {"words": word_tier(said), "phones": phone_tier(said, ARPABET)}
    grid = written(tmp_path / "a", said.duration_ms, tiers)
    grid.write_text(spoil(grid.read_text()))
    with pytest.raises(genie.InputError, match=message):
        genie.align(sound, TEXT, alignment=grid)
