import { allowsMany } from "../../../../runtime/types/sequence-type.js";
import type { OrderByClause, SortKey } from "../../../expression/clause.js";
import type { Expression } from "../../../expression/expression.js";
import { isStringLike } from "../../../expression/lattice/index.js";
import type { StaticType } from "../../../expression/static-type.js";
import { CONTEXT, type Code } from "../../core/code.js";
import { collationConstant } from "../../core/constants.js";
import { bind, holdOptional, many, packed, single, unpacked } from "../../core/evaluate.js";
import { ArrayFiller } from "../../core/gather.js";
import { atomicTypeOf, bare, type Held, one, orElse, type Single } from "../../core/value.js";
import { array, FALSE, type Js, literal, type Name } from "../../js/builders.js";
import { js, jsStatement } from "../../js/template.js";
import { type GroupTotals, groupReferenceOf } from "./group-totals.js";

// Tuples are stored by column: an array for each key and each variable.

/** Emits the loops of the earlier clauses, and `visit` for each of their tuples. */
export type TupleStream = (visit: () => void) => void;

type KeyType = "double" | "string" | "anyAtomicType";

export function column(code: Code, hint: string): Name {
  return code.constant(hint, array([]));
}

export function keyIn(code: Code, held: Single, key: Expression, type: KeyType): Js {
  return orElse(code, held, (value) =>
    key.type.bounds && type === "double" ? value.code : bare(code, value, key.type, type),
  );
}

function sortKeyType({ value }: SortKey): KeyType {
  if (atomicTypeOf(value.type) === "double" || value.type.bounds !== undefined) return "double";
  return isStringLike(value.type) ? "string" : "anyAtomicType";
}

function orderOf(code: Code, key: SortKey, keys: Js): Js {
  const common = [keys, literal(key.descending), literal(key.emptyGreatest)];
  const collation = collationConstant(code.unit, key.collation);
  const type = sortKeyType(key);
  if (type === "double") return code.call("doubleOrder", ...common);
  const errorCode = key.incomparableCode === undefined ? [] : [literal(key.incomparableCode)];
  return type === "string"
    ? code.call("stringOrder", ...common, collation)
    : code.call("atomicOrder", ...common, collation, CONTEXT, ...errorCode);
}

/**
 * `wanted` is after how many tuples `rest` is likely to stop, as a slice tells its source. That many are picked, and
 * all are sorted only if the loop turns out to need more.
 */
export function orderTuples(
  code: Code,
  { keys, carried }: OrderByClause,
  input: TupleStream,
  rest: () => void,
  wanted: Js | undefined,
): void {
  const totals: (GroupTotals | undefined)[] = [];
  const keyColumns = keys.map(() => column(code, "keys"));
  const columns = carried.map(({ variable }) => column(code, `${variable.name}Column`));
  const fillers = carried.map(({ variable }) => (mayBeHandles(variable.type) ? new ArrayFiller(code) : undefined));
  input(() => {
    keys.forEach((key, index) => {
      const value = keyIn(code, holdOptional(code, key.value), key.value, sortKeyType(key));
      code.run(code.appending(keyColumns[index], value));
    });
    carried.forEach(({ variable, value }, index) => {
      const filler = fillers[index];
      const reference = groupReferenceOf(code, value.kind === "Variable" ? value.variable : undefined);
      totals[index] = reference?.totals;
      if (reference !== undefined) code.run(js`${columns[index]}.push(${reference.group})`);
      else if (filler === undefined) code.run(js`${columns[index]}.push(${packed(code, value, variable.type)})`);
      else if (allowsMany(variable.type.occurrence)) filler.addWhole(many(code, value));
      else filler.consumer().accept(single(code, value));
    });
  });
  const trees = fillers.map((filler, index) => filler?.finish(columns[index]));
  const { span } = keys[0].value;
  const count = js`${keyColumns[0]}.length`;
  const orders = code.attempt(span, "orders", array(keys.map((key, index) => orderOf(code, key, keyColumns[index]))));
  const sorted = code.variable("sorted", code.call("sortTuples", count, orders, ...(wanted ? [wanted] : [])));
  const index = code.name("index");
  const body = code.nested(() => {
    // Some of the first tuples may give no item, and then the others are needed after all.
    code.when(wanted ? js`${index} === ${sorted}.length` : FALSE, () => {
      code.mark(span);
      code.assign(sorted, code.call("sortTuples", count, orders));
    });
    const tuple = code.constant("tuple", js`${sorted}[${index}]`);
    carried.forEach(({ variable }, place) => {
      const value = js`${columns[place]}[${tuple}]`;
      const [tree, own] = [trees[place], totals[place]];
      if (own !== undefined) own.bind(variable, code.constant("group", value));
      else bind(code, variable, tree ? nodesOf(tree, value, variable.type) : unpacked(value, variable.type));
    });
    rest();
  });
  code.emit(jsStatement`for (let ${index} = 0; ${index} < ${count}; ${index}++) { ${body} }`);
}

function nodesOf(tree: Js, handles: Js, { occurrence }: StaticType): Held {
  return occurrence === ""
    ? one({ form: "node", tree, code: handles })
    : { count: "many", code: handles, tree, isArray: true };
}

function mayBeHandles({ item, occurrence }: StaticType): boolean {
  return item.kind === "node" && (occurrence === "" || allowsMany(occurrence));
}
