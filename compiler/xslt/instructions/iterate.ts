import { expandedName, QName } from "../../../runtime/atomic/qname.js";
import { ANY_SEQUENCE } from "../../../runtime/types/sequence-type.js";
import { checked, sharing } from "../../analyze/bind/bindings.js";
import {
  build,
  call,
  choice,
  emptySequence,
  letClause,
  letIn,
  literal,
  newVariable,
  reference,
} from "../../expression/build.js";
import { genericCalculator } from "../../expression/calculators.js";
import type { Expression } from "../../expression/expression.js";
import type { Variable } from "../../expression/module.js";
import { atomicType } from "../../resolve/types.js";
import type { Span } from "../../source/span.js";
import { staticError } from "../../source/static-error.js";
import { CapturingLocals } from "../core/capturing-locals.js";
import {
  arrayOf,
  compareIntegers,
  convertedTo,
  itemAt,
  memberOf,
  ONE_ITEM,
  sequence,
  withClauses,
} from "../core/forms.js";
import type { HiddenValues } from "../core/hidden.js";
import { Routine } from "../core/routine.js";
import { type InstructionScope, type Iteration, scopeWith, withNewFocus } from "../core/scope.js";
import { declaredType, requiredExpression } from "../core/xpath.js";
import { declaredParameters, passedParameters } from "../declarations/parameters.js";
import { forbidAttributes, forbidFlag, isMandatory, variableValue } from "../declarations/variable-values.js";
import { nameIn } from "../read/attributes.js";
import { childrenNamed, type XslElement } from "../read/element.js";
import { bindChildren, selectOrContent } from "./sequence-constructor.js";

/** The instructions that pass tail position on to their content (XSLT 3.0 §7.2). */
const BRANCHING: readonly (string | undefined)[] = ["if", "choose", "when", "otherwise", "try", "catch"];

/** Whether an instruction in tail position may say how the iteration goes on. */
export function endsIteration({ xslName, children }: XslElement): boolean {
  if (xslName === "break" || xslName === "next-iteration") return true;
  return BRANCHING.includes(xslName) && children.some((child) => child.kind === "element" && endsIteration(child));
}

/** The loop is a function of the items, the position and the parameters, which calls itself last. */
export function bindIterate(element: XslElement, scope: InstructionScope): Expression {
  const { span } = element;
  const { owner } = scope;
  const selected = requiredExpression(element, "select", scope);
  const parameters = declaredParameters(element);
  const names = parameters.map((parameter) => nameIn(parameter));
  const [items, position, item] = ["items", "position", "item"].map((name) => newVariable(name));
  const captures = new Map<Variable, Variable>();
  const locals = new CapturingLocals(scope.locals, (inner, outer) => {
    captures.set(inner, outer.use(span));
    routine.addParameter(inner);
  });
  const carried = names.map((name) => locals.declare(name).variable);
  const routine: Routine = new Routine(owner.stylesheet, {
    name: new QName("", "iterate"),
    isLoop: true,
    span,
    parameters: [
      { variable: items, declaredType: ANY_SEQUENCE },
      { variable: position, declaredType: atomicType("integer") },
      ...carried.map((variable) => ({ variable, declaredType: ANY_SEQUENCE })),
    ],
  });
  const absent = { item: emptySequence, position: emptySequence, size: emptySequence, rule: emptySequence };
  const hidden: HiddenValues = { ...routine.hidden, ...absent };
  const outside = { ...scopeWith(owner, hidden), locals };
  const size = (at: Span): Expression => call("count", [reference(items, at)], at);
  const inside = withNewFocus(outside, (part, at) =>
    part === "size" ? size(at) : reference(part === "item" ? item : position, at),
  );
  const iteration: Iteration = {
    next(values, at) {
      const args = names.map((name, index) => values.get(expandedName(name)) ?? reference(carried[index], at));
      return routine.call([reference(items, at), successor(position, at), ...args], hidden, at);
    },
    stop: emptySequence,
    currentValue: (key, at) => reference(carried[names.map(expandedName).indexOf(key)], at),
  };
  const body = bindChildren(element, { ...inside, iteration }, "param", "on-completion");
  const [ending] = childrenNamed(element, "on-completion");
  const current = checked(itemAt(reference(items, span), reference(position, span)), ONE_ITEM, "the item");
  routine.declared.body = choice(
    compareIntegers(reference(position, span), "gt", size(span)),
    ending === undefined ? emptySequence(span) : selectOrContent(ending, outside, "XTSE3125"),
    letIn(item, current, body, span),
  );
  const all = newVariable("items");
  return scope.locals.within(() => {
    const clauses = parameters.map((parameter, index) => {
      const value = initialValue(parameter, scope);
      return letClause(scope.locals.declare(names[index]).variable, value);
    });
    const args = [reference(all, span), literal(1, span), ...clauses.map(({ variable }) => reference(variable, span))];
    const start = routine.call(args, scope.hidden, span, captures);
    return withClauses([letClause(all, selected), ...clauses], start, span);
  });
}

function successor(position: Variable, span: Span): Expression {
  const operands = { left: reference(position, span), right: literal(1, span) };
  return build({ kind: "Arithmetic", operator: "+", ...operands, calculator: genericCalculator("+") }, span);
}

function initialValue(parameter: XslElement, scope: InstructionScope): Expression {
  forbidFlag(parameter, "tunnel");
  forbidFlag(parameter, "required");
  if (!isMandatory(parameter, scope.owner)) return variableValue(parameter, scope);
  throw staticError("XTSE3520", "a parameter of xsl:iterate needs a first value", parameter.span);
}

function enclosingLoop(element: XslElement): XslElement {
  let outer = element.parent;
  while (outer !== undefined && outer.xslName !== "iterate") outer = outer.parent;
  if (outer === undefined) throw staticError("XTSE0010", `${element.name} belongs in xsl:iterate`, element.span);
  return outer;
}

function iterationAt(element: XslElement, { iteration }: InstructionScope): Iteration {
  enclosingLoop(element);
  if (iteration !== undefined) return iteration;
  throw staticError("XTSE3120", `${element.name} must be the last thing that xsl:iterate does`, element.span);
}

export function bindBreak(element: XslElement, scope: InstructionScope): Expression {
  const iteration = iterationAt(element, scope);
  const value = selectOrContent(element, { ...scope, iteration: undefined }, "XTSE3125");
  return sequence([value, iteration.stop(element.span)], element.span);
}

export function bindNextIteration(element: XslElement, scope: InstructionScope): Expression {
  const iteration = iterationAt(element, scope);
  const declared = childrenNamed(enclosingLoop(element), "param");
  const values = passedParameters(element, { ...scope, iteration: undefined }).map((passed): [string, Expression] => {
    const { name, value, isTunnel } = passed;
    const parameter = declared.find((candidate) => nameIn(candidate).equals(name));
    if (parameter === undefined)
      throw staticError("XTSE3130", `xsl:iterate has no parameter $${name}`, passed.element.span);
    if (isTunnel) forbidAttributes(passed.element, ["tunnel"], "XTSE0020");
    return [
      expandedName(name),
      convertedTo(value, declaredType(parameter, scope.owner), `the parameter $${name}`, "XTTE0590"),
    ];
  });
  return iteration.next(new Map(values), element.span);
}

/**
 * A `try` must not catch the errors of later turns. So within one, a turn ends by giving an array after its items:
 * whether to go on, and the next values. The loop goes on from there.
 */
export function outsideTry(
  element: XslElement,
  scope: InstructionScope,
  bindTry: (scope: InstructionScope) => Expression,
): Expression {
  const { iteration } = scope;
  if (iteration === undefined) return bindTry(scope);
  const { span } = element;
  const keys = childrenNamed(enclosingLoop(element), "param").map((parameter) => expandedName(nameIn(parameter)));
  const marking: Iteration = {
    next: (values, at) =>
      arrayOf([literal(true, at), ...keys.map((key) => values.get(key) ?? iteration.currentValue(key, at))], at),
    stop: (at) => arrayOf([literal(false, at)], at),
    currentValue: iteration.currentValue,
  };
  return sharing("turn", bindTry({ ...scope, iteration: marking }), span, (turn) => {
    const mark = (): Expression => build({ kind: "LastItem", source: turn() }, span);
    const items = call("remove", [turn(), call("count", [turn()], span)], span);
    const values = new Map(keys.map((key, index) => [key, memberOf(mark(), index + 2)]));
    return sequence([items, choice(memberOf(mark(), 1), iteration.next(values, span), iteration.stop(span))], span);
  });
}
