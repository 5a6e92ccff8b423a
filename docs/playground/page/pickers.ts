import { LANGUAGES, type Language, type Workspace } from "../workspace.js";
import type { DraftSummary } from "./drafts.js";
import { button, byId, controlById } from "./elements.js";
import { EXAMPLES } from "./examples/index.js";

const GENERAL_NOTE = "The compiler runs in this page as you type. Nothing is sent anywhere.";

const KINDS: Readonly<Record<Language, string>> = {
  xpath: "XPath 3.1",
  xquery: "XQuery 3.1, with updates",
  xslt: "An XSLT stylesheet",
  schematron: "A Schematron schema",
};

export interface Choices {
  language(language: Language): void;
  example(workspace: Workspace): void;
  draft(id: string): void;
}

/** The choice of a language, of one of its examples, and of earlier work. */
export class Pickers {
  private readonly languages = controlById("language", HTMLSelectElement);
  private readonly drafts = controlById("drafts", HTMLSelectElement);
  private listed: Language | undefined;

  constructor(private readonly choose: Choices) {
    this.languages.addEventListener("change", () => choose.language(LANGUAGES[this.languages.selectedIndex]));
    this.drafts.addEventListener("change", () => this.drafts.value !== "" && choose.draft(this.drafts.value));
  }

  show({ language, query }: Workspace): void {
    const examples = EXAMPLES.filter(({ workspace }) => workspace.language === language);
    if (language !== this.listed) {
      byId("examples").replaceChildren(
        ...examples.map(({ title, workspace }) => button(title, () => this.choose.example(workspace))),
      );
      this.languages.value = language;
      byId("kind").textContent = KINDS[language];
      this.listed = language;
    }
    const current = examples.find(({ workspace }) => workspace.query === query);
    for (const chip of byId("examples").children)
      chip.setAttribute("aria-pressed", String(chip.textContent === current?.title));
    byId("note").textContent = current?.note ?? GENERAL_NOTE;
  }

  listDrafts(summaries: readonly DraftSummary[]): void {
    // The arrow keys choose as they move, so the list must hold still under them.
    if (document.activeElement === this.drafts) return;
    const timeOf = (time: number): string =>
      new Date(time).toLocaleString(undefined, { dateStyle: "short", timeStyle: "short" });
    const options = summaries.map(({ id, time, title }) => new Option(`${title} (${timeOf(time)})`, id));
    this.drafts.replaceChildren(new Option("Drafts", ""), ...options);
    this.drafts.hidden = options.length === 0;
  }
}
