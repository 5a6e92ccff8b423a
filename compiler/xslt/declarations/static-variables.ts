import { expandedName, type QName } from "../../../runtime/atomic/qname.js";
import { externalVariable } from "../../../runtime/boundary/externals.js";
import { isAtomic, isCallable } from "../../../runtime/items/item.js";
import { type Sequence, toArray } from "../../../runtime/items/sequence.js";
import type { DynamicContext } from "../../../runtime/run/context.js";
import { run } from "../../../runtime/run/run.js";
import { ANY_SEQUENCE } from "../../../runtime/types/sequence-type.js";
import { typeCheck } from "../../analyze/check/index.js";
import { build, call, failure } from "../../expression/build.js";
import type { Expression } from "../../expression/expression.js";
import type { Module } from "../../expression/module.js";
import { evaluateConstant } from "../../interpret/index.js";
import type { CompileOptions } from "../../options.js";
import { locate } from "../../source/locate.js";
import { wholeSpan } from "../../source/origins.js";
import type { SourceFile, Span } from "../../source/span.js";
import { staticError } from "../../source/static-error.js";
import { Package } from "../core/package.js";
import { detachedScope, type InstructionScope } from "../core/scope.js";
import { Stylesheet } from "../core/stylesheet.js";
import { bindValueTemplate, bindXPath, declaredType } from "../core/xpath.js";
import { attributeText, declaredName } from "../read/attributes.js";
import type { XslElement } from "../read/element.js";
import type { StaticEvaluator } from "../read/reader.js";
import { isMandatory, missingValueCode, variableValue } from "./variable-values.js";

interface StaticVariable {
  readonly element: XslElement;
  readonly value: Sequence;
}

/** The static variables and parameters of a package, and the static expressions that can see them. */
export class StaticVariables implements StaticEvaluator {
  isEvaluating = false;
  private readonly variables = new Map<string, StaticVariable>();

  constructor(private readonly options: CompileOptions) {}

  test(expression: SourceFile, element: XslElement): boolean {
    const span = wholeSpan(expression);
    const [isTrue] = this.evaluate(span, (scope) => call("boolean", [bindXPath(expression, element, scope)], span));
    return isTrue === true;
  }

  valueTemplate(template: SourceFile, element: XslElement): string {
    const [text] = this.evaluate(wholeSpan(template), (scope) => bindValueTemplate(template, element, scope));
    return String(text);
  }

  declare(element: XslElement, yieldsToEarlier: boolean): void {
    const name = declaredName(element);
    const { span } = element;
    if (element.children.length > 0) {
      throw staticError(
        element.attributes.has("select") ? "XTSE0620" : "XTSE0010",
        "a static variable cannot have content",
        span,
      );
    }
    if ((attributeText(element, "visibility") ?? "private") !== "private") {
      throw staticError("XTSE0020", "a static variable must be private", span);
    }
    const value = this.supplied(name, element) ?? this.evaluate(span, (scope) => defaultValue(name, element, scope));
    const earlier = this.variables.get(expandedName(name));
    if (yieldsToEarlier) return;
    if (earlier !== undefined && (earlier.element.xslName !== element.xslName || !isSame(earlier.value, value))) {
      throw staticError("XTSE3450", `the static variable $${name} already has another value`, span);
    }
    this.variables.set(expandedName(name), { element, value });
  }

  /** In a static expression, the value of a variable. Anywhere else, it is a global variable as any other. */
  visibleValue(name: QName, scope: InstructionScope, span: Span): Expression | undefined {
    return this.isEvaluating ? this.expressionFor(name, scope, span) : undefined;
  }

  /** Nodes and functions cannot be literals, so their expression is bound again. */
  expressionFor(name: QName, scope: InstructionScope, span: Span): Expression | undefined {
    const variable = this.variables.get(expandedName(name));
    if (variable === undefined) return undefined;
    const values = toArray(variable.value);
    if (values.every(isAtomic)) return build({ kind: "Literal", values }, span);
    return variableValue(variable.element, detachedScope(scope.owner));
  }

  private supplied(name: QName, element: XslElement): Sequence | undefined {
    if (element.xslName !== "param") return undefined;
    const owner = this.emptyPackage();
    const type = declaredType(element, owner) ?? ANY_SEQUENCE;
    // A required parameter with a default is wrong even if it is supplied.
    isMandatory(element, owner);
    const value = this.run(element.span, (context) => externalVariable(context, name, type));
    if (value === undefined || toArray(value).every(isAtomic)) return value;
    const kind = toArray(value).some(isCallable) ? "a map, an array or a function" : "a node";
    throw staticError("XTTE0590", `the static parameter $${name} takes atomic values, not ${kind}`, element.span);
  }

  private emptyPackage(): Package {
    return new Package(new Stylesheet(this.options), { roots: [], declarations: [], staticVariables: this });
  }

  private evaluate(span: Span, bindIn: (scope: InstructionScope) => Expression): Sequence {
    const owner = this.emptyPackage();
    this.isEvaluating = true;
    const body = bindIn(detachedScope(owner));
    owner.stylesheet.finish();
    this.isEvaluating = false;
    const { globals, functions, warnings } = owner.stylesheet.program;
    const module: Module = { body, globals, functions, warnings, output: {} };
    typeCheck(module);
    return this.run(span, (context) => evaluateConstant(module.body ?? body, context));
  }

  private run<T>(span: Span, work: (context: DynamicContext) => T): T {
    const { staticParameters: variables, resolve } = this.options;
    return run((error) => Object.assign(error, { location: locate(span) }), undefined, { variables, resolve }, work);
  }
}

function defaultValue(name: QName, element: XslElement, scope: InstructionScope): Expression {
  if (element.xslName !== "param" || !isMandatory(element, scope.owner)) return variableValue(element, scope);
  return failure(
    missingValueCode(element),
    `the static parameter $${name} needs a value in staticParameters`,
    element.span,
  );
}

function isSame(left: Sequence, right: Sequence): boolean {
  const others = toArray(right);
  const isSameAs = (item: unknown, index: number): boolean =>
    typeof item === typeof others[index] && String(item) === String(others[index]);
  return (
    left.length === right.length && toArray(left).every((item) => !isCallable(item)) && toArray(left).every(isSameAs)
  );
}
