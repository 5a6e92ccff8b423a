import * as assert from "uvu/assert";
import { explain } from "xqc";
import { gives } from "../support/query.js";

export const SHOP = `<shop>
  <customer id="c1" limit="15"/><customer id="c2" limit="5"/><customer id="c3" limit="40"/>
  <order id="o1" by="c2" total="10"><line n="1"/><line n="2"><line n="3"/></line><line n="4"/></order>
  <order id="o2" by="c1" total="20"><line n="5"/></order>
  <order id="o3" by="c2" total="30"/>
</shop>`.replace(/>\s+</g, "><");

/** Keeps a value from being known at compile time. */
export const PROLOG = `
  declare variable $n as xs:integer external := 2;
  declare variable $s as xs:string external := "b";
  declare variable $any external := 2;`;

/** The three sections of `explain`. */
export function planOf(query, options) {
  const [tree, xquery, rewrites] = explain(query, options).split(/^(?:As XQuery|Rewrites)$/m);
  return {
    tree,
    xquery: xquery.trim(),
    rewrites: rewrites
      .trim()
      .split("\n")
      .map((line) => line.trim().split("  ")[1]),
  };
}

/** `to` is part of the plan, as XQuery or as a tree, and `without` is not. */
export function rewrites(query, { by, to, without, gives: expected, on = SHOP }) {
  const plan = planOf(PROLOG + query);
  const text = `${plan.tree}${plan.xquery}`;
  assert.ok(plan.rewrites.includes(by), `${by} does not apply to ${query}\n${plan.xquery}`);
  if (to !== undefined) assert.ok(text.includes(to), `no ${to} in\n${text}`);
  if (without !== undefined) assert.not(text.includes(without), `${without} is still in\n${text}`);
  gives(PROLOG + query, expected, { xml: on });
}

export function keeps(query, { from, gives: expected, on = SHOP }) {
  const plan = planOf(PROLOG + query);
  assert.not(plan.rewrites.includes(from), `${from} applies to ${query}\n${plan.xquery}`);
  gives(PROLOG + query, expected, { xml: on });
}
