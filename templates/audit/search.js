// Search by words of a table's title, labels, number or paragraph, or by a cell's address.

const MOST_MATCHES = 40;
const MOST_OF_A_RESULT = 8;
const searchBox = document.querySelector("#search input");
const matchList = byId("matches");

const wordLists = new Map();
function wordsOf(text) {
  if (!wordLists.has(text)) wordLists.set(text, text.toLowerCase().match(/\d+(?:\.\d+)*|\p{L}+/gu) ?? []);
  return wordLists.get(text);
}

// Takes a label's words out of those sought. A word may be cut short, but a number must be whole.
// `whole` is the label's length, if all of it was there in order.
function without(sought, label) {
  const own = wordsOf(label);
  if (!own.some((each) => sought.some((word) => each.startsWith(word)))) return { rest: sought, whole: 0 };
  const start = sought.findIndex((_, at) => own.every((word, step) => sought[at + step] === word));
  if (start >= 0) return { rest: sought.toSpliced(start, own.length), whole: own.length };
  const unused = [...own];
  const rest = sought.filter((word) => {
    const at = unused.findIndex((each) => (/^\d/.test(word) ? each === word : each.startsWith(word)));
    if (at >= 0) unused.splice(at, 1);
    return at < 0;
  });
  return { rest, whole: 0 };
}

const partsOf = (paragraph) => paragraph.match(/\d+|[a-z]/gi).map((part) => Number(part) || part.toUpperCase().charCodeAt(0) / 1000);

function inOrderOf(one, other) {
  const at = one.findIndex((part, step) => step < other.length && part !== other[step]);
  return at < 0 ? 0 : one[at] - other[at];
}

// ¶84 is within ¶82–85, and ¶18 takes in ¶18.2.
function cites(citation, paragraph) {
  const sought = partsOf(paragraph);
  const lists = citation.match(/¶[^;]*/g) ?? [];
  return lists.flatMap((list) => [...list.matchAll(/(\d[\dA-Z.]*)(?:[–-](\d[\dA-Z.]*))?/g)]).some(([, first, last]) => {
    const [low, high] = [first, last ?? first].map(partsOf);
    const isLettered = !Number.isInteger(sought.at(-1)) || !Number.isInteger(low.at(-1));
    if (!last && isLettered) return low.join() === sought.join();
    return inOrderOf(low, sought) <= 0 && inOrderOf(sought, high) <= 0;
  });
}

// `byRow` keeps what each row label leaves of the words, since many tables have the same rows.
function matchesIn(table, sought, byRow) {
  const place = dotted(book.sheets[table.sheet].name, `Table ${table.number}`, table.citation);
  // Numbers in a citation would pass for those of a band or a site, so only its schedule counts.
  const around = [table.title, book.sheets[table.sheet].name, `Table ${table.number}`, table.citation.split("¶")[0]];
  const unexplained = (words, labels) => labels.reduce((rest, label) => without(rest, label).rest, words);
  const explains = (words) => !unexplained(words, around.slice(0, words.includes("schedule") ? 4 : 3)).length;
  const inTitle = sought.length - without(sought, table.title).rest.length;
  const isAll = (label) => (without(sought, label).whole === sought.length ? sought.length : 0);
  if (explains(sought)) {
    const rank = [-isAll(table.title), 0, -inTitle, table.result, table.title.length];
    return [{ href: linkToTable(table), name: table.title, place, rank }];
  }
  const labels = [...around, ...table.columns.map(([, label]) => label)].flatMap(wordsOf);
  const elsewhere = new Set(sought.filter((word) => labels.some((each) => each.startsWith(word))));
  const columnsFor = new Map();
  const matches = [];
  for (const [row, rowLabel] of table.rows) {
    if (!byRow.has(rowLabel)) byRow.set(rowLabel, without(sought, rowLabel));
    const { rest, whole } = byRow.get(rowLabel);
    const isNamed = rest.length < sought.length;
    if ((!isNamed && row !== table.rows[0][0]) || !rest.every((word) => elsewhere.has(word))) continue;
    if (!columnsFor.has(rest.join())) {
      columnsFor.set(rest.join(), table.columns
        .map(([column, label]) => ({ column, label, ...without(rest, label) }))
        .filter((each) => explains(each.rest)));
    }
    // "domestic" is in Non-Domestic too, but means the label that starts with it.
    const leads = sought.some((word) => wordsOf(rowLabel)[0]?.startsWith(word));
    for (const { column, label, whole: wholeColumn } of columnsFor.get(rest.join())) {
      const cell = [table.sheet, row, column];
      const named = isNamed ? whole * !rest.length : isAll(label);
      const isFigure = typeof valueOf(cell) === "number";
      const rank = [-named, 1, table.result, -whole, -wholeColumn, -isFigure, -inTitle, -leads, rowLabel.length];
      matches.push({ href: linkTo(cell), name: dotted(table.title, rowLabel, label), place, rank });
    }
  }
  return matches.sort(byRank).slice(0, table.result < book.results ? MOST_OF_A_RESULT : 1);
}

const byRank = (one, other) => inOrderOf(one.rank, other.rank);

// First comes whatever has the whole search for its name, then tables, then published figures.
function search(query) {
  const cell = parseCell(query);
  if (cell) return [{ href: linkTo(cell), name: namingOf(cell).title, place: addressOf(cell) }];
  const [cited = "", paragraph] = /(?:¶|\bpara(?:graph)?\.?)\s*(\d+(?:\.\d+)*[a-z]?)/i.exec(query) ?? [];
  const sought = wordsOf(query.replace(cited, " "));
  if (!paragraph && !sought.length) return [];
  const tables = book.sheets.flatMap((sheet) => sheet.tables);
  const byRow = new Map();
  const found = tables
    .filter((table) => !paragraph || cites(table.citation, paragraph))
    .flatMap((table) => matchesIn(table, sought, byRow))
    .sort(byRank);
  // A number alone may be a paragraph too.
  return /^\s*\d[\d.]*[a-z]?\s*$/i.test(query) ? [...found, ...search(`¶${query}`)] : found;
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
