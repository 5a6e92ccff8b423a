// Seeded documents of about a megabyte each, in seven languages.
import { LANGUAGES, moment, phrase } from "./prose.js";
import { Random, times } from "./random.js";

const CHAPTERS = 42;
const PRODUCTS = 2000;
const CATEGORIES = 60;
const ENTRIES = 1200;

const repeat = (count: number, make: (index: number) => string): string => times(count, make).join("");

function inline(random: Random, language: string): string {
  const words = phrase(random, language, 1, 3);
  return random.pick([
    `<emphasis>${words}</emphasis>`,
    `<emphasis role="bold">${words}</emphasis>`,
    `<term>${words}</term>`,
    `<link href="https://example.org/${language}/${random.below(400)}?a=1&amp;b=2">${words}</link>`,
    `<xref linkend="ch${random.below(CHAPTERS + 2)}"/>`,
    `<footnote><para>${words}.</para></footnote>`,
  ]);
}

function paragraph(random: Random, language: string): string {
  const sentence = (): string =>
    `${phrase(random, language, 3, 9)} ${inline(random, language)}, ${phrase(random, language, 2, 7)}.`;
  return `    <para>${times(1 + random.below(3), sentence).join("\n      ")}</para>\n`;
}

function block(random: Random, language: string): string {
  if (random.below(8) > 0) return paragraph(random, language);
  return `    <list>${repeat(2 + random.below(4), () => `<item>${phrase(random, language, 2, 6)}</item>`)}</list>\n`;
}

function section(random: Random, language: string, id: string, depth: number): string {
  const title = `<title>${phrase(random, language, 2, 5)}</title>`;
  const blocks = repeat(2 + random.below(5), () => block(random, language));
  const parts = repeat(depth < 3 ? random.below(4) : 0, (part) =>
    section(random, language, `${id}.${part}`, depth + 1),
  );
  return `  <section id="${id}">${title}\n${blocks}${parts}  </section>\n`;
}

/** Nested sections of mixed content. */
export function bookXml(): string {
  const random = new Random(1001);
  const chapter = (index: number): string => {
    const language = LANGUAGES[index % LANGUAGES.length];
    const title = `<title>${phrase(random, language, 2, 4)}</title>`;
    const sections = repeat(4, (part) => section(random, language, `s${index}.${part}`, 1));
    return `<chapter id="ch${index}" xml:lang="${language}">${title}\n${sections}</chapter>\n`;
  };
  return `<book>\n${repeat(CHAPTERS, chapter)}</book>\n`;
}

function product(random: Random, index: number): string {
  const language = random.pick(LANGUAGES);
  const name = (each: string): string => `<name xml:lang="${each}">${phrase(random, each, 2, 4)}</name>`;
  const review = (): string => `<review stars="${1 + random.below(5)}">${phrase(random, language, 3, 8)}</review>`;
  const children = [
    name("en") + (language === "en" ? "" : name(language)),
    `<price currency="${random.pick(["EUR", "CZK", "JPY"])}">${(random.below(500000) / 100).toFixed(2)}</price>`,
    `<stock>${random.below(120)}</stock>`,
    `<added>${moment(random).slice(0, 10)}</added>`,
    `<tags>${phrase(random, language, 1, 4).replaceAll(" ", ", ")}</tags>`,
    `<description> ${phrase(random, language, 4, 9)}\n      "${phrase(random, language, 2, 6)}" </description>`,
    repeat(random.below(3), review),
  ];
  const attributes = `sku="P-${String(index).padStart(5, "0")}" category="k${random.below(CATEGORIES)}"`;
  return `  <product ${attributes}>\n    ${children.join("\n    ")}\n  </product>\n`;
}

/** Records, with names in several languages. */
export function catalogXml(): string {
  const random = new Random(1002);
  const category = (index: number): string => {
    const parent = index < 6 ? "" : ` parent="k${random.below(index)}"`;
    return `  <category id="k${index}"${parent}>${phrase(random, "de", 1, 2)}</category>\n`;
  };
  return `<catalog>\n${repeat(CATEGORIES, category)}${repeat(PRODUCTS, (index) => product(random, index))}</catalog>\n`;
}

function entry(random: Random, index: number): string {
  const language = random.pick(LANGUAGES);
  const words = (least: number, most: number): string => phrase(random, language, least, most);
  const link = (): string =>
    `<a href="https://site${random.below(40)}.example/${random.below(999)}">${words(1, 2)}</a>`;
  const text = repeat(1 + random.below(3), () => `<p>${words(4, 9)} <b>${words(1, 2)}</b> ${link()}.</p>`);
  const children = [
    `<id>urn:entry:${index}</id>`,
    `<title>${words(2, 6)}</title>`,
    `<updated>${moment(random)}</updated>`,
    `<dc:creator>${words(1, 1)} ${random.below(9)}</dc:creator>`,
    repeat(1 + random.below(3), () => `<category term="${words(1, 1)}"/>`),
    `<content type="xhtml"><div xmlns="http://www.w3.org/1999/xhtml">${text}</div></content>`,
  ];
  return `  <entry xml:lang="${language}">\n    ${children.join("\n    ")}\n  </entry>\n`;
}

/** Atom, with three namespaces. */
export function feedXml(): string {
  const random = new Random(1003);
  const namespaces = 'xmlns="http://www.w3.org/2005/Atom" xmlns:dc="http://purl.org/dc/elements/1.1/"';
  return `<feed ${namespaces}>\n${repeat(ENTRIES, (index) => entry(random, index))}</feed>\n`;
}
