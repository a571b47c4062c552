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

from PIL import Image, WebPImagePlugin
from templates import TEMPLATES

MOST_BYTES = 9_980_000  # under 10 MB, with room for the links to its neighbours
PAGE_WIDTH = 952
USUAL_SAVING = 0.36  # of a PNG's bytes, as WebP: about 0.3 in colour, and 0.42 in gray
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
    image.save(file, WebPImagePlugin.WebPImageFile.format, **how)  # or Pillow loads every plug-in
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


def lighter(png: str, shown_width: int | None) -> str:
    """As lossless WebP. Given a width, it is halved, as a screen of ordinary density shows it."""
    image = decoded(png)
    if shown_width and image.width == 2 * shown_width:
        image = image.reduce(2)
    if max(image.size) >= 16_384:  # the limit of WebP
        return png
    return min(png, webp(image, lossless=True, exact=True, method=1, quality=0), key=len)


def lightened(page: str) -> str:
    """Each measure is taken only while the page is too heavy, and first where it pays best."""
    most = MOST_BYTES - (len(page.encode(errors="replace")) - len(page))  # in characters
    if len(page) > most:
        page = page.replace(*packed_mathjax())
    if len(page) <= most:
        return page
    parts = FIGURE.split(page)  # in fours: text, a figure's tag, its width, and its data
    pngs = {at: parts[at] for at in range(3, len(parts), 4)}

    def excess() -> int:
        return sum(map(len, parts)) - most

    def halve_heaviest() -> None:
        at = max(pngs, key=lambda at: len(pngs[at]))
        parts[at] = lighter(pngs.pop(at), int(parts[at - 1]))

    # WebP is slow at full size, so it is not tried on what will have to be halved anyway.
    while pngs and excess() > USUAL_SAVING * sum(map(len, pngs.values())):
        halve_heaviest()
    for at in sorted(pngs, key=lambda at: pixels(pngs[at]) / len(pngs[at])):
        if excess() > 0:
            parts[at] = lighter(pngs[at], None)
    while pngs and excess() > 0:
        halve_heaviest()
    return "".join(part for at, part in enumerate(parts) if at % 4 != 2)
