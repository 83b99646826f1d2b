// A reload gives what was on the screen.

import assert from "node:assert/strict";
import { once } from "node:events";
import { readFileSync } from "node:fs";
import { createServer } from "node:http";
import type { AddressInfo } from "node:net";
import { test } from "node:test";
import { ADDRESS, browser, PHONE, scenario, Tab } from "./browser";

const CHECK = { fragment: "#view=check" };
const STATEMENTS_OUTPUT = readFileSync("../examples/statement.out", "utf8");

async function survivesReload(tab: Tab): Promise<void> {
  const screen = async () => [
    await tab.visibleText(),
    await tab.texts(":is(#figure, #picture):not([hidden]) text"),
    await tab.onAll("textarea", (all) => all.map((own) => own.offsetParent && own.value)),
  ];
  const before = await screen();
  await tab.page.reload();
  await tab.settled();
  assert.deepEqual(await screen(), before);
}

/** The page then never gets to write its address in its own time. */
const NO_TIMER = `const later = setTimeout;
  globalThis.setTimeout = (job, wait) => later(job, wait === 200 ? 1e6 : wait);`;

scenario("an edit just before a reload is kept", { ...CHECK, before: NO_TIMER }, async (tab) => {
  await tab.fill("#output", STATEMENTS_OUTPUT);
  await survivesReload(tab);
  await tab.click("#to-learn", "#to-step-2");
  await survivesReload(tab);
  await tab.click("#to-check");
  assert.equal(await tab.value("#output"), STATEMENTS_OUTPUT);
  await tab.fill("#output", "3.5 0");
  await tab.leaveAndReturn();
  await tab.settled();
  assert.equal(await tab.value("#output"), "3.5 0");
});

test("an edit is kept if the address changes while a reload waits for the server", async (own) => {
  const server = createServer((_, response) => {
    response.setHeader("Content-Type", "text/html");
    setTimeout(() => response.end(readFileSync(new URL(ADDRESS))), 1000);
  }).listen(0, "127.0.0.1");
  own.after(() => server.close());
  await once(server, "listening");
  const tab = new Tab(await browser.newPage());
  await tab.page.goto(`http://127.0.0.1:${(server.address() as AddressInfo).port}/#view=check`);
  await tab.settled();
  await tab.fill("#output", STATEMENTS_OUTPUT);
  await tab.fill("#input", "1 3 9 1 1");
  await tab.page.reload();
  await tab.settled();
  assert.equal(await tab.value("#input"), "1 3 9 1 1");
  assert.equal(await tab.value("#output"), STATEMENTS_OUTPUT);
});

scenario("opening the same address again loses nothing", CHECK, async (tab) => {
  await tab.fill("#output", STATEMENTS_OUTPUT);
  await tab.page.waitForFunction("history.state?.output");
  // Firefox does this for Enter in its address bar.
  await tab.page.evaluate("location.assign(location.href)");
  await tab.page.evaluate("new Promise((done) => setTimeout(done, 300))");
  await survivesReload(tab);
  assert.equal(await tab.text("#score"), "Score: 91.66%");
});

scenario("a reload does not take K from the query that is drawn", CHECK, async (tab) => {
  await tab.fill("#input", "2 0 1 10 12 2 1 2");
  await tab.fill("#output", "10.5 1 0.5 11 7 0");
  await survivesReload(tab);
  await tab.click("#output-clear");
  assert.equal(await tab.value("#k"), "1");
});

scenario("an input with a mistake keeps its picture", { fragment: "#view=try" }, async (tab) => {
  await tab.choose("#examples", "negative");
  await tab.click("#type-input");
  await tab.fill("#input", "3 0 1 oops");
  await survivesReload(tab);
  assert.doesNotMatch(await tab.text("#caption"), /undo|earlier/);
});

for (const [name, leave] of Object.entries({
  "a reload": (tab: Tab) => tab.page.reload(),
  Back: (tab: Tab) => tab.leaveAndReturn(),
})) {
  scenario(
    `${name} keeps the hints and the picture in their places`,
    { viewport: PHONE },
    async (tab) => {
      await tab.click("#hint-1 > summary", "#hint-2 > summary");
      await tab.page.waitForFunction("history.state?.place.unfolded?.length === 2");
      const places = async () => (await tab.boxes("#picture, details[open]")).map(({ y }) => y);
      const before = await places();
      assert.ok(before.length === 3 && before[0] === 0, String(before));
      await leave(tab);
      await tab.settled();
      assert.deepEqual(await places(), before);
    },
  );
}
