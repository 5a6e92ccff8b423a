export const MONTH_NAMES: readonly string[] = [
  "January",
  "February",
  "March",
  "April",
  "May",
  "June",
  "July",
  "August",
  "September",
  "October",
  "November",
  "December",
];

export const DAY_NAMES: readonly string[] = [
  "Monday",
  "Tuesday",
  "Wednesday",
  "Thursday",
  "Friday",
  "Saturday",
  "Sunday",
];

const UNITS: readonly string[] = [
  "Zero",
  "One",
  "Two",
  "Three",
  "Four",
  "Five",
  "Six",
  "Seven",
  "Eight",
  "Nine",
  "Ten",
  "Eleven",
  "Twelve",
  "Thirteen",
  "Fourteen",
  "Fifteen",
  "Sixteen",
  "Seventeen",
  "Eighteen",
  "Nineteen",
];

const TENS: readonly string[] = ["Twenty", "Thirty", "Forty", "Fifty", "Sixty", "Seventy", "Eighty", "Ninety"];

const SCALES: readonly (readonly [size: number, name: string])[] = [
  [1e15, "Quadrillion"],
  [1e12, "Trillion"],
  [1e9, "Billion"],
  [1e6, "Million"],
  [1e3, "Thousand"],
  [100, "Hundred"],
];

const IRREGULAR_ORDINALS: Readonly<Partial<Record<string, string>>> = {
  One: "First",
  Two: "Second",
  Three: "Third",
  Five: "Fifth",
  Eight: "Eighth",
  Nine: "Ninth",
  Twelve: "Twelfth",
};

/** A safe integer that is not negative, in title case: "One Hundred and Twenty Three". */
export function cardinalWords(value: number): string {
  if (value < 20) return UNITS[value];
  const scale = SCALES.find(([size]) => value >= size);
  if (scale === undefined) return TENS[Math.floor(value / 10) - 2] + (value % 10 === 0 ? "" : ` ${UNITS[value % 10]}`);
  const [size, name] = scale;
  const rest = value % size;
  const head = `${cardinalWords((value - rest) / size)} ${name}`;
  return rest === 0 ? head : `${head}${rest < 100 ? " and" : ""} ${cardinalWords(rest)}`;
}

export function ordinalWords(value: number): string {
  return cardinalWords(value).replace(
    /\w+$/,
    (word: string): string => IRREGULAR_ORDINALS[word] ?? `${word.replace(/y$/, "ie")}th`,
  );
}

export function ordinalSuffix(digits: string): string {
  if (digits.at(-2) === "1") return "th";
  if (digits.endsWith("1")) return "st";
  if (digits.endsWith("2")) return "nd";
  return digits.endsWith("3") ? "rd" : "th";
}
