import type { BenchCase } from "./case.js";
import { generateShop, type Order } from "./shop.js";
import { ordersInput, workloadCases } from "./workloads.js";
import { auctionInput, xmarkCases } from "./xmark.js";

function mostLinesOfOneCustomer(orders: readonly Order[]): number {
  const counts = new Map<string, number>();
  for (const { customer, lines } of orders) counts.set(customer, (counts.get(customer) ?? 0) + lines.length);
  return [...counts.values()].reduce((most, count) => Math.max(most, count));
}

function ordersWithReturnedProducts(orders: readonly Order[]): number {
  const returned = orders.filter(({ status }) => status === "returned");
  const wanted = new Set(returned.flatMap(({ lines }) => lines.map(({ sku }) => sku)));
  return orders.filter(({ lines }) => lines.some(({ sku }) => wanted.has(sku))).length;
}

const UNCAPPED_RESULTS = new Map([
  ["join", mostLinesOfOneCustomer],
  ["many-to-many", ordersWithReturnedProducts],
]);

function uncappedWorkloads(scale: number): BenchCase[] {
  const orders = [...generateShop(scale).orders];
  return workloadCases().flatMap(({ name, query }) => {
    const result = UNCAPPED_RESULTS.get(name)?.(orders);
    if (result === undefined) return [];
    const uncapped = query.replace(/\[position\(\) le \d+\]/, "");
    return [{ name, query: uncapped, input: ordersInput(scale), expected: String(result) }];
  });
}

function xmarkJoins(scale: number): BenchCase[] {
  const joins = xmarkCases().filter(({ name }) => name === "Q8" || name === "Q9");
  return joins.map((join) => ({
    ...join,
    input: auctionInput(scale),
    expected: join.expected.replace(/(?<=>).*(?=<)/s, (people) => people.repeat(scale)),
  }));
}

/** The join queries, over all of `scale` times their usual data. */
export function joinCases(scale: number): BenchCase[] {
  return [...uncappedWorkloads(scale), ...xmarkJoins(scale)];
}
