"""The files of the page."""

from pathlib import Path

from ...formats import live
from ..exchange import Response

_PAGE = Path(__file__).with_name("page")
_MEDIA_TYPES = {".html": "text/html", ".css": "text/css", ".js": "text/javascript"}
_POLICY = (
    "default-src 'none'; script-src 'self'; style-src 'self'; connect-src 'self'; img-src data:; "
    "media-src blob:; base-uri 'none'; form-action 'none'; frame-ancestors 'none'"
)
FILES = {"/": _PAGE / "index.html"} | {
    f"/playground/{file.name}": file
    for file in (live.SCRIPT, live.STYLE_SHEET, *_PAGE.glob("*.js"), *_PAGE.glob("*.css"))
}


def asset_route(file: Path, _body: bytes, response: Response) -> None:
    response.headers["Content-Security-Policy"] = _POLICY
    response.give(file.read_bytes(), f"{_MEDIA_TYPES[file.suffix]}; charset=utf-8")
