// A text box that also takes a file.

import { byId, enable, fill, onClick, say } from "./dom";
import { text } from "./language";
import type { Refusal } from "./protocol";
import { dispatch, typingIn } from "./store";
import { type Box, type Content, content, NOTHING } from "./work";

/** A browser takes seconds to lay out a full-size text, so only an excerpt of a long one is shown. */
export const MOST_EDITABLE = 50_000;
const EXCERPT_LINES = 100;
const LINE_END = /\r\n|[\n\r\u0085\u2028\u2029]/;
const USUAL_NAMES = { input: "acoperire.in", output: "acoperire.out" };
/** An empty input is a mistake that the engine names, while an output may be left out. */
const EMPTY = { input: content(""), output: NOTHING };

export function connectBox(box: Box): void {
  const offer = (source: File | string) =>
    dispatch({ type: "offer", offer: { sources: [source], aim: box } });
  const area = byId(box, HTMLTextAreaElement);
  area.addEventListener("input", () => {
    const typed = area.value ? content(area.value) : EMPTY[box];
    dispatch({ type: "type", box, content: typed, gesture: typingIn(box) });
  });
  area.addEventListener("paste", (event) => {
    const pasted = event.clipboardData?.getData("text") ?? "";
    const replacesAll = area.selectionEnd - area.selectionStart === area.value.length;
    // Any other paste only edits the text that is there.
    if (!pasted || !(replacesAll || area.readOnly || pasted.length > MOST_EDITABLE)) return;
    event.preventDefault();
    offer(pasted);
  });

  const chooser = byId(`${box}-file`, HTMLInputElement);
  onClick(`${box}-open`, () => chooser.click());
  onClick(`${box}-clear`, () => dispatch({ type: "give", given: { [box]: EMPTY[box] } }));
  chooser.addEventListener("change", () => {
    if (chooser.files?.[0]) offer(chooser.files[0]);
    chooser.value = "";
  });
}

/** Shows the content, or its lines around the `fault` that the engine found in it. */
export function showBox(box: Box, shown: Content, fault?: Refusal): void {
  const { text: whole, name, refusal, isTyped } = shown;
  const area = byId(box, HTMLTextAreaElement);
  const isLong = whole.length > MOST_EDITABLE;
  const first = isLong ? Math.max(1, (fault?.line ?? 1) - EXCERPT_LINES / 2) : 1;
  const excerpt = () => whole.split(LINE_END, first - 1 + EXCERPT_LINES).slice(first - 1);
  fill(box, isLong ? excerpt().join("\n").slice(0, MOST_EDITABLE) : whole);
  area.readOnly = isLong;
  say(`${box}-name`, name ?? USUAL_NAMES[box]);
  say(`${box}-note`, isLong ? text("excerpt", { line: first }) : "");
  enable(`${box}-clear`, Boolean(whole || name || refusal));

  say(`${box}-fault`, refusal ? text("forgotten") : (fault?.message ?? ""));
  area.setAttribute("aria-invalid", String(Boolean(fault?.line)));
  if (!fault?.line) return;
  const row = fault.line - first;
  area.style.setProperty("--fault", String(row));
  const height = Number.parseFloat(getComputedStyle(area).lineHeight);
  // The box stays where the user is typing.
  if (!isTyped || document.activeElement !== area) area.scrollTop = (row - 2) * height;
}
