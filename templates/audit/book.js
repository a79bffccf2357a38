// The workbook, as modelgen/review/report/script_data.py packs it. A cell is [sheet, row, column], and an
// area is [sheet, top, left, bottom, right].

async function unpack(text) {
  const packed = atob(text);
  const bytes = new Uint8Array(packed.length).map((_, at) => packed.charCodeAt(at));
  return new Response(new Blob([bytes]).stream().pipeThrough(new DecompressionStream("gzip"))).json();
}

const book = await unpack(byId("data").textContent);

const keyOf = ([sheet, row, column]) => (sheet * 2 ** 21 + row) * 2 ** 15 + column;
const alone = ([sheet, row, column]) => [sheet, row, column, row, column];
const widthOf = (area) => area[4] - area[2] + 1;
const sizeOf = (area) => (area[3] - area[1] + 1) * widthOf(area);
const cellAt = (area, position) =>
  [area[0], area[1] + Math.floor(position / widthOf(area)), area[2] + (position % widthOf(area))];
const holds = ([own, top, left, bottom, right], [sheet, row, column]) =>
  own === sheet && top <= row && row <= bottom && left <= column && column <= right;

function listIn(map, key) {
  if (!map.has(key)) map.set(key, []);
  return map.get(key);
}

for (const sheet of book.sheets) {
  Object.assign(sheet, { values: new Map(), tables: [], bottom: 0, right: 0 });
  for (const [column, runs] of Object.entries(sheet.columns)) {
    const values = new Map();
    for (const [top, run] of Object.entries(runs)) {
      run.forEach((value, down) => values.set(Number(top) + down, value));
      sheet.bottom = Math.max(sheet.bottom, Number(top) + run.length - 1);
    }
    sheet.values.set(Number(column), values);
    sheet.right = Math.max(sheet.right, Number(column));
  }
}

// Tables that stand side by side share their rows, and make one grid.
for (const table of book.tables) table.rows = book.grids[table.rows];
const rowsOfGrids = new Map();
for (const table of book.tables.filter((each) => each.rows.length && each.columns.length)) {
  book.sheets[table.sheet].tables.push(table);
  const gridKey = keyOf([table.sheet, table.rows[0][0], 0]);
  table.grid = rowsOfGrids.get(gridKey)?.grid ?? [];
  table.grid.push(table);
  table.grid.sort((one, other) => one.columns[0][0] - other.columns[0][0]);
  for (const row of table.rows) rowsOfGrids.set(keyOf([table.sheet, row[0], 0]), { grid: table.grid, row });
}

const findings = new Map();
for (const [cell, ...finding] of book.findings) listIn(findings, keyOf(cell)).push(finding);
const rebuilt = new Map(book.rebuilt.map(([cell, value]) => [keyOf(cell), value]));
const stale = new Map(book.stale.map(([cell, value]) => [keyOf(cell), value]));

// A number may come in a pair, with the figure that the workbook displays for it.
const entryOf = ([sheet, row, column]) => book.sheets[sheet].values.get(column)?.get(row);
const valueOf = (cell) => [entryOf(cell)].flat()[0];
const withUnit = (figure, unit) => (book.unspoken.includes(unit) ? figure : `${figure} ${unit}`);

function figureOf(cell, unit = "") {
  const entry = entryOf(cell);
  if (entry === undefined) return "blank";
  if (typeof valueOf(cell) === "number") return withUnit(entry[1] ?? String(entry), unit);
  if (typeof entry === "string") return `“${entry}”`;
  return typeof entry === "boolean" ? String(entry).toUpperCase() : entry.error ?? "unknown";
}

// The value with its further digits, if the displayed figure hides any.
function furtherDigits(cell, unit) {
  const [value, figure] = [valueOf(cell), figureOf(cell)];
  if (typeof value !== "number") return "";
  const full = figure.includes("%") ? `${inFull.format(value * 100)}%` : inFull.format(value);
  const digits = (text) => text.replace(/\D/g, "").replace(/^0+|0+$/g, "");
  return digits(figure) === digits(full) || Math.abs(value) >= 1e10 ? "" : withUnit(full, unit);
}

function letters(column) {
  const before = Math.floor((column - 1) / 26);
  return (before ? letters(before) : "") + String.fromCharCode(65 + ((column - 1) % 26));
}

const addressOf = ([sheet, row, column]) => `${book.sheets[sheet].name}!${letters(column)}${row}`;
const linkTo = (cell) => `#cell=${encodeURIComponent(addressOf(cell))}`;
const linkToSheet = (sheet) => `#sheet=${encodeURIComponent(book.sheets[sheet].name)}`;
const linkToTable = (table) => `#table=${encodeURIComponent(table.number)}`;
const sheetNamed = (name) =>
  book.sheets.findIndex((sheet) => sheet.name.toLowerCase() === name.toLowerCase());

function parseCell(text) {
  const match = /^'?(.+?)'?!\$?([a-z]{1,3})\$?([1-9]\d{0,5})$/i.exec(text.trim());
  const sheet = match ? sheetNamed(match[1].replaceAll("''", "'")) : -1;
  if (sheet < 0) return null;
  const column = [...match[2].toUpperCase()].reduce((sum, each) => sum * 26 + each.charCodeAt(0) - 64, 0);
  return [sheet, Number(match[3]), column];
}

// Outside any table, a cell has no `table`, and goes by its address.
function namingOf(cell) {
  const { grid, row } = rowsOfGrids.get(keyOf([cell[0], cell[1], 0])) ?? {};
  for (const table of grid ?? []) {
    const column = table.columns.find(([position]) => position === cell[2]);
    if (column) {
      const unit = column[2] || table.unit || row[2];
      return { table, grid, title: table.title, row: row[1], column: column[1], unit };
    }
  }
  if (grid && cell[2] <= grid[0].labelColumn) {
    const title = cell[2] < grid[0].labelColumn ? "Row number" : "Row label";
    return { grid, title, row: row[1], column: "", unit: "" };
  }
  return { title: addressOf(cell), row: "", column: "", unit: "" };
}

// Blanks too, but none of a range that are beyond all that its sheet holds.
function cellsOf(area) {
  if (sizeOf(area) === 1) return [area.slice(0, 3)];
  const [sheet, top, left, bottom, right] = area;
  const cells = [];
  for (let row = top; row <= Math.min(bottom, book.sheets[sheet].bottom); row++) {
    for (let column = left; column <= Math.min(right, book.sheets[sheet].right); column++) {
      cells.push([sheet, row, column]);
    }
  }
  return cells;
}
