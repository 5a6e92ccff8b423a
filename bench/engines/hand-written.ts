// The workloads that need no XML, as a JavaScript programmer would write them: the same algorithms on plain numbers,
// arrays and a mutable Map, with no overflow or type checks.
import { basename } from "node:path";
import type { Order } from "../cases/shop.js";
import type { Engine } from "./engine.js";

function fibonacci(n: number): number {
  return n < 2 ? n : fibonacci(n - 1) + fibonacci(n - 2);
}

function integerFilter(n: number): number {
  let count = 0;
  for (let i = 1; i <= n; i++) {
    if (i % 7 === 3 && Math.trunc(i / 3) > 1000 && i !== 5000) count++;
  }
  return count;
}

function escapeSteps(cx: number, cy: number): number {
  let x = 0;
  let y = 0;
  let steps = 0;
  for (; steps < 100 && x * x + y * y <= 4; steps++) {
    const nextX = x * x - y * y + cx;
    y = 2 * x * y + cy;
    x = nextX;
  }
  return steps;
}

function mandelbrot(n: number): number {
  let total = 0;
  for (let row = 0; row < n; row++) {
    for (let column = 0; column < n; column++) total += escapeSteps((3 * column) / n - 2, (2 * row) / n - 1);
  }
  return total;
}

function mapPut(n: number): number {
  const seen = new Map<number, number>();
  for (let i = 1; i <= n; i++) {
    const key = (i * 7919) % 50021;
    seen.set(key, (seen.get(key) ?? 0) + 1);
  }
  return seen.size;
}

function isPrime(n: number): boolean {
  const limit = Math.floor(Math.sqrt(n));
  for (let divisor = 2; divisor <= limit; divisor++) {
    if (n % divisor === 0) return false;
  }
  return true;
}

function primes(n: number): number {
  let count = 0;
  for (let i = 2; i <= n; i++) {
    if (isPrime(i)) count++;
  }
  return count;
}

function queens(n: number, placed: readonly number[]): number {
  const row = placed.length;
  if (row === n) return 1;
  let solutions = 0;
  for (let column = 1; column <= n; column++) {
    const isSafe = !placed.includes(column) && placed.every((other, r) => Math.abs(other - column) !== row - r);
    if (isSafe) solutions += queens(n, [...placed, column]);
  }
  return solutions;
}

function hasOrders(json: unknown): json is { readonly orders: readonly Order[] } {
  return typeof json === "object" && json !== null && "orders" in json;
}

function jsonLookup(json: unknown): number {
  let total = 0;
  for (const { status, lines } of hasOrders(json) ? json.orders : []) {
    if (status !== "paid" && status !== "shipped") continue;
    for (const line of lines) {
      if (line.rate === 19) total += line.quantity;
    }
  }
  return total;
}

export const PROGRAMS: Readonly<Record<string, (json: unknown) => number>> = {
  fibonacci: () => fibonacci(29),
  "integer-filter": () => integerFilter(2_000_000),
  "json-lookup": jsonLookup,
  mandelbrot: () => mandelbrot(160),
  "map-put": () => mapPut(100_000),
  primes: () => primes(60_000),
  queens: () => queens(8, []),
};

export const handWritten: Engine<undefined> = {
  parse: () => undefined,
  compile(_, filename) {
    const program = PROGRAMS[basename(filename, ".xq")];
    return (_document, json) => String(program(json));
  },
};
