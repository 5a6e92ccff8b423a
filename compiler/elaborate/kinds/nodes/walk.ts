import type { Expression, ExpressionOf } from "../../../expression/expression.js";
import { uses } from "../../../expression/properties/properties.js";
import type { Code } from "../../core/code.js";
import { bind, condition, single } from "../../core/evaluate.js";
import { WALK } from "../../core/runtime-objects.js";
import { asNode, item, one } from "../../core/value.js";
import type { Js } from "../../js/builders.js";
import { jsStatement } from "../../js/template.js";

/** `write` emits the code that writes an operand to `out`. */
export function writeWalk(code: Code, walk: ExpressionOf<"Walk">, out: Js, write: (operand: Expression) => void): void {
  const { focus, descends, entry, step, site } = walk;
  const { tree, code: top } = asNode(code, single(code, walk.origin));
  const start =
    site === undefined
      ? code.call("startWalk", tree, top)
      : code.call("startCopyingWalk", tree, top, out, code.unit.data(site, "SITE"));
  const cursor = code.constant("walk", start);
  const node = WALK.get(cursor, "node");
  const body = code.nested(() => {
    bind(code, focus.item, one({ form: "node", tree, code: node }));
    const isUsed = (part: "position" | "size"): boolean =>
      [descends, entry, step].some((operand) => uses(operand, focus[part]));
    if (isUsed("position")) bind(code, focus.position, one(item(WALK.get(cursor, "position"))));
    if (isUsed("size")) bind(code, focus.size, one(item(WALK.call(cursor, "size"))));
    const descend = (): void => {
      if (site !== undefined) code.run(WALK.call(cursor, "open"));
      write(entry);
      code.run(WALK.call(cursor, "down"));
    };
    code.when(condition(code, descends), descend, () => {
      write(step);
      code.run(WALK.call(cursor, "next"));
    });
  });
  code.emit(jsStatement`while (${node} !== ${code.none}) { ${body} }`);
}
