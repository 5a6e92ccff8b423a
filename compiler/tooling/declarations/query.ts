import type { SourceFile } from "ts-morph";
import { allowsEmpty } from "../../../runtime/types/sequence-type.js";
import type { Expression } from "../../expression/expression.js";
import { HostTypes } from "../../host-types/host-types.js";
import type { Shapes } from "../../host-types/shapes.js";
import { arrayText, unionText } from "../../host-types/type-text.js";

/** Declares the exports of a main module or a stylesheet. `usual` is the default export. */
export function declareQuery(
  file: SourceFile,
  body: Expression,
  shapes: Shapes,
  needsOptions: boolean,
  usual = "all",
): void {
  const shape = shapes.resultOf(body);
  const types = new HostTypes(shapes.makesNodes ? "input or xqc" : "input", shapes.conventions);
  const item = types.item(shape);
  const typeParameters = types.usesInput ? ["Input = xqc.XmlNode"] : [];
  const docs = ["What `all` returns. `Item` is one member of it."];
  file.addTypeAlias({ name: "Result", isExported: true, typeParameters, type: arrayText(item), docs });
  file.addTypeAlias({ name: "Item", isExported: true, typeParameters, type: unionText(item) });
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
    returnType: `AsyncIterable<${unionText(new HostTypes("xqc", shapes.conventions).item(shape))}>`,
  });
  file.addStatements(["export const projection: xqc.Projection;", `export default ${usual};`]);
}
