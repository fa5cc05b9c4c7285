// The Deck view: the keypunch, the tray, the controls, and the checking that joins them.

import { Refusal, call } from "./api.js";
import { startControls } from "./controls.js";
import { byId, download, fill } from "./dom.js";
import { focusCard, startKeypunch } from "./keypunch.js";
import { faultList } from "./parts.js";
import { startSources } from "./sources.js";
import { announce, cardsOf, deck, deckText, goToCard, on, replaceCards } from "./state.js";
import { startTray } from "./tray.js";

const PAUSE_BEFORE_CHECKING = 250;
const text = byId("deck-text");
let timer, turn = 0;

export function goToFault({ card, column }) {
  if (text.hidden) return focusCard(card - 1, column ?? 1);
  const start = deck.cards.slice(0, card - 1).reduce((sum, each) => sum + each.length + 1, (column ?? 1) - 1);
  text.setSelectionRange(start, start + 1);
  text.focus();
}

export function showFaults(found) {
  Object.assign(deck, found);
  fill(byId("deck-faults"),
    faultList(deck.errors, "error", goToFault), faultList(deck.warnings, "warning", goToFault));
  announce("checked");
}

export async function check() {
  clearTimeout(timer);
  const mine = ++turn, version = deck.version;
  const found = await call("check", { deck: deckText(), library: deck.library }).catch((error) => {
    if (!(error instanceof Refusal)) throw error;
    return { errors: error.faults, warnings: [] };
  });
  if (mine === turn && version === deck.version) showFaults(found);
}

function find(event) {
  event.preventDefault();
  const field = byId("find-words"), wanted = field.value.trim().toUpperCase(), { cards } = deck;
  if (/^\d+$/.test(wanted)) return goToCard(Number(wanted) - 1);
  for (let step = 1; step <= cards.length; step++) {
    const number = (deck.at + step) % cards.length, at = cards[number].toUpperCase().indexOf(wanted);
    if (at >= 0) return goToCard(number, at + 1);
  }
  fill(byId("status"), `No card holds ${wanted}.`);
}

function editAsText({ target: { checked } }) {
  text.hidden = !checked;
  byId("keypunch").hidden = byId("tray").hidden = byId("find").hidden = byId("card-help").hidden = checked;
  text.value = checked ? deckText() : "";
  goToCard(deck.at);
}

export async function startDeckView(setup) {
  startKeypunch(setup.card);
  startTray(focusCard);
  startControls(setup.groups);
  on("deck", (by) => {
    if (!text.hidden && by !== "text") text.value = deckText();
    clearTimeout(timer);
    timer = setTimeout(check, by ? PAUSE_BEFORE_CHECKING : 0);
  });
  text.addEventListener("input", () => replaceCards(0, deck.cards.length, cardsOf(text.value), { by: "text" }));
  byId("as-text").addEventListener("change", editAsText);
  byId("find").addEventListener("submit", find);
  byId("download-deck").addEventListener("click", () => download(`${deck.name}.deck`, deckText()));
  await startSources(setup);
}

export const showDeck = () => goToCard(deck.at);
