"""Reading a notebook, and getting its figures and its page out of it."""

import base64
import contextlib
import copy
import functools
import json
import os
import re
import sys
import warnings
from collections.abc import Callable
from pathlib import Path
from typing import Any

import nbformat
from templates import TEMPLATES

RANDOM_ID = re.compile(r"[0-9a-f]{8}(-[0-9a-f-]{27})?")
SET_ASIDE = re.compile(r"png-\d+-set-aside")
VALID_ID = re.compile(r"[A-Za-z0-9_-]{1,64}")


def load(path: Path) -> Any:
    """The notebook without its old outputs. Each cell's metadata gets the name for its figure."""
    try:
        stored = json.loads(path.read_bytes())  # json detects a byte-order mark and UTF-16
        ids = [cell.get("id") for cell in stored["cells"]]
        for cell in stored["cells"]:
            if not VALID_ID.fullmatch(cell["id"] if isinstance(cell.get("id"), str) else ""):
                cell.pop("id", None)
        with warnings.catch_warnings():
            warnings.simplefilter("ignore")  # missing and repeated ids are repaired
            notebook = nbformat.reads(json.dumps(stored), as_version=4)
    except (
        ValueError,
        KeyError,
        TypeError,
        AttributeError,
        AssertionError,
        nbformat.ValidationError,
    ) as error:
        cause = str(error).partition("\n")[0] or "its format is not understood"
        sys.exit(f"it is not a Jupyter notebook saved as UTF-8 ({cause})")
    for number, (cell, given) in enumerate(zip(notebook.cells, ids, strict=True), start=1):
        readable = isinstance(given, str) and not RANDOM_ID.fullmatch(given)
        cell.metadata["histeq_name"] = given if readable else f"cell-{number}"
        if cell.cell_type == "code":
            cell.outputs, cell.execution_count = [], None
    return notebook


def save_figures(notebook: Any, folder: Path) -> list[dict[str, Any]]:
    figures: dict[str, dict[str, Any]] = {}
    for index, cell in enumerate(notebook.cells):
        for output in cell.get("outputs", []):
            if "image/png" in output.get("data", {}):
                about = output.metadata.get("image/png", {})
                stem = re.sub(r"[^A-Za-z0-9_-]", "-", about.get("name", cell.metadata.histeq_name))
                name, repeat = stem, 1
                while name.lower() in figures:
                    repeat += 1
                    name = f"{stem}-{repeat}"
                (folder / f"{name}.png").write_bytes(base64.b64decode(output.data["image/png"]))
                for ending in about.keys() & {"svg", "pdf"}:
                    (folder / f"{name}.{ending}").write_bytes(base64.b64decode(about.pop(ending)))
                figures[name.lower()] = {"name": name, "alt": about.get("alt", ""), "cell": index}
    return list(figures.values())


def take_png(message: Any) -> None:
    """Puts into a kernel's message the PNG that it left in HISTEQ_PNG_FOLDER, if it left one."""
    with contextlib.suppress(AttributeError, KeyError, TypeError, OSError):
        name = Path(message["content"]["metadata"]["image/png"].pop("file")).name
        file = Path(os.environ["HISTEQ_PNG_FOLDER"], name)
        message["content"]["data"]["image/png"] = file.read_text("ascii")


def set_aside(notebook: Any) -> dict[str, str]:
    """Leaves a mark for the PNG in each figure's HTML: nbconvert would parse those megabytes.

    The HTML may have come without it, as from a kernel that was given HISTEQ_PNG_FOLDER.
    """
    pictures: dict[str, str] = {}
    for cell in notebook.cells:
        for data in (output.get("data", {}) for output in cell.get("outputs", [])):
            if "image/png" in data and 'class="histeq-figure"' in data.get("text/html", ""):
                mark, png = f"png-{len(pictures)}-set-aside", data["image/png"]
                pictures[mark] = png
                bare = data["text/html"].replace(png, "")
                data["text/html"] = bare.replace(';base64,"', f';base64,{mark}"')
    return pictures


@functools.cache
def exporter(template: str) -> Any:
    # Imported here because it is slow, and grading has no use for it.
    from exporter import Exporter

    return Exporter(template)


def page(
    notebook: Any,
    title: str,
    folder: Path,
    template: str = "page.html.j2",
    edit: Callable[[str], str] = str,
    **more: Any,
) -> str:
    """The notebook as one file. Its Markdown's pictures are looked for from the folder.

    The edit is made before the figures' megabytes go in.
    """
    notebook = copy.deepcopy(notebook)
    prose = [cell for cell in notebook.cells if cell.cell_type == "markdown"]
    for cell in prose:
        cell.source = re.sub(r"\]\((\d\d-[a-z-]+)\.ipynb\)", r"](\1.html)", cell.source)
    has_formulas = any(re.search(r"\$|\\begin|\\\(|\\\[", cell.source) for cell in prose)
    resources = {
        "title": title,
        "folder": folder,
        "scrolling": (TEMPLATES / "scrolling.js").read_text("utf-8"),
        "style": (TEMPLATES / "page.css").read_text("utf-8"),
        "mathjax": (TEMPLATES / "mathjax.js").read_text("utf-8") if has_formulas else "",
        **more,
    }
    pictures = set_aside(notebook)
    whole = edit(exporter(template).html(notebook, resources))
    return SET_ASIDE.sub(lambda mark: pictures.get(mark[0], mark[0]), whole)
