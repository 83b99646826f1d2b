// All that the user has made or chosen, and the one function that changes it.

import { clamp } from "./dom";
import { extent } from "./intervals";
import type { Language } from "./language";
import type { Ends, Problem } from "./protocol";
import type { Box, Content, Progress, Recipe, Work } from "./work";
import { chosenK, isStale, readingOf, START } from "./work";

const MOST_UNDOS = 100;
export const VIEWS = ["try", "learn", "check"] as const;
export const ANSWER_STEP = 4;

/** Where the user is looking. Undo leaves that alone. */
export interface Place {
  view: (typeof VIEWS)[number];
  step: number;
  language: Language;
  /** Whether the input's box is shown in Try and Learn. Check always has it. */
  isBoxOpen?: boolean;
  isRightOutputOpen?: boolean;
}

export interface State extends Place {
  work: Work;
  past: Work[];
  future: Work[];
  /** Changes with one gesture, such as a drag or a stretch of typing, are undone together. */
  gesture?: symbol;
}

export type Event = { gesture?: symbol } & (
  | { type: "look"; place: Partial<Place> }
  | { type: "open"; place: Place; work: Work }
  | { type: "type"; box: Box; content: Content }
  | { type: "give"; input?: Content; output?: Content; k?: number }
  | { type: "choose-k"; k: number; typedK?: string }
  | { type: "fill"; recipe: Partial<Recipe> }
  | { type: "move"; bars: Ends[]; chosen: number }
  | { type: "mark"; chosen: number }
  | { type: "learn"; progress: Partial<Progress> }
  | { type: "remove" | "leave-k" | "undo" | "redo" }
  // These name what they were worked out from, and are dropped if that has changed since.
  | { type: "arrive"; box: Box; awaited: Content; content: Content }
  | { type: "read"; input: Content; problem: Problem }
  | { type: "choose-query"; input: Content; output: Content; query: number }
);

/** What belonged to the previous input. */
const FRESH = { attempt: undefined, chosen: undefined, query: undefined, lesson: START };

export function update(state: State, event: Event): State {
  const { work, past, future } = state;
  const amended = (part: Partial<Work>): State => ({ ...state, work: { ...work, ...part } });
  const recorded = (part: Partial<Work>): State => {
    const { gesture } = event;
    const goesOn = gesture !== undefined && gesture === state.gesture;
    const steps = goesOn ? past : [...past, work].slice(-MOST_UNDOS);
    return { ...amended({ typedK: undefined, ...part }), past: steps, future: [], gesture };
  };

  switch (event.type) {
    case "look":
      return { ...(event.place.view ? amended({ chosen: undefined }) : state), ...event.place };
    case "open":
      return { ...recorded({}), ...event.place, work: event.work };
    case "type": {
      if (event.box === "output") return recorded({ output: event.content, query: undefined });
      const typed = recorded({ ...FRESH, input: { ...event.content, isTyped: true } });
      return { ...typed, isBoxOpen: state.isBoxOpen || state.view !== "check" };
    }
    case "give": {
      const { input, output = work.output, k } = event;
      const given = recorded({ output, query: undefined, ...(input && { ...FRESH, input, k }) });
      return event.output ? { ...given, view: "check" } : given;
    }
    case "choose-k": {
      const k = Number.isNaN(event.k) ? work.k : clamp(Math.round(event.k), 1, work.good.problem.n);
      return recorded({ k, typedK: event.typedK, lesson: { ...work.lesson, tries: 0 } });
    }
    case "leave-k":
      return amended({ typedK: undefined });
    case "fill":
      return recorded({ recipe: { ...work.recipe, ...event.recipe } });
    case "move":
      return isStale(work) ? state : recorded(withBars(state, event.bars, event.chosen));
    case "remove": {
      const chosen = markedBar(state);
      const bars = barsOf(state).filter((_, index) => index !== chosen);
      return isStale(work) || bars.length === 0 ? state : recorded(withBars(state, bars, chosen));
    }
    case "mark":
      return amended({ chosen: event.chosen });
    case "learn":
      return amended({ lesson: { ...work.lesson, ...event.progress } });
    case "undo": {
      const [earlier, rest] = [past.at(-1), past.slice(0, -1)];
      if (!earlier) return state;
      return { ...state, work: earlier, past: rest, future: [work, ...future], gesture: undefined };
    }
    case "redo": {
      const [later, ...rest] = future;
      if (!later) return state;
      return { ...state, work: later, past: [...past, work], future: rest, gesture: undefined };
    }
    case "arrive":
      return work[event.box] === event.awaited ? amended({ [event.box]: event.content }) : state;
    case "read": {
      const { input, problem } = event;
      if (input !== work.input) return state;
      // Whoever types another first query wants to see it. Any other typing keeps K.
      const isAsked = input.isTyped && problem.ks[0] !== work.good.problem.ks[0];
      return amended({ good: { input, problem }, k: isAsked ? undefined : work.k });
    }
    case "choose-query": {
      const isCurrent = event.input === work.input && event.output === work.output;
      return isCurrent ? amended({ query: event.query }) : state;
    }
  }
}

function withBars({ view, work }: State, bars: Ends[], chosen: number): Partial<Work> {
  if (view === "try") return { attempt: bars, chosen };
  const ks = work.good.problem.ks.map((k) => Math.min(k, bars.length));
  const good = readingOf(bars, ks);
  const kept = { k: work.k ?? chosenK(work), lesson: { ...work.lesson, tries: 0 }, chosen };
  return { ...FRESH, ...kept, input: good.input, good };
}

/** The intervals that can be moved: the user's cover in Try, and else the given ones. */
export function barsOf({ view, work }: State): Ends[] {
  const given = work.good.problem.intervals ?? [];
  if (view !== "try" || given.length === 0) return given;
  // At first there is one interval at the left, so that there is something to drag.
  const [from, to] = extent(given);
  return (work.attempt ?? [[from, from + Math.ceil((to - from) / 6)]]).slice(0, chosenK(work));
}

/** The index of the one that "Remove" takes. */
export function markedBar(state: State): number {
  const last = barsOf(state).length - 1;
  return Math.min(state.work.chosen ?? last, last);
}

/** The K of the picture, and so of a link and of a saved figure. */
export function drawnK({ view, work }: State): number {
  const query = view === "check" ? work.query : undefined;
  return (query !== undefined && work.good.problem.ks[query]) || chosenK(work);
}
