// A few lines of pseudocode, with the one that has just run marked.

import { byId, html } from "./dom";
import { text } from "./language";

/** `current` counts from 1. */
export function showPseudocode(id: "sweep-code" | "search-code", current: number): void {
  const line = (code: string, index: number) =>
    html("li", index + 1 === current ? { "aria-current": "step" } : {}, code);
  byId(id, HTMLOListElement).replaceChildren(...text(id).split("\n").map(line));
}
