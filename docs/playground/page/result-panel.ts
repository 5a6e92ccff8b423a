import type { Note, Outcome, Place, Problem, Remedy, Result } from "../messages.js";
import { button, byId, copyText, notify, textElement } from "./elements.js";
import { durationText, setStatus, showTimings } from "./status.js";

/** More than these would make the page slow to lay out. Copy takes all of it. */
export const LONGEST_SHOWN = 100_000;
export const MOST_FINDINGS = 1000;

export interface ResultActions {
  goTo(place: Place): void;
  apply(remedy: Remedy): void;
  /** Offered when a query has run out of time; `undefined` if it has had the most. */
  runLonger(): { readonly label: string; readonly action: () => void } | undefined;
}

const DIFF_CLASSES = new Map([
  ["+", "added"],
  ["-", "removed"],
  ["@", "hunk"],
]);

/** The first two lines name the file. */
function diffLines(diff: string): HTMLElement[] {
  const lines = diff.match(/[^\n]*\n|[^\n]+/g) ?? [];
  const classOf = (line: string, index: number): string => (index < 2 ? "hunk" : (DIFF_CLASSES.get(line[0]) ?? ""));
  return lines.map((line, index) => textElement("span", line, `line ${classOf(line, index)}`));
}

/** Whatever a query gives is written as text, never as markup. */
export class ResultPanel {
  private text = "";

  constructor(private readonly actions: ResultActions) {
    byId("copy").addEventListener("click", () => this.copy());
  }

  showBusy(activity: string): void {
    byId("bars").hidden = true;
    setStatus("busy", activity);
  }

  clearNotes(): void {
    byId("notes").replaceChildren();
  }

  addNote({ kind, text, place, remedy }: Note): void {
    const item = textElement("li", "", kind);
    item.append(
      textElement("b", kind),
      " ",
      place === undefined ? textElement("span", text) : this.linkTo(place, text),
    );
    if (remedy !== undefined)
      item.append(
        " ",
        button(remedy.label, () => this.actions.apply(remedy), "remedy"),
      );
    byId("notes").append(item);
  }

  show(outcome: Outcome): void {
    if (outcome.kind === "result") this.showResult(outcome.result, outcome.ms);
    else if (outcome.kind === "timings") showTimings(outcome.timings);
    else if (outcome.kind === "failure") this.showProblem(outcome.problem);
    else if (outcome.kind === "waiting") this.showMessage("Waiting", outcome.message);
    else {
      const more = this.actions.runLonger();
      this.showMessage("Stopped", `Stopped at the time limit of ${outcome.seconds} seconds. `);
      if (more !== undefined) byId("result").append(button(more.label, more.action, "remedy"));
    }
  }

  showMessage(status: string, message: string): void {
    this.fill("", [textElement("span", message, "waiting")]);
    setStatus("idle", status);
  }

  private fill(text: string, content: readonly (Node | string)[]): void {
    this.text = text;
    byId("result").replaceChildren(...content);
  }

  private showResult({ form, text, summary, findings = [] }: Result, ms: number): void {
    const shown = text.slice(0, LONGEST_SHOWN);
    if (form === "findings") this.fill(text, this.findingLinks(findings));
    else this.fill(text, form === "diff" ? diffLines(shown) : [shown].filter((part) => part !== ""));
    const isCut = form === "findings" ? findings.length > MOST_FINDINGS : shown !== text;
    // Browsers blur their clocks, so a single short run cannot be timed.
    const time = ms < 1 ? "under 1 ms" : durationText(ms);
    const hasErrors = findings.some(({ severity }) => severity === "error");
    setStatus(hasErrors ? "failed" : "done", `${summary}, in ${time}${isCut ? "; only the start is shown" : ""}`);
  }

  private findingLinks(findings: readonly Problem[]): Node[] {
    if (findings.length === 0) return [textElement("span", "The input is valid.", "waiting")];
    return findings.slice(0, MOST_FINDINGS).map(({ severity, message, place }) => {
      const link = this.linkTo(place, "");
      link.classList.add("line");
      link.append(`${place?.line}:${place?.column}: `, textElement("b", severity, severity), ` ${message}\n`);
      return link;
    });
  }

  private showProblem({ message, place, frame }: Problem): void {
    const where = frame ?? (place && `at line ${place.line}, column ${place.column} of ${place.file}`) ?? "";
    const link = this.linkTo(place, "");
    link.classList.add("line");
    link.append(textElement("strong", `${message}\n`), textElement("span", where));
    this.fill(`${message}\n${where}`, [link]);
    setStatus("failed", "Failed");
  }

  private linkTo(place: Place | undefined, text: string): HTMLElement {
    return place === undefined ? textElement("span", text) : button(text, () => this.actions.goTo(place), "place");
  }

  private async copy(): Promise<void> {
    if (this.text === "") return notify("There is nothing to copy.");
    if (await copyText(this.text)) return notify("Copied.");
    getSelection()?.selectAllChildren(byId("result"));
    notify("The browser does not let this page copy. The text is selected for you.");
  }
}
