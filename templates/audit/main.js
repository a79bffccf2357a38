// The address bar says what is shown, so that links can be shared and Back retraces a walk.

const view = byId("view");
const inspector = byId("inspector");
const reportTitle = document.title;
let shownGrid = null;

function showPage(sheet, elements, grid = null) {
  shownGrid = grid;
  byId("covered").textContent = "";
  view.replaceChildren(...elements);
  view.classList.toggle("filling", Boolean(view.querySelector(".scroller")));
  view.hidden = !elements.length;
  byId("overview").hidden = !view.hidden;
  view.parentElement.scrollTop = 0;
  for (const link of document.querySelectorAll("nav a")) {
    if (link.dataset.sheet === String(sheet)) {
      link.setAttribute("aria-current", "page");
      link.scrollIntoView({ block: "nearest" });
    } else {
      link.removeAttribute("aria-current");
    }
  }
}

function showTable(table) {
  if (shownGrid === table.grid) byId("heading").replaceWith(tableHeading(table));
  else showPage(table.sheet, [tableHeading(table), ...tableGrid(table.grid)], table.grid);
}

// A figure that has slid partly under the labels would read as a smaller one, so it is not shown.
function hideCovered(scroller) {
  const [label, ...cells] = scroller.querySelector("tbody tr").cells;
  const edge = label.getBoundingClientRect().right;
  const covered = cells.filter((cell) => cell.getBoundingClientRect().left < edge - 2).length;
  byId("covered").textContent = `#view :is(td, th[scope=col]):not(.text):nth-child(-n + ${covered + 1}) { &, small { color: transparent; } }`;
}

// Only one cell of a grid is in the tab order; the arrow keys reach the rest.
function moveTo(element) {
  view.querySelector("td[tabindex]")?.removeAttribute("tabindex");
  element.tabIndex = 0;
  const scroller = element.closest(".scroller");
  scroller.style.scrollPaddingTop = `${scroller.querySelector("thead").offsetHeight}px`;
  scroller.style.scrollPaddingLeft = `${element.parentElement.firstChild.offsetWidth}px`;
  element.scrollIntoView({ block: "nearest", inline: "nearest" });
  element.focus({ preventScroll: true });
}

const elementOf = (cell) => byId(`cell-${cell.join("-")}`);

function showCell(cell) {
  const isWalking = inspector.contains(document.activeElement);
  const { table } = namingOf(cell);
  if (table) showTable(table);
  else if (shownGrid || !elementOf(cell)) showPage(cell[0], plainPage(cell));
  inspector.replaceChildren(explanation(cell));
  inspector.hidden = false;
  inspector.scrollTop = 0;
  const element = elementOf(cell);
  if (element) {
    element.setAttribute("aria-selected", "true");
    moveTo(element);
  }
  if (isWalking) inspector.focus();
}

function pageName(cell, table, sheet) {
  if (!cell) return table ? `${table.number} ${table.title}` : book.sheets[sheet]?.name;
  const { title, row, column } = namingOf(cell);
  return dotted(title, row, column);
}

function route() {
  const wanted = new URLSearchParams(location.hash.slice(1));
  const cell = parseCell(wanted.get("cell") ?? "");
  const table = book.tables.find((each) => each.grid && each.number === wanted.get("table"));
  const sheet = sheetNamed(wanted.get("sheet") ?? "");
  const last = view.querySelector("[aria-selected]");
  last?.removeAttribute("aria-selected");
  const isLost = !cell && !table && sheet < 0 && !["", "#map", "#coverage"].includes(location.hash);
  byId("lost").hidden = !isLost;
  const sought = [...wanted].flat().join(" ").trim();
  byId("lost").textContent = isLost ? `This report has no “${sought}”. The link may be for another workbook: try the search.` : "";
  document.title = dotted(pageName(cell, table, sheet) || (isLost && "Not found") || (wanted.has("map") && "Map of the model"), reportTitle);
  if (cell) return showCell(cell);
  inspector.hidden = true;
  if (table) {
    showTable(table);
    const isStill = last?.isConnected && namingOf(cellOfElement(last)).table === table;
    moveTo(isStill ? last : elementOf([table.sheet, table.rows[0][0], table.columns[0][0]]));
  } else if (sheet >= 0) {
    showPage(sheet, book.sheets[sheet].tables.length ? contentsPage(sheet) : plainPage([sheet, 1, 1]));
    view.querySelector("a, td")?.focus();
  } else {
    showPage(null, []);
    if (wanted.has("map")) byId("map").scrollIntoView();
    if (wanted.has("coverage")) byId("coverage")?.scrollIntoView();
  }
}

function neighbour(element, key) {
  const row = element.parentElement;
  return {
    ArrowLeft: element.previousElementSibling,
    ArrowRight: element.nextElementSibling,
    ArrowUp: row.previousElementSibling?.cells[element.cellIndex],
    ArrowDown: row.nextElementSibling?.cells[element.cellIndex],
    Home: row.cells[1],
    End: row.lastElementChild,
  }[key];
}

view.addEventListener("click", (event) => {
  if (event.target.matches("td")) location.hash = linkTo(cellOfElement(event.target));
});
view.addEventListener("keydown", (event) => {
  if (!event.target.matches("td") || event.altKey) return;
  const next = neighbour(event.target, event.key);
  if (event.key === "Enter" || event.key === " ") event.target.click();
  else if (next?.matches("td")) moveTo(next);
  else return;
  event.preventDefault();
});
document.addEventListener("keydown", (event) => {
  if (event.key === "/" && event.target !== searchBox) {
    searchBox.focus();
    searchBox.select();
    event.preventDefault();
  } else if (event.key === "Escape" && !matchList.hidden) {
    matchList.hidden = true;
    searchBox.focus();
  } else if (event.key === "Escape" && !inspector.hidden) {
    byId("close").click();
  }
});

function lightMap(event) {
  const reads = (card, other) => Boolean(card && other) && card.dataset.reads.split(" ").includes(other.dataset.sheet);
  const chosen = event.target.closest(".card");
  for (const card of document.querySelectorAll(".card")) {
    card.classList.toggle("feeds", reads(chosen, card));
    card.classList.toggle("fed", reads(card, chosen));
  }
}

byId("skip").addEventListener("click", () => view.parentElement.focus());
byId("map").addEventListener("pointerover", lightMap);
byId("map").addEventListener("focusin", lightMap);
view.addEventListener("scroll", (event) => hideCovered(event.target), true);
