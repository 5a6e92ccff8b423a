import { QName } from "../atomic/qname.js";
import { pathToNode } from "../functions/path.js";
import type { ArrayItem } from "../items/item.js";
import type { Output } from "../output/output.js";
import type { DynamicContext } from "../run/context.js";
import type { RunOptions } from "../run/options.js";
import { run } from "../run/run.js";
import { createSerializer } from "../serialize/serializer.js";
import { SVRL_NAMESPACE, XML_NAMESPACE } from "../text/namespaces.js";
import type { NodeItem } from "../tree/node-item.js";
import { evaluateRules, type Validator } from "./evaluate.js";
import { contentOf } from "./findings.js";
import { Outcomes, type Violation } from "./outcomes.js";
import type { Check, Labels, Note, RichText, Rule } from "./schema.js";

/** All that happened, by pattern: one walk serves them all, but SVRL lists them one after the other. */
class Transcript extends Outcomes {
  readonly entries = this.schema.patterns.map((): (Rule | Violation)[] => []);
  readonly documents = this.schema.patterns.map((): string[] => []);

  protected override fire(rule: Rule): void {
    this.entries[rule.pattern].push(rule);
  }

  protected violate({ pattern }: Rule, violation: Violation): void {
    this.entries[pattern].push(violation);
  }

  protected override enterDocument(pattern: number, { tree, handle }: NodeItem): void {
    const uri = tree.documentUri(handle);
    if (uri !== undefined) this.documents[pattern].push(uri);
  }
}

class SvrlWriter {
  // A serializer keeps a name's markup on the name.
  private readonly elementNames = new Map<string, QName>();
  private readonly attributeNames = new Map<string, QName>();

  constructor(
    private readonly context: DynamicContext,
    private readonly out: Output,
  ) {}

  element(local: string, labels: Labels | undefined, writeContent?: () => void): void {
    const { out } = this;
    out.startElement(nameIn(this.elementNames, SVRL_NAMESPACE, local, "svrl"));
    for (const name in labels) {
      const value = labels[name];
      if (value !== undefined) out.attribute(nameIn(this.attributeNames, "", name, ""), value);
    }
    writeContent?.();
    out.endElement();
  }

  violation({ check, node, values }: Violation): void {
    const { id, flag, role, test } = check;
    const labels = { test, id, flag, role, ...check.labels, location: pathToNode(this.context, node) };
    this.element(check.isReport ? "successful-report" : "failed-assert", labels, () => {
      for (const note of check.diagnostics ?? []) this.note("diagnostic", note, values);
      for (const note of check.properties ?? []) this.note("property", note, values);
      this.text(check, values);
    });
  }

  private note(kind: "diagnostic" | "property", note: Note, values: ArrayItem | undefined): void {
    this.element(`${kind}-reference`, { [kind]: note.id, ...note.labels }, () => this.text(note, values));
  }

  private text({ language, text }: Check | Note, values: ArrayItem | undefined): void {
    this.element("text", undefined, () => {
      if (language !== undefined) this.out.attribute(new QName(XML_NAMESPACE, "lang", "xml"), language);
      this.richText(text, values);
    });
  }

  private richText(text: RichText, values: ArrayItem | undefined): void {
    const { out } = this;
    for (const part of text) {
      if (typeof part === "object") {
        out.startElement(new QName(...part.name));
        for (const [name, value] of part.attributes) out.attribute(new QName(...name), value);
        this.richText(part.content, values);
        out.endElement();
        continue;
      }
      const content = contentOf(part, values);
      if (typeof content === "string") out.text(content);
      else out.item(content);
    }
  }
}

function nameIn(known: Map<string, QName>, namespace: string, local: string, prefix: string): QName {
  let name = known.get(local);
  if (name === undefined) {
    name = new QName(namespace, local, prefix);
    known.set(local, name);
  }
  return name;
}

export function runSvrl(validator: Validator, input?: unknown, options?: RunOptions): string {
  return run(validator.locate, input, options, (context) => {
    const { schema } = validator;
    const transcript = new Transcript(schema);
    evaluateRules(validator, context, transcript);
    const out = createSerializer(context);
    const svrl = new SvrlWriter(context, out);
    svrl.element("schematron-output", schema.labels, () => {
      for (const [prefix, uri] of schema.namespaces) svrl.element("ns-prefix-in-attribute-values", { prefix, uri });
      schema.patterns.forEach((labels, index) => {
        svrl.element("active-pattern", { ...labels, documents: transcript.documents[index].join(" ") || undefined });
        for (const entry of transcript.entries[index]) {
          if ("check" in entry) svrl.violation(entry);
          else svrl.element("fired-rule", { context: entry.context, ...entry.labels });
        }
      });
    });
    return out.finish();
  });
}
