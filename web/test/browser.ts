// A page in Chromium, and the command to hold it to.

import assert from "node:assert/strict";
import { spawnSync } from "node:child_process";
import { mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join, resolve } from "node:path";
import { after } from "node:test";
import { type BrowserContextOptions, chromium, type Page } from "playwright-core";

const COMMAND = resolve(process.env.ACOPERIRE ?? "../target/debug/acoperire");
const folder = mkdtempSync(join(tmpdir(), "acoperire-page-"));
const browser = await chromium.launch({
  executablePath: process.env.CHROMIUM ?? "/usr/bin/chromium",
  args: ["--disable-gpu", "--disable-quic"],
});
after(async () => {
  await browser.close();
  rmSync(folder, { recursive: true });
});

/** All that the command prints, in a folder that holds `in` and `out`. */
export function command(words: string, input: string | Buffer = "", output = ""): string {
  writeFileSync(join(folder, "in"), input);
  writeFileSync(join(folder, "out"), output);
  const options = { cwd: folder, encoding: "utf8", maxBuffer: 1e8 } as const;
  const { stdout, stderr, error } = spawnSync(COMMAND, words.split(" "), options);
  assert.ifError(error);
  return stdout + stderr;
}

/** Runs `actions` on a fresh page, which must log no error and load nothing. */
export async function visit(
  url: string,
  options: BrowserContextOptions,
  actions: (page: Page) => Promise<void>,
): Promise<void> {
  const context = await browser.newContext({ viewport: { width: 1366, height: 900 }, ...options });
  const [page, faults] = [await context.newPage(), [] as string[]];
  page.setDefaultTimeout(15_000);
  page.on("pageerror", (error) => faults.push(String(error)));
  page.on("console", (message) => faults.push(message.text()));
  context.on("request", (request) => {
    const isOwn = request.url().startsWith("blob:") || request.url() === url.split("#")[0];
    if (!isOwn) faults.push(request.url());
  });
  await page.goto(url);
  await settled(page);
  await actions(page);
  assert.deepEqual([faults, await page.textContent("#failure")], [[], ""]);
  await context.close();
}

export async function settled(page: Page): Promise<void> {
  await page.waitForSelector("main[aria-busy=false]");
}

/** Waits until the figure in `place` is `expected`, element for element. */
export async function shows(page: Page, place: string, expected: string): Promise<void> {
  assert.match(expected, /^<svg/);
  await page.waitForFunction(
    ([place = "", svg = ""]) =>
      new DOMParser()
        .parseFromString(svg, "image/svg+xml")
        .documentElement.isEqualNode(document.querySelector(`${place} svg`)),
    [place, expected],
  );
  await settled(page);
}

export async function downloaded(page: Page, button: string): Promise<string> {
  const [file] = await Promise.all([
    page.waitForEvent("download"),
    page.getByRole("button", { name: button }).click(),
  ]);
  return readFileSync(await file.path(), "utf8");
}

export async function open(page: Page, box: string, content: string | Buffer): Promise<void> {
  await page.setInputFiles(`#${box}-file`, {
    name: "a",
    mimeType: "text/plain",
    buffer: Buffer.from(content),
  });
}

export async function drop(page: Page, place: string, content: string): Promise<void> {
  const dataTransfer = await page.evaluateHandle((text) => {
    const transfer = new DataTransfer();
    transfer.items.add(new File([text], "a.txt"));
    return transfer;
  }, content);
  await page.dispatchEvent(place, "drop", { dataTransfer });
}

export async function centre(page: Page, label: string): Promise<{ x: number; y: number }> {
  const grip = page.getByLabel(label, { exact: true });
  await grip.scrollIntoViewIfNeeded();
  const box = await grip.boundingBox();
  assert.ok(box);
  return { x: box.x + box.width / 2, y: box.y + box.height / 2 };
}
