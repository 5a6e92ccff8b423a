import type { Module } from "../expression/module.js";
import { createPrinter, printModule } from "../expression/print/index.js";
import { printName } from "../expression/print/literals.js";
import type { Printer } from "../expression/print/printer.js";
import type { LoggedRewrite, RewriteLog } from "../optimize/log.js";
import { locate } from "../source/locate.js";
import { typeLabel } from "./labels.js";
import { TreeWriter } from "./tree.js";

const EXCERPT_LENGTH = 60;

/** The typed tree, the same as XQuery, and each rewrite with its place in the query. */
export function explainModule(module: Module, log: RewriteLog): string {
  const printer = createPrinter();
  const query = printModule(module, printer).replaceAll(/^/gm, "  ");
  const rewrites = log.length === 0 ? ["  none"] : log.map(describeRewrite);
  return ["Tree", ...treeOf(module, log, printer), "", "As XQuery", query, "", "Rewrites", ...rewrites, ""].join("\n");
}

function treeOf(module: Module, log: RewriteLog, printer: Printer): string[] {
  const oneToOne = new Set(log.filter(({ name }) => name === "oneToOne").map(({ span }) => span));
  const writer = new TreeWriter(printer, oneToOne);
  for (const global of module.globals) {
    const heading = `variable ${printer.name(global)} : ${typeLabel(global.type)}`;
    if (global.value !== undefined) writer.writeBody(heading, global.value);
  }
  for (const declared of module.functions) {
    const parameters = declared.parameters.map(
      ({ variable }) => `${printer.name(variable)} : ${typeLabel(variable.type)}`,
    );
    const heading = `function ${printName(declared.name)}(${parameters.join(", ")}) : ${typeLabel(declared.resultType)}`;
    if (declared.body !== undefined) writer.writeBody(heading, declared.body, declared);
  }
  if (module.body !== undefined) writer.writeBody("query", module.body);
  return writer.lines;
}

/** `hashJoin` is shown as `hash-join`. */
export function rewriteLabel(name: string): string {
  return name.replace(/[A-Z]/g, (letter) => `-${letter.toLowerCase()}`);
}

function describeRewrite({ name, span }: LoggedRewrite): string {
  const { file, line, column } = locate(span);
  const place = `${file === undefined ? "" : `${file}:`}${line}:${column}`;
  const end = Math.min(span.end, span.start + EXCERPT_LENGTH);
  const excerpt = span.file.text.slice(span.start, end).replace(/\s+/g, " ");
  return `  ${place}  ${rewriteLabel(name)}  ${excerpt}${end < span.end ? "…" : ""}`;
}
