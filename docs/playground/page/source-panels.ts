import { xmlLanguage } from "@codemirror/lang-xml";
import type { EditorState, Extension } from "@codemirror/state";
import { EditorView, placeholder } from "@codemirror/view";
import type { Place, Problem } from "../messages.js";
import { fileAt, INPUT_FILE, MAIN_FILES, type Workspace, workspaceOf } from "../workspace.js";
import { dataLanguage, editingState, setText } from "./editors.js";
import { button, byId } from "./elements.js";
import { languageOfName } from "./file-roles.js";
import { queryLanguage } from "./languages.js";
import { goTo, markProblems } from "./marks.js";
import { pointedRange } from "./pointing.js";

/** In place of a file's name. */
const MAIN = "";

/** The two editors. That of the query also shows the other files, one at a time. */
export class SourcePanels {
  readonly query = new EditorView({ parent: byId("query") });
  private readonly input = new EditorView({ parent: byId("input") });
  private workspace = workspaceOf({});
  private shown = MAIN;
  /** Those of the files that are out of sight, each with what there is to undo in it. */
  private readonly states = new Map<string, EditorState>();
  private problems: readonly Problem[] = [];

  constructor(private readonly onEdit: (change: Partial<Workspace>) => void) {}

  get showsMain(): boolean {
    return this.shown === MAIN;
  }

  /** Shows another workspace, in which there is nothing to undo. */
  open(workspace: Workspace): void {
    this.workspace = workspace;
    this.states.clear();
    this.shown = MAIN;
    this.query.setState(this.stateOf(MAIN));
    const extensions = [dataLanguage(workspace.input), placeholder("Paste XML or JSON, or open a file.")];
    this.input.setState(editingState("Input", workspace.input, extensions, (input) => this.edited({ input })));
    for (const view of [this.query, this.input]) view.scrollDOM.scrollTo(0, 0);
    this.listFiles();
  }

  /** Follows a change to the present workspace. One to the query's text can be undone. */
  follow(workspace: Workspace): void {
    const earlier = this.workspace;
    this.workspace = workspace;
    if (workspace.query !== earlier.query) {
      this.show(MAIN);
      setText(this.query, workspace.query);
    }
  }

  mark(problems: readonly Problem[]): void {
    this.problems = problems;
    const within = (name: string): Problem[] => problems.filter(({ place }) => place && this.nameAt(place) === name);
    markProblems(this.query, within(this.shown));
    markProblems(this.input, within(INPUT_FILE));
  }

  goTo(place: Place): void {
    const name = this.nameAt(place);
    if (name === undefined) return;
    if (name !== INPUT_FILE) this.show(name);
    goTo(name === INPUT_FILE ? this.input : this.query, place);
  }

  private nameAt({ file }: Place): string | undefined {
    if (file === MAIN_FILES[this.workspace.language]) return MAIN;
    return file === INPUT_FILE ? file : fileAt(this.workspace.files, file)?.name;
  }

  private edited(change: Partial<Workspace>): void {
    this.workspace = { ...this.workspace, ...change };
    this.onEdit(change);
  }

  private stateOf(name: string): EditorState {
    const { language, query, files } = this.workspace;
    const text = name === MAIN ? query : (files.find((file) => file.name === name)?.text ?? "");
    const own = name === MAIN ? language : languageOfName(name);
    const source: Extension = own === "xpath" || own === "xquery" ? queryLanguage : xmlLanguage;
    const extensions = [own === undefined ? dataLanguage(text) : source, pointedRange, EditorView.lineWrapping];
    return editingState("Query", text, extensions, (text) => {
      const replace = this.workspace.files.map((file) => (file.name === name ? { name, text } : file));
      this.edited(name === MAIN ? { query: text } : { files: replace });
    });
  }

  private show(name: string): void {
    if (name === this.shown) return;
    this.states.set(this.shown, this.query.state);
    this.shown = name;
    this.query.setState(this.states.get(name) ?? this.stateOf(name));
    this.mark(this.problems);
    for (const chip of byId("files").querySelectorAll("button[value]")) {
      chip.setAttribute("aria-pressed", String(chip.getAttribute("value") === name));
    }
  }

  private listFiles(): void {
    const { language, files } = this.workspace;
    const names = files.length === 0 ? [] : [MAIN, ...files.map(({ name }) => name)];
    const chips = names.map((name) => {
      const chip = button(name === MAIN ? MAIN_FILES[language] : name, () => this.show(name));
      chip.setAttribute("value", name);
      chip.setAttribute("aria-pressed", String(name === this.shown));
      return chip;
    });
    byId("files").replaceChildren(...chips);
  }
}
