import * as nodeModule from "node:module";

process.setSourceMapsEnabled(true);

// Node 22.15 has the hooks that replace `register`, which Node 26 deprecates.
const registerHooks: unknown = Reflect.get(nodeModule, "registerHooks");
if (typeof registerHooks === "function") registerHooks(await import("./node-hooks.js"));
else nodeModule.register("./node-hooks.js", import.meta.url);
