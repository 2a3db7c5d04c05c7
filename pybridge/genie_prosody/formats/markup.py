"""Users' text in XML and HTML."""

import re
from html import escape

# XML cannot hold these even as references.
_NOT_XML = re.compile("[\x00-\x1f\ufffe\uffff]")


def escaped(text: str) -> str:
    """Safe both between tags and in an attribute."""
    return escape(_NOT_XML.sub(" ", text), quote=False).replace('"', "&quot;")
