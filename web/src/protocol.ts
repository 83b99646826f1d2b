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

export interface Explanation {
  svg: string;
  proof: string[];
  length: number;
  /** Empty unless the input is small. */
  cover: Ends[];
}

export interface Point {
  k: number;
  length: number;
}

export interface Report {
  score: string;
  queries: { k: number; share: string; message: string }[];
  /** The index of the query in `svg`. */
  drawn: number;
  svg: string;
}

/** Each call's numbers, and its reply. `read` and `check` also take a file. */
export interface Calls {
  read: () => Problem | Refusal;
  explain: (k: number, width: number) => Explanation;
  curve: () => Point[];
  answers: () => string;
  check: (index: number, width: number) => Report;
  shapes: () => string[];
  generate: (shape: number, n: number, seed: number) => string;
}

export interface Request {
  name: keyof Calls;
  numbers: number[];
  file: Uint8Array;
}

export type Reply = { value: unknown } | { failure: string };
