// Reads what is opened, dropped, pasted or generated, and puts it where the user aimed it.

import { ask } from "./engine";
import type { Declined, Given, Offer } from "./state";
import { SHAPES } from "./texts";
import { type Box, type Content, content, type Recipe } from "./work";

export const MOST_MEGABYTES = { input: 8, output: 32 };

/** A text about which nothing else decides goes to the `usual` box. */
export async function sorted({ sources, aim }: Offer, usual: Box): Promise<Given | Declined> {
  if (sources.length > 2) return "too-many-files";
  const isPair = sources.length === 2;
  const given: Given = {};
  for (const source of sources) {
    const own = await read(source);
    if (typeof own === "string") return own;
    const box = await boxFor(own, isPair ? undefined : aim, isPair ? "output" : usual);
    if (!box) return "not-numbers";
    if (given[box]) return "not-a-pair";
    if ((own.bytes?.length ?? 0) > MOST_MEGABYTES[box] * 1e6) return "too-large";
    given[box] = own;
  }
  return given;
}

async function boxFor({ text, bytes, name = "" }: Content, aim: Box | undefined, usual: Box) {
  const isInput = bytes !== null && (await ask("is_input", [], bytes));
  if (aim && isInput) return hasUsualLayout(text) ? "input" : aim;
  if (/\.out$/i.test(name)) return "output";
  if (aim) return aim;
  if (isInput || /\.in$/i.test(name)) return "input";
  return /^\s*[-+]?\d/.test(text) ? usual : undefined;
}

/** N alone, then a line for each interval, and then Q and each K alone. No output looks like that. */
function hasUsualLayout(text: string): boolean {
  const counts = text.split(/[\r\n]/).map((line) => line.match(/\d+/g)?.length ?? "");
  return /^12+1+$/.test(counts.join(""));
}

async function read(source: File | string | Recipe): Promise<Content | Declined> {
  if (typeof source === "string") return content(source);
  if (!(source instanceof File)) {
    const shape = Object.keys(SHAPES).indexOf(source.shape);
    return content(await ask("generate", [shape, Number(source.n), Number(source.seed)]));
  }
  if (source.size > MOST_MEGABYTES.output * 1e6) return "too-large";
  try {
    const bytes = new Uint8Array(await source.arrayBuffer());
    return { text: decoded(bytes), bytes, name: source.name };
  } catch {
    return "unreadable";
  }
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
