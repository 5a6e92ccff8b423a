// A case is left out only by a dependency that it declares, a schema, or a missing file.
import { isMissing, withOperands } from "../catalog-elements.js";

const SPECIFICATIONS = {
  xquery: ["XQ10+", "XQ30+", "XQ31+", "XQ31"],
  xpath: ["XP20+", "XP30+", "XP31+", "XP31"],
};

/** What xqc claims in both languages, by dependency type. */
const CLAIMS = {
  feature: [
    "advanced-uca-fallback",
    "arbitraryPrecisionDecimal",
    "collection-stability",
    "fn-load-xquery-module",
    "fn-transform-XSLT",
    "fn-transform-XSLT30",
    "higherOrderFunctions",
    "infoset-dtd",
    "moduleImport",
    "non_empty_sequence_collection",
    "non_unicode_codepoint_collation",
    "serialization",
    "simple-uca-fallback",
  ],
  "default-language": ["en"],
  "format-integer-sequence": ["\u0391", "\u03b1", "\u0661", "\u2460", "\u2474", "\u2488", "\u4e00"],
  language: ["en"],
  limits: ["year_lt_0"],
  "unicode-normalization-form": ["NFC", "NFD", "NFKC", "NFKD"],
  "xml-version": ["1.0", "1.0:5+"],
  "xsd-version": ["1.1"],
};

const XPATH_FEATURES = ["namespace-axis", "xpath-1.0-compatibility"];

function claims(type, value, { language, tree }) {
  if (type === "spec") return SPECIFICATIONS[language].includes(value);
  if (type === "feature" && XPATH_FEATURES.includes(value)) return language === "xpath";
  // A DOM does not say which attributes the DTD declares to be IDs.
  if (value === "infoset-dtd" && tree === "dom") return false;
  return CLAIMS[type]?.includes(value) ?? false;
}

function isMet({ type, value, satisfied }, target) {
  const isClaimed = value.split(/\s+/).some((alternative) => claims(type, alternative, target));
  return isClaimed === (satisfied !== "false");
}

function describeDependency({ type, value, satisfied }) {
  if (type === "spec") return "another language or version";
  return `${satisfied === "false" ? "the absence of " : ""}${type} ${value}`;
}

/** Every XML document in a case's environment. */
export function sourcesOf({ environment }) {
  return [...environment.sources, ...environment.collections.flatMap((collection) => collection.sources)];
}

export function needsSchema(testCase) {
  const isValidated = ({ validation }) => validation !== undefined && validation !== "skip";
  return testCase.environment.schemas.length > 0 || sourcesOf(testCase).some(isValidated);
}

function lacksFile(testCase) {
  const { environment, modules, assertion, queryFile } = testCase;
  const references = [...sourcesOf(testCase), ...environment.resources, ...modules, ...withOperands(assertion)];
  const files = [queryFile, ...references.map(({ file }) => file)];
  return files.some(isMissing);
}

/** What the case needs that xqc or this copy of the suite does not have; `undefined` if it applies. */
export function reasonToLeaveOut(testCase, target) {
  const unmet = testCase.dependencies.filter((dependency) => !isMet(dependency, target));
  if (unmet.length > 0) return describeDependency(unmet.find(({ type }) => type === "spec") ?? unmet[0]);
  if (needsSchema(testCase)) return "a schema in its environment";
  if (lacksFile(testCase)) return "a missing file";
  return undefined;
}
