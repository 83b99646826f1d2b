// The one loop that brings the page up to date with what the user has chosen.

import { Checker } from "./check";
import { byId, clamp, enable, say, set, show, showFigure } from "./dom";
import { ask } from "./engine";
import { EXAMPLES, FIRST } from "./examples";
import { FileBox, MOST_EDITABLE } from "./file-box";
import { inputText } from "./intervals";
import { type Language, language, text } from "./language";
import { ANSWER_STEP, Lesson } from "./learn";
import { link, type Shared, VIEWS, type View } from "./link";
import { Picture } from "./picture";
import type { Ends, Problem, Refusal } from "./protocol";
import { MOST_INTERVALS } from "./scene";
import { showTry } from "./try";
import type { Context, Stage } from "./view";
import { type Content, content, History, NOTHING, type Work } from "./work";

/** What the browser keeps with the address, for a reload or for Back. */
export interface Kept {
  input?: string;
  output?: string;
  attempt?: Ends[];
  language: string;
}

export class App {
  view: View = "try";
  /** Whether the input's box is shown in Try and Learn. Check always has it. */
  isBoxOpen = false;
  readonly history: History;
  readonly lesson = new Lesson(
    () => this.refresh(),
    (k) => this.chooseK(k),
  );
  readonly picture = new Picture(
    (bars, gesture) => this.edit(bars, gesture),
    () => this.refresh(),
  );
  readonly inputBox = new FileBox(
    "input",
    8,
    (input) => this.history.change({ input, k: undefined, attempt: undefined }, "typing-input"),
    (input) => this.replaceInput({ input }),
  );
  readonly outputBox = new FileBox(
    "output",
    32,
    (output) =>
      this.history.change(
        { output: output.text || output.refusal ? output : NOTHING },
        "typing-output",
      ),
    (output) => this.history.change({ output }),
  );
  private readonly checker = new Checker(
    () => this.refresh(),
    () => this.settled(),
  );
  /** The input that the engine read last, and what it found wrong with it, in which language. */
  private read?: { input: Content; language: Language; fault?: Refusal };
  private context?: Context;
  private problem?: Problem;
  private isOutdated = false;
  private updating?: Promise<void>;
  private addressTimer?: number;

  constructor(work: Work) {
    this.history = new History(work, () => this.refresh());
  }

  /** Changes that come while the engine works are taken together afterwards. */
  refresh(): void {
    this.isOutdated = true;
    const main = set(byId("main", HTMLElement), { "aria-busy": "true" });
    this.updating ??= Promise.resolve().then(async () => {
      try {
        while (this.isOutdated) await this.update();
      } catch (error) {
        say("failure", text("failure", { error: String(error) }));
        show("main", false);
      }
      show("loading", false);
      this.updating = undefined;
      set(main, { "aria-busy": "false" });
    });
  }

  async settled(): Promise<void> {
    await this.updating;
  }

  replaceInput(part: Partial<Work>): void {
    this.lesson.reset();
    this.history.change({ k: undefined, attempt: undefined, ...part });
  }

  chooseK(k: number): void {
    if (Number.isFinite(k))
      this.history.change({ k: clamp(Math.round(k), 1, this.problem?.n ?? 1) }, "k");
  }

  currentK(): number {
    return clamp(this.history.now.k ?? this.problem?.ks[0] ?? 1, 1, this.problem?.n ?? 1);
  }

  /** The input and K for a link, if the input is good and small. */
  shared(): Shared {
    const { problem, isStale, k } = this.context ?? {};
    const { step } = this.lesson;
    const view = this.view === "learn" && step === ANSWER_STEP ? undefined : this.view;
    if (!problem?.intervals || isStale) return { view: this.view, step };
    return { view, step, k, text: inputText(problem.intervals, problem.ks) };
  }

  private edit(bars: Ends[], gesture?: symbol): void {
    if (this.view === "try") {
      this.history.change({ attempt: bars }, gesture);
      return;
    }
    const ks = (this.problem?.ks ?? [1]).map((k) => Math.min(k, bars.length));
    const k = Math.min(this.currentK(), bars.length);
    this.history.change({ input: content(inputText(bars, ks)), k, attempt: undefined }, gesture);
  }

  private async update(): Promise<void> {
    this.isOutdated = false;
    const work = this.history.now;
    const problem = await this.readInput(work.input);
    const k = this.currentK();
    const isStale = !work.input.bytes || this.read?.fault !== undefined;
    const given = problem.intervals && problem.n <= MOST_INTERVALS ? problem.intervals : null;
    const answer = await ask("answer", [k]);

    // The mistake is named in the box, and must be mended there.
    if (isStale && this.view !== "check") this.isBoxOpen = true;
    this.showView();
    const width = byId("stage", HTMLElement).clientWidth;
    const context = { work, problem, isStale, given, k, answer, width };
    this.context = context;
    const stage = await this.stageOf(context);
    // Drawing an outdated state would undo the typing or the dragging that has happened since.
    if (this.isOutdated) return;
    this.inputBox.show(work.input, this.read?.fault);
    this.outputBox.show(work.output);
    this.showStage(stage, context);
    this.showControls(stage, context);
    this.keepInAddress(work);
  }

  private stageOf(context: Context): Promise<Stage> {
    if (this.view === "try") return showTry(context);
    return this.view === "learn" ? this.lesson.show(context) : this.checker.show(context);
  }

  /** A bad input leaves the last good one, or else the first example, to look at. */
  private async readInput(input: Content): Promise<Problem> {
    const spoken = language();
    if (this.read?.input !== input || this.read.language !== spoken) {
      await ask("speak", [Number(spoken === "ro")]);
      const result = input.bytes && (await ask("read", [], input.bytes));
      this.read = {
        input,
        language: spoken,
        fault: result && "message" in result ? result : undefined,
      };
      if (result && "n" in result) this.problem = result;
    }
    this.problem ??= (await ask("read", [], new TextEncoder().encode(FIRST.text))) as Problem;
    return this.problem;
  }

  private showView(): void {
    show("main", true);
    const isRecap = this.view === "learn" && this.lesson.isOnRecap;
    byId("main", HTMLElement).dataset.view = isRecap ? "recap" : this.view;
    for (const view of VIEWS) {
      show(`${view}-panel`, view === this.view);
      set(byId(`to-${view}`, HTMLElement), { "aria-pressed": String(view === this.view) });
    }
    const isCheck = this.view === "check";
    show("boxes", isCheck || this.isBoxOpen);
    for (const id of ["output-box", "output-notes"]) show(id, isCheck);
    for (const id of ["type-input", "input-help"]) show(id, !isCheck);
    set(byId("type-input", HTMLElement), { "aria-expanded": String(this.isBoxOpen) });
    byId("main", HTMLElement).toggleAttribute("data-boxes", isCheck || this.isBoxOpen);
    if (!isCheck) show("k-controls", true);
  }

  private showStage(stage: Stage, { isStale, given, work }: Context): void {
    const example = EXAMPLES.find((own) => own.text === work.input.text);
    byId("examples", HTMLSelectElement).value = example?.name ?? "";
    let caption = example ? text(`${example.name}-caption`) : "";
    if (isStale) caption = text("stale");
    else if (!given && this.view === "try") caption = text("too-many", { most: MOST_INTERVALS });
    say("caption", caption);
    byId("stage", HTMLElement).toggleAttribute("data-stale", isStale);

    show("picture", stage !== null && "scene" in stage);
    show("figure", stage !== null && "figure" in stage);
    if (stage && "scene" in stage) this.picture.show(stage.scene);
    if (stage && "figure" in stage) showFigure(byId("figure", HTMLElement), stage.figure.svg);
    say("figure-words", stage && "figure" in stage ? stage.figure.proof.join(" ") : "");
  }

  private showControls(stage: Stage, { problem, k, isStale }: Context): void {
    const field = set(byId("k", HTMLInputElement), { max: problem.n });
    if (document.activeElement !== field) field.value = String(k);
    const scene = stage && "scene" in stage ? stage.scene : null;
    const count = scene ? scene[scene.dragged].length : 0;
    show("edit-controls", this.view !== "check");
    enable("add", count > 0 && count < (this.view === "try" ? k : MOST_INTERVALS));
    enable("remove", count > 1);
    enable("undo", this.history.canUndo);
    enable("redo", this.history.canRedo);
    enable("copy-link", !isStale);
    say("link-note", "");
  }

  private keepInAddress({ input, output, attempt }: Work): void {
    const short = ({ text, bytes }: Content) =>
      bytes && text.length <= MOST_EDITABLE ? text : undefined;
    const kept: Kept = { language: language(), input: short(input) };
    // Without its input, an output would be scored against another.
    if (kept.input !== undefined) Object.assign(kept, { output: short(output), attempt });
    const address = link(this.shared());
    clearTimeout(this.addressTimer);
    // In Firefox, a write while the page is being left breaks Back, so no needless one is made.
    if (address === location.href && JSON.stringify(kept) === JSON.stringify(history.state)) return;
    // Browsers limit how often the address may change.
    this.addressTimer = window.setTimeout(() => history.replaceState(kept, "", address), 200);
  }
}
