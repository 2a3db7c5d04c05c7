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
    job = job._replace(options=job.options | {"model": first})
    options = job.options | {"lang": job.planned(text).lang}
    plans = (job._replace(options=options | {"model": name}).planned(text) for name in others)
    return job._replace(settings={"compare": list(map(Utterance._from_plan, plans))})
