// A text box that also takes a file, opened or dropped.

import { byId, onClick, say } from "./dom";
import { text } from "./language";
import type { Refusal } from "./protocol";
import { type Content, content } from "./work";

/** A browser takes seconds to lay out a full-size text, so only an excerpt of a long one is shown. */
export const MOST_EDITABLE = 50_000;
const EXCERPT_LINES = 100;
const LINE_END = /\r\n|[\n\r\u0085\u2028\u2029]/;

export class FileBox {
  private readonly box: HTMLTextAreaElement;

  constructor(
    private readonly id: "input" | "output",
    private readonly mostMegabytes: number,
    typed: (content: Content) => void,
    replaced: (content: Content) => void,
  ) {
    this.box = byId(id, HTMLTextAreaElement);
    this.box.addEventListener("input", () => typed(this.limited(content(this.box.value))));
    this.box.addEventListener("paste", (event) => {
      const pasted = event.clipboardData?.getData("text") ?? "";
      if (pasted.length > MOST_EDITABLE || this.box.readOnly) {
        event.preventDefault();
        replaced(this.limited(content(pasted)));
      }
    });

    const chooser = byId(`${id}-file`, HTMLInputElement);
    onClick(`${id}-open`, () => chooser.click());
    chooser.addEventListener("change", async () => {
      const file = chooser.files?.[0];
      if (file) replaced(await this.read(file));
      chooser.value = "";
    });
  }

  async read(file: File): Promise<Content> {
    if (file.size > this.mostMegabytes * 1e6) return refused("too-large");
    try {
      const bytes = new Uint8Array(await file.arrayBuffer());
      return { text: decoded(bytes), bytes };
    } catch {
      return refused("unreadable");
    }
  }

  /** Shows the content, or its lines around the `fault` that the engine found in it. */
  show({ text: whole, refusal }: Content, fault?: Refusal): void {
    const isLong = whole.length > MOST_EDITABLE;
    const first = isLong ? Math.max(1, (fault?.line ?? 1) - EXCERPT_LINES / 2) : 1;
    const excerpt = () => whole.split(LINE_END, first - 1 + EXCERPT_LINES).slice(first - 1);
    const shown = isLong ? excerpt().join("\n").slice(0, MOST_EDITABLE) : whole;
    if (this.box.value !== shown) this.box.value = shown;
    this.box.readOnly = isLong;
    say(`${this.id}-note`, isLong ? text("excerpt", { line: first }) : "");

    const own = refusal && text(refusal, { most: this.mostMegabytes });
    say(`${this.id}-fault`, own ?? fault?.message ?? "");
    this.box.setAttribute("aria-invalid", String(Boolean(fault?.line)));
    if (!fault?.line) return;
    const row = fault.line - first;
    this.box.style.setProperty("--fault", String(row));
    const height = Number.parseFloat(getComputedStyle(this.box).lineHeight);
    if (document.activeElement !== this.box) this.box.scrollTop = (row - 2) * height;
  }

  limited(given: Content): Content {
    return (given.bytes?.length ?? 0) > this.mostMegabytes * 1e6 ? refused("too-large") : given;
  }
}

function refused(refusal: Content["refusal"]): Content {
  return { text: "", bytes: null, refusal };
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
