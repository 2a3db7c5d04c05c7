"""Reading the XML. No entity is expanded, and no file or URL is opened."""

import re
from xml.parsers import expat

from ...errors import InputError
from .document import Document
from .elements import Builder
from .values import Values

DEEPEST_NESTING = 200
_REFERENCE = re.compile(r"&[^;]*;|\r\n")


def parse(source: str, values: Values) -> Document:
    return _Parser(source, values).document()


class _Parser:
    def __init__(self, source: str, values: Values) -> None:
        # XML allows nothing before its declaration, but people indent it.
        self._start = source.index("<")
        self._source = source
        self._bytes = source[self._start :].encode("utf-8", "surrogatepass")
        self._byte, self._position = 0, self._start
        self._depth = 0
        self._in_cdata = False
        self._builder = Builder(values, self._place)
        self._expat = expat.ParserCreate("utf-8")
        self._expat.StartElementHandler = self._open
        self._expat.EndElementHandler = self._close
        self._expat.CharacterDataHandler = self._characters
        self._expat.StartCdataSectionHandler = lambda: setattr(self, "_in_cdata", True)
        self._expat.EndCdataSectionHandler = lambda: setattr(self, "_in_cdata", False)
        self._expat.EntityDeclHandler = self._refuse_entity
        self._expat.SkippedEntityHandler = self._refuse_entity
        self._line, self._line_start, self._counted = 1, 0, 0

    def document(self) -> Document:
        try:
            self._expat.Parse(self._bytes, True)
        except expat.ExpatError as error:
            problem = expat.ErrorString(error.code)
            self._here()
            raise InputError(f"{self._place()}: malformed XML: {problem}") from None
        except InputError as error:
            raise InputError(f"{self._place()}: {error}") from None
        return self._builder.document

    def _here(self) -> int:
        """The position of the current event in the source, in code points."""
        byte = self._expat.CurrentByteIndex
        if byte > self._byte:
            self._position += len(self._bytes[self._byte : byte].decode("utf-8", "replace"))
            self._byte = byte
        return self._position

    def _place(self) -> str:
        """The line and column of the last event."""
        before = self._source[self._counted : self._position]
        if "\n" in before:
            self._line += before.count("\n")
            self._line_start = self._counted + before.rfind("\n") + 1
        self._counted = self._position
        return f"SSML line {self._line}, column {self._position - self._line_start + 1}"

    def _open(self, name: str, attributes: dict[str, str]) -> None:
        position = self._here()
        self._depth += 1
        if self._depth > DEEPEST_NESTING:
            raise InputError(f"elements are nested more than {DEEPEST_NESTING} deep")
        self._builder.open(name, attributes, position)

    def _close(self, _name: str) -> None:
        self._depth -= 1
        self._builder.close(self._here())

    def _characters(self, text: str) -> None:
        start = self._here()
        literal = self._in_cdata and text != "\n"
        reference = None if literal else _REFERENCE.match(self._source, start)
        self._builder.characters(text, start, reference.end() if reference else start + len(text))

    def _refuse_entity(self, name: str, *_: object) -> None:
        self._here()
        raise InputError(f"the entity {name} is not expanded; write its text out")
