"""Run cells that may loop, exit or flood. Such a cell fails alone, and the rest go on."""

import contextlib
import queue
import subprocess
import time
from pathlib import Path
from typing import Any

import nbformat
from documents import take_png
from jupyter_client.kernelspec import KernelSpecManager
from jupyter_client.manager import KernelManager

MOST_MESSAGES = 50_000
MOST_BYTES = 30_000_000
KEPT_TEXT = 10_000
KEPT_OUTPUTS = 40
STOPPED = "Stopped"
# To look for a kernel in the usual places, Jupyter would import IPython.
KERNELS = KernelSpecManager(kernel_dirs=[str(Path(__file__).parent.parent / "kernels")])
KIT_KERNEL: dict[str, Any] = {"kernel_name": "histeq", "kernel_spec_manager": KERNELS}


class Mishap(Exception):
    """The kernel is no use any more."""


class Kernel:
    def __init__(self, folder: Path, timeout: int) -> None:
        self.timeout = timeout
        self.manager = KernelManager(**KIT_KERNEL)
        quiet = subprocess.DEVNULL
        self.manager.start_kernel(cwd=str(folder), stdout=quiet, stderr=quiet)
        self.client = self.manager.client()
        self.client.start_channels(hb=False)
        try:
            self.client.wait_for_ready(timeout=120)
        except RuntimeError:
            self.close()
            raise
        self.run("", [], 120)  # the kernel's own start is not the student's time

    def close(self) -> None:
        self.client.stop_channels()
        self.manager.shutdown_kernel(now=True)

    def run(self, code: str, outputs: list[Any], timeout: int | None = None) -> None:
        request = self.client.execute(code, allow_stdin=False, stop_on_error=False)
        deadline = time.monotonic() + (timeout or self.timeout)
        messages = size = 0
        while time.monotonic() < deadline:
            try:
                message = self.client.get_iopub_msg(timeout=0.2)
            except queue.Empty:
                if not self.manager.is_alive():
                    raise Mishap("ended the kernel (System.exit?)") from None
                continue
            take_png(message)
            messages, size = messages + 1, size + length(message["content"])
            if messages > MOST_MESSAGES or size > MOST_BYTES:
                raise Mishap("printed too much")
            if message["parent_header"].get("msg_id") != request:
                continue
            if message["content"].get("execution_state") == "idle":
                return
            if message["msg_type"] in ("stream", "display_data", "execute_result", "error"):
                keep(nbformat.v4.output_from_msg(message), outputs)
                if message["msg_type"] == "error" and "OutOfMemory" in str(message["content"]):
                    raise Mishap("ran out of memory")
        raise Mishap(f"took over {self.timeout} s (an endless loop?)")


def length(content: Any) -> int:
    return sum(map(length, content.values())) if isinstance(content, dict) else len(str(content))


def keep(output: Any, outputs: list[Any]) -> None:
    if output.output_type == "stream":
        earlier = [old for old in outputs if old.output_type == "stream"]
        if earlier:
            earlier[0].text = (earlier[0].text + output.text)[:KEPT_TEXT]
            return
        output.name, output.text = "stdout", output.text[:KEPT_TEXT]  # stderr costs no marks
    if len(outputs) < KEPT_OUTPUTS or output.output_type == "error":
        outputs.append(output)


class Session:
    """A kernel that starts again after a mishap, with all that had been defined."""

    def __init__(self, folder: Path, timeout: int) -> None:
        self.folder, self.timeout = folder, timeout
        self.kernel: Kernel | None = None
        self.replay: list[str] = []

    def close(self) -> None:
        if self.kernel:
            with contextlib.suppress(RuntimeError):
                self.kernel.close()
        self.kernel = None

    def started(self) -> Kernel:
        try:
            return Kernel(self.folder, self.timeout)
        except RuntimeError:  # another program may have taken one of its ports first
            return Kernel(self.folder, self.timeout)

    def run(self, code: str, name: str = "", defines: bool = True) -> list[Any]:
        """Its outputs. After a mishap, the last is an error named STOPPED."""
        outputs: list[Any] = []
        try:
            if self.kernel is None:
                self.kernel = self.started()
                for earlier in self.replay:
                    self.kernel.run(earlier, [])
            self.kernel.run(code, outputs)
            if defines:
                self.replay.append(code)
        except Mishap as mishap:
            text = f"{name} {mishap}"
            outputs.append(
                nbformat.v4.new_output("error", ename=STOPPED, evalue=text, traceback=[text])
            )
            self.close()
        return outputs
