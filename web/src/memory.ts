// Keeps the state with the page's address, for a reload and for Back.

import { fragment, type Kept, kept, opened } from "./address";
import type { Language } from "./language";
import { dispatch, state } from "./store";

/** Browsers limit how often the address may change. */
const DELAY_MS = 200;
const PARTING = "acoperire";

/** What was on the screen when the page was left. */
interface Parting {
  /** The fragment that Back comes with, if the address had not yet got this state. */
  oldHash?: string;
  hash: string;
  kept: Kept;
  /** How far down the page was scrolled. */
  top: number;
}

let timer: number | undefined;

export function connectMemory(): void {
  addEventListener("popstate", () => {
    // Enter in Firefox's address bar opens the same address again, without what was kept with it.
    if (!history.state && location.hash === fragment(state)) return keepSoon();
    dispatch({ type: "open", ...opened(location.hash, history.state ?? {}, state.language) });
  });
  addEventListener("pagehide", part);
  document.addEventListener("visibilitychange", part);
}

export function recalled(spoken: Language): ReturnType<typeof opened> & { top?: number } {
  const parting: Parting | null = JSON.parse(stored((all) => all.getItem(PARTING)) ?? "null");
  // The address may change while a reload waits for the server, and the browser then drops its state.
  const [visit] = performance.getEntriesByType("navigation") as PerformanceNavigationTiming[];
  if (parting && (visit?.type === "reload" || parting.oldHash === location.hash)) {
    return { ...opened(parting.hash, parting.kept, spoken), top: parting.top };
  }
  // What was kept with an address shows that the user has come back to it.
  const top = parting?.hash === location.hash ? parting.top : 0;
  return {
    ...opened(location.hash, history.state ?? {}, spoken),
    top: history.state ? top : undefined,
  };
}

export function keepSoon(): void {
  clearTimeout(timer);
  timer = window.setTimeout(() => {
    if (!isKept()) history.replaceState(kept(state), "", fragment(state));
    stored((all) => all.removeItem(PARTING));
  }, DELAY_MS);
}

/** A write to the history comes too late for a reload now, and in Firefox it would break Back. */
function part(): void {
  const oldHash = isKept() ? undefined : location.hash;
  const parting: Parting = { oldHash, hash: fragment(state), kept: kept(state), top: scrollY };
  stored((all) => {
    // If the new state does not fit, an older one must not come back.
    all.removeItem(PARTING);
    all.setItem(PARTING, JSON.stringify(parting));
  });
}

function isKept(): boolean {
  const hasSameState = JSON.stringify(kept(state)) === JSON.stringify(history.state);
  return fragment(state) === location.hash && hasSameState;
}

/** The storage may be full or forbidden, and then the address alone keeps the state. */
function stored<Value>(use: (storage: Storage) => Value): Value | undefined {
  try {
    return use(sessionStorage);
  } catch {
    return undefined;
  }
}
