import { wholeSpan } from "../../source/origins.js";
import { staticError } from "../../source/static-error.js";
import type { SourceElement } from "../../xml-source/nodes.js";
import { Growth } from "./growth.js";
import { Parameters, variableNames } from "./parameters.js";
import { IdTable } from "./references.js";
import { attribute, childElements, childrenNamed, isAbstract, required, schematronName, token } from "./vocabulary.js";

/** A pattern with nothing abstract left in it. */
export interface ConcretePattern {
  /** Its attributes and its children, those of an abstract pattern among them. */
  readonly element: SourceElement;
  /** Each has the content of the rules that it extends. */
  readonly rules: readonly SourceElement[];
  /** For an instance of an abstract pattern, whose diagnostics may use them too. */
  readonly parameters: Parameters | undefined;
}

function abstractRulesIn(parent: SourceElement): SourceElement[] {
  return childrenNamed(parent, "rule").filter(isAbstract);
}

/** Instantiates abstract patterns and abstract rules. */
export class Abstractions {
  private readonly patterns: IdTable;
  private readonly sharedRules: IdTable;
  private readonly variables: ReadonlySet<string>;
  private readonly extending = new Set<SourceElement>();
  private readonly growth = new Growth();

  constructor(schema: SourceElement) {
    const patterns = childrenNamed(schema, "pattern", "group");
    this.patterns = new IdTable("abstract pattern", patterns.filter(isAbstract));
    // ISO keeps an abstract rule to its own pattern, but C-CDA's templates, among others, extend one another's.
    const named = patterns.filter((pattern) => (token(pattern, "id") ?? token(pattern, "name")) !== undefined);
    const lenders = [...childrenNamed(schema, "rules"), ...named];
    this.sharedRules = new IdTable("abstract rule that this pattern can use", lenders.flatMap(abstractRulesIn));
    this.variables = variableNames(schema);
  }

  instantiate(pattern: SourceElement): ConcretePattern {
    const base = attribute(pattern, "is-a");
    const parameters = base && new Parameters(pattern, this.variables);
    const element = base && parameters ? merged(pattern, parameters.applyTo(this.patterns.get(base))) : pattern;
    const ownRules = new IdTable("abstract rule", abstractRulesIn(element));
    const rules = childrenNamed(element, "rule")
      .filter((rule) => !isAbstract(rule))
      .map((rule) => ({ ...rule, children: this.contentOf(rule, ownRules, parameters) }));
    return { element, rules, parameters };
  }

  private contentOf(rule: SourceElement, ownRules: IdTable, parameters: Parameters | undefined): SourceElement[] {
    return childElements(rule).flatMap((child) => {
      this.growth.add(child);
      if (schematronName(child) !== "extends") return [child];
      const reference = required(child, "rule");
      const own = ownRules.find(reference.text.trim());
      const base = own ?? this.sharedRules.get(reference);
      if (this.extending.has(base)) {
        throw staticError("SCHS0004", `the rule ${reference.text} extends itself`, wholeSpan(reference));
      }
      this.extending.add(base);
      const content = this.contentOf(own ?? parameters?.applyTo(base) ?? base, ownRules, parameters);
      this.extending.delete(base);
      return content;
    });
  }
}

/** The instance's own attributes and title come first, and so count. */
function merged(instance: SourceElement, base: SourceElement): SourceElement {
  const inherited = base.attributes.filter(({ name }) => name.local !== "id" && name.local !== "abstract");
  return {
    ...instance,
    attributes: [...instance.attributes, ...inherited],
    children: [...instance.children, ...base.children],
  };
}
