// The strip of no and yes over the length, and the binary search along it. Lengths are doubled.

import { byId, clamp, fitted, svg } from "./dom";
import { text } from "./language";

/** With more lengths than this, the strip is not divided into cells. */
const MOST_CELLS = 40;

export interface Search {
  /** Every length below this one is known to be too short. */
  low: number;
  /** This length is known to be enough. */
  high: number;
  /** The greatest length that the search began with. */
  top: number;
  tried?: number;
}

export function middle({ low, high }: Search): number {
  return Math.floor((low + high) / 2);
}

export function afterTrying(search: Search, isEnough: boolean): Search {
  const tried = middle(search);
  return isEnough ? { ...search, high: tried, tried } : { ...search, low: tried + 1, tried };
}

export function showStrip({ low, high, top, tried }: Search): void {
  const strip = byId("strip", SVGSVGElement);
  const { width } = fitted(strip);
  // One more length shows that the yes goes on.
  const last = top + Math.ceil(top / 12);
  const x = (length: number) => 1 + ((length - 1) / last) * (width - 2);
  const parts: SVGElement[] = [];

  const stretch = (kind: string, from: number, to: number, word: string) => {
    const room = x(to) - x(from);
    parts.push(svg("rect", { class: kind, x: x(from), y: 22, width: room, height: 32 }));
    if (room >= 11 * word.length)
      parts.push(svg("text", { class: "word", x: x(from) + room / 2, y: 43 }, word));
  };
  stretch("no", 1, low, text("no"));
  stretch("unknown", low, high, "?");
  stretch("yes", high, last + 1, text("yes"));
  for (let length = 2; length <= last && last <= MOST_CELLS; length++) {
    parts.push(svg("path", { class: "cell", d: `M${x(length)} 48v6` }));
  }

  const caption = (length: number, y: number, words: string) => {
    const reach = 4 * words.length;
    parts.push(svg("text", { x: clamp(x(length + 0.5), reach, width - reach), y }, words));
  };
  if (tried) {
    const cell = Math.max(2, x(2) - x(1));
    parts.push(svg("rect", { class: "tried", x: x(tried), y: 22, width: cell, height: 32 }));
    caption(tried, 15, `L = ${tried / 2}`);
  }
  caption((low + high) / 2, 72, low < high ? `${low / 2} … ${high / 2}` : String(high / 2));
  strip.replaceChildren(...parts);
}
