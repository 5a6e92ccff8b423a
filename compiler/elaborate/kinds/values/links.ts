import type { ExpressionOf } from "../../../expression/expression.js";
import type { Code } from "../../core/code.js";
import type { Consumer } from "../../core/consumer.js";
import { item } from "../../core/value.js";
import { call } from "../../js/builders.js";
import { dataLiteral } from "../../js/data.js";

export function pushLinked({ unit }: Code, { link }: ExpressionOf<"Linked">, consumer: Consumer): void {
  const source = unit.hoist(link, link.kind === "compiler" ? "COMPILER" : "PROGRAM", () => {
    if (link.kind === "compiler") {
      unit.createCompiler = link.create;
      return call(unit.importOf("dynamicCompiler"), [dataLiteral(link.settings)]);
    }
    const name = unit.names.fresh("linkProgram");
    unit.programs.set(link, name);
    return unit.call("linkedProgram", name);
  });
  consumer.accept(item(source));
}
