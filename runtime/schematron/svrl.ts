import { pathToNode } from "../functions/path.js";
import type { ArrayItem } from "../items/item.js";
import type { DynamicContext } from "../run/context.js";
import type { RunOptions } from "../run/options.js";
import { SVRL_NAMESPACE } from "../text/namespaces.js";
import { escapeAttribute, escapeText } from "../tree/markup/escape.js";
import { serializeNode } from "../tree/markup/serialize-node.js";
import type { NodeItem } from "../tree/node-item.js";
import { runRules, type Validator } from "./evaluate.js";
import { contentOf } from "./findings.js";
import { Outcomes, type Violation } from "./outcomes.js";
import type { Check, Labels, Note, Rule, Schema } from "./schema.js";

export function attributesText(labels: Labels | undefined): string {
  let text = "";
  for (const name in labels) {
    const value = labels[name];
    if (value !== undefined) text += ` ${name}="${escapeAttribute(value)}"`;
  }
  return text;
}

function emptyElement(local: string, labels: Labels): string {
  return `  <svrl:${local}${attributesText(labels)}/>\n`;
}

function textElement({ language, text }: Check | Note, values: ArrayItem | undefined): string {
  const pieces = text.map((part) => {
    if (typeof part === "object") return part.tag;
    const content = contentOf(part, values);
    return typeof content === "string" ? escapeText(content) : serializeNode(content.tree, content.handle);
  });
  return `<svrl:text${attributesText({ "xml:lang": language })}>${pieces.join("")}</svrl:text>`;
}

function references(kind: "diagnostic" | "property", notes: readonly Note[] = [], values?: ArrayItem): string {
  const name = `svrl:${kind}-reference`;
  const lines = notes.map((note) => {
    const attributes = attributesText({ [kind]: note.id, ...note.labels });
    return `    <${name}${attributes}>${textElement(note, values)}</${name}>\n`;
  });
  return lines.join("");
}

const firedRules = /* @__PURE__ */ new WeakMap<Rule, string>();

/** Keeps the lines of each pattern apart: one walk serves them all, but SVRL lists them one after the other. */
class SvrlReport extends Outcomes {
  private readonly lines: string[];
  private readonly documents: string[][];

  constructor(
    schema: Schema,
    private readonly context: DynamicContext,
  ) {
    super(schema);
    this.lines = schema.patterns.map(() => "");
    this.documents = schema.patterns.map(() => []);
  }

  protected override fire(rule: Rule): void {
    let line = firedRules.get(rule);
    if (line === undefined) {
      line = emptyElement("fired-rule", { context: rule.context, ...rule.labels });
      firedRules.set(rule, line);
    }
    this.lines[rule.pattern] += line;
  }

  protected violate({ pattern }: Rule, { check, node, values }: Violation): void {
    const { id, flag, role, test } = check;
    const name = check.isReport ? "svrl:successful-report" : "svrl:failed-assert";
    const attributes = attributesText({
      test,
      id,
      flag,
      role,
      ...check.labels,
      location: pathToNode(this.context, node),
    });
    const notes =
      references("diagnostic", check.diagnostics, values) + references("property", check.properties, values);
    this.lines[pattern] += `  <${name}${attributes}>\n${notes}    ${textElement(check, values)}\n  </${name}>\n`;
  }

  protected override enterDocument(pattern: number, { tree, handle }: NodeItem): void {
    const uri = tree.documentUri(handle);
    if (uri !== undefined) this.documents[pattern].push(uri);
  }

  get text(): string {
    const { labels, namespaces, patterns } = this.schema;
    let text = `<svrl:schematron-output xmlns:svrl="${SVRL_NAMESPACE}"${attributesText(labels)}>\n`;
    for (const [prefix, uri] of namespaces) text += emptyElement("ns-prefix-in-attribute-values", { prefix, uri });
    patterns.forEach((own, index) => {
      const documents = this.documents[index].join(" ") || undefined;
      text += emptyElement("active-pattern", { ...own, documents }) + this.lines[index];
    });
    return `${text}</svrl:schematron-output>`;
  }
}

export function reportAsSvrl(
  validator: Validator,
  input?: unknown,
  options?: RunOptions,
): { readonly valid: boolean; readonly svrl: string } {
  const createReader = (context: DynamicContext): SvrlReport => new SvrlReport(validator.schema, context);
  return runRules(validator, input, options, createReader, (report) => ({ valid: report.isValid, svrl: report.text }));
}

export function runSvrl(validator: Validator, input?: unknown, options?: RunOptions): string {
  return reportAsSvrl(validator, input, options).svrl;
}
