import { test } from "uvu";
import { gives, raises, serializes } from "../support/query.js";

const CANONICAL_FORMS = [
  ["double", " +1.50e2 ", "150"],
  ["double", "1000000", "1.0E6"],
  ["double", "0.0000001", "1.0E-7"],
  ["double", "+INF", "INF"],
  ["double", "-0", "-0"],
  ["float", "0.1", "0.1"],
  ["decimal", "-001.500", "-1.5"],
  ["decimal", ".5", "0.5"],
  ["integer", "+007", "7"],
  ["unsignedLong", "18446744073709551615", "18446744073709551615"],
  ["boolean", " 1", "true"],
  ["dateTime", "2023-12-31T24:00:00-00:00", "2024-01-01T00:00:00Z"],
  ["dateTimeStamp", "2024-02-29T01:02:03.500+14:00", "2024-02-29T01:02:03.5+14:00"],
  ["date", "-0044-03-15", "-0044-03-15"],
  ["date", "0000-02-29", "0000-02-29"],
  ["time", "24:00:00", "00:00:00"],
  ["gYear", "12345-05:00", "12345-05:00"],
  ["gYearMonth", "2024-02", "2024-02"],
  ["gMonthDay", "--02-29", "--02-29"],
  ["gDay", "---31Z", "---31Z"],
  ["gMonth", "--07", "--07"],
  ["duration", "-P14M35DT25H0.50S", "-P1Y2M36DT1H0.5S"],
  ["yearMonthDuration", "-P0Y", "P0M"],
  ["dayTimeDuration", "PT90M", "PT1H30M"],
  ["hexBinary", "0aff", "0AFF"],
  ["base64Binary", "aG k=", "aGk="],
  ["token", " a   b ", "a b"],
  ["language", "en-GB", "en-GB"],
  ["Name", "a:b", "a:b"],
  ["anyURI", " a ", "a"],
];

const INVALID_FORMS = {
  double: ["", ".", "1e", "inf", "-NaN", "1 2", "0x1", "1.2.3"],
  decimal: ["", "-", "1e2", "1.2.3"],
  integer: ["", "1.0", "1_0"],
  byte: ["128"],
  positiveInteger: ["0"],
  boolean: ["TRUE"],
  dateTime: ["2023-02-29T00:00:00", "2024-01-01", "2024-01-01T24:00:01", "2024-01-01T00:00:00+14:01"],
  dateTimeStamp: ["2024-01-01T00:00:00"],
  date: ["24-01-01", "02024-01-01", "2024-13-01", "2024-01-01z", "1234567890-13-01"],
  time: ["1:00:00", "10:60:00", "10:00:00."],
  duration: ["P", "PT", "P1DT", "P1S", "P1M1Y", "P1.5D", "P-1D"],
  dayTimeDuration: ["P1M"],
  yearMonthDuration: ["P1D", "P1YT1M"],
  hexBinary: ["0", "0g"],
  base64Binary: ["aGk", "aGl=", "a=Gk"],
  NCName: ["a:b", "1a", ""],
  QName: ["a:b:c"],
};

test("text casts to each type, and back to its canonical form", () => {
  for (const [type, text, canonical] of CANONICAL_FORMS) {
    gives(`string(xs:${type}($text)), $text castable as xs:${type}`, [canonical, true], {
      declared: { text: "xs:string" },
      variables: { text },
    });
  }
});

test("text outside a lexical space does not cast", () => {
  for (const [type, texts] of Object.entries(INVALID_FORMS)) {
    for (const text of texts) {
      raises(`xs:${type}("${text}")`, "FORG0001");
      gives(`"${text}" castable as xs:${type}`, [false]);
    }
  }
});

test("casts between numbers and booleans", () => {
  serializes(
    "xs:integer(-1.9), xs:integer(1e20), xs:decimal(0.5e0), xs:double(true()), xs:boolean(0.0)",
    "-1 100000000000000000000 0.5 1 false",
  );
  serializes("xs:decimal(0.1e0)", "0.1000000000000000055511151231257827021181583404541015625");
  gives("xs:decimal(1) instance of xs:integer, xs:numeric('1') instance of xs:double", [false, true]);
  raises("xs:integer(xs:double('NaN'))", "FOCA0002");
});

test("casts between dates, between durations and between binaries keep what the target has", () => {
  serializes(
    "xs:dateTime('2024-02-29T10:00:00Z') ! (xs:date(.), xs:time(.), xs:gYear(.), xs:gMonthDay(.))",
    "2024-02-29Z 10:00:00Z 2024Z --02-29Z",
  );
  serializes("xs:duration('P1Y2DT3S') ! (xs:yearMonthDuration(.), xs:dayTimeDuration(.))", "P1Y P2DT3S");
  serializes("xs:base64Binary(xs:hexBinary('6869'))", "aGk=");
});

test("a cast that the table lacks is a type error", () => {
  for (const query of ["xs:date(1)", "xs:time(xs:date('2024-01-01'))", "xs:integer(xs:anyURI('1'))"])
    raises(query, "XPTY0004");
});

test("values beyond the supported range", () => {
  raises("xs:date('100000000-01-01')", "FODT0001");
  raises("xs:duration('P999999999999999999Y')", "FODT0002");
});

test("list types", () => {
  gives("xs:NMTOKENS(' a  b '), '' castable as xs:IDREFS", ["a", "b", false]);
});

test("QNames", () => {
  gives("QName('urn:a', 'p:l') ! (prefix-from-QName(.), local-name-from-QName(.), namespace-uri-from-QName(.))", [
    "p",
    "l",
    "urn:a",
  ]);
  gives("xs:QName('p:l') eq QName('urn:a', 'l')", [true], { namespaces: { p: "urn:a" } });
  raises("xs:QName('p:l')", "FONS0004");
  raises("QName('', 'p:l')", "FOCA0002");
});

test.run();
