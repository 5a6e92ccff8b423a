import { allowsMany } from "../../../../runtime/types/sequence-type.js";
import type { CarriedValue, GroupByClause, GroupingKey } from "../../../expression/clause.js";
import type { Expression } from "../../../expression/expression.js";
import { isStringLike } from "../../../expression/lattice/index.js";
import { CONTEXT, type Code } from "../../core/code.js";
import { collationConstant } from "../../core/constants.js";
import { bind, fromSequence, holdOptional, packHeld, push, unpacked } from "../../core/evaluate.js";
import { ArrayFiller } from "../../core/gather.js";
import { GROUPING, TEXT_GROUPING, TREE } from "../../core/runtime-objects.js";
import { atomicTypeOf, item, nodeParts, one, orElse, type Single } from "../../core/value.js";
import { array, type Js, literal, UNDEFINED } from "../../js/builders.js";
import { js, jsStatement } from "../../js/template.js";
import { GroupTotals } from "./group-totals.js";
import type { Later } from "./group-uses.js";
import { column, keyIn, type TupleStream } from "./tuples.js";

/** Emits the code that finds the current tuple's group. It also gives the keys. */
type Grouper = () => { readonly group: Js; readonly held: readonly Single[] };

function grouperOf(code: Code, keys: readonly GroupingKey[]): Grouper {
  const [{ value: firstKey, collation }] = keys;
  const isByString = keys.length === 1 && collation === undefined && isStringLike(firstKey.type);
  const node = isByString ? nodeOfKey(firstKey) : undefined;
  if (node !== undefined) return textGrouper(code, node, firstKey);
  const collations = array(keys.map((key) => collationConstant(code.unit, key.collation)));
  const created = isByString ? code.call("createStringGrouping") : code.call("createGrouping", collations, CONTEXT);
  const grouping = code.constant("grouping", created);
  return () => {
    const held = keys.map(({ value, variable }) => holdOptional(code, value, variable.name));
    const values = keys.map((key, index) =>
      keyIn(code, held[index], key.value, isByString ? "string" : "anyAtomicType"),
    );
    const found =
      keys.length === 1
        ? GROUPING.call(grouping, "groupOfKey", values[0])
        : GROUPING.call(grouping, "groupOf", array(values));
    return { group: code.constant("group", found), held };
  };
}

/** What gives the node whose value a key is: the operand of `string`, or the key itself if it is untyped. */
function nodeOfKey(key: Expression): Expression | undefined {
  if (atomicTypeOf(key.type) === "untypedAtomic") return key;
  const isString = key.kind === "BuiltInCall" && key.callee.id === "string";
  return isString && key.args[0].type.item.kind === "node" ? key.args[0] : undefined;
}

function textGrouper(code: Code, source: Expression, key: Expression): Grouper {
  const grouping = code.constant("grouping", code.call("createTextGrouping"));
  return () => {
    const node = holdOptional(code, source, "key");
    if (source === key && node.value.form !== "content") {
      const group = code.constant("group", GROUPING.call(grouping, "groupOfKey", keyIn(code, node, key, "string")));
      return { group, held: [node] };
    }
    const [tree, handle] = nodeParts(code, node);
    const absent = source === key ? UNDEFINED : literal("");
    const ofContent = (): Js => TEXT_GROUPING.call(grouping, "groupOfContent", tree, handle);
    const group = code.constant("group", orElse(code, node, ofContent, GROUPING.call(grouping, "groupOfKey", absent)));
    const text = orElse(code, node, () => TREE.call(tree, "stringValue", handle), absent);
    return { group, held: [source === key ? node : one(item(text))] };
  };
}

export function groupTuples(
  code: Code,
  clause: GroupByClause,
  later: Later,
  input: TupleStream,
  rest: () => void,
): void {
  const { keys } = clause;
  const totals = new Map<CarriedValue, GroupTotals>();
  for (const value of clause.carried) {
    const own = GroupTotals.for(code, value, later);
    if (own !== undefined) totals.set(value, own);
  }
  const carried = clause.carried.filter((value) => !totals.has(value));
  const findGroup = grouperOf(code, keys);
  const keyColumns = keys.map(({ variable }) => column(code, `${variable.name}Column`));
  const columns = carried.map(({ variable }) => column(code, `${variable.name}Column`));
  const fillers = carried.map(() => new ArrayFiller(code));
  const groupCount = js`${keyColumns[0]}.length`;
  input(() => {
    const { group, held } = findGroup();
    code.when(js`${group} === ${groupCount}`, () => {
      keys.forEach(({ variable }, index) => {
        code.run(code.appending(keyColumns[index], packHeld(code, held[index], variable.type)));
      });
      for (const members of columns) code.run(js`${members}.push([])`);
      for (const own of totals.values()) own.openGroup();
    });
    for (const own of totals.values()) own.addTuple(group);
    carried.forEach(({ value }, index) => {
      push(code, value, fillers[index].consumer(group));
    });
  });
  const trees = fillers.map((filler, index) =>
    filler.finish(columns[index], allowsMany(carried[index].variable.type.occurrence)),
  );
  const group = code.name("group");
  const body = code.nested(() => {
    keys.forEach(({ variable }, index) => {
      bind(code, variable, unpacked(js`${keyColumns[index]}[${group}]`, variable.type));
    });
    for (const [{ variable }, own] of totals) own.bind(variable, group);
    carried.forEach(({ variable }, index) => {
      const members = fromSequence(code, js`${columns[index]}[${group}]`, variable.type);
      bind(code, variable, members.count === "many" ? { ...members, tree: trees[index], isArray: true } : members);
    });
    rest();
  });
  code.emit(jsStatement`for (let ${group} = 0; ${group} < ${groupCount}; ${group}++) { ${body} }`);
}
