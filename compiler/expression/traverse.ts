import type { Expression } from "./expression.js";
import { inferType } from "./infer/index.js";
import type { Variable } from "./module.js";
import { clauseVariables, mapClause, mapList, type Transform, withFields } from "./traverse-clauses.js";

export { clauseChildren, clauseVariables, mapClause, mapList, withFields } from "./traverse-clauses.js";

/** Transforms each child, in evaluation order, and works out the type anew. The same object if no child changed. */
export function mapChildren(expression: Expression, transform: Transform): Expression {
  const mapped = replaceChildren(expression, transform);
  if (mapped === expression) return expression;
  // The copy is new, so it can take its type in place.
  return Object.assign(mapped, { type: inferType(mapped), properties: undefined });
}

export function forEachChild(expression: Expression, visit: (child: Expression) => void): void {
  replaceChildren(expression, (child) => {
    visit(child);
    return child;
  });
}

/** In evaluation order. */
export function children(expression: Expression): Expression[] {
  const found: Expression[] = [];
  forEachChild(expression, (child) => found.push(child));
  return found;
}

/** Visits the expression and all within it, a parent before its children, without recursion. */
export function forEachDescendant(root: Expression, visit: (expression: Expression) => void): void {
  const pending = [root];
  const enqueue = (child: Expression): Expression => {
    pending.push(child);
    return child;
  };
  for (let next = pending.pop(); next !== undefined; next = pending.pop()) {
    visit(next);
    replaceChildren(next, enqueue);
  }
}

/** The variables that this very expression binds, for some of its children. */
export function boundVariables(expression: Expression): Variable[] {
  switch (expression.kind) {
    case "Path":
    case "SimpleMap":
    case "Filter":
    case "JoinIndex":
      return [expression.focus.item, expression.focus.position, expression.focus.size];
    case "Flwor":
      return expression.clauses.flatMap(clauseVariables);
    case "Fold":
      return [expression.accumulator, expression.variable];
    case "Quantified":
      return [expression.variable];
    case "TryCatch":
      return expression.catches.flatMap((clause) => clause.variables.map(({ variable }) => variable));
    case "InlineFunction":
      return expression.parameters.map(({ variable }) => variable);
    default:
      return [];
  }
}

/** Leaves the old type on a changed copy. The commonest kinds allocate nothing unless a child changes. */
function replaceChildren(node: Expression, map: Transform): Expression {
  switch (node.kind) {
    case "Literal":
    case "Variable":
    case "Global":
    case "Input":
    case "Failure":
      return node;
    case "Sequence":
    case "Logical":
    case "ArrayConstructor": {
      const operands = mapList(node.operands, map);
      return operands === node.operands ? node : withFields(node, { operands });
    }
    case "DocumentOrder":
    case "Unary":
    case "CompareToIntegerConstant":
    case "CompareToStringConstant":
    case "Atomize":
    case "EffectiveBoolean":
    case "Convert":
    case "Coerce":
    case "Check":
    case "InstanceOf":
    case "Cast":
    case "Castable":
    case "ComputedName": {
      const operand = map(node.operand);
      return operand === node.operand ? node : withFields(node, { operand });
    }
    case "SetOperation":
    case "Arithmetic":
    case "ValueComparison":
    case "GeneralComparison":
    case "EquivalenceComparison":
    case "IdentityComparison": {
      const left = map(node.left);
      const right = map(node.right);
      return left === node.left && right === node.right ? node : withFields(node, { left, right });
    }
    case "Range":
      return withFields(node, { from: map(node.from), to: map(node.to) });
    case "RangeTest":
      return withFields(node, { operand: map(node.operand), from: map(node.from), to: map(node.to) });

    case "Root":
    case "AxisStep": {
      const origin = map(node.origin);
      return origin === node.origin ? node : withFields(node, { origin });
    }
    case "Path":
    case "SimpleMap": {
      const source = map(node.source);
      const step = map(node.step);
      return source === node.source && step === node.step ? node : withFields(node, { source, step });
    }
    case "Filter": {
      const source = map(node.source);
      const predicate = map(node.predicate);
      return source === node.source && predicate === node.predicate ? node : withFields(node, { source, predicate });
    }
    case "Slice":
      return withFields(node, {
        source: map(node.source),
        from: map(node.from),
        to: typeof node.to === "string" ? node.to : map(node.to),
      });
    case "LastItem":
    case "LookupAll":
      return withFields(node, { source: map(node.source) });
    case "JoinIndex":
    case "Lookup":
      return withFields(node, { source: map(node.source), key: map(node.key) });
    case "JoinProbe":
      return withFields(node, { index: map(node.index), probe: map(node.probe) });

    case "Conditional":
      return withFields(node, {
        branches: mapList(node.branches, (branch) =>
          withFields(branch, { condition: map(branch.condition), result: map(branch.result) }),
        ),
        otherwise: map(node.otherwise),
      });
    case "ConstantSwitch":
      return withFields(node, {
        operand: map(node.operand),
        cases: mapList(node.cases, (choice) => withFields(choice, { result: map(choice.result) })),
        otherwise: map(node.otherwise),
      });
    case "Flwor":
      return withFields(node, {
        clauses: mapList(node.clauses, (clause) => mapClause(clause, map)),
        result: map(node.result),
      });
    case "Fold":
      return withFields(node, { source: map(node.source), zero: map(node.zero), step: map(node.step) });
    case "Quantified":
      return withFields(node, { source: map(node.source), condition: map(node.condition) });
    case "TryCatch":
      return withFields(node, {
        body: map(node.body),
        catches: mapList(node.catches, (clause) => withFields(clause, { handler: map(clause.handler) })),
      });

    case "BuiltInCall":
    case "UserCall": {
      const args = mapList(node.args, map);
      return args === node.args ? node : withFields(node, { args });
    }
    case "DynamicCall":
      return withFields(node, { callee: map(node.callee), args: mapList(node.args, map) });
    case "PartialApplication":
      return withFields(node, {
        callee: map(node.callee),
        args: mapList(node.args, (argument) => argument && map(argument)),
      });
    case "InlineFunction":
      return withFields(node, { body: map(node.body) });
    case "MapConstructor":
      return withFields(node, {
        entries: mapList(node.entries, (entry) => withFields(entry, { key: map(entry.key), value: map(entry.value) })),
      });

    case "DocumentConstructor":
      return withFields(node, { content: map(node.content) });
    case "ElementConstructor":
      return withFields(node, { name: map(node.name), content: mapList(node.content, map) });
    case "AttributeConstructor":
      return withFields(node, { name: map(node.name), value: map(node.value) });
    case "LeafConstructor":
      return withFields(node, { name: node.name && map(node.name), value: map(node.value) });
    case "JoinedText":
      return withFields(node, { parts: mapList(node.parts, map) });
  }
}
