"""Fill in a template from FOLDER/data.json, as FOLDER/page.html: templates.py FOLDER TEMPLATE."""

import json
import re
import sys
from pathlib import Path
from typing import Any

import jinja2
from markupsafe import Markup

TEMPLATES = Path(__file__).parent.parent / "templates"
COLOUR_CODE = re.compile(r"\x1b\[[0-9;]*m")
COMPILED = jinja2.FileSystemBytecodeCache(str(TEMPLATES))
JINJA = jinja2.Environment(
    loader=jinja2.FileSystemLoader(TEMPLATES), autoescape=True, bytecode_cache=COMPILED
)
JINJA.filters["number"] = lambda value: f"{round(value, 2):g}"
JINJA.globals["verbatim"] = lambda name: Markup((TEMPLATES / name).read_text("utf-8"))


def java(source: str) -> str:
    """Highlighted, and already escaped."""
    from pygments import formatters, highlight, lexers

    marked: str = Markup(highlight(source, lexers.JavaLexer(), formatters.HtmlFormatter()))
    return marked


JINJA.filters["java"] = java


def render(template: str, data: dict[str, Any]) -> str:
    """Every value is escaped, so nothing that a student wrote becomes markup."""
    html: str = JINJA.get_template(template).render(data)
    return html


if __name__ == "__main__":
    folder = Path(sys.argv[1])
    page = render(sys.argv[2], json.loads((folder / "data.json").read_bytes()))
    (folder / "page.html").write_bytes(f"{page}\n".encode())
