import { expandedName } from "../../runtime/atomic/qname.js";
import { collapseWhitespace } from "../../runtime/atomic/whitespace.js";
import type { Check, Rule } from "../../runtime/schematron/schema.js";
import type { Scope } from "../analyze/bind/scope.js";
import { commonType, type Pattern } from "../analyze/patterns/index.js";
import { letClause, literal, reference } from "../expression/build.js";
import type { LetClause } from "../expression/clause.js";
import type { Expression } from "../expression/expression.js";
import type { UserFunction, Variable } from "../expression/module.js";
import type { SourceElement } from "../xml-source/nodes.js";
import { sequence, withClauses } from "../xslt/core/forms.js";
import { CheckBinder, type CheckSite } from "./checks.js";
import { labelsOf } from "./labels.js";
import type { NodeFunctions } from "./node-function.js";
import { withPathTables } from "./path-tests.js";
import { onNode, onRoot } from "./places.js";
import type { QueryLanguage } from "./query-language.js";
import type { ConcretePattern } from "./read/patterns.js";
import { childElements, required, schematronName } from "./read/vocabulary.js";
import { declaredTwice, isLet, type LetLevel } from "./variables.js";

/** An active pattern, as its rules need it. */
export interface PatternSite {
  readonly pattern: ConcretePattern;
  readonly index: number;
  readonly lets: LetLevel;
  /** False for a pattern with `documents`. */
  readonly isInInput: boolean;
}

export interface BoundRule {
  readonly context: Pattern;
  /** In which the context's predicates are bound, for a candidate. */
  scopeFor(node: Variable): Scope;
  readonly fire: UserFunction;
}

/** Makes a function of each rule, and keeps what reports say of it. */
export class RuleBinder {
  readonly rules: Rule[] = [];
  private readonly checks: CheckBinder;

  constructor(
    schema: SourceElement,
    private readonly language: QueryLanguage,
    private readonly functions: NodeFunctions,
  ) {
    this.checks = new CheckBinder(schema, language);
  }

  bind(rule: SourceElement, { pattern, index, lets, isInInput }: PatternSite): BoundRule {
    const { language } = this;
    const { span } = rule;
    const written = required(rule, "context");
    const context = language.pattern(written, rule, onRoot(lets));
    const type = commonType(context.alternatives.flatMap(({ types }) => types));
    const checks: Check[] = [];
    const fire = this.functions.declare("rule", type, isInInput, span, (node) => {
      const { clauses, outcomes } = this.bindContent({ pattern, rule, place: onNode(lets, node) }, checks);
      const isOptimized = language.program.options.optimize !== false;
      const tabled = isOptimized ? withPathTables(outcomes, node) : { clauses: [], operands: outcomes };
      const operands = [reference(node, span), literal(this.rules.length, span), ...tabled.operands];
      return withClauses([...clauses, ...tabled.clauses], sequence(operands, span), span);
    });
    const labels = labelsOf(rule, ["id", "role", "flag"]);
    this.rules.push({ pattern: index, context: collapseWhitespace(written.text), labels, checks });
    return { context, fire, scopeFor: (node) => language.scopeAt(rule, onNode(lets, node)) };
  }

  /** A variable is lazy, as in XSLT processors: rules rely on that to guard a cast. */
  private bindContent(site: CheckSite, checks: Check[]): { clauses: LetClause[]; outcomes: Expression[] } {
    const { rule, place } = site;
    const clauses: LetClause[] = [];
    const outcomes: Expression[] = [];
    const declarations = new Map<string, SourceElement>();
    for (const child of childElements(rule)) {
      if (isLet(child)) {
        const name = this.language.declaredName(child);
        const earlier = declarations.get(expandedName(name));
        // A rule may hide a variable of one that it extends.
        if (earlier !== undefined && earlier.parent === child.parent && earlier.span !== child.span) {
          throw declaredTwice(name, child);
        }
        declarations.set(expandedName(name), child);
        const value = this.language.value(child, place);
        clauses.push(letClause(place.locals.declare(name).variable, value, true));
      } else if (schematronName(child) === "assert" || schematronName(child) === "report") {
        const { check, outcome } = this.checks.bind(child, site);
        checks.push(check);
        outcomes.push(outcome);
      }
    }
    return { clauses, outcomes };
  }
}
