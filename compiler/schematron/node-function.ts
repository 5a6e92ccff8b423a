import { qname } from "../../runtime/atomic/qname.js";
import { LOCAL_NAMESPACE } from "../../runtime/text/namespaces.js";
import { ANY_SEQUENCE, type NodeType, type SequenceType } from "../../runtime/types/sequence-type.js";
import { build, narrowed, reference } from "../expression/build.js";
import type { Expression } from "../expression/expression.js";
import type { UserFunction, Variable } from "../expression/module.js";
import type { Span } from "../source/span.js";

/** Declares the functions that a schema is made of. Each takes one node, and writes outcomes as they arise. */
export class NodeFunctions {
  constructor(private readonly functions: UserFunction[]) {}

  declare(
    hint: string,
    item: NodeType,
    isInInput: boolean,
    span: Span,
    bindBody: (node: Variable) => Expression,
  ): UserFunction {
    const declaredType: SequenceType = { item, occurrence: "" };
    const variable: Variable = { name: "node", type: declaredType };
    const body = bindBody(variable);
    const declared: UserFunction = {
      name: qname(LOCAL_NAMESPACE, `${hint}.${this.functions.length + 1}`, "local"),
      parameters: [{ variable, declaredType, isInInput }],
      declaredResult: ANY_SEQUENCE,
      body,
      resultType: ANY_SEQUENCE,
      isExported: false,
      writesItems: true,
      documentation: undefined,
      span,
    };
    this.functions.push(declared);
    return declared;
  }
}

/** The node is known to have the type that the function takes. */
export function callOn(callee: UserFunction, node: Variable): Expression {
  const argument = narrowed(reference(node, callee.span), callee.parameters[0].declaredType);
  return build({ kind: "UserCall", callee, args: [argument] }, callee.span);
}
