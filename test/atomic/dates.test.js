import { test } from "uvu";
import * as assert from "uvu/assert";
import { prepare } from "xqc";
import { gives, raises, serializes } from "../support/query.js";

test("adding months keeps the day within the month", () => {
  serializes(
    "(1, 13, -2) ! (xs:date('2024-01-31') + xs:yearMonthDuration('P1M') * .)",
    "2024-02-29 2025-02-28 2023-11-30",
  );
});

test("adding seconds carries into days and years", () => {
  serializes("xs:dateTime('2023-12-31T23:59:59.75Z') + xs:dayTimeDuration('PT0.5S')", "2024-01-01T00:00:00.25Z");
  serializes("xs:date('0001-01-01') - xs:dayTimeDuration('PT1S')", "0000-12-31");
  serializes("xs:dayTimeDuration('P3DT2H') + xs:time('23:00:00')", "01:00:00");
  raises("xs:date('99999999-12-31') + xs:dayTimeDuration('P1D')", "FODT0001");
  raises("xs:time('10:00:00') + xs:yearMonthDuration('P1M')", "XPTY0004");
});

test("the calendar agrees with Date", () => {
  const query = prepare(
    "declare variable $days external; string(xs:date('1970-01-01') + xs:dayTimeDuration('P1D') * $days)",
  );
  for (let days = -719_000; days < 2_900_000; days += 997) {
    assert.is(query.first(undefined, { variables: { days } }), new Date(days * 86_400_000).toISOString().slice(0, 10));
  }
});

test("a difference uses the implicit timezone for a value without one", () => {
  const query = "xs:dateTime('2024-03-01T00:00:00') - xs:dateTime('2024-02-28T00:00:00.5Z')";
  serializes(query, "P1DT22H59M59.5S", { timezone: 60 });
  serializes("xs:time('00:00:00.25') - xs:time('00:00:01')", "-PT0.75S");
});

test("durations scale and divide", () => {
  serializes(
    "xs:dayTimeDuration('PT1H') ! (. * 1.1, 2 * ., . div -8, . div xs:dayTimeDuration('PT40M'))",
    "PT1H6M PT2H -PT7M30S 1.5",
  );
  serializes("xs:yearMonthDuration('P5M') ! (. div 2, . div -2, . - xs:yearMonthDuration('P1Y'))", "P3M -P2M -P7M");
  raises("xs:dayTimeDuration('PT1H') div 0", "FODT0002");
  raises("xs:dayTimeDuration('PT1H') * xs:double('NaN')", "FOCA0005");
  raises("xs:duration('P1D') * 2", "XPTY0004");
});

test("components", () => {
  const ofDateTime = ["year", "month", "day", "hours", "minutes", "seconds", "timezone"].map(
    (name) => `${name}-from-dateTime(.)`,
  );
  serializes(`xs:dateTime('-0001-02-03T04:05:06.7-08:30') ! (${ofDateTime})`, "-1 2 3 4 5 6.7 -PT8H30M");
  const ofDuration = ["years", "months", "days", "hours", "minutes", "seconds"].map(
    (name) => `${name}-from-duration(.)`,
  );
  serializes(`xs:duration('-P14MT49H61.5S') ! (${ofDuration})`, "-1 -2 -2 -1 -1 -1.5");
  gives("timezone-from-date(xs:date('2024-01-01')), hours-from-time(())", []);
});

test("adjusting to a timezone", () => {
  const value = "xs:dateTime('2024-01-01T01:00:00Z')";
  serializes(`adjust-dateTime-to-timezone(${value})`, "2023-12-31T20:00:00-05:00", { timezone: "-05:00" });
  serializes(`adjust-dateTime-to-timezone(${value}, ())`, "2024-01-01T01:00:00");
  serializes("adjust-date-to-timezone(xs:date('2024-01-01'), xs:dayTimeDuration('PT1H'))", "2024-01-01+01:00");
  raises(`adjust-dateTime-to-timezone(${value}, xs:dayTimeDuration('PT15H'))`, "FODT0003");
});

test("dateTime joins a date and a time", () => {
  serializes("dateTime(xs:date('2024-01-01'), xs:time('10:00:00Z'))", "2024-01-01T10:00:00Z");
  raises("dateTime(xs:date('2024-01-01+01:00'), xs:time('10:00:00Z'))", "FORG0008");
});

test("the clock follows the options", () => {
  const query = "current-dateTime(), current-date(), current-time(), implicit-timezone()";
  serializes(query, "2024-05-06T01:30:00+02:00 2024-05-06+02:00 01:30:00+02:00 PT2H", {
    now: new Date("2024-05-05T23:30:00Z"),
    timezone: "PT2H",
  });
  serializes("implicit-timezone()", "-PT3H", { now: "2024-05-05T00:00:00-03:00" });
  raises("implicit-timezone()", "FODT0003", { timezone: "Europe/Oslo" });
  raises("current-date()", "FORG0001", { now: new Date(Number.NaN) });
});

test("parse-ietf-date", () => {
  serializes("parse-ietf-date('Tue, 5 Mar 2024 08:09:10 +0130')", "2024-03-05T08:09:10+01:30");
  serializes("parse-ietf-date('tuesday, 05-MAR-96 8:09 PST')", "1996-03-05T08:09:00-08:00");
  serializes("parse-ietf-date(' Mar  5 08:09:10.5 -5 (EST) 2024 ')", "2024-03-05T08:09:10.5-05:00");
  for (const text of ["30 Feb 2024 08:09", "5 Mar 2024", "5 Mar 2024 08:09 CET"])
    raises(`parse-ietf-date('${text}')`, "FORG0010");
});

test("value objects are immutable, and give their lexical form as JSON", () => {
  const values = prepare("xs:date('2024-01-01'), xs:duration('P1D'), xs:hexBinary('FF'), xs:QName('xs:int')").all();
  assert.is(JSON.stringify(values), '["2024-01-01","P1D","FF","xs:int"]');
  assert.ok(values.every(Object.isFrozen));
});

test.run();
