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
const FILES = {
  "class/Ștefan <b>.cpp": WRONG,
  "class/Ana.cpp": `${WRONG}// Ana\n`,
  "class/Dan.py": CRASHES,
  "class/Eva.py": "print(",
  "class/Ion.java": "",
  "tests/a.in": "2\n0 1\n2 4\n1\n2\n",
};
const PAGES = ["index.html", "Ștefan <b>/Ștefan <b>.html", "Dan/Dan.html", "Eva/Eva.html"];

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
  test(`in ${language}, each page fits a phone, loads nothing, and passes axe`, async () => {
    command(`grade class --tests tests --save ${language} --lang ${language}`);
    const root = `http://127.0.0.1:${(server.address() as AddressInfo).port}/${language}/`;
    for (const name of PAGES) {
      const page = await browser.newPage();
      const loaded: string[] = [];
      page.on("request", (request) => loaded.push(request.url()));
      await page.setViewport(PHONE);
      await page.goto(root + name);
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
}
