import { QName } from "../../../runtime/atomic/qname.js";
import { FUNCTION_NAMESPACE } from "../../../runtime/text/namespaces.js";
import type { FunctionSignature } from "../../../runtime/types/sequence-type.js";
import { functionItem } from "../../analyze/bind/calls.js";
import type { StaticFunction } from "../../analyze/bind/functions.js";
import type { Expression } from "../../expression/expression.js";
import type { Span } from "../../source/span.js";
import { detachedScope, type InstructionScope } from "../core/scope.js";
import type { XslElement } from "../read/element.js";

/** The place of the outermost expression that a call stands in. */
export interface FunctionSite {
  readonly element: XslElement;
  readonly scope: InstructionScope;
}

/** A function that XSLT or EXSLT adds to XPath, at one arity. */
export interface XsltFunction {
  readonly name: QName;
  /** Whether a static expression may call it. */
  readonly isStatic?: boolean;
  at(site: FunctionSite): StaticFunction;
}

/** A function that reads XSLT's dynamic context. A dynamic call of it finds that context absent. */
export function contextFunction(
  local: string,
  signature: FunctionSignature,
  call: (args: readonly Expression[], site: FunctionSite, span: Span) => Expression,
): XsltFunction {
  const name = new QName(FUNCTION_NAMESPACE, local, "fn");
  const within = (site: FunctionSite): StaticFunction => ({
    name,
    arity: signature.parameters.length,
    signature: () => signature,
    call: (args, _, span) => call(args, site, span),
  });
  return {
    name,
    at: (site) => ({
      ...within(site),
      item: (xpathScope, span) =>
        functionItem(within({ ...site, scope: detachedScope(site.scope.owner) }), xpathScope, span),
    }),
  };
}
