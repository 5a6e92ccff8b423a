import { QName } from "../../../runtime/atomic/qname.js";
import { ERROR_NAMESPACE } from "../../../runtime/errors/errors.js";
import type { ErrorField } from "../../../runtime/run/try-catch.js";
import { build, letIn, narrowed } from "../../expression/build.js";
import type { Expression } from "../../expression/expression.js";
import type { CatchClause } from "../../expression/shapes/control.js";
import { resolveSequenceType } from "../../resolve/types.js";
import type { Span } from "../../source/span.js";
import type { CatchSyntax, Syntax, SyntaxOf, TypeswitchCase } from "../../syntax/tree/expressions.js";
import { atomized, checked, checkedItems, sharing } from "./bindings.js";
import { bind } from "./expressions.js";
import type { Locals } from "./locals.js";
import { OPTIONAL_ATOMIC } from "./operators.js";
import type { Scope } from "./scope.js";

const ERROR_FIELDS: readonly ErrorField[] = [
  "code",
  "description",
  "value",
  "module",
  "line-number",
  "column-number",
  "additional",
];

export function bindIf(syntax: SyntaxOf<"If">, scope: Scope): Expression {
  const branches = syntax.branches.map(({ condition, result }) => ({
    condition: bind(condition, scope),
    result: bind(result, scope),
  }));
  return build({ kind: "Conditional", branches, otherwise: bind(syntax.otherwise, scope) }, syntax.span);
}

export function bindSwitch(syntax: SyntaxOf<"Switch">, scope: Scope): Expression {
  const { span } = syntax;
  const collation = scope.settings.defaultCollation;
  const allowsSeveral = scope.module.program.options.switchCaseSequences ?? false;
  const operand = checked(atomized(bind(syntax.operand, scope)), OPTIONAL_ATOMIC, "the operand of switch");
  return sharing("operand", operand, span, (shared) => {
    const matches = (value: Syntax): Expression =>
      build(
        { kind: "EquivalenceComparison", left: shared(), right: bind(value, scope), collation, allowsSeveral },
        value.span,
      );
    const branches = syntax.cases.map(({ values, result }) => ({
      condition: anyOf(values.map(matches), span),
      result: bind(result, scope),
    }));
    return build({ kind: "Conditional", branches, otherwise: bind(syntax.otherwise, scope) }, span);
  });
}

function anyOf(operands: readonly Expression[], span: Span): Expression {
  return operands.length === 1 ? operands[0] : build({ kind: "Logical", operator: "or", operands }, span);
}

export function bindTypeswitch(syntax: SyntaxOf<"Typeswitch">, scope: Scope): Expression {
  const { span } = syntax;
  return sharing("operand", bind(syntax.operand, scope), span, (shared) => {
    const branches = syntax.cases.map((clause) => {
      const types = clause.types.map((type) => resolveSequenceType(type, scope.settings.namespaces));
      const tests = types.map((required) => build({ kind: "InstanceOf", operand: shared(), required }, span));
      const value = types.length === 1 ? narrowed(shared(), types[0]) : shared();
      return { condition: anyOf(tests, span), result: bindCaseResult(clause, value, scope) };
    });
    return build({ kind: "Conditional", branches, otherwise: bindCaseResult(syntax.otherwise, shared(), scope) }, span);
  });
}

function bindCaseResult({ variable, result }: TypeswitchCase, value: Expression, scope: Scope): Expression {
  if (variable === undefined) return bind(result, scope);
  return scope.locals.within(() => {
    const local = scope.locals.declare(scope.settings.namespaces.resolve(variable));
    return letIn(local.variable, value, bind(result, scope), result.span);
  });
}

export function bindQuantified(syntax: SyntaxOf<"Quantified">, scope: Scope): Expression {
  const { quantifier, span } = syntax;
  return scope.locals.within(() => {
    const bindings = syntax.bindings.map(({ variable, source }) => ({
      source: checkedItems(bind(source, scope), variable, false, scope),
      variable: scope.locals.declare(scope.settings.namespaces.resolve(variable.name)).variable,
    }));
    return bindings.reduceRight(
      (condition, binding) => build({ kind: "Quantified", quantifier, ...binding, condition }, span),
      bind(syntax.condition, scope),
    );
  });
}

export function bindTry({ body, catches, span }: SyntaxOf<"Try">, scope: Scope): Expression {
  return build(
    { kind: "TryCatch", body: bind(body, scope), catches: catches.map((clause) => bindCatch(clause, scope)) },
    span,
  );
}

function bindCatch(syntax: CatchSyntax, scope: Scope): CatchClause {
  const tests = syntax.tests.map((test) => scope.settings.namespaces.resolveTest(test, true));
  return bindCatchClause(tests, scope.locals, () => bind(syntax.handler, scope));
}

/** Binds a handler with the `$err:` variables in scope. */
export function bindCatchClause(
  tests: CatchClause["tests"],
  locals: Locals,
  bindHandler: () => Expression,
): CatchClause {
  return locals.within(() => {
    const fields = ERROR_FIELDS.map((field) => ({
      field,
      local: locals.declare(new QName(ERROR_NAMESPACE, field, "err")),
    }));
    const handler = bindHandler();
    const variables = fields
      .filter(({ local }) => local.isUsed)
      .map(({ field, local }) => ({ field, variable: local.variable }));
    return { tests, variables, handler };
  });
}
