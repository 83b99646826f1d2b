// The picture, with a grip over each end and each body that can be dragged or moved by the keys.

import { byId, clamp, html, set } from "./dom";
import { midpoint, size, spelt } from "./intervals";
import { text } from "./language";
import { paint } from "./paint";
import type { Ends } from "./protocol";
import { fittingView, Layout, type Scene } from "./scene";

const HALF = 0.5;
const TOP = 1e9;
/** The width of a grip, in pixels. */
const GRIP = 26;
/** A finger must move sideways by this many pixels before it drags. Until then it may scroll. */
const SLOP = 8;
const PARTS = ["start", "whole", "end"] as const;
const KEY_STEPS: Record<string, number> = {
  ArrowLeft: -1,
  ArrowDown: -1,
  ArrowRight: 1,
  ArrowUp: 1,
  PageDown: -10,
  PageUp: 10,
};

type Part = (typeof PARTS)[number];

export class Picture {
  private readonly frame = byId("picture", HTMLElement);
  private readonly art = byId("art", SVGSVGElement);
  private readonly grips = byId("grips", HTMLElement);
  private readonly slideGrip = byId("slide", HTMLElement);
  private scene?: Scene;
  private layout?: Layout;
  private dragged: Scene["dragged"] = "cover";
  /** The intervals that can be moved, with every edit so far, even one that is not drawn yet. */
  private bars: Ends[] = [];
  private chosen?: number;
  private isDragging = false;

  /** `edited` gets the new intervals, and a gesture that is the same for all of one drag. */
  constructor(
    private readonly edited: (bars: Ends[], gesture?: symbol) => void,
    private readonly released: () => void,
  ) {
    const slideFrom =
      (origin = this.scene?.cover[0]) =>
      (by: number) =>
        origin && this.scene?.slide?.moveTo(origin[0] + by);
    this.slideGrip.addEventListener("pointerdown", (event) =>
      this.drag(event, this.slideGrip, HALF, slideFrom()),
    );
    this.slideGrip.addEventListener("keydown", (event) => {
      const steps = KEY_STEPS[event.key];
      if (!steps) return;
      event.preventDefault();
      slideFrom()(steps * this.unit(HALF));
    });
  }

  show(scene: Scene): void {
    this.frame.style.setProperty("--rows", String(scene.given.length + scene.coverRows));
    // The axis stays still during a drag, or the bar would slip away from the pointer.
    const view = this.isDragging && this.layout ? this.layout.view : fittingView(scene);
    const layout = new Layout(scene, view, this.frame.clientWidth, this.frame.clientHeight);
    this.layout = layout;
    this.scene = scene;
    this.dragged = scene.dragged;
    this.bars = scene[scene.dragged];
    set(this.art, { "font-size": layout.font }).replaceChildren(...paint(scene, layout));

    // Grips are kept rather than made anew, so that a drag and the focus survive.
    const rows = this.grips.children;
    while (rows.length > this.bars.length) this.grips.lastElementChild?.remove();
    while (rows.length < this.bars.length) this.grips.append(this.newGrips(rows.length));
    this.bars.forEach((ends, index) => {
      this.placeGrips(ends, index, layout);
    });
    this.placeSlideGrip(scene, layout);
  }

  /** Adds an interval at the right of the others. */
  add(): void {
    if (!this.layout) return;
    const length = 2 * Math.max(1, this.unit());
    const after = Math.max(...this.bars.map(([, end]) => end));
    const last = this.dragged === "cover" ? Math.floor(this.layout.view[1]) : TOP;
    const start = Math.min(after + length / 2, last - length);
    this.edit([...this.bars, [start, start + length]]);
  }

  /** Removes the interval that was touched last, or else the last one. */
  remove(index = Math.min(this.chosen ?? Number.POSITIVE_INFINITY, this.bars.length - 1)): void {
    this.chosen = undefined;
    if (this.bars.length > 1) this.edit(this.bars.filter((_, at) => at !== index));
  }

  private edit(bars: Ends[], gesture?: symbol): void {
    this.bars = bars;
    this.edited(bars, gesture);
  }

  /** The finest step of an end: given intervals are whole, and a cover may have halves. */
  private finest(): number {
    return this.dragged === "cover" ? HALF : 1;
  }

  /** A step of the keyboard, which must be long enough to see. */
  private unit(finest = this.finest()): number {
    const step = this.layout?.roundStep(3) ?? 1;
    return step === 1 ? finest : step;
  }

  private newGrips(index: number): HTMLElement {
    const grips = PARTS.map((part) => {
      const grip = html("div", { role: "slider", tabindex: 0, "data-part": part });
      grip.addEventListener("focus", () => {
        this.chosen = index;
      });
      grip.addEventListener("pointerdown", (event) => {
        const [origin, gesture] = [this.bars[index], Symbol()];
        this.drag(event, grip, this.finest(), (by) => this.move(index, part, origin, by, gesture));
      });
      grip.addEventListener("keydown", (event) => {
        const steps = KEY_STEPS[event.key];
        if (steps) this.move(index, part, this.bars[index], steps * this.unit());
        if (event.key === "Delete") this.remove(index);
        if (steps || event.key === "Delete") event.preventDefault();
      });
      return grip;
    });
    return html("div", {}, ...grips);
  }

  private placeGrips(ends: Ends, index: number, layout: Layout): void {
    const isCover = this.dragged === "cover";
    const name = text(isCover ? "covering-interval" : "given-interval", { number: index + 1 });
    const y = isCover ? layout.coverY(index) : layout.givenY(index);
    const height = Math.max(30, 2 * layout.barHeight);
    // The grip of an end always holds its knob. The whole bar is taken between those, or by its label.
    const inset = Math.min(GRIP / 2, (size(ends) * layout.pixelsPerUnit) / 3 - 1);
    const body = Math.max(2 * GRIP, size(ends) * layout.pixelsPerUnit);
    const top = y - height / 2;
    const places: Record<Part, string> = {
      start: placed(layout.x(ends[0]) + inset - GRIP, top, GRIP, height),
      whole: placed(
        layout.x(midpoint(ends)) - body / 2,
        top - layout.font,
        body,
        height + layout.font,
      ),
      end: placed(layout.x(ends[1]) - inset, top, GRIP, height),
    };
    PARTS.forEach((part, place) => {
      const grip = this.grips.children[index]?.children[place];
      if (!grip) return;
      set(grip, {
        style: places[part],
        "aria-label": text(`move-${part}`, { name }),
        "aria-valuemin": isCover ? -TOP : 0,
        "aria-valuemax": TOP,
        "aria-valuenow": part === "end" ? ends[1] : ends[0],
        "aria-valuetext": spelt(ends),
      });
    });
  }

  private placeSlideGrip({ slide, cover: [bar] }: Scene, layout: Layout): void {
    this.slideGrip.hidden = !slide;
    if (!slide || !bar) return;
    const width = Math.max(2 * GRIP, size(bar) * layout.pixelsPerUnit);
    const height = Math.max(36, 2 * layout.barHeight);
    set(this.slideGrip, {
      style: placed(
        layout.x(midpoint(bar)) - width / 2,
        layout.coverY(0) - height / 2,
        width,
        height,
      ),
      "aria-valuemin": -TOP,
      "aria-valuemax": TOP,
      "aria-valuenow": bar[0],
      "aria-valuetext": spelt(bar),
    });
  }

  /** `moved` gets the distance from where the drag began, as a multiple of `step`. */
  private drag(
    down: PointerEvent,
    grip: HTMLElement,
    step: number,
    moved: (by: number) => void,
  ): void {
    const { layout } = this;
    if (!layout || down.button !== 0) return;
    const frame = this.frame.getBoundingClientRect();
    grip.setPointerCapture(down.pointerId);
    grip.onpointermove = ({ clientX, clientY }) => {
      const pixels = clamp(clientX, frame.left, frame.right) - down.clientX;
      const isSideways = Math.abs(pixels) > Math.max(SLOP, Math.abs(clientY - down.clientY));
      this.isDragging ||= isSideways || down.pointerType !== "touch";
      if (!this.isDragging) return;
      moved(Math.round(pixels / layout.pixelsPerUnit / step) * step);
    };
    grip.onlostpointercapture = () => {
      grip.onpointermove = null;
      this.isDragging = false;
      this.released();
    };
  }

  private move(
    index: number,
    part: Part,
    origin: Ends | undefined,
    by: number,
    gesture?: symbol,
  ): void {
    if (!origin) return;
    const [start, end] = origin;
    const bottom = this.dragged === "cover" ? -TOP : 0;
    const shift = clamp(by, bottom - start, TOP - end);
    const moved: Record<Part, Ends> = {
      start: [clamp(start + by, bottom, end - this.finest()), end],
      whole: [start + shift, end + shift],
      end: [start, clamp(end + by, start + this.finest(), TOP)],
    };
    if (String(moved[part]) === String(this.bars[index])) return;
    this.edit(
      this.bars.map((ends, at) => (at === index ? moved[part] : ends)),
      gesture,
    );
  }
}

function placed(left: number, top: number, width: number, height: number): string {
  return `left: ${left}px; top: ${top}px; width: ${width}px; height: ${height}px`;
}
