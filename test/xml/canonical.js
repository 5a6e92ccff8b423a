const NONE = -1;
const ESCAPES = { "&": "&amp;", "<": "&lt;", ">": "&gt;", '"': "&quot;", "\t": "&#9;", "\n": "&#10;", "\r": "&#13;" };

const escapeText = (text) => text.replace(/[&<>"\t\n\r]/g, (character) => ESCAPES[character]);

function attributesOf(node) {
  const { tree, handle } = node.xqcItem;
  const pairs = tree.declaredNamespaces(handle).map(([prefix, uri]) => [prefix ? `xmlns:${prefix}` : "xmlns", uri]);
  for (let next = tree.firstAttribute(handle); next !== NONE; next = tree.nextAttribute(next)) {
    pairs.push([tree.name(next).toString(), tree.stringValue(next)]);
  }
  return pairs.sort(([left], [right]) => (left < right ? -1 : 1));
}

/** A node in James Clark's canonical form, which has no comments. */
export function canonical(node) {
  const content = node.childNodes.map(canonical).join("");
  if (node.nodeType === 3) return escapeText(node.textContent);
  if (node.nodeType === 7) return `<?${node.nodeName} ${node.textContent}?>`;
  if (node.nodeType !== 1) return content;
  const attributes = attributesOf(node).map(([name, value]) => ` ${name}="${escapeText(value)}"`);
  return `<${node.nodeName}${attributes.join("")}>${content}</${node.nodeName}>`;
}

/** All that a node holds, as plain data. */
export function structure(node) {
  const inside = node.nodeType === 1 || node.nodeType === 9 ? node.childNodes.map(structure) : node.textContent;
  return [node.nodeName, node.namespaceURI, attributesOf(node), inside];
}
