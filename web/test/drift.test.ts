// The picture, the boxes, the address and the saved files agree, whatever is done in whatever order.

import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import { ADDRESS, centre, command, EXAMPLE, grip, scenario, type Tab } from "./browser";

const CHECK = { fragment: "#view=check", viewport: { width: 1500, height: 900 } };
const LEARN = { fragment: "#view=learn" };
const STATEMENTS_OUTPUT = readFileSync("../examples/statement.out", "utf8");
const LARGE = command("generate --shape clustered -n 100000");

async function untilKept(tab: Tab, condition: string): Promise<void> {
  await tab.page.waitForFunction(`(({ input, output, k }) => ${condition})(history.state ?? {})`);
}

for (const [size, input] of Object.entries({ small: EXAMPLE, large: LARGE })) {
  scenario(`Back from a second link brings a ${size} input and its output`, CHECK, async (tab) => {
    await tab.drop("header", { "a.in": input, "a.out": command("solve in", input) });
    await untilKept(tab, "output");
    await tab.page.evaluate("location.hash = 'view=check&k=1&in=1,3+8,1,1'");
    await untilKept(tab, "input?.startsWith('1\\n3 8')");
    assert.deepEqual([await tab.value("#output"), await tab.text("#score")], ["", ""]);
    await tab.fill("#output", "1 0");
    await untilKept(tab, "output === '1 0'");
    await tab.page.evaluate("history.back()");
    await tab.page.waitForFunction("document.querySelector('#score').textContent.includes('100%')");
    assert.equal((await tab.downloaded("#save-input"))[1], input);
  });
}

scenario("the link and the saved figure follow the chosen query", CHECK, async (tab) => {
  const output = STATEMENTS_OUTPUT.replace("1 4.5", "1 4");
  await tab.fill("#output", output);
  for (const k of [3, 1]) {
    await tab.click(`#reasons li:nth-child(${k}) button`);
    await tab.page.waitForFunction((own) => location.hash.includes(own), {}, `k=${k}`);
    const figure = command(`explain in --against out -k ${k} --svg -`, EXAMPLE, output);
    assert.equal((await tab.downloaded("#save-figure"))[1], figure);
  }
});

scenario("K outlasts a keystroke, a removal and a reload", LEARN, async (tab) => {
  await tab.fill("#k", "5");
  await tab.click("#type-input");
  await tab.page.type("#input", " ");
  await tab.click("#remove", "#add");
  assert.equal(await tab.value("#k"), "5");
  await tab.open("input", command("generate -n 300"));
  await tab.fill("#k", "77");
  await untilKept(tab, "k === 77");
  await tab.page.reload();
  await tab.settled();
  assert.match(await tab.text("#answer-title"), /For K = 77/);
});

scenario("a typed input starts the search again", LEARN, async (tab) => {
  await tab.click("#to-step-3", "#search-step", "#type-input");
  await tab.fill("#input", "2 0 2 50 52 1 1");
  assert.match(await tab.text("#search-status"), /^No length is below 0.5/);
});

scenario("the picture cannot overwrite an input with a mistake", LEARN, async (tab) => {
  await tab.click("#type-input");
  const { x, y } = centre(await tab.box(grip("Move given interval 1")));
  await tab.fill("#input", "2 0 2 oops");
  await tab.page.mouse.move(x, y);
  await tab.page.mouse.down();
  await tab.page.mouse.move(x + 200, y, { steps: 3 });
  await tab.page.mouse.up();
  await tab.click("#add", "#remove");
  assert.equal(await tab.value("#input"), "2 0 2 oops");
});

scenario("Remove takes the interval that is marked", LEARN, async (tab) => {
  const marked = async () => {
    const { y } = centre(await tab.box("#art .chosen"));
    return (await tab.boxes("#art .given")).findIndex((own) => Math.abs(centre(own).y - y) < 1);
  };
  assert.equal(await marked(), 4);
  await tab.click(grip("Move given interval 2"), "#to-step-2");
  assert.equal(await marked(), 1);
  await tab.click("#remove");
  assert.equal(await tab.value("#input"), EXAMPLE.replace("5\n", "4\n").replace("1 4\n", ""));
});

scenario("a download just after Generate waits for the new input", CHECK, async (tab) => {
  await tab.click("details:has(#generator) summary");
  assert.equal((await tab.downloaded("#save-input", "#generate"))[1], command("generate"));
  await tab.fill("#n", "100000");
  const busy = "generate.click(), main.getAttribute('aria-busy')";
  assert.equal(await tab.page.evaluate(busy), "true");
  assert.ok((await tab.downloaded("#save-input"))[1] === command("generate -n 100000"));
});

scenario("Ctrl+Z undoes what was typed for K or for the seed", CHECK, async (tab) => {
  await tab.click("details:has(#generator) summary");
  for (const field of ["#k", "#seed"]) {
    const before = await tab.value(field);
    await tab.page.type(field, "4");
    await tab.settled();
    assert.equal((await tab.value(field)).length, 2);
    await tab.undoByKeys();
    assert.equal(await tab.value(field), before);
  }
});

scenario("a reload says so if it could not keep a file", CHECK, async (tab) => {
  await tab.open("input", EXAMPLE + " ".repeat(3_000_000));
  await tab.page.waitForFunction("history.state?.labels.input.refusal");
  await tab.page.reload();
  await tab.settled();
  assert.match(await tab.text("#input-fault"), /too long for the browser to keep/);
});

scenario("a score of 0 opens on its query, and on the line at fault", CHECK, async (tab) => {
  await tab.fill("#output", "3.5 0 1.5 0 9 0");
  assert.match(await tab.text("#reasons [aria-pressed=true]"), /Query 3/);
  const lines = command("solve in", LARGE).split("\n");
  const last = lines.length - 2;
  lines[last] = "0 oops";
  await tab.drop("header", { "a.in": LARGE, "a.out": lines.join("\n") });
  const [row, top] = await tab.on("textarea#output", (own) => [
    own.value.split("\n").indexOf("0 oops"),
    own.scrollTop / Number.parseFloat(getComputedStyle(own).lineHeight),
  ]);
  assert.ok(last > 1000 && row !== undefined && top !== undefined && top <= row && row < top + 7);
});

const WIDE_APART = { fragment: "#view=try&k=1&in=2,0+2,9000000+9000002,1,1" };
scenario("an arrow makes the finest step, however wide the axis", WIDE_APART, async (tab) => {
  await tab.press("Move covering interval 1", "ArrowRight");
  assert.ok(await tab.is(`${grip("Move covering interval 1")}[aria-valuenow="0.5"]`));
  await tab.page.goto(`${ADDRESS}${WIDE_APART.fragment.replace("try", "learn")}`);
  await tab.page.waitForSelector(grip("Move given interval 1"));
  await tab.press("Move given interval 1", "ArrowRight");
  assert.match(await tab.value("#input"), /^2\n1 3\n/);
});

scenario("the focus moves on when its element goes away", LEARN, async (tab) => {
  const pressEnterOn = async (place: string) => {
    await tab.page.focus(place);
    await tab.page.keyboard.press("Enter");
    await tab.settled();
  };
  await tab.press("Move given interval 5", "Delete");
  assert.ok(await tab.is("#grips > :nth-child(4) > :focus"));
  await pressEnterOn("#undo");
  assert.ok(await tab.is("#redo:focus"));
  await tab.click("#to-step-4");
  await pressEnterOn("#next-step");
  assert.ok(await tab.is("#to-step-5:focus"));
  await tab.click("#to-check");
  await tab.fill("#output", STATEMENTS_OUTPUT);
  await pressEnterOn("#reasons button");
  assert.ok(await tab.is("#reasons li:first-child :focus"));
});

scenario("K is the first query of an input that is typed over another", LEARN, async (tab) => {
  await tab.click("#to-step-4", "#type-input");
  await tab.selectInput();
  await tab.page.keyboard.type("3\n0 2\n10 12\n20 22\n1\n1");
  await tab.settled();
  assert.equal(await tab.text("#answer-title"), "For K = 1, the answer is 20");
  await tab.fill("#input", "3\n0 2\n10 12\n20 22\n1\n3\n");
  await tab.click("#remove", "#add");
  assert.ok((await tab.value("#input")).endsWith("\n1\n3\n") && (await tab.value("#k")) === "3");
});

scenario("Learn goes on with the query that Check has drawn", CHECK, async (tab) => {
  await tab.fill("#output", STATEMENTS_OUTPUT);
  await tab.click("#reasons li:nth-child(3) button", "#to-learn");
  assert.equal(await tab.value("#k"), "3");
});
