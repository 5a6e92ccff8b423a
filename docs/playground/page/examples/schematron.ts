import type { ExampleText } from "./example.js";
import { ORDER, SHOP } from "./inputs.js";

export function schema(content: string): string {
  return `<schema xmlns="http://purl.oclc.org/dsdl/schematron"\n    queryBinding="xslt3">\n${content}\n</schema>`;
}

export const SCHEMATRON_EXAMPLES: readonly ExampleText[] = [
  {
    title: "Order rules",
    note: "Each finding is marked on its line of the input. Mend one there, and it goes.",
    query: schema(`  <let name="most" value="100"/>
  <pattern>
    <rule context="customer">
      <assert id="email" test="contains(@email, '@')">
        <value-of select="@email"/> is not an address.
      </assert>
    </rule>
    <rule context="line">
      <assert id="quantity" test="@quantity > 0">
        A line needs a quantity.
      </assert>
      <report id="large" role="warning" test="@quantity > $most">
        Check that <value-of select="@quantity"/> are wanted.
      </report>
    </rule>
  </pattern>`),
    input: ORDER,
  },
  {
    title: "References",
    note: "All the patterns share one walk of the document. Change an order's customer to see a finding.",
    query: schema(`  <pattern>
    <rule context="order">
      <assert id="known" test="@customer = /shop/customer/@id">
        There is no customer <value-of select="@customer"/>.
      </assert>
    </rule>
  </pattern>
  <pattern>
    <rule context="customer">
      <let name="orders" value="count(../order[@customer = current()/@id])"/>
      <report id="rare" role="info" test="$orders lt 20">
        <value-of select="@name"/> has only <value-of select="$orders"/> orders.
      </report>
    </rule>
  </pattern>`),
    input: SHOP,
  },
];
