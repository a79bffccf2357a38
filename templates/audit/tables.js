// The pages for a sheet and for a table.

const MOST_PLAIN_ROWS = 300;
const MOST_PLAIN_COLUMNS = 40;

function gridCell(cell) {
  const value = valueOf(cell);
  const element = document.createElement("td");
  if (value !== undefined) element.append(typeof value === "string" ? make("span.wrapped", null, value) : figureOf(cell));
  element.id = `cell-${cell.join("-")}`;
  element.className = [
    roleOf(cell).replace("formula", ""),
    value === 0 && "zero",
    typeof value === "string" && "text",
    rebuilt.has(keyOf(cell)) && "moved",
    findings.has(keyOf(cell)) && "flagged",
  ].filter(Boolean).join(" ");
  return element;
}

const cellOfElement = (element) => element.id.split("-").slice(1).map(Number);

function gridOf(label, headings, rows) {
  const table = make("table", { role: "grid", "aria-label": label }, make("thead", null, headings), make("tbody", null, rows));
  table.querySelector("td")?.setAttribute("tabindex", 0);
  const hint = "Click a figure to see how it comes about, or use the arrow keys and Enter.";
  return [make("div.scroller", { tabindex: -1 }, table), make("p.hint.quiet", null, hint)];
}

function tableGrid(grid) {
  const [{ sheet, rows }] = grid;
  const columns = grid.flatMap((table) => table.columns.map(([position, label, own]) => {
    const unit = own || table.unit;
    const values = rows.map(([row]) => valueOf([sheet, row, position]));
    const isText = values.some((value) => typeof value === "string");
    return { position, label: label || (grid.length > 1 ? "" : "Value"), unit, isText };
  }));
  const titles = grid.map((table) =>
    make("th", { colspan: table.columns.length }, make("a", { href: linkToTable(table) }, table.title)));
  const headings = columns.map(({ label, unit, isText }) =>
    make(isText ? "th.text" : "th", { scope: "col" }, label, make("small", null, unit)));
  return gridOf(
    grid[0].title,
    [grid.length > 1 && make("tr", null, make("th"), titles), make("tr", null, make("th"), headings)],
    rows.map(([row, label, rowUnit]) => make(
      "tr", null,
      make("th", { scope: "row" }, make("span.wrapped", null, label, " ", make("small", null, rowUnit))),
      columns.map(({ position }) => gridCell([sheet, row, position])),
    )),
  );
}

function tableHeading(table) {
  const { tables, name } = book.sheets[table.sheet];
  const neighbour = (step, text) => {
    const other = tables[tables.indexOf(table) + step];
    return other && make("a", { href: linkToTable(other), title: other.title }, text);
  };
  return make(
    "div", { id: "heading" },
    make("p.crumbs", null, make("a", { href: linkToSheet(table.sheet) }, name), neighbour(-1, "← Previous"), neighbour(1, "Next →")),
    make("h1", null, table.title),
    make("p.quiet", null, dotted(`Table ${table.number}`, table.unit, table.citation)),
    make("p", null, table.about),
  );
}

// The cells of a sheet as they stand, from a little above and to the left of one of them.
function plainPage([sheet, nearRow, nearColumn]) {
  const { name, bottom, right } = book.sheets[sheet];
  const lines = (near, last, most) => {
    const first = Math.max(1, near - most / 2);
    return Array.from({ length: Math.min(most, Math.max(last, near) - first + 1) }, (_, at) => first + at);
  };
  const rows = lines(nearRow, bottom, MOST_PLAIN_ROWS);
  const columns = lines(nearColumn, right, MOST_PLAIN_COLUMNS);
  const isPart = rows.length < bottom || columns.length < right;
  const plainCell = (cell) => {
    const element = gridCell(cell);
    element.classList.remove("blank");
    return element;
  };
  return [
    make("h1", null, name),
    isPart ? make("p.quiet", null, "This is part of the sheet. Search for an address to see another part.") : "",
    ...gridOf(
      name,
      make("tr", null, make("th"), columns.map((column) => make("th", { scope: "col" }, letters(column)))),
      rows.map((row) => make("tr", null, make("th", { scope: "row" }, String(row)),
        columns.map((column) => plainCell([sheet, row, column])))),
    ),
  ];
}

function contentsPage(sheet) {
  const { name, tables } = book.sheets[sheet];
  const flagged = book.findings.filter(([cell]) => cell[0] === sheet).map(([cell]) => namingOf(cell).table);
  const entry = (table) => {
    const count = flagged.filter((each) => each === table).length;
    return make(
      "li", null,
      make("a", { href: linkToTable(table) }, `${table.number} ${table.title} `, count > 0 && make("span.count", null, String(count))),
      make("small", null, dotted(table.about, table.unit, table.citation)),
    );
  };
  return [make("h1", null, name), make("ul.contents", null, tables.map(entry))];
}
