export { addDateToDuration, addDurationToDate, subtractDates, subtractDurationFromDate } from "../arithmetic/dates.js";
export {
  addDecimals,
  divideDecimals,
  integerDivideDecimals,
  modDecimals,
  multiplyDecimals,
  roundQuotient,
  subtractDecimals,
} from "../arithmetic/decimals.js";
export {
  addDoubles,
  addFloats,
  divideDoubles,
  divideFloats,
  integerDivideDoubles,
  integerDivideFloats,
  modDoubles,
  multiplyDoubles,
  multiplyFloats,
  subtractDoubles,
  subtractFloats,
} from "../arithmetic/doubles.js";
export {
  addDurations,
  divideDuration,
  divideDurations,
  multiplyByDuration,
  multiplyDuration,
  subtractDurations,
} from "../arithmetic/durations.js";
export {
  addAtomics,
  divideAtomics,
  integerDivideAtomics,
  modAtomics,
  multiplyAtomics,
  subtractAtomics,
} from "../arithmetic/generic.js";
export {
  absInteger,
  addIntegers,
  integerDivideIntegers,
  modIntegers,
  multiplyIntegers,
  negateInteger,
  subtractIntegers,
} from "../arithmetic/integers.js";
export {
  addNumerics,
  divideNumerics,
  integerDivideNumerics,
  modNumerics,
  multiplyNumerics,
  negateNumeric,
  plusNumeric,
  subtractNumerics,
} from "../arithmetic/numerics.js";
export { addDigits, createDecimalSum, digitsOf, roundDigits, safeDigits } from "../arithmetic/scaled.js";
export { atomicToString } from "../atomic/atomic.js";
export { compareDecimals, decimal, decimalToDouble, parseDecimal, scaleOf, toDecimal } from "../atomic/decimal.js";
export { boxDouble, boxFloat, doubleToString, floatToString, parseDouble } from "../atomic/floating.js";
export { numericToDouble, numericToFloat } from "../atomic/numeric.js";
export { isAllWhitespace } from "../atomic/whitespace.js";
export { castAtomic, castToList, isCastable } from "../cast/cast.js";
export { parseDate, parseDateTime, parseTime } from "../cast/dates.js";
export { parseDayTimeDuration, parseYearMonthDuration } from "../cast/durations.js";
export {
  doubleToDecimal,
  doubleToFloat,
  integerToDouble,
  parseBoolean,
  parseInteger,
  parseSingle,
  truncateDecimal,
  truncateDouble,
} from "../cast/numbers.js";
export { numberOf } from "../cast/to-number.js";
export { compareItem } from "../compare/general.js";
export { parseDatePicture } from "../format/date-picture.js";
export { formatDate, formatDateIn } from "../format/format-date.js";
export { defaultLanguage, formatInteger, parseIntegerPicture } from "../format/format-integer.js";
export { formatNumber } from "../format/format-number.js";
export { parseNumberPicture } from "../format/number-picture.js";
export { addToSum, average, maximum, minimum, sum } from "../functions/aggregates.js";
export {
  dayOfDate,
  daysOfDuration,
  hoursOfDuration,
  hoursOfTime,
  minutesOfDuration,
  minutesOfTime,
  monthOfDate,
  monthsOfDuration,
  secondsOfDuration,
  secondsOfTime,
  timezoneOfDate,
  yearOfDate,
  yearsOfDuration,
} from "../functions/date-components.js";
export {
  adjustToTimezone,
  combineDateAndTime,
  currentDate,
  currentTime,
  implicitTimezoneDuration,
} from "../functions/dates.js";
export { parseIetfDate } from "../functions/ietf-date.js";
export {
  mathAcos,
  mathAsin,
  mathAtan,
  mathAtan2,
  mathCos,
  mathExp,
  mathExp10,
  mathLog,
  mathLog10,
  mathPi,
  mathPow,
  mathSin,
  mathSqrt,
  mathTan,
} from "../functions/math.js";
export {
  absDecimal,
  absDouble,
  absNumeric,
  ceilingDecimal,
  ceilingDouble,
  ceilingNumeric,
  floorDecimal,
  floorDouble,
  floorNumeric,
  roundDecimal,
  roundDecimalToEven,
  roundDouble,
  roundDoubleToEven,
  roundInteger,
  roundIntegerToEven,
  roundNumeric,
  roundNumericToEven,
  wholeInteger,
} from "../functions/numbers.js";
export { localNameOfQName, makeQName, namespaceOfQName, prefixOfQName } from "../functions/qnames.js";
export { currentDateTime } from "../time/clock.js";
