import type { ExampleText } from "./example.js";
import { CATALOG, FEED, INVOICE } from "./inputs.js";

export const XPATH_EXAMPLES: readonly ExampleText[] = [
  {
    title: "Select",
    note: "A path is one loop with no lists in between. Try another value for $min.",
    query: "//product[price > $min]/name/text()",
    input: CATALOG,
    variables: { min: "15" },
  },
  {
    title: "Stop early",
    note: "Only whether there is one matters, so the search ends at the first: see the plan.",
    query: "count(//line[@quantity > 5]) > 0",
    input: INVOICE,
  },
  {
    title: "Atom feed",
    note: "The elements are in a namespace, which the field below gives to the names in the path.",
    query: '//entry[month-from-dateTime(updated) > 9]\n  ! (title || ", " || format-dateTime(updated, "[D] [MNn]"))',
    input: FEED,
    namespace: "http://www.w3.org/2005/Atom",
  },
];
