import { defaultKeymap, history, historyKeymap, standardKeymap } from "@codemirror/commands";
import { jsonLanguage } from "@codemirror/lang-json";
import { xmlLanguage } from "@codemirror/lang-xml";
import { bracketMatching } from "@codemirror/language";
import { type Diagnostic, setDiagnostics } from "@codemirror/lint";
import { Compartment, EditorState, type Extension } from "@codemirror/state";
import { EditorView, highlightSpecialChars, keymap, lineNumbers, placeholder } from "@codemirror/view";
import { looksLikeJson } from "../../../runtime/json/parse-input.js";
import type { Place, Problem, Sources } from "../messages.js";
import { byId } from "./elements.js";
import { highlighting, queryLanguage } from "./languages.js";
import { pointedRange } from "./pointing.js";

export type Editors = Readonly<Record<keyof Sources, EditorView>>;

const SNIFFED_LENGTH = 4096;

function createView(id: string, name: string, extensions: Extension): EditorView {
  const label = EditorView.contentAttributes.of({ "aria-label": name, tabindex: "0" });
  return new EditorView({ parent: byId(id), extensions: [label, highlighting, highlightSpecialChars(), extensions] });
}

/** Read-only, but with a cursor, so that the keyboard can move through it. */
export function createViewer(id: string, name: string, extensions: Extension): EditorView {
  const noTouchKeyboard = EditorView.contentAttributes.of({ inputmode: "none" });
  return createView(id, name, [EditorState.readOnly.of(true), noTouchKeyboard, keymap.of(standardKeymap), extensions]);
}

/** Highlights XML or JSON, whichever the text is. */
function inputLanguage(): Extension {
  const compartment = new Compartment();
  const follow = EditorState.transactionExtender.of(({ newDoc, startState }) => {
    const language = looksLikeJson(newDoc.sliceString(0, SNIFFED_LENGTH)) ? jsonLanguage : xmlLanguage;
    return compartment.get(startState) === language ? null : { effects: compartment.reconfigure(language) };
  });
  return [compartment.of(xmlLanguage), follow];
}

/** Tab is left unbound, so that it moves on to the next control. */
export function createEditors(onChange: () => void): Editors {
  const editing = [
    lineNumbers(),
    history(),
    bracketMatching(),
    keymap.of([...defaultKeymap, ...historyKeymap]),
    EditorView.updateListener.of(({ docChanged }) => {
      if (docChanged) onChange();
    }),
  ];
  return {
    query: createView("query", "Query", [editing, queryLanguage, pointedRange, EditorView.lineWrapping]),
    input: createView("input", "Input", [editing, inputLanguage(), placeholder("Paste XML or JSON, or open a file.")]),
  };
}

export function setText(view: EditorView, text: string): void {
  if (view.state.doc.toString() === text) return;
  const changes = { from: 0, to: view.state.doc.length, insert: text };
  view.dispatch({ changes, selection: { anchor: 0 } });
  view.scrollDOM.scrollTo(0, 0);
}

/** A place of one character grows to its word, and one at the end of a line takes the character before it. */
function diagnosticOf({ severity, message }: Problem, place: Place, state: EditorState): Diagnostic {
  const line = state.doc.line(Math.min(place.line, state.doc.lines));
  const from = Math.max(line.from, Math.min(line.from + place.column - 1, line.to - 1));
  const word = place.width === 1 ? /^[$@]?[\p{L}\p{N}_:-]+/u.exec(state.sliceDoc(from, line.to)) : null;
  return { severity, message, from, to: Math.min(from + (word?.[0].length ?? place.width), line.to) };
}

/** Underlines each problem in the editor that it belongs to. */
export function underline(editors: Editors, problems: readonly Problem[]): void {
  for (const [name, view] of Object.entries(editors)) {
    const diagnostics = problems.flatMap((problem) =>
      problem.place?.editor === name ? [diagnosticOf(problem, problem.place, view.state)] : [],
    );
    view.dispatch(setDiagnostics(view.state, diagnostics));
  }
}
