import { unifiedDiff } from "../../../compiler/diff/unified-diff.js";
import type { PreparedQuery, PreparedUpdate, PreparedValidator } from "../../../compiler/index.js";
import { itemOf, itemToText } from "../../../compiler/present/item-text.js";
import type { RunOptions } from "../../../runtime/index.js";
import type { Finding } from "../../../runtime/schematron/findings.js";
import type { Problem, Result } from "../messages.js";
import { INPUT_FILE, type Workspace } from "../workspace.js";
import type { Compiled } from "./compilation.js";
import { type Input, parserOptionsOf } from "./input.js";

export type Prepared = PreparedQuery | PreparedUpdate | PreparedValidator;

export interface Run {
  readonly workspace: Workspace;
  readonly compiled: Compiled;
  readonly input: Input;
  readonly options: RunOptions;
}

const HTML_START = /^\s*(?:<\?xml[^>]*>\s*)?(?:<!DOCTYPE html|<html[\s>])/i;

function counted(count: number, noun: string): string {
  return `${count.toLocaleString("en")} ${noun}${count === 1 ? "" : "s"}`;
}

function queryResult(query: PreparedQuery, { workspace, compiled, input, options }: Run): Result {
  const formOf = (text: string): Result["form"] =>
    /^x?html$/.test(compiled.outputMethod ?? "") || HTML_START.test(text) ? "html" : "text";
  if (workspace.language === "xslt" || compiled.hasOutputDeclarations) {
    const text = query.serialize(input.value, options);
    return { form: formOf(text), text, summary: counted(text.length, "character") };
  }
  // JSON's null is no item to run on.
  const items = input.value === null ? [] : query.items(input.value, options);
  const text = items.map((item) => itemToText(itemOf(item))).join("\n");
  return { form: formOf(text), text, summary: counted(items.length, "item") };
}

function updateResult(query: PreparedUpdate, { workspace, input, options }: Run): Result {
  if (!input.isXml) return { form: "text", text: query.serialize(input.value, options), summary: "Updated" };
  const edited = query.edit(workspace.input, { ...options, parser: parserOptionsOf(workspace) });
  const lines = (text: string): string => (text.endsWith("\n") ? text : `${text}\n`);
  const text = unifiedDiff(INPUT_FILE, lines(workspace.input), lines(edited));
  const count = (sign: string): number =>
    text
      .split("\n")
      .slice(2)
      .filter((line) => line.startsWith(sign)).length;
  const summary = text === "" ? "No change" : `${counted(count("+"), "line")} added, ${count("-")} removed`;
  return { form: "diff", text, summary, documents: [{ name: "The edited input", text: edited }] };
}

function problemOf({ severity, id, message, test, line = 1, column = 1 }: Finding): Problem {
  const place = { file: INPUT_FILE, line, column, width: 1 };
  return { severity, message: `${id === undefined ? "" : `[${id}] `}${message || test}`, place };
}

function validationResult(validator: PreparedValidator, { input, options }: Run): Result {
  const { valid, findings: found } = validator.validate(input.value, options);
  const findings = found.map(problemOf);
  const lines = findings.map(
    ({ severity, message, place }) => `${place?.line}:${place?.column}: ${severity} ${message}`,
  );
  const summary = `${valid ? "Valid" : "Invalid"}, ${counted(findings.length, "finding")}`;
  const svrl = validator.serialize(input.value, { ...options, trace: undefined, message: undefined });
  return {
    form: "findings",
    text: lines.join("\n"),
    summary,
    findings,
    documents: [{ name: "The report as SVRL", text: svrl }],
  };
}

export function resultOf(prepared: Prepared, run: Run): Result {
  if ("validate" in prepared) return validationResult(prepared, run);
  return "edit" in prepared ? updateResult(prepared, run) : queryResult(prepared, run);
}
