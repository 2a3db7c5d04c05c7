"""genie serve over HTTP: speech with OpenAI's own client, plans, and the guards."""

import io
import json
import re
import socket
import sys
import wave
from base64 import b64decode
from concurrent.futures import ThreadPoolExecutor
from http.client import HTTPConnection, IncompleteRead

import numpy as np
import openai
import pytest
import soundfile
from conftest import ROOT
from server_support import serving

import genie_prosody as genie
from genie_prosody.formats import EXTENSIONS, as_bytes

TEXT = "Is this a tricky project?"
LONG = "The ferry left at seven, and nobody believed that it would arrive. " * 20
FRIEND = "http://localhost:3000"
SPEECH = "/v1/audio/speech"


@pytest.fixture(scope="module")
def server():
    allowed = "--allow-host", "Lab.test", "--allow-origin", FRIEND
    with serving(*allowed, cwd=ROOT, reports=r"(genie: .* at most 60 minutes of speech\n)?") as one:
        yield one


@pytest.fixture(scope="module")
def client(server):
    direct = openai.DefaultHttpxClient(trust_env=False)
    return openai.OpenAI(base_url=f"{server.url}v1", api_key="-", max_retries=0, http_client=direct)


def speech(client, text=TEXT, **fields):
    fields = {"model": "tts-1", "voice": "onyx", "input": text} | fields
    return client.audio.speech.create(**fields)


def wav_of(text, **options):
    return as_bytes(genie.plan(text, **options), "wav", sample_rate=24000)


def loudness(samples):
    return np.sqrt((samples[: len(samples) // 240 * 240].reshape(-1, 240) ** 2).mean(axis=1))


def test_wav_and_pcm_are_the_sound_of_the_plan(client):
    own = wav_of(TEXT, voice="female", rate=1.5)
    assert speech(client, voice="nova", speed=1.5, response_format="wav").content == own
    assert (
        speech(client, voice={"id": "female"}, speed=1.5, response_format="pcm").content == own[44:]
    )
    soft = speech(client, response_format="pcm", extra_body={"volume": 0.5, "sample_rate": 8000})
    assert soft.content == as_bytes(genie.plan(TEXT), "wav", volume=0.5, sample_rate=8000)[44:]
    german = speech(client, "Kommst du?", model="natural-de", response_format="wav")
    assert german.content == wav_of("Kommst du?", lang="de")
    extra = {"lang": "en", "range": 2, "restructure": True, "lexicon": {"this": "ðæt"}}
    given = speech(client, model="pros", response_format="wav", extra_body=extra)
    assert given.content == wav_of(TEXT, model="pros", **extra)


@pytest.mark.parametrize(
    ("format", "kind", "media_type"),
    [
        (openai.omit, "MPEG_LAYER_III", "audio/mpeg"),
        ("opus", "OPUS", "audio/ogg"),
        ("flac", "PCM_16", "audio/flac"),
    ],
)
def test_compressed_sound_is_what_it_claims_to_be(client, format, kind, media_type):
    # Long enough to be streamed.
    text = LONG[:134] + " " * 1000
    reply = speech(client, text, response_format=format, speed=3)
    assert reply.response.headers["Content-Type"] == media_type
    assert soundfile.info(io.BytesIO(reply.content)).subtype == kind
    heard, rate = soundfile.read(io.BytesIO(reply.content))
    own, _ = soundfile.read(io.BytesIO(wav_of(text, rate=3)))
    assert rate == 24000 and 0 <= len(heard) - len(own) < 0.15 * rate
    # An MP3 starts a little late.
    delays = range(0, len(heard) - len(own) + 1, 60)
    fits = (np.corrcoef(loudness(own), loudness(heard[n : n + len(own)]))[0, 1] for n in delays)
    assert max(fits) > 0.97


def test_a_long_text_is_streamed_before_it_has_all_been_planned(client, server):
    create = client.audio.speech.with_streaming_response.create
    with create(model="tts-1", voice="echo", input=LONG, response_format="wav") as reply:
        assert reply.headers["Transfer-Encoding"] == "chunked"
        with wave.open(io.BytesIO(b"".join(reply.iter_bytes()))) as sound:
            assert sound.readframes(10**8) == wav_of(LONG)[44:]
    # The limit is passed only after sound has gone out, and the client must notice.
    late = f'<speak>{LONG}<break time="3590s"/>Done.</speak>'
    with pytest.raises(IncompleteRead) as cut:
        server.ask(SPEECH, {"input": late, "response_format": "pcm"})
    assert cut.value.partial[:9600] == wav_of(LONG)[44:9644]


def test_events(client):
    reply = speech(client, "Hi 🙂 there.", response_format="pcm", stream_format="sse")
    assert reply.response.headers["Content-Type"] == "text/event-stream"
    *deltas, done = (json.loads(one[6:]) for one in reply.text.strip().split("\n\n"))
    with pytest.warns(genie.GenieWarning) as warned:
        assert b"".join(b64decode(one["audio"]) for one in deltas) == wav_of("Hi 🙂 there.")[44:]
    assert (done["type"], done["warnings"]) == ("speech.audio.done", [str(warned[0].message)])
    header = speech(client, "Hi 🙂 there.").response.headers["Genie-Warnings"]
    assert json.loads(header) == done["warnings"]


def test_every_listed_model_and_every_voice_of_the_client_speaks(client):
    names = [model.id for model in client.models.list()]
    assert {"natural", "natural-nl", "syrub", "tts-1"} <= set(names)
    voices = openai.types.audio.speech_create_params.Voice.__args__[1].__args__
    models = openai.types.audio.SpeechModel.__args__
    for field in [{"model": n} for n in (*names, *models)] + [{"voice": v} for v in voices]:
        assert len(speech(client, "Ja.", response_format="pcm", **field).content) > 9600


@pytest.mark.parametrize(
    ("fields", "param", "says"),
    [
        ({"response_format": "aac"}, "response_format", "GENIE encodes mp3, opus"),
        ({"speed": 9}, "speed", "from 0.25 to 4"),
        ({"speed": True}, "speed", "a number"),
        ({"voice": "bob"}, "voice", "one of female, male, alloy"),
        ({"model": "viectos"}, "model", "one of"),
        ({"input": " "}, "input", "empty"),
        ({"input": "a " * 10_001}, "input", "the limit is 20,000"),
        ({"input": "<speak>Hi"}, None, "line 1"),
        ({"instructions": "Be cheerful."}, "instructions", "cannot be followed"),
        ({"extra_body": {"pich": 120}}, "pich", "did you mean pitch?"),
        ({"speed": 2, "extra_body": {"rate": 1}}, "rate", "only one"),
        ({"model": "natural-de", "extra_body": {"lang": "nl"}}, "lang", "contradicts"),
        ({"extra_body": {"jitter": False}}, None, "there is no option jitter"),
        ({"extra_body": {"sample_rate": 9000}}, None, "mp3 has no sample rate of 9000"),
    ],
)
def test_what_cannot_be_done_is_refused_in_openais_form(client, fields, param, says):
    with pytest.raises(openai.BadRequestError) as refused:
        speech(client, **fields)
    assert (refused.value.param, refused.value.type) == (param, "invalid_request_error")
    assert says in refused.value.body["message"]


def test_without_the_extra_only_compressed_sound_is_refused():
    script = (
        "import sys; sys.modules['soundfile'] = sys.modules['numpy'] = None\n"
        "from genie_prosody.cli import main; sys.exit(main())"
    )
    with serving(command=[sys.executable, "-c", script]) as bare:
        refused = bare.ask(SPEECH, {"input": TEXT})
        assert refused.status == 400 and 'pip install "genie-prosody[audio]"' in refused.error
        assert bare.ask(SPEECH, {"input": TEXT, "response_format": "wav"}).body == wav_of(TEXT)


def test_a_plan_comes_as_json_or_in_any_format(server):
    own = genie.plan(TEXT, pitch=150)
    reply = server.ask("/v1/plan", {"text": TEXT, "pitch": 150})
    assert reply.headers["Content-Type"] == "application/json"
    assert genie.Utterance.from_json(reply.body) == own
    # A stream of MP3 differs from a file.
    for format in EXTENSIONS.keys() - {"mp3"}:
        reply = server.ask("/v1/plan", {"text": TEXT, "pitch": 150, "format": format})
        assert reply.body == as_bytes(own, format), format
    concept = json.loads((ROOT / "examples" / "question.json").read_text())
    reply = server.ask("/v1/plan", {"concept": concept, "model": "kiparsky", "remedy": False})
    assert reply.json == json.loads(genie.generate(concept, "kiparsky", remedy=False).to_json())


@pytest.mark.parametrize(
    "fields",
    [
        {"voice": "examples/whisper.pl"},
        {"voice": {"id": "examples/whisper.pl"}},
        {"lexicon": "examples/names.txt"},
        {"style": "examples/whisper.pl"},
        {"rules": "examples/whisper.pl"},
        {"model": "../model/natural"},
        {"lang": "../lang/en"},
        {"stages": ["halt"]},
        {"swap": "f0=halt"},
        {"concept": "[verb=betragen]"},
        {"on": "examples/names.txt"},
    ],
)
def test_no_request_names_a_file_or_carries_prolog(server, fields):
    (name,) = fields
    for path, text in [("/v1/plan", "text"), (SPEECH, "input")]:
        reply = server.ask(path, {text: TEXT} | fields)
        assert reply.status == 400 and reply.json["error"]["param"].startswith(name)


def test_rules_and_choices_are_listed(server):
    assert server.ask("/v1/rules/compound").json == [r._asdict() for r in genie.rules("compound")]
    assert len(server.ask("/v1/rules").json) == len(genie.rules())
    missing = server.ask("/v1/rules/compund")
    assert missing.status == 404 and "compound" in missing.error
    assert server.ask("/v1/choices").json["styles"] == genie.styles()


def test_the_manuals_examples(server, tmp_path, monkeypatch, capsys):
    monkeypatch.chdir(tmp_path)
    monkeypatch.setenv("no_proxy", "127.0.0.1")
    page = (ROOT / "docs" / "using" / "playground.md").read_text(encoding="utf-8")
    for block in re.findall(r"(?s)```python serves\n(.*?)```", page):
        exec(block.replace("http://127.0.0.1:8765/", server.url), {})
    assert soundfile.info("blue.mp3").duration > 1 and "kettle" in capsys.readouterr().out
    shown = json.loads(re.search(r"(?s)```json\n(.*?)```", page)[1])
    assert server.ask("/v1/plan", {"text": TEXT, "pich": 120}).json == shown


def test_text_that_looks_like_prolog_is_spoken(server):
    reply = server.ask("/v1/plan", {"text": '"}), halt, x("\''})
    assert "halt" in [word["spoken"] for word in reply.json["words"]]


@pytest.mark.parametrize(
    ("headers", "status"),
    [
        ({"Host": "localhost:9"}, 200),
        ({"Host": "lab.test", "Origin": "https://lab.test"}, 200),
        ({"Host": "[::1]:9", "Origin": "http://[::1]:9"}, 200),
        ({"Host": "other.test"}, 403),
        ({"Host": "localhost.other.test"}, 403),
        ({"Host": "localhost@other.test"}, 403),
        ({"Host": "other.test", "Origin": "http://other.test"}, 403),
        ({"Origin": "http://other.test"}, 403),
        ({"Origin": "http://127.0.0.1:9"}, 403),
        ({"Origin": "null"}, 403),
    ],
)
def test_a_foreign_host_or_origin_is_refused(server, headers, status):
    for reply in (
        server.ask("/v1/plan", {"text": "Hi"}, headers=headers),
        server.ask("/v1/models", headers=headers),
    ):
        assert reply.status == status and "Access-Control-Allow-Origin" not in reply.headers


def test_an_allowed_origin_may_read_answers_and_errors(server):
    asking = {"Origin": FRIEND, "Access-Control-Request-Headers": "authorization"}
    before = server.ask(SPEECH, method="OPTIONS", headers=asking)
    assert (before.status, before.headers["Access-Control-Allow-Headers"]) == (200, "authorization")
    for reply in (before, server.ask(SPEECH, {}, headers=asking)):
        assert reply.headers["Access-Control-Allow-Origin"] == FRIEND


@pytest.mark.parametrize(
    ("path", "body", "status", "says"),
    [
        ("/v1/plan", b"{", 400, "line 1, column 2"),
        ("/v1/plan", b"[1]", 400, "must be a JSON object"),
        ("/v1/plan", b"[" * 100_000, 400, "nested too deeply"),
        ("/v1/plan", b'{"text": "\xff"}', 400, "not UTF-8"),
        ("/v1/plan", b'{"text": "\\ud800"}', 400, "surrogate"),
        ("/v1/plan", b'{"text": "a", "rate": NaN}', 400, "not NaN"),
        ("/v1/plan", {"text": "a", "sample_rate": 8000}, 400, "is for sound"),
        (
            "/v1/plan",
            {"text": "<speak>" + '<break time="3000s"/>a' * 2 + "</speak>"},
            400,
            "60 min",
        ),
        ("/v1/plan", b" " * 5_000_000, 413, "262,144 bytes"),
        ("/v1/plan", [b" " * 100_000] * 3, 413, "262,144 bytes"),
        ("/v1/plan?format=wav", {"text": "a"}, 400, "no query"),
        ("/v1/plan", None, 405, "takes POST"),
        ("/audio/speech", {}, 404, "ends in /v1"),
        ("/../pyproject.toml", None, 404, "nothing at"),
    ],
    ids=lambda value: value if isinstance(value, str) else "",
)
def test_bad_requests(server, path, body, status, says):
    reply = server.ask(path, iter(body) if isinstance(body, list) else body)
    assert reply.status == status and says in reply.error


def test_one_connection_serves_many_requests_also_after_a_refusal(server):
    connection = HTTPConnection("127.0.0.1", server.port)
    sockets = set()
    for body, status in [
        (iter([b'{"text"', b': "Hi"}']), 200),
        (b"{}", 400),
        ('{"text": ""}', 200),
    ]:
        connection.request("POST", "/v1/plan", body)
        sockets.add(connection.sock)
        reply = connection.getresponse()
        assert reply.status == status and json.loads(reply.read())
    connection.close()
    assert len(sockets) == 1


def test_clients_that_leave_or_stall_disturb_nobody(server):
    body = json.dumps({"input": LONG, "response_format": "pcm"})
    whole = (
        f"POST {SPEECH} HTTP/1.1\r\nHost: localhost\r\nContent-Length: {len(body)}\r\n\r\n{body}"
    )
    with socket.create_connection(("127.0.0.1", server.port)) as stalled:
        stalled.sendall(whole[:-5].encode())
        for sent in (whole[:10], whole[:-5], whole, "not HTTP\r\n\r\n"):
            with socket.create_connection(("127.0.0.1", server.port)) as leaving:
                leaving.sendall(sent.encode())
                if sent.startswith("not"):
                    assert leaving.recv(12) == b"HTTP/1.1 400"
        assert server.ask(SPEECH, {"input": TEXT, "response_format": "wav"}).body == wav_of(TEXT)


def test_each_client_gets_its_own_plan(server):
    orders = [{"lexicon": {"kettle": "kitl"}}, {}, {"without": ["event_sentence"]}]
    orders += [{"model": "genie"}, {"style": "flat"}]
    own = [json.loads(genie.plan("The kettle is boiling.", **one).to_json()) for one in orders]
    assert len({json.dumps(plan) for plan in own}) == len(orders)
    requests = [{"text": "The kettle is boiling."} | one for one in orders] * 16
    with ThreadPoolExecutor(16) as pool:
        assert list(pool.map(lambda one: server.ask("/v1/plan", one).json, requests)) == own * 16


def test_a_server_that_cannot_start_says_why(server, cli):
    for arguments, status, says in [
        (["--port", server.port], 1, "cannot listen on 127.0.0.1"),
        (["--port", 70000], 2, "from 0 to 65535"),
        (["--allow-origin", "*"], 2, "is not an origin"),
    ]:
        done = cli("serve", *arguments)
        assert (done.returncode, done.stderr.count("\n")) == (status, 1) and says in done.stderr
