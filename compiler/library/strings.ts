import { type Declaration, declare } from "./declare.js";
import { A_LENGTH } from "./traits.js";

const TOTAL = { neverFails: true };
const TEXT = "$text as xs:string?";
const COLLATION = "$collation as xs:string := fn:default-collation()";
const SEARCH = `${TEXT}, $part as xs:string?, ${COLLATION}`;

export const stringFunctions: readonly Declaration[] = [
  declare("fn:string($item as item()? := .) as xs:string", "stringValueOf", { reads: "text" }),
  declare(`fn:string-join($values as xs:anyAtomicType*, $separator as xs:string := "") as xs:string`, "stringJoin"),
  declare(`fn:string-length(${TEXT} := fn:string(.)) as xs:integer`, "stringLength", {
    ...TOTAL,
    bounds: A_LENGTH,
    isCheap: true,
  }),
  declare(`fn:substring(${TEXT}, $start as xs:double) as xs:string`, "substringFrom", TOTAL),
  declare(`fn:substring(${TEXT}, $start as xs:double, $length as xs:double) as xs:string`, "substring", TOTAL),
  declare(`fn:normalize-space(${TEXT} := fn:string(.)) as xs:string`, "normalizeSpace", TOTAL),
  declare(`fn:normalize-unicode(${TEXT}, $form as xs:string := "NFC") as xs:string`, "normalizeUnicode"),
  declare(`fn:upper-case(${TEXT}) as xs:string`, "upperCase", TOTAL),
  declare(`fn:lower-case(${TEXT}) as xs:string`, "lowerCase", TOTAL),
  declare(`fn:translate(${TEXT}, $from as xs:string, $to as xs:string) as xs:string`, "translate", {
    prepare: { helper: "prepareTranslation", from: ["from", "to"] },
    neverFails: true,
  }),
  declare(`fn:string-to-codepoints(${TEXT}) as xs:integer*`, "stringToCodepoints", {
    bounds: { min: 0, max: 0x10ffff },
  }),
  declare("fn:codepoints-to-string($codes as xs:integer*) as xs:string", "codepointsToString"),
  declare(`fn:contains(${SEARCH}) as xs:boolean`, "contains"),
  declare(`fn:starts-with(${SEARCH}) as xs:boolean`, "startsWith"),
  declare(`fn:ends-with(${SEARCH}) as xs:boolean`, "endsWith"),
  declare(`fn:substring-before(${SEARCH}) as xs:string`, "substringBefore"),
  declare(`fn:substring-after(${SEARCH}) as xs:string`, "substringAfter"),
  declare(`fn:contains-token($lists as xs:string*, $token as xs:string, ${COLLATION}) as xs:boolean`, "containsToken"),
];
