import { spawn } from "node:child_process";
import { once } from "node:events";
import { createInterface } from "node:readline";
import * as assert from "uvu/assert";
import { projectFolder } from "../../scripts/processes.js";

export const ATOM = '<feed xmlns="http://www.w3.org/2005/Atom"><entry><title>News</title></entry></feed>';

export const stylesheet = (content) =>
  `<xsl:stylesheet version="3.0" xmlns:xsl="http://www.w3.org/1999/XSL/Transform">${content}</xsl:stylesheet>`;

/** Runs `npm run playground`, and gives its address and its process. */
export async function serve() {
  const options = { cwd: projectFolder, env: { ...process.env, PORT: "0" }, stdio: ["ignore", "pipe", 2] };
  const server = spawn(process.execPath, ["scripts/playground.js"], options);
  const lines = createInterface(server.stdout);
  const [line] = await Promise.race([once(lines, "line"), once(lines, "close")]);
  const address = /http:\S+/.exec(line)?.[0];
  assert.ok(address, "the server gives its address");
  return { address, server };
}
