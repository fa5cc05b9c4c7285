// Choosing the run and the request, which the views of a job share.

import { call } from "./api.js";
import { el, option } from "./dom.js";
import { announce, machine, searchAfter } from "./state.js";

export function choose(changes) {
  Object.assign(machine, changes);
  announce("choice");
}

export const chooser = (id, label, options, changes) =>
  el("label", label, el("select", { id, onchange: ({ target }) => choose(changes(Number(target.value))) }, options));

export function requestChoosers(view) {
  const { runs } = machine.job;
  return [
    runs.length > 1 && chooser(`${view}-run`, "Run",
      runs.map(({ title }, at) => option(at, `${at + 1}: ${title}`, machine.run)),
      (run) => ({ run, request: 0, document: null, rounds: [] })),
    chooser(`${view}-request`, "Request",
      searchAfter().run.requestNames.map((name, at) => option(at, name, machine.request)),
      (request) => ({ request, document: null })),
  ];
}

/** The chosen request's ranking, with its ranks before the last round if that round was its own. */
export function fetchRanking() {
  const { path, run } = searchAfter(), { request, rounds } = machine;
  if (!run.requestNames.length || !run.documents) return null;
  const earlier = rounds.at(-1)?.request === request && searchAfter(rounds.length - 1);
  return call(`${path}/${request}${earlier ? `?since=${earlier.job.key}&run=${earlier.number}` : ""}`);
}

export const fetchTrace = (document) => call(`${searchAfter().path}/${machine.request}/${document}`);

export const nothingRanked = (view) => [
  el("div.bar", requestChoosers(view)),
  el("div.empty", el("h2", "Nothing was ranked"),
    el("p", "A run needs a request, headed *FIND, and a document, headed *TEXT.")),
];
