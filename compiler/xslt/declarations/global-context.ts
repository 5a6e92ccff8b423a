import { QName } from "../../../runtime/atomic/qname.js";
import type { SequenceType } from "../../../runtime/types/sequence-type.js";
import { checked } from "../../analyze/bind/bindings.js";
import { build, choice, emptySequence, failure, literal } from "../../expression/build.js";
import type { Expression } from "../../expression/expression.js";
import { ANY_TYPE, ONE_NODE } from "../../expression/lattice/index.js";
import type { GlobalVariable } from "../../expression/module.js";
import type { Span } from "../../source/span.js";
import { staticError } from "../../source/static-error.js";
import { forEach, runtimeFunction } from "../core/forms.js";
import type { HiddenValues } from "../core/hidden.js";
import { type Package, perPackage } from "../core/package.js";
import { detachedScope, type InstructionScope, scopeWith } from "../core/scope.js";
import { declaredType } from "../core/xpath.js";
import { attributeText, choiceOf } from "../read/attributes.js";
import { XSLT_NAMESPACE, type XslElement } from "../read/element.js";
import { strippedItem } from "./space.js";

const hasInput = runtimeFunction("has-input() as xs:boolean", "hasInput", { needs: ["context"], neverFails: true });

/** What an `xsl:context-item` or an `xsl:global-context-item` asks for. */
export interface ContextItemUse {
  readonly use: "required" | "optional" | "absent";
  readonly type: SequenceType | undefined;
}

export function contextItemUse(element: XslElement | undefined, owner: Package): ContextItemUse {
  if (element === undefined) return { use: "optional", type: undefined };
  const use = choiceOf(element, "use", ["required", "optional", "absent"]) ?? "optional";
  const type = declaredType(element, owner);
  if (type !== undefined && type.occurrence !== "") {
    throw staticError("XTSE0020", "the context item is one item, so its type has no ?, * or +", element.span);
  }
  if (type === undefined || use !== "absent") return { use, type };
  const code = element.xslName === "context-item" ? "XTSE3088" : "XTSE3089";
  throw staticError(code, "an absent context item has no type", element.span);
}

export const globalContextUse = perPackage((owner): ContextItemUse => {
  const elements = owner.declarationsOf("global-context-item").map(({ element }) => element);
  const describe = (element: XslElement): string =>
    `${attributeText(element, "use") ?? "optional"} ${attributeText(element, "as")?.replace(/\s/g, "") ?? "item()"}`;
  const [first] = elements;
  const rival = elements.find(
    (other, index) => index > 0 && (other.parent === elements[index - 1].parent || describe(other) !== describe(first)),
  );
  if (rival !== undefined) throw staticError("XTSE3087", "the global context item is declared twice", rival.span);
  return contextItemUse(first, owner);
});

/** The input of a run, if it has one. Before XSLT 3.0 it is a node, which spares a bundle every other conversion. */
function inputOf(owner: Package, root: XslElement): Expression {
  const { span } = root;
  const input = build({ kind: "Input" }, span);
  const item = strippedItem(root.inherited.version < 3 ? checked(input, ONE_NODE, "the input") : input, owner);
  const { use, type } = globalContextUse(owner);
  const absent = use === "required" ? failure("XTDE3086", "the stylesheet needs an input", span) : emptySequence(span);
  return choice(hasInput([], span), type === undefined ? item : checked(item, type, "the input", "XTTE0590"), absent);
}

const inputVariable = perPackage((owner): GlobalVariable | undefined => {
  const [root] = owner.source.roots;
  if (root === undefined || owner !== owner.stylesheet.packages.at(-1)) return undefined;
  const name = new QName(XSLT_NAMESPACE, "input", "xsl");
  const value = inputOf(owner, root);
  const global = { name, declaredType: undefined, isExternal: false, value, type: ANY_TYPE, span: root.span };
  owner.stylesheet.program.globals.push(global);
  return global;
});

/** The input, or the empty sequence. A library package never sees it. */
export function inputItem(owner: Package, span: Span): Expression {
  if (owner.source.roots.length === 0) return build({ kind: "Input" }, span);
  const global = inputVariable(owner);
  return global === undefined ? emptySequence(span) : build({ kind: "Global", global }, span);
}

export function globalValues(owner: Package): HiddenValues {
  const absent = detachedScope(owner).hidden;
  if (globalContextUse(owner).use === "absent") return absent;
  const item = (span: Span): Expression => inputItem(owner, span);
  const one = (span: Span): Expression => forEach(item(span), () => literal(1, span));
  return { ...absent, item, position: one, size: one };
}

/** The scope of a global variable, whose context item is the input. */
export function globalScope(owner: Package): InstructionScope {
  return scopeWith(owner, globalValues(owner));
}
