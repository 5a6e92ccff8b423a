import { expandedName, type QName } from "../../runtime/atomic/qname.js";
import { checked, sharing } from "../analyze/bind/bindings.js";
import { build, call, choice, emptySequence, failure, literal } from "../expression/build.js";
import type { Expression } from "../expression/expression.js";
import type { Span } from "../source/span.js";
import { forEach, OPTIONAL_NODE, runtimeFunction } from "./core/forms.js";
import type { HiddenValues } from "./core/hidden.js";
import type { Package } from "./core/package.js";
import { focusOn, focusValues } from "./core/scope.js";
import { withAccumulators } from "./declarations/accumulators.js";
import { globalContextUse, globalValues, inputItem } from "./declarations/global-context.js";
import { type Mode, modeNamed } from "./declarations/mode.js";
import { applyMode, hasItemRules } from "./declarations/mode-dispatch.js";
import { optionKey, suppliedIn } from "./declarations/parameters.js";
import { stripped } from "./declarations/space.js";
import { INITIAL_TEMPLATE, type Template } from "./declarations/template.js";
import { isMandatory } from "./declarations/variable-values.js";
import { publicComponents } from "./packages/components.js";
import { nameIn } from "./read/attributes.js";
import type { XslElement } from "./read/element.js";

// How a run begins, by its options (XSLT 3.0 §2.3).

const NEEDS_CONTEXT = { needs: ["context"] } as const;
const chosenName = runtimeFunction("initial-name($option as xs:string) as xs:string?", "initialName", NEEDS_CONTEXT);
const unknownName = runtimeFunction(
  "unknown-name($code as xs:string, $kind as xs:string, $name as xs:string?) as none",
  "failUnknownStart",
  { hasEffects: true },
);
const chosenList = runtimeFunction(
  "initial-parameters($option as xs:string) as array(*)?",
  "initialParameters",
  NEEDS_CONTEXT,
);
const chosenSelection = runtimeFunction("initial-selection() as array(*)?", "initialSelection", NEEDS_CONTEXT);
const chosenFunction = runtimeFunction("initial-function() as xs:string?", "initialFunctionKey", NEEDS_CONTEXT);
const chosenArgument = runtimeFunction(
  "initial-argument($index as xs:integer) as item()*",
  "initialArgument",
  NEEDS_CONTEXT,
);

type Case = readonly [spellings: readonly string[], result: Expression];

/** The raw result of the template, mode or function that the run's options choose. */
export function bindStart(owner: Package, root: XslElement): Expression {
  const { span } = root;
  const isFlexible = owner.stylesheet.options.flexibleStart ?? false;
  const list = (option: string) => (at: Span) =>
    isFlexible ? chosenList([literal(option, at)], at) : emptySequence(at);
  const hidden: HiddenValues = {
    ...globalValues(owner),
    output: (at) => literal("", at),
    parameters: list("templateParameters"),
    tunnel: list("tunnelParameters"),
  };
  const callTemplate = (template: Template): Expression =>
    template.call(({ name }) => (isFlexible ? suppliedIn(hidden.parameters, name, span) : undefined), hidden, span);
  const templates = publicComponents(owner).flatMap(({ target }) => (target.kind === "template" ? [target.value] : []));
  const cases = templates.map((template): Case => [spellingsOf(template.name), callTemplate(template)]);
  const usual = templates.find(({ name }) => name?.equals(INITIAL_TEMPLATE));
  const byMode = startInMode(owner, root, hidden, usual && callTemplate(usual));
  const byTemplate = chosen(
    chosenName([literal("initialTemplate", span)], span),
    cases,
    "XTDE0040",
    "template",
    byMode,
  );
  const start = isFlexible ? startInFunction(owner, root, byTemplate) : byTemplate;
  return requiredValues(owner, span).reduce((result, value) => evaluatedFirst(value, result), start);
}

function spellingsOf(name: QName | undefined): string[] {
  return name === undefined ? ["#unnamed"] : [optionKey(name), name.toString()];
}

/** The case that `option` names, or `unset`. Two names may share a prefixed spelling, and then the first has it. */
function chosen(option: Expression, cases: readonly Case[], code: string, kind: string, unset: Expression): Expression {
  const { span } = option;
  const taken = new Set<string>();
  const distinct = cases.map(([spellings, result]) => {
    const constants = [...new Set(spellings)].filter((spelling) => !taken.has(spelling));
    for (const spelling of constants) taken.add(spelling);
    return { constants, result };
  });
  return sharing(kind, option, span, (name) => {
    const otherwise = unknownName([literal(code, span), literal(kind, span), name()], span);
    const found = build({ kind: "ConstantSwitch", operand: name(), cases: distinct, otherwise }, span);
    return choice(call("empty", [name()], span), unset, distinct.length === 0 ? otherwise : found);
  });
}

function startInMode(owner: Package, root: XslElement, hidden: HiddenValues, withoutInput?: Expression): Expression {
  const { span } = root;
  const isFlexible = owner.stylesheet.options.flexibleStart ?? false;
  const apply = (mode: Mode, missing: Expression | undefined): Expression => {
    const applyTo = (items: Expression, isNode: boolean): Expression =>
      forEach(withAccumulators(items, mode.settings.get("use-accumulators"), owner), (focus) => {
        return applyMode(mode, { ...hidden, ...focusValues(focusOn(focus)) }, isNode, span);
      });
    const needsInput = missing ?? failure("XTDE0044", "a run that starts in a mode needs an input", span);
    // Where no rule takes other items, a string is XML that was not parsed, and copying it out would hide that.
    const needsNode = root.inherited.version < 3 || !hasItemRules(owner);
    const role = "the input of template rules (parseXml makes one of XML text)";
    const input = needsNode ? checked(inputItem(owner, span), OPTIONAL_NODE, role) : inputItem(owner, span);
    const toInput = choice(call("exists", [inputItem(owner, span)], span), applyTo(input, needsNode), needsInput);
    if (!isFlexible) return toInput;
    const selection = build({ kind: "LookupAll", source: chosenSelection([], span) }, span);
    return choice(
      call("exists", [chosenSelection([], span)], span),
      applyTo(stripped(selection, owner), false),
      toInput,
    );
  };
  const usual = modeNamed(owner, root.inherited.defaultMode);
  const isEligible = (mode: Mode): boolean => {
    if (mode.name === undefined || mode === usual) return true;
    if (!mode.isDeclared && mode.rules.length === 0) return false;
    return publicComponents(owner).some(({ target }) => target.value === mode);
  };
  modeNamed(owner, undefined);
  const cases = [...owner.modes.values()].filter(isEligible).map((mode): Case => {
    return [[...spellingsOf(mode.name), ...(mode === usual ? ["#default"] : [])], apply(mode, undefined)];
  });
  return chosen(
    chosenName([literal("initialMode", span)], span),
    cases,
    "XTDE0045",
    "mode",
    apply(usual, withoutInput ?? failure("XTDE0040", "the stylesheet needs an input, or an initial template", span)),
  );
}

function startInFunction(owner: Package, root: XslElement, unset: Expression): Expression {
  const { span } = root;
  const cases = publicComponents(owner).flatMap(({ target }): Case[] => {
    if (target.kind !== "function") return [];
    const callee = target.value;
    const args = callee.parameters.map((_, index) => chosenArgument([literal(index, span)], span));
    const spellings = spellingsOf(callee.name).map((spelling) => `${spelling}#${args.length}`);
    return [[spellings, build({ kind: "UserCall", callee, args }, span)]];
  });
  return chosen(chosenFunction([], span), cases, "XTDE0041", "function", unset);
}

/** What the caller must supply, whether or not the run turns out to use it. */
function requiredValues(owner: Package, span: Span): Expression[] {
  const parameters = owner.declarationsOf("param").flatMap(({ element }) => {
    const global = owner.module.globals.get(expandedName(nameIn(element)));
    const isRequired = global?.span === element.span && global.isExternal && isMandatory(element, owner);
    return isRequired ? [build({ kind: "Global", global }, element.span)] : [];
  });
  const { use, type } = globalContextUse(owner);
  return use === "required" || type !== undefined ? [...parameters, inputItem(owner, span)] : parameters;
}

const touch = runtimeFunction("require($value as item()*) as xs:boolean", "isSupplied", { hasEffects: true });

function evaluatedFirst(value: Expression, result: Expression): Expression {
  return choice(touch([value], value.span), result, emptySequence(value.span));
}
