// Rules of the shapes and in the numbers that European e-invoices are checked with: a business model with sums and tax
// categories, several hundred elements that must not appear, and code lists.
import { times } from "../random.js";

export interface RuleModel {
  readonly context: string;
  readonly tests: readonly string[];
}

export interface PatternModel {
  readonly id: string;
  readonly rules: readonly RuleModel[];
}

export const NAMESPACES = { i: "urn:example:invoice", a: "urn:example:aggregate", b: "urn:example:basic" };

const CATEGORIES = ["S", "Z", "E", "AE", "K", "G", "O", "L", "M"];
const PARTIES = ["a:Seller/a:Party", "a:Buyer/a:Party"];
const IS_VAT = "[a:Scheme/normalize-space(upper-case(b:ID)) = 'VAT']";

export const codes = (count: number, letter: string): string[] =>
  times(count, (index) => letter + (index * 7 + 40).toString(36).toUpperCase());

const rule = (context: string, ...tests: string[]): RuleModel => ({ context, tests });
const isFilled = (path: string): string => `normalize-space(${path}) != ''`;
const rounded = (amount: string): string => `round((${amount}) * 10 * 10) div 100`;
const hasTwoDecimals = (path: string): string => `string-length(substring-after(${path}, '.')) <= 2`;
const inCategory = (code: string): string => `[normalize-space(b:ID) = '${code}']${IS_VAT}`;

function categoryTests(code: string): string[] {
  const lines = `//a:LineCategory${inCategory(code)}`;
  const allowances = `//a:Allowance[b:IsCharge = false()]/a:Category${inCategory(code)}`;
  const charges = `//a:Allowance[b:IsCharge = true()]/a:Category${inCategory(code)}`;
  const breakdown = `a:TaxTotal/a:Subtotal/a:Category${inCategory(code)}`;
  const isRegistered = `exists(//a:Seller/a:Party/a:Registration${IS_VAT}/b:CompanyID)`;
  return [
    `((exists(${lines}) or exists(${allowances})) and count(${breakdown}) >= 1) or (not(${lines}) and not(${allowances}))`,
    ...[lines, allowances, charges].map((path) => `(exists(${path}) and ${isRegistered}) or not(exists(${path}))`),
  ];
}

function categoryRules(code: string): RuleModel[] {
  const rate = `xs:decimal(b:Percent) ${code === "S" ? ">" : ">="} 0`;
  const lines = `../../../a:Line[a:Item/a:LineCategory/normalize-space(b:ID) = '${code}']`;
  const taxable = `sum(${lines}[a:Item/a:LineCategory/xs:decimal(b:Percent) = $rate]/xs:decimal(b:LineAmount))`;
  return [
    rule(
      `/*/a:TaxTotal/a:Subtotal/a:Category${inCategory(code)}`,
      `every $rate in xs:decimal(b:Percent) satisfies abs(../xs:decimal(b:TaxableAmount) - ${taxable}) < 1`,
      `abs(xs:decimal(../b:TaxAmount) - ${rounded("xs:decimal(../b:TaxableAmount) * xs:decimal(b:Percent) div 100")}) < 1`,
      "not(b:ExemptionReason) or not(b:ExemptionCode)",
    ),
    rule(`a:Allowance[b:IsCharge = false()]/a:Category${inCategory(code)}`, rate),
    rule(`a:Allowance[b:IsCharge = true()]/a:Category${inCategory(code)}`, rate),
    rule(
      `a:Line/a:Item/a:LineCategory${inCategory(code)} | a:CreditLine/a:Item/a:LineCategory${inCategory(code)}`,
      rate,
    ),
  ];
}

const model = (): RuleModel[] => [
  rule(
    "/i:Invoice",
    ...["b:ID", "b:IssueDate", "b:Currency", ...PARTIES.map((party) => `${party}/b:Name`)].map(isFilled),
    "exists(a:Line) or exists(a:CreditLine)",
    "xs:date(b:DueDate) >= xs:date(b:IssueDate)",
    "every $currency in b:Currency satisfies count(a:TaxTotal/b:TaxAmount[@currency = $currency]) eq 1",
    ...CATEGORIES.flatMap(categoryTests),
  ),
  ...PARTIES.map((party) => rule(`${party}/a:Address`, isFilled("a:Country/b:Code"), "exists(b:City)")),
  rule(
    "a:Totals",
    `xs:decimal(b:LineAmount) = ${rounded("sum(//(a:Line | a:CreditLine)/xs:decimal(b:LineAmount))")}`,
    `xs:decimal(b:PayableAmount) = ${rounded("xs:decimal(b:LineAmount) + ../a:TaxTotal/xs:decimal(b:TaxAmount)")}`,
    ...["b:LineAmount", "b:PayableAmount"].map(hasTwoDecimals),
  ),
  rule(
    "a:Line | a:CreditLine",
    ...["b:ID", "a:Item/b:Name"].map(isFilled),
    ...["b:Quantity", "b:Quantity/@unit", "b:LineAmount", "a:Price/b:PriceAmount"].map((path) => `exists(${path})`),
    "a:Price/b:PriceAmount >= 0",
    "a:Price/a:Allowance/b:BaseAmount >= 0 or not(exists(a:Price/a:Allowance/b:BaseAmount))",
    `a:Item/a:LineCategory${IS_VAT}/b:ID`,
    "b:LineAmount/@currency = /*/b:Currency",
    hasTwoDecimals("b:LineAmount"),
  ),
  rule("/*/a:TaxTotal", `xs:decimal(b:TaxAmount) = ${rounded("sum(a:Subtotal/xs:decimal(b:TaxAmount))")}`),
  rule(
    "a:Subtotal",
    `exists(a:Category${IS_VAT}/b:Percent)`,
    ...["b:TaxableAmount", "b:TaxAmount"].map(hasTwoDecimals),
  ),
  ...CATEGORIES.flatMap(categoryRules),
];

const PARENTS = [
  "",
  ...PARTIES.flatMap((party) => [`${party}/`, `${party}/a:Address/`]),
  "a:Payee/",
  "a:Delivery/a:Place/",
  "a:TaxTotal/a:Subtotal/",
  "(a:Line | a:CreditLine)/",
  "(a:Line | a:CreditLine)/a:Item/",
];

const syntax = (): RuleModel[] => [
  rule("//a:Address", "not(a:AddressLine) or count(a:AddressLine) = 1"),
  rule("//*[ends-with(name(), 'Amount') and not(ends-with(name(), 'PriceAmount'))]", hasTwoDecimals(".")),
  rule("//*[ends-with(name(), 'BinaryObject')]", "@mimeCode", "@filename"),
  rule(
    "/i:Invoice",
    ...times(640, (index) => `not(${PARENTS[index % PARENTS.length]}b:Unused${index})`),
    ...times(20, (index) => `not(//@unused${index})`),
    ...times(20, (index) => `not(//a:LineCategory/b:ID/@list${index})`),
    ...times(30, (index) => `count(${PARTIES[index % 2]}/b:Single${index}) <= 1`),
  ),
  rule(
    "a:Line | a:CreditLine",
    ...["b:Note", "a:Period", "a:Price/a:Allowance", "a:Item/a:LineCategory"].map((path) => `count(${path}) <= 1`),
  ),
];

function listed(context: string, value: string, list: readonly string[]): RuleModel {
  const code = `normalize-space(${value})`;
  return rule(context, `not(contains(${code}, ' ')) and contains(' ${list.join(" ")} ', concat(' ', ${code}, ' '))`);
}

const codeLists = (): RuleModel[] => [
  listed(
    "b:LineAmount | b:PriceAmount | b:TaxAmount | b:TaxableAmount | b:PayableAmount",
    "@currency",
    codes(180, "C"),
  ),
  listed("b:Currency", ".", codes(180, "C")),
  listed("a:Country/b:Code", ".", codes(250, "N")),
  listed("a:Category/b:ID | a:LineCategory/b:ID", ".", CATEGORIES),
  listed("b:Quantity[@unit]", "@unit", codes(2100, "U")),
  ...times(16, (index) => listed(`a:Reference${index}/b:ID[@scheme]`, "@scheme", codes(200, `R${index}`))),
];

export const invoicePatterns = (): PatternModel[] => [
  { id: "model", rules: model() },
  { id: "syntax", rules: syntax() },
  { id: "codes", rules: codeLists() },
];
