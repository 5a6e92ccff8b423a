import { typeToString } from "../../../runtime/types/type-text.js";
import type { Expression } from "../expression.js";
import type { GlobalVariable, Module, UserFunction } from "../module.js";
import { printAsCall } from "./as-call.js";
import { printConstructor } from "./constructors.js";
import { printControl } from "./control.js";
import { printConversion, printFailure } from "./conversions.js";
import { printFunctional, printParameters } from "./functions.js";
import { printAtomic, printName } from "./literals.js";
import { printOperator } from "./operators.js";
import { printPath } from "./paths.js";
import { type Printed, Printer, primary, single } from "./printer.js";

/** A module's declarations and body as one XQuery main module with the same meaning. */
export function printModule(module: Module, printer = createPrinter()): string {
  // Globals are named first, since callers know the external ones by their names.
  for (const global of module.globals) printer.name(global);
  const declarations = [
    ...module.globals.map((global) => printGlobal(global, printer)),
    ...module.functions.map((declared) => printFunction(declared, printer)),
  ];
  const body = module.body === undefined ? [] : [printer.text(module.body)];
  const input = printer.needsInputVariable ? [`declare variable ${printer.name("input")} := .;`] : [];
  return [...printer.settings.values(), ...input, ...declarations, ...body].join("\n");
}

export function createPrinter(): Printer {
  return new Printer(printExpression);
}

function printGlobal(global: GlobalVariable, printer: Printer): string {
  const { name, declaredType, isExternal, value } = global;
  if (global.isLifted && name !== undefined && value !== undefined) {
    return `declare function ${printName(name)}() { ${printer.within(undefined, value).text} };`;
  }
  const type = declaredType === undefined ? "" : ` as ${typeToString(declaredType)}`;
  const source = `${isExternal ? " external" : ""}${value === undefined ? "" : ` := ${printer.text(value)}`}`;
  if (name !== undefined) return `declare variable ${printer.name(global)}${type}${source};`;
  return `declare context item${type}${source};\ndeclare variable ${printer.name(global)} := .;`;
}

function printFunction({ name, parameters, declaredResult, body }: UserFunction, printer: Printer): string {
  const signature = `${printName(name)}${printParameters(parameters, printer)} as ${typeToString(declaredResult)}`;
  return `declare function ${signature} ${body === undefined ? "external" : `{ ${printer.within(undefined, body).text} }`};`;
}

function printExpression(expression: Expression, printer: Printer): Printed {
  switch (expression.kind) {
    case "Literal": {
      const values = expression.values.map(printAtomic);
      return primary(values.length === 1 ? values[0] : `(${values.join(", ")})`);
    }
    case "Sequence":
      return primary(`(${printer.list(expression.operands)})`);
    case "Range":
      return single(`${printer.operand(expression.from)} to ${printer.operand(expression.to)}`);
    case "Variable":
      return primary(printer.reference(expression.variable));
    case "Global": {
      const { global } = expression;
      // As a function, so that a `try` catches its error.
      return primary(global.isLifted && global.name ? `${printName(global.name)}()` : printer.name(global));
    }
    case "Input":
      return primary(printer.input());
    case "Failure":
      return primary(printFailure(expression.code, expression.message));
    case "Root":
    case "AxisStep":
    case "Path":
    case "SimpleMap":
    case "DocumentOrder":
    case "Filter":
    case "Slice":
    case "LastItem":
    case "SetOperation":
    case "JoinIndex":
    case "JoinProbe":
      return printPath(expression, printer);
    case "Logical":
    case "Arithmetic":
    case "Unary":
    case "ValueComparison":
    case "GeneralComparison":
    case "CompareToIntegerConstant":
    case "CompareToStringConstant":
    case "RangeTest":
    case "EquivalenceComparison":
    case "IdentityComparison":
      return printOperator(expression, printer);
    case "Conditional":
    case "ConstantSwitch":
    case "Dispatch":
    case "Flwor":
    case "Fold":
    case "Quantified":
    case "TryCatch":
      return printControl(expression, printer);
    case "Atomize":
    case "EffectiveBoolean":
    case "Convert":
    case "Coerce":
    case "Check":
    case "InstanceOf":
    case "Cast":
    case "Castable":
      return printConversion(expression, printer);
    case "DocumentConstructor":
    case "ElementConstructor":
    case "AttributeConstructor":
    case "LeafConstructor":
    case "ComputedName":
    case "JoinedText":
      return printConstructor(expression, printer);
    case "BuiltInCall":
    case "UserCall":
    case "DynamicCall":
    case "InlineFunction":
    case "PartialApplication":
    case "MapConstructor":
    case "ArrayConstructor":
    case "Lookup":
    case "LookupAll":
      return printFunctional(expression, printer);
    default:
      return printAsCall(expression, printer);
  }
}
