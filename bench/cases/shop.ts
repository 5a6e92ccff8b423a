// The seeded data of the workloads. Scale 1 is 5 MB of XML, and scale 200 is 1 GB.
import { Random, times } from "./random.js";

export interface Customer {
  readonly id: string;
  readonly name: string;
  readonly country: string;
  readonly tags: readonly string[];
}

export interface Line {
  readonly sku: string;
  readonly quantity: number;
  readonly price: number;
  readonly rate: number;
}

export interface Order {
  readonly id: string;
  readonly customer: string;
  readonly status: string;
  readonly placed: string;
  readonly transit: string;
  readonly note: string;
  readonly lines: readonly Line[];
}

export interface Shop {
  readonly customers: readonly Customer[];
  /** From `generateShop`, it can be read only once. */
  readonly orders: Iterable<Order>;
}

const STATUSES = ["new", "paid", "packed", "shipped", "delivered", "returned", "cancelled", "held"];
const COUNTRIES = ["DE", "FR", "JP", "US", "BR", "IN", "NO", "ES", "PL", "KE", "CA", "KR"];
const PROSE = "leave at the door Fragile gift call before delivery ring twice café naïve Zürich back gate after noon";
const WORDS = `${PROSE} no plastic thanks`.split(" ");
const PIECE_LENGTH = 1 << 20;

function makeCustomer(random: Random, index: number): Customer {
  return {
    id: `c${index}`,
    name: `Customer ${index}`,
    country: random.pick(COUNTRIES),
    tags: times(1 + random.below(4), () => `t${random.below(4000)}`),
  };
}

function makeLine(random: Random): Line {
  return {
    sku: `S-${random.below(5000)}`,
    quantity: 1 + random.below(20),
    price: (1 + random.below(49999)) / 100,
    rate: random.pick([0, 7, 19]),
  };
}

function* makeOrders(random: Random, customers: readonly Customer[], count: number): Generator<Order> {
  for (let index = 0; index < count; index++) {
    yield {
      id: `o${index}`,
      customer: random.pick(customers).id,
      status: random.pick(STATUSES),
      placed: new Date(Date.UTC(2024, 0, 1) + random.below(730 * 86400) * 1000).toISOString().replace(".000", ""),
      transit: `P${random.below(9)}DT${1 + random.below(23)}H`,
      note: times(3 + random.below(9), () => random.pick(WORDS)).join(" "),
      lines: times(1 + random.below(7), () => makeLine(random)),
    };
  }
}

export function generateShop(scale: number): Shop {
  const random = new Random(20261221);
  const customers = times(2000 * scale, (index) => makeCustomer(random, index));
  return { customers, orders: makeOrders(random, customers, 10000 * scale) };
}

function customerXml({ id, country, name, tags }: Customer): string {
  const tagsXml = tags.map((tag) => `<tag>${tag}</tag>`).join("");
  return `  <customer id="${id}" country="${country}"><name>${name}</name>${tagsXml}</customer>\n`;
}

function lineXml({ sku, rate, quantity, price }: Line): string {
  const content = `<quantity>${quantity}</quantity><price>${price.toFixed(2)}</price>`;
  return `    <line sku="${sku}" rate="${rate}">${content}</line>\n`;
}

function orderXml({ id, customer, status, placed, transit, note, lines }: Order): string {
  const attributes = `id="${id}" customer="${customer}" status="${status}" placed="${placed}" transit="${transit}"`;
  return `  <order ${attributes}>\n    <note>${note}</note>\n${lines.map(lineXml).join("")}  </order>\n`;
}

/** The document in pieces, so that it may be larger than a string. */
export function* shopXml({ customers, orders }: Shop): Generator<string> {
  let piece = `<shop>\n${customers.map(customerXml).join("")}`;
  for (const order of orders) {
    piece += orderXml(order);
    if (piece.length < PIECE_LENGTH) continue;
    yield piece;
    piece = "";
  }
  yield `${piece}</shop>\n`;
}
