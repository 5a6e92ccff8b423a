import type { Clause, ForClause, GroupByClause, LetClause, OrderByClause } from "../../../expression/clause.js";
import type { ExpressionOf } from "../../../expression/expression.js";
import { sizeOf } from "../../../expression/properties/properties.js";
import type { Code } from "../../core/code.js";
import type { Consumer } from "../../core/consumer.js";
import { bind, hold, holdMany, ifHolds, many, push } from "../../core/evaluate.js";
import { boxed, item, itemOf, type Many, one, type Value } from "../../core/value.js";
import { type Js, literal, type Name, UNDEFINED } from "../../js/builders.js";
import { js, jsStatement } from "../../js/template.js";
import { groupTuples } from "./groups.js";
import { bindLazily } from "./lazy-let.js";
import { orderTuples, type TupleStream } from "./tuples.js";
import { forEachWindow } from "./windows.js";

type Flwor = ExpressionOf<"Flwor">;

export function bindLet(code: Code, clause: LetClause): void {
  const { variable, value } = clause;
  if (clause.isLazy) bindLazily(code, clause);
  else bind(code, variable, hold(code, value, variable.name));
}

function forEachItem(code: Code, clause: ForClause, weight: number, rest: () => void): void {
  const { variable, position, source } = clause;
  if (clause.allowingEmpty) {
    forEachItemOrNone(code, clause, rest);
    return;
  }
  const counter = position && code.variable("counter", literal(0));
  const accept = (value: Value): void => {
    bind(code, variable, one(value));
    if (position && counter) bind(code, position, one(item(js`++${counter}`)));
    rest();
  };
  push(code, source, { accept, weight, name: variable.name });
}

function forEachItemOrNone(code: Code, { variable, position, source }: ForClause, rest: () => void): void {
  const held = holdMany(code, source);
  const index = code.name("index");
  const ifAny = (value: Js, otherwise: Js): Js => js`${held.code}.length > 0 ? ${value} : ${otherwise}`;
  const body = code.nested(() => {
    bind(code, variable, { count: "optional", value: item(ifAny(boxed(code, itemOf(code, held, index)), UNDEFINED)) });
    if (position) bind(code, position, one(item(ifAny(js`${index} + 1`, literal(0)))));
    rest();
  });
  code.emit(jsStatement`for (let ${index} = 0; ${index} < Math.max(${held.code}.length, 1); ${index}++) { ${body} }`);
}

function needsAllTuples(clause: Clause): clause is GroupByClause | OrderByClause {
  return clause.kind === "groupBy" || clause.kind === "orderBy";
}

/**
 * Emits nested loops for the clauses before `end`, and `visit` for each tuple, which is likely to stop after `wanted`
 * of them.
 */
function forEachTuple(code: Code, flwor: Flwor, end: number, weight: number, visit: () => void, wanted?: Js): void {
  const clauses = flwor.clauses.slice(0, end);
  const start = clauses.findLastIndex(needsAllTuples) + 1;
  const counters = new Map<Clause, Name>();
  for (const clause of clauses.slice(start)) {
    if (clause.kind === "count") counters.set(clause, code.variable("counter", literal(0)));
  }
  const from = (first: number): void => {
    for (let index = first; index < clauses.length; index++) {
      const clause = clauses[index];
      const rest = (): void => from(index + 1);
      const counter = counters.get(clause);
      if (clause.kind === "let") {
        bindLet(code, clause);
      } else if (clause.kind === "count" && counter) {
        bind(code, clause.variable, one(item(js`++${counter}`)));
      } else {
        if (clause.kind === "for") forEachItem(code, clause, weight, rest);
        if (clause.kind === "where") ifHolds(code, clause.condition, rest);
        if (clause.kind === "window") forEachWindow(code, clause, rest);
        return;
      }
    }
    visit();
  };
  const barrier = clauses[start - 1];
  const input: TupleStream = (visitInput) => forEachTuple(code, flwor, start - 1, weight, visitInput);
  const later = { clauses: flwor.clauses.slice(start), result: flwor.result };
  if (barrier?.kind === "groupBy") groupTuples(code, barrier, later, input, () => from(start));
  else if (barrier?.kind === "orderBy") orderTuples(code, barrier, input, () => from(start), wanted);
  else from(0);
}

export function pushFlwor(code: Code, flwor: Flwor, consumer: Consumer): void {
  const { clauses, result } = flwor;
  const loops = clauses.some((clause) => clause.kind !== "let" && clause.kind !== "where");
  const each = loops ? { ...consumer, acceptOptional: undefined } : consumer;
  const weight = consumer.weight + sizeOf(flwor);
  forEachTuple(code, flwor, clauses.length, weight, () => push(code, result, each), consumer.mostItems);
}

/** The clauses, if all are `let`: then the result is evaluated exactly once. */
export function letsOf({ clauses }: Flwor): readonly LetClause[] | undefined {
  return clauses.every((clause) => clause.kind === "let") ? clauses : undefined;
}

export function storeFlwor(code: Code, flwor: Flwor): Many | undefined {
  const lets = letsOf(flwor);
  if (lets === undefined) return undefined;
  for (const clause of lets) bindLet(code, clause);
  return many(code, flwor.result);
}
