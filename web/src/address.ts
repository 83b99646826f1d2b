// The state as a link, `#view=learn&step=2&k=1&in=1,3+8,1,1`, and as what the browser keeps with it.

import { FIRST } from "./examples";
import { inputText } from "./intervals";
import type { Language } from "./language";
import { ANSWER_STEP, drawnK, type Place, type State, VIEWS } from "./state";
import { type Content, content, isStale, NOTHING, START, type Work } from "./work";

/** Two full-size files fit, well within the 16 MB that Firefox keeps for an address. */
const MOST_KEPT = 3_000_000;
/** These are the defaults of `acoperire generate`. */
const RECIPE = { shape: "scattered", n: "10", seed: "1" };

/** For a reload or for Back. A box is null if its text was too long to keep. */
export type Kept = Partial<Pick<Work, "k" | "attempt" | "query" | "lesson" | "recipe">> & {
  input?: string | null;
  output?: string | null;
  language?: Language;
};

/** It holds the input and K only if the input is good and small. */
export function fragment(state: State): string {
  const { view, step, work } = state;
  const { intervals, ks } = work.good.problem;
  const text = intervals && !isStale(work) ? inputText(intervals, ks).trim() : "";
  // A link with an input and no view opens on its answer.
  const fields = text && view === "learn" && step === ANSWER_STEP ? [] : [`view=${view}`];
  if (fields.length > 0 && view === "learn" && step > 1) fields.push(`step=${step}`);
  const lines = text.replaceAll("\n", ",").replaceAll(" ", "+");
  if (text) fields.push(`k=${drawnK(state)}`, `in=${lines}`);
  return `#${fields.join("&")}`;
}

export function kept({ work, language }: State): Kept {
  const short = ({ text, bytes, refusal }: Content) => {
    if (refusal || text.length > MOST_KEPT) return null;
    return bytes ? text : undefined;
  };
  const { input, output, k, attempt, query, lesson, recipe } = work;
  const texts = { input: short(input), output: short(output) };
  return { ...texts, k, attempt, query, lesson, recipe, language };
}

/** What an address opens. What was `kept` with it says more than its fragment. */
export function opened(hash: string, kept: Kept, spoken: Language): { place: Place; work: Work } {
  const fields = new URLSearchParams(hash.slice(1));
  const positive = (name: string) => {
    const value = Number(fields.get(name));
    return Number.isInteger(value) && value > 0 ? value : undefined;
  };
  const linked = fields.get("in")?.replaceAll(",", "\n").concat("\n");
  const view = VIEWS.find((own) => own === fields.get("view"));
  const isOnAnswer = !view && linked !== undefined;

  const { input = linked, output, language = spoken, ...choices } = kept;
  const restored = (text: string | null): Content =>
    text === null ? { ...NOTHING, refusal: "forgotten" } : content(text);
  const step = isOnAnswer ? ANSWER_STEP : (positive("step") ?? 1);
  const work = {
    input: input === undefined ? FIRST.input : restored(input),
    output: output === undefined ? NOTHING : restored(output),
    good: FIRST,
    k: input === undefined ? FIRST.k : positive("k"),
    lesson: START,
    recipe: RECIPE,
    ...choices,
  };
  return { place: { view: view ?? (isOnAnswer ? "learn" : "try"), step, language }, work };
}
