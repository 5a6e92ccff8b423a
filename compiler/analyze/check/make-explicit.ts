import type { SequenceType } from "../../../runtime/types/sequence-type.js";
import { build } from "../../expression/build.js";
import type { Clause } from "../../expression/clause.js";
import type { Expression, ExpressionOf } from "../../expression/expression.js";
import { ANY_NODE, atomicType, FUNCTION_OF_ANY_CATEGORY, ONE_NODE } from "../../expression/lattice/index.js";
import { mapChildren } from "../../expression/traverse.js";
import { isXPath1 } from "../../source/span.js";
import { convertBuiltInArguments, convertUserArguments } from "./calls.js";
import { asCondition, atomized, checked, conformed, converted, oneAtomic, optionalAtomic } from "./conversions.js";
import { inDocumentOrder } from "./node-order.js";
import { specialize } from "./specialize.js";
import { xpath1Argument, xpath1Comparison, xpath1Operand } from "./xpath-1.js";

const OPTIONAL_NODE: SequenceType = { item: ANY_NODE, occurrence: "?" };
const NODES: SequenceType = { item: ANY_NODE, occurrence: "*" };
const ONE_FUNCTION: SequenceType = { item: FUNCTION_OF_ANY_CATEGORY, occurrence: "" };
const OPTIONAL_INTEGER = atomicType("integer", "?");
const OPTIONAL_NUMBER = atomicType("numeric", "?");

/** Spells out what an expression does to its operands, which are type-checked already. */
export function makeExplicit(node: Expression): Expression {
  const { span } = node;
  const xpath1Compatible = isXPath1(span);
  switch (node.kind) {
    case "Range":
      return mapChildren(node, (end) =>
        conformed(
          xpath1Compatible ? xpath1Argument(end, OPTIONAL_INTEGER) : end,
          OPTIONAL_INTEGER,
          'an operand of "to"',
        ),
      );
    case "Root":
    case "AxisStep":
      return mapChildren(node, (origin) => checked(origin, ONE_NODE, "the context item of a path", "XPTY0020"));
    case "SetOperation":
      return mapChildren(node, (nodes) => inDocumentOrder(checked(nodes, NODES, `an operand of "${node.operator}"`)));

    case "Logical":
      return mapChildren(node, asCondition);
    case "Arithmetic":
      return mapChildren(node, (operand) => {
        if (xpath1Compatible) return xpath1Operand(operand);
        return converted(optionalAtomic(operand, `an operand of "${node.operator}"`), "double", false);
      });
    case "Unary":
      return mapChildren(node, (operand) =>
        conformed(
          xpath1Compatible ? xpath1Operand(operand) : operand,
          OPTIONAL_NUMBER,
          `the operand of "${node.operator}"`,
        ),
      );
    case "ValueComparison":
      return mapChildren(node, (operand) => optionalAtomic(operand, `an operand of "${node.operator}"`));
    case "GeneralComparison":
      return node.xpath1Compatible ? xpath1Comparison(node) : mapChildren(node, atomized);
    case "EquivalenceComparison": {
      const right = node.allowsSeveral ? atomized(node.right) : optionalAtomic(node.right, "a case of switch");
      return build({ ...node, right }, span);
    }
    case "IdentityComparison":
      return mapChildren(node, (operand) => checked(operand, OPTIONAL_NODE, `an operand of "${node.operator}"`));

    case "Conditional": {
      const branches = node.branches.map(({ condition, result }) => ({ condition: asCondition(condition), result }));
      return build({ ...node, branches }, span);
    }
    case "Dispatch": {
      const rules = node.rules.map(({ test, condition }) => ({ test, condition: condition && asCondition(condition) }));
      return build({ ...node, rules }, span);
    }
    case "Walk":
      return build({ ...node, descends: asCondition(node.descends) }, span);
    case "Quantified":
      return build({ ...node, condition: asCondition(node.condition) }, span);

    case "Cast": {
      const role = `the operand of a cast to xs:${node.target}`;
      return mapChildren(node, (operand) =>
        node.allowsEmpty ? optionalAtomic(operand, role) : oneAtomic(operand, role),
      );
    }
    case "Castable":
    case "JoinedText":
      return mapChildren(node, atomized);
    case "ComputedName":
      return mapChildren(node, (name) =>
        node.nodeKind === "namespace" ? optionalAtomic(name, "a computed prefix") : oneAtomic(name, "a computed name"),
      );

    case "BuiltInCall":
      return convertBuiltInArguments(node);
    case "UserCall":
      return convertUserArguments(node);
    case "DynamicCall":
    case "PartialApplication":
      return build({ ...node, callee: checked(node.callee, ONE_FUNCTION, "the target of a dynamic call") }, span);
    case "MapConstructor":
      return convertKeys(node);
    case "Lookup":
      return build({ ...node, key: atomized(node.key) }, span);
    default:
      return node;
  }
}

function convertKeys(map: ExpressionOf<"MapConstructor">): Expression {
  const entries = map.entries.map(({ key, value }) => ({ key: oneAtomic(key, "a map's key"), value }));
  return build({ ...map, entries }, map.span);
}

/** The source is checked before the step, whose context item is then known to be a node. */
export function pathSource(source: Expression): Expression {
  if (source.kind === "Path") return specialize(build({ ...source, step: pathSource(source.step) }, source.span));
  return checked(source, NODES, 'the left operand of "/"', "XPTY0019");
}

export function makeClauseExplicit(clause: Clause): Clause {
  switch (clause.kind) {
    case "where":
      return { ...clause, condition: asCondition(clause.condition) };
    case "window": {
      const { start, end } = clause;
      return {
        ...clause,
        start: { ...start, when: asCondition(start.when) },
        end: end && { ...end, when: asCondition(end.when) },
      };
    }
    case "groupBy":
      return {
        ...clause,
        keys: clause.keys.map((key) => ({ ...key, value: optionalAtomic(key.value, "a grouping key") })),
      };
    case "orderBy": {
      const sortable = (value: Expression): Expression =>
        converted(optionalAtomic(value, "a sort key"), "string", false);
      return { ...clause, keys: clause.keys.map((key) => ({ ...key, value: sortable(key.value) })) };
    }
    default:
      return clause;
  }
}
