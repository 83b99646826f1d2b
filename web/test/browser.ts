// The page in a browser, and the command to hold it to. BROWSER is `chromium` or `firefox`, and PAGE
// is the file to try.

import assert from "node:assert/strict";
import { spawnSync } from "node:child_process";
import { mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join, resolve } from "node:path";
import { after, test } from "node:test";
import { setTimeout as pause } from "node:timers/promises";
import { pathToFileURL } from "node:url";
import puppeteer, { type KeyInput, type NodeFor, type Page, type Viewport } from "puppeteer-core";

export const EXAMPLE = readFileSync("../examples/example.in", "utf8");
export const ADDRESS = pathToFileURL(process.env.PAGE ?? "../docs/index.html").href;
export const IS_FIREFOX = process.env.BROWSER === "firefox";
export const PHONE = { width: 360, height: 740, hasTouch: true };

const COMMAND = resolve(process.env.ACOPERIRE ?? "../target/debug/acoperire");
export const folder = mkdtempSync(join(tmpdir(), "acoperire-page-"));
// Puppeteer's own settings switch off each browser's updates and other background requests.
export const browser = await puppeteer.launch(
  IS_FIREFOX
    ? {
        browser: "firefox",
        executablePath: process.env.FIREFOX ?? "/usr/bin/firefox-esr",
        // Otherwise a scroll to 747.9 px stops at 747, and goes on to 748 while a test is measuring.
        extraPrefsFirefox: { "layout.disable-pixel-alignment": true },
      }
    : {
        executablePath: process.env.CHROMIUM ?? "/usr/bin/chromium",
        args: ["--disable-gpu", "--disable-quic", "--disable-component-update"].concat(
          process.getuid?.() === 0 ? ["--no-sandbox"] : [],
        ),
      },
);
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

interface Setting {
  fragment?: string;
  viewport?: Viewport;
  /** A script that runs before the page's own. */
  before?: string;
  /** True if the test needs what only Chromium lets a test do. */
  needsChromium?: boolean;
}

/** A test on a fresh page, which must log no error and load nothing. */
export function scenario(
  name: string,
  setting: Setting,
  actions: (tab: Tab) => Promise<void>,
): void {
  test(name, { skip: IS_FIREFOX && setting.needsChromium }, async () => {
    const page = await browser.newPage();
    const faults: string[] = [];
    page.setDefaultTimeout(15_000);
    page.on("pageerror", (error) => faults.push(String(error)));
    page.on("console", (message) => faults.push(message.text()));
    page.on("request", (request) => {
      if (!/^(blob:|data:|about:|file:)/.test(request.url())) faults.push(request.url());
    });
    // The tests' compiler wraps named functions in this helper, also those that run in the page.
    await page.evaluateOnNewDocument(`globalThis.__name = (own) => own; ${setting.before ?? ""}`);
    await page.setViewport(setting.viewport ?? { width: 1366, height: 900 });
    await page.goto(ADDRESS + (setting.fragment ?? ""));
    const tab = new Tab(page);
    try {
      await tab.settled();
      await actions(tab);
      assert.deepEqual(faults, []);
    } finally {
      await page.close();
    }
  });
}

export interface Box {
  x: number;
  y: number;
  width: number;
  height: number;
}

/** A function that runs in the page. */
type Script<Elements, Result, Value> = (own: Elements, value: Value) => Result | Promise<Result>;

/** What a user does and sees. Each action waits until the page has taken it in. */
export class Tab {
  constructor(readonly page: Page) {}

  async settled(): Promise<void> {
    const ready = "main[aria-busy=false]";
    if (!(await this.is(ready))) await this.page.waitForSelector(ready);
  }

  /** Like Puppeteer's `$eval`, but with one message to the browser, which is far faster in Firefox. */
  on<S extends string, T, V>(place: S, run: Script<NodeFor<S>, T, V>, value?: V): Promise<T> {
    return this.evaluate(run, `document.querySelector(${JSON.stringify(place)})`, value);
  }

  onAll<S extends string, T, V>(places: S, run: Script<NodeFor<S>[], T, V>, value?: V): Promise<T> {
    return this.evaluate(run, `[...document.querySelectorAll(${JSON.stringify(places)})]`, value);
  }

  /** `elements` is the JavaScript expression that finds the elements in the page. */
  private evaluate<E, T, V>(script: Script<E, T, V>, elements: string, value?: V): Promise<T> {
    return this.page.evaluate(`(${script})(${elements}, ${JSON.stringify(value)})`) as Promise<T>;
  }

  async click(...places: string[]): Promise<void> {
    for (const place of places) {
      // On a phone, the place may lie behind the picture.
      await this.on(place, (own) => own.scrollIntoView({ block: "nearest" }));
      await this.page.click(place);
      await this.settled();
    }
  }

  async turn(viewport: Viewport): Promise<void> {
    await this.page.evaluate(`void (globalThis.turned = new Promise((done) => onresize = done))`);
    await this.page.setViewport(viewport);
    await this.page.evaluate("turned.then(() => {})");
    await this.settled();
  }

  async choose(place: string, value: string): Promise<void> {
    await this.page.select(place, value);
    await this.settled();
  }

  async fill(place: string, value: string): Promise<void> {
    await this.on(
      place,
      (field, value) => {
        (field as HTMLInputElement).value = value;
        field.dispatchEvent(new Event("input", { bubbles: true }));
      },
      value,
    );
    await this.settled();
  }

  /**
   * Selects all the input's text, and waits one frame. Firefox scrolls to a selection in that frame,
   * which would undo the page's own scroll if a test had already pasted.
   */
  async selectInput(): Promise<void> {
    await this.on("textarea#input", (own) => own.select());
    await this.page.evaluate(() => new Promise(requestAnimationFrame));
  }

  async press(label: string, key: KeyInput, times = 1): Promise<void> {
    await this.page.focus(grip(label));
    for (let count = 0; count < times; count++) await this.page.keyboard.press(key);
    await this.settled();
  }

  async undoByKeys(): Promise<void> {
    await this.page.keyboard.down("Control");
    await this.page.keyboard.press("z");
    await this.page.keyboard.up("Control");
    await this.settled();
  }

  /**
   * Goes to a blank page, and presses Back. Firefox tells its driver nothing when it brings a page
   * back, so a single wait could hang in the blank page. The address is therefore read repeatedly.
   */
  async leaveAndReturn(): Promise<void> {
    await this.page.goto("about:blank");
    await this.page.evaluate("setTimeout(() => history.back())");
    for (let tries = 0; tries < 150; tries++) {
      await pause(100);
      const protocol = this.page.evaluate("location.protocol").catch(() => undefined);
      if ((await Promise.race([protocol, pause(1000)])) === "file:") return;
    }
    assert.fail("the page did not come back");
  }

  /** Drags a grip by a distance on the axis, and calls `midway` before it lets go. */
  async drag(label: string, by: number, midway = async () => {}): Promise<void> {
    const { x, y } = centre(await this.box(grip(label)));
    const pixels = (await this.xOf(by)) - (await this.xOf(0));
    await this.page.mouse.move(x, y);
    await this.page.mouse.down();
    await this.page.mouse.move(x + pixels, y, { steps: 4 });
    await this.settled();
    await midway();
    await this.page.mouse.up();
    await this.settled();
  }

  async open(box: "input" | "output", content: string | Buffer, name = "opened"): Promise<void> {
    writeFileSync(join(folder, name), content);
    const chooser = await this.page.$(`input#${box}-file`);
    await chooser?.uploadFile(join(folder, name));
    await this.page.waitForFunction((own) => own?.value === "", {}, chooser);
    await this.settled();
  }

  /** Drops files, each with its name, or a dragged text. */
  async drop(place: string, files: Record<string, string> | string): Promise<void> {
    await this.on(
      place,
      (target, files) => {
        const dataTransfer = new DataTransfer();
        if (typeof files === "string") dataTransfer.setData("text/plain", files);
        else
          for (const [name, text] of Object.entries(files))
            dataTransfer.items.add(new File([text], name));
        const main = document.querySelector("main") as HTMLElement;
        const taken = new Promise((done) =>
          new MutationObserver(done).observe(main, { attributes: true }),
        );
        const drop = new Event("drop", { bubbles: true, cancelable: true });
        target.dispatchEvent(Object.assign(drop, { dataTransfer }));
        return taken.then(() => {});
      },
      files,
    );
    await this.settled();
  }

  async paste(text: string, place = "body"): Promise<void> {
    const paste = (target: Element, own: string) => {
      const clipboardData = { getData: () => own };
      target.dispatchEvent(Object.assign(new Event("paste", { bubbles: true }), { clipboardData }));
    };
    await this.on(place, paste, text);
    await this.settled();
  }

  /** The name and the content of the file that a button hands over, perhaps just `after` another. */
  downloaded(button: string, after?: string): Promise<string[]> {
    const press = (own: Element, first?: string) => {
      let file = new Blob();
      URL.createObjectURL = (blob) => {
        file = blob as Blob;
        return "blob:";
      };
      return new Promise<string[]>((done) => {
        HTMLAnchorElement.prototype.click = async function () {
          done([this.download, await file.text()]);
        };
        if (first) document.querySelector<HTMLElement>(first)?.click();
        (own as HTMLElement).click();
      });
    };
    return this.on(button, press, after);
  }

  text(place: string): Promise<string> {
    return this.on(place, (own) => own.textContent ?? "");
  }

  texts(places: string): Promise<string[]> {
    return this.onAll(places, (all) => all.map((own) => own.textContent ?? ""));
  }

  visibleText(): Promise<string> {
    // biome-ignore lint/performance/useDomNodeTextContent: Only the text that is shown is wanted.
    return this.on("body", (body) => body.innerText);
  }

  value(place: string): Promise<string> {
    return this.on(place, (field) => (field as HTMLInputElement).value);
  }

  is(place: string): Promise<boolean> {
    return this.onAll(place, (all) => all.length > 0);
  }

  async box(place: string): Promise<Box> {
    const [box] = await this.boxes(place);
    assert.ok(box, place);
    return box;
  }

  boxes(places: string): Promise<Box[]> {
    return this.onAll(places, (all) => all.map((own) => own.getBoundingClientRect().toJSON()));
  }

  /** Where a value lies on the screen, as read from the picture's own axis. */
  async xOf(value: number): Promise<number> {
    const ticks = await this.onAll("#art .grid", (all) =>
      all.map((own) => {
        const { x, width } = own.getBoundingClientRect();
        return { value: Number(own.getAttribute("data-value")), x: x + width / 2 };
      }),
    );
    const [first, last] = [ticks[0], ticks.at(-1)];
    assert.ok(first && last && first !== last);
    return first.x + ((value - first.value) * (last.x - first.x)) / (last.value - first.value);
  }

  /** The shapes in the picture must lie at these ends, to within a pixel or two. */
  async draws(shapes: string, expected: number[][]): Promise<void> {
    const boxes = await this.boxes(`#art ${shapes}`);
    assert.equal(boxes.length, expected.length, shapes);
    for (const [index, box] of boxes.entries()) {
      const [left = 0, right = 0] = await Promise.all(
        (expected[index] ?? []).map((end) => this.xOf(end)),
      );
      const isTrue =
        Math.abs(centre(box).x - (left + right) / 2) < 1 &&
        Math.abs(box.width - Math.max(3, right - left)) < 2;
      assert.ok(isTrue, `${shapes} ${expected[index]} is drawn at ${JSON.stringify(box)}`);
    }
  }

  /** The command's figure must be on the stage, element for element. */
  async shows(figure: string): Promise<void> {
    assert.match(figure, /^<svg/);
    const isEqual = await this.on(
      "#figure:not([hidden]) svg",
      (own, svg) =>
        new DOMParser().parseFromString(svg, "image/svg+xml").documentElement.isEqualNode(own),
      figure,
    );
    assert.ok(isEqual, "the figure is not the command's");
  }
}

/** What axe finds wrong with the page as it is now. */
export async function violations(page: Page): Promise<string[]> {
  if (await page.evaluate("typeof axe === 'undefined'"))
    await page.evaluate(readFileSync("node_modules/axe-core/axe.min.js", "utf8"));
  const found: { violations: { id: string; nodes: { html: string }[] }[] } = (await page.evaluate(
    "axe.run({ preload: false }).then((all) => JSON.parse(JSON.stringify(all)))",
  )) as never;
  return found.violations.flatMap(({ id, nodes }) => nodes.map((node) => `${id}: ${node.html}`));
}

export function grip(label: string): string {
  return `[aria-label="${label}"]`;
}

export function centre({ x, y, width, height }: Box): { x: number; y: number } {
  return { x: x + width / 2, y: y + height / 2 };
}

/** The command's length and cover for one K. */
export function answer(input: string, k: number): { length: number; cover: number[][] } {
  return JSON.parse(command(`explain in -k ${k} --json`, input)).answers[0];
}
