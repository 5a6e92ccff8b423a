import { parseXmlFragment } from "slimdom";

const XMLNS_NAMESPACE = "http://www.w3.org/2000/xmlns/";

function nameOf(node, keepsPrefixes) {
  return `Q{${node.namespaceURI ?? ""}}${keepsPrefixes ? node.nodeName : node.localName}`;
}

function canonicalElement(element, inherited, keepsPrefixes) {
  const namespaces = { ...inherited };
  const attributes = [];
  for (const attribute of element.attributes) {
    if (attribute.namespaceURI === XMLNS_NAMESPACE) namespaces[attribute.name] = attribute.value;
    else attributes.push(`${nameOf(attribute, keepsPrefixes)}=${attribute.value}`);
  }
  const inScope = Object.entries(namespaces).filter(([name, uri]) => uri !== "" && name !== "xmlns:xml");
  return [
    nameOf(element, keepsPrefixes),
    keepsPrefixes ? inScope.sort() : [],
    attributes.sort(),
    canonicalChildren(element, namespaces, keepsPrefixes),
  ];
}

function canonicalChildren(parent, namespaces, keepsPrefixes) {
  const children = [];
  for (const node of parent.childNodes) {
    if (node.nodeType === node.ELEMENT_NODE) {
      children.push(canonicalElement(node, namespaces, keepsPrefixes));
    } else if (node.nodeType === node.TEXT_NODE || node.nodeType === node.CDATA_SECTION_NODE) {
      const preceding = typeof children.at(-1) === "string" ? children.pop() : "";
      children.push(preceding + node.data);
    } else {
      children.push([node.nodeName, node.data]);
    }
  }
  return children;
}

/** A string that two XML fragments share exactly when their canonical forms are the same. */
export function canonicalXml(fragment, keepsPrefixes) {
  return JSON.stringify(canonicalChildren(parseXmlFragment(fragment), {}, keepsPrefixes));
}
