import { CODEPOINT_COLLATION } from "../../../runtime/text/namespaces.js";
import type { CarriedValue, Clause, SortKey, WindowCondition } from "../clause.js";
import type { ExpressionOf } from "../expression.js";
import type { Variable } from "../module.js";
import { canFail } from "../properties/properties.js";
import type { CatchClause, ControlShape } from "../shapes/control.js";
import { printAsCall } from "./as-call.js";
import { printAtomic, printString, printUri } from "./literals.js";
import { printNodeTest } from "./paths.js";
import { type Printed, type Printer, primary, single } from "./printer.js";

export function printControl(expression: ExpressionOf<ControlShape["kind"] | "Dispatch">, printer: Printer): Printed {
  switch (expression.kind) {
    case "Conditional": {
      const branches = expression.branches.map(
        ({ condition, result }) => `if (${printer.text(condition)}) then ${printer.text(result)} else `,
      );
      return single(`${branches.join("")}${printer.text(expression.otherwise)}`);
    }
    case "ConstantSwitch": {
      const operand = printer.text(expression.operand);
      const cases = expression.cases.map(({ constants, result }) => {
        const labels = constants.map((constant) => `case ${printAtomic(constant)} `);
        return `${labels.join("")}return ${printer.operand(result)} `;
      });
      return single(`switch (${operand}) ${cases.join("")}default return ${printer.text(expression.otherwise)}`);
    }
    case "Dispatch": {
      const operand = printer.operand(expression.operand);
      const rules = expression.rules.map(({ test, condition }, number) => {
        const passes = `exists(${operand} ! self::${printNodeTest(test, "self")})`;
        return `if (${passes}${condition ? ` and ${printer.operand(condition)}` : ""}) then ${number} else `;
      });
      return single(`${rules.join("")}-1`);
    }
    case "Flwor": {
      const clauses = expression.clauses.map((clause) => printClause(clause, printer));
      // A FLWOR must start with a binding.
      if (!["for", "let", "window"].includes(expression.clauses[0].kind)) clauses.unshift("let $_.0 := ()");
      return single(`${clauses.join(" ")} return ${printer.text(expression.result)}`);
    }
    case "Fold": {
      const { source, zero, accumulator, variable, step } = expression;
      const operands = printer.list([source, zero]);
      const parameters = `${printer.name(accumulator)}, ${printer.name(variable)}`;
      return primary(`fold-left(${operands}, function(${parameters}) { ${printer.within(undefined, step).text} })`);
    }
    case "Quantified": {
      const { quantifier, variable, source, condition } = expression;
      const binding = `${printer.name(variable)} in ${printer.text(source)}`;
      return single(`${quantifier} ${binding} satisfies ${printer.text(condition)}`);
    }
    case "TryCatch": {
      const body = printer.text(expression.body);
      return single(`try { ${body} } ${expression.catches.map((clause) => printCatch(clause, printer)).join(" ")}`);
    }
    default:
      return printAsCall(expression, printer);
  }
}

function printCatch({ tests, variables, handler }: CatchClause, printer: Printer): string {
  const names = tests.map(({ namespace, local }) => {
    if (namespace !== undefined) return `${printUri(namespace)}${local ?? "*"}`;
    return local === undefined ? "*" : `*:${local}`;
  });
  const lets = variables.map(({ field, variable }) => `let ${printer.name(variable)} := $err:${field} return `);
  return `catch ${names.join(" | ")} { ${lets.join("")}${printer.text(handler)} }`;
}

function printClause(clause: Clause, printer: Printer): string {
  const printLet = ({ variable, value }: CarriedValue): string =>
    `let ${printer.name(variable)} := ${printer.operand(value)}`;
  switch (clause.kind) {
    case "for": {
      const binding = `${printer.name(clause.variable)}${clause.allowingEmpty ? " allowing empty" : ""}`;
      return `for ${binding}${optionalVariable("at ", clause.position, printer)} in ${printer.operand(clause.source)}`;
    }
    case "let":
      // A lazy value raises its error only if it is read, as does a function only if it is called.
      if (!clause.isLazy || clause.value.kind === "JoinIndex" || !canFail(clause.value)) return printLet(clause);
      printer.deferred.add(clause.variable);
      return `let ${printer.name(clause.variable)} := function() { ${printer.within(undefined, clause.value).text} }`;
    case "where":
      return `where ${printer.operand(clause.condition)}`;
    case "count":
      return `count ${printer.name(clause.variable)}`;
    case "window": {
      const { isSliding, variable, source, start, end, onlyEnd } = clause;
      const head = `for ${isSliding ? "sliding" : "tumbling"} window ${printer.name(variable)} in ${printer.operand(source)}`;
      const opening = `${head} start${printWindowCondition(start, printer)}`;
      return end === undefined
        ? opening
        : `${opening}${onlyEnd ? " only" : ""} end${printWindowCondition(end, printer)}`;
    }
    case "groupBy": {
      const keys = clause.keys.map(
        ({ variable, collation }) => `${printer.name(variable)}${printCollation(collation, printer)}`,
      );
      return [...[...clause.keys, ...clause.carried].map(printLet), `group by ${keys.join(", ")}`].join(" ");
    }
    case "orderBy": {
      const keys = clause.keys.map((key) => printSortKey(key, printer));
      return [...clause.carried.map(printLet), `stable order by ${keys.join(", ")}`].join(" ");
    }
  }
}

function optionalVariable(keyword: string, variable: Variable | undefined, printer: Printer): string {
  return variable === undefined ? "" : ` ${keyword}${printer.name(variable)}`;
}

function printWindowCondition({ current, position, previous, next, when }: WindowCondition, printer: Printer): string {
  const variables = [
    optionalVariable("", current, printer),
    optionalVariable("at ", position, printer),
    optionalVariable("previous ", previous, printer),
    optionalVariable("next ", next, printer),
  ];
  return `${variables.join("")} when ${printer.operand(when)}`;
}

function printSortKey({ value, descending, emptyGreatest, collation }: SortKey, printer: Printer): string {
  const modifiers = `${descending ? " descending" : ""}${emptyGreatest ? " empty greatest" : ""}`;
  return `${printer.operand(value)}${modifiers}${printCollation(collation, printer)}`;
}

function printCollation(collation: string | undefined, printer: Printer): string {
  const isDefault = collation === undefined && !printer.settings.has("collation");
  return isDefault ? "" : ` collation ${printString(collation ?? CODEPOINT_COLLATION)}`;
}
