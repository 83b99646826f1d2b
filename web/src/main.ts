// Starts the page, and connects its controls.

import { App, type Kept } from "./app";
import { byId, html, onClick, say } from "./dom";
import { ask } from "./engine";
import { EXAMPLES, FIRST } from "./examples";
import { browsersLanguage, language, speak, text } from "./language";
import { ANSWER_STEP } from "./learn";
import { link, type Shared, sharedInAddress, VIEWS } from "./link";
import type { Shape } from "./protocol";
import { content, NOTHING, type Work } from "./work";

const kept: Partial<Kept> = history.state ?? {};
const shared = sharedInAddress();
const app = new App({
  ...workOf(shared),
  ...(kept.input !== undefined && { input: content(kept.input), attempt: kept.attempt }),
  output: kept.output === undefined ? NOTHING : content(kept.output),
});

function workOf({ text, k }: Shared): Pick<Work, "input" | "k"> {
  return text === undefined
    ? { input: content(FIRST.text), k: FIRST.k }
    : { input: content(text), k };
}

function openView({ view, step, text }: Shared): void {
  app.view = view ?? (text === undefined ? "try" : "learn");
  app.lesson.step = view || text === undefined ? (step ?? 1) : ANSWER_STEP;
}

function connectHeader(): void {
  for (const view of VIEWS) {
    onClick(`to-${view}`, () => {
      app.view = view;
      app.refresh();
    });
  }
  onClick("language", () => {
    speak(language() === "ro" ? "en" : "ro");
    app.refresh();
  });
  onClick("statement", () => byId(`statement-${language()}`, HTMLDialogElement).showModal());
}

function connectToolbar(): void {
  const examples = byId("examples", HTMLSelectElement);
  examples.prepend(
    ...EXAMPLES.map(({ name }) => html("option", { value: name, "data-text": `${name}-name` })),
  );
  examples.addEventListener("change", () => {
    const example = EXAMPLES.find(({ name }) => name === examples.value);
    if (example) app.replaceInput({ input: content(example.text), k: example.k });
  });

  const field = byId("k", HTMLInputElement);
  field.addEventListener("input", () => app.chooseK(field.valueAsNumber));
  field.addEventListener("blur", () => {
    field.value = String(app.currentK());
  });
  onClick("k-less", () => app.chooseK(app.currentK() - 1));
  onClick("k-more", () => app.chooseK(app.currentK() + 1));
  onClick("type-input", () => {
    app.isBoxOpen = !app.isBoxOpen;
    app.refresh();
  });
  onClick("add", () => app.picture.add());
  onClick("remove", () => app.picture.remove());
  onClick("copy-link", copyLink);
}

async function copyLink(): Promise<void> {
  await app.settled();
  if (!app.shared().text) return say("link-note", text("no-link"));
  const address = link(app.shared());
  try {
    await navigator.clipboard.writeText(address);
    say("link-note", text("copied"));
  } catch {
    say("link-note", text("copy-this", { address }));
  }
}

/** The browser's own undo knows nothing of dragging, so the page's takes its place everywhere. */
function connectUndo(): void {
  onClick("undo", () => app.history.undo());
  onClick("redo", () => app.history.redo());
  const take = (event: Event, step: "undo" | "redo") => {
    event.preventDefault();
    app.history[step]();
  };
  addEventListener("keydown", (event) => {
    // AltGr comes as Ctrl and Alt together, and types a letter.
    if (!(event.ctrlKey || event.metaKey) || event.altKey) return;
    const key = event.key.toLowerCase();
    if (key === "z" && !event.shiftKey) take(event, "undo");
    else if (key === "z" || key === "y") take(event, "redo");
  });
  addEventListener("beforeinput", (event) => {
    if (event.inputType === "historyUndo") take(event, "undo");
    if (event.inputType === "historyRedo") take(event, "redo");
  });
}

async function connectGenerator(): Promise<void> {
  const shape = byId("shape", HTMLSelectElement);
  byId("generator", HTMLFormElement).addEventListener("submit", async (event) => {
    event.preventDefault();
    const n = byId("n", HTMLInputElement).valueAsNumber;
    const seed = byId("seed", HTMLInputElement).valueAsNumber;
    app.replaceInput({ input: content(await ask("generate", [shape.selectedIndex, n, seed])) });
  });
  const names = await ask("shapes", []);
  const option = (name: Shape) =>
    html(
      "option",
      { value: name.replace(/\B[A-Z]/g, "-$&").toLowerCase(), "data-text": name },
      text(name),
    );
  shape.append(...names.map(option));
  shape.value = "dense";
}

/** A file's ending tells its role. Any other file is the input, unless it is dropped on the output. */
async function takeDropped(files: File[], isOnOutput: boolean): Promise<void> {
  const named = (ending: RegExp) => files.find((file) => ending.test(file.name));
  let input = named(/\.in(\.txt)?$/i);
  let output = named(/\.out(\.txt)?$/i) ?? named(/\.(ok|ans)$/i);
  const others = files.filter((file) => !/\.(in|out|ok|ans)(\.txt)?$/i.test(file.name));
  if (!isOnOutput || output) input ??= others.shift();
  output ??= others.shift();

  const part: Partial<Work> = {};
  if (input) part.input = await app.inputBox.read(input);
  if (output) part.output = await app.outputBox.read(output);
  if (output) app.view = "check";
  if (input) app.replaceInput(part);
  else app.history.change(part);
}

function connectWindow(): void {
  addEventListener("dragover", (event) => event.preventDefault());
  addEventListener("drop", (event) => {
    const files = [...(event.dataTransfer?.files ?? [])];
    if (files.length === 0) return;
    event.preventDefault();
    takeDropped(
      files,
      event.target instanceof Element && event.target.closest("#output-box") !== null,
    );
  });
  addEventListener("paste", (event) => {
    const pasted = event.clipboardData?.getData("text");
    const isInField = event.target instanceof Element && event.target.matches("input, textarea");
    if (pasted && !isInField && app.view !== "check")
      app.replaceInput({ input: app.inputBox.limited(content(pasted)) });
  });
  addEventListener("resize", () => app.refresh());
  addEventListener("hashchange", () => {
    openView(sharedInAddress());
    app.replaceInput(workOf(sharedInAddress()));
  });
}

connectHeader();
connectToolbar();
connectUndo();
connectWindow();
onClick("output-clear", () => app.history.change({ output: NOTHING }));
speak(kept.language === "ro" || kept.language === "en" ? kept.language : browsersLanguage());
openView(shared);
app.refresh();
// If the engine fails, the page's own update says so.
connectGenerator().catch(() => {});
