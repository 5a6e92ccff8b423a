import type { SwitchCase } from "estree";
import type { ExpressionOf } from "../../../expression/expression.js";
import { ruleTestsOf } from "../../../expression/shapes/dispatch.js";
import type { Code } from "../../core/code.js";
import type { Consumer } from "../../core/consumer.js";
import { ifHolds, single } from "../../core/evaluate.js";
import { asNode, item } from "../../core/value.js";
import { block, literal, type Statement } from "../../js/builders.js";
import { dataKey, dataLiteral } from "../../js/data.js";
import { js, jsStatement } from "../../js/template.js";

/** Each condition stands once, however many names its test allows. */
export function pushDispatch(code: Code, dispatch: ExpressionOf<"Dispatch">, consumer: Consumer): void {
  const node = asNode(code, single(code, dispatch.operand));
  const tests = ruleTestsOf(dispatch);
  const table = code.unit.hoist(`rules ${dataKey(tests)}`, "RULES", () =>
    code.call("ruleTable", dataLiteral(tests, code.unit.text)),
  );
  const candidates = code.call("rulesFor", table, node.tree, node.code);
  if (dispatch.rules.every(({ condition }) => condition === undefined)) {
    consumer.accept(item(code.constant("rule", js`${candidates}[0]`)));
    return;
  }
  const list = code.constant("candidates", candidates);
  const rule = code.variable("rule");
  const index = code.name("index");
  code.escapable("matched", (exit) => {
    const cases = dispatch.rules.flatMap(({ condition }, number): SwitchCase[] => {
      if (condition === undefined) return [];
      const body = code.nested(() => ifHolds(code, condition, exit));
      return [{ type: "SwitchCase", test: literal(number), consequent: [block([...body, BREAK])] }];
    });
    cases.push({ type: "SwitchCase", test: null, consequent: code.nested(exit) });
    const choice: Statement = { type: "SwitchStatement", discriminant: rule, cases };
    code.emit(jsStatement`for (let ${index} = 0; ; ${index}++) { ${rule} = ${list}[${index}]; ${[choice]} }`);
  });
  consumer.accept(item(rule));
}

const BREAK: Statement = { type: "BreakStatement", label: null };
