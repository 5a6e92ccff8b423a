import type MagicString from "magic-string";
import type { Node } from "ts-morph";
import { XQueryError } from "../../../runtime/errors/errors.js";
import { elaborate } from "../../elaborate/index.js";
import type { Printed } from "../../elaborate/js/print.js";
import { factoryBody } from "../../elaborate/module-text.js";
import type { CompileOptions } from "../../options.js";
import { analyze } from "../../pipeline.js";
import { checkInterpolations, type Template, templateOf } from "../../tags.js";
import { loadTsMorph } from "../ts-morph.js";
import type { TagUse } from "./find-tags.js";
import { interpolationType } from "./interpolation-types.js";
import { blanked } from "./script-parts.js";

interface FactoryNames {
  /** Of the function that makes a tag's query. */
  readonly name: string;
  /** Of the namespace that holds the runtime's helpers. */
  readonly runtime: string;
}

export function lineBreaks(text: string): string {
  return text.replace(/[^\n]/g, "");
}

/** The range of each stretch of query text, without its delimiters. */
function textRanges({ node }: TagUse): [number, number][] {
  const template = node.getTemplate();
  const pieces: Node[] = loadTsMorph().Node.isTemplateExpression(template)
    ? [template.getHead(), ...template.getTemplateSpans().map((span) => span.getLiteral())]
    : [template];
  return pieces.map((piece, index) => [piece.getStart() + 1, piece.getEnd() - (index === pieces.length - 1 ? 1 : 2)]);
}

function factoryOf({ source, options }: Template, { members }: TagUse, runtime: string): Printed[] {
  return analyze(source, options, ({ module, main }) => {
    if (main === undefined) throw new XQueryError("XPST0003", "a tag takes a query, not a library module");
    return factoryBody(elaborate(module, main, members), runtime);
  });
}

function typedFactoryOf(template: Template, use: TagUse, runtime: string): Printed[] {
  const spans = use.node.getTemplate().asKind(loadTsMorph().SyntaxKind.TemplateExpression)?.getTemplateSpans() ?? [];
  const variables = { ...template.options.variables };
  spans.forEach((span, index) => {
    variables[template.names[index]] = interpolationType(span.getExpression()) ?? "item()*";
  });
  try {
    return factoryOf({ ...template, options: { ...template.options, variables } }, use, runtime);
  } catch (error) {
    // The types may show an error in a branch that never runs, which the tag would not have without a plugin.
    if (!(error instanceof XQueryError)) throw error;
    return factoryOf(template, use, runtime);
  }
}

/** Turns the tag into a call that keeps the interpolations and the line breaks, and gives the code that it calls. */
export function compileTag(
  edited: MagicString,
  use: TagUse,
  { name, runtime }: FactoryNames,
  options: CompileOptions,
): Printed[] {
  const { original } = edited;
  const ranges = textRanges(use);
  // Blanks stand for the JavaScript before the query, so that a place in the query is its place in the file.
  const raw = ranges.map(
    ([start, end], index) => (index === 0 ? blanked(original.slice(0, start)) : "") + original.slice(start, end),
  );
  const gaps = ranges.slice(1).map(([start], index) => blanked(original.slice(ranges[index][1], start)));
  const template = templateOf(raw, { ...options, language: use.language }, gaps);
  const factory = typedFactoryOf(template, use, runtime);
  checkInterpolations(template);
  ranges.forEach(([start, end], index) => {
    const isLast = index === ranges.length - 1;
    const [from, to] = [index === 0 ? use.node.getStart() : start - 1, end + (isLast ? 1 : 2)];
    const before = index === 0 ? `${runtime}.inlineQuery(${name}, { ` : "), ";
    const after = isLast ? "})" : `${template.names[index]}: (`;
    edited.overwrite(from, to, before + lineBreaks(original.slice(from, to)) + after);
  });
  return factory;
}
