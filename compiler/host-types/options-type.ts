import { expandedName, type QName } from "../../runtime/atomic/qname.js";
import type { Schema } from "../../runtime/schematron/schema.js";
import { ANY_SEQUENCE } from "../../runtime/types/sequence-type.js";
import { signatureOf } from "../expression/declarations.js";
import type { GlobalVariable, Module } from "../expression/module.js";
import { HostTypes } from "./host-types.js";
import { propertyText, unionText } from "./type-text.js";

/** A value that the caller supplies, under any one of several keys. */
interface External {
  readonly keys: readonly string[];
  readonly type: string;
  readonly isRequired: boolean;
}

/** TypeScript multiplies out each "one of these keys", so only so many can be required. */
const CHOICE_LIMIT = 6;

/** A stylesheet's required parameter has an error as its default. */
export function isRequired({ value }: GlobalVariable): boolean {
  return value === undefined || (value.type.item.kind === "none" && value.type.occurrence !== "0");
}

/** The union of a schema's ids. */
export function findingIdText({ rules }: Schema): string {
  return unionText(rules.flatMap(({ checks }) => checks.map(({ id }) => JSON.stringify(id) ?? "undefined")));
}

function keysOf(name: QName): string[] {
  if (name.namespace === "") return [name.local];
  return name.prefix === "" ? [expandedName(name)] : [name.toString(), expandedName(name)];
}

function externalsText(externals: readonly External[]): string {
  const properties: string[] = [];
  const choices: string[] = [];
  for (const { keys, type, isRequired } of externals) {
    const written = keys.map(propertyText);
    if (isRequired && keys.length === 1) properties.push(`${written[0]}: ${type}`);
    else if (isRequired && choices.length < CHOICE_LIMIT) {
      choices.push(`(${written.map((key) => `{ ${key}: ${type} }`).join(" | ")})`);
    } else choices.push(`{ ${written.map((key) => `${key}?: ${type}`).join("; ")} }`);
  }
  return [...(properties.length > 0 ? [`{ ${properties.join("; ")} }`] : []), ...choices].join(" & ");
}

export interface OptionsProperty {
  readonly name: string;
  readonly type: string;
  readonly hasQuestionToken: boolean;
}

/** `variables` and `functions`, where the module declares any. */
export function optionsProperties({ globals, functions, conventions }: Module): OptionsProperty[] {
  const types = new HostTypes("any", conventions);
  const variables = globals.flatMap((global): External[] => {
    const { name, isExternal, declaredType } = global;
    if (name === undefined || !isExternal) return [];
    const type = unionText([...types.accepted(declaredType ?? ANY_SEQUENCE), "xqc.ExactItems"]);
    return [{ keys: keysOf(name), type, isRequired: isRequired(global) }];
  });
  const hostFunctions = functions.flatMap((declared): External[] => {
    if (declared.body !== undefined) return [];
    const keys = [declared.name.local, ...keysOf(declared.name)];
    return [{ keys, type: types.hostFunction(signatureOf(declared)), isRequired: true }];
  });
  return Object.entries({ variables, functions: hostFunctions })
    .filter(([, externals]) => externals.length > 0)
    .map(([name, externals]) => ({
      name,
      type: externalsText(externals),
      hasQuestionToken: !externals.some(({ isRequired }) => isRequired),
    }));
}
