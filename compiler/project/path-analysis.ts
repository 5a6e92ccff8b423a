import type { ItemType } from "../../runtime/types/sequence-type.js";
import type { Clause } from "../expression/clause.js";
import type { Expression, ExpressionOf } from "../expression/expression.js";
import { factsOf } from "../expression/kinds.js";
import type { GlobalVariable, Module, UserFunction, Variable } from "../expression/module.js";
import { isPositional } from "../expression/properties/properties.js";
import { hasRole, SCOPED } from "../expression/roles.js";
import { boundVariables, children, forEachChild } from "../expression/traverse.js";
import { followAxis, passThrough } from "./axes.js";
import { flowThrough } from "./built-ins.js";
import { ELSEWHERE, type Flow, mapFlow, NO_FLOW, needSubtrees, needText, placesOf, unite } from "./flow.js";
import { PathNode } from "./path-node.js";

type Declaration = UserFunction | GlobalVariable;

/** Past this many places in one value, working on would cost more than it could save. */
const MOST_PLACES = 200;

function testsChildren(type: ItemType): boolean {
  if (type.kind === "map") return testsChildren(type.value.item);
  if (type.kind === "array") return testsChildren(type.member.item);
  return type.kind === "node" && type.documentElement !== undefined;
}

/** Whether an expression is a step down from this variable, with or without predicates. */
function stepsDownFrom(expression: Expression, variable: Variable): boolean {
  if (expression.kind === "Filter" || expression.kind === "Slice" || expression.kind === "LastItem") {
    return stepsDownFrom(expression.source, variable);
  }
  if (expression.kind !== "AxisStep" || (expression.axis !== "child" && expression.axis !== "attribute")) return false;
  return expression.origin.kind === "Variable" && expression.origin.variable === variable;
}

/**
 * Works out which nodes of its input, a document, a query can reach, by running it on sets of paths in place of
 * values. Functions and global variables are run again until nothing new flows into or out of them.
 */
export class PathAnalysis {
  readonly root = PathNode.root();
  readonly flows = new Map<Expression, Flow>();
  /** The expressions that stand in more than one place of a tree. */
  readonly repeated = new Set<Expression>();
  /** What made the analysis keep the whole document, if something did. */
  obstacle: Expression | undefined;
  /** Whether a global variable reads the input. */
  hasGlobalInput = false;
  generatesIds = false;

  private readonly values = new Map<Variable | Declaration, Flow>();
  private readonly readers = new Map<Declaration, Set<Declaration | "body">>();
  private readonly queue = new Set<Declaration | "body">(["body"]);
  private readonly metInTask = new Set<Expression>();
  private current: Declaration | "body" = "body";

  constructor(body: NonNullable<Module["body"]>) {
    for (const task of this.queue) {
      if (this.obstacle !== undefined) break;
      this.queue.delete(task);
      this.current = task;
      this.metInTask.clear();
      if (task === "body") needSubtrees(this.visit(body));
      else this.define(task);
    }
  }

  private define(declaration: Declaration): void {
    const isGlobal = "isExternal" in declaration;
    const expression = isGlobal ? declaration.value : declaration.body;
    const supplied = expression === undefined || (isGlobal && declaration.isExternal) ? ELSEWHERE : NO_FLOW;
    if (!this.widen(declaration, unite([supplied, expression ? this.visit(expression) : NO_FLOW]))) return;
    for (const reader of this.readers.get(declaration) ?? []) this.queue.add(reader);
  }

  /** Adds to what a variable or a function's result may hold, and says whether that was new. */
  private widen(holder: Variable | Declaration, flow: Flow): boolean {
    const known = this.values.get(holder) ?? NO_FLOW;
    const wider = unite([known, flow]);
    this.values.set(holder, wider);
    return wider.size > known.size;
  }

  private read(declaration: Declaration): Flow {
    if (!this.readers.has(declaration)) this.queue.add(declaration);
    this.readers.set(declaration, (this.readers.get(declaration) ?? new Set()).add(this.current));
    return this.values.get(declaration) ?? NO_FLOW;
  }

  private giveUp(expression: Expression): Flow {
    this.obstacle ??= expression;
    this.root.needsSubtree = true;
    return NO_FLOW;
  }

  private visit(expression: Expression): Flow {
    const found = this.flowOf(expression);
    const flow = expression.type.item.kind === "atomic" ? NO_FLOW : found;
    if (this.metInTask.has(expression)) this.repeated.add(expression);
    this.metInTask.add(expression);
    this.flows.set(expression, flow);
    return flow.size > MOST_PLACES ? this.giveUp(expression) : flow;
  }

  private visitAll(expressions: readonly Expression[]): Flow {
    return unite(expressions.map((expression) => this.visit(expression)));
  }

  private flowOf(expression: Expression): Flow {
    switch (expression.kind) {
      case "Input":
        return this.input();
      case "Variable":
        return this.values.get(expression.variable) ?? NO_FLOW;
      case "Global":
        return unite([this.read(expression.global), expression.global.name === undefined ? this.input(true) : NO_FLOW]);
      case "Root":
        return mapFlow(this.visit(expression.origin), () => [this.root]);
      case "AxisStep":
        return mapFlow(
          this.visit(expression.origin),
          (place) => followAxis(expression, place) ?? placesOf(this.giveUp(expression)),
        );
      case "Path":
      case "SimpleMap":
        this.widen(expression.focus.item, this.sourceOf(expression));
        return this.visit(expression.step);
      case "Filter":
      case "JoinIndex": {
        const source = this.visit(expression.source);
        this.widen(expression.focus.item, source);
        this.visit(expression.kind === "Filter" ? expression.predicate : expression.key);
        return source;
      }
      case "Fold":
        return this.fold(expression);
      case "Flwor":
        for (const clause of expression.clauses) this.bind(clause);
        return this.visit(expression.result);
      case "TryCatch":
        // An error's value may hold nodes, but none of the input unless the analysis has given up.
        for (const { variables } of expression.catches)
          for (const { variable } of variables) this.widen(variable, ELSEWHERE);
        return this.visitAll(children(expression));
      case "Check":
      case "InstanceOf":
        return testsChildren(expression.required.item) ? this.giveUp(expression) : this.visit(expression.operand);
      case "Coerce": {
        // A coerced function converts and checks its result, with no expression to show it.
        const functions = this.visit(expression.operand);
        needSubtrees(functions);
        return functions;
      }
      case "BuiltInCall":
        return this.callBuiltIn(expression);
      case "UserCall":
        return this.callFunction(expression);
      case "DynamicCall":
      case "PartialApplication": {
        const args = this.visitAll(expression.args.flatMap((argument) => argument ?? []));
        const { kind } = expression.callee.type.item;
        if (expression.kind === "DynamicCall" && (kind === "map" || kind === "array")) needText(args);
        else if (placesOf(args).length > 0) return this.giveUp(expression);
        return unite([this.visit(expression.callee), ELSEWHERE]);
      }
      default:
        return this.flowByFacts(expression);
    }
  }

  /** For a kind with no rule above. Its variables may hold whatever the operands outside their scope give. */
  private flowByFacts(expression: Expression): Flow {
    const flows: Flow[] = [];
    const outside: Flow[] = [];
    forEachChild(expression, (operand, role) => {
      const isScoped = hasRole(role, SCOPED);
      if (isScoped) for (const variable of boundVariables(expression)) this.widen(variable, unite(outside));
      const flow = this.visit(operand);
      if (operand.type.item.kind === "none") return;
      flows.push(flow);
      if (!isScoped) outside.push(flow);
    });
    const operands = unite(flows);
    const { reads } = factsOf(expression);
    if (reads === "nothing") return operands;
    if (reads === "text") needText(operands);
    else if (reads === "subtrees") needSubtrees(operands);
    else if (placesOf(operands).length > 0) return this.giveUp(expression);
    return expression.type.item.kind === "none" ? NO_FLOW : ELSEWHERE;
  }

  private input(isGlobal = this.current !== "body"): Flow {
    this.hasGlobalInput ||= isGlobal;
    return new Set([this.root]);
  }

  private sourceOf({ source, focus, step }: ExpressionOf<"Path" | "SimpleMap">): Flow {
    const isBetween =
      source.kind === "AxisStep" &&
      source.axis === "descendant-or-self" &&
      stepsDownFrom(step, focus.item) &&
      !isPositional(step, focus);
    return isBetween ? mapFlow(this.visit(source.origin), passThrough) : this.visit(source);
  }

  /** The step is run again until nothing new flows round. */
  private fold({ source, zero, accumulator, variable, step }: ExpressionOf<"Fold">): Flow {
    this.widen(variable, this.visit(source));
    this.widen(accumulator, this.visit(zero));
    let hasGrown = true;
    while (hasGrown && this.obstacle === undefined) hasGrown = this.widen(accumulator, this.visit(step));
    return this.values.get(accumulator) ?? NO_FLOW;
  }

  private bind(clause: Clause): void {
    switch (clause.kind) {
      case "for":
        this.widen(clause.variable, this.visit(clause.source));
        break;
      case "let":
        this.widen(clause.variable, this.visit(clause.value));
        break;
      case "where":
        this.visit(clause.condition);
        break;
      case "window": {
        const source = this.visit(clause.source);
        this.widen(clause.variable, source);
        for (const edge of clause.end ? [clause.start, clause.end] : [clause.start]) {
          for (const variable of [edge.current, edge.previous, edge.next]) if (variable) this.widen(variable, source);
          this.visit(edge.when);
        }
        break;
      }
      case "groupBy":
      case "orderBy":
        for (const { value } of clause.keys) this.visit(value);
        for (const { variable, value } of clause.carried) this.widen(variable, this.visit(value));
        break;
    }
  }

  private callBuiltIn(call: ExpressionOf<"BuiltInCall">): Flow {
    const { callee } = call;
    this.generatesIds ||= callee.usesIdentity === "reveals";
    const args = call.args.map((argument) => this.visit(argument));
    const result = flowThrough(callee, args) ?? this.giveUp(call);
    return callee.keepsItemsOf === undefined || callee.hasEffects ? unite([result, ELSEWHERE]) : result;
  }

  private callFunction(call: ExpressionOf<"UserCall">): Flow {
    const { callee } = call;
    callee.parameters.forEach(({ variable }, index) => {
      const argument = this.visit(call.args[index]);
      if (callee.body === undefined && placesOf(argument).length > 0) this.giveUp(call);
      if (this.widen(variable, argument)) this.queue.add(callee);
    });
    return this.read(callee);
  }
}
