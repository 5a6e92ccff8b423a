import type { ExampleText } from "./example.js";
import { CATALOG, INVOICE, PROJECT, SHOP, STATIONS } from "./inputs.js";

export const XQUERY_EXAMPLES: readonly ExampleText[] = [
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
    query: `for $customer in /shop/customer
let $orders := /shop/order[@customer = $customer/@id]
return $customer/@name || ": " || count($orders) || " orders"`,
    input: SHOP,
  },
  {
    title: "Typed objects",
    note: "Maps reach JavaScript as plain objects of a known shape: see the TypeScript tab.",
    query: `declare variable $min as xs:decimal external := 15;

for $product in //product[price > $min]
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
    query: `for $reading in ?readings?*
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
  {
    title: "Edit a file",
    note: "An update changes only what it must: comments, quotes and layout stay as they were.",
    query: `replace value of node
  //dependency[name = "logging"]/version
with "2.17.1",

insert node
  <dependency><name>xqc</name></dependency>
as last into //dependencies`,
    input: PROJECT,
  },
];
