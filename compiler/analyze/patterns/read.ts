import { FUNCTION_NAMESPACE } from "../../../runtime/text/namespaces.js";
import { ATTRIBUTE, DOCUMENT, NAMESPACE } from "../../../runtime/tree/tree.js";
import type { Span } from "../../source/span.js";
import { staticError } from "../../source/static-error.js";
import { Lexer } from "../../syntax/lexer.js";
import type { Link, Syntax, SyntaxOf } from "../../syntax/tree/expressions.js";
import { resolveTest } from "../bind/chains.js";
import type { Scope } from "../bind/scope.js";
import { CHILD_KINDS, defaultPriorityOf, goesOneLevelDown, typesOf } from "./facts.js";
import { type ItemTerm, PATTERN_AXES, type Pattern, type StepTerm, type Term } from "./pattern.js";

/** "path" is `language: "pattern"`: what `root(.)//(P)` selects, without XSLT's exceptions and its narrower grammar. */
export type Dialect = "xslt" | "path";

const ROOTING_FUNCTIONS = ["doc", "id", "element-with-id", "key", "root"];

function notAPattern(what: string, span: Span): never {
  throw staticError("XTSE0340", `${what} is not allowed in a pattern`, span);
}

export function patternOf(syntax: Syntax, scope: Scope, dialect: Dialect): Pattern {
  const item = dialect === "xslt" && !isParenthesized(syntax) ? itemTermOf(syntax) : undefined;
  const terms = item === undefined ? operandsOf(new TermReader(scope, dialect).read(syntax, true)) : [item];
  const alternatives = terms.map((term) => ({
    term,
    defaultPriority: defaultPriorityOf(term),
    types: term.kind === "item" ? [{ kind: "item" } as const] : typesOf(term),
    span: term.span,
  }));
  return { alternatives };
}

function operandsOf(term: Term): readonly Term[] {
  return term.kind === "union" ? term.operands.flatMap(operandsOf) : [term];
}

/** Parentheses leave no trace in the syntax tree. */
function isParenthesized({ span }: Syntax): boolean {
  return new Lexer(span.file, false).tokenFrom(0).text === "(";
}

function itemTermOf(syntax: Syntax): ItemTerm | undefined {
  const { span } = syntax;
  if (syntax.kind === "ContextItem") return { kind: "item", predicates: [], span };
  if (syntax.kind !== "Chain" || syntax.first.kind !== "ContextItem") return undefined;
  const predicates = syntax.links.flatMap((link) => (link.kind === "predicate" ? [link.operand] : []));
  return predicates.length === syntax.links.length ? { kind: "item", predicates, span } : undefined;
}

/** Reads the syntax of an XPath expression as a pattern, and refuses what is not one. */
class TermReader {
  constructor(
    private readonly scope: Scope,
    private readonly dialect: Dialect,
  ) {}

  /** `isFirst` says that no step comes before it. */
  read(syntax: Syntax, isFirst: boolean): Term {
    const { span } = syntax;
    switch (syntax.kind) {
      case "Step":
        return this.readStep(syntax, isFirst);
      case "Chain":
        return this.readChain(syntax, isFirst);
      case "Union":
        return { kind: "union", operands: syntax.operands.map((operand) => this.read(operand, isFirst)), span };
      case "Root":
        return { kind: "root", span };
      case "ContextItem":
        if (this.dialect === "xslt") notAPattern('"." within a path or a union', span);
        return { kind: "step", axis: "self", test: { kind: "node" }, predicates: [], selectsTop: false, span };
      case "Variable":
        return { kind: "value", value: syntax, span };
      case "Call":
        this.checkCall(syntax);
        return { kind: "value", value: syntax, span };
      case "Sequence":
        if (syntax.operands.length === 1) return this.read(syntax.operands[0], isFirst);
    }
    return notAPattern("this expression", span);
  }

  private readChain({ first, links }: SyntaxOf<"Chain">, isFirst: boolean): Term {
    return links.reduce((term, link) => this.withLink(term, link, isFirst), this.read(first, isFirst));
  }

  private withLink(term: Term, link: Link, isFirst: boolean): Term {
    const { span } = link;
    switch (link.kind) {
      case "path": {
        const step = this.read(link.operand, false);
        if (step.kind === "value" && this.dialect === "xslt") notAPattern('a variable or a call after "/"', step.span);
        return { kind: "path", steps: [...stepsOf(term), ...stepsOf(step)], span };
      }
      case "intersect":
      case "except":
        return { kind: link.kind, left: term, right: this.read(link.operand, isFirst), span };
      case "predicate":
        if (term.kind === "value")
          return { kind: "value", value: { kind: "Chain", first: term.value, links: [link], span }, span };
        if (term.kind === "filter") return { ...term, predicates: [...term.predicates, link.operand], span };
        return { kind: "filter", source: term, predicates: [link.operand], span };
      default:
        return notAPattern("this operator", span);
    }
  }

  private readStep(syntax: SyntaxOf<"Step">, isFirst: boolean): StepTerm {
    const { predicates, span } = syntax;
    const written = PATTERN_AXES.find((axis) => axis === syntax.axis) ?? notAPattern(`the ${syntax.axis} axis`, span);
    const test = resolveTest(syntax, this.scope);
    const isAdjusted = isFirst && this.dialect === "xslt";
    const isDocumentTest = test.kind === "node" && test.nodeKind === DOCUMENT;
    const hasImplicitAxis = span.file.text.startsWith("document-node", span.start);
    const axis = isAdjusted && isDocumentTest && hasImplicitAxis ? "self" : written;
    const selectsTop = isAdjusted && goesOneLevelDown({ axis });
    return { kind: "step", axis, test: narrowedTo(axis, test), predicates, selectsTop, span };
  }

  private checkCall({ name, args, span }: SyntaxOf<"Call">): void {
    const { namespaces, defaultFunctionNamespace } = this.scope.settings;
    if (!ROOTING_FUNCTIONS.includes(name.local)) notAPattern(`${name.local}()`, span);
    if (this.dialect === "path") return;
    if (namespaces.resolve(name, defaultFunctionNamespace).namespace !== FUNCTION_NAMESPACE)
      notAPattern("a call of this function", span);
    for (const argument of args) {
      const isSimple = argument?.kind === "Literal" || argument?.kind === "Variable";
      if (isSimple || (name.local === "root" && argument?.kind === "ContextItem")) continue;
      notAPattern("an argument other than a literal or a variable", argument?.span ?? span);
    }
  }
}

function stepsOf(term: Term): readonly Term[] {
  return term.kind === "path" ? term.steps : [term];
}

function narrowedTo(axis: StepTerm["axis"], test: StepTerm["test"]): StepTerm["test"] {
  if (test.kind === "none" || axis === "self" || axis === "descendant-or-self") return test;
  if (axis === "attribute" || axis === "namespace") {
    const nodeKind = axis === "attribute" ? ATTRIBUTE : NAMESPACE;
    return (test.nodeKind ?? nodeKind) === nodeKind ? { ...test, nodeKind } : { kind: "none" };
  }
  const mayBeChild = test.nodeKind === undefined || CHILD_KINDS.some((kind) => kind === test.nodeKind);
  return mayBeChild ? test : { kind: "none" };
}
