// On paper nothing scrolls or unfolds: a wide table is split, and every group is opened.

// In characters of the printed type, on A4.
const PAGE_WIDTH = 112;
const LABEL_WIDTH = 32;
const LEAST_WIDTH = 6;
const PADDING = 2.5;

function widthsOf(table) {
  const longestWord = (element) => Math.max(...[...element.childNodes]
    .flatMap((node) => node.textContent.split(/\s/)).map((word) => word.length), 0);
  const widths = [...table.tHead.lastElementChild.cells].map((each) => Math.max(longestWord(each), LEAST_WIDTH));
  for (const row of table.tBodies[0].rows) {
    [...row.cells].forEach((cell, at) => {
      widths[at] = Math.max(widths[at], Math.min(cell.textContent.length, LABEL_WIDTH));
    });
  }
  return widths.map((width) => width + PADDING);
}

// The columns of each part, after that of the labels.
function columnRuns([labels, ...widths]) {
  const runs = [];
  let room = 0;
  widths.forEach((width, at) => {
    if (width > room) {
      runs.push([]);
      room = PAGE_WIDTH - labels;
    }
    runs.at(-1).push(at + 1);
    room -= width;
  });
  return runs;
}

function rowPart(row, columns) {
  const spread = [...row.cells].flatMap((cell) => Array(cell.colSpan).fill(cell));
  const wanted = [0, ...columns].map((at) => spread[at]);
  return make("tr", null, [...new Set(wanted)].map((cell) => {
    const copy = cell.cloneNode(true);
    copy.removeAttribute("id");
    if (cell.hasAttribute("colspan")) copy.colSpan = wanted.filter((each) => each === cell).length;
    return copy;
  }));
}

function printedParts(table) {
  const runs = columnRuns(widthsOf(table));
  const parts = runs.map((columns, at) => make(
    "table", null,
    runs.length > 1 && make("caption", null, `${table.getAttribute("aria-label")}: part ${at + 1} of ${runs.length}`),
    make("thead", null, [...table.tHead.rows].map((row) => rowPart(row, columns))),
    make("tbody", null, [...table.tBodies[0].rows].map((row) => rowPart(row, columns))),
  ));
  const key = [
    table.querySelector(".flagged") && "† This cell was altered.",
    table.querySelector(".moved") && "‡ This result differs from the rebuild.",
  ].filter(Boolean).join(" ");
  return make("div.printed", null, key && make("p", null, key), parts);
}

let opened = [];
window.addEventListener("beforeprint", () => {
  opened = [...document.querySelectorAll("details:not([open])")];
  for (const group of opened) {
    group.open = true;
    group.dispatchEvent(new Event("toggle"));
  }
  const table = view.querySelector("[role=grid]");
  view.querySelector(".printed")?.remove();
  if (table) view.append(printedParts(table));
  // The chosen cell comes first, since its table may run to many pages.
  byId("explained").replaceChildren(...(inspector.hidden ? [] : [inspector.firstChild.cloneNode(true)]));
});
window.addEventListener("afterprint", () => {
  for (const group of opened) group.open = false;
  view.querySelector(".printed")?.remove();
  byId("explained").replaceChildren();
});
