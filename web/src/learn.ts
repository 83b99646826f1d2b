// Learn: the solution in four steps, each shown on the user's own input, and a recap.

import { byId, clamp, download, enable, onClick, say, set, show } from "./dom";
import { ask } from "./engine";
import { bestOverlap, listed, longest, midpoint, outputBytes, size, spelt } from "./intervals";
import { language, text } from "./language";
import { inLanguage } from "./model";
import { Plot } from "./plot";
import type { Ends, Point, Problem } from "./protocol";
import { showPseudocode } from "./pseudocode";
import { MOST_INTERVALS, type Scene } from "./scene";
import { afterTrying, middle, type Search, showStrip } from "./strip";
import type { Context, Stage } from "./view";

declare const MODEL: string;

const STEPS = [1, 2, 3, 4, 5] as const;
export const ANSWER_STEP = 4;
const RECAP_STEP = 5;
const SHORTEST = 0.5;
const ALL = Number.POSITIVE_INFINITY;

/** What the steps need to know of a small input. */
interface Facts {
  k: number;
  /** The least length that is enough. */
  least: number;
  widest: Ends;
  floor: number;
  points: number[];
  /** A length at which one interval is enough. */
  top: number;
}

export class Lesson {
  step = 1;
  /** Where the bar of the first step starts. With none, it misses the midpoint. */
  private barStart?: number;
  /** The slider's length. With none, it is the lower bound that the first step has proved. */
  private length?: number;
  /** How many intervals of the sweep have been placed. */
  private placed = 0;
  /** How many lengths the binary search has tried. */
  private tries = 0;
  /** For a large input, the steps before the answer cannot be shown. */
  private shownStep = 1;
  private curve?: { of: Problem; points: Point[] };
  private readonly slider = byId("length", HTMLInputElement);
  private readonly fromLeft = byId("from-left", HTMLInputElement);
  private readonly plot: Plot;

  constructor(
    private readonly refresh: () => void,
    chooseK: (k: number) => void,
  ) {
    this.plot = new Plot(chooseK);
    const on = (id: string, action: () => unknown) =>
      onClick(id, () => {
        action();
        refresh();
      });
    for (const step of STEPS) on(`to-step-${step}`, () => (this.step = step));
    on("next-step", () => (this.step = this.shownStep + 1));
    on("sweep-step", () => this.placed++);
    on("sweep-all", () => (this.placed = ALL));
    on("sweep-restart", () => (this.placed = 0));
    on("search-step", () => this.tries++);
    on("search-restart", () => (this.tries = 0));
    onClick("copy-model", copyModel);
    onClick("save-model", () =>
      download("acoperire.cpp", "application/octet-stream", inLanguage(MODEL, language())),
    );
    this.fromLeft.addEventListener("change", refresh);
    this.slider.addEventListener("input", () => {
      this.length = this.slider.valueAsNumber;
      refresh();
    });
  }

  get isOnRecap(): boolean {
    return this.step >= RECAP_STEP;
  }

  /** Another input starts the sweep and the search again. */
  reset(): void {
    this.barStart = undefined;
    this.length = undefined;
    this.placed = 0;
    this.tries = 0;
  }

  async show(context: Context): Promise<Stage> {
    const { given, k, answer, width } = context;
    const step = clamp(this.step, given ? 1 : ANSWER_STEP, RECAP_STEP);
    this.shownStep = step;
    for (const own of STEPS) {
      show(`step-${own}`, own === step);
      enable(`to-step-${own}`, given !== null || own >= ANSWER_STEP);
      set(byId(`to-step-${own}`, HTMLElement), { "aria-pressed": String(own === step) });
    }
    say("steps-note", given ? "" : text("steps-disabled", { most: MOST_INTERVALS }));
    show("next-step", step < RECAP_STEP);
    show("left-sweep", given !== null);
    if (step === RECAP_STEP) {
      say("model-code", inLanguage(MODEL, language()));
      say("model-note", "");
      return null;
    }
    if (step === ANSWER_STEP) await this.showAnswer(context);
    if (!given) return { figure: await ask("figure", [k, width]) };

    const facts = factsOf(given, k, answer.length);
    let shown: Partial<Scene>;
    if (step === 1) shown = this.showMidpoints(facts);
    else if (step === 2) shown = await this.showSweep(facts);
    else if (step === 3) shown = await this.showSearch(facts);
    else shown = await this.showCover(context);
    const inView = [...answer.cover, ...(shown.inView ?? [])];
    return { scene: { given, cover: [], dragged: "given", coverRows: 1, ...shown, inView } };
  }

  private showMidpoints({ widest, floor, points }: Facts): Partial<Scene> {
    // The bar can leave the interval by about half of its own length on either side.
    const overhang = Math.ceil(floor) / 2;
    const [first, last] = [widest[0] - overhang, midpoint(widest) + overhang];
    const start = clamp(this.barStart ?? first, first, last);
    const bar: Ends = [start, start + floor];
    const point = midpoint(widest);
    const values = { point, have: size(bestOverlap(widest, [bar])), whole: size(widest) };
    const isHeld = bar[0] <= point && point <= bar[1];
    say("slide-task", text("slide-task", { longest: spelt(widest) }));
    say("slide-status", text(isHeld ? "slide-holds" : "slide-misses", values));
    say("midpoints-floor", text("midpoints-floor", { longest: spelt(widest), floor }));
    say("midpoints-sorted", text("midpoints-sorted", { points: listed(points) }));
    const moveTo = (to: number) => {
      this.barStart = to;
      this.refresh();
    };
    const slide = { along: widest, moveTo };
    return { cover: [bar], marked: [widest], point, slide, inView: [[first, last + floor]] };
  }

  private async showSweep(facts: Facts): Promise<Partial<Scene>> {
    const most = facts.top + 1;
    const length = clamp(this.length ?? facts.floor, SHORTEST, most);
    set(this.slider, { max: most }).value = String(length);
    say("length-value", String(length));
    const sweep = await ask("sweep_from_right", [2 * length]);
    // A finished sweep stays finished while the slider moves.
    if (this.placed >= sweep.length) this.placed = ALL;
    const cover = sweep.slice(Math.max(0, sweep.length - this.placed));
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

  private async showSearch(facts: Facts): Promise<Partial<Scene>> {
    let search: Search = { low: 2 * SHORTEST, high: 2 * facts.top, top: 2 * facts.top };
    let cover: Ends[] = [];
    let status = text("search-start", { high: facts.top });
    for (let tries = 0; tries < this.tries; tries++) {
      const length = middle(search) / 2;
      cover = await ask("sweep_from_right", [2 * length]);
      status = outcome(facts, length, cover);
      search = afterTrying(search, length >= facts.floor && cover.length <= facts.k);
      if (isFound(search)) break;
    }
    const length = middle(search) / 2;
    // The answer is announced only beside its own picture, so after a last "no" it takes one more click.
    say(
      "search-status",
      isFound(search) ? `${status} ${text("search-found", { length })}` : status,
    );
    say(
      "search-step",
      text(search.low === search.high ? "search-finished" : "search-step", { length }),
    );
    showPseudocode("search-code", lineOf(search));
    showStrip(search);
    const isBelowFloor = search.tried !== undefined && search.tried < 2 * facts.floor;
    return { cover, marked: isBelowFloor ? [facts.widest] : [], allowed: facts.k, inView: cover };
  }

  private async showAnswer({ problem, k, answer: { length, proof } }: Context): Promise<void> {
    say("answer-title", text("answer-title", { k, length }));
    const [only, another] = proof;
    const points = listed(proof.map(midpoint));
    const isLong = only && !another;
    const values = { k, length, points, count: k + 1, longest: only ? spelt(only) : "" };
    say("proof", text(isLong ? "proof-long" : "proof-spread", values));
    if (this.curve?.of !== problem) this.curve = { of: problem, points: await ask("curve", []) };
    this.plot.show(this.curve.points, { k, length });
  }

  private async showCover({ k, answer }: Context): Promise<Partial<Scene>> {
    const fromLeft = await ask("sweep_from_left", [2 * answer.length]);
    const frame = { coverRows: 2, inView: [...answer.cover, ...fromLeft] };
    if (!this.fromLeft.checked) {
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
}

function factsOf(given: Ends[], k: number, least: number): Facts {
  const points = given.map(midpoint).sort((first, second) => first - second);
  const widest = longest(given);
  const floor = size(widest) / 2;
  return {
    k,
    least,
    widest,
    floor,
    points,
    top: Math.max(floor, Math.max(...points) - Math.min(...points)),
  };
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
    await navigator.clipboard.writeText(inLanguage(MODEL, language()));
    say("model-note", text("model-copied"));
  } catch {
    getSelection()?.selectAllChildren(byId("model-code", HTMLElement));
    say("model-note", text("model-selected"));
  }
}
