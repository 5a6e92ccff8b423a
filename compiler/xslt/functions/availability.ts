import { expandedName, QName } from "../../../runtime/atomic/qname.js";
import { atomicTypeNames } from "../../../runtime/atomic/type-names.js";
import { FUNCTION_NAMESPACE, SCHEMA_NAMESPACE } from "../../../runtime/text/namespaces.js";
import { findBinding } from "../../../runtime/tree/in-scope-namespaces.js";
import { SYSTEM_PROPERTIES } from "../../../runtime/xslt/system-properties.js";
import { findFunction, knownFunctions } from "../../analyze/bind/functions.js";
import type { Scope } from "../../analyze/bind/scope.js";
import { build, call, literal } from "../../expression/build.js";
import type { Expression } from "../../expression/expression.js";
import { LIST_ITEM_TYPES } from "../../resolve/types.js";
import type { Span } from "../../source/span.js";
import { runtimeFunction } from "../core/forms.js";
import { dataLiteral, TAKES_DATA } from "../core/runtime-arguments.js";
import { XSLT_NAMESPACE } from "../read/element.js";
import { xslElementNames } from "../read/grammar.js";
import { type SiteCall, sited } from "./declared.js";
import { EXSLT_COMMON, EXSLT_FUNCTIONS, SAXON_6 } from "./exslt.js";
import { computedName, constantName, type NameArgument } from "./names.js";
import type { XsltFunction } from "./xslt-function.js";

// What a stylesheet can ask about its processor. A literal name is answered at compile time.

/** Beyond this many arguments only `concat` goes on, and a function of the stylesheet's own. */
const MOST_LIBRARY_ARGUMENTS = 5;

const entryOfName = runtimeFunction(
  "entry-of-name($data as xs:string, $name as xs:string) as xs:string?",
  "entryOfName",
  { prepare: TAKES_DATA, neverFails: true },
);
const takesArity = runtimeFunction(
  "takes-arity($arities as xs:string?, $arity as xs:integer) as xs:boolean",
  "takesArity",
);

/** By `Q{uri}local`. */
type Table = Readonly<Record<string, string>>;

function tableOf(namespace: string, entries: readonly (readonly [string, string])[]): Table {
  return Object.fromEntries(entries.map(([local, value]) => [expandedName(new QName(namespace, local)), value]));
}

function setOf(namespace: string, locals: readonly string[]): Table {
  return tableOf(
    namespace,
    locals.map((local) => [local, ""]),
  );
}

/** The table's entry for the name, as `xs:string?`. */
function entryIn(table: Table, given: NameArgument, span: Span): Expression {
  const name = constantName(given);
  if (name === undefined) return entryOfName([dataLiteral(table, span), computedName(given)], span);
  const entry = table[expandedName(name)];
  return build({ kind: "Literal", values: entry === undefined ? [] : [entry] }, span);
}

function isFunction(name: QName, scope: Scope): boolean {
  for (let arity = 0; arity <= MOST_LIBRARY_ARGUMENTS; arity++)
    if (findFunction(name, arity, scope) !== undefined) return true;
  return name.namespace !== FUNCTION_NAMESPACE && knownFunctions(scope).some((known) => known.name.equals(name));
}

/** Each function's arities, with spaces between. */
function aritiesByName(scope: Scope): Table {
  const table: Record<string, string> = { ...tableOf(FUNCTION_NAMESPACE, [["concat", "2+"]]) };
  for (const { name, arity } of knownFunctions(scope))
    table[expandedName(name)] = `${table[expandedName(name)] ?? ""} ${arity}`.trim();
  return table;
}

const functionAvailable: SiteCall = ([argument, arity], scope, span) => {
  const given = { argument, site: scope.settings.callSite, defaultNamespace: FUNCTION_NAMESPACE, code: "XTDE1400" };
  const name = constantName(given);
  if (name !== undefined && arity === undefined) return literal(isFunction(name, scope), span);
  const arities = entryIn(aritiesByName(scope), given, span);
  return arity === undefined ? call("exists", [arities], span) : takesArity([arities, arity], span);
};

function isAmong(table: Table, code: string): SiteCall {
  return ([argument], { settings }, span, { element }) => {
    const defaultNamespace = findBinding(element.inherited.namespaces, "") ?? "";
    return call("exists", [entryIn(table, { argument, site: settings.callSite, defaultNamespace, code }, span)], span);
  };
}

const systemProperty: SiteCall = ([argument], { settings }, span) => {
  const properties = tableOf(XSLT_NAMESPACE, Object.entries(SYSTEM_PROPERTIES));
  return call(
    "string",
    [entryIn(properties, { argument, site: settings.callSite, defaultNamespace: "", code: "XTDE1390" }, span)],
    span,
  );
};

const propertyNames: SiteCall = (_, __, span) => {
  const values = Object.keys(SYSTEM_PROPERTIES).map((local) => new QName(XSLT_NAMESPACE, local, "xsl"));
  return build({ kind: "Literal", values }, span);
};

export function availabilityFunctions(): XsltFunction[] {
  const elements = {
    ...setOf(
      XSLT_NAMESPACE,
      xslElementNames().filter((local) => local !== "import-schema"),
    ),
    ...setOf(EXSLT_COMMON, ["document"]),
    ...setOf(SAXON_6, ["output"]),
    ...setOf(EXSLT_FUNCTIONS, ["function", "result"]),
  };
  const types = setOf(SCHEMA_NAMESPACE, [
    ...atomicTypeNames(),
    ...Object.keys(LIST_ITEM_TYPES),
    "anyType",
    "anySimpleType",
    "untyped",
  ]);
  const isStatic = true;
  return [
    sited("system-property($name as xs:string) as xs:string", systemProperty, isStatic),
    sited("available-system-properties() as xs:QName*", propertyNames, isStatic),
    sited(
      "function-available($name as xs:string, $arity as xs:integer := 0) as xs:boolean",
      functionAvailable,
      isStatic,
    ),
    sited("element-available($name as xs:string) as xs:boolean", isAmong(elements, "XTDE1440"), isStatic),
    sited("type-available($name as xs:string) as xs:boolean", isAmong(types, "XTDE1428"), isStatic),
  ].flat();
}
