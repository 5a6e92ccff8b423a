import { parentPort, workerData } from "node:worker_threads";
import { serveJobs } from "../tooling/cli/job-thread.js";

await serveJobs(workerData, (post) => parentPort?.postMessage(post));
