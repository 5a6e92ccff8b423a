import { javascriptLanguage, typescriptLanguage } from "@codemirror/lang-javascript";
import { EditorView, lineNumbers } from "@codemirror/view";
import type { Compilation, Result } from "../messages.js";
import { createViewer, setText } from "./editors.js";
import { byId, textElement } from "./elements.js";
import { planLanguage } from "./languages.js";
import { Pointing } from "./pointing.js";
import { showPreview } from "./preview.js";
import { LONGEST_SHOWN } from "./result-panel.js";
import type { SourcePanels } from "./source-panels.js";
import { Tabs } from "./tabs.js";

const MOST_DOCUMENTS = 50;

const kilobytes = (bytes: number): string => `${(bytes / 1000).toFixed(1)} KB`;

async function sizeText(code: string): Promise<string> {
  const plain = new Blob([code]);
  const packed = await new Response(plain.stream().pipeThrough(new CompressionStream("gzip"))).arrayBuffer();
  return `${kilobytes(plain.size)}, ${kilobytes(packed.byteLength)} gzipped`;
}

function documentElement({ name, text }: { name: string; text: string }): HTMLElement {
  const details = Object.assign(document.createElement("details"), { open: true });
  details.append(textElement("summary", name), textElement("pre", text.slice(0, LONGEST_SHOWN)));
  return details;
}

/** The generated code, the plan and the type, and what a run has made besides its result. */
export class CompilerPanel {
  private readonly tabs = new Tabs(byId("tabs"));
  private readonly pointing: Pointing;
  private readonly code: EditorView;
  private readonly plan = createViewer("plan", "Optimized plan", planLanguage);
  private readonly type = createViewer("type", "TypeScript type", [typescriptLanguage, EditorView.lineWrapping]);
  /** The module of the query's present text, if it compiles. */
  module: string | undefined;

  constructor(sources: SourcePanels) {
    this.pointing = new Pointing(sources);
    const extensions = [lineNumbers(), javascriptLanguage, this.pointing.extension()];
    this.code = createViewer("code", "Generated JavaScript", extensions);
  }

  show({ code, origins, plan, rewrites, type }: Compilation): void {
    if (code !== this.code.state.doc.toString()) {
      setText(this.code, code);
      this.scrollToFirstFunction(code);
      sizeText(code).then((text) => this.module === code && byId("size").replaceChildren(text));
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

  /** Without a result, what is left over from an earlier query is dimmed. */
  showOutput(result: Result | undefined): void {
    byId("compiler").classList.toggle("stale", this.module === undefined);
    byId("compiler").classList.toggle("without-result", result === undefined);
    if (result === undefined) return;
    const { form, text, documents = [] } = result;
    this.tabs.offer("documents", documents.length > 0);
    byId("documents").replaceChildren(...documents.slice(0, MOST_DOCUMENTS).map(documentElement));
    if (form === "html") showPreview(text);
    if (this.tabs.offer("preview-panel", form === "html")) this.tabs.select("preview-panel");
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
