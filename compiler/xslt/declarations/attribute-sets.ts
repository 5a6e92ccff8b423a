import { expandedName } from "../../../runtime/atomic/qname.js";
import type { Expression } from "../../expression/expression.js";
import { staticError } from "../../source/static-error.js";
import { sequence } from "../core/forms.js";
import { addTo, type Package } from "../core/package.js";
import { Routine } from "../core/routine.js";
import { type InstructionScope, scopeWith } from "../core/scope.js";
import { bindSequence } from "../instructions/sequence-constructor.js";
import { originalAt } from "../packages/original.js";
import { attributeSpan, declaredName, namesIn } from "../read/attributes.js";
import type { XslElement } from "../read/element.js";

const USES = "use-attribute-sets";

export function declareAttributeSets(owner: Package): void {
  const sets = new Map<string, XslElement[]>();
  for (const { element } of owner.declarationsOf("attribute-set")) {
    addTo(sets, expandedName(declaredName(element)), element);
  }
  rejectCycles(sets);
  for (const [key, elements] of sets) owner.attributeSets.set(key, declareAttributeSet(elements, owner));
}

/** All the declarations of one name, by ascending import precedence. A later attribute replaces an earlier one. */
export function declareAttributeSet(elements: readonly XslElement[], owner: Package): Routine {
  const [{ span }] = elements;
  const routine = new Routine(owner.stylesheet, { name: declaredName(elements[0]), span });
  owner.stylesheet.defer(() => {
    const scope = scopeWith(owner, routine.hidden);
    const parts = elements.flatMap((element) => [
      usedAttributeSets(element, scope),
      bindSequence(element.children, element, scope),
    ]);
    routine.declared.body = sequence(parts, span);
  });
  return routine;
}

/** The attributes of the sets that an element names. */
export function usedAttributeSets(element: XslElement, { owner, hidden }: InstructionScope): Expression {
  const span = attributeSpan(element, USES);
  const calls = namesIn(element, USES, "XTSE0710").map((name) => {
    const original = originalAt(element, name, span);
    const routine = original?.kind === "attribute-set" ? original.value : owner.attributeSets.get(expandedName(name));
    if (routine === undefined) throw staticError("XTSE0710", `there is no attribute set ${name}`, span);
    return routine.call([], hidden, span);
  });
  return sequence(calls, span);
}

function rejectCycles(sets: ReadonlyMap<string, readonly XslElement[]>): void {
  const states = new Map<string, "open" | "done">();
  const visit = (key: string): void => {
    states.set(key, "open");
    for (const element of sets.get(key) ?? []) {
      for (const name of namesIn(element, USES, "XTSE0710")) {
        const state = states.get(expandedName(name));
        if (state === "open") throw staticError("XTSE0720", `the attribute set ${name} uses itself`, element.span);
        if (state === undefined) visit(expandedName(name));
      }
    }
    states.set(key, "done");
  };
  for (const key of sets.keys()) if (!states.has(key)) visit(key);
}
