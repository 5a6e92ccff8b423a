import { type Declaration, declare, type HelperName } from "./declare.js";

const DATES = ["dateTime", "date"];
const TIMES = ["dateTime", "time"];
const ALL = ["dateTime", "date", "time"];

/** `fn:year-from-date` and its kin: one function for each type. */
function component(name: string, types: readonly string[], result: string, helper: HelperName): Declaration[] {
  return types.map((type) =>
    declare(`fn:${name}-from-${type}($value as xs:${type}?) as xs:${result}?`, helper, { neverFails: true }),
  );
}

function adjustment(type: string): Declaration {
  const parameters = `$value as xs:${type}?, $timezone as xs:dayTimeDuration? := fn:implicit-timezone()`;
  return declare(`fn:adjust-${type}-to-timezone(${parameters}) as xs:${type}?`, "adjustToTimezone");
}

export const dateFunctions: readonly Declaration[] = [
  ...component("year", DATES, "integer", "yearOfDate"),
  ...component("month", DATES, "integer", "monthOfDate"),
  ...component("day", DATES, "integer", "dayOfDate"),
  ...component("hours", TIMES, "integer", "hoursOfTime"),
  ...component("minutes", TIMES, "integer", "minutesOfTime"),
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
