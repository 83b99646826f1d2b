// Starts the page, and turns what the user does into events.

import { fragment } from "./address";
import { draw, picture } from "./app";
import { connectCheck } from "./check";
import { byId, html, onClick, say } from "./dom";
import { EXAMPLES } from "./examples";
import { connectBox } from "./file-box";
import { browsersLanguage, text } from "./language";
import { connectLesson } from "./learn";
import { connectMemory, recalled } from "./memory";
import { connectTurning, returnTo, revealControls } from "./screen";
import { type Place, VIEWS } from "./state";
import { dispatch, redraw, start, state, typingIn, whenDrawn } from "./store";
import { BOXES, chosenK } from "./work";

function connectToolbar(): void {
  const look = (place: Partial<Place>) => dispatch({ type: "look", place });
  for (const view of VIEWS) onClick(`to-${view}`, () => look({ view }));
  onClick("to-learn", revealControls);
  onClick("language", () => look({ language: state.language === "ro" ? "en" : "ro" }));
  onClick("statement", () => byId(`statement-${state.language}`, HTMLDialogElement).showModal());
  onClick("type-input", () => look({ isBoxOpen: !state.isBoxOpen }));
  const folded = [...document.querySelectorAll("details")];
  for (const part of folded) {
    part.ontoggle = () => look({ unfolded: folded.filter(({ open }) => open).map(({ id }) => id) });
  }

  const examples = byId("examples", HTMLSelectElement);
  examples.prepend(
    ...EXAMPLES.map(({ name }) => html("option", { value: name, "data-text": `${name}-name` })),
  );
  examples.addEventListener("change", () => {
    const example = EXAMPLES.find(({ name }) => name === examples.value);
    if (example) dispatch({ type: "give", given: { input: example.input }, k: example.k });
  });

  const field = byId("k", HTMLInputElement);
  const chooseK = (k: number, typedK?: string) =>
    dispatch({ type: "choose-k", k, typedK, gesture: typingIn("k") });
  field.addEventListener("input", () => chooseK(field.valueAsNumber, field.value));
  field.addEventListener("blur", () => dispatch({ type: "leave-k" }));
  onClick("k-less", () => chooseK(chosenK(state.work) - 1));
  onClick("k-more", () => chooseK(chosenK(state.work) + 1));
  onClick("add", () => picture.add());
  for (const type of ["remove", "undo", "redo"] as const) onClick(type, () => dispatch({ type }));
  onClick("copy-link", () => whenDrawn(copyLink));
}

async function copyLink(): Promise<void> {
  if (!state.work.good.problem.intervals) return say("link-note", text("no-link"));
  const address = location.href.replace(/#.*/s, "") + fragment(state);
  const limit = state.view === "check" ? ` ${text("link-lacks-output")}` : "";
  try {
    await navigator.clipboard.writeText(address);
    say("link-note", text("copied") + limit);
  } catch {
    say("link-note", `${limit} ${text("copy-this", { address })}`.trim());
  }
}

/** The browser's own undo knows nothing of dragging, so the page's takes its place everywhere. */
function connectUndo(): void {
  const take = (event: Event, type: "undo" | "redo") => {
    event.preventDefault();
    dispatch({ type });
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

function connectWindow(): void {
  const isIn = ({ target }: Event, place: string) =>
    target instanceof Element && target.closest(place) !== null;
  // A piece of the page's own text is only being moved, and must not replace a whole box.
  let isOwnDrag = false;
  addEventListener("dragstart", () => {
    isOwnDrag = true;
  });
  addEventListener("dragend", () => {
    isOwnDrag = false;
  });
  addEventListener("dragover", (event) => {
    if (!isOwnDrag) event.preventDefault();
  });
  addEventListener("drop", (event) => {
    const [files, dragged] = [event.dataTransfer?.files ?? [], event.dataTransfer?.getData("text")];
    const sources = files.length === 0 && dragged ? [dragged] : [...files];
    if (isOwnDrag || sources.length === 0) return;
    event.preventDefault();
    const aim = BOXES.find((box) => isIn(event, `#${box}-box`));
    dispatch({ type: "offer", offer: { sources, aim } });
  });
  addEventListener("paste", (event) => {
    const pasted = event.clipboardData?.getData("text");
    if (!pasted || isIn(event, "input, textarea")) return;
    dispatch({ type: "offer", offer: { sources: [pasted] } });
  });
  addEventListener("keydown", (event) => {
    // Only a key that the page has acted on, or undone with, can have moved the frame.
    if (event.defaultPrevented) picture.follow();
  });
  addEventListener("resize", redraw);
}

connectToolbar();
connectUndo();
connectWindow();
connectTurning();
connectMemory();
connectLesson();
connectCheck();
BOXES.forEach(connectBox);
const { place, work, top } = recalled(browsersLanguage());
start({ ...place, work, past: [], future: [] }, draw);
if (top !== undefined) returnTo(top);
else if (place.view === "learn") revealControls();
