// The picture, with a grip over each end and each body that can be dragged or moved by the keys.

import { byId, clamp, html, say, set } from "./dom";
import { midpoint, size, spelt } from "./intervals";
import { text } from "./language";
import { paint } from "./paint";
import type { Ends } from "./protocol";
import { fittingView, Layout, type Scene } from "./scene";
import { barsOf, markedBar } from "./state";
import { dispatch, redraw, state, whenDrawn } from "./store";

const HALF = 0.5;
const TOP = 1e9;
/** The width of a grip, in pixels. */
const GRIP = 26;
/** A finger must move sideways by this many pixels before it drags. Until then it may scroll. */
const SLOP = 8;
/** A step that takes this many pixels can be seen. */
const SEEN = 3;
const PARTS = ["start", "whole", "end"] as const;
const ARROWS: Record<string, number> = { ArrowLeft: -1, ArrowRight: 1 };
const ROW_KEYS: Record<string, number> = { ArrowUp: -1, ArrowDown: 1 };
const PAGE_KEYS: Record<string, number> = { PageDown: -1, PageUp: 1 };

type Part = (typeof PARTS)[number];

export class Picture {
  private readonly frame = byId("picture", HTMLElement);
  private readonly art = byId("art", SVGSVGElement);
  private readonly grips = byId("grips", HTMLElement);
  private readonly slideGrip = byId("slide", HTMLElement);
  private scene?: Scene;
  private layout?: Layout;
  /** A finger may hold a grip for a while before it drags. */
  private pointer: "up" | "holding" | "dragging" = "up";

  constructor() {
    const slideFrom = ([start]: Ends = [0, 0], by: number) =>
      dispatch({ type: "learn", progress: { barStart: start + by } });
    this.slideGrip.addEventListener("pointerdown", (event) => {
      const origin = this.scene?.cover[0];
      this.drag(event, this.slideGrip, HALF, (by) => slideFrom(origin, by));
    });
    this.onKey(this.slideGrip, (event) =>
      this.step(event, HALF, (by) => slideFrom(this.scene?.cover[0], by)),
    );
  }

  show(scene: Scene): void {
    const rowCount = scene.given.length + scene.coverRows;
    byId("sheet", HTMLElement).style.setProperty("--rows", String(rowCount));
    // The axis stays still during a drag, or the bar would slip away from the pointer.
    const view = this.pointer === "dragging" && this.layout ? this.layout.view : fittingView(scene);
    say("cover-list", "");
    let layout = this.paint(scene, view);
    if (this.art.querySelectorAll(".cover-label:not(:empty)").length < scene.cover.length) {
      // The list takes its room from the picture, so that nothing else on the page moves.
      say("cover-list", text("cover-list", { list: scene.cover.map(spelt).join(", ") }));
      layout = this.paint(scene, view);
    }
    this.layout = layout;
    this.scene = scene;
    const bars = scene[scene.dragged];

    // Grips are kept rather than made anew, so that a drag and the focus survive.
    const rows = this.grips.children;
    const focused = this.grips.querySelector<HTMLElement>(":focus")?.dataset.part;
    while (rows.length > bars.length) this.grips.lastElementChild?.remove();
    while (rows.length < bars.length) this.grips.append(this.newGrips(rows.length));
    for (const [index, ends] of bars.entries()) {
      this.placeGrips(ends, index, index === scene.chosen, layout);
    }
    this.placeSlideGrip(scene, layout);
    // The focus follows the frame, so that a key always acts on the framed interval.
    const framed = rows[scene.chosen ?? 0]?.querySelector<HTMLElement>(`[data-part=${focused}]`);
    framed?.focus({ preventScroll: true });
  }

  /** Brings the focused grip into sight, so that the next key acts on what can be seen. */
  follow(): void {
    whenDrawn(async () => this.frame.querySelector(":focus")?.scrollIntoView({ block: "nearest" }));
  }

  /** Adds an interval at the right of the others. */
  add(): void {
    if (!this.layout) return;
    const [bars, length] = [barsOf(state), 2 * this.layout.roundStep(SEEN)];
    const after = Math.max(...bars.map(([, end]) => end));
    const last = state.view === "try" ? Math.floor(this.layout.view[1]) : TOP;
    const start = Math.min(after + length / 2, last - length);
    dispatch({ type: "move", bars: [...bars, [start, start + length]], chosen: bars.length });
  }

  private paint(scene: Scene, view: Ends): Layout {
    const layout = new Layout(scene, view, this.frame.clientWidth, this.frame.clientHeight);
    set(this.art, { "font-size": layout.font }).replaceChildren(...paint(scene, layout));
    return layout;
  }

  /** A key does nothing during a drag, and with Alt or Ctrl it is the browser's or the page's. */
  private onKey(grip: HTMLElement, act: (event: KeyboardEvent) => void): void {
    grip.addEventListener("keydown", (event) => {
      if (this.pointer === "up" && !(event.altKey || event.ctrlKey || event.metaKey)) act(event);
    });
  }

  /** An arrow makes the finest step. With Shift it makes one that can be seen, and a page key ten. */
  private step(event: KeyboardEvent, finest: number, moved: (by: number) => void): void {
    const seen = this.layout?.roundStep(SEEN) ?? 1;
    const arrow = (ARROWS[event.key] ?? 0) * (event.shiftKey ? seen : finest);
    const by = arrow || (PAGE_KEYS[event.key] ?? 0) * 10 * seen;
    if (by === 0) return;
    event.preventDefault();
    moved(by);
  }

  private newGrips(index: number): HTMLElement {
    const grips = PARTS.map((part) => {
      const grip = html("div", { role: "slider", "data-part": part });
      grip.addEventListener("focus", () => dispatch({ type: "mark", chosen: index }));
      grip.addEventListener("pointerdown", (event) => {
        const [origin, gesture] = [barsOf(state)[index], Symbol()];
        this.drag(event, grip, finest(), (by) => move(index, part, origin, by, gesture));
      });
      this.onKey(grip, (event) => {
        const chosen = markedBar(state);
        this.step(event, finest(), (by) => move(chosen, part, barsOf(state)[chosen], by));
        const rows = ROW_KEYS[event.key];
        if (rows) dispatch({ type: "mark", chosen: Math.max(0, chosen + rows) });
        else if (event.key === "Delete" || event.key === "Backspace") dispatch({ type: "remove" });
        else return;
        event.preventDefault();
      });
      return grip;
    });
    return html("div", {}, ...grips);
  }

  private placeGrips(ends: Ends, index: number, isChosen: boolean, layout: Layout): void {
    const isCover = state.view === "try";
    const name = text(isCover ? "covering-interval" : "given-interval", { number: index + 1 });
    const y = isCover ? layout.coverY(index) : layout.givenY(index);
    const height = Math.min(layout.row, Math.max(30, 2 * layout.barHeight));
    // The grip of an end always holds its knob. The whole bar is taken between those, or by its label.
    const inset = Math.min(GRIP / 2, (size(ends) * layout.pixelsPerUnit) / 3 - 1);
    const body = Math.max(2 * GRIP, size(ends) * layout.pixelsPerUnit);
    const [top, label] = [y - height / 2, layout.labelRoom];
    const places: Record<Part, string> = {
      start: placed(layout.x(ends[0]) + inset - GRIP, top, GRIP, height),
      whole: placed(layout.x(midpoint(ends)) - body / 2, top - label, body, height + label),
      end: placed(layout.x(ends[1]) - inset, top, GRIP, height),
    };
    PARTS.forEach((part, place) => {
      const grip = this.grips.children[index]?.children[place];
      if (!grip) return;
      set(grip, {
        style: places[part],
        // Tab passes only the framed interval, so that the way to "Remove" does not move the frame.
        tabindex: isChosen ? 0 : -1,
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
    const [x, y] = [layout.x(midpoint(bar)), layout.coverY(0)];
    set(this.slideGrip, {
      style: placed(x - width / 2, y - height / 2, width, height),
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
    this.pointer = "holding";
    grip.onpointermove = ({ clientX, clientY }) => {
      const pixels = clamp(clientX, frame.left, frame.right) - down.clientX;
      const isSideways = Math.abs(pixels) > Math.max(SLOP, Math.abs(clientY - down.clientY));
      if (isSideways || down.pointerType !== "touch") this.pointer = "dragging";
      if (this.pointer === "dragging")
        moved(Math.round(pixels / layout.pixelsPerUnit / step) * step);
    };
    const release = () => {
      grip.onpointermove = null;
      this.pointer = "up";
      redraw();
    };
    // Undo may remove the grip during the drag, and then only the document hears of its end.
    document.addEventListener("lostpointercapture", release, { once: true });
  }
}

/** The finest step of an end: given intervals are whole, and a cover may have halves. */
function finest(): number {
  return state.view === "try" ? HALF : 1;
}

function move(chosen: number, part: Part, origin: Ends | undefined, by: number, gesture?: symbol) {
  if (!origin) return;
  const [start, end] = origin;
  const bottom = state.view === "try" ? -TOP : 0;
  const shift = clamp(by, bottom - start, TOP - end);
  const moved: Record<Part, Ends> = {
    start: [clamp(start + by, bottom, end - finest()), end],
    whole: [start + shift, end + shift],
    end: [start, clamp(end + by, start + finest(), TOP)],
  };
  const bars = barsOf(state).map((ends, index) => (index === chosen ? moved[part] : ends));
  dispatch({ type: "move", bars, chosen, gesture });
}

function placed(left: number, top: number, width: number, height: number): string {
  return `left: ${left}px; top: ${top}px; width: ${width}px; height: ${height}px`;
}
