import fc from "fast-check";

const MOST_DEPTH = 5;

/**
 * Builds a text from a list of choices, so that shrinking the list shrinks the text. `grammar` has `LEAVES`, `TEMPLATES`
 * and `SUBTYPES`, as test/optimizer/generated/grammar.js describes them, and `enclose` gives what stands in a hole.
 */
export class GrammarWriter {
  constructor(choices, grammar, enclose = (text) => text) {
    this.grammar = grammar;
    this.enclose = enclose;
    this.choices = choices;
    this.next = 0;
    this.written = [];
  }

  below(count) {
    return (this.choices[this.next++] ?? 0) % count;
  }

  pick(options) {
    return options[this.below(options.length)];
  }

  /** `scope` maps each name in scope, `.` included, to its type. */
  expression(type, scope, depth) {
    const isLeaf =
      this.grammar.TEMPLATES[type] === undefined ||
      this.below(MOST_DEPTH + 1) <= depth - 1 ||
      this.next > this.choices.length;
    if (isLeaf) return this.leaf(type, scope);
    const repeats = this.written.filter((earlier) => earlier.type === type && isWithin(earlier.scope, scope));
    if (repeats.length > 0 && this.below(4) === 1) return this.pick(repeats).text;
    const text = this.filled(this.pick(this.grammar.TEMPLATES[type]), scope, depth + 1);
    this.written.push({ type, scope, text });
    return text;
  }

  filled(template, scope, depth) {
    return template.replace(/‹([^›]+)›/g, (_, hole) => this.fill(hole, scope, depth));
  }

  fill(hole, scope, depth) {
    const [type, ...bindings] = hole.split(" ");
    const inner = { ...scope, ...Object.fromEntries(bindings.map((binding) => binding.split(":"))) };
    return this.enclose(this.expression(type, inner, depth), type, this);
  }

  leaf(type, scope) {
    const fits = (name) => scope[name] === type || this.grammar.SUBTYPES[type]?.includes(scope[name]);
    const names = Object.keys(scope).filter(fits);
    if (names.length === 0 || this.below(4) === 0) return this.pick(this.grammar.LEAVES[type]);
    const name = this.pick(names);
    return name === "." ? name : `$${name}`;
  }
}

function isWithin(inner, outer) {
  return Object.keys(inner).every((name) => inner[name] === outer[name]);
}

export const choices = fc.array(fc.noBias(fc.nat(9999)), { minLength: 8, maxLength: 160, size: "max" });
