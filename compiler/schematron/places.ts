import { ELEMENT } from "../../runtime/tree/tree.js";
import { Locals } from "../analyze/bind/locals.js";
import type { FocusScope } from "../analyze/bind/scope.js";
import { along } from "../analyze/patterns/forms.js";
import { build, call, literal, reference } from "../expression/build.js";
import { inputNode } from "../expression/input-node.js";
import type { GlobalVariable, Variable } from "../expression/module.js";
import type { HostPlace } from "../xslt/embedded.js";
import type { LetLevel } from "./variables.js";

/** The variables and the focus of an expression. */
export type Place = Omit<HostPlace, "element">;

function placeWith(lets: LetLevel, focus: FocusScope, initializing?: GlobalVariable): Place {
  return {
    locals: new Locals(),
    focus,
    initializing,
    findVariable(name, span) {
      const global = lets.find(name, initializing);
      return global && build({ kind: "Global", global }, span);
    },
  };
}

/** Outside any rule. `initializing` is the variable whose value is being bound. */
export function onRoot(lets: LetLevel, initializing?: GlobalVariable): Place {
  const focus: FocusScope = (part, span) =>
    part === "item" ? call("root", [inputNode(span)], span) : literal(1, span);
  return placeWith(lets, focus, initializing);
}

/** ISO gives a rule no position. Validators built on XSLT count its node among its sibling elements, and so does this. */
export function onNode(lets: LetLevel, node: Variable): Place {
  return placeWith(lets, (part, span) => {
    if (part === "item") return reference(node, span);
    const axes =
      part === "position" ? (["preceding-sibling"] as const) : (["preceding-sibling", "following-sibling"] as const);
    const siblings = axes.map((axis) => along(node, axis, span, { kind: "node", nodeKind: ELEMENT }));
    return call("count", [build({ kind: "Sequence", operands: [reference(node, span), ...siblings] }, span)], span);
  });
}
