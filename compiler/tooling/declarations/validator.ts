import type { SourceFile } from "ts-morph";
import type { Schema } from "../../../runtime/schematron/schema.js";
import { findingIdText } from "../../host-types/options-type.js";

/** Declares the exports of a Schematron schema. */
export function declareValidator(file: SourceFile, schema: Schema, needsOptions: boolean): void {
  file.addTypeAlias({ name: "Id", isExported: true, type: findingIdText(schema) });
  const entry = (name: string, returnType: string, isGeneric = false): void => {
    const parameters = [
      { name: "input", type: isGeneric ? "Input" : "xqc.HostNode" },
      { name: "options", type: "Options", hasQuestionToken: !needsOptions },
    ];
    const typeParameters = isGeneric ? ["Input extends xqc.HostNode"] : [];
    file.addFunction({ name, isExported: true, typeParameters, parameters, returnType });
  };
  entry("validate", "xqc.Validation<Id, xqc.NodeOf<Input>>", true);
  entry("test", "boolean");
  entry("serialize", "string");
  file.addStatements(["export default validate;"]);
}
