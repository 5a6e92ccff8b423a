// The runtime's objects whose members generated code uses. Such a member is as much a part of v1 as an export is.

import type { DecimalSum } from "../../../runtime/arithmetic/scaled.js";
import type { Double } from "../../../runtime/atomic/floating.js";
import type { ArrayView, PlainObjectView } from "../../../runtime/boundary/views.js";
import type { JoinIndex } from "../../../runtime/compare/join-index.js";
import type { TextSet } from "../../../runtime/compare/text-set.js";
import type { XQueryError } from "../../../runtime/errors/errors.js";
import type { Grouping, TextGrouping } from "../../../runtime/flwor/grouping.js";
import type { Window } from "../../../runtime/flwor/windows.js";
import type { ArrayItem, MapItem } from "../../../runtime/items/item.js";
import type { SequenceView } from "../../../runtime/items/sequence.js";
import type { Output } from "../../../runtime/output/output.js";
import type { TextOutput } from "../../../runtime/output/text-output.js";
import type { Walk } from "../../../runtime/output/walk.js";
import type { Collector } from "../../../runtime/query/query.js";
import type { DynamicContext } from "../../../runtime/run/context.js";
import type { NodeItem } from "../../../runtime/tree/node-item.js";
import type { Tree } from "../../../runtime/tree/tree.js";
import { Members } from "../js/members.js";

export const DYNAMIC_CONTEXT = new Members<DynamicContext>();
export const ERROR = new Members<XQueryError>();
export const TREE = new Members<Tree>();
export const OUTPUT = new Members<Output>();
export const TEXT_OUTPUT = new Members<TextOutput>();
export const WALK = new Members<Walk>();
export const NODE_COLLECTOR = new Members<Collector>();

export const NODE = new Members<NodeItem>();
/** Any atomic value that is an object. */
export const BOX = new Members<Pick<Double, "kind" | "type" | "value">>();
export const SEQUENCE_VIEW = new Members<SequenceView>();
export const MAP = new Members<MapItem>();
export const ARRAY = new Members<ArrayItem>();
export const HOST_OBJECT = new Members<PlainObjectView>();
export const HOST_ARRAY = new Members<ArrayView>();

export const WINDOW = new Members<Window>();
export const GROUPING = new Members<Grouping>();
export const TEXT_GROUPING = new Members<TextGrouping>();
export const JOIN_INDEX = new Members<JoinIndex>();
export const TEXT_SET = new Members<TextSet>();
export const DECIMAL_SUM = new Members<DecimalSum>();
