// The least length against K.

import { byId, clamp, fitted, say, svg } from "./dom";
import { text } from "./language";
import type { Point } from "./protocol";
import { dispatch } from "./store";

const MARGIN = { top: 30, right: 30, bottom: 26 };
/** Lengths that differ more than this many times get a logarithmic scale. */
const MOST_LINEAR_RATIO = 50;
const MOST_DOTS = 50;

/** Maps the values from `least` to `most` onto the pixels from `from` to `to`. */
class Scale {
  private readonly warp: (value: number) => number;

  constructor(
    readonly isLog: boolean,
    private readonly least: number,
    private readonly most: number,
    readonly from: number,
    readonly to: number,
  ) {
    this.warp = isLog ? Math.log : Number;
  }

  pixel(value: number): number {
    const range = this.warp(this.most) - this.warp(this.least);
    const share = range ? (this.warp(value) - this.warp(this.least)) / range : 0.5;
    return this.from + share * (this.to - this.from);
  }

  value(pixel: number): number {
    const share = clamp((pixel - this.from) / (this.to - this.from), 0, 1);
    return this.isLog
      ? this.least * (this.most / this.least) ** share
      : this.least + share * (this.most - this.least);
  }

  /** At most six round whole values. */
  ticks(): number[] {
    const multiples = (step: number) =>
      Array.from({ length: Math.floor(this.most / step) + 1 }, (_, nth) => nth * step);
    const powers = Array.from({ length: 10 }, (_, power) => 10 ** power);
    const step = powers
      .flatMap((power) => [power, 2 * power, 5 * power])
      .find((it) => this.most / it < 6);
    const ticks = (this.isLog ? powers : multiples(step ?? 1)).filter(
      (it) => this.least <= it && it <= this.most,
    );
    return ticks.filter((_, nth) => ticks.length <= 6 || nth % 2 === 0);
  }
}

/** `curve` runs from K = 1 to K = N, where the length has come down to its floor. */
export function showPlot(curve: Point[], current: Point): void {
  const plot = byId("plot", SVGSVGElement);
  const [first, last] = [curve[0] ?? current, curve.at(-1) ?? current];
  const { width, height, zoom } = fitted(plot);
  const isLog = first.length > MOST_LINEAR_RATIO * last.length;
  const y = new Scale(
    isLog,
    isLog ? last.length : 0,
    first.length,
    height - MARGIN.bottom - (isLog ? 8 : 0),
    MARGIN.top,
  );
  const left = 24 + 7 * String(y.ticks().at(-1) ?? 0).length;
  const x = new Scale(curve.length < last.k, 1, last.k, left, width - MARGIN.right);
  const centre = ({ k, length }: Point) => ({ cx: x.pixel(k), cy: y.pixel(length) });
  const floor = y.pixel(last.length);

  plot.replaceChildren(
    ...y
      .ticks()
      .flatMap((tick) => [
        svg("path", { class: "axis", d: `M${x.from} ${y.pixel(tick)}H${x.to}` }),
        svg("text", { x: x.from - 10, y: y.pixel(tick) + 4, "text-anchor": "end" }, String(tick)),
      ]),
    ...x
      .ticks()
      .map((tick) =>
        svg("text", { x: x.pixel(tick), y: height - 9, "text-anchor": "middle" }, String(tick)),
      ),
    svg("path", { class: "floor", d: `M${x.from} ${floor}H${x.to}` }),
    svg(
      "text",
      { x: x.from + 8, y: floor + (y.from - floor > 16 ? 14 : -6) },
      text("plot-floor", { length: last.length }),
    ),
    svg("polyline", {
      class: "curve",
      points: curve.map((point) => Object.values(centre(point))).join(" "),
    }),
    ...(curve.length > MOST_DOTS ? [] : curve).map((point) =>
      svg("circle", { class: "sample", r: 2.5, ...centre(point) }),
    ),
    svg("circle", { class: "current", r: 6, ...centre(current) }),
    svg(
      "text",
      { class: "reading", x: x.to, y: 18, "text-anchor": "end" },
      `K = ${current.k}: L = ${current.length}`,
    ),
  );
  plot.onclick = ({ clientX }) =>
    dispatch({
      type: "choose-k",
      k: x.value((clientX - plot.getBoundingClientRect().left) / zoom),
    });

  const notes = [
    text("plot-note"),
    x.isLog ? text("plot-sampled", { count: curve.length }) : "",
    y.isLog ? text("plot-logarithmic") : "",
  ];
  say("plot-note", notes.join(" "));
}
