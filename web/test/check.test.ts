// The view Check, against the command.

import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import { command, EXAMPLE, scenario } from "./browser";

// This is wide enough for the whole figure that the command draws.
const CHECK = { fragment: "#view=check", viewport: { width: 1500, height: 900 } };
const STATEMENTS_OUTPUT = readFileSync("../examples/statement.out", "utf8");
const figure = (input: string, k: number) => command(`explain in -k ${k} --svg -`, input);

scenario("it reads what the command reads", CHECK, async (tab) => {
  const text = "2\r\n0\u00a01\r\n10 12\r\n1\r\n1\r\n";
  const wide = Buffer.from(`\ufeff${text}`, "utf16le");
  for (const bytes of [wide, Buffer.from(wide).swap16(), Buffer.from(text, "latin1")]) {
    await tab.open("input", bytes);
    assert.equal(await tab.value("#input"), text.replaceAll("\r", ""));
    await tab.shows(figure(text, 1));
    await tab.choose("#examples", "statement");
    await tab.shows(figure(EXAMPLE, 2));
  }
});

scenario("it generates every shape as the command does", CHECK, async (tab) => {
  const shapes = await tab.onAll("#shape option", (all) => all.map((own) => own.value));
  assert.equal(shapes.length, 13);
  await tab.click("details:has(#generator) summary");
  await tab.fill("#n", "40");
  await tab.fill("#seed", "4000000000");
  for (const shape of shapes) {
    const input = command(`generate --shape ${shape} -n 40 --seed 4000000000`);
    await tab.choose("#shape", shape);
    await tab.page.click("#generate");
    await tab.page.waitForFunction(
      (own) => document.querySelector("textarea")?.value === own,
      {},
      input,
    );
    await tab.settled();
    await tab.shows(figure(input, Number(input.split("\n")[42])));
  }
});

scenario("it checks an output as the command does", CHECK, async (tab) => {
  const markup = '3.5 1 1 4.5 <img/src="x"/onerror=alert(1)> 0';
  for (const output of [STATEMENTS_OUTPUT, markup]) {
    await tab.drop("#output", { "a.txt": output });
    const against = (k: number) =>
      command(`explain in --against out -k ${k} --svg -`, EXAMPLE, output);
    await tab.shows(against(2));
    const { queries } = JSON.parse(command("check in out --json", EXAMPLE, output));
    const lost = queries.filter((query: { verdict: string }) => query.verdict !== "correct");
    assert.deepEqual(
      await tab.texts("#reasons small"),
      lost.map((query: { message: string }) => query.message),
    );
    assert.equal(
      await tab.text("#score"),
      command("check in out", EXAMPLE, output).trim().split("\n").at(-1),
    );
    await tab.click("#reasons button");
    await tab.shows(against(1));
  }
  assert.ok(!(await tab.is("img")));
});

scenario("the first query that lost points is in view", CHECK, async (tab) => {
  const input = `1 0 2 20${" 1".repeat(20)}`;
  await tab.drop("header", {
    "a.out": `${"1 1 0 1\n".repeat(16)}${"1 1 1 2\n".repeat(4)}`,
    "a.in": input,
  });
  assert.deepEqual([await tab.value("#input"), await tab.text("#score")], [input, "Score: 95%"]);
  assert.match(await tab.text("#reasons [aria-pressed=true]"), /Query 17/);
  const [list, item] = [await tab.box("#reasons"), await tab.box("#reasons [aria-pressed=true]")];
  assert.ok(list.y <= item.y && item.y + item.height <= list.y + list.height);
});

scenario("with a bad input or output, nothing old looks current", CHECK, async (tab) => {
  const right = command("solve in", EXAMPLE);
  const bad = "2\n0 2\n4 <b>x</b>\n1\n1\n";
  for (const [spoil, fault] of [
    [() => tab.fill("#input", bad), command("solve in", bad).slice("error: in: ".length, -1)],
    [() => tab.fill("#input", `1 0 1 101${" 1".repeat(101)}`), "up to 100 queries"],
  ] as const) {
    await tab.drop("header", { "a.in": EXAMPLE, "a.out": right });
    assert.equal(await tab.text("#score"), "Score: 100%");
    await spoil();
    assert.ok((await tab.text("#input-fault")).includes(fault));
    assert.deepEqual([await tab.text("#score"), await tab.text("#reasons")], ["", ""]);
    assert.ok(await tab.is("#stage[data-stale]"));
    assert.ok(!(await tab.is(":is(#save-input, #save-answers, #save-figure, #copy-link):enabled")));
  }
});

scenario("an empty output file scores nothing, and says why", CHECK, async (tab) => {
  await tab.open("output", "");
  assert.match(await tab.text("#score"), /^Score: 0%/);
  assert.match(await tab.text("#reasons"), /the output is empty/);
});

scenario("after a reload, or Back, the output is there and is scored", CHECK, async (tab) => {
  await tab.page.type("#output", STATEMENTS_OUTPUT);
  await tab.page.waitForFunction((own) => history.state?.output === own, {}, STATEMENTS_OUTPUT);
  for (const comeBack of [() => tab.page.reload(), () => tab.leaveAndReturn()]) {
    await comeBack();
    await tab.settled();
    assert.deepEqual(
      [await tab.value("#output"), await tab.text("#score")],
      [STATEMENTS_OUTPUT, "Score: 91.66%"],
    );
  }
});

scenario("a page that was only reloaded leaves the browser's history alone", CHECK, async (tab) => {
  await tab.page.type("#output", STATEMENTS_OUTPUT);
  // The output may reach the history before its check has chosen the query to draw.
  const isKept = (own: string) => history.state?.output === own && history.state.query >= 0;
  await tab.page.waitForFunction(isKept, {}, STATEMENTS_OUTPUT);
  await tab.page.evaluateOnNewDocument("history.replaceState = () => console.log('a write')");
  await tab.page.reload();
  await tab.settled();
  // Timers fire in order, so a write that the page has put off comes before this one ends.
  await tab.page.evaluate("new Promise((done) => setTimeout(done, 500))");
  assert.equal(await tab.value("#output"), STATEMENTS_OUTPUT);
});

scenario("the input, the right output and the figure can be taken away", CHECK, async (tab) => {
  await tab.click("#right-output summary");
  await tab.page.waitForFunction("document.querySelector('#answers').textContent");
  assert.equal(await tab.text("#answers"), command("solve in", EXAMPLE));
  assert.deepEqual(await tab.downloaded("#save-input"), ["acoperire.in", EXAMPLE]);
  assert.deepEqual(await tab.downloaded("#save-figure"), ["acoperire.svg", figure(EXAMPLE, 2)]);
});

scenario("a full-size input is answered, sampled and checked", CHECK, async (tab) => {
  const input = command("generate --shape clustered -n 100000");
  await tab.open("input", input);
  await tab.shows(figure(input, Number(input.split("\n")[100_002])));
  assert.ok((await tab.value("#input")).length < 5000);
  const [name, answers = ""] = await tab.downloaded("#save-answers");
  assert.ok(name === "acoperire.out" && answers === command("solve in", input));
  await tab.open("output", answers);
  assert.equal(await tab.text("#score"), "Score: 100%");
  await tab.click("#to-learn", "#copy-link");
  assert.match(await tab.text("#plot-note"), /Sampled at \d+ values/);
  assert.match(await tab.text("#link-note"), /too large for a link/);

  await tab.open("input", input.replace(/^((.*\n){70000})/, "$1oops "));
  assert.match(await tab.text("#input-fault"), /line 70001, column 1/);
  assert.match((await tab.value("#input")).split("\n")[50] ?? "", /^oops/);
});

scenario("the first query of a typed input becomes K", CHECK, async (tab) => {
  await tab.fill("#input", "3\n0 2\n10 12\n30 32\n1\n3\n");
  assert.equal(await tab.value("#k"), "3");
});

scenario("only in Check does a link say that it lacks the output", CHECK, async (tab) => {
  for (const view of ["check", "try"]) {
    await tab.click(`#to-${view}`, "#copy-link");
    await tab.page.waitForSelector("#link-note:not(:empty)");
    assert.equal(/leaves out your output/.test(await tab.text("#link-note")), view === "check");
  }
});
