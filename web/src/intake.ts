// Reads what is opened, dropped, pasted or generated, and finds the box that its content fits.

import { ask } from "./engine";
import type { Declined, Given, Offer } from "./state";
import { SHAPES } from "./texts";
import { type Box, type Content, content, NOTHING, type Recipe } from "./work";

export const MOST_MEGABYTES = { input: 8, output: 32 };
/** The first lines of a text lie within this many characters. */
const HEAD = 1000;

/** What a text's content says of its box. */
interface Fit {
  content: Content;
  sure?: Box;
  /** An input with a mistake starts like an output without its count. */
  likely?: Box;
}

/** A text that fits neither box goes where the user aimed it, or else to the `usual` box. */
export async function sorted({ sources, aim }: Offer, usual: Box): Promise<Given | Declined> {
  if (sources.length > 2) return "too-many-files";
  const [first, second] = await Promise.all(sources.map(async (it) => fitOf(await read(it))));
  if (!first) return {};
  if (!second) {
    const box = first.sure ?? aim ?? first.likely ?? usual;
    return { [box]: limited(box, first.content) };
  }
  const side = ({ sure, likely }: Fit) => {
    if (sure) return sure === "input" ? 2 : -2;
    return likely ? 1 : 0;
  };
  if (side(first) === side(second)) return "not-a-pair";
  const [input, output] = side(first) > side(second) ? [first, second] : [second, first];
  return { input: limited("input", input.content), output: limited("output", output.content) };
}

export function limited(box: Box, whole: Content): Content {
  const isTooLarge = (whole.bytes?.length ?? 0) > MOST_MEGABYTES[box] * 1e6;
  return isTooLarge ? { ...NOTHING, name: whole.name, refusal: "too-large" } : whole;
}

/** An output starts with two lines of one number each, where an input has N and then a pair. */
async function fitOf(content: Content): Promise<Fit> {
  const lines = content.text
    .slice(0, HEAD)
    .trim()
    .split(/\s*[\r\n]\s*/, 3);
  const layout = lines.map((line) => line.split(/\s+/).length).join(" ");
  // The numbers of a few outputs can also be read as an input.
  if (layout === "1 1 2") return { content, sure: "output" };
  if (content.bytes && (await ask("is_input", [], content.bytes)))
    return { content, sure: "input" };
  const startsWithHalf = /^\d+\.5\b/.test(lines[0] ?? "");
  if (startsWithHalf || layout.startsWith("1 1")) return { content, sure: "output" };
  return { content, likely: layout.startsWith("1 2") ? "input" : undefined };
}

async function read(source: File | string | Recipe): Promise<Content> {
  if (typeof source === "string") return content(source);
  if (!(source instanceof File)) {
    const shape = Object.keys(SHAPES).indexOf(source.shape);
    return content(await ask("generate", [shape, Number(source.n), Number(source.seed)]));
  }
  const { name, size } = source;
  if (size > MOST_MEGABYTES.output * 1e6) return { ...NOTHING, name, refusal: "too-large" };
  try {
    const bytes = new Uint8Array(await source.arrayBuffer());
    return { text: decoded(bytes), bytes, name };
  } catch {
    return { ...NOTHING, name, refusal: "unreadable" };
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
