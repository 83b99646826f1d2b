// Check: the score of an output, the reason for each query, and one of them drawn.

import { byId, download, enable, html, onClick, say, show } from "./dom";
import { ask } from "./engine";
import { MOST_EDITABLE } from "./file-box";
import { text } from "./language";
import type { Judgement, Problem, Report } from "./protocol";
import type { Context, Stage } from "./view";
import type { Content } from "./work";

const FIRST_LOST = -1;
/** This is wide enough for the whole figure that the command draws. */
const WIDE = 10_000;

export class Checker {
  private readonly reasons = byId("reasons", HTMLOListElement);
  private readonly rightOutput = byId("right-output", HTMLDetailsElement);
  private context?: Context;
  private drawn = FIRST_LOST;
  /** A large output takes long to check, so its report is kept until something changes. */
  private checked?: { problem: Problem; output: Content; request: string; report: Report };

  /** `settled` waits until the page has taken in every change. */
  constructor(
    private readonly refresh: () => void,
    settled: () => Promise<void>,
  ) {
    this.rightOutput.addEventListener("toggle", refresh);
    const onSave = (
      id: string,
      name: string,
      type: string,
      make: (now: Context) => Promise<BlobPart>,
    ) =>
      onClick(id, async () => {
        await settled();
        if (this.context && !this.context.isStale) download(name, type, await make(this.context));
      });
    const plain = "application/octet-stream";
    onSave("save-input", "acoperire.in", plain, async ({ work }) => work.input.text);
    onSave("save-answers", "acoperire.out", plain, () => ask("answers", []));
    onSave(
      "save-figure",
      "acoperire.svg",
      "image/svg+xml",
      async ({ k }) => (await ask("figure", [k, WIDE])).svg,
    );
  }

  async show(context: Context): Promise<Stage> {
    this.context = context;
    const { isStale, k, width } = context;
    for (const id of ["save-input", "save-answers", "save-figure"]) enable(id, !isStale);
    const answers = this.rightOutput.open && !isStale ? await ask("answers", []) : "";
    say(
      "answers",
      answers.length > MOST_EDITABLE ? `${answers.slice(0, MOST_EDITABLE)}…` : answers,
    );

    const report = await this.report(context);
    show("k-controls", !report);
    say("score", report?.score ?? "");
    this.showReasons(report);
    if (!report) return { figure: await ask("figure", [k, width]) };
    return { figure: { svg: report.svg, proof: [] } };
  }

  private async report({
    work: { output },
    problem,
    isStale,
    width,
  }: Context): Promise<Report | null> {
    if (isStale || !output.bytes) return null;
    const isSame = this.checked?.problem === problem && this.checked.output === output;
    if (!isSame) this.drawn = FIRST_LOST;
    const request = `${this.drawn} ${width}`;
    if (!isSame || this.checked?.request !== request) {
      const report = await ask("check", [this.drawn, width], output.bytes);
      this.checked = { problem, output, request, report };
    }
    return this.checked.report;
  }

  private showReasons(report: Report | null): void {
    const items = [...this.reasons.children];
    const focused = items.findIndex((item) => item.contains(document.activeElement));
    const buttons = (report?.queries ?? []).map((query, index) =>
      this.reason(query, index, index === report?.drawn),
    );
    this.reasons.replaceChildren(...buttons.map((button) => html("li", {}, button)));
    buttons[focused]?.focus({ preventScroll: true });
    // Only the list scrolls, so that the page stays where the user is typing.
    const drawn = buttons[report?.drawn ?? 0];
    if (drawn && this.drawn === FIRST_LOST) this.reasons.scrollTop = drawn.offsetTop - 4;
  }

  private reason(
    { k, verdict, words, share, message }: Judgement,
    index: number,
    isDrawn: boolean,
  ): HTMLElement {
    const button = html(
      "button",
      { type: "button", "aria-pressed": String(isDrawn) },
      html("b", { class: verdict === "correct" ? "" : "lost" }, share),
      html("span", {}, text("query", { number: index + 1, k, verdict: words })),
    );
    if (verdict !== "correct") button.append(html("small", {}, message));
    button.addEventListener("click", () => {
      this.drawn = index;
      this.refresh();
    });
    return button;
  }
}
