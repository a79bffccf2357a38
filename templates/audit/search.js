// Search by words of a table's title, labels, number or paragraph, or by a cell's address.

const MOST_MATCHES = 40;
const searchBox = document.querySelector("#search input");
const matchList = byId("matches");

// Words that the table does not account for must be in one of its rows or columns.
function matchesIn(table, words) {
  const has = (text, word) => text.toLowerCase().includes(word);
  const place = dotted(book.sheets[table.sheet].name, `Table ${table.number}`, table.citation);
  const rest = words.filter((word) => !has(`${table.title} ${place}`, word));
  const rank = -words.filter((word) => has(table.title, word)).length;
  if (!rest.length) return [{ href: linkToTable(table), name: table.title, place, rank: rank - 1 }];
  const best = (lines) => lines.filter(([, label]) => rest.some((word) => has(label, word)));
  const [rows, columns] = [table.rows, table.columns].map((lines) => new Set([...best(lines), lines[0]]));
  for (const [row, rowLabel] of rows) {
    for (const [column, columnLabel] of columns) {
      if (rest.every((word) => has(`${rowLabel} ${columnLabel}`, word))) {
        const name = dotted(table.title, rowLabel, columnLabel);
        return [{ href: linkTo([table.sheet, row, column]), name, place, rank }];
      }
    }
  }
  return [];
}

function search(query) {
  const cell = parseCell(query);
  if (cell) return [{ href: linkTo(cell), name: namingOf(cell).title, place: addressOf(cell) }];
  const words = query.toLowerCase().split(/\s+/).filter(Boolean);
  return book.sheets
    .flatMap((sheet) => sheet.tables)
    .flatMap((table) => matchesIn(table, words))
    .sort((one, other) => one.rank - other.rank || one.name.length - other.name.length);
}

function showMatches() {
  const matches = searchBox.value.trim() ? search(searchBox.value) : null;
  matchList.hidden = !matches;
  if (!matches) return;
  const lines = matches.slice(0, MOST_MATCHES)
    .map(({ href, name, place }) => make("a", { href }, name, make("small", null, place)));
  const others = matches.length - lines.length;
  if (others || !lines.length) {
    lines.push(make("span.quiet", null, others ? `And ${others} more: add a word.` : "Nothing matches."));
  }
  matchList.replaceChildren(...lines.map((line) => make("li", null, line)));
}

searchBox.addEventListener("input", showMatches);
searchBox.form.addEventListener("submit", (event) => {
  event.preventDefault();
  matchList.querySelector("a")?.click();
});
searchBox.form.addEventListener("keydown", (event) => {
  const step = { ArrowDown: 1, ArrowUp: -1 }[event.key];
  if (step) {
    const stops = [searchBox, ...matchList.querySelectorAll("a")];
    stops[stops.indexOf(event.target) + step]?.focus();
    event.preventDefault();
  }
});
document.addEventListener("click", (event) => {
  if (event.target === searchBox) showMatches();
  else matchList.hidden = true;
});
