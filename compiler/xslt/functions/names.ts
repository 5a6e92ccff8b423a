import type { QName } from "../../../runtime/atomic/qname.js";
import { readName } from "../../../runtime/xslt/names.js";
import { literal } from "../../expression/build.js";
import type { Expression } from "../../expression/expression.js";
import type { CallSite } from "../../library/declare.js";
import { runtimeFunction } from "../core/forms.js";
import { stringIn } from "../core/runtime-arguments.js";

const expandName = runtimeFunction(
  "expand-name($name as xs:string, $default as xs:string, $code as xs:string) as xs:string",
  "expandName",
  { needs: ["namespaces"] },
);

/** An argument that gives a name as a string. */
export interface NameArgument {
  readonly argument: Expression;
  readonly site: CallSite;
  /** That of a name without a prefix. */
  readonly defaultNamespace: string;
  /** The error for what is not a name. */
  readonly code: string;
}

export function constantName({ argument, site, defaultNamespace }: NameArgument): QName | undefined {
  const text = stringIn(argument);
  return text === undefined ? undefined : readName(text, site.namespaces, defaultNamespace);
}

/** The name as `Q{uri}local`, at run time. */
export function computedName({ argument, site, defaultNamespace, code }: NameArgument): Expression {
  const { span } = argument;
  return expandName([argument, literal(defaultNamespace, span), literal(code, span)], span, site);
}
