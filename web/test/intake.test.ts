// A text goes where the user put it.

import assert from "node:assert/strict";
import { command, scenario, type Tab } from "./browser";

const CHECK = { fragment: "#view=check" };
const INPUT = "2\n0 1\n10 12\n2\n1\n2\n";
const OUTPUT = command("solve in", INPUT);

/** One for each kind of error that the reader names, and some that start as an output does. */
const MALFORMED: [text: string, cause: RegExp][] = [
  ["5\n0,2\n1,4\n1,2\n3,5\n3,6\n1\n1\n", /numbers are whole/],
  ["2.5\n0 1\n", /numbers are whole/],
  ["1\n-1 4\n1\n1\n", /negative/],
  ["1\n0 x\n1\n1\n", /plain digits/],
  ["1\u0000\n\u0000", /not text/],
  ["0\n1\n1\n", /at least 1/],
  ["1\n0 9999999999\n1\n1\n", /above the limit/],
  ["1\n4 2\n1\n1\n", /^line 2/],
  ["1\n0 2\n", /found the end of the file/],
  ["1 0 2 1 1 7", /expected the end of the file/],
  ["3\n0 1\n2 3\n1\n1\n", /N is 3, but 2 intervals follow/],
  ["2\n0 1\n4\n1\n1\n", /^line 3/],
  ["2\n0 1\n2 3 4\n1\n1\n", /^line 3/],
  ["1\n1 2\n3 4\n2\n1\n1\n", /N is 1/],
];

/** Where a text goes if it is aimed at the input, at the output, or at nothing in Check and in Try. */
type Places = [atInput: string, atOutput: string, inCheck: string, inTry: string];
const [I, O, REFUSED] = ["input", "output", "refused"];
/** The places of each kind of text, in a file that ends in .txt, in .in and in .out. */
const TABLE: { texts: string[]; txt: Places; in: Places; out: Places }[] = [
  { texts: [INPUT], txt: [I, I, I, I], in: [I, I, I, I], out: [I, I, O, O] },
  {
    // The second is a right output, whose numbers are also an input.
    texts: ["1 3 8 1 1", command("solve in", "1\n3 5\n2\n1\n1\n")],
    txt: [I, O, I, I],
    in: [I, O, I, I],
    out: [I, O, O, O],
  },
  {
    texts: [OUTPUT, "-1\n", ...MALFORMED.map(([text]) => text)],
    txt: [I, O, O, I],
    in: [I, O, I, I],
    out: [O, O, O, O],
  },
  {
    texts: ["#include <fstream>\nint main() {}", "\u0089PNG"],
    txt: [I, O, REFUSED, REFUSED],
    in: [I, O, I, I],
    out: [O, O, O, O],
  },
];
const AIMS = [
  { view: "check", place: "#input" },
  { view: "check", place: "#output" },
  { view: "check", place: "header" },
  { view: "try", place: "header" },
];

/** The output's box is drawn only in Check. */
async function boxes(tab: Tab): Promise<string[]> {
  await tab.on("#to-check", (own) => (own as HTMLElement).click());
  await tab.settled();
  return [await tab.value("#input"), await tab.value("#output")];
}

async function isScored(tab: Tab): Promise<void> {
  assert.deepEqual(
    [...(await boxes(tab)), await tab.text("#score")],
    [INPUT, OUTPUT, "Score: 100%"],
  );
}

for (const ending of ["txt", "in", "out", "dragged"] as const) {
  scenario(`each text finds its place for each aim, as ${ending}`, CHECK, async (tab) => {
    const before = { input: "1\n0 7\n1\n1\n", output: "3.5 0" };
    for (const { texts, ...places } of TABLE) {
      for (const [column, { view, place }] of AIMS.entries()) {
        for (const text of texts) {
          await tab.drop("header", { "old.in": before.input, "old.out": before.output });
          await tab.on(`#to-${view}`, (own) => (own as HTMLElement).click());
          await tab.settled();
          await tab.drop(place, ending === "dragged" ? text : { [`a.${ending}`]: text });
          const box = places[ending === "dragged" ? "txt" : ending][column] ?? "";
          const where = `${JSON.stringify(text)} at ${place} in ${view}`;
          const news = box === REFUSED ? /nothing was taken/ : new RegExp(`^Taken as \\w+ ${box}`);
          assert.match(await tab.text("#news"), news, where);
          const [input, output] = [
            box === I ? text : before.input,
            box === O ? text : before.output,
          ];
          assert.deepEqual(await boxes(tab), [input, output], where);
        }
      }
    }
  });
}

scenario("a malformed input that is opened or pasted there shows its error", CHECK, async (tab) => {
  await tab.fill("#output", OUTPUT);
  for (const [text, cause] of MALFORMED) {
    for (const give of [
      () => tab.open("input", text, "date.txt"),
      () => tab.paste(text, "#input"),
    ]) {
      await tab.click("#input-clear");
      await give();
      const fault = await tab.text("#input-fault");
      assert.match(fault, cause);
      assert.equal(`error: in: ${fault}\n`, command("solve in", text));
      assert.match(await tab.text("#caption"), /has a mistake/);
      assert.deepEqual([await tab.value("#output"), await tab.text("#score")], [OUTPUT, ""]);
    }
  }
});

scenario("a pair finds its boxes in any order, wherever it is dropped", CHECK, async (tab) => {
  for (const place of ["header", "#input", "#output"]) {
    for (const [input, output] of [
      ["input.txt", "output.txt"],
      ["a.in", "a.out"],
    ] as const) {
      for (const files of [
        { [input]: INPUT, [output]: OUTPUT },
        { [output]: OUTPUT, [input]: INPUT },
      ]) {
        await tab.click("#input-clear");
        await tab.drop(place, files);
        const news = `Taken as the input: ${input}. Taken as your output: ${output}.`;
        assert.equal(await tab.text("#news"), news);
        await isScored(tab);
      }
    }
  }
});

scenario("a text that is too large changes no box", CHECK, async (tab) => {
  await tab.drop("header", { a: INPUT, b: OUTPUT });
  for (const [box, bytes] of [
    ["input", 8_000_001],
    ["output", 32_000_001],
  ] as const) {
    await tab.open(box, " ".repeat(bytes));
    assert.match(await tab.text("#news"), /^That is too large, so nothing was taken.* 8 MB/);
    await isScored(tab);
  }
});

scenario("an input that is empty or has too many queries has no mistake", CHECK, async (tab) => {
  for (const text of ["", " \n", `1 0 2 101 ${"1 ".repeat(101)}`]) {
    await tab.fill("#input", text);
    assert.match(await tab.text("#caption"), /^There is no input that the page can use/);
  }
});

scenario("dragging a piece of the page's own text replaces no box", CHECK, async (tab) => {
  await tab.drop("header", { a: INPUT, b: OUTPUT });
  await tab.on("#output", (area) => {
    const dataTransfer = new DataTransfer();
    dataTransfer.setData("text/plain", "10.5");
    for (const type of ["dragstart", "drop", "dragend"])
      area.dispatchEvent(Object.assign(new Event(type, { bubbles: true }), { dataTransfer }));
  });
  await isScored(tab);
});

scenario("anything but one pair is refused with a sentence", CHECK, async (tab) => {
  await tab.drop("header", { a: INPUT, b: OUTPUT });
  const other = "1\n3 8\n1\n1\n";
  await tab.drop("header", { "1.in": other, "2.in": INPUT, "2.out": OUTPUT, "1.out": "2.5 0" });
  assert.match(await tab.text("#news"), /more than two files, so none was taken/);
  await tab.drop("header", { "1.in": other, "2.txt": INPUT });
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
  await tab.selectInput();
  await tab.paste(`60\n${"0 1\n".repeat(39)}0 oops\n${"0 1\n".repeat(20)}1\n1\n`, "#input");
  const top = await tab.on("#input", (own) => own.scrollTop / 20);
  assert.ok(top <= 40 && 40 < top + 7, String(top));
});
