import type { Labels, Schema } from "../../runtime/schematron/schema.js";
import { atomized } from "../analyze/bind/bindings.js";
import { mapped } from "../analyze/patterns/forms.js";
import { literal, reference } from "../expression/build.js";
import type { Expression } from "../expression/expression.js";
import { inputNode } from "../expression/input-node.js";
import type { Module, Variable } from "../expression/module.js";
import type { CompileOptions } from "../options.js";
import type { SourceElement } from "../xml-source/nodes.js";
import { runtimeFunction, sequence } from "../xslt/core/forms.js";
import { labelsOf, titleOf } from "./labels.js";
import { NodeFunctions } from "./node-function.js";
import { onRoot } from "./places.js";
import { QueryLanguage } from "./query-language.js";
import { type Outline, readSchema } from "./read/index.js";
import { attribute, required, schematronName, token } from "./read/vocabulary.js";
import { type BoundRule, type PatternSite, RuleBinder } from "./rules.js";
import { LetLevel } from "./variables.js";
import { walk } from "./walk.js";

/** Makes a schema's active patterns into one query, whose result `Outcomes` in the runtime reads. */
export function bindSchematron(source: string, options: CompileOptions): Module {
  const outline = readSchema(source, options);
  const { span } = outline.schema;
  const language = new QueryLanguage(outline, options);
  const functions = new NodeFunctions(language.program.functions);
  const binder = new RuleBinder(outline.schema, language, functions);
  const onInput: BoundRule[][] = [];
  const onOtherDocuments: Expression[] = [];
  const sites = bindVariables(outline, language);
  for (const site of sites) {
    const { element } = site.pattern;
    const rules = site.pattern.rules.map((rule) => binder.bind(rule, site));
    const choices = schematronName(element) === "group" ? rules.map((rule) => [rule]) : [rules];
    if (site.isInInput) {
      for (const choice of choices) onInput.push(choice);
      continue;
    }
    const visit = (root: Variable): Expression =>
      sequence([reference(root, span), literal(~site.index, span), walk(root, choices, false, functions, span)], span);
    onOtherDocuments.push(mapped(documentsOf(site, language), visit));
  }
  const operands = [mapped(inputNode(span), (top) => walk(top, onInput, true, functions, span)), ...onOtherDocuments];
  for (const { lets } of sites) lets.checkUnused();
  language.finish();
  const { globals, functions: declared, warnings } = language.program;
  return {
    body: sequence(operands, span),
    globals,
    functions: declared,
    output: {},
    warnings: [...outline.warnings, ...warnings],
    schema: describe(outline, language, binder),
  };
}

const subordinateDocument = runtimeFunction(
  "subordinate-document($input as node(), $href as xs:string) as document-node()",
  "subordinateDocument",
  { needs: ["context", "baseUri"], loadsDocuments: true },
);

function documentsOf({ pattern: { element }, lets }: PatternSite, language: QueryLanguage): Expression {
  const place = onRoot(lets);
  const uris = atomized(language.query(required(element, "documents"), element, place));
  const { span } = uris;
  const { callSite } = language.scopeAt(element, place).settings;
  return mapped(uris, (uri) => subordinateDocument([inputNode(span), reference(uri, span)], span, callSite));
}

/** All are declared before any is bound, since they may refer forward. */
function bindVariables({ schema, phase, patterns }: Outline, language: QueryLanguage): PatternSite[] {
  const ofSchema = new LetLevel(schema, undefined, language);
  const ofPhase = phase && new LetLevel(phase, ofSchema, language);
  const sites = patterns.map((pattern, index) => ({
    pattern,
    index,
    lets: new LetLevel(pattern.element, ofPhase ?? ofSchema, language),
    isInInput: attribute(pattern.element, "documents") === undefined,
  }));
  for (const level of [ofSchema, ofPhase, ...sites.map(({ lets }) => lets)]) level?.bindValues();
  return sites;
}

function describe({ schema, phase, patterns }: Outline, { namespaces }: QueryLanguage, { rules }: RuleBinder): Schema {
  return {
    labels: { title: titleOf(schema), phase: phase && token(phase, "id"), ...labelsOf(schema, ["schemaVersion"]) },
    namespaces,
    patterns: patterns.map(({ element }) => patternLabels(element)),
    rules,
  };
}

function patternLabels(pattern: SourceElement): Labels {
  const name = titleOf(pattern) ?? token(pattern, "name") ?? token(pattern, "id");
  return { ...labelsOf(pattern, ["id", "role"]), name };
}
