"""The pictures, and the page in a real browser."""

import io
import subprocess
import sys
from itertools import combinations
from xml.etree import ElementTree

import pytest
from matplotlib import font_manager, image, rc_context
from playwright.sync_api import expect

import genie_prosody as genie
from genie_prosody.bridge.inventory import inventory
from genie_prosody.formats import as_bytes, as_text
from genie_prosody.formats.picture.layout import laid_out
from genie_prosody.formats.picture.marks import FONT, Window
from genie_prosody.utterance.schema import phones_of, word_end, word_start

LONG = {
    "en": "When the ferry finally left, at about 7:45, nobody on the quay believed that it would "
    "reach the island before the storm; did you? I said so in a letter to the harbour master.",
    "de": "Als die Fähre endlich ablegte, glaubte niemand am Ufer, dass sie die Insel vor dem "
    "Gewitter erreichen würde; das Restaurant und der Balkon blieben übrigens geöffnet.",
    "nl": "Toen de veerboot eindelijk vertrok, geloofde niemand op de kade dat hij het eiland "
    "voor de storm zou bereiken; de nieuwe kapitein bleef gelukkig rustig in de kou.",
}
HOSTILE = '"></title><script>document.title="x"</script><img src=x> $\\frac$ &amp;'


@pytest.fixture
def opened(browser, tmp_path):
    """Opens an utterance's page, which must neither fail nor fetch anything."""
    page = browser.new_page()
    faults = []
    page.on("pageerror", lambda error: faults.append(error))
    page.on("console", lambda message: faults.append(message.text))
    page.on("request", lambda r: r.url.startswith(("data:", tmp_path.as_uri())) or faults.append(r))

    def open_page(utterance, name="x.html", **settings):
        utterance.save(tmp_path / name, **settings)
        page.goto((tmp_path / name).as_uri())
        return page

    yield open_page
    page.close()
    assert faults == []


def svg_texts(svg):
    return [one.text for one in ElementTree.fromstring(svg).iterfind(".//{*}text")]


def audio(page, name):
    return page.evaluate(f"document.querySelector('audio').{name}")


def cursor_x(page):
    return float(page.locator(".current .cursor").get_attribute("x1"))


def test_the_page_plays_with_a_moving_cursor(opened):
    utterance = genie.plan(LONG["en"])
    page = opened(utterance)
    start = cursor_x(page)
    page.get_by_role("button", name="Play", exact=True).click()
    page.wait_for_function("() => document.querySelector('audio').currentTime > 0.4")
    page.get_by_role("button", name="Pause").click()
    assert audio(page, "paused") and cursor_x(page) > start + 50
    assert audio(page, "duration") == pytest.approx(utterance.duration_ms / 1000, abs=0.002)


def test_a_click_shows_a_words_rules_and_moves_the_cursor_there(opened):
    utterance = genie.plan(LONG["en"])
    word = next(word for word in utterance.words if word["spoken"] == "island")
    page = opened(utterance)
    page.get_by_role("button", name="ferry").click()
    button = page.get_by_role("button", name="island")
    button.click()
    shown = page.locator("#why").inner_text()
    reasons = word["why"] + [reason for phone in phones_of(word) for reason in phone["why"]]
    decisions = genie.explain(utterance)[0].decisions
    reasons += [d.because for d in decisions if "ISLAND" in d.outcome and d.aspect == "accent"]
    assert "ISLAND has" in shown
    assert len(reasons) > 5 and all(reason in shown for reason in reasons) and "ferry" not in shown
    assert audio(page, "currentTime") == pytest.approx(word_start(word) / 1000, abs=0.002)
    expect(page.locator(".current")).to_contain_text("island")
    assert cursor_x(page) == pytest.approx(float(button.locator("rect").get_attribute("x")), abs=1)


def test_the_page_works_by_keyboard_alone(opened):
    utterance = genie.plan("Seven lanterns glow in the garden.")
    page = opened(utterance)
    heading = page.locator("#why h2:visible")
    for _ in range(12):
        if not heading.count():
            page.keyboard.press("Tab")
    expect(heading).to_contain_text("Seven")
    page.keyboard.press("ArrowRight")
    expect(heading).to_contain_text("lanterns")
    page.keyboard.press("Enter")
    page.wait_for_function("() => document.querySelector('audio').paused")
    assert word_end(utterance.words[1]) <= 1000 * audio(page, "currentTime") < utterance.duration_ms
    expect(page.locator("#play")).to_have_text("Play")
    page.keyboard.press("Space")
    assert not audio(page, "paused")


def test_each_model_of_a_comparison_is_played_and_explained(opened):
    text = "Seven lanterns glow."
    first, slow = genie.plan(text), genie.plan(text, model="genie", rate=0.5)
    page = opened(first, compare=[slow])
    page.get_by_role("button", name="Play", exact=True).click()
    other = page.locator("audio").nth(1)
    other.evaluate("sound => sound.play()")
    page.wait_for_function("() => document.querySelector('audio').paused")
    assert other.evaluate("sound => sound.duration") == pytest.approx(slow.duration_ms / 1000, 0.01)
    page.get_by_role("button", name="Pause").click()
    button = page.get_by_role("button", name="glow")
    button.click()
    start = word_start(slow.words[2]) / 1000
    assert other.evaluate("sound => sound.currentTime") == pytest.approx(start, abs=0.002)
    other.dispatch_event("timeupdate")
    assert cursor_x(page) == pytest.approx(float(button.locator("rect").get_attribute("x")), abs=1)
    shown = page.locator("#why").inner_text()
    assert all(reason in shown for reason in first.words[2]["why"] + slow.words[2]["why"])


@pytest.mark.parametrize(("width", "height", "rows"), [(1400, 500, [2]), (340, 500, range(6, 12))])
def test_a_window_is_filled(width, height, rows):
    picture = laid_out(genie.plan(LONG["en"]), (), None, 99, window=Window(width, height, 110))
    assert len(picture.rows) in rows
    assert picture.width - 20 < max(row.right for row in picture.rows) < picture.width
    shown = picture.height * width / picture.width
    assert shown > height - 5 and (len(picture.rows) > 2 or shown <= height)


def test_users_text_stays_text(opened):
    utterance = genie.plan("Say it now.")
    word = utterance.words[1]
    utterance.text = utterance.model = word["spoken"] = word["pos"] = word["why"][0] = HOSTILE
    page = opened(utterance, names=[HOSTILE])
    page.locator(".word").nth(1).click()
    assert page.title() == page.locator("h1").inner_text() == HOSTILE
    assert page.locator("#why").inner_text().count(HOSTILE) >= 3
    assert (page.locator("script").count(), page.locator("img").count()) == (1, 0)
    assert HOSTILE[:39] + "…" in svg_texts(as_bytes(utterance, "svg"))
    assert "<script" not in utterance._repr_html_()
    word["spoken"] = "$\\frac$"
    assert as_bytes(utterance, "png").startswith(b"\x89PNG")


@pytest.mark.parametrize(("lang", "rate"), [("en", 1), ("en", 4), ("de", 1), ("nl", 0.5)])
def test_no_label_overlaps_another_or_leaves_the_picture(opened, lang, rate):
    utterance = genie.plan(LONG[lang], lang=lang, rate=rate)
    page = opened(utterance, "x.svg", compare=[utterance.with_accent(0, "L+H*")])
    whole, *boxes = page.evaluate(
        "[...document.querySelectorAll('svg, text')].map(e => e.getBoundingClientRect().toJSON())"
    )
    assert len(boxes) > len(utterance.phones) and whole["width"] < 1100
    assert all(box["left"] >= 0 and box["right"] <= whole["right"] for box in boxes)
    assert min(box["height"] for box in boxes) >= 10
    for a, b in combinations(boxes, 2):
        across = min(a["right"], b["right"]) - max(a["left"], b["left"])
        down = min(a["bottom"], b["bottom"]) - max(a["top"], b["top"])
        assert across < 0.5 or down < 0.5


def test_the_font_has_every_phone():
    known = font_manager.get_font(font_manager.findfont(FONT)).get_charmap()
    assert set(map(ord, "".join(inventory().vowels + inventory().consonants))) <= known.keys()


def test_the_png_shows_the_contour_where_the_layout_has_it_and_is_repeatable():
    utterance = genie.plan("Is Molly alone?")
    png = as_bytes(utterance, "png")
    with rc_context({"lines.antialiased": False, "savefig.facecolor": "red"}):
        assert as_bytes(utterance, "png") == png
    pixels = image.imread(io.BytesIO(png))
    (row,) = laid_out(utterance, (), None, 10).rows
    line = max(row.lines, key=lambda line: len(line.points))
    assert line.points[-1][1] < line.points[0][1] - 30
    for x, y in line.points[1:-1]:
        assert pixels[round(3 * y), round(3 * x), :3] == pytest.approx([0, 0.376, 0.627], abs=0.05)


def test_models_are_laid_over_one_another(cli, tmp_path):
    text = "This is a tricky project."
    done = cli("explain", text, "--model", "natural,genie", "-o", tmp_path / "x.svg")
    natural, other = genie.plan(text), genie.plan(text, model="genie")
    svg = as_bytes(natural, "svg", compare=[other])
    assert (done.returncode, (tmp_path / "x.svg").read_bytes()) == (0, svg)
    assert svg_texts(svg)[:2] == ["natural", "genie"] and svg_texts(svg).count("L-L%") == 2
    row = laid_out(natural, [other], None, 10).rows[1]
    dashed = [x for line in row.lines if line.dashes for x, _ in line.points]
    assert [min(dashed), max(dashed)] == pytest.approx([row.columns[0].left, row.columns[-1].right])
    done = cli("plan", text, "--model", "natural,genie")
    assert done.returncode == 2 and "several models need a picture" in done.stderr
    with pytest.raises(genie.InputError, match="share no word"):
        as_bytes(natural, "svg", compare=[genie.plan("Hello")])


def test_a_tone_at_the_start_of_a_row_is_shown():
    assert svg_texts(as_bytes(genie.plan("But{%H} why?"), "svg")).count("%H") == 1


def test_too_long_a_text_is_refused(tmp_path):
    utterance = genie.plan("So it goes on and on. " * 42)
    with pytest.raises(genie.InputError, match="at most 250 words, and the text has 252"):
        utterance.save(tmp_path / "x.png")
    assert not list(tmp_path.iterdir()) and utterance._repr_html_() is None


def test_a_notebook_gets_a_plot_and_a_player(browser):
    utterance = genie.plan("Good morning.")
    page = browser.new_page()
    page.set_content(utterance._repr_html_())
    page.wait_for_function("() => document.querySelector('audio').duration > 0.5")
    expect(page.locator("svg")).to_contain_text("morning")
    assert as_text(utterance, "html") == as_text(genie.plan("Good morning."), "html")


def test_only_a_png_needs_matplotlib(tmp_path):
    script = (
        "import sys; sys.modules['matplotlib'] = None\n"
        "from genie_prosody.cli import main\n"
        "print([main(['explain', 'Hi', '-o', name]) for name in ('x.svg', 'x.html', 'x.png')])"
    )
    done = subprocess.run(
        [sys.executable, "-c", script], cwd=tmp_path, capture_output=True, text=True
    )
    assert done.stdout == "[0, 0, 1]\n" and done.stderr.startswith("genie: a PNG needs matplotlib")
    assert sorted(path.name for path in tmp_path.iterdir()) == ["x.html", "x.svg"]
