"""Small copies of figures, and lighter pages. A page's own figures never get a lossy format:
noise and banding are what they show.
"""

import base64
import contextlib
import functools
import gzip
import io
import math
import re
from pathlib import Path

from PIL import Image
from templates import TEMPLATES

MOST_BYTES = 9_800_000
PAGE_WIDTH = 952
USUAL_SAVING = 0.4  # of a PNG's bytes, as WebP
FIGURE = re.compile(
    r'(<img [^>]*?class="histeq-figure"(?=[^>]* width="(\d+)")[^>]*? src=")(data:[^"]*)'
)
UNPACK = """fetch("data:;base64,%s")
.then((packed) => new Response(packed.body.pipeThrough(new DecompressionStream("gzip"))).text())
.then((text) => document.head.append(Object.assign(document.createElement("script"), {text})))"""


def decoded(data: str) -> Image.Image:
    return Image.open(io.BytesIO(base64.b64decode(data.rpartition(",")[2])))


def pixels(png: str) -> int:
    """From its header, without reading the rest."""
    header = base64.b64decode(png.partition(",")[2][:32])
    return int.from_bytes(header[16:20], "big") * int.from_bytes(header[20:24], "big")


def webp(image: Image.Image, **how: int) -> str:
    file = io.BytesIO()
    image.save(file, "WEBP", **how)
    return "data:image/webp;base64," + base64.b64encode(file.getvalue()).decode()


def thumbnail(sheet: Image.Image, width: int) -> str:
    scale = min(1, width / max(sheet.size))
    size = (max(1, round(scale * sheet.width)), max(1, round(scale * sheet.height)))
    return webp(on_white(sheet).resize(size, reducing_gap=2), method=1, quality=70)


def on_white(image: Image.Image) -> Image.Image:
    if image.mode == "RGB":
        return image
    paper = Image.new("RGBA", image.size, "white")
    return Image.alpha_composite(paper, image.convert("RGBA")).convert("RGB")


def preview(png: Path) -> None:
    """A small JPEG beside it, so that a class's feedback pages are not too large to upload."""
    # A student's cell can display anything as a PNG, and that must cost no mark.
    with contextlib.suppress(Exception), Image.open(png, formats=["PNG"]) as sheet:
        small = on_white(sheet).reduce(math.ceil(sheet.width / PAGE_WIDTH))
        small.save(png.with_suffix(".jpg"))


@functools.cache
def packed_mathjax() -> tuple[str, str]:
    script = (TEMPLATES / "mathjax.js").read_text("utf-8")
    return script, UNPACK % base64.b64encode(gzip.compress(script.encode(), 6, mtime=0)).decode()


def lighter(data: str, width: int, halve: bool) -> str:
    image = decoded(data)
    if halve:
        if image.width != 2 * width:
            return data
        image = image.reduce(2)  # as a screen of ordinary density shows it anyway
    if max(image.size) >= 16_384:  # the limit of WebP
        return data
    return min(data, webp(image, lossless=True, method=0 if halve else 1, quality=0), key=len)


def lightened(page: str) -> str:
    """Each measure is taken only while the page is too heavy, and first where it pays best."""
    if len(page) > MOST_BYTES:
        page = page.replace(*packed_mathjax())
    excess = len(page) - MOST_BYTES
    if excess <= 0:
        return page
    parts = FIGURE.split(page)  # in fours: text, a figure's tag, its width, and its data
    heaviest = sorted(range(3, len(parts), 4), key=lambda at: -len(parts[at]))
    densest = sorted(heaviest, key=lambda at: pixels(parts[at]) / len(parts[at]))
    # WebP is slow at full size, so it comes first only if it can be enough.
    enough = USUAL_SAVING * sum(len(parts[at]) for at in heaviest) > excess
    for halve in (False, True) if enough else (True, False):
        for at in heaviest if halve else densest:
            if excess > 0:
                excess -= len(parts[at])
                parts[at] = lighter(parts[at], int(parts[at - 1]), halve)
                excess += len(parts[at])
    return "".join(part for at, part in enumerate(parts) if at % 4 != 2)
