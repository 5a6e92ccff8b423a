export { runEdit, runSerializeUpdated, runUpdate } from "../query/update-entry-points.js";
export { copyNode, modifyCopies } from "../update/copy-modify.js";
export { deleteNodes, insertNodes, putNode, renameNode, replaceNode, replaceValue } from "../update/expressions.js";
export { compatibleUpdates, pendingUpdates } from "../update/pending-updates.js";
export { invokeUpdating, updatingFunction } from "../update/updating-function.js";
