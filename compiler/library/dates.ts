import type { Traits } from "./declare.js";
import { type Declaration, declare, type HelperName } from "./declare.js";

const DATES = ["dateTime", "date"];
const TIMES = ["dateTime", "time"];
const ALL = ["dateTime", "date", "time"];

/** `fn:year-from-date` and its kin: one function for each type. */
function component(
  name: string,
  types: readonly string[],
  result: string,
  helper: HelperName,
  traits: Traits = {},
): Declaration[] {
  return types.map((type) =>
    declare(`fn:${name}-from-${type}($value as xs:${type}?) as xs:${result}?`, helper, { neverFails: true, ...traits }),
  );
}

function between(min: number, max: number): Traits {
  return { typeRule: "oneForOne", bounds: { min, max } };
}

function adjustment(type: string): Declaration {
  const parameters = `$value as xs:${type}?, $timezone as xs:dayTimeDuration? := fn:implicit-timezone()`;
  return declare(`fn:adjust-${type}-to-timezone(${parameters}) as xs:${type}?`, "adjustToTimezone");
}

export const dateFunctions: readonly Declaration[] = [
  ...component("year", DATES, "integer", "yearOfDate", { typeRule: "oneForOne" }),
  ...component("month", DATES, "integer", "monthOfDate", between(1, 12)),
  ...component("day", DATES, "integer", "dayOfDate", between(1, 31)),
  ...component("hours", TIMES, "integer", "hoursOfTime", between(0, 23)),
  ...component("minutes", TIMES, "integer", "minutesOfTime", between(0, 59)),
  ...component("seconds", TIMES, "decimal", "secondsOfTime"),
  ...component("timezone", ALL, "dayTimeDuration", "timezoneOfDate"),
  ...component("years", ["duration"], "integer", "yearsOfDuration"),
  ...component("months", ["duration"], "integer", "monthsOfDuration"),
  ...component("days", ["duration"], "integer", "daysOfDuration"),
  ...component("hours", ["duration"], "integer", "hoursOfDuration"),
  ...component("minutes", ["duration"], "integer", "minutesOfDuration"),
  ...component("seconds", ["duration"], "decimal", "secondsOfDuration"),
  ...ALL.map(adjustment),
  declare("fn:dateTime($date as xs:date?, $time as xs:time?) as xs:dateTime?", "combineDateAndTime"),
  declare("fn:current-dateTime() as xs:dateTimeStamp", "currentDateTime", { needs: ["context"] }),
  declare("fn:current-date() as xs:date", "currentDate", { needs: ["context"] }),
  declare("fn:current-time() as xs:time", "currentTime", { needs: ["context"] }),
  declare("fn:implicit-timezone() as xs:dayTimeDuration", "implicitTimezoneDuration", { needs: ["context"] }),
];
