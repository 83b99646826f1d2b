// A text box that also takes a file, opened or dropped.

import { byId, fill, onClick, say } from "./dom";
import { ask } from "./engine";
import { text } from "./language";
import type { Refusal } from "./protocol";
import { dispatch, typingIn } from "./store";
import { SHAPES } from "./texts";
import { type Box, type Content, content, NOTHING, type Recipe } from "./work";

/** A browser takes seconds to lay out a full-size text, so only an excerpt of a long one is shown. */
export const MOST_EDITABLE = 50_000;
const MOST_MEGABYTES = { input: 8, output: 32 };
const TOO_LARGE: Content = { ...NOTHING, refusal: "too-large" };
const EXCERPT_LINES = 100;
const LINE_END = /\r\n|[\n\r\u0085\u2028\u2029]/;

export function connectBox(box: Box): void {
  const area = byId(box, HTMLTextAreaElement);
  area.addEventListener("input", () => {
    const typed = box === "output" && !area.value ? NOTHING : limited(box, area.value);
    dispatch({ type: "type", box, content: typed, gesture: typingIn(box) });
  });
  area.addEventListener("paste", (event) => {
    const pasted = event.clipboardData?.getData("text") ?? "";
    if (pasted.length <= MOST_EDITABLE && !area.readOnly) return;
    event.preventDefault();
    dispatch({ type: "give", [box]: limited(box, pasted) });
  });

  const chooser = byId(`${box}-file`, HTMLInputElement);
  onClick(`${box}-open`, () => chooser.click());
  chooser.addEventListener("change", () => {
    const awaited = chooser.files?.[0];
    if (awaited) dispatch({ type: "give", [box]: { ...NOTHING, awaited } });
    chooser.value = "";
  });
}

export function limited(box: Box, whole: string): Content {
  return whole.length > MOST_MEGABYTES[box] * 1e6 ? TOO_LARGE : content(whole);
}

export async function fetched(box: Box, source: File | Recipe): Promise<Content> {
  if (!(source instanceof File)) {
    const shape = Object.keys(SHAPES).indexOf(source.shape);
    return content(await ask("generate", [shape, Number(source.n), Number(source.seed)]));
  }
  if (source.size > MOST_MEGABYTES[box] * 1e6) return TOO_LARGE;
  try {
    const bytes = new Uint8Array(await source.arrayBuffer());
    return { text: decoded(bytes), bytes };
  } catch {
    return { ...NOTHING, refusal: "unreadable" };
  }
}

/** Shows the content, or its lines around the `fault` that the engine found in it. */
export function showBox(box: Box, { text: whole, refusal }: Content, fault?: Refusal): void {
  const area = byId(box, HTMLTextAreaElement);
  const isLong = whole.length > MOST_EDITABLE;
  const first = isLong ? Math.max(1, (fault?.line ?? 1) - EXCERPT_LINES / 2) : 1;
  const excerpt = () => whole.split(LINE_END, first - 1 + EXCERPT_LINES).slice(first - 1);
  fill(box, isLong ? excerpt().join("\n").slice(0, MOST_EDITABLE) : whole);
  area.readOnly = isLong;
  say(`${box}-note`, isLong ? text("excerpt", { line: first }) : "");

  const own = refusal && text(refusal, { most: MOST_MEGABYTES[box] });
  say(`${box}-fault`, own ?? fault?.message ?? "");
  area.setAttribute("aria-invalid", String(Boolean(fault?.line)));
  if (!fault?.line) return;
  const row = fault.line - first;
  area.style.setProperty("--fault", String(row));
  const height = Number.parseFloat(getComputedStyle(area).lineHeight);
  if (isLong || document.activeElement !== area) area.scrollTop = (row - 2) * height;
}

/** This text is only shown. The engine reads the bytes. */
function decoded(bytes: Uint8Array): string {
  if (bytes[0] === 0xff && bytes[1] === 0xfe) return new TextDecoder("utf-16le").decode(bytes);
  if (bytes[0] === 0xfe && bytes[1] === 0xff) return new TextDecoder("utf-16be").decode(bytes);
  try {
    return new TextDecoder("utf-8", { fatal: true }).decode(bytes);
  } catch {
    return new TextDecoder("windows-1250").decode(bytes);
  }
}
