// The console: which view is shown, the Run key, and the status line.

import { showAnswers } from "./answers_view.js";
import { Refusal, attempt, call } from "./api.js";
import { showCompare } from "./compare_view.js";
import { repunched } from "./controls.js";
import { check, goToFault, showDeck, showFaults, startDeckView } from "./deck_view.js";
import { byId, counted, el, fill } from "./dom.js";
import { showLedger } from "./ledger_view.js";
import { showLinks } from "./links_view.js";
import { showListing } from "./listing_view.js";
import { deck, deckText, machine, on, searchAfter } from "./state.js";

const VIEWS = {
  deck: showDeck, links: showLinks, answers: showAnswers,
  listing: showListing, compare: showCompare, ledger: showLedger,
};
const OF_A_RUN = ["links", "answers", "listing"];
let running = false;

const viewName = () => Object.keys(VIEWS).find((name) => location.hash === `#${name}`) ?? "deck";

function invitation() {
  return el("div.empty",
    el("h2", "The deck is in the hopper"),
    el("p", "Run it, and its links, its answers and its listing can be read here."),
    el("button.primary", { type: "button", onclick: run }, "Run the deck"));
}

function show() {
  const name = viewName();
  for (const link of document.querySelectorAll("nav a")) {
    const current = link.hash === `#${name}`;
    byId(`${link.hash.slice(1)}-view`).hidden = !current;
    link.setAttribute("aria-current", current ? "page" : "false");
  }
  fill(byId("trouble"));
  if (OF_A_RUN.includes(name) && !machine.job) fill(byId(`${name}-view`), invitation());
  else VIEWS[name]();
}

function goTo(name) {
  if (name !== viewName()) {
    history.pushState(null, "", `#${name}`);
    scrollTo(0, 0);
  }
  show();
}

function tellStatus() {
  const hopper = `${counted(deck.cards.length, "card")} in the hopper.`;
  const faults = [["error", deck.errors], ["warning", deck.warnings]].map(([noun, { length }]) =>
    length > 0 && [" ", el("a", { href: "#deck" }, counted(length, noun))]);
  let words = machine.job ? `${hopper} The results shown are of an earlier deck: run again.` : hopper;
  if (machine.job && machine.version === deck.version) {
    const { job, run: { requestNames, documents } } = searchAfter();
    words = `Ran ${counted(requestNames.length, "request")} against ${counted(documents, "document")}. `
      + `On the 7094: ${job.time}.`;
  }
  fill(byId("status"), running ? "Running." : [words, faults]);
}

async function runDeck() {
  await repunched();
  await check();
  const version = deck.version;
  try {
    const job = await call("jobs", { deck: deckText(), library: deck.library });
    const before = machine.job && searchAfter().run.requestNames[machine.request];
    const request = Math.max(0, job.runs[0].requestNames.indexOf(before));
    Object.assign(machine, { job, version, run: 0, request, document: null, rounds: [] });
    showFaults({ warnings: job.warnings });
    goTo(OF_A_RUN.includes(viewName()) ? viewName() : "answers");
  } catch (error) {
    if (!(error instanceof Refusal)) throw error;
    goTo("deck");
    showFaults({ errors: error.faults });
    const first = error.faults.find((fault) => fault.onDeck);
    if (first) goToFault(first);
  }
}

async function run() {
  if (running) return;
  running = true;
  tellStatus();
  await attempt(runDeck).finally(() => { running = false; });
  tellStatus();
}

on("checked", tellStatus);
on("choice", () => { show(); tellStatus(); });
await attempt(async () => {
  await startDeckView(await call("setup"));
  byId("run").addEventListener("click", run);
  addEventListener("keydown", (event) => {
    if (event.key !== "Enter" || !(event.ctrlKey || event.metaKey)) return;
    // A field that is still being typed in has not yet told of its change.
    byId("run").focus();
    run();
  });
  addEventListener("hashchange", () => { show(); scrollTo(0, 0); });
  addEventListener("beforeunload", (event) => deck.edited && event.preventDefault());
  show();
});
