import { test } from "uvu";
import { gives, raises } from "../support/query.js";

function formats(name, value, cases, more = "") {
  for (const [picture, expected] of Object.entries(cases)) gives(`${name}(${value}, "${picture}"${more})`, [expected]);
}

test("format-integer with digits", () => {
  formats("format-integer", 1234567, {
    1: "1234567",
    "#,##0": "1,234,567",
    "#,##,##0": "12,34,567",
    "000000000": "001234567",
    "٠": "١٢٣٤٥٦٧",
  });
  gives("(1, 2, 3, 11, 112, -21) ! format-integer(., '1;o')", ["1st", "2nd", "3rd", "11th", "112th", "-21st"]);
  for (const picture of ["", "0#", ",0", "0,,0", "0;x", "0٠"]) raises(`format-integer(1, "${picture}")`, "FODF1310");
});

test("format-integer with named sequences", () => {
  formats("format-integer", 142, {
    A: "EL",
    i: "cxlii",
    w: "one hundred and forty two",
    "Ww;o": "One Hundred and Forty Second",
    一: "百四十二",
    "?": "142",
  });
  gives("format-integer(0, 'I'), format-integer((), '1'), default-language()", ["0", "", "en"]);
});

test("format-number", () => {
  formats("format-number", 1234.565, {
    "#,##0.00": "1,234.56",
    "#": "1235",
    "00000.0###": "01234.565",
    "0.0%": "123456.5%",
    "0.00e00": "1.23e03",
    "$0 net": "$1235 net",
  });
  formats("format-number", "-0.25e0", { "#.#": "-.2", "0.00;(0.00)": "(0.25)", "0‰": "-250‰", "0e0": "-2e-1" });
  gives("(1 div 0e0, 0 div 0e0, xs:float(0.1)) ! format-number(., '0.############')", ["Infinity", "NaN", "0.1"]);
  for (const picture of ["", "0.0.0", "0#", "0,", "0 0", "0%%", "0;0;0", "0e0%"])
    raises(`format-number(1, "${picture}")`, "FODF1310");
});

test("format-number with a declared format", () => {
  const prolog = "declare decimal-format local:de decimal-separator = ',' grouping-separator = '.';";
  gives(`${prolog} format-number(1234.5, '#.##0,00', 'local:de')`, ["1.234,50"]);
  raises("format-number(1, '0', 'missing')", "FODF1280");
});

test("format-dateTime", () => {
  formats("format-dateTime", "xs:dateTime('2021-01-03T00:07:09.125-03:30')", {
    "[Y]-[M01]-[D01]": "2021-01-03",
    "[FNn], [D1o] [MNn,*-3] [Y01]": "Sunday, 3rd Jan 21",
    "[h]:[m]:[s].[f01] [PN]": "12:07:09.12 AM",
    "[[[W]/[w]/[d]]]": "[53/5/3]",
    "[YI] [EN]": "MMXXI AD",
    "[Z] [Z0000] [z0] [ZZ]": "-03:30 -0330 GMT-3:30 -03:30",
  });
});

test("format-dateTime with a language, a calendar and a place", () => {
  const value = "xs:dateTime('2024-07-01T12:00:00Z')";
  formats("format-dateTime", value, { "[H]:[m] [ZN]": "5:00 PDT" }, ", 'en', 'ISO', 'America/Los_Angeles'");
  formats("format-dateTime", value, { "[H]": "12" }, ", (), (), 'Nowhere/Atall'");
  formats("format-dateTime", value, { "[MNn]": "[Calendar: AD]Juli" }, ", 'nb', 'OS', ()");
  gives("('01', '07') ! format-date(xs:date('2024-' || . || '-10-05:00'), '[ZN]')", ["EST", "CDT"]);
  raises(`format-dateTime(${value}, '[Y]', (), 'XX', ())`, "FOFD1340");
});

test("date pictures that are wrong, or ask for what the value lacks", () => {
  for (const picture of ["[", "]", "[]", "[Q]", "[Y,2-1]", "[Y,99999999999]"])
    raises(`format-date(current-date(), "${picture}")`, "FOFD1340");
  raises("format-date(current-date(), '[H]')", "FOFD1350");
  raises("format-time(current-time(), '[Y]')", "FOFD1350");
});

test.run();
