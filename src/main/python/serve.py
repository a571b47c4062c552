"""Run the kit's scripts one after another, so that a batch pays for Python's imports once.

Each line of stdin is a request in JSON: a script's "argv", the "variables" to add to its
environment, the "log" file for its stderr, and the text to print at its "end".
"""

import gc
import json
import os
import runpy
import sys
import traceback
from typing import Any


def send_stderr_to(name: str) -> None:
    """It changes the descriptor itself, which a kernel inherits."""
    sys.stderr.flush()
    with open(name, "ab") as file:
        os.dup2(file.fileno(), sys.stderr.fileno())


def run(request: Any) -> None:
    usual = dict(os.environ)
    os.environ.update(request["variables"])
    send_stderr_to(request["log"])
    sys.argv = request["argv"]
    try:
        runpy.run_module(sys.argv[0].removesuffix(".py"), run_name="__main__")
    except SystemExit as stop:
        print(stop.code, file=sys.stderr)
    except Exception:
        traceback.print_exc()
    send_stderr_to(os.devnull)
    os.environ.clear()
    os.environ.update(usual)
    print(request["end"], flush=True)


if __name__ == "__main__":
    gc.set_threshold(50_000)  # imports make many objects, and no garbage
    for line in sys.stdin:
        run(json.loads(line))
