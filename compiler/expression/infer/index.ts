import { ATTRIBUTE, DOCUMENT, ELEMENT } from "../../../runtime/tree/tree.js";
import type { Shape } from "../expression.js";
import { atomizedType } from "../lattice/atomized.js";
import { atMostOne, orEmpty } from "../lattice/occurrence.js";
import {
  BOOLEAN_TYPE,
  EMPTY_TYPE,
  integerType,
  NEVER_TYPE,
  nodeType,
  ONE_ITEM,
  withOccurrence,
} from "../lattice/types.js";
import { concatenateTypes, uniteAll, uniteTypes } from "../lattice/union.js";
import type { StaticType } from "../static-type.js";
import { builtInCallType } from "./built-ins.js";
import { computedNameType, copyType, joinedTextType, leafType, namedNodeType } from "./constructors.js";
import { castType, checkType, convertedType } from "./conversions.js";
import { flworType } from "./flwor.js";
import {
  arrayConstructorType,
  dynamicCallType,
  inlineFunctionType,
  lookupAllType,
  lookupType,
  mapConstructorType,
  partialApplicationType,
} from "./functions.js";
import { arithmeticType, comparisonType, literalType, rangeType, unaryType } from "./operators.js";
import { axisStepType, joinIndexType, mappedType, setOperationType, sliceType } from "./paths.js";

/** The type of an expression, from its own fields and its children's types. */
export function inferType(shape: Shape): StaticType {
  switch (shape.kind) {
    case "Literal":
      return literalType(shape.values);
    case "Sequence":
      return shape.operands.reduce((type, operand) => concatenateTypes(type, operand.type), EMPTY_TYPE);
    case "Range":
      return rangeType(shape);
    case "Variable":
      return shape.variable.type;
    case "Global":
      return shape.global.type;
    case "Input":
    case "Linked":
      return ONE_ITEM;
    case "Failure":
      return NEVER_TYPE;

    case "Root":
      return nodeType(DOCUMENT);
    case "AxisStep":
      return axisStepType(shape);
    case "Path":
    case "SimpleMap":
      return mappedType(shape.source.type, shape.step.type);
    case "DocumentOrder":
      return shape.operand.type;
    case "Filter":
      return withOccurrence(shape.source.type, orEmpty(shape.source.type.occurrence));
    case "Slice":
      return sliceType(shape);
    case "LastItem":
      return withOccurrence(shape.source.type, atMostOne(shape.source.type.occurrence));
    case "SetOperation":
      return setOperationType(shape);
    case "JoinIndex":
      return joinIndexType(shape);
    case "JoinProbe":
      return dynamicCallType(shape.index.type);

    case "Arithmetic":
      return arithmeticType(shape);
    case "Unary":
      return unaryType(shape);
    case "ValueComparison":
    case "IdentityComparison":
      return comparisonType(shape);
    case "Logical":
    case "GeneralComparison":
    case "CompareToIntegerConstant":
    case "CompareToStringConstant":
    case "RangeTest":
    case "EquivalenceComparison":
    case "Quantified":
    case "EffectiveBoolean":
    case "InstanceOf":
    case "Castable":
      return BOOLEAN_TYPE;

    case "Conditional":
      return uniteAll([...shape.branches.map((branch) => branch.result.type), shape.otherwise.type]);
    case "ConstantSwitch":
      return uniteAll([...shape.cases.map((choice) => choice.result.type), shape.otherwise.type]);
    case "Dispatch":
      return integerType({ min: -1, max: shape.rules.length });
    case "TryCatch":
      return uniteAll([shape.body.type, ...shape.catches.map((clause) => clause.handler.type)]);
    case "Flwor":
      return flworType(shape);
    case "Fold":
      return uniteTypes(shape.zero.type, shape.step.type);

    case "Atomize":
      return atomizedType(shape.operand.type);
    case "Convert":
      return convertedType(shape.operand.type, shape.target, shape.promotes);
    case "Coerce":
      return withOccurrence(
        { item: { kind: "function", signature: shape.signature }, occurrence: "" },
        shape.operand.type.occurrence,
      );
    case "Check":
      return checkType(shape);
    case "Cast":
      return castType(shape);

    case "BuiltInCall":
      return builtInCallType(shape);
    case "UserCall":
      return shape.callee.resultType;
    case "DynamicCall":
      return dynamicCallType(shape.callee.type);
    case "InlineFunction":
      return inlineFunctionType(shape);
    case "PartialApplication":
      return partialApplicationType(shape);
    case "MapConstructor":
      return mapConstructorType(shape);
    case "ArrayConstructor":
      return arrayConstructorType(shape);
    case "Lookup":
      return lookupType(shape);
    case "LookupAll":
      return lookupAllType(shape);

    case "DocumentConstructor":
      return nodeType(DOCUMENT);
    case "ElementConstructor":
      return namedNodeType(ELEMENT, shape.name);
    case "AttributeConstructor":
      return namedNodeType(ATTRIBUTE, shape.name);
    case "Walk":
      return withOccurrence(uniteAll([shape.step.type, shape.site ? nodeType(ELEMENT) : shape.entry.type]), "*");
    case "NodeCopy":
      return copyType(shape.operand.type);
    case "LeafConstructor":
      return leafType(shape);
    case "ComputedName":
      return computedNameType(shape);
    case "JoinedText":
      return joinedTextType(shape);
  }
}
