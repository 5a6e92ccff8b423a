import { QName } from "../../../runtime/atomic/qname.js";
import { XQueryError } from "../../../runtime/errors/errors.js";
import { ANY_SEQUENCE } from "../../../runtime/types/sequence-type.js";
import { build, literal, newVariable } from "../../expression/build.js";
import type { Expression } from "../../expression/expression.js";
import { ANY_TYPE, ONE_NODE } from "../../expression/lattice/index.js";
import type { GlobalVariable, Variable } from "../../expression/module.js";
import type { Preparation } from "../../library/declare.js";
import type { Traits } from "../../library/traits.js";
import type { Span } from "../../source/span.js";
import { staticError } from "../../source/static-error.js";
import { XSLT_NAMESPACE } from "../read/element.js";
import type { Package } from "./package.js";

// What the front end hands to the runtime's functions, besides values: plain data, code, and state that lasts a run.

/** For a function that takes plain data as its parameter `$data as xs:string`, which `dataLiteral` gives. */
export const TAKES_DATA: Preparation = { helper: "constantData", from: ["data"] };

/** For a function that makes an `Opaque`, which is a new one at each call. */
export const MAKES_STATE: Traits = { createsNodes: true, neverFails: true };

export function dataLiteral(data: unknown, span: Span): Expression {
  return literal(JSON.stringify(data), span);
}

export function stringIn(expression: Expression): string | undefined {
  const [value, ...rest] = expression.kind === "Literal" ? expression.values : [];
  return typeof value === "string" && rest.length === 0 ? value : undefined;
}

export function functionOfNode(span: Span, body: (node: Variable) => Expression): Expression {
  const variable = newVariable("node", ONE_NODE);
  const parameters = [{ variable, declaredType: ONE_NODE }];
  return build(
    { kind: "InlineFunction", name: undefined, parameters, declaredResult: ANY_SEQUENCE, body: body(variable) },
    span,
  );
}

/** A global variable that no expression can name. Its value is bound once every declaration is known. */
export function oncePerRun(
  owner: Package,
  label: string,
  span: Span,
  value: () => Expression,
): (at: Span) => Expression {
  const name = new QName(XSLT_NAMESPACE, label, "xsl");
  const global: GlobalVariable = {
    name,
    declaredType: undefined,
    isExternal: false,
    value: undefined,
    type: ANY_TYPE,
    span,
  };
  owner.stylesheet.program.globals.push(global);
  owner.stylesheet.defer(() => {
    global.value = value();
  });
  return (at) => build({ kind: "Global", global }, at);
}

/** Runs a rule of the runtime's on constants, and makes its error a static one. */
export function placed<T>(span: Span, work: () => T, code?: string): T {
  try {
    return work();
  } catch (error) {
    if (!(error instanceof XQueryError)) throw error;
    // A value that is wrong in an attribute without braces has a code of its own.
    throw staticError(code ?? (error.code === "XTDE0030" ? "XTSE0020" : error.code), error.message, span);
  }
}
