// Holds the one state, and redraws the page from it after every event.

import { byId, keepingFocus, say, set, show } from "./dom";
import { ask } from "./engine";
import { text } from "./language";
import { type Event, type State, update } from "./state";

/** Typing goes on as one gesture until it pauses this long. */
const PAUSE_MS = 1000;
const OUTDATED = Symbol();

/** A task ends at any reply that comes after the state has changed, so it never uses an old one. */
export type Task = (state: State, askNow: typeof ask) => Promise<void>;

export let state: State;
let draw: Task;
let drawing: Promise<void> | undefined;
/** How many times a drawing has been asked for. */
let turn = 0;
let typing = { field: "", until: 0, gesture: Symbol() };

export function start(first: State, drawer: Task): void {
  [state, draw] = [first, drawer];
  redraw();
}

export function dispatch(event: Event): void {
  const before = state;
  state = update(state, event);
  if (state !== before) redraw();
}

export function typingIn(field: string): symbol {
  const goesOn = typing.field === field && Date.now() < typing.until;
  typing = { field, until: Date.now() + PAUSE_MS, gesture: goesOn ? typing.gesture : Symbol() };
  return typing.gesture;
}

export function redraw(): void {
  turn++;
  const main = set(byId("main", HTMLElement), { "aria-busy": "true" });
  drawing ??= Promise.resolve().then(async () => {
    try {
      const restoreFocus = keepingFocus();
      while (!(await isCompleted(draw))) {}
      drawing = undefined;
      set(main, { "aria-busy": "false" });
      restoreFocus();
    } catch (error) {
      say("failure", text("failure", { error: String(error) }));
      set(main, { "aria-busy": "false", hidden: "" });
    }
    show("loading", false);
  });
}

/** Runs the task once the page shows the latest state, and again if that changes meanwhile. */
export async function whenDrawn(task: Task): Promise<void> {
  do await drawing;
  while (!(await isCompleted(task)));
}

async function isCompleted(task: Task): Promise<boolean> {
  const own = turn;
  const askNow: typeof ask = async (name, numbers, file) => {
    const reply = await ask(name, numbers, file);
    if (turn !== own) throw OUTDATED;
    return reply;
  };
  await task(state, askNow).catch((error) => {
    if (error !== OUTDATED) throw error;
  });
  return turn === own;
}
