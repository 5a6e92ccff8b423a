import type { Module } from "../../../compiler/expression/module.js";
import { HostTypes } from "../../../compiler/host-types/host-types.js";
import { findingIdText, optionsProperties } from "../../../compiler/host-types/options-type.js";
import type { Shapes } from "../../../compiler/host-types/shapes.js";
import { arrayText } from "../../../compiler/host-types/type-text.js";
import type { Language } from "../workspace.js";
import { layOutType } from "./type-layout.js";

function defaultExportOf(module: Module, shapes: Shapes, language: Language): string {
  const { body, schema, isUpdating } = module;
  const returning = (name: string, type: string): string =>
    `// What the default export, ${name}, returns\ntype Result = ${layOutType(type)};`;
  if (body === undefined) return "// A library module has no result.";
  if (schema !== undefined)
    return `type Id = ${findingIdText(schema)};\n\n${returning("validate", "xqc.Validation<Id>")}`;
  if (isUpdating) return returning("update", "xqc.XmlNode");
  if (language === "xslt") return returning("serialize", "string");
  return returning("all", arrayText(new HostTypes("xqc").item(shapes.resultOf(body))));
}

/** The heart of the module's `.d.ts` file. */
export function typeTextOf(module: Module, shapes: Shapes, language: Language): string {
  const variables = optionsProperties(module).find(({ name }) => name === "variables");
  const given = variables && `// What the option \`variables\` takes\ntype Variables = ${layOutType(variables.type)};`;
  return [defaultExportOf(module, shapes, language), given ?? []].flat().join("\n\n");
}
