import { expandedName, QName } from "../../../runtime/atomic/qname.js";
import { isAllWhitespace } from "../../../runtime/atomic/whitespace.js";
import { staticError } from "../../source/static-error.js";
import type { SourceAttribute, SourceElement } from "../../xml-source/nodes.js";
import { attributeSpan, attributeText, flagOf, nameIn } from "./attributes.js";
import { type Inherited, isForwardsCompatible, XSLT_NAMESPACE, type XslElement } from "./element.js";
import type { ModuleFiles } from "./files.js";
import { syntaxOf } from "./grammar.js";
import { ElementReader, type StaticEvaluator, xslNameOf } from "./reader.js";
import { misplaced, validateElement } from "./validate.js";

/** A module with those that it includes. Its numbers are set once all that it imports has been read. */
export interface Level {
  /** The import precedence, from 1. */
  precedence: number;
  /** The levels that it imports, directly or not, have the precedences from this one to just below its own. */
  lowestImported: number;
  readonly isPrincipal: boolean;
}

/** A top-level element. */
export interface Declaration {
  readonly element: XslElement;
  readonly level: Level;
}

/** EXSLT's functions are the only top-level elements outside XSLT's namespace that are more than data. */
const EXSLT_FUNCTION = new QName("http://exslt.org/functions", "function");

/** Reads the modules of one package, in the order that gives static variables their scope. */
export class ModuleReader {
  readonly roots: XslElement[] = [];
  private readonly found: Declaration[] = [];
  private readonly reader: ElementReader;
  private readonly open: SourceElement[] = [];
  private readonly staticLevels = new Map<string, Level>();
  private levelCount = 0;

  constructor(
    private readonly files: ModuleFiles,
    private readonly evaluator: StaticEvaluator,
    private readonly outermost: Inherited,
  ) {
    this.reader = new ElementReader(evaluator);
  }

  /** The declarations by ascending import precedence, and within it in their order. */
  readPackage(root: SourceElement): Declaration[] {
    return this.readPrincipal((level) => this.readModule(root, level));
  }

  /** As `readPackage`, for declarations that stand in a file of another language. */
  readEmbedded(sources: readonly SourceElement[]): Declaration[] {
    return this.readPrincipal((level) => {
      for (const source of sources) this.readDeclaration(source, undefined, level);
    });
  }

  private readPrincipal(read: (level: Level) => void): Declaration[] {
    this.readLevel(true, read);
    return this.found.sort((left, right) => left.level.precedence - right.level.precedence);
  }

  private readLevel(isPrincipal: boolean, read: (level: Level) => void): void {
    const level = { precedence: 0, lowestImported: this.levelCount + 1, isPrincipal };
    read(level);
    level.precedence = ++this.levelCount;
  }

  private readModule(written: SourceElement, level: Level): void {
    const source = xslNameOf(written) === undefined ? expandSimplified(written) : written;
    const used = this.reader.readTag(source, undefined, this.outermost);
    // A module's own `use-when` leaves out only its children.
    const root = used ?? this.reader.readUsedTag(source, undefined, this.outermost);
    const isPrincipal = this.open.length === 0;
    if (syntaxOf(root.xslName ?? "")?.role !== "root" || (root.xslName === "package" && !isPrincipal)) {
      throw staticError(isPrincipal ? "XTSE0010" : "XTSE0165", `${root.name} cannot begin a module`, root.span);
    }
    validateElement(root);
    this.roots.push(root);
    this.open.push(written);
    for (const child of used === undefined ? [] : source.children) {
      if (child.kind === "element") this.readDeclaration(child, root, level);
      else if (!isAllWhitespace(child.value.text)) throw misplaced(child, root, "XTSE0120");
    }
    this.open.pop();
  }

  private readDeclaration(source: SourceElement, root: XslElement | undefined, level: Level): void {
    const xslName = xslNameOf(source);
    const outer = root?.inherited ?? this.outermost;
    if (xslName === undefined && source.name.namespace !== "" && !source.name.equals(EXSLT_FUNCTION)) return;
    const role = xslName === undefined ? undefined : syntaxOf(xslName)?.role;
    if (role !== "declaration" && role !== "both" && !source.name.equals(EXSLT_FUNCTION)) {
      // Not even its use-when is read.
      if (xslName !== undefined && role === undefined && isForwardsCompatible({ inherited: outer })) return;
      const stray = this.reader.readTag(source, root, outer);
      if (stray === undefined || (xslName !== undefined && isForwardsCompatible(stray))) return;
      throw strayDeclaration(stray, root ?? stray);
    }
    const element = this.reader.read(source, root, outer);
    if (element === undefined) return;
    if (xslName === "import-schema") throw staticError("XTSE1650", "schemas are not supported", element.span);
    if (xslName === "include") this.readModule(this.referredTo(element), level);
    else if (xslName === "import") this.readLevel(false, (inner) => this.readModule(this.referredTo(element), inner));
    else this.found.push({ element, level });
    if (flagOf(element, "static")) this.declareStatic(element, level);
  }

  private declareStatic(element: XslElement, level: Level): void {
    const key = expandedName(nameIn(element));
    const earlier = this.staticLevels.get(key);
    // A level that is still being read imports this one.
    const yieldsToEarlier = earlier !== undefined && (earlier.precedence === 0 || earlier === level);
    if (!yieldsToEarlier) this.staticLevels.set(key, level);
    this.evaluator.declare(element, yieldsToEarlier);
  }

  private referredTo(reference: XslElement): SourceElement {
    const href = attributeText(reference, "href") ?? "";
    const span = attributeSpan(reference, "href");
    const root = this.files.load(href, reference.inherited.baseUri, span);
    if (!this.open.includes(root)) return root;
    const code = reference.xslName === "include" ? "XTSE0180" : "XTSE0210";
    throw staticError(code, `${href} ${reference.xslName}s itself`, span);
  }
}

function strayDeclaration(stray: XslElement, root: XslElement): Error {
  if (stray.xslName !== undefined) return misplaced(stray, root, "XTSE0010");
  return staticError("XTSE0130", `the top-level element ${stray.name} must be in a namespace`, stray.span);
}

/** A literal result element as the stylesheet that it is short for (XSLT 3.0 §3.8). */
function expandSimplified(root: SourceElement): SourceElement {
  const { span } = root;
  const version = root.attributes.find(({ name }) => name.namespace === XSLT_NAMESPACE && name.local === "version");
  if (version === undefined) {
    const hint = `a stylesheet begins with xsl:stylesheet, in the namespace ${XSLT_NAMESPACE}`;
    throw staticError("XTSE0150", `${root.name} is not a stylesheet, and has no xsl:version`, span, hint);
  }
  const wrap = (local: string, attribute: SourceAttribute, child: SourceElement): SourceElement => ({
    ...root,
    name: new QName(XSLT_NAMESPACE, local, "xsl"),
    attributes: [attribute],
    children: [child],
  });
  const match = { name: new QName("", "match"), value: { name: span.file.name, text: "/" }, span };
  return wrap("stylesheet", { ...version, name: new QName("", "version") }, wrap("template", match, root));
}
