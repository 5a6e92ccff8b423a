// The attributes and content of each of XSLT 3.0's elements.

/** A "part" belongs in one particular parent, and "both" is a declaration and an instruction. */
export type Role = "root" | "declaration" | "instruction" | "both" | "part";

export interface ElementSyntax {
  readonly role: Role;
  readonly attributes: ReadonlySet<string>;
  readonly requiredAttributes: readonly string[];
  /** As written in the table. */
  readonly content: string;
  /** The words of `content`. */
  readonly childNames: ReadonlySet<string>;
  /** Matches the children's words, each followed by a comma. */
  readonly model: RegExp;
}

/**
 * `!` marks a required attribute. `content` is a regular expression over the children's names, in which `body` is any
 * member of a sequence constructor and `characters` is text alone.
 */
function syntax(role: Role, attributes: string, content = ""): ElementSyntax {
  const marked = attributes.match(/\S+/g) ?? [];
  const unmarked = (name: string): string => name.replace("!", "");
  const word = /[a-z-]+/g;
  return {
    role,
    attributes: new Set(marked.map(unmarked)),
    requiredAttributes: marked.filter((name) => name.endsWith("!")).map(unmarked),
    content,
    childNames: new Set(content.match(word)),
    model: new RegExp(`^(?:${content.replace(word, "(?:$&,)").replaceAll(" ", "")})$`),
  };
}

const SERIALIZATION = `method allow-duplicate-names build-tree byte-order-mark cdata-section-elements doctype-public
  doctype-system encoding escape-uri-attributes html-version include-content-type indent item-separator
  json-node-output-method media-type normalization-form omit-xml-declaration parameter-document standalone
  suppress-indentation undeclare-prefixes use-character-maps`;

const ELEMENTS: Readonly<Record<string, ElementSyntax>> = {
  package: syntax("root", "id name package-version version! input-type-annotations declared-modes"),
  stylesheet: syntax("root", "id version! input-type-annotations"),
  transform: syntax("root", "id version! input-type-annotations"),

  "use-package": syntax("declaration", "name! package-version", "(accept|override)*"),
  expose: syntax("declaration", "component! names! visibility!"),
  accept: syntax("part", "component! names! visibility!"),
  override: syntax("part", "", "(template|function|variable|param|attribute-set)*"),
  include: syntax("declaration", "href!"),
  import: syntax("declaration", "href!"),
  "import-schema": syntax("declaration", "namespace schema-location", "body*"),
  "strip-space": syntax("declaration", "elements!"),
  "preserve-space": syntax("declaration", "elements!"),
  "decimal-format": syntax(
    "declaration",
    `name decimal-separator grouping-separator infinity minus-sign exponent-separator NaN percent
    per-mille zero-digit digit pattern-separator`,
  ),
  template: syntax("declaration", "match name priority mode as visibility", "context-item? param* body*"),
  mode: syntax(
    "declaration",
    `name streamable use-accumulators on-no-match on-multiple-match warning-on-no-match
    warning-on-multiple-match typed visibility`,
  ),
  "context-item": syntax("part", "as use"),
  "global-context-item": syntax("declaration", "as use"),
  variable: syntax("both", "name! select as static visibility", "body*"),
  param: syntax("declaration", "name! select as required tunnel static", "body*"),
  "attribute-set": syntax("declaration", "name! use-attribute-sets visibility streamable", "attribute*"),
  function: syntax(
    "declaration",
    "name! as visibility streamability override-extension-function override new-each-time cache",
    "param* body*",
  ),
  "namespace-alias": syntax("declaration", "stylesheet-prefix! result-prefix!"),
  accumulator: syntax("declaration", "name! initial-value! as streamable", "accumulator-rule+"),
  "accumulator-rule": syntax("part", "match! phase select", "body*"),
  key: syntax("declaration", "name! match! use composite collation", "body*"),
  output: syntax("declaration", `name version ${SERIALIZATION}`),
  "character-map": syntax("declaration", "name! use-character-maps", "output-character*"),
  "output-character": syntax("part", "character! string!"),

  "apply-templates": syntax("instruction", "select mode", "(sort|with-param)*"),
  "apply-imports": syntax("instruction", "", "with-param*"),
  "next-match": syntax("instruction", "", "(with-param|fallback)*"),
  "call-template": syntax("instruction", "name!", "with-param*"),
  "with-param": syntax("part", "name! select as tunnel", "body*"),
  evaluate: syntax(
    "instruction",
    "xpath! as base-uri with-params context-item namespace-context schema-aware",
    "(with-param|fallback)*",
  ),

  "for-each": syntax("instruction", "select!", "sort* body*"),
  iterate: syntax("instruction", "select!", "param* on-completion? body*"),
  "next-iteration": syntax("instruction", "", "with-param*"),
  break: syntax("instruction", "select", "body*"),
  "on-completion": syntax("part", "select", "body*"),
  if: syntax("instruction", "test!", "body*"),
  choose: syntax("instruction", "", "when+ otherwise?"),
  when: syntax("part", "test!", "body*"),
  otherwise: syntax("part", "", "body*"),
  try: syntax("instruction", "select rollback-output", "(body|fallback)* catch (catch|fallback)*"),
  catch: syntax("part", "errors select", "body*"),
  sequence: syntax("instruction", "select", "body*"),
  "where-populated": syntax("instruction", "", "body*"),
  "on-empty": syntax("instruction", "select", "body*"),
  "on-non-empty": syntax("instruction", "select", "body*"),
  fallback: syntax("instruction", "", "body*"),

  element: syntax("instruction", "name! namespace inherit-namespaces use-attribute-sets type validation", "body*"),
  attribute: syntax("instruction", "name! namespace select separator type validation", "body*"),
  text: syntax("instruction", "disable-output-escaping", "characters*"),
  "value-of": syntax("instruction", "select separator disable-output-escaping", "body*"),
  document: syntax("instruction", "validation type", "body*"),
  "processing-instruction": syntax("instruction", "name! select", "body*"),
  namespace: syntax("instruction", "name! select", "body*"),
  comment: syntax("instruction", "select", "body*"),
  copy: syntax("instruction", "select copy-namespaces inherit-namespaces use-attribute-sets type validation", "body*"),
  "copy-of": syntax("instruction", "select! copy-accumulators copy-namespaces type validation"),
  number: syntax(
    "instruction",
    `value select level count from format lang letter-value ordinal start-at grouping-separator
    grouping-size`,
  ),
  map: syntax("instruction", "", "body*"),
  "map-entry": syntax("instruction", "key! select", "body*"),

  sort: syntax("part", "select lang order collation stable case-order data-type", "body*"),
  "perform-sort": syntax("instruction", "select", "sort+ body*"),
  "for-each-group": syntax(
    "instruction",
    "select! group-by group-adjacent group-starting-with group-ending-with composite collation",
    "sort* body*",
  ),
  merge: syntax("instruction", "", "merge-source+ merge-action fallback*"),
  "merge-source": syntax(
    "part",
    `name for-each-item for-each-source select! streamable use-accumulators sort-before-merge validation
    type`,
    "merge-key+",
  ),
  "merge-key": syntax("part", "select lang order collation case-order data-type", "body*"),
  "merge-action": syntax("part", "", "body*"),
  fork: syntax("instruction", "", "fallback* ((sequence fallback*)*|for-each-group fallback*)"),
  "analyze-string": syntax(
    "instruction",
    "select! regex! flags",
    "matching-substring? non-matching-substring? fallback*",
  ),
  "matching-substring": syntax("part", "", "body*"),
  "non-matching-substring": syntax("part", "", "body*"),

  "source-document": syntax("instruction", "href! streamable use-accumulators validation type", "body*"),
  "result-document": syntax("instruction", `format href validation type output-version ${SERIALIZATION}`, "body*"),
  message: syntax("instruction", "select terminate error-code", "body*"),
  assert: syntax("instruction", "test! select error-code", "body*"),
};

/** Allowed on every XSLT element, and with XSLT's prefix on any other. */
export const STANDARD_ATTRIBUTES: ReadonlySet<string> = new Set([
  "default-collation",
  "default-mode",
  "default-validation",
  "exclude-result-prefixes",
  "expand-text",
  "extension-element-prefixes",
  "use-when",
  "version",
  "xpath-default-namespace",
]);

export const LITERAL_ELEMENT = syntax("instruction", "inherit-namespaces use-attribute-sets type validation", "body*");

export function syntaxOf(xslName: string): ElementSyntax | undefined {
  return Object.hasOwn(ELEMENTS, xslName) ? ELEMENTS[xslName] : undefined;
}

export function isInstruction(xslName: string): boolean {
  const role = syntaxOf(xslName)?.role;
  return role === "instruction" || role === "both";
}

export function xslElementNames(): string[] {
  return Object.keys(ELEMENTS);
}
