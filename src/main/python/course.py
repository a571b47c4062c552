"""What a notebook gives the course's site: its page, its download, and its card on the front."""

import base64
import copy
import functools
import html
import json
import re
from pathlib import Path
from typing import Any

import nbformat
from documents import page
from PIL import Image
from templates import render
from weight import lightened, thumbnail

FOLD = re.compile(r"(?i)<details\b[^>]*>|</details\s*>")
ANSWER = re.compile(r"(?is)\s*<summary\b[^>]*>(\s|<[^/>]*>|\*)*(solution|working)s?\b")
HEADING = re.compile(r'(?s)<h2 id="([^"]*)">(.*?)<a class="anchor-link"')


def without_answers(prose: str) -> str:
    """Leaves out each folded solution and working, with whatever is folded inside it."""
    kept, start, depth = "", 0, 0
    for tag in FOLD.finditer(prose):
        closes = tag[0].startswith("</")
        if depth:
            depth, start = depth + (-1 if closes else 1), tag.end()
        elif not closes and ANSWER.match(prose, tag.end()):
            kept, depth = kept + prose[start : tag.start()], 1
    return kept if depth else kept + prose[start:]


def hide_answers(notebook: Any) -> None:
    for cell in notebook.cells:
        if cell.cell_type == "markdown":
            cell.source = without_answers(cell.source)


def download(notebook: Any) -> str:
    """The notebook, before it is run, as a link's address. Its claims would give answers away."""
    notebook = copy.deepcopy(notebook)
    for cell in notebook.cells:
        for key in ("histeq_name", "claims"):
            cell.metadata.pop(key, None)
    text = json.dumps(notebook, indent=1, sort_keys=True) + "\n"
    return "data:application/x-ipynb+json;base64," + base64.b64encode(text.encode()).decode()


def site_page(notebook: Any, title: str, path: Path, link: str) -> str:
    """The links to its neighbours are filled in later, when the site's pages are known."""

    def with_bars(whole: str) -> str:
        contents = [
            {"id": html.unescape(anchor), "text": html.unescape(re.sub("<[^>]*>", "", text))}
            for anchor, text in HEADING.findall(whole)
        ]
        top = render("contents.html.j2", {"contents": contents, "link": link, "file": path.name})
        before, _, after = whole.replace("<main>", top + "<main>", 1).rpartition("</main>")
        return f'{before}</main><nav class="course" aria-label="Where next"></nav>{after}'

    return lightened(page(notebook, title, path.parent, edit=with_bars))


@functools.cache
def warm_up() -> None:
    """Loads what a page needs, which takes half a second. A kernel can start meanwhile."""
    cells = [nbformat.v4.new_markdown_cell("# Title"), nbformat.v4.new_code_cell("1")]
    about = {"language_info": {"name": "java"}}
    page(nbformat.v4.new_notebook(cells=cells, metadata=about), "", Path())


def card(notebook: Any, figures: list[dict[str, Any]], folder: Path) -> dict[str, Any]:
    """The notebook's metadata may give a question, a length and a cover, under "course"."""
    about = notebook.metadata.get("course")
    about = about if isinstance(about, dict) else {}
    names = [figure["name"] for figure in figures]
    chosen = about["cover"] if about.get("cover") in names else next(iter(names), None)
    cover, thumbnails = "", {}
    for name in names:
        with Image.open(folder / f"{name}.png") as sheet:
            thumbnails[name] = thumbnail(sheet, 240)
            if name == chosen:  # a sheet has its pictures at the top, and its plots below them
                top = (0, 0, sheet.width, min(sheet.height, sheet.width // 2 + 1))
                cover = thumbnail(sheet.crop(top), 720)
    return {
        "question": str(about.get("question", "")),
        "minutes": str(about.get("minutes", "")),
        "cover": cover,
        "thumbnails": thumbnails,
    }
