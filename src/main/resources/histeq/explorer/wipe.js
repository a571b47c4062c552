function explore(live, { rows, columns, titles, pictures }) {
  const ends = box(live, "hx-ends");
  titles.forEach((textContent) => element(ends, "span", { textContent }));
  const holder = frame(live, rows, columns, 460);
  element(holder, "img", { src: pictures[1], alt: titles[1] });
  const before = element(holder, "img", { src: pictures[0], alt: titles[0] });
  const overlay = shape(holder, "svg", { viewBox: "0 0 100 100", preserveAspectRatio: "none" });
  const controls = box(live, "hx-controls");
  const divider = slider(controls, "divider", 100, 50, draw, (percent) => percent + "%");
  ends.style.maxWidth = controls.style.maxWidth = `max(300px, ${holder.style.maxWidth})`;
  controls.style.marginInline = "auto";
  holder.style.cursor = "ew-resize";
  onPoint(holder, (x) => { divider.value = Math.round(100 * x); draw(); }, true);

  function draw() {
    before.style.clipPath = `inset(0 ${100 - divider.value}% 0 0)`;
    overlay.replaceChildren();
    stroke(overlay, `M${divider.value} 0V100`, VERMILION, 3);
    dot(overlay, divider.value, 50, VERMILION, 20);
  }
  draw();
}
