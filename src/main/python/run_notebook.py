"""Run one notebook: run_notebook.py FOLDER NOTEBOOK SECONDS EXTRAS NOTICE.

EXTRAS has any of slides, vector and no-solutions, with commas between them.
Prints "cell done" after each code cell. Leaves in FOLDER each figure as NAME.png, page.html,
report.json and, if asked, page.slides.html. NOTICE tells their reader that photo(...) was replaced.
Stderr must be a file named stderr.log in FOLDER; the kernel writes to it too.
"""

import html
import json
import os
import re
import sys
import time
from pathlib import Path
from typing import Any

from course import card, download, hide_answers, site_page, warm_up
from deck import deck
from documents import load, save_figures, take_png
from jupyter_client.manager import AsyncKernelManager
from nbclient import NotebookClient
from nbclient.exceptions import CellExecutionError, CellTimeoutError, DeadKernelError
from rerun import KIT_KERNEL
from templates import COLOUR_CODE

NO_START = "the kernel did not start; 'histeq doctor' may say why"


class Client(NotebookClient):
    def process_message(self, message: Any, *more: Any) -> Any:
        take_png(message)
        return super().process_message(message, *more)


def place(notebook: Any, index: int) -> str:
    first_line = notebook.cells[index].source.strip().partition("\n")[0]
    return f"cell {index + 1} ({first_line[:60]})"


def execute(notebook: Any, folder: Path, timeout: int) -> tuple[str | None, dict[int, float]]:
    """The first error, and when each code cell ended, in seconds from the kernel's start."""
    start, ended, begun = time.monotonic(), {}, []

    def after_cell(cell_index: int, **_: Any) -> None:
        ended[cell_index] = time.monotonic() - start
        print("cell done", flush=True)

    client = Client(
        notebook,
        km=AsyncKernelManager(**KIT_KERNEL),
        timeout=timeout,
        record_timing=False,
        shutdown_kernel="immediate",
        resources={"metadata": {"path": str(folder)}},
        on_cell_execute=lambda cell_index, **_: begun.append(cell_index),
        on_cell_executed=after_cell,
    )
    try:
        client.start_new_kernel()
        warm_up()
        client.execute(cleanup_kc=True)
        return None, ended
    except CellExecutionError as error:
        outputs = notebook.cells[begun[-1]].outputs
        lines = [line for output in outputs for line in output.get("traceback", [])]
        cause = COLOUR_CODE.sub("", "\n".join(lines)).strip() or error.evalue
    except CellTimeoutError:
        cause = f"it took more than {timeout} s; --timeout allows longer"
    except (DeadKernelError, RuntimeError):
        if not begun:
            return NO_START, ended
        cause = "the kernel died"
    return f"{place(notebook, begun[-1])} failed:\n{cause}", ended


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


def add_notice(notebook: Any, notice: str) -> None:
    """Puts it at the end of the first prose, if the notebook takes a picture from photo(...)."""
    prose = [cell for cell in notebook.cells if cell.cell_type == "markdown"]
    code = [cell.source for cell in notebook.cells if cell.cell_type == "code"]
    if notice and prose and any("hoto(" in source for source in code):
        prose[0].source += f"\n\n<blockquote><p><b>Note.</b> {html.escape(notice)}</p></blockquote>"


def main(folder: Path, path: Path, timeout: int, extras: list[str], notice: str) -> None:
    notebook = load(path)
    if "no-solutions" in extras:
        hide_answers(notebook)
    os.environ["HISTEQ_PNG_FOLDER"] = str(folder)
    if "vector" in extras:
        os.environ["HISTEQ_VECTOR"] = "yes"
    link = download(notebook)
    error, ended = execute(notebook, path.parent, timeout)
    if error == NO_START:  # another program may have taken one of its ports first
        os.truncate(folder / "stderr.log", 0)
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
        "card": card(notebook, figures, folder),
        "error": error,
        "warnings": stderr_texts(notebook, folder / "stderr.log"),
        "firstFigure": ended.get(figures[0]["cell"], 0) if figures else 0,
        "slowestCell": max((b - a for a, b in zip(times, times[1:], strict=False)), default=0),
    }
    add_notice(notebook, notice)
    (folder / "page.html").write_text(site_page(notebook, title, path, link), "utf-8")
    if "slides" in extras:
        (folder / "page.slides.html").write_text(deck(notebook, title, path.parent), "utf-8")
    (folder / "report.json").write_text(json.dumps(report), "utf-8")


if __name__ == "__main__":
    folder, path, seconds, extras, notice = sys.argv[1:]
    main(Path(folder), Path(path), int(seconds), extras.split(","), notice)
