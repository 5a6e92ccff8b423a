// Prints how many blocks of JavaScript an edit runs, as V8 counts them. Arguments: the query, and the file.
import { readFileSync } from "node:fs";
import type { PreparedUpdate } from "xqc";
import { countSteps } from "./steps.js";

const [query, path] = process.argv.slice(2);
const { prepare } = await import("xqc");
const { edit } = prepare<PreparedUpdate>(query);
const bytes = readFileSync(path);
await countSteps();
edit(bytes);
console.log(await countSteps());
