import { test } from "uvu";
import { gives } from "../support/query.js";

/** Calls each function as `name(text, part, collation)`. */
function finds(parameters, text, part, expected) {
  const names = ["contains", "starts-with", "ends-with", "substring-before", "substring-after"];
  const collation = `http://www.w3.org/2013/collation/UCA?${parameters}`;
  gives(names.map((name) => `${name}("${text}", "${part}", "${collation}")`).join(), expected);
}

const NOWHERE = [false, false, false, "", ""];

test("a match may hold a contraction", () => {
  finds("lang=cs", "chata", "chata", [true, true, true, "", ""]);
  finds("lang=cs", "socha a chata", "cha", [true, false, false, "so", " a chata"]);
  finds("lang=cs;strength=primary", "Chata", "chá", [true, true, false, "", "ta"]);
  finds("lang=hu", "briddzsel", "ddzsel", [true, false, true, "bri", ""]);
  finds("lang=hr", "ljubav", "lju", [true, true, false, "", "bav"]);
  finds("lang=da;strength=primary", "i Aarhus", "århus", [true, false, true, "i ", ""]);
  finds("lang=th", "ไปเกาะ", "เกาะ", [true, false, true, "ไป", ""]);
});

test("a match neither starts nor ends inside a contraction", () => {
  finds("lang=cs", "chata", "c", NOWHERE);
  finds("lang=cs", "chata", "hata", NOWHERE);
  finds("lang=cs", "chuha", "h", [true, false, false, "chu", "a"]);
  finds("lang=hu", "dzsem", "dz", NOWHERE);
  finds("lang=da", "aaa", "a", [true, false, true, "aa", ""]);
});

test("the same letters are separate in another language, or with something between them", () => {
  finds("lang=en", "chata", "hata", [true, false, true, "c", ""]);
  finds("lang=cs;alternate=blanked", "c-hata", "hata", [true, false, true, "c-", ""]);
});

test("a mark that lengthens a syllable does not hide it", () => {
  finds("lang=ja", "カード", "カ", [true, true, false, "", "ード"]);
  finds("lang=ja", "赤いカード", "カード", [true, false, true, "赤い", ""]);
});

test.run();
