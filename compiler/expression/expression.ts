import type { Span } from "../source/span.js";
import type { Properties } from "./properties/properties.js";
import type { ConstructorShape } from "./shapes/constructors.js";
import type { ControlShape } from "./shapes/control.js";
import type { ConversionShape } from "./shapes/conversions.js";
import type { Dispatch } from "./shapes/dispatch.js";
import type { FunctionShape } from "./shapes/functions.js";
import type { Linked } from "./shapes/links.js";
import type { OperatorShape } from "./shapes/operators.js";
import type { PathShape } from "./shapes/paths.js";
import type { PrimaryShape } from "./shapes/primaries.js";
import type { Walk } from "./shapes/walk.js";
import type { StaticType } from "./static-type.js";

/** An expression's own fields, from which `build` works out its type. */
export type Shape =
  | PrimaryShape
  | Linked
  | PathShape
  | OperatorShape
  | ControlShape
  | Dispatch
  | Walk
  | ConversionShape
  | FunctionShape
  | ConstructorShape;

export interface Typed {
  readonly span: Span;
  readonly type: StaticType;
  /** Kept by `propertiesOf`, and cleared by `build`. A `WeakMap` would take a third of the optimizer's time. */
  properties?: Properties;
}

export type Expression = Shape & Typed;

export type ExpressionKind = Shape["kind"];

export type ExpressionOf<Kind extends ExpressionKind> = Extract<Shape, { kind: Kind }> & Typed;
