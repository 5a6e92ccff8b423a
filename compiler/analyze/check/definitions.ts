import type { Expression } from "../../expression/expression.js";
import type { GlobalVariable, Module, UserFunction } from "../../expression/module.js";
import { forEachDescendant } from "../../expression/traverse.js";

/** What has a body: a function, a global variable, or a main module. */
export type Owner = UserFunction | GlobalVariable | Module;

export interface Definition {
  readonly owner: Owner;
  readonly body: Expression;
  /** The definitions whose bodies refer to this one. */
  readonly users: Definition[];
}

export function isFunction(owner: Owner): owner is UserFunction {
  return "parameters" in owner;
}

export function isGlobal(owner: Owner): owner is GlobalVariable {
  return "isExternal" in owner;
}

export function setBody(owner: Owner, body: Expression): void {
  if (isGlobal(owner)) owner.value = body;
  else owner.body = body;
}

/** Every definition in the module, each after those that it refers to, as far as recursion allows. */
export function orderDefinitions(module: Module): Definition[] {
  const definitions = new Map<Owner, Definition>();
  for (const owner of [...module.globals, ...module.functions, module]) {
    const body = isGlobal(owner) ? owner.value : owner.body;
    if (body !== undefined) definitions.set(owner, { owner, body, users: [] });
  }
  const used = new Map<Definition, Definition[]>();
  for (const definition of definitions.values()) {
    const targets = [...referencedBy(definition.body)].flatMap((owner) => definitions.get(owner) ?? []);
    for (const target of targets) target.users.push(definition);
    used.set(definition, targets);
  }
  return postorder(used);
}

function referencedBy(body: Expression): Set<Owner> {
  const owners = new Set<Owner>();
  forEachDescendant(body, (node) => {
    if (node.kind === "UserCall") owners.add(node.callee);
    if (node.kind === "Global") owners.add(node.global);
  });
  return owners;
}

/** A depth-first search with its own stack, since a chain of calls may be thousands long. It empties the lists. */
function postorder(edges: ReadonlyMap<Definition, Definition[]>): Definition[] {
  const ordered: Definition[] = [];
  const seen = new Set<Definition>();
  const path: Definition[] = [];
  const enter = (definition: Definition): void => {
    if (!seen.has(definition)) path.push(definition);
    seen.add(definition);
  };
  for (const root of edges.keys()) {
    enter(root);
    for (let current = path.at(-1); current !== undefined; current = path.at(-1)) {
      const next = edges.get(current)?.pop();
      if (next !== undefined) enter(next);
      else ordered.push(...path.splice(-1));
    }
  }
  return ordered;
}
