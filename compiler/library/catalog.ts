import type { QName } from "../../runtime/atomic/qname.js";
import { FUNCTION_NAMESPACE } from "../../runtime/text/namespaces.js";
import type { SequenceType } from "../../runtime/types/sequence-type.js";
import { PREDECLARED_NAMESPACES } from "../resolve/namespaces.js";
import { resolveSequenceType } from "../resolve/types.js";
import { parseSingle } from "../syntax/expressions.js";
import { parseFragment } from "../syntax/index.js";
import type { Parser } from "../syntax/parser.js";
import { parseTypeDeclaration, parseTypedName } from "../syntax/sequence-types.js";
import { DECLARATIONS } from "./declarations.js";
import type { BuiltIn, BuiltInParameter, Declaration } from "./declare.js";

/** The declarations of one name. Their signatures are parsed when a query first calls it. */
interface Entry {
  readonly declarations: Declaration[];
  builtIns?: readonly BuiltIn[];
}

const NO_RESULT: SequenceType = { item: { kind: "none" }, occurrence: "" };

let entriesById: Map<string, Entry> | undefined;

/** `undefined` unless a function of this name takes so many arguments, counting those with defaults or not. */
export function findBuiltIn(name: QName, arity: number): BuiltIn | undefined {
  return builtInsNamed(name).find((candidate) => takes(candidate, arity));
}

/** A function that the compiler itself calls, by its id: "count", "map:put". */
export function builtIn(id: string, arity: number): BuiltIn {
  const found = builtInsOf(id).find((candidate) => takes(candidate, arity));
  if (found === undefined) throw new Error(`the library declares no ${id}#${arity}`);
  return found;
}

function builtInsNamed({ namespace, local }: QName): readonly BuiltIn[] {
  if (namespace === FUNCTION_NAMESPACE) return builtInsOf(local);
  const binding = PREDECLARED_NAMESPACES.bindings.find(([, uri]) => uri === namespace);
  return binding === undefined ? [] : builtInsOf(`${binding[0]}:${local}`);
}

export function allBuiltIns(): readonly BuiltIn[] {
  return [...entries().keys()].flatMap(builtInsOf);
}

export function leastArity({ parameters }: BuiltIn): number {
  return parameters.findLastIndex(({ defaultValue }) => defaultValue === undefined) + 1;
}

function takes(candidate: BuiltIn, arity: number): boolean {
  return arity <= candidate.parameters.length && arity >= leastArity(candidate);
}

function entries(): ReadonlyMap<string, Entry> {
  if (entriesById !== undefined) return entriesById;
  entriesById = new Map();
  for (const declaration of DECLARATIONS.flat()) {
    const { signature } = declaration;
    const id = signature.slice(signature.startsWith("fn:") ? "fn:".length : 0, signature.indexOf("("));
    const entry = entriesById.get(id) ?? { declarations: [] };
    entry.declarations.push(declaration);
    entriesById.set(id, entry);
  }
  return entriesById;
}

function builtInsOf(id: string): readonly BuiltIn[] {
  const entry = entries().get(id);
  if (entry === undefined) return [];
  entry.builtIns ??= entry.declarations.map((declaration) => parseDeclaration(declaration, id));
  return entry.builtIns;
}

/** Also serves for a helper that only the compiler calls, which is not in the catalog. */
export function parseDeclaration(declaration: Declaration, id: string): BuiltIn {
  return { ...declaration, ...parseFragment({ name: id, text: declaration.signature }, parseSignature), id };
}

function parseSignature(parser: Parser): Pick<BuiltIn, "name" | "parameters" | "result"> {
  const name = PREDECLARED_NAMESPACES.resolve(parser.name());
  const parameters = parser.bracketed("(", ")", parseParameter);
  const neverReturns = parser.acceptPair("as", "none");
  const result = neverReturns ? NO_RESULT : resolveSequenceType(parseTypeDeclaration(parser), PREDECLARED_NAMESPACES);
  return { name, parameters, result };
}

function parseParameter(parser: Parser): BuiltInParameter {
  const { name, type } = parseTypedName(parser);
  const defaultValue = parser.accept(":=") ? parseSingle(parser) : undefined;
  return { name: name.local, type: resolveSequenceType(type, PREDECLARED_NAMESPACES), defaultValue };
}
