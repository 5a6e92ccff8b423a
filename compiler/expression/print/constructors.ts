import type { ConstructorSite } from "../../../runtime/output/output.js";
import type { Expression, ExpressionOf } from "../expression.js";
import { isAtMostOne } from "../lattice/index.js";
import type { ConstructorShape } from "../shapes/constructors.js";
import { printAsCall } from "./as-call.js";
import { printString } from "./literals.js";
import { type Printed, type Printer, primary, single } from "./printer.js";

export function printConstructor(expression: ExpressionOf<ConstructorShape["kind"]>, printer: Printer): Printed {
  switch (expression.kind) {
    case "DocumentConstructor":
      useSite(expression.site, printer);
      return single(`document { ${printer.text(expression.content)} }`);
    case "ElementConstructor":
      return single(`element ${printNodeName(expression.name, printer)} { ${printContent(expression, printer)} }`);
    case "AttributeConstructor":
      return single(`attribute ${printNodeName(expression.name, printer)} { ${printer.text(expression.value)} }`);
    case "LeafConstructor": {
      const name = expression.name === undefined ? "" : ` { ${printer.text(expression.name)} }`;
      return single(`${expression.nodeKind}${name} { ${printer.text(expression.value)} }`);
    }
    case "NodeCopy": {
      const content = expression.content === undefined ? "" : ` with { ${printer.text(expression.content)} }`;
      return single(`copy { ${printer.text(expression.operand)} }${content}`);
    }
    case "ComputedName":
      printer.useNamespaces(expression.namespaces);
      return printer.print(expression.operand);
    case "JoinedText":
      return printJoinedText(expression, printer);
    default:
      return printAsCall(expression, printer);
  }
}

function printNodeName(name: Expression, printer: Printer): string {
  const value = name.kind === "Literal" ? name.values[0] : undefined;
  const isPlain = typeof value === "object" && value.kind === "qname" && value.namespace === "";
  return isPlain ? value.local : `{ ${printer.text(name)} }`;
}

function printContent({ content, site }: ExpressionOf<"ElementConstructor">, printer: Printer): string {
  useSite(site, printer);
  const parts = (site.namespaces ?? [])
    .filter(([prefix, uri]) => prefix !== "" && uri !== "")
    .map(([prefix, uri]) => `namespace ${prefix} { ${printString(uri)} }`);
  for (const part of content) {
    // An empty text node keeps a space from coming between the atomic values of two parts.
    if (parts.length > 0 && part.type.item.kind !== "node") parts.push('text { "" }');
    parts.push(printer.text(part));
  }
  return parts.join(", ");
}

function useSite({ baseUri, noPreserve, noInherit, anyType }: ConstructorSite, { settings }: Printer): void {
  if (baseUri !== undefined) settings.set("base-uri", `declare base-uri ${printString(baseUri)};`);
  if (anyType) settings.set("construction", "declare construction preserve;");
  if (noPreserve || noInherit) {
    const modes = `${noPreserve ? "no-" : ""}preserve, ${noInherit ? "no-" : ""}inherit`;
    settings.set("copy-namespaces", `declare copy-namespaces ${modes};`);
  }
}

function printJoinedText({ parts, whenEmpty }: ExpressionOf<"JoinedText">, printer: Printer): Printed {
  if (whenEmpty === "string") {
    const texts = parts.map((part) => (isAtMostOne(part.type) ? printer.text(part) : joined(printer.text(part))));
    return primary(`string-join((${texts.join(", ")}))`);
  }
  const names = parts.map((part) => printer.name({ name: "part", type: part.type }));
  const lets = parts.map((part, index) => `let ${names[index]} := ${printer.operand(part)} return `);
  const text = `string-join((${names.map(joined).join(", ")}))`;
  return single(`${lets.join("")}if (exists((${names.join(", ")}))) then ${text} else ()`);
}

function joined(values: string): string {
  return `string-join(${values}, " ")`;
}
