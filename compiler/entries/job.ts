import { parentPort, workerData } from "node:worker_threads";
import { serveJobs } from "../tooling/cli/jobs/job-thread.js";
import { reportDraftsTo } from "../tooling/drafts.js";

reportDraftsTo(workerData.drafts);
await serveJobs(workerData, (post) => parentPort?.postMessage(post));
