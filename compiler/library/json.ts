import { type Declaration, declare, type Traits } from "./declare.js";

const TEXT = "$text as xs:string?";
const HREF = "$href as xs:string?";
const OPTIONS = "$options as map(*)";
const LOADS: Traits = { needs: ["context", "baseUri"], hasEffects: true };
const BUILDS: Traits = { needs: ["context", "baseUri"], createsNodes: true };

// With options there may be a fallback function to call, and so an effect.
export const jsonFunctions: readonly Declaration[] = [
  declare(`fn:parse-json(${TEXT}) as item()?`, "parseJsonIn", { needs: ["context"] }),
  declare(`fn:parse-json(${TEXT}, ${OPTIONS}) as item()?`, "parseJsonIn", { needs: ["context"], hasEffects: true }),
  declare(`fn:json-doc(${HREF}) as item()?`, "jsonDoc", LOADS),
  declare(`fn:json-doc(${HREF}, ${OPTIONS}) as item()?`, "jsonDoc", LOADS),
  declare(`fn:json-to-xml(${TEXT}) as document-node()?`, "jsonToXml", BUILDS),
  declare(`fn:json-to-xml(${TEXT}, ${OPTIONS}) as document-node()?`, "jsonToXml", { ...BUILDS, hasEffects: true }),
  declare("fn:xml-to-json($input as node()?) as xs:string?", "xmlToJson", { reads: "subtrees" }),
  declare(`fn:xml-to-json($input as node()?, ${OPTIONS}) as xs:string?`, "xmlToJson", { reads: "subtrees" }),
];
