import type { Expression } from "../../expression/expression.js";
import type { Js } from "../js/builders.js";
import { jsStatement } from "../js/template.js";
import type { Code } from "./code.js";
import { type Held, isPresent, itemOf, type Many, type Single, stableValue, type Value } from "./value.js";

/** The code that wants an expression's items. An expression is elaborated into loops with this code inside. */
export interface Consumer {
  /** Emits the code for one item. */
  accept(value: Value): void;
  /** For a value that may be absent, if it can do better than to test for it. */
  acceptOptional?(value: Value): void;
  /** For a stored sequence, if it can do better than to loop over it. */
  acceptMany?(held: Many): void;
  /** Offered each whole expression first; true if it has dealt with it. */
  take?(expression: Expression): boolean;
  /** Present if its code may stand in a local function. Emits what must follow the call. */
  readonly afterLocalFunction?: () => void;
  /** How much of the query `accept` elaborates, which each copy of it would repeat. */
  readonly weight: number;
  /** An integer: it stops after so many items at the latest. */
  readonly mostItems?: Js;
  /** What the query calls the item. */
  readonly name?: string;
}

const COPY_LIMIT = 24;

/** The consumer to use at each of several places, or `undefined` if copies would make the output grow too much. */
export function copied(consumer: Consumer, copies: number): Consumer | undefined {
  if (copies <= 1 || consumer.weight === 0) return consumer;
  const weight = consumer.weight * copies;
  return weight > COPY_LIMIT ? undefined : { ...consumer, weight };
}

/** A consumer that does something with each item on its way to another. */
export function before(next: Consumer, accept: (value: Value) => void, weight = 0): Consumer {
  return { accept, weight: next.weight + weight, name: next.name };
}

/** Hands an evaluated sequence to a consumer. */
export function offer(code: Code, held: Held, consumer: Consumer): void {
  if (held.count === "one") {
    consumer.accept(held.value);
  } else if (held.count !== "many") {
    const stable: Single = { count: "optional", value: stableValue(code, held.value, consumer.name ?? "value") };
    if (consumer.acceptOptional) consumer.acceptOptional(stable.value);
    else code.when(isPresent(code, stable), () => consumer.accept(stable.value));
  } else if (consumer.acceptMany) {
    consumer.acceptMany(held);
  } else {
    loopOver(code, held, consumer.name, (value) => consumer.accept(value));
  }
}

export function loopOver(
  code: Code,
  held: Many,
  hint: string | undefined,
  visit: (value: Value, index: Js) => void,
): void {
  const stable = { ...held, code: code.stable("sequence", held.code) };
  const index = code.name("index");
  const body = code.nested(() => visit(stableValue(code, itemOf(code, stable, index), hint ?? "item"), index));
  code.emit(jsStatement`for (let ${index} = 0; ${index} < ${stable.code}.length; ${index}++) { ${body} }`);
}
