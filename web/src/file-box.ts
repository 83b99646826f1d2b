// A text box that also takes a file, opened or dropped.

import { byId, onClick, say } from "./dom";
import type { Refusal } from "./protocol";

/** A browser takes seconds to lay out a full-size text, so only an excerpt of a long one is shown. */
const MOST_EDITABLE = 50_000;
const EXCERPT_LINES = 100;
const LINE_END = /\r\n|[\n\r\u0085\u2028\u2029]/;

export class FileBox {
  private readonly box: HTMLTextAreaElement;
  private readonly usualNote: string;
  private text = "";

  /** `take` gets each new content, and whether that was typed or came as a whole. */
  constructor(
    private readonly id: string,
    private readonly mostMegabytes: number,
    private readonly take: (bytes: Uint8Array, isTyped: boolean) => void,
  ) {
    this.box = byId(id, HTMLTextAreaElement);
    this.usualNote = byId(`${id}-note`, HTMLElement).textContent ?? "";
    this.box.addEventListener("input", () => this.enter(this.box.value, true));
    this.box.addEventListener("paste", (event) => {
      const pasted = event.clipboardData?.getData("text") ?? "";
      if (pasted.length > MOST_EDITABLE || this.box.readOnly) {
        event.preventDefault();
        this.enter(pasted);
      }
    });

    const chooser = byId(`${id}-file`, HTMLInputElement);
    onClick(`${id}-open`, () => chooser.click());
    chooser.addEventListener("change", async () => {
      await this.open(chooser.files?.[0]);
      chooser.value = "";
    });
  }

  enter(text: string, isTyped = false): void {
    const bytes = new TextEncoder().encode(text);
    if (this.allows(bytes.length)) this.accept(text, bytes, isTyped);
    else this.show();
  }

  async open(file: File | undefined): Promise<void> {
    if (!file || !this.allows(file.size)) return;
    try {
      const bytes = new Uint8Array(await file.arrayBuffer());
      this.accept(decoded(bytes), bytes, false);
    } catch {
      this.complain({ message: `${file.name} cannot be read as a file`, line: null });
    }
  }

  /** Points at the line, or with no refusal, takes back the last. */
  complain(refusal?: Refusal): void {
    say(`${this.id}-fault`, refusal?.message ?? "");
    this.box.setAttribute("aria-invalid", String(Boolean(refusal?.line)));
    if (!refusal?.line) return;
    const row = refusal.line - this.show(refusal.line);
    this.box.style.setProperty("--fault", String(row));
    const height = Number.parseFloat(getComputedStyle(this.box).lineHeight);
    if (document.activeElement !== this.box) this.box.scrollTop = (row - 2) * height;
  }

  private allows(size: number): boolean {
    const isAllowed = size <= this.mostMegabytes * 1e6;
    const message = `this page takes up to ${this.mostMegabytes} MB here; the acoperire command takes more`;
    if (!isAllowed) this.complain({ message, line: null });
    return isAllowed;
  }

  private accept(text: string, bytes: Uint8Array, isTyped: boolean): void {
    this.text = text;
    this.show();
    this.take(bytes, isTyped);
  }

  /** Shows the text, or its lines around `line`. Returns the number of the first that is shown. */
  private show(line = 1): number {
    const isLong = this.text.length > MOST_EDITABLE;
    const first = isLong ? Math.max(1, line - EXCERPT_LINES / 2) : 1;
    const excerpt = () => this.text.split(LINE_END, first - 1 + EXCERPT_LINES).slice(first - 1);
    const shown = isLong ? excerpt().join("\n").slice(0, MOST_EDITABLE) : this.text;
    if (this.box.value !== shown) this.box.value = shown;
    this.box.readOnly = isLong;
    const note = `This is too long to edit here. The box shows a part, from line ${first}.`;
    say(`${this.id}-note`, isLong ? note : this.usualNote);
    return first;
  }
}

/** For showing only: the engine reads the bytes. */
function decoded(bytes: Uint8Array): string {
  if (bytes[0] === 0xff && bytes[1] === 0xfe) return new TextDecoder("utf-16le").decode(bytes);
  if (bytes[0] === 0xfe && bytes[1] === 0xff) return new TextDecoder("utf-16be").decode(bytes);
  try {
    return new TextDecoder("utf-8", { fatal: true }).decode(bytes);
  } catch {
    return new TextDecoder("windows-1250").decode(bytes);
  }
}
