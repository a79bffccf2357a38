// The panel that explains one cell.

const ROLE_NAMES = { input: "Input", fixed: "Fixed input", constant: "Typed constant" };
const MOST_VALUES_IN_WORDS = 8;
const MOST_LINES_OPEN = 6;

function nameOfArea(area, reader) {
  const [first, last] = [0, sizeOf(area) - 1].map((position) => cellAt(area, position));
  const [one, other, own] = [first, last, reader].map(namingOf);
  if (sizeOf(area) > 1 && (!one.table || one.table !== other.table)) {
    return `${addressOf(first)}:${letters(last[2])}${last[1]}`;
  }
  const labels = ["row", "column"]
    .filter((part) => one[part] === other[part] && !["", own.row, own.column].includes(one[part]))
    .map((part) => one[part]);
  return labels.length ? `${one.title} (${labels.join(", ")})` : one.title;
}

function mention(area, reader, target = cellAt(area, 0)) {
  const values = sizeOf(area) > MOST_VALUES_IN_WORDS
    ? counted(sizeOf(area), "cell")
    : cellsOf(area).map((cell) => figureOf(cell, sizeOf(area) === 1 ? namingOf(cell).unit : "")).join("; ");
  return make("a", { href: linkTo(target) }, nameOfArea(area, reader), " ", make("b", null, values));
}

function inWords(cell, working, pieces) {
  return pieces.map(([step, text]) => {
    const use = working.uses.get(step);
    const words = text ?? mention(use.area, cell, use.picked?.[0]);
    return working.isLive(step) ? words : make("span.idle", { title: "Not taken" }, words);
  });
}

function choiceLine(cell, working, { name, arms, rangeStep, taken }) {
  const arm = (number) =>
    inWords(cell, working, working.pieces.filter(([step]) => within(arms[number] ?? [], step)));
  let words;
  if (name === "IF") {
    words = ["IF's test is ", make("strong", null, String(taken[0] === 1)), ": ", ...arm(0)];
  } else if (rangeStep === null) {
    words = [`${name} takes `, ...arm(taken[0])];
  } else {
    const { area } = working.uses.get(rangeStep);
    const several = `${taken.length} of ${counted(sizeOf(area), "cell")}`;
    words = [`${name} takes `, taken.length === 1 ? mention(alone(cellAt(area, taken[0])), cell) : several];
  }
  return make("p.choice.words", null, words);
}

function cellLine(cell, { isLive = true, titled = true } = {}) {
  const { title, row, column, unit } = namingOf(cell);
  const labels = dotted(row, column);
  const note = dotted(titled && labels, !isLive && "no bearing at present");
  const name = make("span", null, titled || !labels ? title : labels, make("small", null, note));
  const link = make(`a.role-${roleOf(cell)}`, { href: linkTo(cell) }, name, make("b", null, figureOf(cell, unit)));
  return make(isLive ? "li" : "li.idle", null, link);
}

// Lines are made only when their group is opened.
function cellGroup(title, cells, isLive = () => true, isOpen = cells.length <= MOST_LINES_OPEN) {
  const list = make("ul");
  const summary = make("summary", null, title, " ", make("small", null, counted(cells.length, "cell")));
  const group = make("details", null, summary, list);
  const fill = () =>
    list.replaceChildren(...cells.map((cell) => cellLine(cell, { isLive: isLive(cell), titled: false })));
  if (isOpen) {
    group.open = true;
    fill();
  } else {
    group.addEventListener("toggle", fill, { once: true });
  }
  return make("li", null, group);
}

function byTable(cells, isLive = () => true, isOpen = undefined) {
  const groups = new Map();
  for (const cell of cells) {
    const { table, title } = namingOf(cell);
    listIn(groups, table ?? title).push(cell);
  }
  return make("ul", null, [...groups].map(([table, members]) => (members.length === 1
    ? cellLine(members[0], { isLive: isLive(members[0]) })
    : cellGroup(table.title ?? table, members, isLive, isOpen))));
}

function precedentList(cell, working) {
  const uses = new Map();
  for (const use of working.uses.values()) {
    const key = `${use.area} ${use.picked}`;
    if (use.isLive || !uses.has(key)) uses.set(key, use);
  }
  return make("ul", null, [...uses.values()].map(({ area, isLive, picked }) => {
    const isFilled = (each) => sizeOf(area) === 1 || valueOf(each) !== undefined;
    const cells = picked ?? cellsOf(area).filter(isFilled);
    if (cells.length === 1) return cellLine(cells[0], { isLive });
    return cells.length > 0 && cellGroup(nameOfArea(area, cell), cells, () => isLive);
  }));
}

function dependantList(cell) {
  const readers = readersOf(cell);
  const bears = (reader) => liveAreas(workingOf(reader)).some((area) => holds(area, cell));
  const live = new Set(readers.filter(bears));
  const sorted = [...live, ...readers.filter((reader) => !live.has(reader))];
  if (!readers.length) return make("p.quiet", null, "No formula reads this cell.");
  return byTable(sorted, (reader) => live.has(reader));
}

function sourceList(cell) {
  const button = make("button", { type: "button" }, "List them all");
  button.addEventListener("click", () => {
    const sources = sourcesOf(cell);
    const lists = Object.entries(ROLE_NAMES).flatMap(([role, name]) => {
      const cells = sources.filter((each) => roleOf(each) === role);
      const count = make("p.quiet", null, counted(cells.length, name.toLowerCase()));
      return cells.length ? [count, byTable(cells, undefined, false)] : [];
    });
    const holder = make("div", { tabindex: -1 }, lists.length ? lists : "None.");
    button.replaceWith(holder);
    holder.focus();
  });
  return button;
}

function alerts(cell) {
  const key = keyOf(cell);
  const reason = valueOf(cell)?.unjudged;
  return [
    ...(findings.get(key) ?? []).map(([kind, problem, issued]) => make(
      "div.alert.faulty", null, make("strong", null, kind), make("p.sentence", null, problem),
      issued && make("p", null, "Issued: ", make("code", null, issued)),
    )),
    rebuilt.has(key) && make("p.alert.faulty", null, `The rebuild has ${rebuilt.get(key)}.`),
    stale.has(key) && make("p.alert.doubtful", null, `The file stores ${stale.get(key)}, which is stale.`),
    reason && make("p.alert.doubtful", null, `Cannot be judged: ${reason}.`),
  ];
}

function explanation(cell) {
  const { table, title, row, column, unit } = namingOf(cell);
  const working = workingOf(cell);
  const role = roleOf(cell);
  const full = furtherDigits(cell, unit);
  const part = (id, heading, ...content) => make("section", { id }, make("h3", null, heading), ...content);
  return make(
    "div", null,
    make("p.crumbs", null,
      make("span.quiet", { id: "address" }, addressOf(cell)),
      make("a", { id: "close", href: table ? linkToTable(table) : linkToSheet(cell[0]) }, "Close")),
    make("h2", null, title),
    make("p", null, dotted(row, column)),
    make("p.figure", null, make("span", { id: "value" }, figureOf(cell, unit)),
      ROLE_NAMES[role] && make(`span.key.${role}`, { id: "role" }, ROLE_NAMES[role])),
    full && make("p", { id: "full" }, `In full: ${full}`),
    table && make("p.quiet", null, dotted(`Table ${table.number}`, table.citation)),
    alerts(cell),
    working && [
      part("formula", "Formula", make("code.formula", null, working.formula)),
      working.pieces.length > 0 && part("words", "In words",
        make("p.words", null, inWords(cell, working, working.pieces)),
        working.choices.map((choice) => choiceLine(cell, working, choice))),
      part("precedents", "It reads", precedentList(cell, working)),
    ],
    part("dependants", "It is read by", dependantList(cell)),
    working && part("sources", "Inputs that it rests on", sourceList(cell)),
  );
}
