import type { Expression, ExpressionOf } from "../../../expression/expression.js";
import { hasNoItems } from "../../../expression/lattice/index.js";
import { FEW_OPERANDS, isStored } from "../../../expression/properties/storage.js";
import type { Code } from "../../core/code.js";
import { type Consumer, copied, offer } from "../../core/consumer.js";
import { isMany, many, optional, push, single, stored, withValue } from "../../core/evaluate.js";
import { gatherSingle } from "../../core/gather.js";
import { bare, boxed, item, type Many, orElse } from "../../core/value.js";
import { array, type Js, literal } from "../../js/builders.js";
import { js, jsStatement } from "../../js/template.js";
import { plus } from "../numbers/integers.js";
import { inPieces } from "./pieces.js";

export function pushSequence(code: Code, sequence: ExpressionOf<"Sequence">, consumer: Consumer): void {
  const pushOperands = (each: Consumer): void =>
    inPieces(code, sequence.operands, each, (operand, piece) =>
      // An operand that gives nothing must not put its absence in place of another's item.
      push(code, operand, hasNoItems(operand.type) ? { ...piece, acceptOptional: undefined } : piece),
    );
  const copy = copied(consumer, sequence.operands.length);
  if (copy !== undefined) pushOperands(copy);
  else if (isMany(sequence)) offer(code, many(code, sequence), consumer);
  else offer(code, gatherSingle(code, sequence.type, consumer.name, pushOperands), consumer);
}

export function storeSequence(code: Code, sequence: ExpressionOf<"Sequence">): Many | undefined {
  const { operands, span } = sequence;
  if (operands.length <= FEW_OPERANDS && operands.every((operand) => operand.type.occurrence === "")) {
    return { count: "many", code: array(operands.map((operand) => boxed(code, single(code, operand)))), isArray: true };
  }
  if (!isStored(sequence)) return undefined;
  // Concatenation shares a long operand's buffer, so that a recursive function can append in constant time.
  const parts = storedParts(code, operands);
  const joined = parts.length === 2 ? code.call("concatSequences", ...parts) : code.call("joinSequences", array(parts));
  return { count: "many", code: code.attempt(span, "sequence", joined), isArray: false };
}

/** Each operand as a sequence, but for a run of single items, which make one together. */
function storedParts(code: Code, operands: readonly Expression[]): Js[] {
  const parts: (Js | Js[])[] = [];
  for (const operand of operands) {
    const run = parts.at(-1);
    if (operand.type.occurrence !== "") parts.push(stored(code, operand));
    else if (Array.isArray(run)) run.push(boxed(code, single(code, operand)));
    else parts.push([boxed(code, single(code, operand))]);
  }
  return parts.map((part) => (Array.isArray(part) ? array(part) : part));
}

const ONE = { code: literal(1), bounds: { min: 1, max: 1 } };

export function pushRange(code: Code, range: ExpressionOf<"Range">, consumer: Consumer): void {
  const { from, to } = range;
  withValue(code, from, consumer.weight + 1, (first) => {
    withValue(code, to, consumer.weight + 1, (last) => {
      const end = code.stable("last", bare(code, last, to.type, "integer"));
      const index = code.name(consumer.name ?? "number");
      const next = range.type.bounds ? js`${index}++` : js`${index} = ${plus(code, index, ONE)}`;
      const body = code.nested(() => consumer.accept(item(index)));
      const start = bare(code, first, from.type, "integer");
      code.emit(jsStatement`for (let ${index} = ${start}; ${index} <= ${end}; ${next}) { ${body} }`);
    });
  });
}

/** An `xs:integer?` as a bare integer or `undefined`. */
export function optionalInteger(code: Code, operand: Expression): Js {
  return orElse(code, optional(code, operand), (value) => bare(code, value, operand.type, "integer"));
}

export function storeRange(code: Code, { from, to, span }: ExpressionOf<"Range">): Many {
  const range = code.call("rangeSequence", optionalInteger(code, from), optionalInteger(code, to));
  return { count: "many", code: code.attempt(span, "range", range), isArray: false };
}
