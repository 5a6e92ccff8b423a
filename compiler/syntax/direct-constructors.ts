import { isAllWhitespace, replaceWhitespace } from "../../runtime/atomic/whitespace.js";
import { locate } from "../source/locate.js";
import { staticError } from "../source/static-error.js";
import { parseUpTo } from "./expressions.js";
import type { Token } from "./lexer.js";
import type { Parser } from "./parser.js";
import { expandReferences } from "./references.js";
import type { ContentPart, DirectAttribute, Syntax } from "./tree/expressions.js";

const CDATA_OPENING = "<![CDATA[";
const DELIMITER = /[<{}"']/g;

export function parseDirectConstructor(parser: Parser): Syntax {
  parser.requireXQuery("a node constructor");
  const node = new MarkupReader(parser, parser.token.start).node();
  parser.resumeAt(node.span.end);
  return node;
}

/** Reads XML syntax by character, and hands back to the parser for what stands in braces. */
class MarkupReader {
  private readonly text: string;

  constructor(
    private readonly parser: Parser,
    private offset: number,
  ) {
    this.text = parser.text;
  }

  node(): Syntax {
    const start = this.offset;
    if (this.accept("<!--")) return this.comment(start);
    if (this.accept("<?")) return this.processingInstruction(start);
    this.parser.enterNesting(start);
    const element = this.element(start);
    this.parser.leaveNesting();
    return element;
  }

  private comment(start: number): Syntax {
    const closing = this.parser.findClosing("-->", this.offset, start, "comment");
    const dashes = this.text.indexOf("--", this.offset);
    if (dashes < closing) this.parser.failAt(dashes, dashes + 2, 'an XML comment cannot contain "--" or end in "-"');
    const text = this.text.slice(this.offset, closing);
    this.offset = closing + 3;
    return { kind: "DirectLeaf", target: undefined, text, span: this.parser.span(start, this.offset) };
  }

  private processingInstruction(start: number): Syntax {
    const targetEnd = this.parser.endOfNCName(this.offset);
    const target = this.text.slice(this.offset, targetEnd);
    if (target === "") this.fail("expected the processing instruction's target");
    if (target.toLowerCase() === "xml") this.fail(`"${target}" cannot be a processing instruction's target`);
    this.offset = targetEnd;
    const closing = this.parser.findClosing("?>", targetEnd, start, "processing instruction");
    if (!this.skipWhitespace() && closing > targetEnd) this.fail("a space must follow the target");
    const text = this.text.slice(this.offset, closing);
    this.offset = closing + 2;
    return { kind: "DirectLeaf", target, text, span: this.parser.span(start, this.offset) };
  }

  private element(start: number): Syntax {
    this.expect("<");
    const tag = this.name();
    const attributes: DirectAttribute[] = [];
    while (this.skipWhitespace() && !this.at("/") && !this.at(">")) attributes.push(this.attribute());
    const content = this.accept("/>") ? [] : this.content(tag);
    const span = this.parser.span(start, this.offset);
    return { kind: "DirectElement", name: this.parser.nameOf(tag), attributes, content, span };
  }

  private attribute(): DirectAttribute {
    const name = this.parser.nameOf(this.name());
    this.skipWhitespace();
    this.expect("=");
    this.skipWhitespace();
    const start = this.offset;
    const quote = this.text[start];
    if (!this.accept('"') && !this.accept("'")) this.fail("expected the attribute's value in quotes");
    const value: ContentPart[] = [];
    for (;;) {
      this.characters(value, quote);
      if (this.accept(quote)) return { name, value };
      if (this.at("<")) this.fail('an attribute\'s value cannot contain "<"', "write &lt;");
      if (!this.at("{")) this.parser.failAt(start, start + 1, `this value is never closed with ${quote}`);
      value.push(this.enclosed());
    }
  }

  /** From the end of the start tag to the end of the end tag. */
  private content(tag: Token): ContentPart[] {
    this.expect(">");
    const content: ContentPart[] = [];
    for (this.characters(content); !this.accept("</"); this.characters(content)) {
      if (this.at("{")) content.push(this.enclosed());
      else if (this.at("<")) content.push({ kind: "direct", expression: this.node() });
      else this.parser.failAt(tag.start, tag.end, `<${tag.text}> is never closed`);
    }
    const endTag = this.name();
    this.skipWhitespace();
    this.expect(">");
    if (endTag.text !== tag.text) {
      const { line } = locate(this.parser.span(tag.start, tag.end));
      const message = `</${endTag.text}> does not match <${tag.text}>, which opened on line ${line}`;
      throw staticError("XQST0118", message, this.parser.span(endTag.start, endTag.end));
    }
    return content;
  }

  private enclosed(): ContentPart {
    this.parser.resumeAt(this.offset + 1);
    const expression = parseUpTo(this.parser, "}", this.offset);
    this.offset = this.parser.token.end;
    return { kind: "enclosed", expression };
  }

  /** Adds the literal text that starts here, if any: of an attribute's value in `quote`, or else of content. */
  private characters(parts: ContentPart[], quote?: string): void {
    const start = this.offset;
    let text = "";
    for (let escaped: string | undefined = ""; escaped !== undefined; escaped = this.escape(quote)) {
      DELIMITER.lastIndex = this.offset;
      const end = DELIMITER.test(this.text) ? DELIMITER.lastIndex - 1 : this.text.length;
      const run = this.text.slice(this.offset, end);
      text +=
        escaped + expandReferences(quote === undefined ? run : replaceWhitespace(run), this.parser.file, this.offset);
      this.offset = end;
    }
    if (text === "") return;
    const isBoundarySpace = isAllWhitespace(this.text.slice(start, this.offset));
    parts.push({ kind: "text", text, isBoundarySpace, span: this.parser.span(start, this.offset) });
  }

  /** The text that the delimiter here stands for; `undefined` if it ends the literal text. */
  private escape(quote: string | undefined): string | undefined {
    const start = this.offset;
    const character = this.text[start];
    if (character === "{" || character === "}" || (quote !== undefined && character === quote)) {
      if (this.accept(character + character)) return character;
      return character === "}" ? this.fail('this "}" closes nothing', "write }} for a brace") : undefined;
    }
    if (this.accept('"') || this.accept("'")) return character;
    if (quote !== undefined || !this.accept(CDATA_OPENING)) return undefined;
    const closing = this.parser.findClosing("]]>", this.offset, start, "CDATA section");
    this.offset = closing + 3;
    return this.text.slice(start + CDATA_OPENING.length, closing);
  }

  private name(): Token {
    const token = this.at("Q{") ? undefined : this.parser.nameAt(this.offset);
    if (token?.kind !== "name") this.fail("expected the name of an element or attribute");
    this.offset = token.end;
    return token;
  }

  private skipWhitespace(): boolean {
    const start = this.offset;
    this.offset = this.parser.skipWhitespace(start);
    return this.offset > start;
  }

  private at(text: string): boolean {
    return this.text.startsWith(text, this.offset);
  }

  private accept(text: string): boolean {
    if (!this.at(text)) return false;
    this.offset += text.length;
    return true;
  }

  private expect(text: string): void {
    if (!this.accept(text)) this.fail(`expected "${text}"`);
  }

  private fail(message: string, hint?: string): never {
    this.parser.failAt(this.offset, this.offset + 1, message, hint);
  }
}
