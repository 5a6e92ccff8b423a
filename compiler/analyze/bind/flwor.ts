import { expandedName } from "../../../runtime/atomic/qname.js";
import { build, letClause, reference } from "../../expression/build.js";
import type { CarriedValue, Clause, WindowCondition } from "../../expression/clause.js";
import type { Expression } from "../../expression/expression.js";
import type { Variable } from "../../expression/module.js";
import { nameToString } from "../../resolve/namespaces.js";
import type { Span } from "../../source/span.js";
import { staticError } from "../../source/static-error.js";
import type {
  ClauseSyntax,
  ForSyntax,
  GroupingSyntax,
  OrderingSyntax,
  WindowConditionSyntax,
  WindowSyntax,
} from "../../syntax/tree/clauses.js";
import type { SyntaxOf } from "../../syntax/tree/expressions.js";
import type { Name, TypedName, UriLiteral } from "../../syntax/tree/types.js";
import { atomized, checkedItems, checkedValue } from "./bindings.js";
import { bind } from "./expressions.js";
import type { Barriers, Local } from "./locals.js";
import type { Scope } from "./scope.js";
import { knownCollation } from "./settings.js";

export function bindFlwor(syntax: SyntaxOf<"Flwor">, scope: Scope): Expression {
  return scope.locals.within(() => {
    const binder = new ClauseBinder(scope);
    for (const clause of syntax.clauses) binder.add(clause);
    const result = bind(syntax.result, scope);
    binder.warnOfUnusedVariables();
    return build({ kind: "Flwor", clauses: binder.clauses, result }, syntax.span);
  });
}

class ClauseBinder {
  readonly clauses: Clause[] = [];
  private readonly barriers: Barriers = [];
  private readonly letVariables: { readonly local: Local; readonly span: Span }[] = [];

  constructor(private readonly scope: Scope) {}

  add(clause: ClauseSyntax): void {
    switch (clause.kind) {
      case "for":
        this.addFor(clause);
        break;
      case "let": {
        const local = this.addLet(clause.variable, bind(clause.value, this.scope));
        this.letVariables.push({ local, span: clause.variable.name.span });
        break;
      }
      case "where":
        this.clauses.push({ kind: "where", condition: bind(clause.condition, this.scope) });
        break;
      case "count":
        this.clauses.push({ kind: "count", variable: this.declare(clause.variable).variable });
        break;
      case "window":
        this.addWindow(clause);
        break;
      case "groupBy":
        this.addGroupBy(clause.keys);
        break;
      case "orderBy":
        this.addOrderBy(clause.keys);
        break;
    }
  }

  /** A name that starts with "_" says that the variable is unused on purpose. */
  warnOfUnusedVariables(): void {
    for (const { local, span } of this.letVariables) {
      if (local.isUsed || local.name.local.startsWith("_")) continue;
      this.scope.module.program.warnings.push({ message: `the variable $${local.name} is never used`, span });
    }
  }

  private addFor(syntax: ForSyntax): void {
    const { allowingEmpty } = syntax;
    const source = checkedItems(bind(syntax.source, this.scope), syntax.variable, allowingEmpty, this.scope);
    this.requireDistinct([syntax.variable.name, syntax.position], "XQST0089");
    const { variable } = this.declare(syntax.variable.name);
    this.clauses.push({
      kind: "for",
      variable,
      position: this.declareOptional(syntax.position),
      allowingEmpty,
      source,
    });
  }

  private addLet(variable: TypedName, value: Expression): Local {
    const local = this.declare(variable.name);
    this.clauses.push(letClause(local.variable, checkedValue(value, variable, this.scope)));
    return local;
  }

  private addWindow(syntax: WindowSyntax): void {
    const { isSliding, onlyEnd } = syntax;
    const { name, type } = syntax.variable;
    this.requireDistinct([name, ...namesOf(syntax.start), ...namesOf(syntax.end)], "XQST0103");
    const source = bind(syntax.source, this.scope);
    const start = this.windowCondition(syntax.start);
    const end = syntax.end && this.windowCondition(syntax.end);
    const { variable } = this.declare(name);
    this.clauses.push({ kind: "window", isSliding, variable, source, start, end, onlyEnd });
    if (type !== undefined) this.addLet(syntax.variable, reference(variable, name.span));
  }

  private windowCondition(syntax: WindowConditionSyntax): WindowCondition {
    const [current, position, previous, next] = namesOf(syntax).map((name) => this.declareOptional(name));
    return { current, position, previous, next, when: bind(syntax.when, this.scope) };
  }

  private addGroupBy(syntax: readonly GroupingSyntax[]): void {
    for (const { variable, value } of syntax) {
      if (value !== undefined) this.addLet(variable, atomized(bind(value, this.scope)));
    }
    const values = syntax.map(({ variable }) => this.groupingValue(variable.name));
    const carried = this.addBarrier();
    const keys = syntax.map(({ variable, collation }, index) => ({
      variable: this.declare(variable.name).variable,
      value: values[index],
      collation: this.collation(collation),
    }));
    this.clauses.push({ kind: "groupBy", keys, carried });
  }

  private groupingValue(name: Name): Expression {
    const local = this.scope.locals.find(this.scope.settings.namespaces.resolve(name));
    if (local?.barriers === this.barriers) return reference(local.use(name.span), name.span);
    throw staticError(
      "XQST0094",
      `$${nameToString(name)} is not bound by an earlier clause of this expression`,
      name.span,
    );
  }

  private addOrderBy(syntax: readonly OrderingSyntax[]): void {
    const keys = syntax.map(({ value, descending, emptyGreatest, collation }) => ({
      value: bind(value, this.scope),
      descending,
      emptyGreatest: emptyGreatest ?? this.scope.settings.emptyGreatest,
      collation: this.collation(collation),
    }));
    this.clauses.push({ kind: "orderBy", keys, carried: this.addBarrier() });
  }

  /** The list fills up as the later clauses use the earlier variables. */
  private addBarrier(): readonly CarriedValue[] {
    const carried: CarriedValue[] = [];
    this.barriers.push(carried);
    return carried;
  }

  private collation(written: UriLiteral | undefined): string | undefined {
    const { defaultCollation, callSite } = this.scope.settings;
    return written === undefined ? defaultCollation : knownCollation(written, callSite.baseUri, "XQST0076");
  }

  private declare(name: Name): Local {
    return this.scope.locals.declare(this.scope.settings.namespaces.resolve(name), this.barriers);
  }

  private declareOptional(name: Name | undefined): Variable | undefined {
    return name && this.declare(name).variable;
  }

  private requireDistinct(names: readonly (Name | undefined)[], code: string): void {
    const seen = new Set<string>();
    for (const name of names) {
      if (name === undefined) continue;
      const key = expandedName(this.scope.settings.namespaces.resolve(name));
      if (seen.has(key)) throw staticError(code, `this clause binds $${nameToString(name)} twice`, name.span);
      seen.add(key);
    }
  }
}

function namesOf(condition: WindowConditionSyntax | undefined): (Name | undefined)[] {
  return [condition?.current, condition?.position, condition?.previous, condition?.next];
}
