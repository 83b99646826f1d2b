// Keeps what the user is working with in sight on a phone.

import { byId } from "./dom";
import { RECAP_STEP, type State, shownStep } from "./state";
import { whenDrawn } from "./store";
import { isStale } from "./work";

/** Brings the step to just below the picture, or beside it. In Try there is only the picture. */
export function revealControls(): void {
  whenDrawn(async (state) => {
    if (state.view !== "learn") return revealPicture(state);
    if (!mayScroll(state)) return;
    const step = shownStep(state);
    byId(step === RECAP_STEP ? "steps" : `step-${step}`, HTMLElement).scrollIntoView();
  });
}

/** The page is drawn too late for the browser to scroll it back by itself. */
export function returnTo(top: number): void {
  whenDrawn(async (state) => {
    scrollTo(0, top);
    revealPicture(state);
  });
}

export function connectTurning(): void {
  // A phone's keyboard and its address bar change only the height.
  let width = innerWidth;
  addEventListener("resize", () => {
    const isTyping = document.activeElement?.matches("textarea");
    if (innerWidth !== width && !isTyping) revealControls();
    width = innerWidth;
  });
}

function revealPicture(state: State): void {
  if (mayScroll(state)) byId("board", HTMLElement).scrollIntoView({ block: "nearest" });
}

/** A mistake in the input is named above the picture, and must stay in sight. */
function mayScroll({ view, work }: State): boolean {
  const isPhone = matchMedia("(max-width: 900px), (max-height: 500px)").matches;
  return isPhone && view !== "check" && !isStale(work);
}
