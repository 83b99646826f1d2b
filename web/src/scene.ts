// What the picture shows, and where each thing in it goes.

import { clamp } from "./dom";
import { extent, size } from "./intervals";
import type { Ends } from "./protocol";

/** With more, the rows would be too many to take in. */
export const MOST_INTERVALS = 30;
/** Below more given intervals than this, the cover would be off the screen, so it goes above them. */
const MOST_ABOVE_COVER = 8;
const SIDE = 26;

export interface Scene {
  given: Ends[];
  cover: Ends[];
  /** In Try the cover is dragged, and has a row for each interval. In Learn the given ones are. */
  dragged: "given" | "cover";
  /** The rows that are kept for the cover, so that the picture stays still as the cover grows. */
  coverRows: number;
  /** How many covering intervals are allowed. Any others are drawn as too many. */
  allowed?: number;
  /** The given intervals that the text beside the picture speaks of. */
  marked?: Ends[];
  /** The midpoint that the text speaks of. */
  point?: number;
  /** The covering interval that the sweep would place next. */
  next?: Ends;
  /** If this is set, the cover is one bar that the user slides along this given interval. */
  slide?: Ends;
  /** The index of the dragged interval that "Remove" would take. */
  chosen?: number;
  /** The smallest cover, to compare `cover` with. It takes the last row. */
  smallest?: Ends[];
  /** What the axis must reach, besides the given intervals. */
  inView: Ends[];
}

export function fittingView(scene: Scene): Ends {
  const [from, to] = extent([...scene.given, ...scene.inView]);
  const margin = Math.max(0.5, (to - from) / 12);
  return [from - margin, to + margin];
}

/** Pixels, from the picture's top left corner. */
export class Layout {
  readonly font: number;
  readonly barHeight: number;
  readonly axisY: number;
  readonly row: number;
  /** The height of a label above its bar. It is 0 if the rows are too close for labels. */
  readonly labelRoom: number;
  private readonly isCoverFirst: boolean;

  constructor(
    private readonly scene: Scene,
    readonly view: Ends,
    readonly width: number,
    height: number,
  ) {
    const rows = scene.given.length + scene.coverRows;
    this.font = clamp(Math.min(height / rows / 4, width / 48), 12, 24);
    this.isCoverFirst = scene.given.length > MOST_ABOVE_COVER;
    this.axisY = height - 2.4 * this.font;
    // The rows leave room above the axis for the label under a surplus bar.
    this.row = (this.axisY - 3.2 * this.font) / rows;
    this.barHeight = clamp(this.row / 3.2, Math.min(10, 0.6 * this.row), 1.2 * this.font);
    this.labelRoom = this.row >= 2 * this.font ? this.font : 0;
  }

  get pixelsPerUnit(): number {
    return (this.width - 2 * SIDE) / size(this.view);
  }

  /** The top of the rows of the given intervals. */
  get givenTop(): number {
    return this.isCoverFirst ? this.coverTop + this.font + this.scene.coverRows * this.row : 0;
  }

  /** The top of the rows of the cover. */
  get coverTop(): number {
    return this.isCoverFirst ? 0 : this.font + this.scene.given.length * this.row;
  }

  x(value: number): number {
    return SIDE + (value - this.view[0]) * this.pixelsPerUnit;
  }

  givenY(index: number): number {
    return this.givenTop + this.font + index * this.row + this.inRow();
  }

  coverY(row: number): number {
    return this.coverTop + this.font + row * this.row + this.inRow();
  }

  /** A step of 1, 2 or 5 times a power of ten that takes at least this many pixels. */
  roundStep(pixels: number): number {
    for (let power = 1; ; power *= 10) {
      const step = [power, 2 * power, 5 * power].find((it) => it * this.pixelsPerUnit >= pixels);
      if (step) return step;
    }
  }

  /** The middle of a bar lies below the middle of its row, because its label is above it. */
  private inRow(): number {
    return (this.row + this.labelRoom) / 2;
  }
}
