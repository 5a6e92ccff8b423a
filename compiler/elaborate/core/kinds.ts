import type { Expression } from "../../expression/expression.js";
import type { UserFunction } from "../../expression/module.js";
import type { Name } from "../js/builders.js";
import type { Code } from "./code.js";
import type { Consumer } from "./consumer.js";
import type { Unit } from "./unit.js";
import type { Many } from "./value.js";

/** The elaborator's recursion goes through this table, so that the core imports no kind and no kind imports itself. */
export interface Kinds {
  /** Emits loops that run the consumer's code for each item. */
  push(code: Code, expression: Expression, consumer: Consumer): void;
  /** The sequence, for the kinds that can give it without copying its items one by one. */
  store(code: Code, expression: Expression): Many | undefined;
  /** The two forms of a function of the query, each generated when it is first asked for. */
  valueFunction(unit: Unit, declared: UserFunction): Name;
  writerFunction(unit: Unit, declared: UserFunction): Name;
}
