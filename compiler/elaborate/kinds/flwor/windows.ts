import type { WindowClause, WindowCondition } from "../../../expression/clause.js";
import type { Code } from "../../core/code.js";
import { loopOver } from "../../core/consumer.js";
import { bind, condition, stored } from "../../core/evaluate.js";
import { WINDOW } from "../../core/runtime-objects.js";
import { item, one } from "../../core/value.js";
import { arrow, type Js, literal, returning, UNDEFINED } from "../../js/builders.js";
import { js } from "../../js/template.js";

function bindEdge(code: Code, { current, position, previous, next }: WindowCondition, source: Js, index: Js): void {
  const itemAt = (offset: Js): Js => code.call("itemAt", source, offset);
  if (current) bind(code, current, one(item(itemAt(index))));
  if (position) bind(code, position, one(item(js`${index} + 1`)));
  if (previous) {
    bind(code, previous, {
      count: "optional",
      value: item(js`${index} > 0 ? ${itemAt(js`${index} - 1`)} : undefined`),
    });
  }
  if (next) {
    const following = js`${index} + 1 < ${source}.length ? ${itemAt(js`${index} + 1`)} : undefined`;
    bind(code, next, { count: "optional", value: item(following) });
  }
}

/** The runtime finds the windows by the rules of XQuery 3.1 §3.12.4, asking the two conditions about indexes. */
export function forEachWindow(code: Code, clause: WindowClause, rest: () => void): void {
  const { start, end } = clause;
  const source = code.stable("source", stored(code, clause.source));
  const test = (edge: WindowCondition): Js => {
    const first = code.name("start");
    const last = code.name("end");
    const body = code.nested(() => {
      bindEdge(code, start, source, first);
      if (edge !== start) bindEdge(code, edge, source, last);
      code.emit(returning(condition(code, edge.when)));
    });
    return arrow(edge === start ? [first] : [first, last], body);
  };
  const settings = [literal(clause.isSliding), literal(clause.onlyEnd)];
  const windows = code.call("findWindows", js`${source}.length`, ...settings, test(start), end ? test(end) : UNDEFINED);
  loopOver(code, { count: "many", code: code.constant("windows", windows), isArray: true }, "window", (window) => {
    const first = WINDOW.get(window.code, "start");
    const last = WINDOW.get(window.code, "end");
    bindEdge(code, start, source, first);
    if (end) bindEdge(code, end, source, last);
    const items = code.call("sliceSequence", source, first, js`${last} + 1`);
    bind(code, clause.variable, { count: "many", code: items, isArray: false });
    rest();
  });
}
