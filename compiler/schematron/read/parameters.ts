import { joinSpans, wholeSpan } from "../../source/origins.js";
import type { SourceFile, Span } from "../../source/span.js";
import type { SourceElement, SourceNode } from "../../xml-source/nodes.js";
import { childrenNamed, elementsFrom, required, token } from "./vocabulary.js";

const REFERENCE = /\$([\p{L}\p{N}\p{M}_.-]+)/gu;
const RANGE_VARIABLE = /\$([\p{L}\p{N}\p{M}_.-]+)\s*(?:in\b|:=)/gu;

/** The attributes that hold XPath. In other text, a `$` that is not before a parameter's name is just a dollar. */
const QUERIES = new Set(["context", "test", "select", "path", "value", "subject", "documents"]);

/**
 * The parameters of one instance of an abstract pattern. They are replaced as text, so a value may be any fragment of an
 * expression. An error in one is located in its `param`.
 */
export class Parameters {
  private readonly values = new Map<string, SourceFile>();

  /** `variables` are the names that a `let` declares anywhere in the schema. */
  constructor(
    instance: SourceElement,
    private readonly variables: ReadonlySet<string>,
  ) {
    for (const parameter of childrenNamed(instance, "param")) {
      const name = required(parameter, "name").text.trim();
      if (!this.values.has(name)) this.values.set(name, required(parameter, "value"));
    }
  }

  applyTo(element: SourceElement): SourceElement {
    const attributes = element.attributes.map((each) => ({
      ...each,
      value: this.replaceIn(each.value, QUERIES.has(each.name.local)),
    }));
    const children = element.children.map(
      (child): SourceNode =>
        child.kind === "text" ? { ...child, value: this.replaceIn(child.value, false) } : this.applyTo(child),
    );
    return { ...element, attributes, children };
  }

  private replaceIn(file: SourceFile, isQuery: boolean): SourceFile {
    if (!file.text.includes("$")) return file;
    const pieces: Span[] = [];
    let start = 0;
    for (const { 1: written, index } of file.text.matchAll(REFERENCE)) {
      const name = isQuery ? this.nameInQuery(written, file.text) : written.replace(/\.+$/, "");
      const value = this.values.get(name);
      if (value === undefined) continue;
      pieces.push({ file, start, end: index }, wholeSpan(value));
      start = index + 1 + name.length;
    }
    if (pieces.length === 0) return file;
    pieces.push({ file, start, end: file.text.length });
    const filled = pieces.filter((piece) => piece.end > piece.start);
    return joinSpans(filled.length > 0 ? filled : pieces);
  }

  /** A name that is nobody's may start with a parameter's, as in `$count-1` or `$partCode`. The longest wins. */
  private nameInQuery(written: string, query: string): string {
    if (this.values.has(written) || this.variables.has(written)) return written;
    if ([...query.matchAll(RANGE_VARIABLE)].some(([, name]) => name === written)) return written;
    let name = written;
    while (name !== "" && !this.values.has(name)) name = name.slice(0, -1);
    return name;
  }
}

export function variableNames(schema: SourceElement): Set<string> {
  const declarations = [...elementsFrom(schema)].filter(({ name }) => ["let", "variable"].includes(name.local));
  return new Set(declarations.map((declaration) => token(declaration, "name") ?? ""));
}
