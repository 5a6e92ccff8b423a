import { type NamespaceBindings, QName } from "../../../runtime/atomic/qname.js";
import type { ConstructorSite } from "../../../runtime/output/output.js";
import { build, emptySequence, isEmptyLiteral, literal } from "../../expression/build.js";
import type { Expression } from "../../expression/expression.js";
import { runtimeFunction, sequence } from "../core/forms.js";
import { type Package, perPackage } from "../core/package.js";
import type { InstructionScope } from "../core/scope.js";
import { bindValueTemplate, optionalTemplate, requiredTemplate, settingsOf } from "../core/xpath.js";
import { usedAttributeSets } from "../declarations/attribute-sets.js";
import { namespaceAliases } from "../declarations/namespace-aliases.js";
import { flagOf } from "../read/attributes.js";
import { type Inherited, XSLT_NAMESPACE, type XslElement } from "../read/element.js";
import { bindChildren } from "./sequence-constructor.js";

const NAME = "($name as xs:string, $namespace as xs:string?) as xs:QName";
const elementName = runtimeFunction(`element-name${NAME}`, "xsltElementName", { needs: ["namespaces"] });
const attributeName = runtimeFunction(`attribute-name${NAME}`, "xsltAttributeName", { needs: ["namespaces"] });

/** The name that `xsl:element` or `xsl:attribute` gives. Unlike XPath, it takes the XML's default namespace. */
export function constructedName(element: XslElement, scope: InstructionScope): Expression {
  const { span } = element;
  const namespace = optionalTemplate(element, "namespace", scope);
  const args = [requiredTemplate(element, "name", scope), namespace ?? emptySequence(span)];
  const namespaces = namespace === undefined ? element.inherited.namespaces : [];
  const site = { baseUri: undefined, namespaces, decimalFormats: {} };
  return (element.xslName === "element" ? elementName : attributeName)(args, span, site);
}

export function siteOf(
  element: XslElement,
  owner: Package,
  site = settingsOf(element, owner).constructorSite,
): ConstructorSite {
  return flagOf(element, "inherit-namespaces") === false ? { ...site, noInherit: true } : site;
}

/** Atomic values of neighbouring instructions get a space between them, so those stay in one part. */
function partsOf(content: Expression): Expression[] {
  if (content.kind !== "Sequence") return isEmptyLiteral(content) ? [] : [content];
  const parts: Expression[] = [];
  let run: Expression[] = [];
  for (const operand of content.operands) {
    if (operand.kind !== "ElementConstructor" && operand.kind !== "LeafConstructor") {
      run.push(operand);
      continue;
    }
    parts.push(sequence(run, content.span), operand);
    run = [];
  }
  return [...parts, sequence(run, content.span)].filter((part) => !isEmptyLiteral(part));
}

export function bindElement(element: XslElement, scope: InstructionScope): Expression {
  const name = constructedName(element, scope);
  const content = [...partsOf(usedAttributeSets(element, scope)), ...partsOf(bindChildren(element, scope))];
  return build({ kind: "ElementConstructor", name, content, site: siteOf(element, scope.owner) }, element.span);
}

export function bindDocument(element: XslElement, scope: InstructionScope): Expression {
  const content = bindChildren(element, scope);
  return build({ kind: "DocumentConstructor", content, site: siteOf(element, scope.owner) }, element.span);
}

export function bindLiteralElement(element: XslElement, scope: InstructionScope): Expression {
  const { owner } = scope;
  const { span } = element;
  const attributes = element.source.attributes
    .filter(({ name }) => name.namespace !== XSLT_NAMESPACE)
    .map((attribute) => {
      const name = literal(attribute.name.namespace === "" ? attribute.name : aliased(attribute.name, owner), span);
      const value = bindValueTemplate(attribute.value, element, scope);
      return build({ kind: "AttributeConstructor", name, value }, attribute.span);
    });
  const content = [
    ...partsOf(usedAttributeSets(element, scope)),
    ...attributes,
    ...partsOf(bindChildren(element, scope)),
  ];
  const site = siteOf(element, owner, literalSite(element, owner));
  return build({ kind: "ElementConstructor", name: literal(aliased(element.name, owner), span), content, site }, span);
}

function aliased(name: QName, owner: Package): QName {
  const alias = namespaceAliases(owner).get(name.namespace);
  return alias === undefined ? name : new QName(alias.uri, name.local, alias.prefix);
}

const literalSites = perPackage(() => new WeakMap<Inherited, ConstructorSite>());

function literalSite(element: XslElement, owner: Package): ConstructorSite {
  const { inherited } = element;
  const known = literalSites(owner).get(inherited);
  if (known !== undefined) return known;
  const namespaces = resultNamespaces(inherited, owner);
  const usual = settingsOf(element, owner).constructorSite;
  const site = namespaces.length === 0 ? usual : { ...usual, namespaces };
  literalSites(owner).set(inherited, site);
  return site;
}

/** XSLT 3.0 §11.1.3 and §11.1.4. */
function resultNamespaces({ namespaces, excludedNamespaces }: Inherited, owner: Package): NamespaceBindings {
  const aliases = namespaceAliases(owner);
  const targets = [...aliases.values()];
  return namespaces.filter(([prefix, uri]) => {
    // In a chain of aliases, a namespace is both a target and replaced by another.
    const isTarget = targets.some((target) => target.uri === uri && (target.prefix === prefix || !aliases.has(uri)));
    return uri !== "" && (isTarget || (!aliases.has(uri) && !excludedNamespaces.has(uri)));
  });
}
