import { HighlightStyle, StreamLanguage, type StringStream, syntaxHighlighting } from "@codemirror/language";
import { xQuery } from "@codemirror/legacy-modes/mode/xquery";
import { tags } from "@lezer/highlight";

/** The colours are in style.css, which has a set for light and one for dark. */
export const highlighting = syntaxHighlighting(
  HighlightStyle.define([
    { tag: tags.keyword, color: "var(--keyword)" },
    { tag: tags.heading, color: "var(--keyword)", fontWeight: "bold" },
    { tag: [tags.string, tags.attributeValue], color: "var(--string)" },
    { tag: [tags.number, tags.bool, tags.null, tags.atom], color: "var(--number)" },
    { tag: [tags.tagName, tags.typeName, tags.function(tags.variableName)], color: "var(--name)" },
    { tag: [tags.function(tags.propertyName), tags.definition(tags.propertyName)], color: "var(--name)" },
    { tag: [tags.attributeName, tags.special(tags.variableName)], color: "var(--variable)" },
    { tag: [tags.comment, tags.meta], color: "var(--muted)" },
  ]),
);

const VARIABLE = /^\$[\p{L}_][\p{L}\p{N}_.-]*/u;

/** CodeMirror's XQuery mode, which by itself takes the `order` of `/order` for a keyword, and colours few names. */
export const queryLanguage = StreamLanguage.define({
  ...xQuery,
  token(stream: StringStream, state: unknown): string | null {
    const style = xQuery.token(stream, state);
    if (style === null || !/^(variable|keyword|def)/.test(style)) return style;
    const token = stream.current();
    const isStep = /[/?]/.test(stream.string.charAt(stream.start - 1));
    if (VARIABLE.test(token)) return "variableName.special";
    if (token.startsWith("@")) return "attributeName";
    if (!/^\p{L}/u.test(token)) return null;
    if (stream.peek() === "(") return "variableName.function";
    return isStep ? null : style;
  },
});

/** The text that `explain` gives. */
export const planLanguage = StreamLanguage.define({
  token(stream: StringStream): string | null {
    if (stream.sol() && stream.match(/^\S.*/)) return "heading";
    if (stream.match(/^ : .*/) || stream.match(/^\d+:\d+/)) return "comment";
    if (stream.match(/^"[^"]*"/)) return "string";
    if (stream.match(VARIABLE)) return "variableName.special";
    if (stream.match(/^[A-Z]\w+/)) return "typeName";
    if (!stream.match(/^[\w:-]+/)) stream.next();
    return null;
  },
});
