"""The three lists, a line each: in the paper's units where the model has them."""

from collections.abc import Callable, Iterator

from ..utterance.schema import Phone, Plan, Sentence
from ..utterance.timeline import middle_hz, segments
from .json import first_native, joined_list, native_parts

_COLUMNS: dict[str, Callable[[Sentence, Phone], object]] = {
    "phones": lambda _, phone: phone["ipa"],
    "f0": middle_hz,
    "durations": lambda _, phone: phone["duration_ms"],
}


def chunks(plan: Plan) -> Iterator[str]:
    has_own = _COLUMNS.keys() <= first_native(plan).keys()
    for name, value in _COLUMNS.items():
        yield f"{name}: "
        if has_own:
            yield "["
            for number, part in enumerate(native_parts(plan, name)):
                yield ("," if number else "") + ",".join(map(str, part))
            yield "]"
        else:
            yield from joined_list(
                [value(one, phone) for phone in segments(one)] for one in plan.sentences()
            )
        yield "\n"
