import { hasManyFunctions } from "../../expression/declarations.js";
import type { Expression } from "../../expression/expression.js";
import { isSameType, NEVER_TYPE, uniteTypes } from "../../expression/lattice/index.js";
import type { Module, Variable } from "../../expression/module.js";
import type { StaticType } from "../../expression/static-type.js";
import type { CallListener } from "./checker.js";
import { type Definition, isFunction, isGlobal, orderDefinitions, setBody } from "./definitions.js";
import { isWithin, withoutBounds } from "./growing-types.js";

/** Past this, the types go back to what they were, which keeps the time linear in the size of the module. */
const MAX_ROUNDS = 16;

/** A type being inferred: it starts as that of no value at all, and grows. */
interface Unknown {
  /** What was known before, which the type never exceeds. */
  readonly limit: StaticType;
  /** The definitions to check again when it grows. */
  readonly readers: readonly Definition[];
  readonly assign: (type: StaticType) => void;
  type: StaticType;
}

export type CheckDefinition = (definition: Definition, onCall?: CallListener) => Expression;

/**
 * Checks every body, and infers the types of functions' results and of global variables, and on request of
 * parameters. A body checked under types that later grow is thrown away, and its original is checked again.
 */
export function checkToFixpoint(module: Module, check: CheckDefinition, infersParameters: boolean): void {
  new Fixpoint(orderDefinitions(module), check, infersParameters, !hasManyFunctions(module)).solve();
}

class Fixpoint {
  private readonly unknowns = new Map<Definition | Variable, Unknown>();
  private readonly stale: Set<Definition>;
  private round = 0;

  constructor(
    private readonly definitions: readonly Definition[],
    private readonly check: CheckDefinition,
    private readonly infersParameters: boolean,
    /** Bounds on what functions take and give grow in steps, and each step checks a whole recursion again. */
    private readonly boundsCalls: boolean,
  ) {
    this.stale = new Set(definitions);
    for (const definition of definitions) this.addUnknowns(definition);
  }

  solve(): void {
    const callersFirst = this.definitions.toReversed();
    for (; this.stale.size > 0 && this.round < MAX_ROUNDS; this.round++) {
      if (this.infersParameters) this.sweep(callersFirst);
      this.sweep(this.definitions);
    }
    if (this.stale.size === 0) return;
    for (const unknown of this.unknowns.values()) unknown.assign(unknown.limit);
    for (const definition of this.definitions) setBody(definition.owner, this.check(definition));
  }

  private addUnknowns(definition: Definition): void {
    const { owner, users } = definition;
    if (isGlobal(owner) && !owner.isExternal) {
      this.addUnknown(definition, owner.type, users, (type) => Object.assign(owner, { type }));
    }
    if (!isFunction(owner)) return;
    this.addUnknown(definition, owner.resultType, users, (resultType) => Object.assign(owner, { resultType }));
    if (!this.infersParameters || owner.isExported || users.every((user) => user === definition)) return;
    for (const { variable } of owner.parameters) {
      this.addUnknown(variable, variable.type, [definition], (type) => Object.assign(variable, { type }));
    }
  }

  private addUnknown(
    key: Definition | Variable,
    limit: StaticType,
    readers: readonly Definition[],
    assign: Unknown["assign"],
  ): void {
    this.unknowns.set(key, { limit, readers, assign, type: NEVER_TYPE });
    assign(NEVER_TYPE);
  }

  private sweep(order: readonly Definition[]): void {
    for (const definition of order) {
      if (!this.stale.delete(definition)) continue;
      const body = this.check(definition, this.infersParameters ? this.includeArguments : undefined);
      setBody(definition.owner, body);
      this.include(definition, body.type);
    }
  }

  /** Not read off the checked body: under types that are still too narrow, that may be an error without the call. */
  private readonly includeArguments: CallListener = ({ callee, args }) => {
    for (const [index, { variable }] of callee.parameters.entries()) this.include(variable, args[index].type);
  };

  private include(key: Definition | Variable, found: StaticType): void {
    const unknown = this.unknowns.get(key);
    if (unknown === undefined || isWithin(found, unknown.type)) return;
    const united = uniteTypes(unknown.type, found);
    // A type that grows again after the first round loses its bounds, or a counter would widen them for ever.
    const growsAgain = this.round > 0 && unknown.type !== NEVER_TYPE;
    const mayHaveBounds = this.boundsCalls || ("owner" in key && isGlobal(key.owner));
    const grown = mayHaveBounds && !growsAgain ? united : withoutBounds(united);
    const type = isWithin(grown, unknown.limit) ? grown : unknown.limit;
    if (isSameType(type, unknown.type)) return;
    unknown.type = type;
    unknown.assign(type);
    for (const reader of unknown.readers) this.stale.add(reader);
  }
}
