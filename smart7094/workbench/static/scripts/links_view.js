// The Links view: one request and one document, followed through the supervisor's chain.

import { latestOnly } from "./api.js";
import { chooser, fetchRanking, fetchTrace, nothingRanked, requestChoosers } from "./choosers.js";
import { button, byId, el, fill, option, refill } from "./dom.js";
import { explain } from "./explanation.js";
import { bars, figures, graph, table } from "./parts.js";
import { machine, searchAfter } from "./state.js";
import { NO_TEXT, bothSides, rule, shares, sharedConcepts, standing } from "./trace_parts.js";

const view = byId("links-view");

const text = ({ trace }) => bothSides(trace, ({ cards, sentences }) => !cards.length ? el("p.remark", NO_TEXT) : [
  el("div.edges", { tabindex: 0, role: "group", "aria-label": "Its cards" }, cards.map(([number, card]) =>
    el("div.edge", { "data-kind": card.startsWith("*") ? "instruction" : "text" },
      el("span.serial", number), el("span", card)))),
  el("h4", "The sentences that the scan found"),
  el("ol.typed", sentences.map((sentence) => el("li", sentence))),
]);

function lookUp({ trace }) {
  const shared = sharedConcepts(trace);
  const slip = ({ word, analysis, concepts, kind, in_title, in_body }) =>
    el(kind !== "significant" ? "li.idle" : concepts.some((one) => shared.has(one)) ? "li.marked" : "li",
      el("b", word, in_title + in_body > 1 && el("small", ` ×${in_title + in_body}`)),
      el("span", analysis), el("span.concept", kind === "significant" ? concepts.join(" ") : kind));
  return bothSides(trace, ({ words }) => words.length ? el("ul.slips", words.map(slip)) : el("p.remark", NO_TEXT));
}

const vectors = ({ trace }) => bothSides(trace, ({ weighted }) => bars(weighted, sharedConcepts(trace), 25));

const expansion = ({ trace }) => bothSides(trace, ({ additions, final }) => [
  additions.length
    ? additions.map(({ stage, source, weights }) =>
      [el("h4", `${stage}: ${source}`), bars(weights, sharedConcepts(trace), 10)])
    : el("p.remark", "Nothing was added to it. CONCON, HIER and feedback add concepts."),
  el("h4", "The vector that is correlated"), bars(final, sharedConcepts(trace), 15),
]);

function ranks({ trace, ranking, document }) {
  const best = Math.max(1, ranking.hits[0]?.correlation ?? 1);
  return el("div.sides",
    el("section.panel", el("h3", "This document"), standing(trace), shares(trace),
      button("The whole explanation", () => explain(document))),
    el("section.panel", el("h3", "The best documents"), el("ul.bars", ranking.hits.map((hit) =>
      el(hit.number === document ? "li.marked" : "li",
        el("span.concept", hit.rank), el("span.label", hit.document),
        el("span.track", el("i", { "--share": Math.max(hit.correlation / best, 0) })),
        el("span.number", hit.listed))))));
}

function measures({ ranking }) {
  const { run } = searchAfter();
  if (!run.graph) return el("p.panel", "Nothing was evaluated. That takes SCORES, and a *RELS deck of judgments.");
  return [
    el("div.sides",
      el("section.panel", el("h3", el("span.noun", "Request"), " ", ranking.name), ranking.graph
        ? [figures(ranking.measures), graph(ranking.graph), rule(ranking)]
        : el("p.remark", "No document is judged relevant to it.")),
      el("section.panel", el("h3", "All the requests"), figures(run.averages), graph(run.graph))),
    el("section.panel", table(run.evaluation)),
  ];
}

// `from` names the links that can open a stage. Any other link belongs with the one before it.
const STAGES = [
  { name: "Text", from: ["TAPES"], draw: text,
    lesson: "The cards are read, and cut into words and sentences. A document's first sentence is its title." },
  { name: "Look-up", from: ["LOOKUP"], draw: lookUp,
    lesson: "Each word is split into stem and suffix, and the dictionary gives the stem its concept numbers. Matching words are marked." },
  { name: "Vectors", from: ["COLLATE"], draw: vectors,
    lesson: "Each occurrence of a word weighs 12, shared among its concepts. Concepts that match in the end are marked." },
  { name: "Expansion", from: ["CONCON", "HIER", "LOGVEC", "MSTREE", "TERMWT", "FEEDBK"], draw: expansion,
    lesson: "Association, the hierarchy and feedback bring in concepts that the text did not have." },
  { name: "Ranks", from: ["CORREL", "BOOLE", "ANSWER"], draw: ranks,
    lesson: "The request is correlated with every document, and the documents are put in order." },
  { name: "Measures", from: ["SCORES"], draw: measures,
    lesson: "The ranks of the documents that were judged relevant tell how good the search was." },
];
let stage = 0;

function stepsByStage() {
  const steps = STAGES.map(() => []);
  let reached = 0;
  for (const step of searchAfter().run.steps) {
    reached = Math.max(reached, STAGES.findIndex(({ from }) => from.includes(step.link)));
    steps[reached].push(step);
  }
  return steps;
}

function documentChooser({ ranking, document }) {
  const best = new Set(ranking.hits.map(({ number }) => number));
  return chooser("links-document", "Document", [
    el("optgroup", { label: "The best" },
      ranking.hits.map((hit) => option(hit.number, `${hit.document} (rank ${hit.rank})`, document))),
    el("optgroup", { label: "The others" },
      searchAfter().run.documentNames.map((name, at) => !best.has(at) && option(at, name, document))),
  ], (number) => ({ document: number }));
}

function draw(data) {
  if (!data) return fill(view, nothingRanked("links"));
  const steps = stepsByStage();
  const goTo = (next) => () => {
    stage = Math.max(0, Math.min(next, STAGES.length - 1));
    draw(data);
  };
  const step = (id, words, by) => button(words, goTo(stage + by), { id, "aria-disabled": String(!STAGES[stage + by]) });
  refill(view,
    el("div.bar", requestChoosers("links"), documentChooser(data),
      step("stage-back", "Step back", -1), step("stage-on", "Step on", 1)),
    el("ol.chain", STAGES.map(({ name }, at) => el(at <= stage ? "li.reached" : "li",
      button([el("i", { "aria-hidden": "true" }), name], goTo(at),
        { id: `stage-${at}`, "aria-current": at === stage && "step" })))),
    el("div.lesson", el("p", STAGES[stage].lesson),
      el("dl.accounts", steps[stage].map(({ link, account }) => el("div", el("dt", link), el("dd", account))))),
    STAGES[stage].draw(data));
}

export const showLinks = latestOnly(async () => {
  const ranking = await fetchRanking();
  if (!ranking?.hits.length) return null;
  const document = machine.document ?? ranking.hits[0].number;
  return { ranking, document, trace: await fetchTrace(document) };
}, draw);
