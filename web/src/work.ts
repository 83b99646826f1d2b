// What the user has made, which is the part of the state that can be undone.

import { clamp } from "./dom";
import { inputText } from "./intervals";
import type { Ends, Problem } from "./protocol";

export const BOXES = ["input", "output"] as const;
export type Box = (typeof BOXES)[number];

/** What a text box holds. */
export interface Content {
  text: string;
  /** What the engine reads. It is null if nothing is given, or if the text was forgotten. */
  bytes: Uint8Array<ArrayBuffer> | null;
  /** The name of the file that it came from. */
  name?: string;
  /** Set if the text was too long to outlast a reload. */
  refusal?: "forgotten";
  isTyped?: boolean;
}

/** The generator's fields, as typed. */
export type Recipe = Record<"shape" | "n" | "seed", string>;

/** An input with no mistake, and what it holds. */
export interface Reading {
  input: Content;
  problem: Problem;
}

export interface Progress {
  /** Where the bar of the first step starts. With none, it misses the midpoint. */
  barStart?: number;
  /** The slider's length. With none, it is the lower bound that the first step has proved. */
  length?: number;
  /** How many intervals of the sweep have been placed. */
  placed: number;
  /** How many lengths the binary search has tried. */
  tries: number;
  isFromLeft?: boolean;
}

export interface Work extends Record<Box, Content> {
  /** The last good input, which is the one that is drawn. */
  good: Reading;
  /** With none, it is the input's first. A K above N acts as N. */
  k?: number;
  /** The user's cover in Try. With none, it is the one to start from. */
  attempt?: Ends[];
  /** The index of the marked interval. With none, it is the last. */
  chosen?: number;
  /** The index of the query that is drawn in Check, once the output has been checked. */
  query?: number;
  lesson: Progress;
  recipe: Recipe;
}

export const NOTHING: Content = { text: "", bytes: null };
export const START: Progress = { placed: 0, tries: 0 };

export function content(text: string): Content {
  return { text, bytes: new TextEncoder().encode(text) };
}

export function readingOf(intervals: Ends[], ks: number[]): Reading {
  const problem = { n: intervals.length, ks, intervals };
  return { input: content(inputText(intervals, ks)), problem };
}

/** Whether the picture is of an earlier input than the one in the box. */
export function isStale({ input, good }: Work): boolean {
  return good.input !== input;
}

export function chosenK({ k, good: { problem } }: Work): number {
  return clamp(k ?? problem.ks[0] ?? 1, 1, problem.n);
}

/** Whether undo would find nothing to take back between the two. */
export function isSame(first: Work, second: Work): boolean {
  const parts = (work: Work) => [
    ...BOXES.flatMap((box) => [
      work[box].text,
      work[box].name,
      work[box].refusal,
      !work[box].bytes,
    ]),
    work.k ?? work.good.problem.ks[0],
    JSON.stringify([work.attempt, work.recipe]),
  ];
  const others = parts(second);
  return parts(first).every((part, index) => part === others[index]);
}
