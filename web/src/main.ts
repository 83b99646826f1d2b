// What the user has chosen, and the one loop that brings the page up to date with it.

import { byId, clamp, download, html, onClick, say, showFigure } from "./dom";
import { Editor } from "./editor";
import { ask } from "./engine";
import { FileBox } from "./file-box";
import { link, type Shared, sharedInAddress } from "./link";
import { Plot } from "./plot";
import type { Ends, Point, Problem } from "./protocol";
import { showVerdict } from "./verdict";

declare const EXAMPLE: string;

const START: Shared = { text: EXAMPLE, k: 2 };
/** Wide enough for the figure that the command draws. */
const WIDE = 10_000;
const WORST_QUERY = -1;

/** The last good input. */
let problem: Problem | undefined;
let curve: Point[] = [];
/** An input that the engine has not seen yet. */
let unread: Uint8Array | undefined;
/** Whether the editor made the latest input, and so knows it already. */
let isEdited = false;
/** With none, the input's first. */
let k: number | undefined;
let output: Uint8Array = new Uint8Array();
let drawnQuery = WORST_QUERY;
let checkedFor = "";

const kField = byId("k", HTMLInputElement);
const kSlider = byId("k-slider", HTMLInputElement);
const figure = byId("figure", HTMLElement);
const plot = new Plot(chooseK);
const editor = new Editor((intervals) => {
  inputBox.enter(spelt(intervals), true);
  isEdited = true;
}, pinFigure);
const inputBox = new FileBox("input", 8, (bytes, isTyped) => {
  [unread, isEdited, k] = [bytes, false, isTyped ? k : undefined];
  refresh();
});
const outputBox = new FileBox("output", 32, (bytes) => {
  [output, drawnQuery, checkedFor] = [bytes, WORST_QUERY, ""];
  outputBox.complain();
  refresh();
});

let isStale = false;
let refreshing: Promise<void> | undefined;
let addressTimer: number | undefined;

/** Changes that come while the engine works are taken together afterwards. */
function refresh(): void {
  isStale = true;
  const main = document.querySelector("main");
  main?.setAttribute("aria-busy", "true");
  refreshing ??= Promise.resolve().then(async () => {
    while (isStale) {
      isStale = false;
      await update().catch((error) =>
        say("failure", `The page has failed, and should be reloaded. ${error}`),
      );
    }
    refreshing = undefined;
    main?.setAttribute("aria-busy", "false");
  });
}

async function update(): Promise<void> {
  if (unread) await read(unread);
  if (!problem) return;
  const [shownK, width] = [currentK(), figure.clientWidth];
  const { svg, proof, length, cover } = await ask("explain", [shownK, width]);
  showFigure(figure, svg);
  say("proof", proof.join(" "));
  editor.showCover(cover);
  kField.max = kSlider.max = String(problem.n);
  kSlider.value = String(currentK());
  if (document.activeElement !== kField) kField.value = kSlider.value;

  if (curve.length === 0) curve = await ask("curve", []);
  plot.show(curve, { k: shownK, length });
  await check(width);

  // Browsers limit how often the address may change.
  clearTimeout(addressTimer);
  addressTimer = window.setTimeout(() => history.replaceState(null, "", link(shared())), 200);
  say("link-note", "");
}

async function read(bytes: Uint8Array): Promise<void> {
  unread = undefined;
  const result = await ask("read", [], bytes);
  if ("message" in result) {
    // A bad link still leaves something to look at.
    if (!problem) await read(new TextEncoder().encode(EXAMPLE));
    k ??= Number(kSlider.value);
    return inputBox.complain(result);
  }
  [problem, curve, checkedFor] = [result, [], ""];
  k ??= result.ks[0];
  inputBox.complain();
  if (!isEdited) editor.show(result.intervals);
}

async function check(width: number): Promise<void> {
  if (checkedFor === `${drawnQuery} ${width}`) return;
  checkedFor = `${drawnQuery} ${width}`;
  showVerdict(output.length ? await ask("check", [drawnQuery, width], output) : null, (index) => {
    drawnQuery = index;
    refresh();
  });
}

function pinFigure(isPinned: boolean): void {
  figure.style.height = isPinned ? `${figure.clientHeight}px` : "";
  figure.toggleAttribute("data-pinned", isPinned);
}

function currentK(): number {
  return clamp(k ?? 1, 1, problem?.n ?? 1);
}

function chooseK(chosen: number): void {
  if (!Number.isFinite(chosen)) return;
  k = Math.round(chosen);
  refresh();
}

/** The input with these intervals, and the same queries. */
function spelt(intervals: Ends[]): string {
  const ks = problem?.ks ?? [];
  return [intervals.length, ...intervals.map((ends) => ends.join(" ")), ks.length, ...ks, ""].join(
    "\n",
  );
}

function shared(): Shared | null {
  return problem?.intervals ? { text: spelt(problem.intervals), k: currentK() } : null;
}

function load(chosen: Shared): void {
  inputBox.enter(chosen.text);
  k = chosen.k;
}

kSlider.addEventListener("input", () => chooseK(kSlider.valueAsNumber));
kField.addEventListener("input", () => chooseK(kField.valueAsNumber));
kField.addEventListener("blur", () => {
  kField.value = String(currentK());
});
onClick("example", () => load(START));
onClick("output-clear", () => outputBox.enter(""));
onClick("save-answers", async () => {
  await refreshing;
  download("acoperire.out", "application/octet-stream", await ask("answers", []));
});
onClick("save-figure", async () => {
  await refreshing;
  download("acoperire.svg", "image/svg+xml", (await ask("explain", [currentK(), WIDE])).svg);
});
onClick("copy-link", async () => {
  await refreshing;
  if (!shared()) return say("link-note", "This input is too large for a link.");
  const address = link(shared());
  try {
    await navigator.clipboard.writeText(address);
    say("link-note", "Copied. The link holds this input and K.");
  } catch {
    say("link-note", `Copy this: ${address}`);
  }
});

const shape = byId("shape", HTMLSelectElement);
byId("generator", HTMLFormElement).addEventListener("submit", async (event) => {
  event.preventDefault();
  const [n, seed] = [byId("n", HTMLInputElement), byId("seed", HTMLInputElement)];
  inputBox.enter(await ask("generate", [shape.selectedIndex, n.valueAsNumber, seed.valueAsNumber]));
});
ask("shapes", []).then((names) => {
  shape.append(
    ...names.map((name) => html("option", {}, name.replace(/\B[A-Z]/g, "-$&").toLowerCase())),
  );
  shape.value = "dense";
});

for (const button of document.querySelectorAll<HTMLElement>("[data-opens]")) {
  button.addEventListener("click", () =>
    byId(button.dataset.opens ?? "", HTMLDialogElement).showModal(),
  );
}
addEventListener("dragover", (event) => event.preventDefault());
addEventListener("drop", (event) => {
  const file = event.dataTransfer?.files[0];
  if (!file) return;
  event.preventDefault();
  const isOnOutput =
    event.target instanceof Element && event.target.closest("#output-section, #verdict-section");
  (isOnOutput || /\.(out|ok)$/i.test(file.name) ? outputBox : inputBox).open(file);
});
addEventListener("resize", refresh);
addEventListener("hashchange", () => load(sharedInAddress() ?? START));
load(sharedInAddress() ?? START);
