// All that the user has made or chosen, and the one function that changes it.

import { clamp } from "./dom";
import { extent } from "./intervals";
import type { Language } from "./language";
import type { Ends, Problem } from "./protocol";
import { MOST_INTERVALS } from "./scene";
import type { Box, Content, Progress, Recipe, Work } from "./work";
import { BOXES, chosenK, isSame, isStale, readingOf, START } from "./work";

const MOST_UNDOS = 100;
export const VIEWS = ["try", "learn", "check"] as const;
export const ANSWER_STEP = 4;
export const RECAP_STEP = 5;

/** Where the user is looking. Undo leaves that alone. */
export interface Place {
  view: (typeof VIEWS)[number];
  step: number;
  language: Language;
  /** Whether the input's box is shown in Try and Learn. Check always has it. */
  isBoxOpen?: boolean;
  /** The ids of the hints and the other folded parts that are open. */
  unfolded?: string[];
}

export interface State extends Place {
  work: Work;
  past: Work[];
  future: Work[];
  /** Changes with one gesture, such as a drag or a stretch of typing, are undone together. */
  gesture?: symbol;
  /** What stands in the field for K while the user types there. */
  typedK?: string;
  /** Set until it has been read, and its boxes are known. */
  offer?: Offer;
  /** What became of the last offer: the boxes that it filled, or why it was refused. */
  news?: Box[] | Declined;
}

/** Files, a pasted text or a recipe, and the box that the user aimed at. */
export interface Offer {
  sources: (File | string | Recipe)[];
  aim?: Box;
}

export type Declined = "too-many-files" | "not-a-pair" | "not-numbers" | "too-large" | "unreadable";
export type Given = Partial<Record<Box, Content>>;

export type Event = { gesture?: symbol } & (
  | { type: "look"; place: Partial<Place> }
  | { type: "open"; place: Place; work: Work }
  | { type: "type"; box: Box; content: Content }
  | { type: "give"; given: Given; k?: number }
  | { type: "offer"; offer: Offer }
  | { type: "choose-k"; k: number; typedK?: string }
  | { type: "fill"; recipe: Partial<Recipe> }
  | { type: "move"; bars: Ends[]; chosen: number }
  | { type: "mark"; chosen: number }
  | { type: "learn"; progress: Partial<Progress> }
  | { type: "remove" | "leave-k" | "undo" | "redo" }
  // These name what they were worked out from, and are dropped if that has changed since.
  | { type: "arrive"; offer: Offer; outcome: Given | Declined }
  | { type: "read"; input: Content; problem: Problem }
  | { type: "choose-query"; input: Content; output: Content; query: number }
);

/** What belonged to the previous input. */
const FRESH = { attempt: undefined, chosen: undefined, query: undefined, lesson: START };
/** What belonged to the previous change. */
const SETTLED = { gesture: undefined, typedK: undefined, news: undefined };

export function update(state: State, event: Event): State {
  const { work, past, future } = state;
  const amended = (part: Partial<Work>): State => ({ ...state, work: { ...work, ...part } });
  const recorded = (part: Partial<Work>): State => {
    const next = amended(part);
    return isSame(work, next.work) ? state : withUndo(state, next.work, event.gesture);
  };

  switch (event.type) {
    case "look": {
      const { view = state.view } = event.place;
      if (view === state.view) return { ...state, ...event.place };
      // The next view goes on with the K that was drawn.
      const k = drawnK(state);
      const kept = k === chosenK(work) ? {} : withK(work, k);
      return { ...amended({ ...kept, chosen: undefined }), ...event.place, news: undefined };
    }
    case "open":
      return { ...withUndo(state, event.work), ...event.place };
    case "type": {
      const content = { ...event.content, isTyped: true };
      if (event.box === "output") return recorded({ output: content, query: undefined });
      const k = asksTheSame(content.text, work.good.problem) ? work.k : undefined;
      const typed = recorded({ ...FRESH, input: content, k });
      return { ...typed, isBoxOpen: state.isBoxOpen || state.view !== "check" };
    }
    case "give": {
      const { input, output = work.output } = event.given;
      return recorded({ output, query: undefined, ...(input && { ...FRESH, input, k: event.k }) });
    }
    case "offer":
      return { ...state, offer: event.offer, news: undefined };
    case "choose-k": {
      const k = clamp(Math.round(event.k), 1, work.good.problem.n);
      const isNew = !Number.isNaN(k) && k !== chosenK(work);
      return { ...(isNew ? recorded(withK(work, k)) : state), typedK: event.typedK };
    }
    case "leave-k":
      return { ...state, typedK: undefined };
    case "fill":
      return recorded({ recipe: { ...work.recipe, ...event.recipe } });
    case "move":
      if (isStale(work) || String(event.bars) === String(barsOf(state))) return state;
      return recorded(withBars(state, event.bars, event.chosen));
    case "remove": {
      const chosen = markedBar(state);
      const bars = barsOf(state).filter((_, index) => index !== chosen);
      return isStale(work) || bars.length === 0 ? state : recorded(withBars(state, bars, chosen));
    }
    case "mark":
      return event.chosen === markedBar(state) ? state : amended({ chosen: event.chosen });
    case "learn":
      return amended({ lesson: { ...work.lesson, ...event.progress } });
    case "undo": {
      const [earlier, rest] = [past.at(-1), past.slice(0, -1)];
      if (!earlier) return state;
      return { ...state, ...SETTLED, work: earlier, past: rest, future: [work, ...future] };
    }
    case "redo": {
      const [later, ...rest] = future;
      if (!later) return state;
      return { ...state, ...SETTLED, work: later, past: [...past, work], future: rest };
    }
    case "arrive": {
      const { offer, outcome } = event;
      if (offer !== state.offer) return state;
      if (typeof outcome === "string") return { ...state, offer: undefined, news: outcome };
      const given = update(state, { type: "give", given: outcome });
      const news = BOXES.filter((box) => outcome[box]);
      return { ...given, offer: undefined, news, view: outcome.output ? "check" : state.view };
    }
    case "read": {
      const { input, problem } = event;
      return input === work.input ? amended({ good: { input, problem } }) : state;
    }
    case "choose-query": {
      const isCurrent = event.input === work.input && event.output === work.output;
      return isCurrent ? amended({ query: event.query }) : state;
    }
  }
}

/** The state with this work, from which undo leads back. */
function withUndo(state: State, work: Work, gesture?: symbol): State {
  const goesOn = gesture !== undefined && gesture === state.gesture;
  const past = goesOn ? state.past : [...state.past, state.work].slice(-MOST_UNDOS);
  return { ...state, ...SETTLED, work, past, future: [], gesture };
}

/** Whoever types N or the queries anew wants to see the first query. Other typing keeps K. */
function asksTheSame(text: string, { n, ks }: Problem): boolean {
  const [first, ...rest] = (text.match(/\d+/g) ?? []).map(Number);
  return first === n && String(rest.slice(-ks.length - 1)) === String([ks.length, ...ks]);
}

function withK({ lesson }: Work, k: number): Partial<Work> {
  return { k, lesson: { ...lesson, tries: 0 } };
}

function withBars({ view, work }: State, bars: Ends[], chosen: number): Partial<Work> {
  if (view === "try") return { attempt: bars, chosen };
  const good = readingOf(bars, work.good.problem.ks);
  return { ...FRESH, lesson: { ...work.lesson, tries: 0 }, chosen, input: good.input, good };
}

/** The intervals that can be moved: the user's cover in Try, and else the given ones. */
export function barsOf({ view, work }: State): Ends[] {
  const given = work.good.problem.intervals ?? [];
  if (view !== "try" || given.length === 0) return given;
  // At first there is one interval at the left, so that there is something to drag.
  const [from, to] = extent(given);
  return (work.attempt ?? [[from, from + Math.ceil((to - from) / 6)]]).slice(0, chosenK(work));
}

/** The index of the one in the dotted frame, which "Remove" takes. */
export function markedBar(state: State): number {
  const last = barsOf(state).length - 1;
  return Math.min(state.work.chosen ?? last, last);
}

/** For a large input, the steps before the answer cannot be shown. */
export function shownStep({ step, work }: State): number {
  return clamp(step, work.good.problem.n <= MOST_INTERVALS ? 1 : ANSWER_STEP, RECAP_STEP);
}

/** The K of the picture, and so of a link and of a saved figure. */
export function drawnK({ view, work }: State): number {
  const query = view === "check" ? work.query : undefined;
  return (query !== undefined && work.good.problem.ks[query]) || chosenK(work);
}
