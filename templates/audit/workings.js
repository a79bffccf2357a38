// What a cell reads and what reads it, as in modelgen/evaluator/workings.py.

const strips = book.strips.map(([area, isArray, shape, template, rows, references, outcomes]) => (
  { area, isArray, shape: book.shapes[shape], template, rows, references, outcomes }
));
const stripsByColumn = new Map();
for (const strip of strips) {
  for (let column = strip.area[2]; column <= strip.area[4]; column++) {
    listIn(stripsByColumn, keyOf([strip.area[0], 0, column])).push(strip);
  }
}

const stripAt = (cell) =>
  stripsByColumn.get(keyOf([cell[0], 0, cell[2]]))?.find((strip) => holds(strip.area, cell));

function areaOf([sheet, firstRow, firstColumn, lastRow, lastColumn, firstMoves, lastMoves], down) {
  const rows = [firstRow + down * firstMoves, lastRow + down * lastMoves];
  const columns = [firstColumn, lastColumn];
  return [sheet, Math.min(...rows), Math.min(...columns), Math.max(...rows), Math.max(...columns)];
}

const within = ([start, stop], step) => start <= step && step < stop;

function workingOf(cell) {
  const strip = stripAt(cell);
  if (!strip) return null;
  const down = strip.isArray ? 0 : cell[1] - strip.area[1];
  const decided = strip.shape.choices
    .map((choice, number) => {
      const [outcomes, picked] = strip.outcomes[number];
      return { ...choice, taken: outcomes[picked[down]] };
    })
    .filter((choice) => choice.taken);
  const idleArms = decided
    .filter((choice) => choice.way === "branch")
    .flatMap((choice) => choice.arms.filter((_, arm) => arm && !choice.taken.includes(arm)));
  const isLive = (step) => !idleArms.some((arm) => within(arm, step));
  const uses = new Map(strip.shape.reads.map(([step, reference, wantsValues]) => {
    const area = areaOf(strip.references[reference], down);
    const pick = decided.find((choice) => choice.way === "pick" && choice.rangeStep === step);
    const picked = wantsValues ? pick?.taken.map((position) => cellAt(area, position)) : [];
    return [step, { area, isLive: isLive(step), picked }];
  }));
  const rows = strip.rows.map((row) => row + down);
  const formula = strip.template.replace(/%[%d]/g, (mark) => (mark === "%%" ? "%" : rows.shift()));
  const choices = decided.filter((choice) => isLive(choice.step));
  return { formula: `=${formula}`, pieces: strip.shape.pieces, uses, choices, isLive };
}

const liveAreas = (working) => [...working.uses.values()]
  .filter((use) => use.isLive)
  .flatMap((use) => use.picked?.map(alone) ?? [use.area]);

const inOrder = (cells) => [...cells].sort((one, other) => keyOf(one) - keyOf(other));

function readersOf(cell) {
  const readers = new Map();
  for (const { area, isArray, shape, references } of strips) {
    for (const [, number, wantsValues] of shape.reads) {
      const reference = references[number];
      const [, , left, , right] = reference[0] === cell[0] ? areaOf(reference, 0) : [];
      if (!(wantsValues && left <= cell[2] && cell[2] <= right)) continue;
      for (const reader of cellsOf(area)) {
        const down = isArray ? 0 : reader[1] - area[1];
        if (holds(areaOf(reference, down), cell)) readers.set(keyOf(reader), reader);
      }
    }
  }
  return inOrder(readers.values());
}

function roleOf(cell) {
  if (stripAt(cell)) return "formula";
  const { table, grid } = namingOf(cell);
  const role = table ? book.sheets[cell[0]].role : grid && "fixed";
  if (role === "input") return role;
  return valueOf(cell) === undefined ? "blank" : role || "constant";
}

// Every constant whose change could move the cell.
function sourcesOf(start) {
  const cells = new Map([[keyOf(start), start]]);
  const read = new Set();
  const sources = [];
  for (const cell of cells.values()) {
    const working = workingOf(cell);
    if (!working && roleOf(cell) !== "blank") sources.push(cell);
    for (const area of working ? liveAreas(working) : []) {
      if (read.has(area.join())) continue;
      read.add(area.join());
      for (const each of cellsOf(area)) cells.set(keyOf(each), each);
    }
  }
  return inOrder(sources);
}
