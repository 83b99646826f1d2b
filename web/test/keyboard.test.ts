// Without a mouse, a key acts on the interval in the dotted frame, and on no other.

import assert from "node:assert/strict";
import type { KeyInput } from "puppeteer-core";
import { command, EXAMPLE, grip, scenario, type Tab } from "./browser";

const LEARN = { fragment: "#view=learn" };

async function press(tab: Tab, key: KeyInput): Promise<void> {
  await tab.page.keyboard.press(key);
  await tab.settled();
}

function without(line: string): string {
  return EXAMPLE.replace("5\n", "4\n").replace(`${line}\n`, "");
}

scenario("the way to Remove does not change what it takes", LEARN, async (tab) => {
  await tab.press("Move given interval 5", "ArrowUp", 3);
  assert.ok(await tab.is(`${grip("Move given interval 2")}:focus`));
  await tab.page.keyboard.down("Shift");
  for (let tabs = 0; tabs < 20 && !(await tab.is("#remove:focus")); tabs++) await press(tab, "Tab");
  await tab.page.keyboard.up("Shift");
  await press(tab, "Enter");
  assert.equal(await tab.value("#input"), without("1 4"));
});

scenario("Enter on a full Add leads to the new interval", {}, async (tab) => {
  await tab.page.focus("#add");
  await press(tab, "Enter");
  assert.ok(await tab.is("#grips > :nth-child(2) > :focus"));
  await press(tab, "Enter");
  assert.equal((await tab.boxes("#art .cover")).length, 2);
});

for (const key of ["Delete", "Backspace"] as const) {
  scenario(`after an undo, ${key} takes the framed interval`, LEARN, async (tab) => {
    await tab.press("Move given interval 2", "ArrowRight");
    await tab.press("Move given interval 4", "ArrowDown", 0);
    await tab.undoByKeys();
    assert.ok(await tab.is(`${grip("Move given interval 2")}:focus`));
    await press(tab, key);
    assert.equal(await tab.value("#input"), without("1 4"));
  });
}

scenario("lowering K from 1 leaves undo and redo as they are", LEARN, async (tab) => {
  await tab.click("#k-less", "#remove", "#undo", "#k-less");
  assert.ok(await tab.is("#redo:enabled"));
  await tab.click("#undo");
  assert.ok((await tab.value("#k")) === "2" && (await tab.is("#undo:disabled")));
});

scenario(
  "K is the first query after the input is typed anew, and not after an edit",
  {},
  async (tab) => {
    await tab.click("#type-input");
    await tab.fill("#input", "2 0 1 5 7 1 1");
    await tab.click("#k-more");
    await tab.page.focus("#input");
    await tab.on("textarea#input", (own) => own.setSelectionRange(9, 9));
    await press(tab, "Backspace");
    await press(tab, "8");
    assert.deepEqual([await tab.value("#input"), await tab.value("#k")], ["2 0 1 5 8 1 1", "2"]);
    await tab.selectInput();
    await tab.page.keyboard.type("2 0 3 4 9 1 1");
    await tab.settled();
    assert.equal(await tab.value("#k"), "1");
  },
);

const LOW = { ...LEARN, viewport: { width: 1366, height: 650 } };
scenario("the page follows the frame", LOW, async (tab) => {
  await tab.drop("header", { "a.in": command("generate --shape dense -n 20") });
  await tab.press("Move given interval 1", "ArrowRight");
  const keys = ["ArrowDown", "Backspace", "ArrowUp"] as const;
  for (const key of keys.flatMap((own) => Array(own === "Backspace" ? 2 : 19).fill(own))) {
    await press(tab, key);
    const { y, height } = await tab.box("#grips :focus");
    assert.ok(y >= 0 && y + height <= 650, `${key} leaves the frame at ${y}`);
  }
});

scenario("an arrow with Alt is left to the browser", LEARN, async (tab) => {
  const isLeftAlone = await tab.on(grip("Move given interval 5"), (own) => {
    const key = { key: "ArrowLeft", altKey: true, bubbles: true, cancelable: true };
    return own.dispatchEvent(new KeyboardEvent("keydown", key));
  });
  await tab.settled();
  assert.deepEqual([isLeftAlone, await tab.value("#input")], [true, EXAMPLE]);
});

scenario("no key during a drag removes an interval or freezes the axis", LEARN, async (tab) => {
  await tab.drag("Move given interval 5", 1, () => press(tab, "Delete"));
  assert.equal(await tab.value("#input"), EXAMPLE.replace("3 6", "4 7"));
  await tab.click("#add");
  await tab.drag("Move given interval 6", -1, async () => {
    await tab.undoByKeys();
    await tab.undoByKeys();
  });
  await tab.drop("header", { "a.in": "1 100 200 1 1" });
  const [picture, bar] = [await tab.box("#picture"), await tab.box("#art .given")];
  assert.ok(picture.x < bar.x && bar.x + bar.width < picture.x + picture.width);
});
