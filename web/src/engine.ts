// The page's side of the worker.

import type { Calls, Reply, Request } from "./protocol";

/** The worker's code. A page that is opened from disk may not load another file. */
declare const WORKER: string;

const worker = new Worker(URL.createObjectURL(new Blob([WORKER], { type: "text/javascript" })));
const waiting: ((reply: Reply) => void)[] = [];
worker.onmessage = ({ data }: MessageEvent<Reply>) => waiting.shift()?.(data);

export async function ask<Name extends keyof Calls>(
  name: Name,
  numbers: Parameters<Calls[Name]>,
  file: Uint8Array = new Uint8Array(),
): Promise<ReturnType<Calls[Name]>> {
  worker.postMessage({ name, numbers, file } satisfies Request);
  const reply = await new Promise<Reply>((resolve) => waiting.push(resolve));
  if ("failure" in reply) throw new Error(reply.failure);
  return reply.value as ReturnType<Calls[Name]>;
}
