/** What `system-property` gives, by local name in XSLT's namespace. */
export const SYSTEM_PROPERTIES: Readonly<Record<string, string>> = {
  version: "3.0",
  vendor: "xqc",
  "vendor-url": "urn:xqc",
  "product-name": "xqc",
  "product-version": "0.1.0",
  "is-schema-aware": "no",
  "supports-serialization": "yes",
  "supports-backwards-compatibility": "yes",
  "supports-namespace-axis": "yes",
  "supports-streaming": "no",
  "supports-dynamic-evaluation": "yes",
  "supports-higher-order-functions": "yes",
  "xpath-version": "3.1",
  "xsd-version": "1.1",
};
