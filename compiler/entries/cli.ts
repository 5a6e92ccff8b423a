import { parentPort, workerData } from "node:worker_threads";
import { main } from "../tooling/cli/main.js";
import { reportDraftsTo } from "../tooling/drafts.js";

reportDraftsTo(workerData);
parentPort?.postMessage(await main(process.argv.slice(2)));
