import type { Clause } from "../expression/clause.js";
import type { Expression } from "../expression/expression.js";
import type { UserFunction } from "../expression/module.js";
import { printAtomic } from "../expression/print/literals.js";
import { printNodeTest } from "../expression/print/paths.js";
import type { Printer } from "../expression/print/printer.js";
import { addTailCalls } from "../expression/tails.js";
import { children, clauseChildren, clauseVariables } from "../expression/traverse.js";
import type { Span } from "../source/span.js";
import { labelOf, typeLabel } from "./labels.js";

/** Writes typed trees, an expression a line, with its operands indented under it. */
export class TreeWriter {
  readonly lines: string[] = [];
  private readonly tailCalls = new Set<Expression>();
  private current: UserFunction | undefined = undefined;

  /** `oneToOne` has the places of the general comparisons that became value comparisons. */
  constructor(
    private readonly printer: Printer,
    private readonly oneToOne: ReadonlySet<Span>,
  ) {}

  writeBody(heading: string, body: Expression, owner?: UserFunction): void {
    this.current = owner;
    if (owner !== undefined) addTailCalls(body, this.tailCalls);
    this.lines.push(`  ${heading}`);
    this.write(body, "    ");
  }

  private write(expression: Expression, indent: string): void {
    const label = `${labelOf(expression, this.printer)}${this.noteOn(expression)}`;
    this.lines.push(`${indent}${label} : ${typeLabel(expression.type)}`);
    this.writeOperands(expression, `${indent}  `);
  }

  private writeOperands(expression: Expression, indent: string): void {
    switch (expression.kind) {
      case "Flwor":
        for (const clause of expression.clauses) this.writeClause(clause, indent);
        this.writeUnder("return", expression.result, indent);
        break;
      case "Dispatch":
        this.write(expression.operand, indent);
        for (const [number, { test, condition }] of expression.rules.entries())
          this.writeUnder(`rule ${number}: ${printNodeTest(test, "self")}${condition ? " if" : ""}`, condition, indent);
        break;
      case "ConstantSwitch":
        this.write(expression.operand, indent);
        for (const { constants, result } of expression.cases)
          this.writeUnder(`case ${constants.map(printAtomic).join(", ")}`, result, indent);
        this.writeUnder("default", expression.otherwise, indent);
        break;
      default:
        for (const operand of children(expression)) this.write(operand, indent);
    }
  }

  private writeUnder(heading: string, expression: Expression | undefined, indent: string): void {
    this.lines.push(`${indent}${heading}`);
    if (expression !== undefined) this.write(expression, `${indent}  `);
  }

  private writeClause(clause: Clause, indent: string): void {
    const keyword = clause.kind.replace("By", " by");
    const variables = clauseVariables(clause).map((variable) => this.printer.name(variable));
    const isLazy = clause.kind === "let" && clause.isLazy;
    const note = clause.kind === "groupBy" ? ["(keys by EquivalenceComparison)"] : [];
    this.lines.push(`${indent}${[isLazy ? "lazy let" : keyword, ...variables, ...note].join(" ")}`);
    for (const operand of clauseChildren(clause)) this.write(operand, `${indent}  `);
  }

  private noteOn(expression: Expression): string {
    if (expression.kind === "ValueComparison" && this.oneToOne.has(expression.span)) {
      return " (GeneralComparison one-to-one)";
    }
    if (expression.kind !== "UserCall" || !this.tailCalls.has(expression)) return "";
    return expression.callee === this.current ? " (tail call, as a loop)" : " (tail call)";
  }
}
