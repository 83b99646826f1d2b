// A text goes to the box that its content fits, however it arrives.

import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import { command, scenario, type Tab } from "./browser";

const CHECK = { fragment: "#view=check" };
const INPUT = "2\n0 1\n10 12\n2\n1\n2\n";
const OUTPUT = command("solve in", INPUT);

async function isScored(tab: Tab): Promise<void> {
  const boxes = [await tab.value("#input"), await tab.value("#output"), await tab.text("#score")];
  assert.deepEqual(boxes, [INPUT, OUTPUT, "Score: 100%"]);
}

scenario("no place, order or name decides for a pair", CHECK, async (tab) => {
  for (const place of ["header", "#input", "#output"]) {
    for (const [input, output] of [
      ["input.txt", "output.txt"],
      ["a.out", "a.in"],
    ] as const) {
      for (const files of [
        { [input]: INPUT, [output]: OUTPUT },
        { [output]: OUTPUT, [input]: INPUT },
      ]) {
        await tab.click("#input-clear");
        await tab.drop(place, files);
        await isScored(tab);
        assert.deepEqual(await tab.texts("#input-name, #output-name"), [input, output]);
        assert.equal(
          await tab.text("#news"),
          `Taken as the input: ${input}. Taken as your output: ${output}.`,
        );
      }
    }
  }
});

scenario("a text that is aimed at the other box finds its own", CHECK, async (tab) => {
  await tab.open("output", INPUT, "a.txt");
  assert.deepEqual(await tab.texts("#news, #score"), ["Taken as the input: a.txt.", ""]);
  await tab.open("input", OUTPUT);
  await isScored(tab);
  await tab.click("#input-clear", "#output-clear");
  await tab.paste(INPUT, "#output");
  await tab.page.$eval("textarea#input", (own) => own.select());
  await tab.paste(OUTPUT, "#input");
  await isScored(tab);
});

scenario("every known input and right output finds its box by itself", CHECK, async (tab) => {
  const cases = ["example", "full-range", "minus-half", "one-interval", "same-midpoint"];
  const inputs = cases.map((name) => readFileSync(`../tests/cases/${name}.in`, "utf8"));
  // The numbers of this one's answer are also an input, with N = 1 and Q = 4.
  for (const input of [...inputs, "1\n2 4\n2\n1\n1\n", "1 3 8 1 1"]) {
    await tab.paste(input);
    await tab.paste(command("solve in", input));
    assert.deepEqual([await tab.value("#input"), await tab.text("#score")], [input, "Score: 100%"]);
  }
});

scenario("an input with a mistake is still an input", CHECK, async (tab) => {
  const mistaken = INPUT.replace("10 12", "12 10");
  const drops: Record<string, string>[] = [
    { a: mistaken },
    { a: "10.5 0 1 0", b: mistaken },
    { a: "3 0", b: mistaken },
  ];
  for (const files of drops) {
    await tab.choose("#examples", "even");
    await tab.drop("header", files);
    assert.match(await tab.text("#input-fault"), /^line 3/);
  }
});

scenario("anything but one pair is refused with a sentence", CHECK, async (tab) => {
  await tab.drop("header", { a: INPUT, b: OUTPUT });
  const other = "1\n3 8\n1\n1\n";
  await tab.drop("header", { "1.in": other, "2.in": INPUT, "2.out": OUTPUT, "1.out": "2.5 0" });
  assert.match(await tab.text("#news"), /more than two files, so none was taken/);
  await tab.drop("header", { "1.in": other, "2.out": INPUT });
  assert.match(await tab.text("#news"), /neither was taken/);
  await isScored(tab);
});

scenario("a box can be cleared however long its text is", CHECK, async (tab) => {
  const large = command("generate -n 100000");
  await tab.drop("header", { a: large, b: command("solve in", large) + " ".repeat(60_000) });
  await tab.click("#output-clear", "#input-clear");
  assert.deepEqual([await tab.value("#input"), await tab.value("#output")], ["", ""]);
  assert.ok(!(await tab.is("textarea[readonly]")));
});

scenario("a box with the focus scrolls to the fault in what is pasted", CHECK, async (tab) => {
  await tab.page.focus("#input");
  await tab.page.$eval("textarea#input", (own) => own.select());
  await tab.paste(`60\n${"0 1\n".repeat(39)}0 oops\n${"0 1\n".repeat(20)}1\n1\n`, "#input");
  const top = await tab.page.$eval("#input", (own) => own.scrollTop / 20);
  assert.ok(top <= 40 && 40 < top + 7, String(top));
});
