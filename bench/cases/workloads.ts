import { readFileSync } from "node:fs";
import { join } from "node:path";
import { projectFolder } from "../folders.js";
import { type BenchCase, generatedInput } from "./case.js";
import { generateShop, shopXml } from "./shop.js";

interface Workload {
  readonly name: string;
  readonly input: string | null;
  readonly result: string;
}

export function ordersInput(scale: number): string {
  return generatedInput(`orders-${scale}.xml`, () => shopXml(generateShop(scale)));
}

function smallShopXml(): Iterable<string> {
  const { customers, orders } = generateShop(1);
  const [first, second, third] = orders;
  return shopXml({ customers: [customers[0]], orders: [first, second, third] });
}

function shopJson(): Iterable<string> {
  const { customers, orders } = generateShop(1);
  return [JSON.stringify({ customers, orders: [...orders] })];
}

const INPUTS: Readonly<Record<string, () => string>> = {
  "orders.xml": () => ordersInput(1),
  "order.xml": () => generatedInput("order.xml", smallShopXml),
  "orders.json": () => generatedInput("orders.json", shopJson),
};

const readWorkloadFile = (name: string): string => readFileSync(join(projectFolder, "bench/workloads", name), "utf8");

export function workloadCases(): BenchCase[] {
  const workloads: readonly Workload[] = JSON.parse(readWorkloadFile("workloads.json"));
  return workloads.map(({ name, input, result }) => ({
    name,
    query: readWorkloadFile(`${name}.xq`),
    input: input === null ? undefined : INPUTS[input](),
    expected: result,
  }));
}
