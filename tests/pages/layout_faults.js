// The body of a function that lists the page's clipped and overlapping text.
const faults = [];
if (document.documentElement.scrollWidth > document.documentElement.clientWidth) faults.push("too wide: the page scrolls sideways");

const corners = (element, { x, y, width, height }) => {
  const toScreen = element.getScreenCTM();
  return [[x, y], [x + width, y], [x + width, y + height], [x, y + height]].map(([a, b]) => new DOMPoint(a, b).matrixTransform(toScreen));
};

// A text's box has room above and below its letters.
const ink = text => {
  const box = text.getBBox();
  return corners(text, { x: box.x + 0.5, y: box.y + 0.22 * box.height, width: box.width - 1, height: 0.62 * box.height });
};

const holds = (outer, inner) => inner.every(p => p.x >= outer[0].x - 1 && p.x <= outer[2].x + 1 && p.y >= outer[0].y - 1 && p.y <= outer[2].y + 1);

// Two rectangles are apart if some side of one has all of the other beyond it.
const parts = (a, b) => a.some((p, i) => b.every(r => (a[(i + 1) % 4].x - p.x) * (r.y - p.y) - (a[(i + 1) % 4].y - p.y) * (r.x - p.x) <= 0));

for (const svg of document.querySelectorAll("svg")) {
  const frame = svg.getBoundingClientRect(), name = svg.closest("figure")?.id;
  const texts = [...svg.querySelectorAll("text")].filter(text => text.textContent.trim() && text.getBBox().width > 0).map(text => ({ text, box: ink(text) }));
  texts.forEach(({ text, box }, i) => {
    const frames = [[{ x: frame.left, y: frame.top }, null, { x: frame.right, y: frame.bottom }]];
    for (let group = text.closest("[clip-path]"); group; group = group.parentElement.closest("[clip-path]")) {
      const { x, y, width, height } = document.getElementById(group.getAttribute("clip-path").slice(5, -1)).firstElementChild;
      frames.push(corners(group, { x: x.baseVal.value, y: y.baseVal.value, width: width.baseVal.value, height: height.baseVal.value }));
    }

    if (!frames.every(outer => holds(outer, box))) faults.push(`clipped: "${text.textContent}" in ${name}`);
    const other = texts.slice(0, i).find(earlier => !parts(box, earlier.box) && !parts(earlier.box, box));
    if (other) faults.push(`overlap: "${other.text.textContent}" and "${text.textContent}" in ${name}`);
  });
}

return faults;
