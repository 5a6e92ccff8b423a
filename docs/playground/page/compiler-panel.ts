import { javascriptLanguage, typescriptLanguage } from "@codemirror/lang-javascript";
import { EditorView, lineNumbers } from "@codemirror/view";
import type { Compilation } from "../messages.js";
import { createViewer, setText } from "./editors.js";
import { byId, textElement } from "./elements.js";
import { planLanguage } from "./languages.js";
import { Pointing } from "./pointing.js";

/** The generated code, the plan and the type. */
export class CompilerPanel {
  private readonly pointing: Pointing;
  private readonly code: EditorView;
  private readonly plan = createViewer("plan", "Optimized plan", planLanguage);
  private readonly type = createViewer("type", "TypeScript type", [typescriptLanguage, EditorView.lineWrapping]);
  /** The module of the query's present text, if it compiles. */
  module: string | undefined;

  constructor(query: EditorView) {
    this.pointing = new Pointing(query);
    const extensions = [lineNumbers(), javascriptLanguage, this.pointing.extension()];
    this.code = createViewer("code", "Generated JavaScript", extensions);
  }

  show({ code, origins, plan, rewrites, type }: Compilation): void {
    if (code !== this.code.state.doc.toString()) {
      setText(this.code, code);
      this.scrollToFirstFunction(code);
    }
    setText(this.plan, plan);
    setText(this.type, type);
    byId("rewrites").replaceChildren(...rewrites.map((name) => textElement("li", name)));
    byId("compiler").classList.remove("stale");
    this.pointing.origins = origins;
    this.module = code;
  }

  /** The query has changed. What is shown stays until the next compilation, which avoids a flicker. */
  invalidate(): void {
    this.pointing.origins = new Map();
    this.module = undefined;
  }

  /** Dims what is left over from an earlier query. */
  dimIfStale(): void {
    byId("compiler").classList.toggle("stale", this.module === undefined);
  }

  /** Past the imports and constants. Only the panel scrolls, not the page. */
  private scrollToFirstFunction(code: string): void {
    const start = Math.max(0, code.search(/^function /m));
    this.code.requestMeasure({
      read: (view) => view.lineBlockAt(Math.min(start, view.state.doc.length)).top + view.documentPadding.top,
      write: (top, view) => view.scrollDOM.scrollTo(0, top),
    });
  }
}
