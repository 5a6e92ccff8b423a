// A case is left out only by a dependency that it declares, or a missing file.
import { isMissing, withOperands } from "../catalog-elements.js";

const oneOf =
  (...claimed) =>
  (value) =>
    claimed.includes(value);
const always = () => true;

/** Whether xqc has what a dependency names, by the dependency's type. It has nothing of the types not listed. */
const CLAIMS = {
  spec: (value) => value.split(" ").some(oneOf("XSLT10+", "XSLT20+", "XSLT30+", "XSLT30")),
  feature: oneOf(
    "backwards_compatibility",
    "built_in_derived_types",
    "disabling_output_escaping",
    "dtd",
    "dynamic_evaluation",
    "higher_order_functions",
    "HTML4",
    "HTML5",
    "namespace_axis",
    "serialization",
    "streaming-fallback",
    "XPath_3.1",
    "XSD_1.1",
    "xsl-stylesheet-processing-instruction",
  ),
  additional_normalization_form: always,
  combinations_for_numbering: always,
  default_calendar_in_date_formatting_functions: oneOf("AD"),
  default_html_version: oneOf("5"),
  default_language_for_numbering: oneOf("en"),
  default_output_encoding: oneOf("UTF-8"),
  detect_accumulator_cycles: always,
  enable_assertions: always,
  languages_for_numbering: oneOf("en"),
  maximum_number_of_decimal_digits: always,
  "on-multiple-match": oneOf("recover"),
  package_version_resolution: oneOf("highest_version", "unspecified"),
  recognize_id_as_uri_fragment: always,
  supported_calendars_in_date_formatting_functions: oneOf("AD", "CE", "ISO"),
  unparsed_text_encoding: always,
  year_component_values: always,
};

const isMet = ({ type, value, satisfied }) => (CLAIMS[type]?.(value) ?? false) === (satisfied !== "false");

function describeDependency({ type, value = "", satisfied }) {
  if (type === "spec") return "an earlier version of XSLT";
  return `${satisfied === "false" ? "the absence of " : ""}${type} ${value}`.trim();
}

function lacksFile({ stylesheets, packages, sources, resources, collections, assertion }) {
  const members = collections.flatMap((collection) => collection.sources);
  const references = [...stylesheets, ...packages, ...sources, ...resources, ...members, ...withOperands(assertion)];
  return references.some(({ file }) => isMissing(file));
}

/** What the case needs that xqc or this copy of the suite does not have; `undefined` if it applies. */
export function reasonToLeaveOut(testCase) {
  const unmet = testCase.dependencies.find((dependency) => !isMet(dependency));
  if (unmet !== undefined) return describeDependency(unmet);
  return lacksFile(testCase) ? "a missing file" : undefined;
}
