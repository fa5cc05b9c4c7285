// The Answers view: one request's ranking, and relevance feedback upon it.

import { attempt, call, latestOnly } from "./api.js";
import { choose, fetchRanking, nothingRanked, requestChoosers } from "./choosers.js";
import { button, byId, counted, el, fill, mayMove, refill } from "./dom.js";
import { explain } from "./explanation.js";
import { bars, faultList, figures, graph } from "./parts.js";
import { machine, searchAfter } from "./state.js";
import { rule } from "./trace_parts.js";

const view = byId("answers-view");
const trouble = el("div", { role: "alert" });
const rejecting = el("input", { id: "rejecting", type: "checkbox", checked: true });
/** The ticks, and which job, run, request and round they are of. */
let ticks = new Set(), ticksOf = "", feeding = false;

const ownRounds = () => machine.rounds.filter(({ request }) => request === machine.request);

async function feedBack(hits) {
  if (!ticks.size) return fill(trouble, el("p.faults.warning", "Tick at least one document that is relevant."));
  if (feeding) return;
  const read = hits.slice(0, hits.findLastIndex(({ number }) => ticks.has(number)) + 1);
  const passed = rejecting.checked ? read.map(({ number }) => number) : [];
  // A tick that is taken back is a verdict too.
  const rejected = [...passed, ...ownRounds().at(-1)?.relevant ?? []].filter((one) => !ticks.has(one));
  const round = { request: machine.request, relevant: [...ticks], rejected }, earlier = machine.rounds;
  const rounds = [...earlier, round].map(({ job, ...sent }) => sent);
  feeding = true;
  const job = await attempt(() => call(`${searchAfter(0).path}/feedback`, { rounds }), trouble);
  feeding = false;
  if (job && machine.rounds === earlier) choose({ rounds: [...earlier, { ...round, job }] });
}

function startAgain() {
  byId("feed-back").focus();
  choose({ rounds: [] });
}

function movement({ rank, was }) {
  if (!was || was === rank) return el("span.move");
  return el(`span.move.${was > rank ? "up" : "down"}`, `${was > rank ? "▲" : "▼"} was ${was}`);
}

function row(hit, best) {
  const { number, rank, document, title, listed } = hit;
  const onchange = ({ target }) => (target.checked ? ticks.add(number) : ticks.delete(number));
  return el(hit.answer ? "li.hit.answer" : "li.hit", { "data-number": number },
    el("label.box", el("input", {
      id: `tick-${number}`, type: "checkbox", checked: ticks.has(number), onchange,
      "aria-label": `${document} is relevant`,
    })),
    el("span.rank", rank),
    button([
      el("b", document), hit.relevant && el("span.judged", "judged relevant"),
      hit.via && el("span.via", `brought in by ${hit.via}`), el("span.title", title),
    ], () => explain(number), { class: "why", "aria-haspopup": "dialog" }),
    movement(hit),
    el("span.score", listed, el("span.track", el("i", { "--share": Math.max(hit.correlation / best, 0) }))));
}

function rankingList({ hits, cutoff }) {
  const best = Math.max(1, ...hits.map(({ correlation }) => correlation));
  const line = hits.findIndex(({ answer }) => !answer);
  const below = cutoff !== null && hits[line]?.correlation <= cutoff;
  const words = below ? `Cut-off ${cutoff}` : "End of the answers";
  return el("ol.hits", hits.map((hit, at) => [
    at === line && el("li.cutoff", line ? words : `${words}: no document is above it`), row(hit, best),
  ]));
}

const rowTops = () => new Map([...view.querySelectorAll(".hit")].map((hit) => [hit.dataset.number, hit.offsetTop]));

/** Each row slides from where it stood; a newcomer rises from the foot of the list. */
function slideFrom(tops) {
  const foot = Math.max(...tops.values());
  for (const hit of view.querySelectorAll(".hit")) {
    const top = tops.get(hit.dataset.number);
    const from = { transform: `translateY(${(top ?? foot) - hit.offsetTop}px)`, opacity: top === undefined ? 0 : 1 };
    hit.animate([from, { transform: "none", opacity: 1 }], { duration: 1100, easing: "ease-in-out" });
  }
}

function feedbackBar({ hits }) {
  const rounds = ownRounds().length, known = new Set(machine.job.warnings.map(({ cause }) => cause));
  const warnings = searchAfter().job.warnings.filter(({ cause }) => !known.has(cause));
  return el("div.feedback",
    el("div.bar",
      button("Run feedback", () => feedBack(hits), { id: "feed-back", class: "primary" }),
      machine.rounds.length > 0 && button("Start again", startAgain),
      el("label.tick", rejecting, "Unticked ones above the last tick are not relevant")),
    el("p.remark", { role: "status" }, rounds
      ? `After ${counted(rounds, "round")} of feedback. ${searchAfter().run.basis}`
      : "Click a document to see why it is here. Tick those that are relevant, and feed them back."),
    fill(trouble, faultList(warnings, "warning")));
}

function draw(ranking) {
  if (!ranking) return fill(view, nothingRanked("answers"));
  const subject = [machine.job.key, machine.run, machine.request].join(), now = `${subject} ${ownRounds().length}`;
  const tops = ticksOf.startsWith(`${subject} `) && ticksOf !== now ? rowTops() : new Map();
  if (ticksOf !== now) [ticks, ticksOf] = [new Set(ownRounds().at(-1)?.relevant), now];
  refill(view,
    el("div.bar.asking", requestChoosers("answers"), el("p.typed.request", ranking.text)),
    el("div.answers-layout",
      el("section.panel",
        el("h2", "Ranking ", el("small", `${counted(ranking.answers, "answer")} among ${counted(ranking.documents, "document")}`)),
        feedbackBar(ranking), rankingList(ranking), el("p.remark.notes", searchAfter().run.notes)),
      el("div",
        ranking.graph && el("section.panel",
          el("h2", "Measures"), rule(ranking), figures(ranking.measures, ranking.before), graph(ranking.graph)),
        el("section.panel", el("h2", "The request's vector"), bars(ranking.vector, new Set(), 12)))));
  if (tops.size && mayMove()) slideFrom(tops);
}

export const showAnswers = latestOnly(fetchRanking, draw);
