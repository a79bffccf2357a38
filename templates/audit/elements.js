// Making elements and wording values. Text from the workbook only ever becomes a text node.

function make(spec, attributes, ...children) {
  const [tag, ...classes] = spec.split(".");
  const element = document.createElement(tag);
  element.classList.add(...classes);
  for (const [name, value] of Object.entries(attributes ?? {})) element.setAttribute(name, value);
  element.append(...children.flat().filter(Boolean));
  return element;
}

const byId = (id) => document.getElementById(id);
const dotted = (...parts) => parts.filter(Boolean).join(" · ");
const counted = (count, noun) => `${count.toLocaleString("en-GB")} ${noun}${count === 1 ? "" : "s"}`;

const UNSPOKEN_UNITS = ["", "count", "factor", "flag", "no."];
const numberFormats = new Map();

function spelt(number, options) {
  const key = JSON.stringify(options);
  if (!numberFormats.has(key)) {
    const format = new Intl.NumberFormat("en-GB", { signDisplay: "negative", ...options });
    numberFormats.set(key, format);
  }
  return numberFormats.get(key).format(number);
}

function shown(value, digits = 7) {
  if (value === undefined) return "blank";
  if (typeof value === "string") return `“${value}”`;
  if (typeof value === "boolean") return value ? "TRUE" : "FALSE";
  if (typeof value === "object") return value.error ?? "unknown";
  if (value && Math.abs(value) < 1e-7) return value.toExponential(3);
  const isLarge = Math.abs(value) >= 10 ** digits;
  return spelt(value, isLarge ? { maximumFractionDigits: 0 } : { maximumSignificantDigits: digits });
}

function measured(value, unit = "", digits = 7) {
  if (typeof value !== "number" || UNSPOKEN_UNITS.includes(unit)) return shown(value, digits);
  if (unit === "year") return String(value);
  return unit === "%" ? `${shown(value * 100, digits)}%` : `${shown(value, digits)} ${unit}`;
}
