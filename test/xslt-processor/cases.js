// What the class must give. `unlike` names the browsers whose own class gives something else.

const method = (name) => `<xsl:output method="${name}"/>`;
const PAGE = "<html lang='x'><head><title>t</title></head><body><table><tr><td>x</td></tr></table></body></html>";
const PARAMETERS = `${method("text")}<xsl:param name="p" select="7"/><xsl:param xmlns:n="u" name="n:q" select="8"/>`;
const SHOWN = `<xsl:value-of xmlns:n="u" select="concat($p, '|', $n:q)"/>`;

/** `to` is "page" for a fragment of the HTML page, "xml" for one of an XML document, or "document". */
export const CASES = [
  { body: "<div><p k='1'>x</p><br/></div>", to: "page", gives: "[html:div(html:p k=1('x'),html:br())]" },
  { body: "<Ab k='1'><c/></Ab>", to: "xml", gives: "[Ab k=1(c())]" },
  { body: "<Ab><c/></Ab>", to: "document", gives: "xml[Ab(c())]" },
  { top: method("xml"), body: "<a/>x<b/>", to: "page", gives: "[a(),'x',b()]" },
  { top: method("html"), body: "<p>x</p>", to: "xml", gives: "[html:p('x')]" },
  {
    top: '<xsl:output version="1.0" encoding="ISO-8859-1" standalone="yes"/>',
    body: "<p>é€</p>",
    to: "page",
    gives: "[html:p('é€')]",
  },
  { top: method("text"), body: "a&lt;b", to: "page", gives: "['a<b']" },
  { body: "", to: "page", gives: "[]" },
  {
    body: "<svg xmlns='http://www.w3.org/2000/svg' viewBox='0'><g/></svg>",
    to: "page",
    gives: "[svg:svg viewBox=0(svg:g())]",
  },
  { body: "<p xmlns='http://www.w3.org/1999/xhtml'><i/>x</p>", to: "page", gives: "[html:p(html:i(),'x')]" },
  {
    body: PAGE,
    to: "document",
    gives:
      "html[html:html lang=x(html:head(html:title('t')),html:body(html:table(html:tbody(html:tr(html:td('x'))))))]",
  },
  {
    body: PAGE,
    to: "page",
    gives: "[html:title('t'),html:table(html:tbody(html:tr(html:td('x'))))]",
    unlike: "firefox",
  },
  { top: '<xsl:output doctype-system="a.dtd"/>', body: "<a/>", to: "document", gives: "xml[<!a>,a()]" },
  {
    top: method("html"),
    body: "<tr><td>x</td></tr>",
    to: "page",
    gives: "[html:tr(html:td('x'))]",
    unlike: "chromium",
  },
  { body: "<a/><b/>", to: "document", gives: "xml[TransforMiix:result(a(),b())]", unlike: "chromium" },
  {
    top: method("text"),
    body: "a&lt;b",
    to: "document",
    gives: "xml[<!html>,html:html(html:head(html:title()),html:body(html:pre('a<b')))]",
    unlike: "firefox",
  },
  {
    body: "<p><xsl:text disable-output-escaping='yes'>&lt;b>x&lt;/b></xsl:text></p>",
    to: "page",
    gives: "[html:p(html:b('x'))]",
    unlike: "firefox",
  },
  {
    top: "<xsl:include href='/style/parts.xsl'/>",
    body: `<xsl:call-template name="part"/><xsl:value-of select="count(document('/absent.xml'))"/>`,
    to: "page",
    gives: "[html:b('é'),'0']",
  },
  { body: `<xsl:value-of select="document('/data.xml')"/>`, to: "page", gives: "['data']", unlike: "chromium firefox" },
  { body: "<xsl:value-of select='count(/a)'/>", source: "a", to: "page", gives: "['1']", unlike: "firefox" },
  { top: PARAMETERS, body: SHOWN, parameters: [[null, "p", "a'\"b"]], to: "page", gives: "['a'\"b|8']" },
  { top: PARAMETERS, body: SHOWN, parameters: [["", "p", 0.5]], to: "page", gives: "['0.5|8']" },
  { top: PARAMETERS, body: SHOWN, parameters: [["u", "q", "z"]], to: "page", gives: "['7|z']", unlike: "chromium" },
  {
    top: PARAMETERS,
    body: SHOWN,
    parameters: [[null, "p", { select: "a" }]],
    to: "page",
    gives: "['1|8']",
    unlike: "chromium",
  },
  { body: "<xsl:value-of select='(('/>", to: "page", gives: "null", unlike: "firefox" },
  { body: "<xsl:message terminate='yes'>stop</xsl:message>", to: "document", gives: "null", unlike: "firefox" },
];

/** Runs in a page. White space between elements and the meta element differ from one browser to the next. */
export function runCases({ className, cases }) {
  const parse = (xml) => new DOMParser().parseFromString(xml, "application/xml");
  const isShown = (node) => node.localName !== "meta" && !(node.nodeType === 3 && node.data.trim() === "");
  const describeAll = (parent) => [...parent.childNodes].filter(isShown).map(describe).join();
  function describe(node) {
    if (node === null) return "null";
    if (node.nodeType === 3) return `'${node.data}'`;
    if (node.nodeType === 10) return `<!${node.name}>`;
    if (node.nodeType === 11) return `[${describeAll(node)}]`;
    if (node.nodeType === 9) return `${node.contentType === "text/html" ? "html" : "xml"}[${describeAll(node)}]`;
    const space = node.namespaceURI?.replace(/.*\/x?/, "").concat(":") ?? "";
    const attributes = [...node.attributes].filter(({ name }) => !name.startsWith("xmlns"));
    return `${space}${node.localName}${attributes.map(({ name, value }) => ` ${name}=${value}`).join("")}(${describeAll(node)})`;
  }
  return cases.map(({ top = "", body, to, source, parameters = [] }) => {
    const xml = parse("<r><a>1</a><a>2</a></r>");
    const processor = new globalThis[className]();
    const namespace = 'xmlns:xsl="http://www.w3.org/1999/XSL/Transform"';
    try {
      processor.importStylesheet(
        parse(
          `<xsl:stylesheet version="1.0" ${namespace}>${top}<xsl:template match="/">${body}</xsl:template></xsl:stylesheet>`,
        ),
      );
      for (const [uri, name, value] of parameters) {
        processor.setParameter(uri, name, value.select ? xml.querySelectorAll(value.select) : value);
      }
      const input = source === undefined ? xml : xml.querySelector(source);
      if (to === "document") return describe(processor.transformToDocument(input));
      return describe(processor.transformToFragment(input, to === "page" ? document : xml));
    } catch (error) {
      return `throws ${error.name}`;
    }
  });
}

/** Runs in a page: what both browsers agree on besides results. */
export function useMethods(className) {
  const parse = (xml) => new DOMParser().parseFromString(xml, "application/xml");
  const stylesheet = parse(`<xsl:stylesheet version="1.0" xmlns:xsl="http://www.w3.org/1999/XSL/Transform">
    <xsl:param name="p" select="'default'"/>
    <xsl:template match="/"><p><xsl:value-of select="$p"/><script>globalThis.runs++</script></p></xsl:template>
  </xsl:stylesheet>`);
  const processor = new globalThis[className]();
  const seen = [String(processor)];
  const transform = () => processor.transformToFragment(parse("<r/>"), document).firstElementChild;
  processor.importStylesheet(stylesheet);
  for (const forget of [() => processor.removeParameter(null, "p"), () => processor.clearParameters()]) {
    processor.setParameter(null, "p", "given");
    seen.push(processor.getParameter(null, "p"), transform().firstChild.data);
    forget();
    seen.push(processor.getParameter(null, "p"), transform().firstChild.data);
  }
  stylesheet.querySelector("p").setAttribute("id", "changed");
  globalThis.runs = 0;
  const paragraph = document.body.appendChild(transform());
  seen.push(paragraph.id, paragraph instanceof HTMLParagraphElement, globalThis.runs);
  processor.setParameter(null, "p", "given");
  processor.reset();
  seen.push(processor.getParameter(null, "p"));
  try {
    processor.importStylesheet(null);
  } catch (error) {
    seen.push(error.name);
  }
  return seen;
}

const ROUND = ["given", "given", null, "default"];
export const METHODS_GIVE = ["[object XSLTProcessor]", ...ROUND, ...ROUND, "changed", true, 1, null, "TypeError"];
