"""Rerun and mark one submission: grade_notebook.py NOTEBOOK SOURCE RELEASE FOLDER SECONDS.

Leaves in FOLDER each figure as NAME.png, feedback.html and report.json. If SOURCE is RELEASE, it is
the student who is asking, and FOLDER also gets the rerun notebook and its page.
"""

import json
import sys
from pathlib import Path
from typing import Any

import jinja2
import nbformat
from assignment import TEXT_STUB
from documents import COLOUR_CODE, HERE, load, page, save_figures
from repair import about, repair, same
from rerun import rerun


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
                failed = any(out.output_type == "error" for cell in own for out in cell.outputs)
                task["earned"] = task["points"] if own and not failed else 0
            tasks.append(task)
    return tasks


def feedback(cells: list[Any], release: Any, report: dict[str, Any]) -> str:
    """Only text and PNG pictures are shown, so nothing that a student wrote becomes markup."""
    jinja = jinja2.Environment(loader=jinja2.FileSystemLoader(HERE), autoescape=True)
    jinja.filters["plain"] = lambda text: COLOUR_CODE.sub("", str(text))
    html: str = jinja.get_template("feedback.html.j2").render(
        report,
        cells=cells,
        visible={about(cell).get("grade_id"): cell.source for cell in release.cells},
        by_name={task["name"]: task for task in report["tasks"]},
    )
    return html


def main(path: Path, source_path: Path, release_path: Path, folder: Path, timeout: int) -> None:
    submitted, source, release = load(path), load(source_path), load(release_path)
    for_student = source_path == release_path
    cells, notes = (submitted.cells, []) if for_student else repair(submitted, source, release)
    work = folder / "work"
    work.mkdir()
    notes += rerun(cells, path.parent if for_student else work, timeout)
    source.cells = cells
    # What is drawn before the first answer is the same for everyone.
    first_answer = next((i for i, cell in enumerate(cells) if about(cell).get("solution")), 0)
    report = {
        "notes": notes,
        "tasks": marks(cells, release),
        "figures": [one for one in save_figures(source, folder) if one["cell"] > first_answer],
    }
    (folder / "feedback.html").write_text(feedback(cells, release, report), "utf-8", "replace")
    if for_student:
        (folder / "page.html").write_text(page(source, path.stem), "utf-8", "replace")
        for cell in cells:
            cell.metadata.pop("histeq_name")
        (folder / "rerun.ipynb").write_text(nbformat.writes(source), "utf-8", "replace")
    (folder / "report.json").write_text(json.dumps(report), "utf-8")


if __name__ == "__main__":
    notebook, source_file, release_file, out = (Path(name) for name in sys.argv[1:5])
    main(notebook, source_file, release_file, out, int(sys.argv[5]))
