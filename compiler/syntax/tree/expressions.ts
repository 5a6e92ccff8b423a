import type { Atomic } from "../../../runtime/atomic/atomic.js";
import type { ArithmeticOperator } from "../../expression/calculators.js";
import type { ComparisonOperator } from "../../expression/comparers.js";
import type { Axis } from "../../expression/shapes/paths.js";
import type { Span } from "../../source/span.js";
import type { ClauseSyntax } from "./clauses.js";
import type { Annotation, Name, NodeTest, SequenceTypeSyntax, TypedName } from "./types.js";
import type { UpdateSyntax } from "./updates.js";

// Whatever the grammar lets repeat is a list here, so that a long query is not a deep tree.

export type Syntax = (PrimarySyntax | OperatorSyntax | ControlSyntax | ConstructorSyntax | UpdateSyntax) & {
  readonly span: Span;
};

export type SyntaxOf<Kind extends Syntax["kind"]> = Syntax & { readonly kind: Kind };

/** `undefined` is the placeholder `?`. */
export type Arguments = readonly (Syntax | undefined)[];

export interface FunctionSyntax {
  readonly annotations: readonly Annotation[];
  readonly parameters: readonly TypedName[];
  readonly result: SequenceTypeSyntax | undefined;
}

type PrimarySyntax =
  | { readonly kind: "Literal"; readonly value: Atomic }
  | { readonly kind: "Sequence"; readonly operands: readonly Syntax[] }
  | { readonly kind: "Variable"; readonly name: Name }
  | { readonly kind: "ContextItem" }
  | { readonly kind: "Root" }
  | { readonly kind: "Step"; readonly axis: Axis; readonly test: NodeTest; readonly predicates: readonly Syntax[] }
  | { readonly kind: "Call"; readonly name: Name; readonly args: Arguments }
  | { readonly kind: "FunctionReference"; readonly name: Name; readonly arity: number }
  | ({ readonly kind: "InlineFunction"; readonly body: Syntax } & FunctionSyntax)
  | { readonly kind: "Map"; readonly entries: readonly { readonly key: Syntax; readonly value: Syntax }[] }
  | { readonly kind: "Array"; readonly isCurly: boolean; readonly operands: readonly Syntax[] }
  | { readonly kind: "Validate"; readonly operand: Syntax }
  | { readonly kind: "Extension"; readonly pragmas: readonly Name[]; readonly operand: Syntax | undefined };

/** What is applied to all that comes before it in a `Chain`. The span covers that too. */
export type Link = { readonly span: Span } & (
  | { readonly kind: "arithmetic"; readonly operator: ArithmeticOperator; readonly operand: Syntax }
  | { readonly kind: "intersect" | "except" | "path" | "map" | "predicate"; readonly operand: Syntax }
  | { readonly kind: "call"; readonly args: Arguments }
  | { readonly kind: "lookup"; readonly key: Syntax | "*" }
  | { readonly kind: "staticArrow"; readonly name: Name; readonly args: Arguments }
  | { readonly kind: "dynamicArrow"; readonly callee: Syntax; readonly args: Arguments }
);

interface Operands {
  readonly left: Syntax;
  readonly right: Syntax;
}

type OperatorSyntax =
  | { readonly kind: "Chain"; readonly first: Syntax; readonly links: readonly Link[] }
  | { readonly kind: "Or" | "And" | "Concat" | "Union"; readonly operands: readonly Syntax[] }
  | ({ readonly kind: "ValueComparison" | "GeneralComparison"; readonly operator: ComparisonOperator } & Operands)
  | ({ readonly kind: "NodeComparison"; readonly operator: "is" | "<<" | ">>" } & Operands)
  | ({ readonly kind: "Range" } & Operands)
  | { readonly kind: "Unary"; readonly operator: "+" | "-"; readonly operand: Syntax }
  | { readonly kind: "InstanceOf" | "Treat"; readonly operand: Syntax; readonly type: SequenceTypeSyntax }
  | {
      readonly kind: "Cast" | "Castable";
      readonly operand: Syntax;
      readonly target: Name;
      readonly allowsEmpty: boolean;
    };

export interface Branch {
  readonly condition: Syntax;
  readonly result: Syntax;
}

export interface SwitchCase {
  readonly values: readonly Syntax[];
  readonly result: Syntax;
}

export interface TypeswitchCase {
  readonly variable: Name | undefined;
  /** None for `default`. */
  readonly types: readonly SequenceTypeSyntax[];
  readonly result: Syntax;
}

export interface QuantifiedBinding {
  readonly variable: TypedName;
  readonly source: Syntax;
}

export interface CatchSyntax {
  readonly tests: readonly Name[];
  readonly handler: Syntax;
}

type ControlSyntax =
  | { readonly kind: "If"; readonly branches: readonly Branch[]; readonly otherwise: Syntax }
  | {
      readonly kind: "Switch";
      readonly operand: Syntax;
      readonly cases: readonly SwitchCase[];
      readonly otherwise: Syntax;
    }
  | {
      readonly kind: "Typeswitch";
      readonly operand: Syntax;
      readonly cases: readonly TypeswitchCase[];
      readonly otherwise: TypeswitchCase;
    }
  | { readonly kind: "Flwor"; readonly clauses: readonly ClauseSyntax[]; readonly result: Syntax }
  | {
      readonly kind: "Quantified";
      readonly quantifier: "some" | "every";
      readonly bindings: readonly QuantifiedBinding[];
      readonly condition: Syntax;
    }
  | { readonly kind: "Try"; readonly body: Syntax; readonly catches: readonly CatchSyntax[] };

/** Literal characters, with references expanded. Boundary whitespace has only spaces written as themselves. */
export interface TextPart {
  readonly kind: "text";
  readonly text: string;
  readonly isBoundarySpace: boolean;
  readonly span: Span;
}

export type ContentPart = TextPart | { readonly kind: "enclosed" | "direct"; readonly expression: Syntax };

export interface DirectAttribute {
  readonly name: Name;
  readonly value: readonly ContentPart[];
}

export type ComputedKind =
  "document" | "element" | "attribute" | "text" | "comment" | "processing-instruction" | "namespace";

type ConstructorSyntax =
  | {
      readonly kind: "DirectElement";
      readonly name: Name;
      readonly attributes: readonly DirectAttribute[];
      readonly content: readonly ContentPart[];
    }
  | { readonly kind: "DirectLeaf"; readonly target: string | undefined; readonly text: string }
  | { readonly kind: "Computed"; readonly nodeKind: "document" | "text" | "comment"; readonly content: Syntax }
  | {
      readonly kind: "Computed";
      readonly nodeKind: "element" | "attribute" | "processing-instruction" | "namespace";
      readonly name: Name | Syntax;
      readonly content: Syntax;
    }
  | { readonly kind: "StringConstructor"; readonly parts: readonly Syntax[] };
