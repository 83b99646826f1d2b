// The small inputs on offer. Their names and captions are in the table of texts.

import type { Ends } from "./protocol";
import { type Reading, readingOf } from "./work";

type Name = "statement" | "long" | "nested" | "negative" | "gap" | "even";
export type Example = Reading & { name: Name; k: number };

/** The intervals are separated by commas. */
function example(name: Name, intervals: string, k: number, ks = [k]): Example {
  const given = intervals.split(", ").map((ends) => ends.split(" ").map(Number) as Ends);
  return { name, k, ...readingOf(given, ks) };
}

export const FIRST = example("statement", "0 2, 1 4, 1 2, 3 5, 3 6", 2, [1, 2, 3]);

export const EXAMPLES: Example[] = [
  FIRST,
  example("long", "2 10, 1 2, 7 8, 11 13", 2),
  example("nested", "0 6, 0 1, 4 6, 7 13, 7 8, 11 13", 2),
  example("negative", "0 1, 5 7, 8 10", 2),
  example("gap", "0 2, 3 5, 6 8, 9 11, 13 15", 2),
  example("even", "0 2, 2 4, 4 6, 6 8", 3),
];
