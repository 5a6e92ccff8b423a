import { type Declaration, declare, type Preparation } from "./declare.js";

const DATE_PICTURE: Preparation = { helper: "parseDatePicture", from: ["picture"] };

function dateFormatters(type: string): Declaration[] {
  const start = `fn:format-${type}($value as xs:${type}?, $picture as xs:string`;
  const locale = "$language as xs:string?, $calendar as xs:string?, $place as xs:string?";
  return [
    declare(`${start}) as xs:string?`, "formatDate", { prepare: DATE_PICTURE }),
    declare(`${start}, ${locale}) as xs:string?`, "formatDateIn", { prepare: DATE_PICTURE, needs: ["namespaces"] }),
  ];
}

export const formattingFunctions: readonly Declaration[] = [
  declare(
    "fn:format-integer($value as xs:integer?, $picture as xs:string, $language as xs:string? := ()) as xs:string",
    "formatInteger",
    {
      prepare: { helper: "parseIntegerPicture", from: ["picture"] },
    },
  ),
  declare(
    "fn:format-number($value as xs:numeric?, $picture as xs:string, $format as xs:string? := ()) as xs:string",
    "formatNumber",
    {
      prepare: { helper: "parseNumberPicture", from: ["picture", "format"], needs: ["decimalFormats", "namespaces"] },
    },
  ),
  ...["dateTime", "date", "time"].flatMap(dateFormatters),
  declare("fn:parse-ietf-date($text as xs:string?) as xs:dateTime?", "parseIetfDate"),
  declare("fn:default-language() as xs:language", "defaultLanguage", { neverFails: true }),
];
