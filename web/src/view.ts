// What the three views have in common.

import type { ask } from "./engine";
import type { Answer, Ends, Figure } from "./protocol";
import type { Scene } from "./scene";
import type { State } from "./state";

/** What a view is drawn from. */
export interface Context {
  state: State;
  ask: typeof ask;
  /** The given intervals, if they are few enough to drag. */
  given: Ends[] | null;
  k: number;
  answer: Answer;
  /** The room for a figure, in pixels. */
  width: number;
}

/** What a view puts on the stage: the picture, or one of the command's figures, or nothing. */
export type Stage = { scene?: Scene; figure?: Figure };
