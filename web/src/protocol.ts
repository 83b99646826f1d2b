// What the engine can be asked. Its side is `web/engine/src/lib.rs`.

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
  /** As in the command's JSON. */
  verdict: string;
  words: string;
  share: string;
  message: string;
}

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
  /** The line of the output at which that query goes wrong. */
  line: number | null;
  svg: string;
}

/** Each call's numbers, and its reply. `read`, `is_input`, `judge` and `check` also take a file. */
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
  is_input: () => boolean;
  generate: (shape: number, n: number, seed: number) => string;
}

export interface Request {
  name: keyof Calls;
  numbers: number[];
  file: Uint8Array;
}

export type Reply = { value: unknown } | { failure: string };
