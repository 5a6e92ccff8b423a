import type { ExpressionStatement } from "estree";
import type { StaticType } from "../../expression/static-type.js";
import {
  array,
  assignment,
  declaration,
  declarator,
  type Js,
  type Statement,
  statement,
  UNDEFINED,
} from "../js/builders.js";
import { js } from "../js/template.js";
import type { Code } from "./code.js";
import type { Consumer } from "./consumer.js";
import {
  absent,
  boxed,
  empty,
  type Form,
  hasTree,
  inForm,
  item,
  type Many,
  nodeParts,
  orElse,
  plainFormOf,
  type Single,
  sequenceOf,
  treeOf,
} from "./value.js";

// The best way to store items is known only once all the code that produces them has been emitted. So each place
// that produces one gets an empty statement, which is filled in afterwards.

export type Producer = (consumer: Consumer) => void;

interface Site<T> {
  readonly held: T;
  readonly placeholder: ExpressionStatement;
  readonly block: Statement[];
}

function siteOf<T>(code: Code, held: T): Site<T> {
  return { held, placeholder: code.emit(statement(UNDEFINED)), block: code.statements };
}

/** Drops the only site, if it is in the current block, so that its value is in scope and certain. */
function soleSite<T>(code: Code, sites: readonly Site<T>[]): T | undefined {
  if (sites.length !== 1 || sites[0].block !== code.statements) return undefined;
  code.statements.splice(code.statements.lastIndexOf(sites[0].placeholder), 1);
  return sites[0].held;
}

/** The one tree of all these values, if it is a variable that outlives them. */
function sharedTree(trees: readonly (Js | undefined)[], isOuter: (expression: Js) => boolean): Js | undefined {
  const [first] = trees;
  return first !== undefined && isOuter(first) && trees.every((tree) => tree === first) ? first : undefined;
}

function treeOfNodes(held: Single | Many): Js | undefined {
  return held.count !== "many" && held.value.form === "content" ? undefined : treeOf(held);
}

/** Evaluates at most one item into variables. If several are produced, the last stays. */
export function gatherSingle(code: Code, type: StaticType, name: string | undefined, produce: Producer): Single {
  const hint = name ?? "value";
  const start = code.statements.length;
  const isOuter = code.declaredSoFar();
  const sites: Site<Single>[] = [];
  produce({
    accept: (value) => sites.push(siteOf(code, { count: "one", value })),
    acceptOptional: (value) => sites.push(siteOf(code, { count: "optional", value })),
    weight: 0,
    name,
  });
  const isCertain = type.occurrence === "" || type.occurrence === "+";
  const count = isCertain ? "one" : "optional";
  const sole = soleSite(code, sites);
  if (sole !== undefined) return isCertain ? { count, value: sole.value } : sole;
  if (sites.length === 0) return { count, value: item(UNDEFINED) };

  const values = sites.map((site) => site.held.value);
  const form: Form = values.every((value) => value.form === values[0].form) ? values[0].form : plainFormOf(type.item);
  const slot = code.name(hint);
  const declared = declaration("let", slot, form === "node" || form === "content" ? absent(code, form) : undefined);
  code.statements.splice(start, 0, declared);
  if (form !== "node" && form !== "content") {
    for (const { held, placeholder } of sites) {
      const converted = orElse(code, held, (value) => inForm(code, value, form));
      placeholder.expression = assignment(slot, converted);
    }
    return { count, value: { form, code: slot } };
  }
  const trees = values.map((value) => (hasTree(value) ? value.tree : undefined));
  const shared = sharedTree(trees, isOuter);
  const ownTree = shared === undefined ? code.name(`${hint}Tree`) : undefined;
  if (ownTree !== undefined) declared.declarations.push(declarator(ownTree, undefined));
  for (const { held, placeholder } of sites) {
    const [tree, handle] = nodeParts(code, held);
    const setHandle = assignment(slot, handle);
    placeholder.expression = ownTree === undefined ? setHandle : js`${assignment(ownTree, tree)}, ${setHandle}`;
  }
  return { count, value: { form, tree: shared ?? ownTree ?? UNDEFINED, code: slot } };
}

/** Emits code that adds items to an array, or to the arrays in one: as bare handles, if all are nodes of one tree. */
export class ArrayFiller {
  readonly sites: (Site<Single | Many> & { readonly index?: Js; readonly isWhole?: boolean })[] = [];
  private readonly isOuter: (expression: Js) => boolean;

  constructor(private readonly code: Code) {
    this.isOuter = code.declaredSoFar();
  }

  /** With an `index`, its items go into the array that stands there. */
  consumer(index?: Js): Consumer {
    const add = (held: Single | Many): void => void this.sites.push({ ...siteOf(this.code, held), index });
    return { accept: (value) => add({ count: "one", value }), acceptMany: add, weight: 0 };
  }

  /** Adds a stored sequence as one member of the array. */
  addWhole(held: Many): void {
    this.sites.push({ ...siteOf(this.code, held), isWhole: true });
  }

  /** Gives the tree, if the arrays hold handles. */
  finish(target: Js, allowsHandles = true): Js | undefined {
    const { code, sites } = this;
    const trees = sites.map((site) => treeOfNodes(site.held));
    const tree = allowsHandles ? sharedTree(trees, this.isOuter) : undefined;
    for (const { held, placeholder, index, isWhole } of sites) {
      const list = index === undefined ? target : js`${target}[${index}]`;
      if (held.count === "many") {
        const items = tree === undefined ? sequenceOf(code, held) : held.code;
        placeholder.expression = isWhole ? code.appending(list, items) : code.call("appendAll", list, items);
      } else {
        placeholder.expression = code.appending(list, tree === undefined ? boxed(code, held.value) : held.value.code);
      }
    }
    return tree;
  }
}

/** Evaluates items into an array: of bare handles, if `allowsHandles` and they are nodes of one tree. */
export function gatherMany(code: Code, hint: string, allowsHandles: boolean, produce: Producer): Many {
  const start = code.statements.length;
  const filler = new ArrayFiller(code);
  produce({ ...filler.consumer(), afterLocalFunction: () => undefined });

  const sole = soleSite(code, filler.sites);
  if (sole?.count === "many") return sole;
  if (filler.sites.length === 0) return { count: "many", code: empty(code), isArray: true };
  if (sole !== undefined) return { count: "many", code: array([boxed(code, sole.value)]), isArray: true };
  const list = code.name(hint);
  code.statements.splice(start, 0, declaration("const", list, array([])));
  return { count: "many", code: list, tree: filler.finish(list, allowsHandles), isArray: true };
}
