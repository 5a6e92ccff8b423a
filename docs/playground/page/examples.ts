import type { Sources } from "../messages.js";

export interface Example extends Sources {
  readonly title: string;
  /** The one thing to notice. */
  readonly note: string;
}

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

const INVOICE = `<invoice>
${rows(120, (index) => {
  const [name, price] = PRODUCTS[index % PRODUCTS.length];
  return `  <line price="${price}" quantity="${1 + (index % 7)}">${name}</line>`;
})}
</invoice>`;

const SHOP = `<shop>
${rows(CUSTOMERS.length, (index) => `  <customer id="c${index + 1}" name="${CUSTOMERS[index]}"/>`)}
${rows(200, (index) => `  <order id="o${index + 1}" customer="c${1 + (((index * index + index) % 23) % CUSTOMERS.length)}"/>`)}
</shop>`;

const CATALOG = `<catalog>
${rows(PRODUCTS.length, (index) => {
  const [name, price] = PRODUCTS[index];
  return `  <product sku="S-${index + 1}" stock="${(index * 7) % 5}">
    <name>${name}</name>
    <price>${price}</price>
  </product>`;
})}
</catalog>`;

const STATIONS = `{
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

export const EXAMPLES: readonly Example[] = [
  {
    title: "Exact money",
    note: "Decimals add up to the cent, where floating point drifts. Each sum is one loop.",
    query: `declare option output:indent "yes";

<total>
  <decimal>{
    sum(//line/(xs:decimal(@price) * xs:integer(@quantity)))
  }</decimal>
  <double>{
    sum(//line/(@price * @quantity))
  }</double>
</total>`,
    input: INVOICE,
  },
  {
    title: "Hash join",
    note: "Written as a loop in a loop, but the orders are indexed once: see the plan.",
    query: `declare option output:item-separator "&#10;";

for $customer in /shop/customer
let $orders := /shop/order[@customer = $customer/@id]
return $customer/@name || ": " || count($orders) || " orders"`,
    input: SHOP,
  },
  {
    title: "Typed objects",
    note: "Maps reach JavaScript as plain objects of a known shape: see the TypeScript tab.",
    query: `for $product in //product[price > 15]
return map {
  "sku": string($product/@sku),
  "name": string($product/name),
  "price": xs:decimal($product/price),
  "inStock": $product/@stock > 0
}`,
    input: CATALOG,
  },
  {
    title: "JSON lookup",
    note: "The input is a plain object, read in place: a lookup is a property access.",
    query: `declare option output:item-separator "&#10;";

for $reading in ?readings?*
where $reading?rain > 50
return $reading?city || ", day " || $reading?day`,
    input: STATIONS,
  },
  {
    title: "Tail call",
    note: "A function that calls itself last becomes a loop, so a million calls need no stack.",
    query: `declare function local:sum-to(
  $n as xs:integer,
  $total as xs:integer
) as xs:integer {
  if ($n eq 0) then $total
  else local:sum-to($n - 1, $total + $n)
};

local:sum-to(1000000, 0)`,
    input: "",
  },
];
