import type { Labels, Schema } from "../../runtime/schematron/schema.js";
import { mapped } from "../analyze/patterns/forms.js";
import { build, literal, reference } from "../expression/build.js";
import type { Expression } from "../expression/expression.js";
import { inputNode } from "../expression/input-node.js";
import type { Module } from "../expression/module.js";
import type { CompileOptions } from "../options.js";
import type { SourceElement } from "../xml-source/nodes.js";
import { labelsOf, titleOf } from "./labels.js";
import { NodeFunctions } from "./node-function.js";
import { QueryLanguage } from "./query-language.js";
import { type Outline, readSchema } from "./read/index.js";
import { attribute, schematronName, token } from "./read/vocabulary.js";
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
    const uris = attribute(element, "documents");
    if (uris === undefined) {
      for (const choice of choices) onInput.push(choice);
      continue;
    }
    const documents = language.documents(uris, element, language.globalScope(site.lets));
    const marker = literal(~site.index, span);
    onOtherDocuments.push(
      mapped(documents, (root) =>
        build(
          { kind: "Sequence", operands: [reference(root, span), marker, walk(root, choices, false, functions, span)] },
          span,
        ),
      ),
    );
  }
  const operands = [mapped(inputNode(span), (top) => walk(top, onInput, true, functions, span)), ...onOtherDocuments];
  for (const { lets } of sites) lets.checkUnused();
  language.finish();
  const { globals, functions: declared, warnings } = language.program;
  return {
    body: build({ kind: "Sequence", operands }, span),
    globals,
    functions: declared,
    output: {},
    warnings: [...outline.warnings, ...warnings],
    schema: describe(outline, language, binder),
  };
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
