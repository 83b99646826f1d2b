// Paints a scene as SVG. Every place comes from the layout, so the picture is true to the numbers.

import { clamp, svg } from "./dom";
import { bestOverlap, extent, isCovered, midpoint, size, spelt } from "./intervals";
import { text } from "./language";
import type { Ends } from "./protocol";
import type { Layout, Scene } from "./scene";

/** A thinner bar could not be seen. It grows by the same on both sides. */
const THINNEST = 3;
/** The width of a character, as a share of the font's size. */
const LETTER = 0.6;

export function paint(scene: Scene, layout: Layout): SVGElement[] {
  const bands = scene.cover.map((ends) =>
    box("band", ends, layout, layout.axisY / 2, layout.axisY),
  );
  const divide = Math.max(layout.givenTop, layout.coverTop);
  // In close rows, the name of a lane would run into the first label.
  const hasRoom = layout.row >= 2.75 * layout.font;
  const lane = (top: number, name: string) =>
    svg("text", { class: "lane", x: 8, y: top + 1.1 * layout.font }, hasRoom ? name : "");
  return [
    ...axis(layout),
    ...bands,
    svg("path", { class: "divide", d: `M0 ${divide}H${layout.width}` }),
    lane(layout.givenTop, text("lane-given")),
    lane(layout.coverTop, text("lane-cover")),
    ...(scene.point === undefined ? [] : [pointer(scene.point, layout)]),
    ...chosenFrame(scene, layout),
    ...scene.given.flatMap((ends, index) => given(ends, layout.givenY(index), scene, layout)),
    ...(scene.dragged === "cover" ? ownCover(scene, layout) : sweptCover(scene, layout)),
  ];
}

function axis(layout: Layout): SVGElement[] {
  const { view, axisY, font } = layout;
  const digits = Math.max(...view.map((end) => String(Math.round(end)).length));
  const labelWidth = digits * LETTER * font;
  const step = layout.roundStep(labelWidth + font);
  const parts = [svg("path", { class: "axis", d: `M0 ${axisY}H${layout.width}` })];
  for (let value = Math.ceil(view[0] / step) * step; value <= view[1]; value += step) {
    const x = layout.x(value);
    parts.push(svg("path", { class: "grid", d: `M${x} 0V${axisY + 6}`, "data-value": value }));
    if (labelWidth / 2 <= x && x <= layout.width - labelWidth / 2) {
      parts.push(svg("text", { class: "label", x, y: axisY + 1.6 * font }, String(value)));
    }
  }
  return parts;
}

function given(ends: Ends, y: number, scene: Scene, layout: Layout): SVGElement[] {
  const isSlidAlong = scene.slide === ends;
  const cover = scene.slide && !isSlidAlong ? [] : scene.cover;
  const overlap = bestOverlap(ends, cover);
  const isDone = isCovered(ends, cover);
  const isSpokenOf = midpoint(ends) === scene.point;
  const isMarked = scene.marked?.some((other) => spelt(other) === spelt(ends));
  const parts = [box("given", ends, layout, y)];
  if (size(overlap) > 0) parts.push(box(isDone ? "overlap done" : "overlap", overlap, layout, y));
  parts.push(box(isMarked ? "outline marked" : "outline", ends, layout, y));

  let words = spelt(ends);
  if (scene.dragged === "cover" || isSlidAlong) {
    words += ` ${text("overlap", { have: size(overlap), need: size(ends) / 2 })}`;
  }
  if (scene.dragged === "given") {
    const [cx, r] = [layout.x(midpoint(ends)), layout.barHeight / 3];
    const kind = (scene.point === undefined ? isMarked : isSpokenOf)
      ? "midpoint marked"
      : "midpoint";
    parts.push(...knobs(ends, y, layout), svg("circle", { class: kind, cx, cy: y, r }));
    parts.push(svg("circle", { class: kind, cx, cy: layout.axisY, r }));
  }
  return [...parts, label(isDone ? `${words} ✓` : words, ends, y, layout)];
}

function chosenFrame({ chosen = 0, ...scene }: Scene, layout: Layout): SVGElement[] {
  const [ends, reach] = [scene[scene.dragged][chosen], 9 / layout.pixelsPerUnit];
  const y = scene.dragged === "cover" ? layout.coverY(chosen) : layout.givenY(chosen);
  const height = 1.35 * layout.barHeight + 5;
  return ends ? [box("chosen", [ends[0] - reach, ends[1] + reach], layout, y, height)] : [];
}

/** A line through the midpoint that the text speaks of. */
function pointer(point: number, layout: Layout): SVGElement {
  return svg("path", { class: "pointer", d: `M${layout.x(point)} 0V${layout.axisY}` });
}

function ownCover(scene: Scene, layout: Layout): SVGElement[] {
  return scene.cover.flatMap((ends, row) => {
    const y = layout.coverY(row);
    return [
      box("cover", ends, layout, y),
      ...knobs(ends, y, layout),
      label(spelt(ends), ends, y, layout, "cover-label"),
    ];
  });
}

function sweptCover({ cover, allowed, next, smallest = [] }: Scene, layout: Layout): SVGElement[] {
  // The sweep comes from the right, so it is the leftmost intervals that are too many.
  const surplus = cover.slice(0, Math.max(0, cover.length - (allowed ?? cover.length)));
  return [
    ...inOneRow("cover", cover, layout.coverY(0), layout),
    ...surplus.map((ends) => box("surplus", ends, layout, layout.coverY(0))),
    ...(next ? [box("next", next, layout, layout.coverY(0))] : []),
    ...(surplus.length > 0 ? [surplusLabel(extent(surplus), layout)] : []),
    ...inOneRow("smallest", smallest, layout.coverY(1), layout),
  ];
}

/** It stands below the bars, because their ends are written above them. */
function surplusLabel(ends: Ends, layout: Layout): SVGElement {
  const words = text("surplus");
  const x = midpoint(labelSpan(words, ends, layout));
  const y = layout.coverY(0) + layout.barHeight / 2 + 1.1 * layout.font;
  return svg("text", { class: "label surplus-label", x, y }, words);
}

/** A label is left out if it would run into the one before. */
function inOneRow(kind: string, cover: Ends[], y: number, layout: Layout): SVGElement[] {
  const parts = cover.map((ends) => box(kind, ends, layout, y));
  let freeFrom = 0;
  for (const ends of cover) {
    const [from, to] = labelSpan(spelt(ends), ends, layout);
    if (from < freeFrom) continue;
    parts.push(label(spelt(ends), ends, y, layout, `${kind}-label`));
    freeFrom = to;
  }
  return parts;
}

function box(
  kind: string,
  ends: Ends,
  layout: Layout,
  y: number,
  height = layout.barHeight,
): SVGElement {
  const width = Math.max(THINNEST, size(ends) * layout.pixelsPerUnit);
  const x = layout.x(midpoint(ends)) - width / 2;
  return svg("rect", { class: kind, x, y: y - height / 2, width, height });
}

/** The handles of a bar that can be dragged. */
function knobs(ends: Ends, y: number, layout: Layout): SVGElement[] {
  const height = 1.35 * layout.barHeight;
  const shape = { y: y - height / 2, width: 8, height, rx: 3 };
  const knob = (end: number) => svg("rect", { class: "knob", x: layout.x(end) - 4, ...shape });
  return ends.map(knob);
}

function labelSpan(words: string, ends: Ends, layout: Layout): Ends {
  const reach = Math.min(words.length * LETTER * layout.font, layout.width) / 2;
  const x = clamp(layout.x(midpoint(ends)), reach, layout.width - reach);
  return [x - reach, x + reach];
}

function label(words: string, ends: Ends, y: number, layout: Layout, kind = ""): SVGElement {
  const x = midpoint(labelSpan(words, ends, layout));
  const above = y - 0.7 * layout.barHeight - 0.3 * layout.font;
  return svg("text", { class: `label ${kind}`, x, y: above }, layout.labelRoom ? words : "");
}
