import type { Expression } from "../../../expression/expression.js";
import { sizeOf } from "../../../expression/properties/properties.js";
import type { Code } from "../../core/code.js";
import type { Consumer } from "../../core/consumer.js";
import { PIECE_SIZE } from "../../core/routines/repeats.js";
import { arrow, call } from "../../js/builders.js";

/** What a call to a routine takes, counted in expressions. */
const CALL_SIZE = 8;

/** Elaborates a list of operands, a long one in several local functions, if the consumer's code can stand in one. */
export function inPieces(
  code: Code,
  operands: readonly Expression[],
  consumer: Consumer,
  elaborate: (operand: Expression, consumer: Consumer, index: number) => void,
): void {
  const { afterLocalFunction } = consumer;
  const codeSizeOf = (operand: Expression): number =>
    code.unit.repeats.copiesOf(operand, code.copies) > 0 && consumer.take !== undefined ? CALL_SIZE : sizeOf(operand);
  const total = operands.reduce((sum, operand) => sum + codeSizeOf(operand), 0);
  const limit = afterLocalFunction === undefined || total < 2 * PIECE_SIZE ? Infinity : PIECE_SIZE;
  let index = 0;
  const elaboratePiece = (): void => {
    for (let size = 0; index < operands.length && size < limit; index++) {
      elaborate(operands[index], consumer, index);
      size += codeSizeOf(operands[index]);
    }
  };
  if (limit === Infinity) elaboratePiece();
  while (index < operands.length) {
    code.run(call(code.constant("piece", arrow([], code.nested(elaboratePiece))), []));
    afterLocalFunction?.();
  }
}
