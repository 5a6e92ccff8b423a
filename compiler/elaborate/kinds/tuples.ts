import { allowsMany } from "../../../runtime/types/sequence-type.js";
import type { CarriedValue, GroupByClause, OrderByClause, SortKey } from "../../expression/clause.js";
import type { Expression } from "../../expression/expression.js";
import { isStringLike } from "../../expression/lattice/index.js";
import type { StaticType } from "../../expression/static-type.js";
import { CONTEXT, type Code } from "../code.js";
import { collationConstant } from "../constants.js";
import { bind, fromSequence, holdOptional, packed, packHeld, push, single, unpacked } from "../evaluate.js";
import { ArrayFiller } from "../gather.js";
import { array, FALSE, type Js, literal, type Name } from "../js/builders.js";
import { js, jsStatement } from "../js/template.js";
import { atomicTypeOf, bare, one, orElse, type Single } from "../value.js";

// Tuples are stored by column: an array for each key and each variable.

/** Emits the loops of the earlier clauses, and `visit` for each of their tuples. */
export type TupleStream = (visit: () => void) => void;

type KeyType = "double" | "string" | "anyAtomicType";

function column(code: Code, hint: string): Name {
  return code.constant(hint, array([]));
}

function keyIn(code: Code, held: Single, key: Expression, type: KeyType): Js {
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
  return type === "string"
    ? code.call("stringOrder", ...common, collation)
    : code.call("atomicOrder", ...common, collation, CONTEXT);
}

/** `wanted` is after how many tuples `rest` is likely to stop. */
export function orderTuples(
  code: Code,
  { keys, carried }: OrderByClause,
  input: TupleStream,
  rest: () => void,
  wanted: Js | undefined,
): void {
  const keyColumns = keys.map(() => column(code, "keys"));
  const columns = carried.map(({ variable }) => column(code, `${variable.name}Column`));
  const fillers = carried.map(({ variable }) => (isOneNode(variable.type) ? new ArrayFiller(code) : undefined));
  input(() => {
    keys.forEach((key, index) => {
      const value = keyIn(code, holdOptional(code, key.value), key.value, sortKeyType(key));
      code.run(code.appending(keyColumns[index], value));
    });
    carried.forEach(({ variable, value }, index) => {
      const filler = fillers[index];
      if (filler === undefined) code.run(js`${columns[index]}.push(${packed(code, value, variable.type)})`);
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
    bindFromColumns(code, carried, columns, code.constant("tuple", js`${sorted}[${index}]`), trees);
    rest();
  });
  code.emit(jsStatement`for (let ${index} = 0; ${index} < ${count}; ${index}++) { ${body} }`);
}

function isOneNode({ item, occurrence }: StaticType): boolean {
  return item.kind === "node" && occurrence === "";
}

/** A column that has a tree holds handles. */
function bindFromColumns(
  code: Code,
  values: readonly CarriedValue[],
  columns: readonly Js[],
  tuple: Js,
  trees: readonly (Js | undefined)[] = [],
): void {
  values.forEach(({ variable }, index) => {
    const value = js`${columns[index]}[${tuple}]`;
    const tree = trees[index];
    bind(
      code,
      variable,
      tree === undefined ? unpacked(value, variable.type) : one({ form: "node", tree, code: value }),
    );
  });
}

export function groupTuples(code: Code, { keys, carried }: GroupByClause, input: TupleStream, rest: () => void): void {
  const isByString = keys.length === 1 && keys[0].collation === undefined && isStringLike(keys[0].value.type);
  const collations = array(keys.map((key) => collationConstant(code.unit, key.collation)));
  const created = isByString ? code.call("createStringGrouping") : code.call("createGrouping", collations, CONTEXT);
  const grouping = code.constant("grouping", created);
  const keyColumns = keys.map(({ variable }) => column(code, `${variable.name}Column`));
  const columns = carried.map(({ variable }) => column(code, `${variable.name}Column`));
  const fillers = carried.map(() => new ArrayFiller(code));
  const groupCount = js`${keyColumns[0]}.length`;
  input(() => {
    const held = keys.map(({ value, variable }) => holdOptional(code, value, variable.name));
    const values = keys.map((key, index) =>
      keyIn(code, held[index], key.value, isByString ? "string" : "anyAtomicType"),
    );
    const found =
      keys.length === 1 ? js`${grouping}.groupOfKey(${values[0]})` : js`${grouping}.groupOf(${array(values)})`;
    const group = code.constant("group", found);
    code.when(js`${group} === ${groupCount}`, () => {
      keys.forEach(({ variable }, index) => {
        code.run(code.appending(keyColumns[index], packHeld(code, held[index], variable.type)));
      });
      for (const members of columns) code.run(js`${members}.push([])`);
    });
    carried.forEach(({ value }, index) => {
      push(code, value, fillers[index].consumer(group));
    });
  });
  const trees = fillers.map((filler, index) =>
    filler.finish(columns[index], allowsMany(carried[index].variable.type.occurrence)),
  );
  const group = code.name("group");
  const body = code.nested(() => {
    bindFromColumns(code, keys, keyColumns, group);
    carried.forEach(({ variable }, index) => {
      const members = fromSequence(code, js`${columns[index]}[${group}]`, variable.type);
      bind(code, variable, members.count === "many" ? { ...members, tree: trees[index], isArray: true } : members);
    });
    rest();
  });
  code.emit(jsStatement`for (let ${group} = 0; ${group} < ${groupCount}; ${group}++) { ${body} }`);
}
