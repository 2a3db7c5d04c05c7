from concurrent.futures import Future, ThreadPoolExecutor
from itertools import count, islice

import pytest
from distributed import Client

import genie_prosody as genie

TEXTS = [f"Is {number} the answer, Genie?" for number in range(40)]
OPTIONS = {"rate": 1.5, "lexicon": {"genie": "ˈɡɛni"}}


@pytest.fixture(scope="module")
def expected():
    return [genie.plan(text, **OPTIONS) for text in TEXTS]


@pytest.mark.parametrize("jobs", [1, 2])
def test_processes_keep_the_order(jobs, expected):
    assert list(genie.plan_many(TEXTS, jobs=jobs, **OPTIONS)) == expected


def test_any_executor(expected):
    with ThreadPoolExecutor(3) as threads:
        assert list(genie.plan_many(TEXTS, executor=threads, **OPTIONS)) == expected


def test_a_dask_cluster(expected, tmp_path):
    cluster = {"n_workers": 2, "host": "127.0.0.1", "dashboard_address": None}
    with Client(**cluster, local_directory=tmp_path) as client:
        assert list(genie.plan_many(TEXTS, executor=client.get_executor(), **OPTIONS)) == expected


def test_it_is_lazy():
    endless = (f"Number {number}." for number in count())
    assert [u.text for u in islice(genie.plan_many(endless, jobs=2), 2)] == [
        "Number 0.",
        "Number 1.",
    ]


def test_abandoned_results_are_cancelled():
    futures = []

    class OnlyTheFirst:
        def submit(self, function, *arguments):
            futures.append(Future())
            if len(futures) == 1:
                futures[0].set_result(function(*arguments))
            return futures[-1]

    for _ in genie.plan_many(["Hi."] * 100, executor=OnlyTheFirst(), jobs=2):
        break
    assert [future.cancelled() for future in futures] == [False, True, True, True, True]


def test_a_bad_text_is_named_and_the_rest_go_on():
    texts = ["One.", "<speak>", "☃ Three."]
    results = genie.plan_many(texts)
    assert next(results).text == "One."
    with pytest.raises(genie.InputError, match="text 2: SSML"):
        next(results)
    with pytest.warns(genie.GenieWarning, match="☃"):
        assert next(results).text == "☃ Three."
    kinds = map(type, genie.plan_many(texts[:2], return_errors=True))
    assert list(kinds) == [genie.Utterance, genie.InputError]


def test_a_bad_option_fails_at_once():
    with pytest.raises(genie.InputError, match="rate"):
        genie.plan_many(TEXTS, rate=99)
