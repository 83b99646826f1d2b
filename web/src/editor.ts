// A row for each interval, with grips for a pointer and for the arrow keys.

import { byId, clamp, html, onClick, say, set } from "./dom";
import type { Ends } from "./protocol";

const MOST_INTERVALS = 30;
const TOP = 1e9;
const PARTS = ["start", "whole", "end"] as const;
const STEPS: Record<string, number> = {
  ArrowLeft: -1,
  ArrowDown: -1,
  ArrowRight: 1,
  ArrowUp: 1,
  PageDown: -10,
  PageUp: 10,
};

type Part = (typeof PARTS)[number];

export class Editor {
  private readonly rows = byId("rows", HTMLUListElement);
  private readonly add = byId("add", HTMLButtonElement);
  private intervals: Ends[] = [];
  private cover: Ends[] = [];
  /** The stretch of the line in view. It stays still during a drag. */
  private view: Ends = [0, 1];

  constructor(
    private readonly changed: (intervals: Ends[]) => void,
    private readonly dragging: (isDragging: boolean) => void,
  ) {
    onClick("add", () => {
      const start = Math.min(this.extent()[1], TOP - 2 * this.unit());
      this.edit([...this.intervals, [start, start + 2 * this.unit()]]);
      this.rows.lastElementChild?.querySelector<HTMLElement>("[data-part=whole]")?.focus();
    });
  }

  show(intervals: Ends[] | null): void {
    this.intervals = intervals && intervals.length <= MOST_INTERVALS ? intervals : [];
    this.fit();
  }

  showCover(cover: Ends[]): void {
    this.cover = cover;
    const band = (ends: Ends) => html("div", { style: this.placed(ends) });
    byId("bands", HTMLElement).replaceChildren(...cover.map(band));
  }

  private edit(intervals: Ends[], keepsView = false): void {
    this.intervals = intervals;
    if (keepsView) this.draw();
    else this.fit();
    this.changed(intervals);
  }

  private extent(): Ends {
    return [Math.min(...this.intervals.flat()), Math.max(...this.intervals.flat())];
  }

  /** A step of the keyboard: a round number that can be seen. */
  private unit(): number {
    return 10 ** Math.max(0, Math.floor(Math.log10((this.view[1] - this.view[0]) / 20)));
  }

  private fit(): void {
    const [from, to] = this.extent();
    const margin = Math.max(1, (to - from) / 5);
    this.view = [Math.max(from - margin, -margin / 2), to + margin];
    this.draw();
  }

  private placed([start, end]: Ends): string {
    const percent = 100 / (this.view[1] - this.view[0]);
    return `left: ${(start - this.view[0]) * percent}%; width: ${(end - start) * percent}%`;
  }

  /** Rows are kept rather than made anew, so that a drag and the focus survive. */
  private draw(): void {
    const count = this.intervals.length;
    while (this.rows.children.length > count) this.rows.lastElementChild?.remove();
    while (this.rows.children.length < count) this.rows.append(this.row(this.rows.children.length));
    this.intervals.forEach(([start, end], index) => {
      const row = this.rows.children[index];
      row?.querySelector(".bar")?.setAttribute("style", this.placed([start, end]));
      row?.querySelector("button")?.toggleAttribute("disabled", count === 1);
      for (const grip of row?.querySelectorAll<HTMLElement>("[role=slider]") ?? []) {
        const [now, text] = [grip.dataset.part === "end" ? end : start, `[${start}, ${end}]`];
        set(grip, { "aria-valuenow": now, "aria-valuetext": text, title: text });
      }
    });
    byId("editor", HTMLElement).hidden = count === 0;
    this.add.disabled = count === 0 || count === MOST_INTERVALS;
    const help =
      "Drag an interval or its ends, or use the arrow keys. The shaded bands are the cover.";
    say("editor-note", count ? help : `Inputs of up to ${MOST_INTERVALS} intervals can be moved.`);
    this.showCover(this.cover);
  }

  private row(index: number): HTMLElement {
    const name = `interval ${index + 1}`;
    const remove = html("button", { type: "button", "aria-label": `Remove ${name}` }, "×");
    remove.addEventListener("click", () => this.remove(index));
    const bar = html("div", { class: "bar" });
    const track = html("div", { class: "track" }, bar);
    for (const part of PARTS) {
      const label = part === "whole" ? `Move ${name}` : `Move the ${part} of ${name}`;
      const grip = html("div", {
        role: "slider",
        tabindex: 0,
        "data-part": part,
        "aria-label": label,
        "aria-valuemax": TOP,
      });
      grip.addEventListener("pointerdown", (event) => this.drag(event, grip, track, index, part));
      grip.addEventListener("keydown", (event) => {
        const step = STEPS[event.key];
        if (step) this.move(index, part, this.intervals[index], step * this.unit());
        else if (event.key === "Delete") this.remove(index);
        else return;
        event.preventDefault();
        if (!this.isInView()) this.fit();
      });
      bar.append(grip);
    }
    return html("li", {}, track, remove);
  }

  private isInView(): boolean {
    const [from, to] = this.extent();
    return this.view[0] <= from && to <= this.view[1];
  }

  private drag(
    down: PointerEvent,
    grip: HTMLElement,
    track: HTMLElement,
    index: number,
    part: Part,
  ): void {
    const [origin, box] = [this.intervals[index], track.getBoundingClientRect()];
    const perPixel = (this.view[1] - this.view[0]) / box.width;
    grip.setPointerCapture(down.pointerId);
    this.dragging(true);
    grip.onpointermove = ({ clientX }) => {
      const pixels = clamp(clientX, box.left - 20, box.right + 20) - down.clientX;
      this.move(index, part, origin, Math.round(pixels * perPixel));
    };
    grip.onlostpointercapture = () => {
      grip.onpointermove = null;
      this.dragging(false);
      this.fit();
    };
  }

  private move(index: number, part: Part, origin: Ends | undefined, by: number): void {
    if (!origin) return;
    const [start, end] = origin;
    const shift = clamp(by, -start, TOP - end);
    const moved: Record<Part, Ends> = {
      start: [clamp(start + by, 0, end - 1), end],
      whole: [start + shift, end + shift],
      end: [start, clamp(end + by, start + 1, TOP)],
    };
    if (String(moved[part]) === String(this.intervals[index])) return;
    this.edit(
      this.intervals.map((ends, at) => (at === index ? moved[part] : ends)),
      true,
    );
  }

  private remove(index: number): void {
    if (this.intervals.length === 1) return;
    this.edit(this.intervals.filter((_, at) => at !== index));
    if (index === this.intervals.length || this.intervals.length === 1) this.add.focus();
  }
}
