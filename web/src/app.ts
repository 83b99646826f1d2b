// Draws the whole page from the state.

import { showCheck } from "./check";
import { byId, enable, fill, press, say, set, show, showFigure } from "./dom";
import { ask } from "./engine";
import { EXAMPLES } from "./examples";
import { showBox } from "./file-box";
import { MOST_MEGABYTES, sorted } from "./intake";
import { speak, text } from "./language";
import { showLesson } from "./learn";
import { keepSoon } from "./memory";
import { Picture } from "./picture";
import type { Problem, Refusal } from "./protocol";
import { MOST_INTERVALS } from "./scene";
import { barsOf, markedBar, RECAP_STEP, type State, VIEWS } from "./state";
import { dispatch, type Task } from "./store";
import { showTry } from "./try";
import type { Context, Stage } from "./view";
import { type Box, type Content, chosenK, isStale } from "./work";

const SHOW_VIEW = { try: showTry, learn: showLesson, check: showCheck };
export const picture = new Picture();
/** The input that the engine answers questions about. */
let held: Content | undefined;

/** Whatever the state still waits for is fetched first, and comes back to it as an event. */
export const draw: Task = async (state, askNow) => {
  const { work, offer } = state;
  speak(state.language);
  await askNow("speak", [Number(state.language === "ro")]);
  if (offer) {
    const outcome = await sorted(offer, state.view === "check" ? "output" : "input");
    return dispatch({ type: "arrive", offer, outcome });
  }
  const reading = isStale(work) ? await load(work.input) : undefined;
  if (reading && "n" in reading) {
    return dispatch({ type: "read", input: work.input, problem: reading });
  }
  if (held !== work.good.input) await load(work.good.input);

  const { intervals, n } = work.good.problem;
  const [given, k] = [n <= MOST_INTERVALS ? intervals : null, chosenK(work)];
  const answer = await askNow("answer", [k]);
  showPlace(state);
  showNews(state);
  showBox("input", work.input, reading);
  const width = byId("caption", HTMLElement).clientWidth;
  const context = { state, ask: askNow, given, k, answer, width };
  const stage = await SHOW_VIEW[state.view](context);
  showStage(stage, context, reading);
  showControls(stage, context);
  keepSoon();
};

/** Gives the engine an input. If it refuses that one, it keeps the one that it `held`. */
async function load(input: Content): Promise<Problem | Refusal | undefined> {
  const reading = input.bytes ? await ask("read", [], input.bytes) : undefined;
  if (reading && "n" in reading) held = input;
  return reading;
}

function showPlace({ view, step, isBoxOpen, unfolded = [], work }: State): void {
  const isRecap = view === "learn" && step >= RECAP_STEP;
  const main = set(byId("main", HTMLElement), { "data-view": isRecap ? "recap" : view });
  for (const own of VIEWS) {
    show(`${own}-panel`, own === view);
    press(`to-${own}`, own === view);
  }
  const isCheck = view === "check";
  // A mistake is named in the box, and must be mended there.
  const hasBoxes = Boolean(isCheck || isBoxOpen || isStale(work));
  show("main", true);
  show("try-verdict", view === "try");
  show("boxes", hasBoxes);
  for (const id of ["output-box", "output-notes"]) show(id, isCheck);
  for (const id of ["type-input", "input-help", "edit-controls"]) show(id, !isCheck);
  show("k-controls", !isCheck || isStale(work) || !work.output.bytes);
  set(byId("type-input", HTMLElement), { "aria-expanded": String(hasBoxes) });
  main.toggleAttribute("data-boxes", hasBoxes);
  for (const part of main.querySelectorAll("details")) part.open = unfolded.includes(part.id);
}

function showNews({ news = [], work }: State): void {
  const took = (box: Box) => text(`took-${box}`, { name: work[box].name ?? text("the-text") });
  say("news", typeof news === "string" ? text(news, MOST_MEGABYTES) : news.map(took).join(" "));
  byId("news", HTMLElement).className = typeof news === "string" ? "fault" : "note";
}

function showStage({ scene, figure }: Stage, { state, given }: Context, fault?: Refusal): void {
  const example = EXAMPLES.find(({ input }) => input.text === state.work.input.text);
  fill("examples", example?.name ?? "");
  let caption = example ? text(`${example.name}-caption`) : "";
  // An input that is too large has no line at fault.
  const isMistaken = fault?.line && state.work.input.text.trim();
  if (isStale(state.work)) caption = text(isMistaken ? "stale" : "unusable");
  else if (!given && state.view === "try") caption = text("too-many", { most: MOST_INTERVALS });
  say("caption", caption);
  byId("stage", HTMLElement).toggleAttribute("data-stale", isStale(state.work));

  for (const id of ["sheet", "picture"]) show(id, scene !== undefined);
  show("grips", !isStale(state.work));
  show("figure", figure !== undefined);
  if (scene) picture.show({ ...scene, chosen: markedBar(state) });
  if (figure) showFigure(byId("figure", HTMLElement), figure.svg);
  say("figure-words", figure?.proof.join(" ") ?? "");
}

function showControls({ scene }: Stage, { state, k }: Context): void {
  const { work, view, past, future } = state;
  set(byId("k", HTMLInputElement), { max: work.good.problem.n });
  fill("k", state.typedK ?? String(k));
  const count = scene && !isStale(work) ? barsOf(state).length : 0;
  enable("add", count > 0 && count < (view === "try" ? k : MOST_INTERVALS));
  enable("remove", count > 1);
  enable("undo", past.length > 0);
  enable("redo", future.length > 0);
  enable("copy-link", !isStale(work));
  say("link-note", "");
}
