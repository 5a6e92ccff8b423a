import { collapseWhitespace } from "../../runtime/atomic/whitespace.js";
import type { Check, Note } from "../../runtime/schematron/schema.js";
import type { SequenceType } from "../../runtime/types/sequence-type.js";
import { checked } from "../analyze/bind/bindings.js";
import { build, call, literal } from "../expression/build.js";
import type { Expression } from "../expression/expression.js";
import { ANY_NODE } from "../expression/lattice/index.js";
import type { SourceElement } from "../xml-source/nodes.js";
import { FindingValues } from "./finding-values.js";
import { labelsOf, languageOf, severityOf } from "./labels.js";
import type { Place } from "./places.js";
import type { QueryLanguage } from "./query-language.js";
import type { ConcretePattern } from "./read/patterns.js";
import { IdTable } from "./read/references.js";
import { attribute, childrenNamed, required, schematronName, token } from "./read/vocabulary.js";

const NODES: SequenceType = { item: ANY_NODE, occurrence: "*" };

/** Where a check stands. */
export interface CheckSite {
  readonly pattern: ConcretePattern;
  readonly rule: SourceElement;
  readonly place: Place;
}

export interface BoundCheck {
  readonly check: Check;
  /** One item, as `Outcomes` reads it. */
  readonly outcome: Expression;
}

/** Binds `assert` and `report`. */
export class CheckBinder {
  private readonly notes: Readonly<Record<"diagnostics" | "properties", IdTable>>;

  constructor(
    schema: SourceElement,
    private readonly language: QueryLanguage,
  ) {
    const tableOf = (list: string, name: string): IdTable => {
      const elements = childrenNamed(schema, list).flatMap((parent) => childrenNamed(parent, name));
      return new IdTable(name, elements);
    };
    this.notes = { diagnostics: tableOf("diagnostics", "diagnostic"), properties: tableOf("properties", "property") };
  }

  bind(element: SourceElement, site: CheckSite): BoundCheck {
    const isReport = schematronName(element) === "report";
    const test = required(element, "test");
    const condition = this.language.query(test, element, site.place);
    const values = new FindingValues(this.language, site.place);
    const severity = severityOf(element, site.rule);
    const subject = this.subjectOf(element, site);
    const check: Check = {
      isReport: isReport || undefined,
      severity: severity === "error" ? undefined : severity,
      id: token(element, "id"),
      flag: token(element, "flag"),
      role: token(element, "role"),
      labels: labelsOf(element, ["severity", "see", "icon", "fpi"]),
      language: languageOf(element),
      test: collapseWhitespace(test.text),
      text: values.richText(element),
      subject: subject && values.add(subject),
      diagnostics: this.notesOf("diagnostics", element, site, values),
      properties: this.notesOf("properties", element, site, values),
    };
    const isWell = call(isReport ? "not" : "boolean", [condition], condition.span);
    return { check, outcome: outcomeOf(isWell, values.expressions) };
  }

  private subjectOf(element: SourceElement, { rule, place }: CheckSite): Expression | undefined {
    const owner = attribute(element, "subject") === undefined ? rule : element;
    const subject = attribute(owner, "subject");
    if (subject === undefined) return undefined;
    const nodes = checked(this.language.query(subject, owner, place), NODES, "the subject");
    return call("head", [nodes], nodes.span);
  }

  private notesOf(
    kind: "diagnostics" | "properties",
    element: SourceElement,
    { pattern }: CheckSite,
    values: FindingValues,
  ): Note[] | undefined {
    const references = attribute(element, kind);
    if (references === undefined) return undefined;
    return this.notes[kind].getEach(references).map((declared) => {
      const note = pattern.parameters?.applyTo(declared) ?? declared;
      return {
        id: required(note, "id").text.trim(),
        labels: labelsOf(note, ["role", "scheme", "see", "icon", "fpi"]),
        language: languageOf(note),
        text: values.richText(note),
      };
    });
  }
}

function outcomeOf(isWell: Expression, values: readonly Expression[]): Expression {
  if (values.length === 0) return isWell;
  const { span } = isWell;
  const otherwise = build({ kind: "ArrayConstructor", isCurly: false, operands: values }, span);
  return build(
    { kind: "Conditional", branches: [{ condition: isWell, result: literal(true, span) }], otherwise },
    span,
  );
}
