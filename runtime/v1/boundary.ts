export {
  anyAtomicFromHost,
  booleanFromHost,
  decimalFromHost,
  doubleFromHost,
  floatFromHost,
  integerFromHost,
  integerSubtypeFromHost,
  numericFromHost,
  stringFromHost,
  stringSubtypeFromHost,
} from "../boundary/atomic-readers.js";
export { failUnsupplied, suppliedVariable } from "../boundary/externals.js";
export { atomicsFromHost, nodesFromHost } from "../boundary/typed-values.js";
export { parseJsonIn } from "../functions/json.js";
export { tick } from "../limits/clock.js";
export { withDecimalStrings, withExactNumbers, withTimeLimit } from "../query/conventions.js";
export { collectDistinctNodes } from "../query/item-collector.js";
