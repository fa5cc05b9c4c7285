// The deck in its tray, seen by the top edges of its cards. Only those in sight are drawn.

import { byId, el, fill } from "./dom.js";
import { deck, goToCard, on } from "./state.js";

/** In pixels. */
const EDGE = 28;
const IN_SIGHT = 30;
const tray = byId("tray"), stack = el("div.stack");

/** Cards of different uses had stripes of different colours. */
export function kindOf(number) {
  const { first, count } = deck.settings;
  if (number >= first && number < first + count) return "specification";
  return deck.cards[number].startsWith("*") ? "instruction" : "text";
}

function edge(number) {
  const holds = (fault) => fault.onDeck && fault.card === number + 1;
  const fault = deck.errors.some(holds) ? "error" : deck.warnings.some(holds) && "warning";
  return el("div.edge", {
    id: `edge-${number}`, role: "option", "--top": `${number * EDGE}px`,
    "aria-selected": String(number === deck.at), "aria-posinset": number + 1, "aria-setsize": deck.cards.length,
    "data-number": number, "data-kind": kindOf(number), "data-fault": fault,
  }, el("span.serial", number + 1), el("span", deck.cards[number].slice(0, 100)));
}

function draw() {
  const first = Math.max(0, Math.floor(tray.scrollTop / EDGE) - 2);
  fill(stack, deck.cards.slice(first, first + IN_SIGHT).map((_, at) => edge(first + at)));
}

function showCurrent() {
  const top = deck.at * EDGE;
  stack.style.setProperty("height", `${deck.cards.length * EDGE}px`);
  tray.scrollTop = Math.min(Math.max(tray.scrollTop, top + 2 * EDGE - tray.clientHeight), top - EDGE);
  tray.setAttribute("aria-activedescendant", `edge-${deck.at}`);
  draw();
}

export function startTray(punchOn) {
  tray.append(stack);
  tray.style.setProperty("--edge", `${EDGE}px`);
  tray.addEventListener("scroll", draw);
  tray.addEventListener("click", ({ target }) => {
    const number = target.closest(".edge")?.dataset.number;
    if (number) goToCard(Number(number));
  });
  tray.addEventListener("keydown", (event) => {
    const step = { ArrowUp: -1, ArrowDown: 1, PageUp: -10, PageDown: 10, Home: -Infinity, End: Infinity }[event.key];
    if (step) goToCard(deck.at + step);
    else if (event.key === "Enter" && !event.ctrlKey && !event.metaKey) punchOn(deck.at);
    else return;
    event.preventDefault();
  });
  on("deck", showCurrent);
  on("card", showCurrent);
  on("checked", draw);
}
