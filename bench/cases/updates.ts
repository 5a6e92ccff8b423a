import type { BenchCase } from "./case.js";
import { generateShop } from "./shop.js";
import { ordersInput } from "./workloads.js";

/** Updates of orders.xml, as `copy … modify`, which every engine can repeat. Each returns a figure of the changed copy. */
export function updateCases(): BenchCase[] {
  const orders = [...generateShop(1).orders];
  const lines = orders.flatMap((order) => order.lines);
  const onCopy = (name: string, updates: string, result: string, expected: number): BenchCase => ({
    name,
    query: `copy $shop := /shop modify (${updates}) return ${result}`,
    input: ordersInput(1),
    expected: String(expected),
  });
  return [
    onCopy(
      "update-prices",
      "for $price in $shop/order/line/price return replace value of node $price with xs:decimal($price) + 1",
      "xs:integer(round(sum($shop/order/line/price) * 100))",
      lines.reduce((cents, { price }) => cents + Math.round(price * 100) + 100, 0),
    ),
    onCopy(
      "update-insert",
      'for $order in $shop/order return insert node <checked by="{ $order/@customer }"/> as first into $order',
      "count($shop/order/checked)",
      orders.length,
    ),
    onCopy(
      "update-delete",
      'delete nodes $shop/order/line[@rate = "0"]',
      "count($shop/order/line)",
      lines.filter(({ rate }) => rate !== 0).length,
    ),
  ];
}
