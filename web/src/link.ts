// A small input, its K and a view, in the address's fragment: `#view=learn&step=2&k=1&in=1,3+8,1,1`.

export const VIEWS = ["try", "learn", "check"] as const;
export type View = (typeof VIEWS)[number];

export interface Shared {
  /** A link that names no view opens on its answer. */
  view?: View;
  /** The step of the lesson. With none, it is the first. */
  step?: number;
  text?: string;
  k?: number;
}

export function sharedInAddress(): Shared {
  const fields = new URLSearchParams(location.hash.slice(1));
  const lines = fields.get("in");
  const positive = (name: string) => {
    const value = Number(fields.get(name));
    return Number.isInteger(value) && value > 0 ? value : undefined;
  };
  return {
    view: VIEWS.find((view) => view === fields.get("view")),
    text: lines === null ? undefined : `${lines.replaceAll(",", "\n")}\n`,
    k: positive("k"),
    step: positive("step"),
  };
}

export function link({ view, step, text, k }: Shared): string {
  const fields = view ? [`view=${view}`] : [];
  if (view === "learn" && step && step > 1) fields.push(`step=${step}`);
  if (text) fields.push(`k=${k}`, `in=${text.trim().replaceAll("\n", ",").replaceAll(" ", "+")}`);
  return `${location.href.replace(/#.*/s, "")}#${fields.join("&")}`;
}
