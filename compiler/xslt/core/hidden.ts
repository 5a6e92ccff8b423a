import { ANY_SEQUENCE, type SequenceType } from "../../../runtime/types/sequence-type.js";
import { emptySequence, literal } from "../../expression/build.js";
import type { Expression } from "../../expression/expression.js";
import { atomicType } from "../../resolve/types.js";
import type { Span } from "../../source/span.js";
import { OPTIONAL_ITEM } from "./forms.js";

const PARAMETER_LIST: SequenceType = { item: { kind: "array", member: ANY_SEQUENCE }, occurrence: "?" };

/** The parts of XSLT's dynamic context that a template gets from its caller. An absent one is the empty sequence. */
export const HIDDEN_TYPES = {
  item: OPTIONAL_ITEM,
  position: atomicType("integer", "?"),
  size: atomicType("integer", "?"),
  /** A mode's `number`. */
  mode: atomicType("integer"),
  /** The `rank` of the current template rule. */
  rule: atomicType("integer", "?"),
  /** What `xsl:apply-templates` passes on to whichever rule matches. */
  parameters: PARAMETER_LIST,
  tunnel: PARAMETER_LIST,
  group: ANY_SEQUENCE,
  groupingKey: atomicType("anyAtomicType", "*"),
  /** The captured substrings, from group 0. */
  captured: atomicType("string", "*"),
  /** The URI of the result being written, "" for the principal one. Absent in temporary output state. */
  output: atomicType("string", "?"),
} as const satisfies Record<string, SequenceType>;

export type HiddenName = keyof typeof HIDDEN_TYPES;

/** Asking for a value is what makes it a parameter of the template, and so of every template that calls that one. */
export type HiddenValues = Readonly<Record<HiddenName, (span: Span) => Expression>>;

export function hiddenValues(valueNamed: (name: HiddenName) => (span: Span) => Expression): HiddenValues {
  return {
    item: valueNamed("item"),
    position: valueNamed("position"),
    size: valueNamed("size"),
    mode: valueNamed("mode"),
    rule: valueNamed("rule"),
    parameters: valueNamed("parameters"),
    tunnel: valueNamed("tunnel"),
    group: valueNamed("group"),
    groupingKey: valueNamed("groupingKey"),
    captured: valueNamed("captured"),
    output: valueNamed("output"),
  };
}

/** In a function or a global variable, where the mode is the unnamed one of the package. */
export function absentValues(unnamedMode: number): HiddenValues {
  return hiddenValues((name) => (name === "mode" ? (span) => literal(unnamedMode, span) : emptySequence));
}
