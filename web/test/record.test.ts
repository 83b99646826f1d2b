// The two pages of a class's record, from a web server that does not name their encoding.

import assert from "node:assert/strict";
import { once } from "node:events";
import { mkdirSync, readFileSync, writeFileSync } from "node:fs";
import { createServer } from "node:http";
import type { AddressInfo } from "node:net";
import { join } from "node:path";
import { after, test } from "node:test";
import { browser, command, folder, PHONE, violations } from "./browser";

const WRONG = readFileSync("../examples/wrong.cpp", "utf8");
const CRASHES = `# ${"a very long line ".repeat(20)}\nopen("acoperire.in").read()\nprint([][1])\n`;
const LOW_BOUND = readFileSync("../examples/model.cpp", "utf8").replace(
  "= 200000000",
  "= 100000000",
);
const FILES = {
  "class/Ștefan <b>.cpp": WRONG,
  "class/Ana.cpp": `${WRONG}// Ana\n`,
  "class/Dan.py": CRASHES,
  "class/Eva.py": "print(",
  "class/Ion.java": "",
  "class/Lia.cpp": LOW_BOUND,
  "class/Zoe.cpp": `${LOW_BOUND}// Zoe\n`,
  "class/Gil.py": `${CRASHES}# Gil\n`,
  "tests/b.in": "2\n0 1\n99999997 99999999\n1\n1\n",
  "tests/a.in": "2\n0 1\n2 4\n1\n2\n",
};
const PAGES = ["index.html", "Ștefan <b>/Ștefan <b>.html", "Dan/Dan.html", "Eva/Eva.html"];
const NAMES = /Ștefan|Ana|Dan|Eva\b|Ion|Lia|Zoe|Gil/;

for (const name of ["class", "tests"]) mkdirSync(join(folder, name));
for (const [name, text] of Object.entries(FILES)) writeFileSync(join(folder, name), text);

const server = createServer((request, response) => {
  response.setHeader("Content-Type", "text/html");
  response.end(readFileSync(join(folder, decodeURIComponent(request.url ?? ""))));
}).listen(0, "127.0.0.1");
await once(server, "listening");
after(() => server.close());

/** The smallest letters on the page, in pixels, with those of the figures as they are scaled. */
function smallestLetters(): number {
  const all = [...document.querySelectorAll("p, td, li, pre, text")];
  const sizes = all
    .filter((own) => own.getBoundingClientRect().width > 0)
    .map((own) => {
      const scale = own instanceof SVGTextElement ? (own.getScreenCTM()?.a ?? 0) : 1;
      return Number.parseFloat(getComputedStyle(own).fontSize) * scale;
    });
  return Math.min(...sizes);
}

for (const language of ["en", "ro"]) {
  command(`grade class --tests tests --save ${language} --lang ${language}`);
  const root = `http://127.0.0.1:${(server.address() as AddressInfo).port}/${language}/`;

  test(`in ${language}, each page fits a phone, loads nothing, and passes axe`, async () => {
    for (const name of PAGES) {
      const page = await browser.newPage();
      const loaded: string[] = [];
      page.on("request", (request) => loaded.push(request.url()));
      await page.setViewport(PHONE);
      await page.goto(root + name + (name === "index.html" ? "#points" : ""));
      assert.equal(loaded.filter((address) => !address.startsWith("data:")).length, 1);
      assert.equal(await page.evaluate("document.scripts.length"), 0);
      assert.equal(await page.evaluate("document.documentElement.lang"), language);
      assert.ok(await page.evaluate("document.documentElement.scrollWidth <= innerWidth"), name);
      assert.ok((await page.evaluate(smallestLetters)) >= 10, name);
      if (PAGES.indexOf(name) < 2) {
        assert.match(await page.$eval("main", (own) => own.textContent ?? ""), /Ștefan <b>/);
        assert.ok(await page.$("figure svg"), name);
      } else {
        const target = await page.$eval("a", (own) => own.getAttribute("href") ?? "");
        assert.match(await page.$eval(`${target} mark`, (own) => own.textContent ?? ""), /print/);
      }
      assert.deepEqual(await violations(page), []);
      await page.setViewport({ width: 1366, height: 768 });
      assert.deepEqual(await violations(page), []);
      await page.close();
    }
  });

  test(`in ${language}, the lesson names nobody, and each cause fits a projector`, async () => {
    const page = await browser.newPage();
    await page.setViewport({ width: 1280, height: 720 });
    await page.goto(`${root}index.html`);
    const shown = () => page.evaluate("document.body.innerText") as Promise<string>;
    assert.doesNotMatch(await shown(), NAMES);
    assert.doesNotMatch(await page.$eval("main", (own) => own.textContent ?? ""), /your|tău/i);
    const causes = await page.$$eval("article", (all) =>
      all.map((cause) => {
        const parts = [...cause.querySelectorAll("p, pre, svg")];
        const bottom = Math.max(...parts.map((own) => own.getBoundingClientRect().bottom));
        const tops = [...cause.querySelectorAll("pre")].map((own) => own.offsetTop);
        return { height: bottom - cause.getBoundingClientRect().top, tops };
      }),
    );
    assert.equal(causes.length, 3);
    for (const { height, tops } of causes) {
      assert.ok(
        height <= 720 && tops.length === 3 && new Set(tops).size === 1,
        `${height} ${tops}`,
      );
    }
    assert.ok(await page.evaluate("document.documentElement.scrollWidth <= innerWidth"));
    assert.deepEqual(await violations(page), []);
    await page.click("nav a");
    await page.waitForSelector("table", { visible: true });
    assert.match(await shown(), NAMES);
    await page.click(".back");
    await page.waitForSelector("table", { hidden: true });
    assert.doesNotMatch(await shown(), NAMES);
    await page.close();
  });

  test(`in ${language}, no number is broken on a phone`, async () => {
    const page = await browser.newPage();
    await page.setViewport(PHONE);
    await page.goto(`${root}Lia/Lia.html`);
    const numbers = await page.$$eval(".files pre", (all) =>
      all.flatMap(({ firstChild }) =>
        [...(firstChild?.textContent ?? "").matchAll(/\S{8,}/g)].map(({ 0: word, index }) => {
          const range = document.createRange();
          range.setStart(firstChild as Node, index);
          range.setEnd(firstChild as Node, index + word.length);
          return { word, lines: range.getClientRects().length };
        }),
      ),
    );
    assert.ok(numbers.length > 3);
    for (const { word, lines } of numbers) assert.equal(lines, 1, word);
    assert.ok(await page.evaluate("document.documentElement.scrollWidth <= innerWidth"));
    await page.close();
  });
}
