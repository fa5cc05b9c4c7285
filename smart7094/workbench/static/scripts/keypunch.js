// Typing on the card. An unseen text field lies over it, so that any keyboard works.

import { Card, across, columnAt } from "./card.js";
import { byId, el, fill, grouped } from "./dom.js";
import { faultWords } from "./parts.js";
import { cardsOf, deck, goToCard, on, replaceCards, undo } from "./state.js";
import { kindOf } from "./tray.js";

const PAGE = 10, MARGIN = 40;
const keys = byId("card-keys"), bed = byId("card-bed"), note = byId("card-note");
let card;

const onCard = (column) => Math.max(1, Math.min(column, card.code.columns));
const caret = () => onCard((keys.selectionDirection === "backward" ? keys.selectionStart : keys.selectionEnd) + 1);

const insert = (text) => replaceCards(deck.at + 1, 0, [text], { at: deck.at + 1 });
const duplicate = () => insert(deck.cards[deck.at]);
const remove = (at = deck.at) => replaceCards(deck.at, 1, [], { at });

function faultsHere() {
  const here = (kind) => (fault) =>
    fault.onDeck && fault.card === deck.at + 1 ? [{ ...fault, kind, column: onCard(fault.column ?? 1) }] : [];
  return [...deck.errors.flatMap(here("error")), ...deck.warnings.flatMap(here("warning"))];
}

function describe(column) {
  const character = keys.value[column - 1] ?? " ", rows = card.rowsOf(character);
  const holes = !rows ? "is not on the keypunch" : `punches ${rows.join("-")}`;
  fill(byId("card-place"),
    el("b", `Card ${grouped(deck.at + 1)}`), ` of ${grouped(deck.cards.length)}, column ${column}`,
    character !== " " && `: ${character.toUpperCase()} ${holes}`);
}

function pinNote(fault) {
  note.hidden = !fault;
  keys.setAttribute("aria-invalid", fault?.kind === "error");
  if (!fault) return;
  note.className = `${fault.kind} ${across(fault.column) > 0.55 ? "leftward" : "rightward"}`;
  note.style.setProperty("--across", across(fault.column));
  fill(note, el("b.kind", `${fault.kind} at column ${fault.column}`), faultWords(fault));
}

function drawMarks() {
  const column = caret(), faults = faultsHere();
  const selected = Math.min(keys.selectionEnd, card.code.columns) - keys.selectionStart;
  card.mark([
    selected > 0 ? ["caret", keys.selectionStart + 1, selected] : ["caret", column],
    ...faults.map((fault) => [fault.kind, fault.column]),
  ]);
  keys.style.setProperty("--across", across(column));
  describe(column);
  pinNote(faults.sort((a, b) => Math.abs(a.column - column) - Math.abs(b.column - column))[0]);
}

/** On a narrow screen the card moves under the punch, as it did. */
function follow() {
  const scroll = byId("card-scroll"), x = across(caret()) * bed.offsetWidth;
  const noted = faultsHere().some(({ column }) => column === caret());
  const left = Math.min(x - MARGIN, noted ? note.offsetLeft : x);
  const right = Math.max(x + MARGIN, noted ? note.offsetLeft + note.offsetWidth : x) + MARGIN;
  scroll.scrollLeft = Math.max(Math.min(scroll.scrollLeft, left), right - scroll.clientWidth);
}

function moveCaret(column) {
  keys.value = keys.value.trimEnd().padEnd(column - 1);
  keys.setSelectionRange(column - 1, column - 1);
}

function draw(column) {
  const text = deck.cards[deck.at];
  // The field is left alone while it agrees, since a phone's keyboard may be composing a word.
  if (keys.value.toUpperCase().trimEnd() !== text.toUpperCase().trimEnd()) {
    keys.value = text;
    moveCaret(1);
  }
  if (column) moveCaret(onCard(column));
  keys.setAttribute("aria-label", `Card ${deck.at + 1}`);
  byId("card-undo").disabled = !deck.history.length;
  card.punch(text, kindOf(deck.at));
  drawMarks();
  follow();
}

function commandFor({ key, ctrlKey, metaKey, isComposing }) {
  if (isComposing) return undefined;
  if (ctrlKey || metaKey) return { d: duplicate, z: undo }[key.toLowerCase()];
  const step = { ArrowUp: -1, ArrowDown: 1, PageUp: -PAGE, PageDown: PAGE }[key];
  if (step) return () => goToCard(deck.at + step, caret());
  if (key === "Enter") return () => insert("");
  if (key === "Backspace" && !keys.value) return () => remove(deck.at - 1);
  if (key === "ArrowRight" && keys.selectionStart === keys.value.length) return () => draw(caret() + 1);
}

function paste(event) {
  const cards = cardsOf(event.clipboardData.getData("text/plain"));
  const room = card.code.columns - keys.value.length + keys.selectionEnd - keys.selectionStart;
  // What does not fit on this card is not cut short, but goes on cards of its own.
  if (cards.length === 1 && cards[0].length <= room) return;
  event.preventDefault();
  const blank = keys.value.trim() ? 0 : 1, first = deck.at + 1 - blank;
  replaceCards(first, blank, cards, { at: first + cards.length - 1 });
}

export function focusCard(number, column) {
  keys.focus();
  goToCard(number, column);
}

export function startKeypunch(code) {
  card = new Card(code);
  bed.prepend(card.element);
  keys.maxLength = code.columns;
  keys.addEventListener("input", () =>
    replaceCards(deck.at, 1, [keys.value.toUpperCase().trimEnd()], { by: "keys" }));
  keys.addEventListener("paste", paste);
  keys.addEventListener("keydown", (event) => {
    const command = commandFor(event);
    if (command) event.preventDefault();
    command?.();
  });
  document.addEventListener("selectionchange", () => {
    if (document.activeElement !== keys) return;
    // Blanks that were spaced over must not use up the card's columns.
    const { value, selectionStart: start, selectionEnd: end } = keys;
    if (start === end && end < value.length && value.endsWith(" ")) moveCaret(end + 1);
    drawMarks();
    follow();
  });
  bed.addEventListener("click", ({ clientX }) => {
    const { left, width } = bed.getBoundingClientRect();
    focusCard(deck.at, onCard(columnAt((clientX - left) / width)));
  });
  const commands = {
    previous: () => goToCard(deck.at - 1), next: () => goToCard(deck.at + 1),
    insert: () => { insert(""); keys.focus(); }, duplicate, delete: () => remove(), undo,
  };
  for (const [name, command] of Object.entries(commands)) byId(`card-${name}`).addEventListener("click", command);
  on("deck", () => draw());
  on("checked", () => draw());
  on("card", draw);
}
