import type { SourceFile } from "ts-morph";
import { Names } from "../../elaborate/js/names.js";
import { exportedFunctions } from "../../expression/declarations.js";
import type { Module, UserFunction } from "../../expression/module.js";
import { HostTypes } from "../../host-types/host-types.js";
import { shapeOfType } from "../../host-types/shape.js";
import type { Shapes } from "../../host-types/shapes.js";
import { unionText } from "../../host-types/type-text.js";

function declareOverload(
  file: SourceFile,
  name: string,
  declared: UserFunction,
  shapes: Shapes,
  hasOptions: boolean,
): void {
  const { body, declaredResult, documentation } = declared;
  // The nodes of the result are taken to be of the same tree as the first node that is passed.
  const nodeIndex = declared.parameters.findIndex(({ declaredType }) => declaredType.item.kind === "node");
  const fromInput = shapes.makesNodes ? "input or xqc" : "input";
  const types = new HostTypes(nodeIndex === -1 ? "xqc" : fromInput, shapes.conventions);
  const { items } = body === undefined ? shapeOfType(declaredResult) : shapes.resultOf(body);
  const returnType = types.result({ items, occurrence: declaredResult.occurrence });
  const names = new Names();
  const parameters = declared.parameters.map(({ variable, declaredType }, index) => {
    const type = unionText(new HostTypes("any", shapes.conventions).accepted(declaredType));
    const isInput = types.usesInput && index === nodeIndex;
    return { name: names.fresh(variable.name).name, type: isInput ? type.replaceAll("xqc.HostNode", "Input") : type };
  });
  file.addFunction({
    name,
    hasDeclareKeyword: true,
    docs: documentation ? [documentation.replaceAll("*/", "*\\/").replace(/^\//gm, " /")] : [],
    typeParameters: types.usesInput ? ["Input extends xqc.HostNode"] : [],
    parameters: hasOptions ? [...parameters, { name: "options", type: "Options", hasQuestionToken: true }] : parameters,
    returnType,
  });
}

/** Declares the exports of a library module. An export's name may be a keyword, so each has a local name too. */
export function declareLibrary(file: SourceFile, module: Module, shapes: Shapes): void {
  const names = new Names();
  names.fresh("xqc");
  const namedExports = [...exportedFunctions(module)].map(([exportName, overloads]) => {
    const { name } = names.fresh(exportName);
    for (const declared of overloads) {
      // An argument that another overload can take is not options.
      const hasOptions = !overloads.some(({ parameters }) => parameters.length === declared.parameters.length + 1);
      declareOverload(file, name, declared, shapes, hasOptions);
    }
    return { name, alias: name === exportName ? undefined : exportName };
  });
  file.addExportDeclaration({ namedExports });
}
