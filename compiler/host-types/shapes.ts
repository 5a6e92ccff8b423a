import type { Atomic } from "../../runtime/atomic/atomic.js";
import { isItemSubtype } from "../../runtime/types/subtype.js";
import { literal } from "../expression/build.js";
import type { Expression, ExpressionOf } from "../expression/expression.js";
import { ownBehaviour } from "../expression/kinds.js";
import { uniteOccurrences } from "../expression/lattice/index.js";
import type { Module, Variable } from "../expression/module.js";
import { CREATES_NODES } from "../expression/properties/behaviour.js";
import { withChoices } from "./literals.js";
import { type ItemShape, membersOf, type Shape, shapeOfType, sizeOf } from "./shape.js";
import { forEachExpression, itemSources, variableSources } from "./sources.js";

/** Beyond these, the static type stands in. */
const DEPTH_LIMIT = 200;
const SIZE_LIMIT = 2000;

function givesOwnNodes(expression: Expression): boolean {
  if (expression.kind === "BuiltInCall")
    return Boolean(expression.callee.createsNodes || expression.callee.loadsDocuments);
  // The bodies of the functions that it may call are searched too.
  if (expression.kind === "UserCall" || expression.kind === "DynamicCall") return false;
  return (ownBehaviour(expression) & CREATES_NODES) !== 0;
}

function isNodeConstructor({ kind }: Expression): boolean {
  return kind.endsWith("Constructor") && kind !== "MapConstructor" && kind !== "ArrayConstructor";
}

function constantString(key: Expression): string | undefined {
  return key.kind === "Literal" && key.values.length === 1 && typeof key.values[0] === "string"
    ? key.values[0]
    : undefined;
}

function literalShape(value: Atomic, { span }: Expression): readonly ItemShape[] {
  return typeof value === "string" ? [{ kind: "literal", text: value }] : shapeOfType(literal(value, span).type).items;
}

/** Follows the values of a type-checked module back to the constructors that make them. */
export class Shapes {
  /** Whether a node may be an xqc node even where the input is a DOM. */
  makesNodes = false;
  readonly conventions: Module["conventions"];
  private readonly variables: ReadonlyMap<Variable, Expression>;
  private readonly known = new Map<Expression, Shape>();
  private depth = 0;

  constructor(module: Module) {
    this.conventions = module.conventions;
    this.variables = variableSources(module);
    forEachExpression(module, (part) => {
      this.makesNodes ||= givesOwnNodes(part);
    });
  }

  /** The shape of what JavaScript is given. */
  resultOf(expression: Expression): Shape {
    return withChoices(this.of(expression));
  }

  private of(expression: Expression): Shape {
    const known = this.known.get(expression);
    if (known !== undefined) return known;
    const plain = shapeOfType(expression.type);
    if (this.depth >= DEPTH_LIMIT || plain.items.length === 0) return plain;
    // A recursive function meets this in place of its own shape.
    this.known.set(expression, plain);
    this.depth++;
    const found = this.find(expression);
    this.depth--;
    const shape = found !== undefined && sizeOf(found) <= SIZE_LIMIT ? found : plain;
    this.known.set(expression, shape);
    return shape;
  }

  private find(expression: Expression): Shape | undefined {
    const { occurrence } = expression.type;
    if (isNodeConstructor(expression)) return { items: [{ kind: "constructed" }], occurrence };
    switch (expression.kind) {
      case "Literal":
        return {
          items: [...new Set(expression.values)].flatMap((value) => literalShape(value, expression)),
          occurrence,
        };
      case "MapConstructor":
        return { items: [this.ofMap(expression)], occurrence };
      case "ArrayConstructor":
        return { items: [this.ofArray(expression)], occurrence };
      case "Lookup":
        return this.ofLookup(expression, constantString(expression.key));
      case "LookupAll":
        return this.ofLookup(expression, undefined);
      default:
        return this.follow(expression);
    }
  }

  private follow(expression: Expression): Shape | undefined {
    const { type } = expression;
    const sources = itemSources(expression, this.variables);
    if (sources === undefined) return undefined;
    const narrowed = (item: ItemShape): readonly ItemShape[] =>
      item.kind === "typed" && !isItemSubtype(item.type, type.item) ? shapeOfType(type).items : [item];
    const items = sources.flatMap((source) => this.of(source).items).flatMap(narrowed);
    return { items: [...new Set(items)], occurrence: type.occurrence };
  }

  private ofMap({ entries }: ExpressionOf<"MapConstructor">): ItemShape {
    const values = entries.map(({ value }) => this.of(value));
    const names = entries.flatMap(({ key }) => constantString(key) ?? []);
    if (names.length === entries.length) {
      return { kind: "record", fields: new Map(names.map((name, index) => [name, values[index]])) };
    }
    const keys: Shape = { items: entries.flatMap(({ key }) => this.of(key).items), occurrence: "+" };
    return { kind: "dictionary", keys, values };
  }

  private ofArray({ isCurly, operands }: ExpressionOf<"ArrayConstructor">): ItemShape {
    const members = operands.map((operand) => this.of(operand));
    if (!isCurly) return { kind: "tuple", members };
    return { kind: "list", member: { items: members.flatMap(({ items }) => items), occurrence: "" } };
  }

  private ofLookup({ source, type }: ExpressionOf<"Lookup" | "LookupAll">, name?: string): Shape | undefined {
    const containers = this.of(source);
    const fields: Shape[] = [];
    let isOneField = containers.occurrence === "";
    for (const container of containers.items) {
      const field = container.kind === "record" && name !== undefined ? container.fields.get(name) : undefined;
      const members = field === undefined ? membersOf(container) : [field];
      if (members === undefined) return undefined;
      isOneField &&= field !== undefined;
      for (const member of members) fields.push(member);
    }
    const occurrences = isOneField && fields.length > 0 ? fields.map((field) => field.occurrence) : [type.occurrence];
    return { items: fields.flatMap(({ items }) => items), occurrence: occurrences.reduce(uniteOccurrences) };
  }
}
