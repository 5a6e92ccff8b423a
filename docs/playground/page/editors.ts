import { defaultKeymap, history, historyKeymap, standardKeymap } from "@codemirror/commands";
import { jsonLanguage } from "@codemirror/lang-json";
import { xmlLanguage } from "@codemirror/lang-xml";
import { bracketMatching, type Language } from "@codemirror/language";
import { Compartment, EditorState, type Extension } from "@codemirror/state";
import { EditorView, highlightSpecialChars, keymap, lineNumbers } from "@codemirror/view";
import { looksLikeJson } from "../../../runtime/json/parse-input.js";
import { byId } from "./elements.js";
import { highlighting } from "./languages.js";
import { markedLines } from "./marks.js";

const SNIFFED_LENGTH = 4096;

function basics(name: string): Extension {
  return [
    EditorView.contentAttributes.of({ "aria-label": name, tabindex: "0" }),
    highlighting,
    highlightSpecialChars(),
  ];
}

/** Read-only, but with a cursor, so that the keyboard can move through it. */
export function createViewer(id: string, name: string, extensions: Extension): EditorView {
  const noTouchKeyboard = EditorView.contentAttributes.of({ inputmode: "none" });
  const reading = [EditorState.readOnly.of(true), noTouchKeyboard, keymap.of(standardKeymap)];
  return new EditorView({ parent: byId(id), extensions: [basics(name), reading, extensions] });
}

/** Highlights XML or JSON, whichever the text is. */
export function dataLanguage(text: string): Extension {
  const compartment = new Compartment();
  const languageOf = (start: string): Language => (looksLikeJson(start) ? jsonLanguage : xmlLanguage);
  const follow = EditorState.transactionExtender.of(({ newDoc, startState }) => {
    const language = languageOf(newDoc.sliceString(0, SNIFFED_LENGTH));
    return compartment.get(startState) === language ? null : { effects: compartment.reconfigure(language) };
  });
  return [compartment.of(languageOf(text.slice(0, SNIFFED_LENGTH))), follow];
}

/** A text with nothing to undo. Tab is left unbound, so that it moves on to the next control. */
export function editingState(
  name: string,
  doc: string,
  extensions: Extension,
  onEdit: (text: string) => void,
): EditorState {
  const listener = EditorView.updateListener.of(({ docChanged, state }) => {
    if (docChanged) onEdit(state.doc.toString());
  });
  const editing = [lineNumbers(), history(), bracketMatching(), keymap.of([...defaultKeymap, ...historyKeymap])];
  return EditorState.create({ doc, extensions: [basics(name), editing, markedLines, listener, extensions] });
}

export function setText(view: EditorView, text: string): void {
  if (view.state.doc.toString() === text) return;
  const changes = { from: 0, to: view.state.doc.length, insert: text };
  view.dispatch({ changes, selection: { anchor: 0 } });
  view.scrollDOM.scrollTo(0, 0);
}
