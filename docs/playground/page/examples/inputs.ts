const PRODUCTS = [
  ["Espresso cup", "4.10"],
  ["Burr grinder", "89.95"],
  ["Paper filters", "0.10"],
  ["Gooseneck kettle", "42.30"],
  ["Milk jug", "12.20"],
  ["Tamper", "19.99"],
];
const CUSTOMERS = ["Ada", "Brendan", "Grace", "Jeni", "Ken"];

/** Enough rows that a benchmark times the query, not the call. */
function rows(count: number, row: (index: number) => string, separator = "\n"): string {
  return Array.from({ length: count }, (_, index) => row(index)).join(separator);
}

export const INVOICE = `<invoice>
${rows(120, (index) => {
  const [name, price] = PRODUCTS[index % PRODUCTS.length];
  return `  <line price="${price}" quantity="${1 + (index % 7)}">${name}</line>`;
})}
</invoice>`;

export const SHOP = `<shop>
${rows(CUSTOMERS.length, (index) => `  <customer id="c${index + 1}" name="${CUSTOMERS[index]}"/>`)}
${rows(200, (index) => `  <order id="o${index + 1}" customer="c${1 + (((index * index + index) % 23) % CUSTOMERS.length)}"/>`)}
</shop>`;

export const CATALOG = `<catalog>
${rows(PRODUCTS.length, (index) => {
  const [name, price] = PRODUCTS[index];
  return `  <product sku="S-${index + 1}" stock="${(index * 7) % 5}">
    <name>${name}</name>
    <price>${price}</price>
  </product>`;
})}
</catalog>`;

export const STATIONS = `{
  "readings": [
${rows(
  150,
  (index) => {
    const city = ["Bergen", "Cairo", "Kyoto", "Lima", "Quito"][index % 5];
    return `    { "city": "${city}", "day": ${1 + Math.floor(index / 5)}, "rain": ${(index * 37) % 53} }`;
  },
  ",\n",
)}
  ]
}`;

export const FEED = `<feed xmlns="http://www.w3.org/2005/Atom">
  <title>Roastery news</title>
${rows(
  12,
  (index) => `  <entry>
    <title>${PRODUCTS[index % PRODUCTS.length][0]} ${index < PRODUCTS.length ? "arrives" : "is back"}</title>
    <updated>2024-${String(index + 1).padStart(2, "0")}-15T09:00:00Z</updated>
  </entry>`,
)}
</feed>`;

export const ORDER = `<order id="A-17" total="136.35">
  <customer email="ada.example.org">Ada</customer>
  <line sku="S-1" price="4.10" quantity="1"/>
  <line sku="S-2" price="89.95" quantity="1"/>
  <line sku="S-4" price="42.30" quantity="0"/>
  <line sku="S-1" price="4.10" quantity="120"/>
</order>`;

export const PROJECT = `<?xml version="1.0" encoding="UTF-8"?>
<project>
  <!-- Keep these sorted. -->
  <dependencies>
    <dependency scope='test'>
      <name>checks</name>
      <version>4.13</version>
    </dependency>
    <dependency>
      <name>logging</name>
      <version>2.14.1</version>
    </dependency>
  </dependencies>
</project>`;
