// Try: the student drags a cover, and the checker judges it. Nothing here gives the idea away.

import { byId, say, show } from "./dom";
import { ask } from "./engine";
import { extent, isCovered, longest, outputBytes, size } from "./intervals";
import { text } from "./language";
import type { Ends } from "./protocol";
import type { Context, Stage } from "./view";

/** For a larger K, rows are added only as they are filled. */
const MOST_EMPTY_ROWS = 3;

export async function showTry({ work, given, k, answer }: Context): Promise<Stage> {
  if (!given) {
    say("try-verdict", "");
    say("try-spare", "");
    show("try-order", false);
    return null;
  }
  const cover = (work.attempt ?? firstAttempt(given)).slice(0, k);
  const count = given.filter((ends) => !isCovered(ends, cover)).length;
  const { verdict } = await ask("judge", [k], outputBytes(cover));

  let state: "uncovered" | "too-long" | "not-smallest" | "right" = "not-smallest";
  if (count > 0) state = "uncovered";
  else if (verdict === "length-too-long") state = "too-long";
  else if (verdict === "correct") state = "right";
  say(
    "try-verdict",
    text(`try-${state}`, { count, n: given.length, length: size(longest(cover)) }),
  );
  byId("try-verdict", HTMLElement).dataset.state = state;
  show("try-order", state === "not-smallest" || state === "right");
  say(
    "try-spare",
    cover.length < k && state !== "right" ? text("try-spare", { used: cover.length, k }) : "",
  );
  const inView = [...cover, ...answer.cover];
  const coverRows = Math.max(cover.length, Math.min(k, MOST_EMPTY_ROWS));
  return { scene: { given, cover, dragged: "cover", coverRows, inView } };
}

/** One interval at the left, so that there is something to drag. */
function firstAttempt(given: Ends[]): Ends[] {
  const [from, to] = extent(given);
  return [[from, from + Math.ceil((to - from) / 6)]];
}
