import { test } from "uvu";
import { atRoot, fails, transforms } from "../support/stylesheet.js";

const setting = { xml: '<r n="12" word="twelve"/>' };
const variable = (type, select) =>
  atRoot(`<xsl:variable name="v" as="${type}" select="${select}"/><xsl:value-of select="$v"/>`);

test("an untyped value is cast to a variable's type, or is a type error of the variable", () => {
  for (const type of ["xs:integer", "xs:double", "xs:decimal*", "xs:numeric?"]) {
    transforms(variable(type, "r/@n"), "12", setting);
    fails(variable(type, "r/@word"), "XTTE0570", setting);
  }
});

test("a cast that fails within the value keeps its own code", () => {
  fails(variable("xs:integer", "xs:integer(r/@word)"), "FORG0001", setting);
});

test("a template's parameter and result have codes of their own", () => {
  const call = '<xsl:call-template name="t"><xsl:with-param name="p" select="r/@word"/></xsl:call-template>';
  const calling = (resultType, parameterType) => `${atRoot(call)}
    <xsl:template name="t" as="${resultType}">
      <xsl:param name="p" as="${parameterType}"/><xsl:sequence select="$p"/>
    </xsl:template>`;
  fails(calling("item()", "xs:date"), "XTTE0590", setting);
  fails(calling("xs:date", "item()"), "XTTE0505", setting);
});

test.run();
