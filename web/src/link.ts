// A small input and its K, in the address's fragment: `#k=1&in=1,3+8,1,1`.

export interface Shared {
  text: string;
  k?: number;
}

export function sharedInAddress(): Shared | null {
  const fields = new URLSearchParams(location.hash.slice(1));
  const [text, k] = [fields.get("in"), Number(fields.get("k"))];
  if (text === null) return null;
  return {
    text: `${text.replaceAll(",", "\n")}\n`,
    k: Number.isInteger(k) && k > 0 ? k : undefined,
  };
}

/** With nothing to share, the page's own address. */
export function link(shared: Shared | null): string {
  const page = location.href.replace(/#.*/s, "");
  if (!shared) return page;
  return `${page}#k=${shared.k}&in=${shared.text.trim().replaceAll("\n", ",").replaceAll(" ", "+")}`;
}
