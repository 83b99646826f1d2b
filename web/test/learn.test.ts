// The view Learn, links, and undoing.

import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import { answer, centre, command, EXAMPLE, IS_FIREFOX, PHONE, scenario, type Tab } from "./browser";

const LEARN = { fragment: "#view=learn" };

scenario(
  "the sweep is stepped through from the right, at the slider's length",
  LEARN,
  async (tab) => {
    await tab.choose("#examples", "gap");
    await tab.click("#next-step");
    await tab.fill("#length", "4");
    await tab.draws(".cover", []);
    await tab.click("#sweep-step");
    await tab.draws(".cover", [[10, 14]]);
    assert.match(await tab.text("#sweep-status"), /largest midpoint that it misses is 7/);
    await tab.click("#sweep-step", "#sweep-step");
    await tab.draws(".cover", [
      [-3, 1],
      [3, 7],
      [10, 14],
    ]);
    assert.match(
      await tab.text("#sweep-status"),
      /this needs 3, and you have 2. So L is too short/,
    );
    await tab.fill("#length", "6");
    assert.match(await tab.text("#sweep-status"), /this needs 2, and you have 2. So L is enough/);
    await tab.fill("#length", "0.5");
    assert.match(await tab.text("#sweep-status"), /too short for any K/);
  },
);

scenario("for every example, the search ends at the command's answer", LEARN, async (tab) => {
  const names = await tab.onAll("#examples option:enabled", (all) => all.map((own) => own.value));
  assert.equal(names.length, 6);
  for (const name of names) {
    await tab.choose("#examples", name);
    assert.notEqual(await tab.text("#caption"), "");
    const { length, cover } = answer(await tab.value("#input"), Number(await tab.value("#k")));
    await tab.click("#to-step-3", ...Array(7).fill("#search-step"));
    assert.ok(
      (await tab.text("#search-status")).endsWith(`L = ${length}. That is the answer.`),
      name,
    );
    await tab.click("#next-step");
    assert.ok((await tab.text("#answer-title")).endsWith(` ${length}`));
    await tab.draws(".cover", cover);
  }
});

scenario(
  "a released link opens on its answer",
  { fragment: "#k=2&in=3,0+1,5+7,8+10,1,1" },
  async (tab) => {
    assert.equal(await tab.text("#answer-title"), "For K = 2, the answer is 3");
    assert.match(await tab.text("#proof"), /3 midpoints 0.5; 6; 9 are at least 3 apart/);
    await tab.draws(".cover", [
      [-2.5, 0.5],
      [6, 9],
    ]);
    await tab.click("#from-left");
    await tab.draws(".cover", [
      [0.5, 3.5],
      [6, 9],
    ]);
    assert.match(await tab.text("#left-status"), /\[0.5, 3.5\] could be \[-2.5, 0.5\].* earns 75%/);
    await tab.click("#plot .sample");
    assert.equal(await tab.text("#answer-title"), "For K = 1, the answer is 8.5");
    assert.match(await tab.text("#left-status"), /both sweeps give the same/);
    assert.doesNotMatch(await tab.visibleText(), /least_length/);
    await tab.click("#next-step");
    assert.match(await tab.visibleText(), /int least_length/);
  },
);

const MANY = command("generate --shape dense -n 200");
const LONG_LINK = `#k=7&in=${MANY.trim().replaceAll("\n", ",").replaceAll(" ", "+")}`;
scenario("so does one with too many intervals to drag", { fragment: LONG_LINK }, async (tab) => {
  assert.ok((await tab.text("#answer-title")).endsWith(` ${answer(MANY, 7).length}`));
  assert.ok(await tab.is("#figure:not([hidden]) svg"));
  assert.match(await tab.text("#steps-note"), /Steps 1 to 3 need an input with at most 30/);
  assert.ok((await tab.box("#steps-note")).y < (await tab.box("#answer-title")).y);
});

scenario("a bad link gives a message", { fragment: "#k=NaN&in=%3Cimg+src=x%3E%" }, async (tab) => {
  assert.match(await tab.visibleText(), /The input has a mistake/);
  assert.match(await tab.text("#input-fault"), /found "<img"/);
});

const CLIPBOARD = `Object.defineProperty(navigator, "clipboard", {
  value: { writeText: async (text) => { globalThis.copied = text; } },
})`;
scenario(
  "a copied link brings back the view, the input and K",
  { before: CLIPBOARD },
  async (tab) => {
    await tab.choose("#examples", "negative");
    await tab.click("#k-more", "#copy-link");
    const link = String(await (await tab.page.waitForFunction("globalThis.copied")).jsonValue());
    assert.ok(link.endsWith("#view=try&k=3&in=3,0+1,5+7,8+10,1,2"), link);
    await tab.page.goto("about:blank");
    await tab.page.goto(link);
    await tab.settled();
    assert.deepEqual([await tab.value("#examples"), await tab.value("#k")], ["negative", "3"]);
    assert.ok(await tab.is("#try-panel:not([hidden])"));
  },
);

scenario("the picture is true to the numbers, however small the intervals", LEARN, async (tab) => {
  const input = command("generate --shape scattered -n 8 --seed 1");
  const given = input
    .split("\n")
    .slice(1, 9)
    .map((line) => line.split(" ").map(Number));
  await tab.fill("#input", input);
  await tab.click("#to-step-4");
  for (const k of [8, 3]) {
    await tab.fill("#k", String(k));
    await tab.draws(".given", given);
    await tab.draws(".cover", answer(input, k).cover);
    const covers = await tab.boxes("#art .cover");
    for (const { x } of (await tab.boxes("#art .midpoint")).map(centre)) {
      assert.ok(covers.some((cover) => cover.x - 0.6 <= x && x <= cover.x + cover.width + 0.6));
    }
  }
});

scenario("given intervals move by mouse and by keys, and K never passes N", LEARN, async (tab) => {
  await tab.drag("Move the end of given interval 1", 2);
  await tab.press("Move given interval 1", "ArrowLeft");
  await tab.press("Move given interval 1", "ArrowRight");
  assert.equal(await tab.value("#input"), EXAMPLE.replace("0 2", "1 5"));
  await tab.click("#k-more");
  await tab.press("Move given interval 2", "Delete");
  await tab.click("#remove", "#remove", "#remove");
  assert.deepEqual(
    [await tab.value("#input"), await tab.value("#k")],
    ["1\n1 5\n3\n1\n2\n3\n", "1"],
  );
});

scenario(
  "every change can be undone, and Ctrl+Z brings back no stray text",
  { fragment: "#view=check" },
  async (tab) => {
    const typed = "2\n0 4\n9 11\n1\n1\n";
    await tab.fill("#input", "");
    await tab.page.type("#input", typed);
    await tab.settled();
    await tab.choose("#examples", "even");
    await tab.click("#undo");
    assert.equal(await tab.value("#input"), typed);
    await tab.click("details:has(#generator) summary");
    await tab.page.click("#generate");
    await tab.page.waitForFunction("document.querySelector('#input').value.startsWith('10')");
    await tab.click("#undo", "#to-learn");
    await tab.drag("Move given interval 1", 3);
    await tab.click("#remove", "#to-check", "#input");
    for (const expected of [typed.replace("0 4", "3 7"), typed]) {
      await tab.undoByKeys();
      assert.equal(await tab.value("#input"), expected);
    }
    await tab.click("#redo", "#redo");
    assert.equal(await tab.value("#input"), "1\n9 11\n1\n1\n");
  },
);

const currentLine = (tab: Tab, code: string) => tab.text(`#${code}-code [aria-current]`);

scenario("the bar covers half exactly when it holds the midpoint", LEARN, async (tab) => {
  // The longest interval is [1, 4], and the bar starts at 0.
  for (let start = 0; start <= 3.5; start += 0.5) {
    await tab.draws(".cover", [[start, start + 1.5]]);
    const covered = Math.min(start + 1.5, 4) - Math.max(start, 1);
    const words = covered === 1.5 ? "holds" : "misses";
    assert.ok(
      (await tab.text("#slide-status")).includes(
        `${words} the midpoint 2.5. It covers ${covered} of 3`,
      ),
    );
    await tab.press("Move the blue bar", "ArrowRight");
  }
  await tab.drag("Move the blue bar", -2);
  await tab.draws(".cover", [[1.5, 3]]);
  assert.match(
    await tab.visibleText(),
    /^(?:(?!\bL\b)[\s\S])*Call the length of the longest covering interval L/,
  );
});

scenario(
  "on the first example, the sweep opens at the bound, fails below it, and the search gets a no",
  LEARN,
  async (tab) => {
    await tab.click("#to-step-2");
    assert.equal(await tab.value("#length"), "1.5");
    await tab.fill("#length", "1");
    assert.match(await currentLine(tab, "sweep"), /m ← the largest/);
    await tab.click("#sweep-step");
    assert.match(await currentLine(tab, "sweep"), /place \[m − L, m\]/);
    assert.match(await tab.text("#sweep-status"), /that it misses is 2.5/);
    assert.ok(
      Math.abs(centre(await tab.box("#art .midpoint.marked")).x - (await tab.xOf(2.5))) < 1,
    );
    await tab.click("#sweep-all");
    assert.match(await tab.text("#sweep-status"), /needs 3, and you have 2. So L is too short/);
    assert.match(await currentLine(tab, "sweep"), /L is enough if/);

    await tab.click("#next-step");
    for (const line of [/high ← L/, /low ← L \+ 0.5/, /the answer is low/]) {
      await tab.click("#search-step");
      assert.match(await currentLine(tab, "search"), line);
    }
  },
);

scenario("the slider acts before anything is placed, and no bar is clipped", LEARN, async (tab) => {
  await tab.choose("#examples", "gap");
  await tab.click("#to-step-2");
  for (const length of [2, 12]) {
    await tab.fill("#length", String(length));
    // Firefox counts the outline in a shape's width, so there only the centre is compared.
    if (!IS_FIREFOX) await tab.draws(".next", [[14 - length, 14]]);
    const { x } = centre(await tab.box("#art .next"));
    assert.ok(Math.abs(x - (await tab.xOf(14 - length / 2))) < 1);
  }
  await tab.click("#sweep-all");
  assert.ok((await tab.box("#art .cover")).x > (await tab.box("#picture")).x);
  await tab.draws(".cover", [
    [-11, 1],
    [2, 14],
  ]);
});

scenario(
  "the answer is announced beside its own picture, never beside a failing one",
  LEARN,
  async (tab) => {
    await tab.choose("#examples", "even");
    await tab.click("#to-step-3");
    let failures = 0;
    while (!(await tab.text("#search-status")).includes("That is the answer")) {
      const hasSurplus = await tab.is("#art .surplus");
      assert.equal(await tab.is("#art .surplus-label"), hasSurplus);
      failures += Number(hasSurplus);
      await tab.click("#search-step");
    }
    assert.ok(failures > 0);
    assert.doesNotMatch(await tab.text("#search-status"), /too short/);
    await tab.draws(".cover", answer(await tab.value("#input"), 3).cover);
  },
);

scenario("a link and a reload keep the step", LEARN, async (tab) => {
  for (const step of [2, 3, 5, 4, 1]) {
    await tab.click(`#to-step-${step}`);
    const start = { 1: "#view=learn&k=", 4: "#k=" }[step] ?? `#view=learn&step=${step}&k=`;
    await tab.page.waitForFunction((own) => location.hash.startsWith(own), {}, start);
    await tab.page.reload();
    await tab.settled();
    assert.ok(await tab.is(`#step-${step}:not([hidden])`));
  }
});

for (const viewport of [{ width: 1280, height: 720 }, PHONE]) {
  scenario(
    `at ${viewport.width} px, the recap hides no part of the program`,
    { fragment: "#view=learn&step=5", viewport },
    async (tab) => {
      assert.ok((await tab.box("#model-code")).width > 0.85 * viewport.width);
      assert.ok(await tab.on("#model-code", (own) => own.scrollWidth <= own.clientWidth));
      await tab.click("#language");
      assert.match(
        await tab.visibleText(),
        /Căutare binară pe rezultat.*Q N log C.*float.*cout.*-0.5.*Dublul lui/s,
      );
    },
  );
}

const SWEEP_ON_A_PHONE = { fragment: "#view=learn&step=2", viewport: PHONE, needsChromium: true };

scenario("on a phone, the surplus label is clear of the axis", SWEEP_ON_A_PHONE, async (tab) => {
  await tab.fill("#length", "1");
  await tab.click("#sweep-step", "#sweep-step", "#sweep-step");
  const label = await tab.box("#art .surplus-label");
  assert.ok(label.y + label.height < (await tab.box("#art .axis")).y - 2);
});

scenario("the solution can be saved", { fragment: "#view=learn&step=5" }, async (tab) => {
  const model = readFileSync("../examples/model.cpp", "utf8");
  assert.deepEqual(await tab.downloaded("#save-model"), ["acoperire.cpp", model]);
});
