import { main } from "../tooling/cli/main.js";

process.exit(await main(process.argv.slice(2)));
