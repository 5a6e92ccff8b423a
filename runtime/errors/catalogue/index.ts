// What each error code means. A message says what was at fault this time, so it is written where the error is raised.
// Only types are imported from here, so no bundle holds this text. docs/errors.md is made from it.
import { FUNCTION_ERRORS } from "./functions.js";
import { SCHEMATRON_ERRORS } from "./schematron.js";
import { SERIALIZATION_ERRORS } from "./serialization.js";
import { UPDATE_ERRORS } from "./update.js";
import { XPATH_ERRORS } from "./xpath.js";
import { XQUERY_ERRORS } from "./xquery.js";
import { XSLT_ERRORS } from "./xslt.js";

/** By the heading of their table in the docs. */
export const ERROR_FAMILIES = {
  "XPath and XQuery": XPATH_ERRORS,
  XQuery: XQUERY_ERRORS,
  "Functions and operators": FUNCTION_ERRORS,
  Serialization: SERIALIZATION_ERRORS,
  "XQuery Update": UPDATE_ERRORS,
  Schematron: SCHEMATRON_ERRORS,
  XSLT: XSLT_ERRORS,
};

type Families = typeof ERROR_FAMILIES;

/** A code that xqc itself raises. `fn:error` may raise any other. */
export type ErrorCode = { [Family in keyof Families]: keyof Families[Family] }[keyof Families];

/** A code that is written as a literal must be in the catalogue. One that is passed on as a string is held to it by a test. */
export type Listed<Code extends string> = string extends Code ? Code : Code extends ErrorCode ? Code : ErrorCode;
