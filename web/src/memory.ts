// Keeps the state with the page's address, for a reload and for Back.

import { fragment, type Kept, kept, opened } from "./address";
import type { Language } from "./language";
import { dispatch, state } from "./store";

/** Browsers limit how often the address may change. */
const DELAY_MS = 200;
const PARTING = "acoperire";

/** What the address had not yet got when the page was left. */
interface Parting {
  /** The fragment that the page comes back with. */
  oldHash: string;
  hash: string;
  kept: Kept;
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

export function recalled(spoken: Language): ReturnType<typeof opened> {
  const parting: Parting | null = JSON.parse(stored((all) => all.getItem(PARTING)) ?? "null");
  if (parting?.oldHash === location.hash) return opened(parting.hash, parting.kept, spoken);
  return opened(location.hash, history.state ?? {}, spoken);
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
  const parting: Parting = { oldHash: location.hash, hash: fragment(state), kept: kept(state) };
  stored((all) => {
    all.removeItem(PARTING);
    if (!isKept()) all.setItem(PARTING, JSON.stringify(parting));
  });
}

function isKept(): boolean {
  const hasSameState = JSON.stringify(kept(state)) === JSON.stringify(history.state);
  return fragment(state) === location.hash && hasSameState;
}

/** The storage may be full or forbidden, and then only the last moment's change is lost. */
function stored<Value>(use: (storage: Storage) => Value): Value | undefined {
  try {
    return use(sessionStorage);
  } catch {
    return undefined;
  }
}
