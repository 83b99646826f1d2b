// Try: the student drags a cover, and the checker judges it. Nothing here gives the idea away.

import { byId, say } from "./dom";
import { isCovered, longest, outputBytes, size } from "./intervals";
import { text } from "./language";
import { barsOf } from "./state";
import type { Context, Stage } from "./view";

/** For a larger K, rows are added only as they are filled. */
const MOST_EMPTY_ROWS = 3;

export async function showTry({ state, ask, given, k, answer }: Context): Promise<Stage> {
  if (!given) {
    say("try-verdict", "");
    showAdvice(false, false);
    return {};
  }
  const cover = barsOf(state);
  const count = given.filter((ends) => !isCovered(ends, cover)).length;
  const { verdict } = await ask("judge", [k], outputBytes(cover));

  let outcome: "uncovered" | "too-long" | "not-smallest" | "right" = "not-smallest";
  if (count > 0) outcome = "uncovered";
  else if (verdict === "length-too-long") outcome = "too-long";
  else if (verdict === "correct") outcome = "right";
  say(
    "try-verdict",
    text(`try-${outcome}`, { count, n: given.length, length: size(longest(cover)) }),
  );
  byId("try-verdict", HTMLElement).dataset.state = outcome;
  say("try-spare", text("try-spare", { used: cover.length, k }));
  const isShortest = outcome === "not-smallest" || outcome === "right";
  showAdvice(isShortest, !isShortest && cover.length < k);
  const inView = [...cover, ...answer.cover];
  const coverRows = Math.max(cover.length, Math.min(k, MOST_EMPTY_ROWS));
  return { scene: { given, cover, dragged: "cover", coverRows, inView } };
}

/** A paragraph that is not shown keeps its room, or it would push away the hints as it comes. */
function showAdvice(isShortest: boolean, hasSpare: boolean): void {
  const shown = { "try-how": !isShortest, "try-order": isShortest, "try-spare": hasSpare };
  for (const [id, isShown] of Object.entries(shown))
    byId(id, HTMLElement).style.visibility = isShown ? "" : "hidden";
}
