"""Run one notebook for `histeq figures`: run_notebook.py NOTEBOOK FOLDER SECONDS_PER_CELL.

Prints "cell done" after each code cell. Leaves in FOLDER each figure as NAME.png, page.html and
report.json. Stderr must be a file named stderr.log in FOLDER; the kernel writes to it too.
"""

import base64
import json
import re
import sys
import time
import warnings
from pathlib import Path
from typing import Any

import nbformat
from nbclient import NotebookClient
from nbclient.exceptions import CellExecutionError, CellTimeoutError, DeadKernelError
from nbconvert import HTMLExporter

HERE = Path(__file__).parent
RANDOM_ID = re.compile(r"[0-9a-f]{8}(-[0-9a-f-]{27})?")
COLOUR_CODE = re.compile(r"\x1b\[[0-9;]*m")


def load(path: Path) -> Any:
    """The notebook without its old outputs. Each cell's metadata gets the name for its figure."""
    try:
        stored = json.loads(path.read_bytes())  # json detects a byte-order mark and UTF-16
        ids = [cell.get("id") for cell in stored["cells"]]
        with warnings.catch_warnings():
            warnings.simplefilter("ignore")  # missing and repeated ids are repaired
            notebook = nbformat.reads(json.dumps(stored), as_version=4)
    except (ValueError, KeyError, TypeError, AttributeError, nbformat.ValidationError) as error:
        sys.exit(f"it is not a Jupyter notebook saved as UTF-8 ({str(error).splitlines()[0]})")
    for number, (cell, given) in enumerate(zip(notebook.cells, ids, strict=True), start=1):
        readable = isinstance(given, str) and not RANDOM_ID.fullmatch(given)
        cell.metadata["histeq_name"] = given if readable else f"cell-{number}"
        if cell.cell_type == "code":
            cell.outputs, cell.execution_count = [], None
    return notebook


def place(notebook: Any, index: int) -> str:
    first_line = notebook.cells[index].source.strip().partition("\n")[0]
    return f"cell {index + 1} ({first_line[:60]})"


def execute(notebook: Any, folder: Path, timeout: int) -> tuple[str | None, dict[int, float]]:
    """The first error, and when each code cell ended, in seconds from the kernel's start."""
    start, ended, begun = time.monotonic(), {}, []

    def after_cell(cell_index: int, **_: Any) -> None:
        ended[cell_index] = time.monotonic() - start
        print("cell done", flush=True)

    client = NotebookClient(
        notebook,
        kernel_name="histeq",
        timeout=timeout,
        record_timing=False,
        shutdown_kernel="immediate",
        resources={"metadata": {"path": str(folder)}},
        on_cell_execute=lambda cell_index, **_: begun.append(cell_index),
        on_cell_executed=after_cell,
    )
    try:
        client.execute()
        return None, ended
    except CellExecutionError as error:
        outputs = notebook.cells[begun[-1]].outputs
        lines = [line for output in outputs for line in output.get("traceback", [])]
        cause = COLOUR_CODE.sub("", "\n".join(lines)).strip() or error.evalue
    except CellTimeoutError:
        cause = f"it took more than {timeout} s; --timeout allows longer"
    except (DeadKernelError, RuntimeError):
        if not begun:
            return "the kernel did not start; 'histeq doctor' may say why", ended
        cause = "the kernel died"
    return f"{place(notebook, begun[-1])} failed:\n{cause}", ended


def save_figures(notebook: Any, folder: Path) -> list[dict[str, Any]]:
    figures: dict[str, dict[str, Any]] = {}
    for index, cell in enumerate(notebook.cells):
        for output in cell.get("outputs", []):
            if "image/png" in output.get("data", {}):
                about = output.metadata.get("image/png", {})
                stem = re.sub(r"[^A-Za-z0-9_-]", "-", about.get("name", cell.metadata.histeq_name))
                name, copy = stem, 1
                while name.lower() in figures:
                    copy += 1
                    name = f"{stem}-{copy}"
                (folder / f"{name}.png").write_bytes(base64.b64decode(output.data["image/png"]))
                figures[name.lower()] = {"name": name, "alt": about.get("alt", ""), "cell": index}
    return list(figures.values())


def stderr_texts(notebook: Any, log: Path) -> list[str]:
    texts = [
        f"{place(notebook, index)} wrote to stderr: {text}"
        for index, cell in enumerate(notebook.cells)
        if (text := "".join(o.text for o in cell.get("outputs", []) if o.get("name") == "stderr"))
    ]
    # Java announces options that it takes from the environment; that is no fault of the notebook.
    logged = re.sub(r"(?m)^(NOTE: )?Picked up .*\n", "", log.read_text("utf-8", "replace"))
    if logged.strip():
        texts.append(f"the kernel wrote to stderr: {logged}")
    return [text.strip()[:500] for text in texts]


def page(notebook: Any, title: str) -> str:
    prose = [cell for cell in notebook.cells if cell.cell_type == "markdown"]
    for cell in prose:
        cell.source = re.sub(r"\]\((\d\d-[a-z-]+)\.ipynb\)", r"](\1.html)", cell.source)
    has_formulas = any(re.search(r"\$|\\begin|\\\(|\\\[", cell.source) for cell in prose)
    resources = {
        "title": title,
        "style": (HERE / "page.css").read_text("utf-8"),
        "mathjax": (HERE / "mathjax.js").read_text("utf-8") if has_formulas else "",
    }
    exporter = HTMLExporter(template_name="basic", template_file=str(HERE / "page.html.j2"))
    return str(exporter.from_notebook_node(notebook, resources)[0])


def main(path: Path, folder: Path, timeout: int) -> None:
    notebook = load(path)
    error, ended = execute(notebook, path.parent, timeout)
    figures = save_figures(notebook, folder)
    prose = "\n".join(cell.source for cell in notebook.cells if cell.cell_type == "markdown")
    heading = re.search(r"(?m)^# (.+)", prose)
    title = heading[1].strip() if heading else path.stem
    times = list(ended.values())
    report = {
        "folder": str(folder),
        "title": title,
        "figures": figures,
        "error": error,
        "warnings": stderr_texts(notebook, folder / "stderr.log"),
        "firstFigure": ended.get(figures[0]["cell"], 0) if figures else 0,
        "slowestCell": max((b - a for a, b in zip(times, times[1:], strict=False)), default=0),
    }
    (folder / "page.html").write_text(page(notebook, title), "utf-8")
    (folder / "report.json").write_text(json.dumps(report), "utf-8")


if __name__ == "__main__":
    main(Path(sys.argv[1]), Path(sys.argv[2]), int(sys.argv[3]))
