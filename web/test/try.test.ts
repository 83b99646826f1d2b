// The view Try, and what holds for the page as a whole.

import assert from "node:assert/strict";
import { test } from "node:test";
import { TEXTS } from "../src/texts";
import {
  answer,
  type Box,
  centre,
  command,
  EXAMPLE,
  grip,
  PHONE,
  scenario,
  violations,
} from "./browser";

const VIEWS = [
  ["#to-try"],
  ["#to-learn"],
  ["#to-step-2", "#sweep-all"],
  ["#to-step-3", "#search-step"],
  ["#to-step-4", "#from-left"],
  ["#to-step-5"],
  ["#to-check"],
];

scenario("the page opens on Try, and spoils nothing until a hint is asked for", {}, async (tab) => {
  assert.doesNotMatch(await tab.visibleText(), /midpoint|greedy|sort|binary|Hint 2/i);
  assert.ok(!(await tab.is("#art .midpoint")));
  await tab.click("#try-panel summary");
  assert.doesNotMatch(await tab.visibleText(), /midpoint|Hint 3/i);
  await tab.click("#try-panel details details summary");
  assert.match(await tab.visibleText(), /contains the midpoint/);
});

scenario("an attempt goes through all four verdicts", {}, async (tab) => {
  const says = async (words: RegExp) => assert.match(await tab.text("#try-verdict"), words);
  await says(/Not a cover yet. Still uncovered: 4 of 5/);
  assert.doesNotMatch(await tab.visibleText(), /lexicographic|as far left/);
  await tab.drag("Move the end of covering interval 1", 4.5);
  await says(/too long. Your longest interval has length 5.5/);
  assert.ok((await tab.texts("#art .label")).includes("[3, 6] covered 2.5, needs 1.5 ✓"));

  await tab.press("Move the end of covering interval 1", "ArrowLeft", 6);
  await tab.press("Move the start of covering interval 1", "ArrowRight", 2);
  await tab.click("#add");
  assert.ok(await tab.is("#add:disabled"));
  await tab.press("Move the start of covering interval 2", "ArrowRight");
  await says(/The shortest length, 1.5! But it is not the smallest/);
  assert.match(await tab.visibleText(), /as far left as it can, even if that makes it longer/);
  await tab.drag("Move covering interval 2", -1);
  await says(/^Right!/);
  await tab.draws(".cover", answer(EXAMPLE, 2).cover);
  await tab.click("#k-less");
  await says(/Not a cover yet/);
});

scenario("nothing moves away from under the pointer", {}, async (tab) => {
  const places = () => tab.boxes("#add, #picture");
  const before = await places();
  await tab.click("#add");
  await tab.drag("Move covering interval 1", 3, async () =>
    assert.deepEqual(await places(), before),
  );
  await tab.click("#to-learn");
  const [button] = await places();
  await tab.click("#add", "#add", "#add");
  const added = await places();
  assert.deepEqual(added[0], button);
  await tab.drag("Move the end of given interval 1", 7, async () =>
    assert.deepEqual(await places(), added),
  );
});

scenario(
  "on a phone, a finger scrolls over a bar and drags along it",
  { viewport: PHONE, needsChromium: true },
  async (tab) => {
    await tab.click("#to-learn");
    const swipe = async (right: number, down: number) => {
      const { x, y } = centre(await tab.box(grip("Move given interval 3")));
      await tab.page.touchscreen.touchStart(x, y);
      for (let step = 1; step <= 6; step++)
        await tab.page.touchscreen.touchMove(x + (right * step) / 6, y + (down * step) / 6);
      await tab.page.touchscreen.touchEnd();
      await tab.settled();
    };
    await swipe((await tab.xOf(2)) - (await tab.xOf(0)), 5);
    const dragged = EXAMPLE.replace("1 2", "3 4");
    assert.equal(await tab.value("#input"), dragged);
    await swipe(45, -150);
    assert.equal(await tab.value("#input"), dragged);
    assert.ok((await tab.page.evaluate(() => scrollY)) > 0);
  },
);

scenario(
  "every view fits a phone in both languages, with the input near its picture",
  { viewport: PHONE },
  async (tab) => {
    for (const clicks of [...VIEWS, ["#language"], ...VIEWS.map((own) => own.slice(0, 1))]) {
      await tab.click(...clicks);
      assert.ok(
        (await tab.page.evaluate(() => document.documentElement.scrollWidth)) <= PHONE.width,
        `${clicks}`,
      );
    }
    assert.ok((await tab.box("#figure")).y - (await tab.box("#input")).y < PHONE.height / 2);
  },
);

for (const scheme of ["light", "dark"]) {
  scenario(
    `axe finds no violation in any ${scheme} view`,
    { needsChromium: scheme === "dark" },
    async (tab) => {
      if (scheme === "dark")
        await tab.page.emulateMediaFeatures([{ name: "prefers-color-scheme", value: scheme }]);
      await tab.fill("#output", "3.5 1 1 4.5 2 0");
      for (const clicks of [...VIEWS, ["#language", "#statement"]]) {
        await tab.click(...clicks);
        assert.deepEqual(await violations(tab.page), []);
      }
    },
  );
}

scenario(
  "the bars can be seen in print and in high contrast",
  { needsChromium: true },
  async (tab) => {
    const session = await tab.page.createCDPSession();
    for (const [media, name, value] of [
      ["print", "prefers-color-scheme", "dark"],
      ["screen", "forced-colors", "active"],
    ] as const) {
      await session.send("Emulation.setEmulatedMedia", { media, features: [{ name, value }] });
      const [paper, ...inks] = await tab.page.evaluate(() => {
        const style = (place: string) => getComputedStyle(document.querySelector(place) as Element);
        return [
          style("#art .given").fill,
          style("#art .cover").fill,
          style("#art .outline").stroke,
          style("#art .overlap").fill,
        ];
      });
      assert.equal(paper, "rgb(255, 255, 255)");
      assert.ok(
        inks.every((ink) => ink.startsWith("rgb") && ink !== paper),
        `${inks}`,
      );
    }
  },
);

const ROMANIAN = "Object.defineProperty(navigator, 'languages', { value: ['hu', 'ro-RO', 'en'] })";
scenario("the language follows the browser, and the switch", { before: ROMANIAN }, async (tab) => {
  assert.match(await tab.text("#try-verdict"), /Încă nu este o acoperire/);
  await tab.click("#statement");
  assert.match(await tab.text("dialog[open]"), /Cerință/);
  await tab.click("dialog[open] button", "#language");
  assert.doesNotMatch((await tab.visibleText()).replace("Română", ""), /[ăâîșț]/);
  await tab.click("#statement");
  assert.match(await tab.text("dialog[open]"), /Mihai Ciucu.*Task/s);
});

test("each text has the same values in both languages", () => {
  for (const [key, both] of Object.entries(TEXTS)) {
    const [english, romanian] = both.map((own) => own.match(/\{\w+\}/g)?.sort());
    assert.deepEqual(romanian, english, key);
  }
});

for (const [how, script] of [
  ["is refused", "globalThis.Worker = class { constructor() { throw new Error('refused'); } }"],
  [
    "stops",
    "globalThis.Worker = class { postMessage() { setTimeout(() => this.onerror({ message: 'stopped' })); } }",
  ],
]) {
  scenario(`the page says so if its engine ${how}`, { before: script }, async (tab) => {
    assert.match(await tab.visibleText(), /cannot work in this browser/);
    assert.doesNotMatch(await tab.visibleText(), /Loading|Your turn/);
  });
}

const WATCH =
  "addEventListener('DOMContentLoaded', () => { globalThis.atFirst = document.body.innerText; })";
scenario("the page says that it is loading, until it is ready", { before: WATCH }, async (tab) => {
  assert.match(String(await tab.page.evaluate("atFirst")), /Loading/);
  assert.doesNotMatch(await tab.visibleText(), /Loading/);
});

scenario(
  "on a phone, the knob of a short bar moves only its end",
  { viewport: PHONE, needsChromium: true },
  async (tab) => {
    await tab.click("#to-learn");
    await tab.choose("#examples", "negative");
    const { x, y } = centre((await tab.boxes("#art .knob"))[1] as Box);
    const pixels = (await tab.xOf(3)) - (await tab.xOf(0));
    await tab.page.touchscreen.touchStart(x, y);
    for (let step = 1; step <= 6; step++)
      await tab.page.touchscreen.touchMove(x + (pixels * step) / 6, y);
    await tab.page.touchscreen.touchEnd();
    await tab.settled();
    assert.match(await tab.value("#input"), /^3\n0 4\n/);
  },
);

scenario(
  "Try says how to get another bar, and keeps its bars on the screen",
  { viewport: PHONE },
  async (tab) => {
    assert.match(await tab.visibleText(), /1 of the K = 2 intervals.*press “Add”/);
    await tab.click("#add");
    assert.doesNotMatch(await tab.visibleText(), /press “Add”/);
    await tab.drop("header", { "a.in": command("generate --shape dense -n 20") });
    await tab.fill("#k", "20");
    assert.ok((await tab.box("#art .cover")).y < PHONE.height / 2);
    assert.ok((await tab.box("#art .given")).y < PHONE.height);
  },
);

for (const view of ["try", "learn"]) {
  scenario(
    `in ${view}, an input can be pasted, dropped or typed, and no answer shows`,
    { fragment: `#view=${view}` },
    async (tab) => {
      const givenCount = async () => (await tab.boxes("#art .given")).length;
      await tab.paste("1 3 8 1 1");
      assert.equal(await givenCount(), 1);
      await tab.drop("header", { "a.in": "2 0 1 5 7 1 1" });
      assert.equal(await givenCount(), 2);
      await tab.click("#type-input", "#input");
      await tab.fill("#input", "3 0 1 5 7 8 9 1 1");
      assert.equal(await givenCount(), 3);
      assert.ok(await tab.is(`#${view}-panel:not([hidden])`));
      assert.doesNotMatch(await tab.visibleText(), /the answer is|acoperire.out/);
    },
  );
}
