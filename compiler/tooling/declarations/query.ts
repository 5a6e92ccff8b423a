import type { SourceFile } from "ts-morph";
import { allowsEmpty } from "../../../runtime/types/sequence-type.js";
import type { Expression } from "../../expression/expression.js";
import { HostTypes } from "../../host-types/host-types.js";
import type { Shapes } from "../../host-types/shapes.js";
import { arrayText, unionText } from "../../host-types/type-text.js";

/** Declares the exports of a main module. */
export function declareQuery(file: SourceFile, body: Expression, shapes: Shapes, needsOptions: boolean): void {
  const shape = shapes.of(body);
  const types = new HostTypes(shapes.makesNodes ? "input or xqc" : "input");
  const item = types.item(shape);
  const hasQuestionToken = !needsOptions;
  const entry = (name: string, returnType: string, isGeneric = false): void => {
    const parameters = [
      { name: "input", type: isGeneric ? "Input" : "unknown", hasQuestionToken },
      { name: "options", type: "Options", hasQuestionToken },
    ];
    file.addFunction({ name, isExported: true, typeParameters: isGeneric ? ["Input"] : [], parameters, returnType });
  };
  entry("all", arrayText(item), types.usesInput);
  entry("first", unionText(allowsEmpty(shape.occurrence) ? [...item, "undefined"] : item), types.usesInput);
  entry("test", "boolean");
  entry("serialize", "string");
  entry("items", "xqc.ExactItem[]");
  file.addFunction({
    name: "stream",
    isExported: true,
    parameters: [
      { name: "chunks", type: "xqc.ChunkSource" },
      { name: "options", type: 'Options & Pick<xqc.StreamOptions, "parser">', hasQuestionToken },
    ],
    returnType: `AsyncIterable<${unionText(new HostTypes("xqc").item(shape))}>`,
  });
  file.addStatements(["export const projection: xqc.Projection;", "export default all;"]);
}
