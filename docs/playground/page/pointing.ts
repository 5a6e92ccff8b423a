import { type Extension, type Range, StateEffect, StateField } from "@codemirror/state";
import { Decoration, type DecorationSet, EditorView } from "@codemirror/view";
import type { TextRange } from "../messages.js";
import { byId, textElement } from "./elements.js";

const setPointed = StateEffect.define<readonly Range<Decoration>[]>();
const POINTED_TEXT = Decoration.mark({ class: "pointed" });
const POINTED_LINE = Decoration.line({ class: "pointed" });

/** What is highlighted in an editor. An edit clears it. */
export const pointedRange = StateField.define<DecorationSet>({
  create: () => Decoration.none,
  update(pointed, { effects, docChanged }): DecorationSet {
    for (const effect of effects) if (effect.is(setPointed)) return Decoration.set([...effect.value], true);
    return docChanged ? Decoration.none : pointed;
  },
  provide: (field) => EditorView.decorations.from(field),
});

/** Ties the line of generated code under the mouse or the cursor to the part of the query that it came from. */
export class Pointing {
  /** By line of code. Empty while the code is not that of the query's present text. */
  origins: ReadonlyMap<number, TextRange> = new Map();
  private shown: TextRange | undefined;

  constructor(private readonly sources: { readonly query: EditorView; readonly showsMain: boolean }) {}

  /** For the view of the generated code. */
  extension(): Extension {
    const pointAt = (code: EditorView, position: number): void =>
      this.show(code, this.origins.get(code.state.doc.lineAt(position).number));
    return [
      pointedRange,
      EditorView.domEventObservers({
        mousemove: (event, code) => pointAt(code, code.posAtCoords(event, false)),
        mouseleave: (_, code) => this.show(code, undefined),
        blur: (_, code) => this.show(code, undefined),
      }),
      EditorView.updateListener.of(({ view, state, selectionSet, docChanged }) => {
        if (docChanged) this.show(view, undefined);
        else if (selectionSet) pointAt(view, state.selection.main.head);
      }),
    ];
  }

  private show(code: EditorView, origin: TextRange | undefined): void {
    if (origin === this.shown) return;
    this.shown = origin;
    const lines = [...this.origins]
      .filter(([, { from, to }]) => from === origin?.from && to === origin.to)
      .map(([line]) => POINTED_LINE.range(code.state.doc.line(line).from));
    code.dispatch({ effects: setPointed.of(lines) });
    const { query, showsMain } = this.sources;
    const ranges = showsMain && origin !== undefined && origin.from < origin.to ? [origin] : [];
    query.dispatch({ effects: setPointed.of(ranges.map(({ from, to }) => POINTED_TEXT.range(from, to))) });
    // On a narrow screen the query is out of sight, so its part is quoted too.
    const quotes = ranges.map(({ from, to }) => textElement("code", query.state.sliceDoc(from, to)));
    byId("origin").replaceChildren(...quotes);
  }
}
