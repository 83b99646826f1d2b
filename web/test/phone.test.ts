// On a small phone, the whole picture is seen together with what changes it or judges it.

import assert from "node:assert/strict";
import { answer, centre, command, scenario, type Tab } from "./browser";

/** Each place must lie inside the screen, with nothing in front of its top or its bottom. */
async function seesAll(tab: Tab, ...places: string[]): Promise<void> {
  const isSeen = (own: Element) => {
    const { top, bottom, left, width } = own.getBoundingClientRect();
    const isInFront = (y: number) => own.contains(document.elementFromPoint(left + width / 2, y));
    return top >= -1 && bottom <= innerHeight + 1 && isInFront(top + 3) && isInFront(bottom - 3);
  };
  for (const place of places) assert.ok(await tab.on(place, isSeen), place);
  const [frame, axis] = [await tab.box("#picture"), await tab.box("#art .axis")];
  for (const { y, height } of [axis, ...(await tab.boxes("#art :is(.given, .cover)"))]) {
    assert.ok(frame.y <= y && y + height <= frame.y + frame.height);
  }
}

const UPRIGHT = { width: 360, height: 640 };
const SIDEWAYS = { width: 640, height: 360 };

for (const viewport of [UPRIGHT, SIDEWAYS]) {
  for (const language of ["en", "ro"]) {
    const before = `Object.defineProperty(navigator, "languages", { value: ["${language}"] })`;
    const where = `at ${viewport.width} px in ${language}`;

    scenario(
      `${where}, Next shows the picture and the controls`,
      { viewport, before },
      async (tab) => {
        await tab.click("#to-learn");
        for (const n of [5, 30]) {
          if (n === 30)
            await tab.drop("header", { "a.in": command("generate --shape dense -n 30") });
          await tab.on("#to-step-1", (own) => (own as HTMLElement).click());
          await tab.settled();
          await seesAll(tab, "#picture", "#slide-status");
          await tab.click("#next-step");
          await seesAll(tab, "#picture", "#length", "#sweep-step", "#sweep-status");
          await tab.click("#next-step");
          await seesAll(tab, "#picture", "#strip", "#search-step", "#search-status");
          await tab.click("#next-step");
          await seesAll(tab, "#picture", "#answer-title");
        }
      },
    );

    scenario(`${where}, the verdict is seen during a drag`, { viewport, before }, async (tab) => {
      for (const [block, by] of [
        ["nearest", 4.5],
        ["start", -2],
      ] as const) {
        await tab.on("#board", (own, block) => own.scrollIntoView({ block }), block);
        const label = await tab.on("#grips [data-part=end]", (own) =>
          own.getAttribute("aria-label"),
        );
        await tab.drag(label ?? "", by, () => seesAll(tab, "#picture", "#try-verdict"));
      }
    });
  }
}

/** From where the picture first comes whole into the screen, down to the end of the page. */
async function staysInPlace(tab: Tab): Promise<void> {
  const [first = 0, last = 0] = await tab.on("#board", (own) => {
    scrollTo(0, 0);
    const end = document.documentElement.scrollHeight - innerHeight;
    return [Math.max(0, Math.ceil(own.getBoundingClientRect().bottom - innerHeight)), end];
  });
  assert.ok(first < last);
  for (let top = first; top < last + 25; top += 25) {
    await tab.page.evaluate((own) => scrollTo(0, own), top);
    await seesAll(tab, "#picture", "#try-verdict");
  }
}

for (const viewport of [{ width: 320, height: 568 }, UPRIGHT, { width: 412, height: 915 }]) {
  const before = `Object.defineProperty(navigator, "languages", { value: ["ro"] })`;
  const name = `at ${viewport.width} px, the picture and the verdict never leave or cover each other`;
  scenario(name, { viewport, before }, async (tab) => {
    await tab.onAll("#try-panel details", (all) => {
      for (const hint of all) hint.open = true;
    });
    // This attempt gets the longest verdict.
    await tab.press("Mută capătul drept: intervalul de acoperire 1", "ArrowRight", 9);
    for (const _ of ["with the box closed", "with the box open"]) {
      for (const turned of [{ width: viewport.height, height: viewport.width }, viewport]) {
        await tab.turn(turned);
        await staysInPlace(tab);
      }
      await tab.click("#type-input");
    }
  });
}

for (const viewport of [UPRIGHT, SIDEWAYS]) {
  scenario(`at ${viewport.width} px, Learn opens on its first step`, { viewport }, async (tab) => {
    await tab.click("#to-learn");
    await seesAll(tab, "#picture", "#slide-task", "#slide-status");
  });
}

const ANSWER = { fragment: "#view=learn&step=4", viewport: UPRIGHT };
scenario("a cover without room for its labels is listed", ANSWER, async (tab) => {
  assert.equal(await tab.text("#cover-list"), "");
  const input = command("generate --shape lattice -n 20");
  await tab.drop("header", { "a.in": input });
  await tab.fill("#k", "6");
  const listed = answer(input, 6).cover.map((ends) => `[${ends.join(", ")}]`);
  assert.equal(await tab.text("#cover-list"), `The cover: ${listed.join(", ")}.`);
  await tab.on("footer", (own) => own.scrollIntoView());
  await seesAll(tab, "#picture", "#cover-list");
});

scenario(
  "after the phone is turned, the step's controls are in sight",
  { viewport: UPRIGHT },
  async (tab) => {
    await tab.click("#to-learn");
    for (const control of ["#sweep-step", "#search-step"]) {
      await tab.click("#next-step");
      for (const turned of [SIDEWAYS, UPRIGHT]) {
        await tab.turn(turned);
        await seesAll(tab, "#picture", control);
      }
    }
  },
);

const EXAMPLES = ["statement", "long", "nested", "negative", "gap", "even"];

/** Does the `action` some `times` without scrolling, and the `places` must not move meanwhile. */
async function staysStill(tab: Tab, places: string, times: number, action: () => Promise<void>) {
  const before = await tab.boxes(places);
  for (let count = 1; count <= times; count++) {
    await action();
    await tab.settled();
    assert.deepEqual(await tab.boxes(places), before, `${await tab.value("#examples")}, ${count}`);
  }
}

for (const viewport of [UPRIGHT, SIDEWAYS]) {
  for (const language of ["en", "ro"]) {
    const before = `Object.defineProperty(navigator, "languages", { value: ["${language}"] })`;
    const where = `at ${viewport.width} px in ${language}`;

    scenario(`${where}, no control moves during a step`, { viewport, before }, async (tab) => {
      const tap = async (place: string) => {
        const { x, y } = centre(await tab.box(place));
        await tab.page.mouse.click(x, y);
      };
      await tab.click("#to-learn");
      for (const example of EXAMPLES) {
        await tab.choose("#examples", example);
        await tab.click("#to-step-2");
        const sweep = "#step-2 :is(button, input)";
        await staysStill(tab, sweep, 7, () => tap("#sweep-step"));
        await tab.on("#length", (own) => (own as HTMLElement).focus({ preventScroll: true }));
        await staysStill(tab, sweep, 4, () => tab.page.keyboard.press("ArrowLeft"));
        await staysStill(tab, sweep, 1, () => tab.page.keyboard.press("End"));
        await tab.click("#next-step");
        await staysStill(tab, "#step-3 button", 7, () => tap("#search-step"));
        await tab.click("#next-step", "#from-left");
        await staysStill(tab, "#from-left", 2, () => tap("#from-left"));
      }
    });

    scenario(
      `${where}, no verdict moves the hint that is read`,
      { viewport, before },
      async (tab) => {
        await tab.click("#type-input", "#hint-1 > summary");
        const verdicts = new Set<string>();
        const verdict = (own: Element) => own.getAttribute("data-state") ?? "";
        const inputs = EXAMPLES.map((example) => () => tab.choose("#examples", example));
        // With this input, the first interval passes through the right answer as it grows.
        for (const give of [...inputs, () => tab.fill("#input", "2 2 6 2 6 1 2")]) {
          await give();
          await tab.page.focus("#grips [data-part=end]");
          await tab.on("#hint-1", (own) => own.scrollIntoView());
          await staysStill(tab, "#hint-1", 20, async () => {
            verdicts.add(await tab.on("#try-verdict", verdict));
            await tab.page.keyboard.press("ArrowRight");
          });
        }
        assert.ok(["uncovered", "too-long", "right"].every((own) => verdicts.has(own)));
      },
    );
  }
}
