// What the engine can be asked. Its side is `web/engine/src/lib.rs`.

import type { SHAPES } from "./texts";

export type Ends = [start: number, end: number];

export interface Problem {
  n: number;
  ks: number[];
  /** Only for a small input. */
  intervals: Ends[] | null;
}

export interface Refusal {
  message: string;
  line: number | null;
}

export interface Answer {
  length: number;
  /** Empty unless the input is small. */
  cover: Ends[];
  /** One interval that is twice as long as the answer, or K + 1 whose midpoints are far apart. */
  proof: Ends[];
}

export interface Figure {
  svg: string;
  proof: string[];
}

export interface Judgement {
  k: number;
  verdict: Verdict;
  words: string;
  share: string;
  message: string;
}

export type Verdict =
  | "correct"
  | "not-smallest"
  | "invalid-cover"
  | "cover-omitted"
  | "malformed-cover"
  | "length-too-long"
  | "length-impossible"
  | "malformed-length"
  | "missing-length";

export type Shape = keyof typeof SHAPES;

export interface Point {
  k: number;
  length: number;
}

export interface Report {
  /** The last line of the command's report. */
  score: string;
  queries: Judgement[];
  /** The index of the query in `svg`. */
  drawn: number;
  svg: string;
}

/** Each call's numbers, and its reply. `read`, `judge` and `check` also take a file. */
export interface Calls {
  speak: (isRomanian: number) => null;
  read: () => Problem | Refusal;
  answer: (k: number) => Answer;
  figure: (k: number, width: number) => Figure;
  sweep_from_right: (doubledLength: number) => Ends[];
  sweep_from_left: (doubledLength: number) => Ends[];
  judge: (k: number) => Judgement;
  curve: () => Point[];
  answers: () => string;
  check: (index: number, width: number) => Report;
  shapes: () => Shape[];
  generate: (shape: number, n: number, seed: number) => string;
}

export interface Request {
  name: keyof Calls;
  numbers: number[];
  file: Uint8Array;
}

export type Reply = { value: unknown } | { failure: string };
