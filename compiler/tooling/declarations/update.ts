import type { SourceFile } from "ts-morph";

const EDIT_OPTIONS = "Options & Omit<xqc.EditOptions, keyof xqc.RunOptions>";

/** Declares the exports of an updating main module. */
export function declareUpdate(file: SourceFile, needsOptions: boolean): void {
  const hasQuestionToken = !needsOptions;
  const parameters = (inputType: string): { name: string; type: string; hasQuestionToken: boolean }[] => [
    { name: "input", type: inputType, hasQuestionToken },
    { name: "options", type: "Options", hasQuestionToken },
  ];
  file.addFunction({
    name: "update",
    isExported: true,
    typeParameters: ["Input = undefined"],
    parameters: parameters("Input"),
    returnType: "Input extends xqc.HostNode ? xqc.NodeOf<Input> : undefined",
  });
  file.addFunction({ name: "serialize", isExported: true, parameters: parameters("unknown"), returnType: "string" });
  file.addFunction({
    name: "edit",
    isExported: true,
    typeParameters: ["Source extends xqc.XmlInput"],
    parameters: [
      { name: "source", type: "Source" },
      { name: "options", type: EDIT_OPTIONS, hasQuestionToken },
    ],
    returnType: "Source extends string ? string : Uint8Array",
  });
  file.addStatements(["export default update;"]);
}
