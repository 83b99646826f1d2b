// The state as a link, `#view=learn&step=2&k=1&in=1,3+8,1,1`, and as what the browser keeps with it.

import { FIRST } from "./examples";
import { inputText } from "./intervals";
import type { Language } from "./language";
import type { Problem } from "./protocol";
import { ANSWER_STEP, drawnK, type Place, type State, VIEWS } from "./state";
import { type Box, type Content, content, isStale, NOTHING, START, type Work } from "./work";

/** Two full-size files fit, well within the 16 MB that Firefox keeps for an address. */
const MOST_KEPT = 3_000_000;
/** These are the defaults of `acoperire generate`. */
const RECIPE = { shape: "scattered", n: "10", seed: "1" };

/** What a box holds besides its text. */
type Label = Pick<Content, "name" | "refusal">;

/** For a reload or for Back. */
export type Kept = Partial<
  Pick<Work, "k" | "attempt" | "chosen" | "query" | "lesson" | "recipe">
> & {
  input?: string;
  output?: string;
  labels?: Record<Box, Label>;
  /** The input that is drawn, while the one in the box has a mistake. */
  good?: { text: string; problem: Problem };
  place?: Omit<Place, "view" | "step">;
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

export function kept({ work, language, isBoxOpen, unfolded }: State): Kept {
  const fits = ({ text }: Content) => text.length <= MOST_KEPT;
  const textOf = (own: Content) => (own.bytes && fits(own) ? own.text : undefined);
  const labelOf = (own: Content): Label => ({
    name: own.name,
    refusal: fits(own) ? own.refusal : "forgotten",
  });
  const { input, output, good, ...choices } = work;
  const isDrawn = isStale(work) && fits(good.input);
  return {
    ...choices,
    input: textOf(input),
    output: textOf(output),
    labels: { input: labelOf(input), output: labelOf(output) },
    good: isDrawn ? { text: good.input.text, problem: good.problem } : undefined,
    place: { language, isBoxOpen, unfolded },
  };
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

  const { input = linked, output, labels, good, place, ...choices } = kept;
  const restored = (text?: string, label?: Label): Content => ({
    ...(text === undefined || label?.refusal ? NOTHING : content(text)),
    ...label,
  });
  const isFresh = input === undefined && !labels;
  const step = isOnAnswer ? ANSWER_STEP : (positive("step") ?? 1);
  // Only a kept state has labels. Its fragment may have the drawn query's K, which nobody chose.
  const linkedK = labels ? undefined : positive("k");
  const work = {
    input: isFresh ? FIRST.input : restored(input, labels?.input),
    output: restored(output, labels?.output),
    good: good ? { input: content(good.text), problem: good.problem } : FIRST,
    k: isFresh ? FIRST.k : linkedK,
    lesson: START,
    recipe: RECIPE,
    ...choices,
  };
  const linkedPlace = { view: view ?? (isOnAnswer ? "learn" : "try"), step };
  return { place: { ...linkedPlace, language: spoken, ...place }, work };
}
