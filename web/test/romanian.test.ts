// The page in Romanian, against the command.

import assert from "node:assert/strict";
import { command, EXAMPLE, scenario, type Tab } from "./browser";

const CHECK = { fragment: "#view=check", viewport: { width: 1500, height: 900 } };
/** Common English words that are not also Romanian ones. */
const ENGLISH =
  /(?<!\p{L})(the|is|of|and|not|with|has|no|it|to|query|length|cover|line|input|output|wide|given|yours)(?!\p{L})/iu;

async function hasNoEnglish(tab: Tab): Promise<void> {
  const code = await tab.text("#model-code");
  const labels = await tab.onAll("[aria-label]", (all) =>
    all.map((own) => own.getAttribute("aria-label")),
  );
  const unseen = await tab.texts("option, #figure-words, #figure :is(title, desc, text)");
  const shown = (await tab.visibleText()).replace(code.trim(), "");
  assert.doesNotMatch([shown, ...labels, ...unseen].join(" "), ENGLISH);
}

scenario("no view holds English", CHECK, async (tab) => {
  await tab.click("#language");
  await hasNoEnglish(tab);
  for (const output of ["3.5 1 1 4.5 x 0", "3 0", "3.5 1 0 1 3 0"]) {
    await tab.drop("#output", { "a.out": output });
    assert.ok(await tab.is("#reasons small"));
    await hasNoEnglish(tab);
  }
  await tab.click("#to-try");
  await hasNoEnglish(tab);
  await tab.click("#to-learn");
  for (const step of [1, 2, 3, 4, 5]) {
    await tab.click(`#to-step-${step}`);
    await hasNoEnglish(tab);
  }
});

scenario("an error and a figure follow the language", CHECK, async (tab) => {
  await tab.click("#language");
  await tab.shows(command("explain in -k 2 --svg - --lang ro", EXAMPLE));
  await tab.click("#language");
  for (const input of ["1\n5 2\n1\n1\n", `1 0 2 101${" 1".repeat(101)}`]) {
    await tab.open("input", input);
    assert.match(await tab.text("#input-fault"), ENGLISH);
    await tab.click("#language");
    assert.notEqual(await tab.text("#input-fault"), "");
    await hasNoEnglish(tab);
    await tab.click("#language");
  }
});
