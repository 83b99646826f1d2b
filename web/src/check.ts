// Check: the score of an output, the reason for each query, and one of them drawn.

import { byId, download, enable, fill, html, onClick, say } from "./dom";
import type { ask as Ask } from "./engine";
import { MOST_EDITABLE, showBox } from "./file-box";
import { text } from "./language";
import type { Judgement, Report } from "./protocol";
import { drawnK, type State } from "./state";
import { dispatch, state as latest, typingIn, whenDrawn } from "./store";
import { SHAPES } from "./texts";
import type { Context, Stage } from "./view";
import { isStale } from "./work";

const COSTLIEST = -1;
/** This is wide enough for the whole figure that the command draws. */
const WIDE = 10_000;
const RECIPE_FIELDS = ["shape", "n", "seed"] as const;

/** A large output takes long to check, so its report is kept until something changes. */
let checked: { key: unknown[]; report: Report } | undefined;

export function connectCheck(): void {
  onSave("save-input", "acoperire.in", async ({ work }) => work.input.text);
  onSave("save-answers", "acoperire.out", (_, ask) => ask("answers", []));
  onSave("save-figure", "acoperire.svg", async (state, ask) => {
    const report = await reportOn(state, ask, WIDE);
    return (report ?? (await ask("figure", [drawnK(state), WIDE]))).svg;
  });

  const option = (value: string) => html("option", { value, "data-text": value });
  byId("shape", HTMLSelectElement).append(...Object.keys(SHAPES).map(option));
  const form = byId("generator", HTMLFormElement);
  form.addEventListener("input", ({ target }) => {
    const { id, value } = target as HTMLInputElement;
    dispatch({ type: "fill", recipe: { [id]: value }, gesture: typingIn(id) });
  });
  form.addEventListener("submit", (event) => {
    event.preventDefault();
    dispatch({ type: "offer", offer: { sources: [latest.work.recipe] } });
  });
}

function onSave(id: string, name: string, make: (of: State, ask: typeof Ask) => Promise<string>) {
  onClick(id, () =>
    whenDrawn(async (state, ask) => {
      if (!isStale(state.work)) download(name, await make(state, ask));
    }),
  );
}

export async function showCheck({ state, ask, k, width }: Context): Promise<Stage> {
  const { input, output, query, recipe } = state.work;
  const isGood = !isStale(state.work);
  const report = await reportOn(state, ask, width);
  if (report && report.drawn !== query) {
    dispatch({ type: "choose-query", input, output, query: report.drawn });
  }
  const answers =
    state.unfolded?.includes("right-output") && isGood ? await ask("answers", []) : "";
  say("answers", answers.length > MOST_EDITABLE ? `${answers.slice(0, MOST_EDITABLE)}…` : answers);
  for (const id of ["save-input", "save-answers", "save-figure"]) enable(id, isGood);
  for (const field of RECIPE_FIELDS) fill(field, recipe[field]);
  showBox("output", output, { message: "", line: report?.line ?? null });
  say("score", report?.score ?? "");
  showReasons(report, state);
  return { figure: report ? { svg: report.svg, proof: [] } : await ask("figure", [k, width]) };
}

async function reportOn({ work, language }: State, ask: typeof Ask, width: number) {
  const { input, output, query = COSTLIEST } = work;
  if (isStale(work) || !output.bytes) return undefined;
  const keyFor = (index: number) => [input, output, language, width, index];
  if (!checked || keyFor(query).some((part, place) => part !== checked?.key[place])) {
    const report = await ask("check", [query, width], output.bytes);
    checked = { key: keyFor(report.drawn), report };
  }
  return checked.report;
}

function showReasons(report: Report | undefined, { work: { input, output } }: State): void {
  const list = byId("reasons", HTMLOListElement);
  const buttons = (report?.queries ?? []).map((judgement, query) => {
    const button = reason(judgement, query, query === report?.drawn);
    button.onclick = () => dispatch({ type: "choose-query", input, output, query });
    return button;
  });
  const scrolled = list.scrollTop;
  list.replaceChildren(...buttons.map((button) => html("li", {}, button)));
  // Only the list scrolls, so that the page stays where the user is typing.
  const { offsetTop: top = 0, offsetHeight: height = 0 } = buttons[report?.drawn ?? 0] ?? {};
  list.scrollTop = Math.min(top - 4, Math.max(scrolled, top + height + 4 - list.clientHeight));
}

function reason({ k, verdict, words, share, message }: Judgement, index: number, isDrawn: boolean) {
  return html(
    "button",
    { type: "button", "aria-pressed": String(isDrawn) },
    html("b", { class: verdict === "correct" ? "" : "lost" }, share),
    html("span", {}, text("query", { number: index + 1, k, verdict: words })),
    verdict === "correct" ? "" : html("small", {}, message),
  );
}
