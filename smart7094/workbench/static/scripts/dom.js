// Building elements. A string only ever becomes a text node or an attribute, never markup.

export const byId = (id) => document.getElementById(id);

const present = (children) => children.flat(Infinity).filter((child) => child || child === 0);

function dress(element, [first, ...rest]) {
  const hasAttributes = first?.constructor === Object;
  for (const [name, value] of Object.entries(hasAttributes ? first : {})) {
    if (name.startsWith("on")) element.addEventListener(name.slice(2), value);
    else if (name.startsWith("--")) element.style.setProperty(name, value);
    else if (value !== false && value != null) element.setAttribute(name, value === true ? "" : value);
  }
  return fill(element, hasAttributes ? rest : [first, rest]);
}

/** el("p.remark", {optional attributes}, ...children) */
export function el(selector, ...contents) {
  const [tag, ...classes] = selector.split(".");
  const element = dress(document.createElement(tag), contents);
  if (classes.length) element.classList.add(...classes);
  return element;
}

export const svg = (tag, ...contents) =>
  dress(document.createElementNS("http://www.w3.org/2000/svg", tag), contents);

export function fill(element, ...children) {
  const fragment = new DocumentFragment();
  for (const child of present(children)) fragment.append(child);
  element.replaceChildren(fragment);
  return element;
}

/** Redraw, and give the focus back to whatever now has the same id. */
export function refill(element, ...children) {
  const focused = document.activeElement?.id;
  fill(element, children);
  if (focused) byId(focused)?.focus({ preventScroll: true });
}

export const button = (text, onclick, attributes = {}) =>
  el("button", { type: "button", onclick, ...attributes }, text);

export const option = (value, text, chosen) =>
  el("option", { value, selected: value === chosen }, text);

export const grouped = (number) => number.toLocaleString("en");

export const counted = (number, noun) => `${grouped(number)} ${noun}${number === 1 ? "" : "s"}`;

export const sentence = (text) => text.charAt(0).toUpperCase() + text.slice(1);

export const mayMove = () => !matchMedia("(prefers-reduced-motion: reduce)").matches;

export function download(name, text, type = "text/plain") {
  const href = URL.createObjectURL(new Blob([text], { type }));
  el("a", { href, download: name }).click();
  setTimeout(() => URL.revokeObjectURL(href), 60_000);
}
