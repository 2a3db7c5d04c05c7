"""--model A,B: several models in one picture."""

from ..api.utterance import Utterance
from ..errors import InputError
from ..formats import PICTURES
from .job import Job


def comparing(job: Job, text: str) -> Job:
    """The job for the first model, with what the others make of the text among its settings."""
    first, *others = (name.strip() for name in job.options.get("model", "").split(","))
    if not others:
        return job
    if job.format not in PICTURES:
        raise InputError("several models need a picture: give -o a .png, .svg or .html file")
    shared = job.options
    if "natural" in (first, *others):
        # A style is for that model alone.
        shared = {name: value for name, value in shared.items() if name != "style"}
    asked = {name: (job.options if name == "natural" else shared) for name in (first, *others)}
    job = job._replace(options=asked[first] | {"model": first})
    lang = job.planned(text).lang
    plans = (
        job._replace(options=asked[name] | {"model": name, "lang": lang}).planned(text)
        for name in others
    )
    return job._replace(settings={"compare": list(map(Utterance._from_plan, plans))})
