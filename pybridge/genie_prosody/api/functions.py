"""The functions of the public interface."""

from collections.abc import Iterable, Iterator
from functools import partial
from typing import TYPE_CHECKING, Any

from ..errors import InputError
from ..inputs.concepts import Concept, concept_options, concept_text
from ..inputs.options import Options, gathered
from ..planning.parallel import ordered_map
from ..planning.stream import concept_stream, text_stream
from .outcomes import Planned, announced, check_many, collected, delivered
from .utterance import Utterance

if TYPE_CHECKING:
    from concurrent.futures import Executor


def plan(text: str, lang: str | None = None, model: str | None = None, **options: Any) -> Utterance:
    """The phones, pitch and durations of a text or an SSML document.

    The options are voice, rate, pitch, range, seed, lexicon and the model's own. For this plan
    alone, `without` names rules to switch off, and `rules` is a file of Prolog clauses to add.
    Raises InputError for bad input, and warns with GenieWarning of what it cannot read.
    """
    return announced(collected(text_stream(text, gathered(_named(lang, model, options)))))


def plan_many(
    texts: Iterable[str],
    lang: str | None = None,
    model: str | None = None,
    *,
    jobs: int = 1,
    executor: "Executor | None" = None,
    return_errors: bool = False,
    **options: Any,
) -> Iterator[Any]:
    """An Utterance for each text, lazily and in order, from `jobs` processes or an executor.

    A bad text raises InputError in its turn, and the iterator can go on after it. With
    return_errors the error is yielded instead.
    """
    if isinstance(texts, str):
        raise InputError("plan_many takes many texts; for one, use plan")
    check_many(texts, "texts", "str", executor)
    chosen = gathered(_named(lang, model, options))
    text_stream("", chosen)
    outcomes = ordered_map(partial(_attempt, chosen), texts, jobs, executor)
    return map(partial(delivered, "text", return_errors), enumerate(outcomes, 1))


def generate(concept: Concept, model: str | None = None, **options: Any) -> Utterance:
    """Speaks a concept: a dict, JSON text, the text of a Prolog term, or the path of a file.

    The model is viectos or kiparsky, and the options are those of plan. `lexicon` may also be
    lemma entries, as a list or a file. The utterance's `text` is the written sentences.
    """
    text = concept_text(concept)
    return announced(collected(concept_stream(text, concept_options(options | {"model": model}))))


def _named(lang: str | None, model: str | None, options: Options) -> Options:
    return options | {"lang": lang, "model": model}


def _attempt(options: Options, text: str) -> Planned | InputError:
    try:
        return collected(text_stream(text, options))
    except InputError as error:
        return error
