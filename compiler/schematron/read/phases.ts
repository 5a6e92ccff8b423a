import type { Warning } from "../../expression/module.js";
import { wholeSpan } from "../../source/origins.js";
import { staticError } from "../../source/static-error.js";
import type { SourceElement } from "../../xml-source/nodes.js";
import { IdTable } from "./references.js";
import { attribute, childrenNamed, isAbstract, required, token } from "./vocabulary.js";

/** `undefined` where all patterns are active. */
export function selectPhase(schema: SourceElement, requested = "#DEFAULT"): SourceElement | undefined {
  const phases = childrenNamed(schema, "phase");
  if (requested === "#ALL") return undefined;
  if (requested === "#DEFAULT") {
    const preferred = attribute(schema, "defaultPhase");
    if (preferred === undefined || preferred.text.trim() === "#ALL") return undefined;
    return new IdTable("phase", phases).get(preferred);
  }
  const phase = phases.find((candidate) => token(candidate, "id") === requested);
  if (phase !== undefined) return phase;
  const known = [...phases.map((candidate) => token(candidate, "id")), "#ALL"];
  throw staticError("SCHS0002", `no phase has the id "${requested}"`, schema.span, `choose from ${known.join(", ")}`);
}

/** In the schema's order. Published phases do name patterns that have since gone, so that is only a warning. */
export function activePatterns(
  schema: SourceElement,
  phase: SourceElement | undefined,
  warnings: Warning[],
): SourceElement[] {
  const patterns = childrenNamed(schema, "pattern", "group").filter((pattern) => !isAbstract(pattern));
  if (phase === undefined) return patterns;
  const known = new Set(patterns.map((pattern) => token(pattern, "id")));
  const active = new Set<string | undefined>();
  for (const reference of childrenNamed(phase, "active").map((each) => required(each, "pattern"))) {
    const id = reference.text.trim();
    active.add(id);
    if (!known.has(id)) warnings.push({ message: `no pattern has the id "${id}"`, span: wholeSpan(reference) });
  }
  return patterns.filter((pattern) => active.has(token(pattern, "id")));
}
