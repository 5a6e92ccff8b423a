import { ELEMENT } from "../../runtime/tree/tree.js";
import type { Expression, ExpressionOf } from "../expression/expression.js";
import type { Variable } from "../expression/module.js";
import { nodeOrderOf } from "../expression/properties/node-order.js";
import { isPositional, propertiesOf } from "../expression/properties/properties.js";
import { children } from "../expression/traverse.js";
import { readsInput } from "./outer-parts.js";
import type { PathAnalysis } from "./path-analysis.js";
import type { PathNode } from "./path-node.js";

/** Of the ancestors of a record, streaming keeps only the attributes. */
function holdsOnlyAttributes(node: PathNode): boolean {
  if (node.axis === "attribute" || node.isIdle) return true;
  return node.isPassing && !node.needsSubtree && [...node.children.values()].every(holdsOnlyAttributes);
}

/** The places that could be records, the smallest first: all that the query reads lies in them, or in attributes above. */
export function recordCandidates(root: PathNode): PathNode[] {
  const candidates: PathNode[] = [];
  let node = root;
  while (!node.needsSubtree) {
    const below = [...node.children.values()].filter((child) => !holdsOnlyAttributes(child));
    if (below.length !== 1 || below[0].test.nodeKind !== ELEMENT || below[0].isPassing) break;
    [node] = below;
    // To hold the document element is to hold the document.
    if (node.parent !== root || node.axis === "descendant") candidates.unshift(node);
  }
  return candidates;
}

/**
 * "above" gives nodes on the way down to the records. "each" gives, in order, what it gives for each record alone.
 * "shuffled" gives the same in another order, because it comes down from elements that may nest.
 */
type Role = "above" | "each" | "shuffled" | undefined;

function isConstantWork(value: Expression): boolean {
  return propertiesOf(value).freeVariables.size === 0 && !readsInput(value) && children(value).length > 0;
}

/** Decides whether expressions work record by record, for one choice of records. */
export class RecordCheck {
  private above: Variable | undefined;
  private isInLoop = false;
  /** The steps down to the records: in the expression in hand, and in those that work by record. */
  private tried: Expression[] = [];
  private readonly descents = new Set<Expression>();

  constructor(
    private readonly analysis: PathAnalysis,
    private readonly record: PathNode,
  ) {}

  /** For an expression with no free variables. */
  worksByRecord(expression: Expression, needsOrder: boolean): boolean {
    this.isInLoop = false;
    this.tried = [];
    const role = this.roleOf(expression);
    const works = role === "each" || (role === "shuffled" && !needsOrder);
    if (works) for (const step of this.tried) this.descents.add(step);
    return works;
  }

  /** Whether no step but those seen so far goes down to the records. Any other would miss all records but one. */
  hasSeenEveryDescent(): boolean {
    const steps = this.record.lineage.flatMap((node) => [...node.steps]);
    return steps.every((step) => this.descents.has(step) && !this.analysis.repeated.has(step));
  }

  private roleOf(expression: Expression): Role {
    switch (expression.kind) {
      case "Input":
        return this.isInLoop ? undefined : "above";
      case "Variable":
        return expression.variable === this.above ? "above" : undefined;
      case "Root":
        return this.roleOf(expression.origin) === "above" && this.isAtRoot(expression.origin) ? "above" : undefined;
      case "AxisStep":
        return this.roleOfStep(expression);
      case "SimpleMap": {
        const { source, focus, step } = expression;
        if (isPositional(step, focus)) return undefined;
        const role = this.loop(source, focus.item, () => this.roleOf(step));
        const isSorted = role === "shuffled" && nodeOrderOf(expression, new Map()).isOrdered;
        return isSorted && this.isWithinRecords(expression) ? "each" : role;
      }
      case "Filter": {
        const { source, focus, predicate } = expression;
        const isBoolean = predicate.type.item.kind === "atomic" && predicate.type.item.name === "boolean";
        return isBoolean && !isPositional(predicate, focus) ? this.roleOf(source) : undefined;
      }
      case "Flwor":
        return this.roleOfFlwor(expression);
      case "DocumentOrder":
        return this.roleOfSorted(expression.operand);
      case "BuiltInCall":
        return expression.callee.id === "outermost" ? this.roleOfSorted(expression.args[0]) : undefined;
      case "Check":
        return expression.operand.kind === "Input" || expression.required.occurrence === "*"
          ? this.roleOf(expression.operand)
          : undefined;
      case "Atomize":
      case "Convert": {
        const role = this.roleOf(expression.operand);
        return role === "above" ? undefined : role;
      }
      default:
        return undefined;
    }
  }

  private roleOfSorted(nodes: Expression): Role {
    const role = this.roleOf(nodes);
    if (role === undefined || role === "above") return role;
    return this.isWithinRecords(nodes) ? "each" : undefined;
  }

  private isAtRoot(expression: Expression): boolean {
    return [...(this.analysis.flows.get(expression) ?? [])].every((place) => place === this.analysis.root);
  }

  private isWithinRecords(expression: Expression): boolean {
    const flow = this.analysis.flows.get(expression);
    if (flow === undefined || expression.type.item.kind !== "node") return false;
    return [...flow].every((place) => place !== "elsewhere" && place.lineage.includes(this.record));
  }

  private roleOfStep(step: ExpressionOf<"AxisStep">): Role {
    if ((step.axis !== "child" && step.axis !== "descendant") || this.roleOf(step.origin) !== "above") return undefined;
    if (!this.record.lineage.some((node) => node.steps.has(step))) return undefined;
    this.tried.push(step);
    if (!this.record.steps.has(step)) return "above";
    return this.record.parent?.lineage.some(({ axis }) => axis === "descendant") ? "shuffled" : "each";
  }

  /** A loop over what each record gives may do anything with it; a loop over what is above must go on down. */
  private loop(source: Expression, variable: Variable, roleOfBody: () => Role): Role {
    const role = this.roleOf(source);
    if (role !== "above") return role;
    // Only the innermost loop's node may be followed down: any other way crosses from one record to the rest.
    this.above = variable;
    this.isInLoop ||= source.type.occurrence !== "";
    return roleOfBody();
  }

  private roleOfFlwor({ clauses, result }: ExpressionOf<"Flwor">): Role {
    if (clauses.some(({ kind }) => kind === "count" || kind === "groupBy" || kind === "orderBy")) return undefined;
    const from = (first: number): Role => {
      for (let index = first; index < clauses.length; index++) {
        const clause = clauses[index];
        if (clause.kind === "window") return undefined;
        // Work that is the same for every record is better done once, by projection.
        if (clause.kind === "let" && isConstantWork(clause.value)) return undefined;
        if (clause.kind !== "for") continue;
        const isPlain = clause.position === undefined && !clause.allowingEmpty;
        return isPlain ? this.loop(clause.source, clause.variable, () => from(index + 1)) : undefined;
      }
      return this.roleOf(result);
    };
    return from(0);
  }
}
