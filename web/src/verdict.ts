// The score of an output, the reason for each query, and one of them drawn.

import { byId, html, say, showFigure } from "./dom";
import type { Report } from "./protocol";

export function showVerdict(report: Report | null, draw: (index: number) => void): void {
  const [reasons, mistake] = [byId("reasons", HTMLOListElement), byId("mistake", HTMLElement)];
  const why = report?.score === "0%" ? " (a test scores only if every length is right)" : "";
  say("score", report ? `Score: ${report.score}${why}` : "");
  byId("verdict-note", HTMLElement).hidden = report !== null;
  if (report) showFigure(mistake, report.svg);
  else mistake.replaceChildren();

  const focused = [...reasons.children].findIndex((item) => item.contains(document.activeElement));
  const buttons = (report?.queries ?? []).map(({ k, share, message }, index) => {
    const button = html(
      "button",
      { type: "button", "aria-pressed": String(index === report?.drawn) },
      html("b", { class: share === "100%" ? "" : "lost" }, `${share} `),
      html("span", {}, `query ${index + 1} (K = ${k}): ${message}`),
    );
    button.addEventListener("click", () => draw(index));
    return button;
  });
  reasons.replaceChildren(...buttons.map((button) => html("li", {}, button)));
  buttons[focused]?.focus();
}
