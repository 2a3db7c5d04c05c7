"""The playground in a real browser."""

import json
from urllib.parse import urlencode

import pytest
from conftest import launched
from playwright.sync_api import expect
from server_support import serving

import genie_prosody as genie
from genie_prosody.formats import EXTENSIONS, as_bytes
from genie_prosody.utterance.schema import word_start

TEXT = "Anna found a lemon."
KETTLE = "The kettle is boiling."
PHONE = {"viewport": {"width": 360, "height": 740}, "has_touch": True, "is_mobile": True}


@pytest.fixture(scope="module")
def server():
    with serving() as one:
        yield one


@pytest.fixture
def opened(browser, server):
    """Opens the page, which must neither fail nor fetch anything from elsewhere."""
    faults, pages = [], []

    def open_page(text=TEXT, device=None, **address):
        page = browser.new_page(**device or {})
        pages.append(page)
        page.set_default_timeout(20_000)
        page.on("pageerror", lambda error: faults.append(error))
        page.on("console", lambda m: "status of 4" in m.text or faults.append(m.text))
        own = server.url, "blob:", "data:"
        page.on("request", lambda request: request.url.startswith(own) or faults.append(request))
        page.goto(f"{server.url}#{urlencode({'text': text} | address)}")
        page.wait_for_selector(".word")
        return page

    expect.set_options(timeout=20_000)
    yield open_page
    for page in pages:
        page.close()
    assert faults == []


def named(page, name, role="button"):
    return page.get_by_role(role, name=name, exact=True)


def word(page, spoken):
    return page.locator(".word", has_text=spoken)


def click_word(page, spoken, **how):
    word(page, spoken).locator("text").click(**how)


def menu(page, title):
    page.locator("summary", has_text=title).click()


def heard(page, action):
    """The sound that the page fetches and plays after an action."""
    before = page.evaluate("document.querySelector('audio').src")
    with page.expect_request("**/playground/file") as fetched:
        action()
    is_playing = "old => (a => a.src != old && a.played.length)(document.querySelector('audio'))"
    page.wait_for_function(is_playing, arg=before)
    return page.request.fetch(fetched.value).body()


def sound_of(text, **options):
    return as_bytes(genie.plan(text, **options), "wav")


def downloaded(page, format):
    menu(page, "Download")
    with page.expect_download() as download:
        named(page, format).click()
    return download.value.path().read_bytes()


def middle(locator):
    box = locator.bounding_box()
    return box["x"] + box["width"] / 2, box["y"] + box["height"] / 2


def test_typing_draws_and_speaks_and_the_picture_fills_the_window(opened):
    page = opened("Hi", {"viewport": {"width": 1920, "height": 1080}})
    assert heard(page, lambda: page.fill("#text", TEXT)) == sound_of(TEXT)
    expect(page.locator(".word")).to_have_text(["Anna", "found", "a", "lemon"])
    assert page.locator("#picture").bounding_box()["height"] > 0.6 * 1080
    named(page, "Hide reasons").click()
    page.wait_for_function(
        "() => { const {width, height} = document.querySelector('.row').getBoundingClientRect();"
        " return width > 1880 && height > 650 && height < 800 }"
    )
    page.fill("#text", "<speak>Anna")
    expect(page.get_by_role("status")).to_contain_text("line 1")
    page.fill("#text", "")
    expect(page.locator(".word")).to_have_count(0)
    expect(page.get_by_role("status")).to_have_text("")


def test_clicks_move_the_accent_and_choose_tones_by_writing_markup(opened):
    page = opened("🙂 Anna found a *lemon*. It was *green*.")
    field = page.locator("#text")
    click_word(page, "found")
    moved = "🙂 Anna *found* a lemon. It was *green*."
    with pytest.warns(genie.GenieWarning):
        assert heard(page, named(page, "Main accent here").click) == sound_of(moved)
    expect(field).to_have_value(moved)
    click_word(page, "lemon")
    for label in ("L*", "H-H%"):
        named(page, label).click()
        expect(named(page, label)).to_have_attribute("aria-pressed", "true")
    expect(field).to_have_value("🙂 Anna *found* a lemon{L* H-H%}. It was *green*.")
    heard(page, lambda: click_word(page, "Anna", click_count=2))
    expect(field).to_have_value("🙂 *Anna* found a lemon{H-H%}. It was *green*.")
    heard(page, named(page, "Reset").click)
    expect(field).to_have_value("🙂 Anna found a lemon. It was green.")
    named(page, "Undo").click()
    expect(field).to_have_value("🙂 *Anna* found a lemon{H-H%}. It was *green*.")


def test_a_word_that_markup_cannot_reach_gets_its_tone_too(opened):
    page = opened("In 1985.")
    click_word(page, "nineteen")
    own = genie.plan("In 1985.").with_accent("nineteen", "L*")
    assert heard(page, named(page, "L*").click) == as_bytes(own, "wav")
    page.fill("#text", "Only 5%.")
    click_word(page, "percent")
    heard(page, named(page, "Main accent here").click)
    expect(page.locator(".word")).to_have_text(["Only", "five", "percent"])
    heard(page, lambda: page.select_option("#model", "viectos"))
    click_word(page, "Spannung")
    heard(page, named(page, "Main accent here").click)
    words = json.loads(downloaded(page, "json"))["words"]
    assert [one["spoken"] for one in words if one["accent"]][-1] == "Spannung"


def test_the_curve_follows_a_drag_and_changes_only_there(opened):
    page, before = opened(), genie.plan(TEXT)
    handle = named(page, "Pitch of syllable 1 of found", "slider")
    x, y = middle(handle)
    # On the line, beside the handle.
    page.mouse.move(x + 16, y)
    page.mouse.down()
    page.mouse.move(x + 16, y - 60, steps=3)
    sound = heard(page, page.mouse.up)
    after = genie.Utterance.from_json(downloaded(page, "json"))
    assert sound == as_bytes(after, "wav") and after.durations == before.durations
    assert middle(handle) == pytest.approx((x, y - 60), abs=2)
    vowel = before.phones.index("aʊ")
    assert after.f0[vowel] > before.f0[vowel] + 15
    assert after.f0[vowel] == pytest.approx(float(handle.get_attribute("aria-valuenow")), abs=1)
    lemon = before.phones.index("l")
    assert after.f0[:3] + after.f0[lemon:] == pytest.approx(
        before.f0[:3] + before.f0[lemon:], abs=0.1
    )
    assert heard(page, named(page, "Play before").click) == sound_of(TEXT)
    page.wait_for_url("**bends*")
    page.reload()
    assert heard(page, named(page, "Play").click) == sound


def test_models_and_styles_are_compared_and_each_is_played(opened):
    page = opened()
    menu(page, "Compare")
    for name in ("genie", "lively"):
        named(page, name, "checkbox").check()
    page.keyboard.press("Escape")
    assert heard(page, named(page, "Play genie").click) == sound_of(TEXT, model="genie")
    assert heard(page, named(page, "Play lively").click) == sound_of(TEXT, style="lively")
    others = [genie.plan(TEXT, model="genie"), genie.plan(TEXT, style="lively")]
    own = as_bytes(genie.plan(TEXT), "svg", compare=others, names=["natural", "genie", "lively"])
    assert downloaded(page, "svg") == own
    heard(page, named(page, "Play genie").click)
    page.evaluate(
        "at => { const a = document.querySelector('audio'); a.pause(); a.currentTime = at;"
        " a.dispatchEvent(new Event('timeupdate')) }",
        word_start(others[0].words[3]) / 1000,
    )
    edge = float(word(page, "lemon").locator("rect").get_attribute("x"))
    assert float(page.locator(".cursor").get_attribute("x1")) == pytest.approx(edge, abs=1)
    german = heard(page, lambda: page.select_option("#lang", "de"))
    assert german == sound_of(TEXT, lang="de")
    expect(page.locator(".player")).to_have_text(["natural", "lively"])


def test_a_rule_is_read_and_switched_off_for_one_page_only(opened):
    page, other = opened(KETTLE), opened(KETTLE)
    name = "event_sentence"
    rule = next(one for one in genie.rules(name) if one.model == "natural")
    expect(page.locator("#why")).to_contain_text("KETTLE has the main accent")
    click_word(page, "kettle")
    page.locator("#why summary", has_text=name).first.click()
    for part in (rule.description, f"{rule.file}:{rule.line}", rule.clause):
        expect(page.locator("#why")).to_contain_text(part)
    changed = heard(page, named(page, name, "switch").first.click)
    assert changed == sound_of(KETTLE, without=[name]) != sound_of(KETTLE)
    assert heard(other, named(other, "Play").click) == sound_of(KETTLE)
    assert heard(page, named(page, "Play before").click) == sound_of(KETTLE)
    named(page, "Rules", "tab").click()
    page.get_by_role("searchbox").fill(name)
    assert heard(page, named(page, name, "switch").first.click) == sound_of(KETTLE)
    named(page, "Parse", "tab").click()
    expect(page.locator("#parse .group", has_text="kettle")).to_contain_text("NP subject")


def test_a_recording_is_laid_beside_the_plan(opened, tmp_path):
    path = tmp_path / "anna.wav"
    genie.plan(TEXT, voice="female", rate=0.8).save(path, sample_rate=44100)
    page = opened()
    page.set_input_files("#file", path)
    expect(page.locator("#legend")).to_contain_text("pitch: correlation")
    expect(page.locator("#picture image")).to_have_count(1)
    assert (
        float(page.locator(".row").get_attribute("data-end")) > genie.plan(TEXT).duration_ms / 1e3
    )
    imposed = heard(page, named(page, "Play in the recorded voice", "checkbox").check)
    seconds = genie.plan(TEXT, rate=0.8).duration_ms / 1000
    assert (len(imposed) - 44) / 48_000 == pytest.approx(seconds, abs=0.01)
    page.fill("#text", "Seventy thousand shoppers wish to pick such sticky thistles up at six.")
    expect(page.get_by_role("status")).to_contain_text("match")
    expect(word(page, "thistles")).to_have_count(1)
    page.set_input_files("#file", {"name": "x.wav", "mimeType": "audio/wav", "buffer": b"no"})
    expect(page.get_by_role("status")).to_contain_text("cannot read that file")


def test_the_microphone_records(browser, server, tmp_path):
    genie.plan(TEXT, voice="female").save(tmp_path / "anna.wav", sample_rate=48000)
    fake = ["--use-fake-ui-for-media-stream", "--use-fake-device-for-media-stream"]
    fake.append(f"--use-file-for-fake-audio-capture={tmp_path / 'anna.wav'}%noloop")
    with launched(browser.browser_type, *fake) as own:
        page = own.new_page()
        page.goto(f"{server.url}#{urlencode({'text': TEXT})}")
        page.wait_for_selector(".word")
        menu(page, "Recording")
        named(page, "Record").click()
        expect(named(page, "Stop recording")).to_be_visible(timeout=20_000)
        page.wait_for_timeout(2000)
        named(page, "Stop recording").click()
        expect(named(page, "Play recording")).to_be_visible(timeout=20_000)


def test_every_format_and_tone_is_offered(opened):
    page = opened()
    click_word(page, "lemon")
    labels = [tone.label for tone in genie.tones("en") if tone.kind != "initial_tone"]
    expect(page.locator(".tone")).to_have_text(["none", *labels])
    for label, rises in [("H-H%", True), ("L-L%", False)]:
        points = named(page, label).locator("polyline").get_attribute("points").split()
        middle_y, last_y = (float(points[n].split(",")[1]) for n in (8, -1))
        assert (last_y < middle_y) == rises
    offered = page.locator("#formats button").all_text_contents()
    assert sorted(offered) == sorted(EXTENSIONS)
    assert downloaded(page, "textgrid") == as_bytes(genie.plan(TEXT), "textgrid")
    assert downloaded(page, "flac").startswith(b"fLaC")


def test_the_keyboard_alone_does_it(opened):
    page = opened()
    keys, field = page.keyboard, page.locator("#text")
    assert heard(page, lambda: keys.press("Enter")) == sound_of(TEXT)
    keys.press("Escape")
    keys.press("ArrowRight")
    assert heard(page, lambda: keys.press("a")) == sound_of("Anna *found* a lemon.")
    expect(word(page, "found")).to_be_focused()
    handle = named(page, "Pitch of syllable 1 of found", "slider")
    hz = float(handle.get_attribute("aria-valuenow"))
    heard(page, lambda: keys.press("ArrowDown"))
    assert float(handle.get_attribute("aria-valuenow")) == pytest.approx(hz / 2 ** (1 / 12), abs=1)
    for reached in (handle, named(page, "Main accent here"), named(page, "none")):
        keys.press("Tab")
        expect(reached).to_be_focused()
    heard(page, lambda: keys.press("Enter"))
    expect(field).to_have_value("Anna *found*{none} a lemon.")
    expect(named(page, "none")).to_be_focused()
    keys.press("Control+z")
    expect(field).to_have_value("Anna *found* a lemon.")


def test_on_a_phone(opened):
    page = opened("When the ferry finally left, nobody believed it.", PHONE)
    assert page.locator(".row").count() > 1
    assert min(one.bounding_box()["height"] for one in page.locator(".word text").all()) >= 11
    word(page, "ferry").locator("text").tap()
    expect(named(page, "Main accent here")).to_be_in_viewport(ratio=1)
    handle = named(page, "Pitch of syllable 1 of ferry", "slider")
    hz, (x, y) = float(handle.get_attribute("aria-valuenow")), middle(handle)
    touch = page.context.new_cdp_session(page)

    def drag():
        for kind, down in [("touchStart", 0), ("touchMove", 20), ("touchMove", 30)]:
            point = {"x": x, "y": y + down}
            touch.send("Input.dispatchTouchEvent", {"type": kind, "touchPoints": [point]})
        touch.send("Input.dispatchTouchEvent", {"type": "touchEnd", "touchPoints": []})

    heard(page, drag)
    assert float(handle.get_attribute("aria-valuenow")) < hz - 15
    for title in ("Voice", "Examples", "Download"):
        page.locator("#toolbar summary", has_text=title).tap()
        expect(page.locator(".menu[open] > div")).to_be_in_viewport(ratio=1)
        assert page.evaluate("document.documentElement.scrollWidth") == 360


def test_users_text_stays_text_and_a_damaged_link_opens(opened):
    hostile = '<img src=x onerror=alert(1)> "></svg><script>alert(2)</script> &amp;'
    page = opened(hostile, model="nobody", bends="{", compare="[null]", settings="3")
    word(page, "onerror").first.focus()
    for tab in ("Why", "Parse"):
        named(page, tab, "tab").click()
        assert (page.locator("img").count(), page.locator("script").count()) == (0, 2)
    expect(page.locator("#text")).to_have_value(hostile)


@pytest.mark.parametrize(
    ("path", "body", "status", "says"),
    [
        ("view", {"plan": {"text": "a " * 251}}, 400, "at most 250 words"),
        ("view", {"plan": {"text": "a", "rules": "x.pl"}}, 400, "plan.rules is not a field"),
        ("view", {"compare": [{"model": "natural", "style": "./x.pl"}]}, 400, "one of"),
        ("view", {"bends": [{"word": 1, "syllable": 0, "semitones": 1}]}, 400, "no longer"),
        ("view", {"recording": "anna.wav"}, 410, "no longer has"),
        ("file", {"on_recording": True}, 400, "no recording"),
        ("recording", b"OggS", 400, "must be a WAV file"),
    ],
)
def test_the_pages_own_routes_are_guarded_too(server, path, body, status, says):
    body = body if isinstance(body, bytes) else {"plan": {"text": "a"}} | body
    reply = server.ask(f"/playground/{path}", body)
    assert reply.status == status and says in reply.error
