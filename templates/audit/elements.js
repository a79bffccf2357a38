// Making elements. Text from the workbook only ever becomes a text node.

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

const inFull = new Intl.NumberFormat("en-GB", { maximumSignificantDigits: 10 });
