// A control for each keyword of the table. The cards are the truth: a control only repunches them.

import { attempt, call } from "./api.js";
import { byId, el, fill, option } from "./dom.js";
import { deck, deckText, on, replaceCards } from "./state.js";

const controls = new Map();
let queue = Promise.resolve(), pending = 0;

/** Resolves once every change made so far is on the cards. */
export const repunched = () => queue;

async function specify(name, value) {
  const version = deck.version;
  const { first, count, cards } = await call("specify", { deck: deckText(), name, value });
  if (version !== deck.version) return specify(name, value);
  replaceCards(first, count, cards, { at: first });
  return true;
}

function change(keyword, field, trouble) {
  const value = keyword.takes ? field.value.trim() || null : field.checked ? "" : null;
  pending += 1;
  queue = queue.then(async () => {
    const done = await attempt(() => specify(keyword.name, value), trouble);
    pending -= 1;
    if (!done) follow();
  });
}

function fieldFor({ name, takes, choices, default: normal }) {
  const common = { id: `keyword-${name}`, "aria-describedby": `help-${name}` };
  if (!takes) return el("input", { ...common, type: "checkbox" });
  if (choices.length) {
    return el("select", common, option("", `(${normal ?? "off"})`), choices.map((each) => option(each, each)));
  }
  const inputmode = takes === "n" ? "numeric" : "decimal";
  return el("input", { ...common, inputmode, autocomplete: "off", placeholder: shown(takes, normal) || "none" });
}

const shown = (takes, value) =>
  takes === "x" && Number.isInteger(value) ? value.toFixed(1) : String(value ?? "");

function control(keyword) {
  const field = fieldFor(keyword), trouble = el("div", { role: "alert" });
  field.addEventListener("change", () => change(keyword, field, trouble));
  controls.set(keyword, field);
  return el("div.control",
    el("label", { for: field.id }, keyword.name), field,
    el("p", { id: `help-${keyword.name}` }, keyword.help, keyword.note && ` ${keyword.note}`),
    el("p.provenance", el(`span.grade.${keyword.grade}`, keyword.grade),
      keyword.source.startsWith("II-") && "ISR-11 ", keyword.source),
    trouble);
}

function follow() {
  if (pending) return;
  const { values } = deck.settings;
  for (const [{ name, takes }, field] of controls) {
    field.parentElement.classList.toggle("punched", name in values);
    if (!takes) field.checked = name in values;
    else if (!field.matches("input:focus")) field.value = shown(takes, values[name]);
  }
  for (const group of byId("controls").children) {
    const names = [...group.querySelectorAll(".punched label")].map((label) => label.textContent);
    fill(group.querySelector("summary small"), names.join(" "));
  }
}

export function startControls(groups) {
  fill(byId("controls"), groups.map(({ heading, keywords }) =>
    el("details", { name: "keywords", open: heading === "Answers" },
      el("summary", heading, " ", el("small")), keywords.map(control))));
  on("checked", follow);
}
