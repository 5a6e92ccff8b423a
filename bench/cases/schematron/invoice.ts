import { times } from "../random.js";
import { codes, NAMESPACES } from "./rules.js";

const [CURRENCY] = codes(1, "C");
const [COUNTRY] = codes(1, "N");
const UNITS = codes(2100, "U");
const VAT = "<a:Scheme><b:ID>VAT</b:ID></a:Scheme>";
const PERCENT = 20;

/** What the rules find in every invoice: its second line has no name, and its third an unknown unit. */
export const FAILED_IDS = ["model-5-2", "codes-5-1"];

const amount = (name: string, cents: number): string =>
  `<b:${name} currency="${CURRENCY}">${(cents / 100).toFixed(2)}</b:${name}>`;

const category = (name: string): string =>
  `<a:${name}><b:ID>S</b:ID><b:Percent>${PERCENT}</b:Percent>${VAT}</a:${name}>`;

const party = (role: string): string => `  <a:${role}><a:Party>
    <b:Name>The ${role}</b:Name>
    <a:Address><b:City>Utrecht</b:City><a:Country><b:Code>${COUNTRY}</b:Code></a:Country></a:Address>
    <a:Registration><b:CompanyID>${COUNTRY}12345678</b:CompanyID>${VAT}</a:Registration>
  </a:Party></a:${role}>
`;

const line = (cents: number, index: number): string => `  <a:Line>
    <b:ID>${index + 1}</b:ID>
    <b:Quantity unit="${index === 2 ? "?" : UNITS[(index * 31) % UNITS.length]}">1</b:Quantity>
    ${amount("LineAmount", cents)}
    <a:Item>
      <b:Name>${index === 1 ? "" : `Article ${index}`}</b:Name>
      ${category("LineCategory")}
    </a:Item>
    <a:Price>${amount("PriceAmount", cents)}</a:Price>
  </a:Line>
`;

export function invoiceXml(lineCount: number): string {
  const amounts = times(lineCount, (index) => 100 + ((index * 7919) % 50_000));
  const net = amounts.reduce((sum, cents) => sum + cents, 0);
  const tax = Math.round((net * PERCENT) / 100);
  return `<Invoice xmlns="${NAMESPACES.i}" xmlns:a="${NAMESPACES.a}" xmlns:b="${NAMESPACES.b}">
  <b:ID>2026-001</b:ID>
  <b:IssueDate>2026-01-15</b:IssueDate>
  <b:DueDate>2026-02-14</b:DueDate>
  <b:Currency>${CURRENCY}</b:Currency>
${party("Seller")}${party("Buyer")}  <a:TaxTotal>
    ${amount("TaxAmount", tax)}
    <a:Subtotal>${amount("TaxableAmount", net)}${amount("TaxAmount", tax)}${category("Category")}</a:Subtotal>
  </a:TaxTotal>
  <a:Totals>${amount("LineAmount", net)}${amount("PayableAmount", net + tax)}</a:Totals>
${amounts.map(line).join("")}</Invoice>
`;
}
