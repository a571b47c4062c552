"""For a course that runs nbgrader itself: add this to its own nbgrader_config.py."""

c = get_config()  # type: ignore[name-defined]  # noqa: F821
c.ClearSolutions.code_stub = {"java": "return todo();"}
