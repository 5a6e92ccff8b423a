// DocBook XSL, as Debian's docbook-xsl installs it, on a generated book.
import { existsSync } from "node:fs";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { type BenchCase, generatedInput } from "./case.js";
import { phrase } from "./prose.js";
import { Random, times } from "./random.js";

const FOLDER = process.env.DOCBOOK_XSL_DIR ?? "/usr/share/xml/docbook/stylesheet/docbook-xsl";
const CHAPTERS = 10;
const SECTIONS = 5;

const repeat = (count: number, make: (index: number) => string): string => times(count, make).join("\n");

class BookWriter {
  private readonly random = new Random(1005);

  book(): string {
    const chapter = (index: number): string => {
      const sections = repeat(SECTIONS, (part) => this.section(`s${index}-${part}`, 1));
      return `<chapter id="c${index}">${this.title()}${this.paragraph()}${sections}</chapter>`;
    };
    return `<book id="book">${this.title()}${repeat(CHAPTERS, chapter)}</book>\n`;
  }

  private words(least: number, most: number): string {
    return phrase(this.random, "en", least, most);
  }

  private title(): string {
    return `<title>${this.words(2, 5)}</title>`;
  }

  private section(id: string, depth: number): string {
    const blocks = repeat(2 + this.random.below(4), (index) => this.block(`${id}-b${index}`));
    const parts = repeat(depth < 2 ? this.random.below(3) : 0, (part) => this.section(`${id}-${part}`, depth + 1));
    return `<section id="${id}">${this.title()}${blocks}${parts}</section>`;
  }

  private paragraph(): string {
    const sentence = (): string => `${this.words(4, 12)} ${this.inline()} ${this.words(2, 8)}.`;
    return `<para>${repeat(1 + this.random.below(3), sentence)}</para>`;
  }

  private inline(): string {
    const words = this.words(1, 3);
    return this.random.pick([
      `<emphasis>${words}</emphasis>`,
      `<literal>${words}</literal>`,
      `<filename>${words}</filename>`,
      `<quote>${words}</quote>`,
      `<ulink url="https://example.org/${this.random.below(100)}">${words}</ulink>`,
      `<xref linkend="s${this.random.below(CHAPTERS)}-${this.random.below(SECTIONS)}"/>`,
    ]);
  }

  private block(id: string): string {
    const item = (): string => `<listitem>${this.paragraph()}</listitem>`;
    const row = (): string => `<row>${repeat(3, () => `<entry>${this.words(1, 3)}</entry>`)}</row>`;
    switch (this.random.below(12)) {
      case 0:
        return `<itemizedlist>${repeat(3, item)}</itemizedlist>`;
      case 1:
        return `<orderedlist>${repeat(3, item)}</orderedlist>`;
      case 2:
        return `<table id="${id}">${this.title()}<tgroup cols="3"><tbody>${repeat(4, row)}</tbody></tgroup></table>`;
      case 3:
        return `<example id="${id}">${this.title()}<programlisting>${repeat(4, () => this.words(2, 6))}</programlisting></example>`;
      case 4:
        return `<note>${this.paragraph()}</note>`;
      default:
        return this.paragraph();
    }
  }
}

/** None where the stylesheets are not installed. The digest is of Saxon-HE's result with DocBook XSL 1.79.2. */
export function docBookCases(): BenchCase[] {
  const stylesheet = join(FOLDER, "html/docbook.xsl");
  if (!existsSync(stylesheet)) return [];
  // Engines differ in their generated ids and in how they write HTML, so both are set for the results to be compared.
  const query = `<xsl:stylesheet version="1.0" xmlns:xsl="http://www.w3.org/1999/XSL/Transform">
  <xsl:import href="${pathToFileURL(stylesheet)}"/>
  <xsl:output method="xml" encoding="UTF-8" indent="no" omit-xml-declaration="yes"/>
  <xsl:param name="generate.consistent.ids" select="1"/>
</xsl:stylesheet>`;
  const input = generatedInput("docbook.xml", () => [new BookWriter().book()]);
  return [{ name: "docbook-html", query, extension: "xsl", input, expected: "f7911da289e6712f", isDigest: true }];
}
