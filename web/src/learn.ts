// Learn: the solution in four steps, each shown on the user's own input, and a recap.

import { byId, clamp, download, enable, fill, onClick, press, say, set, show } from "./dom";
import { bestOverlap, listed, longest, midpoint, outputBytes, size, spelt } from "./intervals";
import { text } from "./language";
import { showPlot } from "./plot";
import type { Ends, Point, Problem } from "./protocol";
import { showPseudocode } from "./pseudocode";
import { MOST_INTERVALS, type Scene } from "./scene";
import { revealControls } from "./screen";
import { ANSWER_STEP, RECAP_STEP, shownStep } from "./state";
import { dispatch, state as latest } from "./store";
import { afterTrying, middle, type Search, showStrip } from "./strip";
import type { Context, Stage } from "./view";
import type { Progress } from "./work";

declare const MODEL: string;
declare const ROMANIAN_MODEL: string;

const MODELS = { en: MODEL, ro: ROMANIAN_MODEL };

const STEPS = [1, 2, 3, ANSWER_STEP, RECAP_STEP];
const SHORTEST = 0.5;

/** What the steps need to know of a small input. */
interface Facts extends Context, Progress {
  widest: Ends;
  floor: number;
  points: number[];
  /** A length at which one interval is enough. */
  top: number;
}

/** The curve of a large input takes long, so it is kept until the input changes. */
let curve: { of: Problem; points: Point[] } | undefined;

function learn(progress: Partial<Progress>): void {
  dispatch({ type: "learn", progress });
}

export function connectLesson(): void {
  for (const step of STEPS) onClick(`to-step-${step}`, () => goTo(step));
  onClick("next-step", () => goTo(shownStep(latest) + 1));
  onClick("sweep-step", () => learn({ placed: latest.work.lesson.placed + 1 }));
  onClick("sweep-all", () => learn({ placed: MOST_INTERVALS }));
  onClick("sweep-restart", () => learn({ placed: 0 }));
  onClick("search-step", () => learn({ tries: latest.work.lesson.tries + 1 }));
  onClick("search-restart", () => learn({ tries: 0 }));
  onClick("copy-model", copyModel);
  onClick("save-model", () => download("acoperire.cpp", MODELS[latest.language]));
  const fromLeft = byId("from-left", HTMLInputElement);
  fromLeft.onchange = () => learn({ isFromLeft: fromLeft.checked });
}

function goTo(step: number): void {
  dispatch({ type: "look", place: { step } });
  revealControls();
}

export async function showLesson(context: Context): Promise<Stage> {
  const { state, ask, given, k, answer, width } = context;
  const step = shownStep(state);
  for (const own of STEPS) {
    show(`step-${own}`, own === step);
    enable(`to-step-${own}`, given !== null || own >= ANSWER_STEP);
    press(`to-step-${own}`, own === step);
  }
  say("steps-note", given ? "" : text("steps-disabled", { most: MOST_INTERVALS }));
  show("next-step", step < RECAP_STEP);
  show("left-sweep", given !== null);
  if (step === RECAP_STEP) {
    say("model-code", MODELS[state.language]);
    say("model-note", "");
    return {};
  }
  if (step === ANSWER_STEP) await showAnswer(context);
  if (!given) return { figure: await ask("figure", [k, width]) };

  const showStep = [showMidpoints, showSweep, showSearch][step - 1] ?? showCover;
  const shown = await showStep(factsOf(given, context));
  const inView = [...answer.cover, ...(shown.inView ?? [])];
  return { scene: { given, cover: [], dragged: "given", coverRows: 1, ...shown, inView } };
}

function showMidpoints({ widest, floor, points, barStart }: Facts): Partial<Scene> {
  // The bar can leave the interval by about half of its own length on either side.
  const overhang = Math.ceil(floor) / 2;
  const [first, last] = [widest[0] - overhang, midpoint(widest) + overhang];
  const start = clamp(barStart ?? first, first, last);
  const bar: Ends = [start, start + floor];
  const point = midpoint(widest);
  const values = { point, have: size(bestOverlap(widest, [bar])), whole: size(widest) };
  const isHeld = bar[0] <= point && point <= bar[1];
  say("slide-task", text("slide-task", { longest: spelt(widest) }));
  say("slide-status", text(isHeld ? "slide-holds" : "slide-misses", values));
  say("midpoints-floor", text("midpoints-floor", { longest: spelt(widest), floor }));
  say("midpoints-sorted", text("midpoints-sorted", { points: listed(points) }));
  return { cover: [bar], marked: [widest], point, slide: widest, inView: [[first, last + floor]] };
}

async function showSweep(facts: Facts): Promise<Partial<Scene>> {
  const most = facts.top + 1;
  const length = clamp(facts.length ?? facts.floor, SHORTEST, most);
  const slider = set(byId("length", HTMLInputElement), { max: most });
  fill("length", String(length));
  say("length-value", String(length));
  // The slider must not move as its value gets more digits.
  byId("length-value", HTMLElement).style.minWidth = `${String(Math.ceil(most)).length + 2}ch`;
  const sweep = await facts.ask("sweep_from_right", [2 * length]);
  // A finished sweep stays finished while the slider moves.
  const placed = facts.placed >= sweep.length ? MOST_INTERVALS : facts.placed;
  slider.oninput = () => learn({ length: slider.valueAsNumber, placed });
  const cover = sweep.slice(Math.max(0, sweep.length - placed));
  const next = sweep[sweep.length - cover.length - 1];
  const point = next?.[1];

  if (point === undefined) {
    say("sweep-status", outcome(facts, length, sweep));
    showPseudocode("sweep-code", 5);
  } else if (cover[0]) {
    say("sweep-status", text("sweep-placed", { placed: spelt(cover[0]), point }));
    showPseudocode("sweep-code", 4);
  } else {
    say("sweep-status", text("sweep-start", { point }));
    showPseudocode("sweep-code", 3);
  }
  const marked = point === undefined && length < facts.floor ? [facts.widest] : [];
  return { cover, next, point, marked, allowed: facts.k, inView: sweep };
}

async function showSearch(facts: Facts): Promise<Partial<Scene>> {
  let search: Search = { low: 2 * SHORTEST, high: 2 * facts.top, top: 2 * facts.top };
  let cover: Ends[] = [];
  let status = text("search-start", { high: facts.top });
  for (let tries = 0; tries < facts.tries; tries++) {
    const length = middle(search) / 2;
    cover = await facts.ask("sweep_from_right", [2 * length]);
    status = outcome(facts, length, cover);
    search = afterTrying(search, length >= facts.floor && cover.length <= facts.k);
    if (isFound(search)) break;
  }
  const length = middle(search) / 2;
  // The answer is announced only beside its own picture, so after a last "no" it takes one more click.
  say("search-status", isFound(search) ? `${status} ${text("search-found", { length })}` : status);
  say(
    "search-step",
    text(search.low === search.high ? "search-finished" : "search-step", { length }),
  );
  showPseudocode("search-code", lineOf(search));
  showStrip(search);
  const isBelowFloor = search.tried !== undefined && search.tried < 2 * facts.floor;
  return { cover, marked: isBelowFloor ? [facts.widest] : [], allowed: facts.k, inView: cover };
}

async function showAnswer({ state, ask, k, answer: { length, proof } }: Context): Promise<void> {
  const { problem } = state.work.good;
  say("answer-title", text("answer-title", { k, length }));
  const points = listed(proof.map(midpoint));
  const values = { k, length, points, count: k + 1, longest: spelt(longest(proof)) };
  if (proof.length === 1) say("proof", text("proof-long", values));
  else say("proof", text(proof.length === 2 ? "proof-two" : "proof-spread", values));
  if (curve?.of !== problem) curve = { of: problem, points: await ask("curve", []) };
  showPlot(curve.points, { k, length });
}

async function showCover({ ask, k, answer, isFromLeft = false }: Facts): Promise<Partial<Scene>> {
  byId("from-left", HTMLInputElement).checked = isFromLeft;
  const fromLeft = await ask("sweep_from_left", [2 * answer.length]);
  const frame = { coverRows: 2, inView: [...answer.cover, ...fromLeft] };
  if (!isFromLeft) {
    say("left-status", "");
    return { ...frame, cover: answer.cover, marked: answer.proof };
  }
  const { share } = await ask("judge", [k], outputBytes(fromLeft));
  const place = fromLeft.findIndex((ends, index) => ends[0] !== answer.cover[index]?.[0]);
  const [own, smallest] = [fromLeft[place], answer.cover[place]];
  const values = own && smallest && { own: spelt(own), smallest: spelt(smallest), share };
  say("left-status", values ? text("left-differs", values) : text("left-same"));
  return { ...frame, cover: fromLeft, smallest: answer.cover };
}

function factsOf(given: Ends[], context: Context): Facts {
  const points = given.map(midpoint).sort((first, second) => first - second);
  const widest = longest(given);
  const floor = size(widest) / 2;
  const top = Math.max(floor, Math.max(...points) - Math.min(...points));
  return { ...context, ...context.state.work.lesson, widest, floor, points, top };
}

function isFound({ low, high, tried }: Search): boolean {
  return low === high && tried === high;
}

/** The line of the search's pseudocode that has run last. */
function lineOf(search: Search): number {
  if (isFound(search)) return 6;
  if (search.tried === undefined) return 1;
  return search.tried === search.high ? 4 : 5;
}

function outcome({ k, widest, floor }: Facts, length: number, sweep: Ends[]): string {
  const byCount = text(sweep.length <= k ? "sweep-yes" : "sweep-no", {
    length,
    count: sweep.length,
    k,
  });
  if (length >= floor) return byCount;
  const byFloor = text("sweep-below-floor", { length, longest: spelt(widest), floor });
  return sweep.length <= k ? byFloor : `${byCount} ${byFloor}`;
}

async function copyModel(): Promise<void> {
  try {
    await navigator.clipboard.writeText(MODELS[latest.language]);
    say("model-note", text("model-copied"));
  } catch {
    getSelection()?.selectAllChildren(byId("model-code", HTMLElement));
    say("model-note", text("model-selected"));
  }
}
