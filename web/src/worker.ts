// Runs the engine away from the page's thread, and answers each request in turn.

import type { Calls, Reply, Request } from "./protocol";

/** WebAssembly, in base 64. */
declare const ENGINE: string;

type Exports = Record<keyof Calls | "room" | "reply", (...numbers: number[]) => number> & {
  memory: WebAssembly.Memory;
};

let engine: Exports | undefined;

function start(): Exports {
  const bytes = Uint8Array.from(atob(ENGINE), (character) => character.charCodeAt(0));
  return new WebAssembly.Instance(new WebAssembly.Module(bytes)).exports as Exports;
}

function call({ name, numbers, file }: Request): unknown {
  engine ??= start();
  // Each call may move the memory, so no view of it is kept.
  const room = engine.room(file.length);
  new Uint8Array(engine.memory.buffer, room, file.length).set(file);
  const size = engine[name](...numbers);
  const reply = new Uint8Array(engine.memory.buffer, engine.reply(), size);
  return JSON.parse(new TextDecoder().decode(reply));
}

self.onmessage = ({ data }: MessageEvent<Request>) => {
  try {
    postMessage({ value: call(data) } satisfies Reply);
  } catch (error) {
    postMessage({ failure: String(error) } satisfies Reply);
  }
};
