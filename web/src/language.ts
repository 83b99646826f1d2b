// The language of the page: the browser's, until the user switches it.

import { type Key, TEXTS } from "./texts";

export type Language = "en" | "ro";

/** The language in which the page was last drawn. */
let current: Language | undefined;

/** The first of the browser's languages that the page speaks. */
export function browsersLanguage(): Language {
  const spoken = navigator.languages.find((tag) => /^(en|ro)\b/i.test(tag));
  return spoken?.toLowerCase().startsWith("ro") ? "ro" : "en";
}

export function text(key: Key, values: Record<string, string | number> = {}): string {
  const template = TEXTS[key][current === "ro" ? 1 : 0];
  return template.replace(/\{(\w+)\}/g, (_, name: string) => String(values[name]));
}

/** Fills each element that names its text in `data-text`, or its label in `data-label`. */
export function speak(chosen: Language): void {
  if (current === chosen) return;
  current = chosen;
  document.documentElement.lang = chosen;
  for (const place of document.querySelectorAll<HTMLElement>("[data-text], [data-label]")) {
    const { text: content, label } = place.dataset;
    if (content) place.textContent = text(content as Key);
    if (label) place.setAttribute("aria-label", text(label as Key));
  }
  document.getElementById("language")?.setAttribute("lang", chosen === "ro" ? "en" : "ro");
}
