import { type Diagnostic, setDiagnostics } from "@codemirror/lint";
import { type EditorState, StateEffect, StateField } from "@codemirror/state";
import { Decoration, type DecorationSet, EditorView } from "@codemirror/view";
import type { Place, Problem, TextRange } from "../messages.js";

const setMarkedLines = StateEffect.define<DecorationSet>();

/** The lines that have a problem. They move with an edit, until the next run marks them anew. */
export const markedLines = StateField.define<DecorationSet>({
  create: () => Decoration.none,
  update: (marks, { effects, changes }) =>
    effects.find((effect) => effect.is(setMarkedLines))?.value ?? marks.map(changes),
  provide: (field) => EditorView.decorations.from(field),
});

/** A place of one character grows to its word, and one at the end of a line takes the character before it. */
function rangeOf(place: Place, { doc }: EditorState): TextRange {
  const line = doc.line(Math.min(place.line, doc.lines));
  const from = Math.max(line.from, Math.min(line.from + place.column - 1, line.to - 1));
  const rest = doc.sliceString(from, Math.min(line.to, from + 200));
  const word = place.width === 1 ? /^[$@<]?[\p{L}\p{N}_:-]+/u.exec(rest) : null;
  return { from, to: Math.min(from + (word?.[0].length ?? place.width), line.to) };
}

/** Underlines the problems that lie in an editor's text, and tints their lines. */
export function markProblems(view: EditorView, problems: readonly Problem[]): void {
  const { state } = view;
  const diagnostics = problems.flatMap(({ severity, message, place }): Diagnostic[] =>
    place === undefined ? [] : [{ severity, message, ...rangeOf(place, state) }],
  );
  const lines = diagnostics.map(({ severity, from }) =>
    Decoration.line({ class: `marked-${severity}` }).range(state.doc.lineAt(from).from),
  );
  view.dispatch(setDiagnostics(state, diagnostics), { effects: setMarkedLines.of(Decoration.set(lines, true)) });
}

/** The cursor is not made a selection, which the next key would replace. */
export function goTo(view: EditorView, place: Place): void {
  const { from } = rangeOf(place, view.state);
  view.dispatch({
    selection: { anchor: from },
    effects: EditorView.scrollIntoView(from, { y: "nearest", yMargin: 60 }),
  });
  view.focus();
}
