// The rules of the state, on seeded random events. No browser is needed.

import assert from "node:assert/strict";
import { test } from "node:test";
import { fragment, kept, opened } from "../src/address";
import { EXAMPLES } from "../src/examples";
import { inputText } from "../src/intervals";
import type { Ends, Problem } from "../src/protocol";
import { barsOf, drawnK, type Event, markedBar, type State, update, VIEWS } from "../src/state";
import { BOXES, type Content, chosenK, content, isStale, NOTHING, type Work } from "../src/work";

type Random = (below: number) => number;

function seeded(seed: number): Random {
  let value = seed;
  return (below) => {
    value = (value * 48271) % 2147483647;
    return Math.floor(value / 7) % below;
  };
}

/** It stands in for the engine. */
function parsed(text: string): Problem | undefined {
  const [n = 0, ...rest] = text.trim().split(/\s+/).map(Number);
  const [q, ...ks] = rest.slice(2 * n);
  if (rest.some(Number.isNaN) || q !== ks.length) return undefined;
  const intervals = Array.from({ length: n }, (_, at) => rest.slice(2 * at, 2 * at + 2) as Ends);
  return { n, ks, intervals: n <= 200 ? intervals : null };
}

/** The state once the engine has read its input. */
function settled(state: State): State {
  const { input } = state.work;
  const problem = isStale(state.work) && parsed(input.text);
  return problem ? update(state, { type: "read", input, problem }) : state;
}

function open(hash: string, saved = {}): State {
  const { place, work } = opened(hash, structuredClone(saved), "en");
  return settled({ ...place, work, past: [], future: [] });
}

const REFUSED: Content = { ...NOTHING, name: "a.in", refusal: "forgotten" };
const GESTURES = [undefined, undefined, Symbol(), Symbol()];

/** Results of the engine are for the present work, or for any that was `seen` before. */
function randomEvent(state: State, seen: Work[], random: Random): Event {
  const pick = <Item>(items: readonly Item[]) => items[random(items.length)] as Item;
  const bars = (count: number) =>
    Array.from({ length: count }, () => random(20)).map((at): Ends => [at, at + 1 + random(5)]);
  const good = () => inputText(bars(pick([1, 3, 6, 201])), [1 + random(3), 1 + random(3)]);
  const text = () => content(random(4) ? good() : `oops ${random(1000)}`);
  const [box, gesture] = [pick(BOXES), pick(GESTURES)];
  const work = random(2) ? state.work : pick(seen);
  const problem = parsed(work.input.text);
  const example = pick(EXAMPLES);
  const offer = (random(2) ? state.offer : undefined) ?? { sources: [] };
  const events: (() => Event)[] = [
    () => ({ type: "look", place: { view: pick(VIEWS), step: 1 + random(5) } }),
    () => ({ type: "open", ...opened(`#k=2&in=${good().replaceAll("\n", ",")}`, {}, "ro") }),
    () => ({ type: "type", box, content: text(), gesture: gesture && Symbol.for(box) }),
    () => ({
      type: "give",
      given: { [box]: pick([text(), content(state.work[box].text), REFUSED]) },
    }),
    () => ({ type: "give", given: { input: example.input }, k: example.k }),
    () => ({ type: "offer", offer: { sources: [] } }),
    () => ({ type: "choose-k", k: pick([Number.NaN, 0, 2, 3, 150, 999]) }),
    () => ({ type: "fill", recipe: { seed: String(random(9)) } }),
    () => ({ type: "move", bars: bars(1 + random(4)), chosen: random(4), gesture }),
    () => ({ type: "mark", chosen: random(6) }),
    () => ({ type: "learn", progress: { tries: random(4), placed: random(4) } }),
    () => ({ type: pick(["remove", "leave-k", "undo", "redo"] as const) }),
    () => ({ type: "arrive", offer, outcome: random(4) ? { [box]: text() } : "not-a-pair" }),
    () => ({ type: "move", bars: barsOf(state), chosen: 0 }),
    () => (problem ? { type: "read", input: work.input, problem } : { type: "undo" }),
    () => ({ type: "choose-query", input: work.input, output: work.output, query: random(2) }),
  ];
  const event = pick(events)();
  // The page checks only an output of a good input.
  const isImpossible = event.type === "choose-query" && (isStale(work) || !work.output.bytes);
  return isImpossible ? randomEvent(state, seen, random) : event;
}

/** The rule returns whether it applied, so that a rule which never does is noticed. */
function holds(name: string, rule: (before: State, event: Event, after: State) => boolean): void {
  test(name, () => {
    let applied = 0;
    for (let seed = 1; seed <= 150; seed++) {
      const random = seeded(seed);
      let state = open("");
      const seen = [state.work];
      for (let count = 0; count < 80; count++) {
        const event = randomEvent(state, seen, random);
        const after = update(Object.freeze(state), event);
        applied += Number(rule(state, event, after));
        state = random(2) ? settled(after) : after;
        seen.push(Object.freeze(state.work));
      }
    }
    assert.ok(applied > 50, `the rule applied only ${applied} times`);
  });
}

const isTravel = ({ type }: Event) => type === "undo" || type === "redo";

holds("undo restores the work exactly, and redo takes that back", (before, event, after) => {
  if (isTravel(event) || after.past === before.past) return false;
  const undone = update(after, { type: "undo" });
  assert.deepEqual([undone.work, undone.past], [before.work, before.past]);
  assert.deepEqual(update(undone, { type: "redo" }).work, after.work);
  return true;
});

holds("no event discards a text unless undo brings it back", (before, event, after) => {
  const lost = BOXES.filter((box) => before.work[box].text && after.work[box] !== before.work[box]);
  const isOwnGesture = event.gesture !== undefined && event.gesture === before.gesture;
  for (const box of lost) {
    // One stretch of typing may replace its own text, and one drag the text that it made.
    if (isOwnGesture && (event.type === "type" || !before.work[box].isTyped)) continue;
    const back = update(after, { type: event.type === "undo" ? "redo" : "undo" });
    assert.equal(back.work[box], before.work[box]);
  }
  return lost.length > 0;
});

holds("a text with a mistake is not overwritten by the picture", (before, event, after) => {
  if (!isStale(before.work) || !["move", "remove"].includes(event.type)) return false;
  assert.equal(after, before);
  return true;
});

holds("a result for an older state changes nothing", (before, event, after) => {
  const { work } = before;
  const isOld =
    (event.type === "arrive" && event.offer !== before.offer) ||
    (event.type === "read" && event.input !== work.input) ||
    (event.type === "choose-query" && (event.input !== work.input || event.output !== work.output));
  if (isOld) assert.equal(after, before);
  assert.deepEqual(after.work.good.problem, parsed(after.work.good.input.text));
  return isOld;
});

function picture(state: State) {
  const { view, step, work } = state;
  return { view, step: view === "learn" && step, k: drawnK(state), problem: work.good.problem };
}

holds("a link gives what was drawn", (_, __, after) => {
  const drawn = picture(after);
  if (isStale(after.work) || !drawn.problem.intervals || drawn.k > drawn.problem.n) return false;
  assert.deepEqual(picture(open(fragment(after))), drawn);
  return true;
});

holds("a reload gives what was drawn, at any size and with any mistake", (_, __, after) => {
  const whole = (state: State) => {
    const { input, output, lesson, recipe } = state.work;
    const texts = [input, output].map(({ text, name, refusal }) => [text, name, refusal]);
    return { ...picture(state), bars: barsOf(state), texts, lesson, recipe, in: state.language };
  };
  const shown = settled(after);
  assert.deepEqual(whole(open(fragment(shown), kept(shown))), whole(shown));
  return true;
});

holds("Remove takes the marked interval, and K outlasts it", (before, event, after) => {
  if (event.type !== "remove" || after === before) return false;
  const left = barsOf(before).filter((_, index) => index !== markedBar(before));
  assert.deepEqual(barsOf(after), left);
  assert.equal(after.work.k, before.work.k);
  return true;
});

holds("editing the picture never changes the queries", (before, event, after) => {
  if (!["move", "remove"].includes(event.type) || after === before) return false;
  assert.deepEqual(parsed(after.work.input.text)?.ks, parsed(before.work.input.text)?.ks);
  return true;
});

holds("after typing, K is the first query if N or the queries are new", (before, event, after) => {
  const { work } = settled(after);
  if (event.type !== "type" || isStale(before.work) || isStale(work)) return false;
  const [old, now] = [before.work.good.problem, work.good.problem];
  const isNew = old.n !== now.n || String(old.ks) !== String(now.ks);
  assert.equal(chosenK(work), isNew ? Math.min(now.ks[0] ?? 0, now.n) : chosenK(before.work));
  return true;
});

holds("a view that follows Check has the K that was drawn", (before, event, after) => {
  if (event.type !== "look" || before.view !== "check") return false;
  assert.equal(
    Math.min(drawnK(after), after.work.good.problem.n),
    Math.min(drawnK(before), before.work.good.problem.n),
  );
  return true;
});

holds("an event that changes nothing adds no undo step, and keeps redo", (before, event, after) => {
  const seen = (state: State) => {
    const { input, output, recipe, attempt, k } = settled(state).work;
    const boxes = [input, output].map(({ text, name, refusal, bytes }) => [
      text,
      name,
      refusal,
      !bytes,
    ]);
    const isKChosen = event.type === "choose-k";
    return JSON.stringify([boxes, recipe, attempt, isKChosen ? chosenK(state.work) : k]);
  };
  if (isTravel(event) || event.type === "open" || seen(before) !== seen(after)) return false;
  assert.deepEqual([after.past, after.future], [before.past, before.future]);
  return true;
});

holds("another input starts the search again", (before, event, after) => {
  if (isTravel(event) || after.work.input === before.work.input) return false;
  assert.equal(after.work.lesson.tries, 0);
  return true;
});
