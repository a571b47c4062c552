"""Rerun and mark one notebook.

A submission: grade_notebook.py FOLDER SECONDS SOURCE RELEASE, on FOLDER/submitted.ipynb, which runs
              in FOLDER/work
The model:    grade_notebook.py FOLDER SECONDS --model SOURCE, in its own folder
To hand in:   grade_notebook.py FOLDER SECONDS --student NOTEBOOK, in its own folder

Leaves in FOLDER each figure as NAME.png, cells.json and report.json. A student also gets
rerun.ipynb and page.html.
"""

import contextlib
import json
import os
import sys
from pathlib import Path
from typing import Any

import files_read
import nbformat
from assignment import TEXT_STUB
from documents import load, page, save_figures
from fair_run import error, is_check, mishap, retry, run_through
from repair import about, repair, same
from rerun import Session
from weight import preview


def marks(cells: list[Any], release: Any) -> list[dict[str, Any]]:
    """As in nbgrader, a test earns its points unless it throws. An answer waits for a person."""
    tasks = []
    for given in release.cells:
        if about(given).get("grade"):
            name = about(given)["grade_id"]
            own = [cell for cell in cells if about(cell).get("grade_id") == name]
            task = {"name": name, "points": about(given)["points"]}
            if about(given).get("solution"):
                texts = [cell.source for cell in own if not same(cell.source, TEXT_STUB)]
                task["answer"] = "\n\n".join(texts)
            else:
                task["earned"] = task["points"] if own and not any(map(error, own)) else 0
            tasks.append(task)
    return tasks


def transcript(
    cells: list[Any], release: Any, figures: list[Any], stood_in: dict[str, list[str]]
) -> list[dict[str, Any]]:
    """What the pages show of each cell: text and the names of figures, but no hidden test."""
    visible = {about(cell).get("grade_id"): cell.source for cell in release.cells}
    shown = []
    for index, cell in enumerate(cells):
        name, outputs = about(cell).get("grade_id"), cell.get("outputs", [])
        texts = [
            out.get("text") or out.get("data", {}).get("text/plain", "")
            for out in outputs
            if "image/png" not in out.get("data", {})
        ]
        shown.append(
            {
                "task": name if about(cell).get("grade") else None,
                "code": cell.cell_type == "code",
                "own": bool(about(cell).get("solution") or not about(cell)),
                "source": visible[name] if is_check(cell) else cell.source,
                "printed": "\n".join(filter(None, texts)),
                "error": error(cell) if outputs else "",
                "figures": [one["name"] for one in figures if one["cell"] == index],
                "pasted": cell.get("attachments", {}),
                "stoodIn": stood_in.get(name or "", []),
            }
        )
    return shown


def stand_in_notes(cells: list[Any], stood_in: dict[str, list[str]]) -> list[str]:
    helped: dict[str, list[str]] = {}
    for cell in cells:
        if (name := about(cell).get("grade_id")) in stood_in and not error(cell):
            helped.setdefault(" and ".join(stood_in[name]), []).append(name)
    return [
        f"{', '.join(tasks)} passed with the model's {models} standing in"
        for models, tasks in helped.items()
    ]


def main(folder: Path, timeout: int, mode: str, path: Path) -> None:
    if mode != "--student":  # whose notebook is handed in with its outputs
        os.environ["HISTEQ_PNG_FOLDER"] = str(folder)
    at_home = mode.startswith("--")
    if at_home:
        source, release, beside = load(path), load(path), path.parent
        cells, notes = source.cells, list[str]()
    else:
        source, release, beside = load(Path(mode)), load(path), folder / "work"
        cells, notes = repair(load(folder / "submitted.ipynb"), source, release)
    code = [cell for cell in cells if cell.cell_type == "code"]
    models = [c for c in source.cells if c.cell_type == "code" and about(c).get("solution")]
    stubs = {about(cell).get("grade_id"): cell.source for cell in release.cells}
    blank = {
        name
        for cell in code
        if (name := about(cell).get("grade_id")) and same(cell.source, stubs[name])
    }
    files: list[str] = []
    stood_in: dict[str, list[str]] = {}
    with contextlib.closing(Session(beside, timeout)) as session:
        if at_home:
            session.run(files_read.WATCH)
        run_through(code, session)
        if mode != "--model":
            stood_in = retry(code, [] if at_home else models, blank, session)
        if at_home:
            session.run(files_read.tell(folder))
            files, unpacked = files_read.told(folder, beside, "\n".join(c.source for c in code))
            notes += unpacked
    notes += [*filter(None, map(mishap, code)), *stand_in_notes(code, stood_in)]
    source.cells = cells
    # What is drawn before the first answer is the same for everyone.
    first_answer = next((i for i, cell in enumerate(cells) if about(cell).get("solution")), 0)
    figures = [one for one in save_figures(source, folder) if one["cell"] > first_answer]
    if not at_home:
        for one in figures:
            preview(folder / f"{one['name']}.png")
    shown = transcript(cells, release, figures, stood_in)
    (folder / "cells.json").write_text(json.dumps(shown), "utf-8")
    if mode == "--student":
        (folder / "page.html").write_text(page(source, path.stem, beside), "utf-8", "replace")
        for cell in cells:
            cell.metadata.pop("histeq_name")
        (folder / "rerun.ipynb").write_text(nbformat.writes(source), "utf-8", "replace")
    report = {"notes": notes, "tasks": marks(cells, release), "figures": figures, "files": files}
    (folder / "report.json").write_text(json.dumps(report), "utf-8")


if __name__ == "__main__":
    main(Path(sys.argv[1]), int(sys.argv[2]), sys.argv[3], Path(sys.argv[4]))
