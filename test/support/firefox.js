// Drives Firefox over WebDriver BiDi, which it speaks with no driver in between.
import { spawn } from "node:child_process";
import { once } from "node:events";
import { writeFileSync } from "node:fs";
import { join } from "node:path";
import { createInterface } from "node:readline";
import { setTimeout as sleep } from "node:timers/promises";
import WebSocket from "ws";
import { findProgram, skipWithout } from "./programs.js";
import { temporaryFolder } from "./scratch.js";

const executablePath = findProgram("firefox-esr", "firefox");
const WAIT_MS = 60_000;

/** Firefox is to ask no server of its own accord. */
const PREFERENCES = {
  "app.normandy.enabled": false,
  "app.update.disabledForTesting": true,
  "browser.region.network.url": "",
  "browser.safebrowsing.update.enabled": false,
  "datareporting.policy.dataSubmissionEnabled": false,
  "dom.push.connection.enabled": false,
  "extensions.getAddons.cache.enabled": false,
  "extensions.update.enabled": false,
  "media.gmp-manager.updateEnabled": false,
  "network.captive-portal-service.enabled": false,
  "network.connectivity-service.enabled": false,
  "network.dns.forceResolve": "127.0.0.1",
  "services.settings.server": "data:,#remote-settings-dummy/v1",
};

/** WebDriver's codes for the keys that have no character. */
const KEYS = {
  Backspace: "\uE003",
  Tab: "\uE004",
  Enter: "\uE007",
  Shift: "\uE008",
  Control: "\uE009",
  Escape: "\uE00C",
  ArrowLeft: "\uE012",
  ArrowUp: "\uE013",
  ArrowRight: "\uE014",
  ArrowDown: "\uE015",
};

export function skipWithoutFirefox(test) {
  return skipWithout("firefox-esr or firefox", executablePath, test);
}

/** Gives `send(method, params)`, which resolves to a command's result. */
async function connect(address, onEvent) {
  const socket = new WebSocket(`${address}/session`);
  await once(socket, "open");
  const waiting = new Map();
  socket.on("message", (data) => {
    const message = JSON.parse(data);
    if (message.type === "event") onEvent(message);
    else if (message.type === "error")
      waiting.get(message.id)?.reject(new Error(`${message.error}: ${message.message}`));
    else waiting.get(message.id).resolve(message.result);
  });
  socket.on("error", () => {});
  socket.on("close", () => {
    for (const { reject } of waiting.values()) reject(new Error("Firefox has gone"));
  });
  return (method, params = {}) =>
    new Promise((resolve, reject) => {
      const id = waiting.size + 1;
      waiting.set(id, { resolve, reject });
      socket.send(JSON.stringify({ id, method, params }));
    });
}

class Page {
  /** The exceptions that the page's scripts did not catch. */
  errors = [];

  constructor(send, context) {
    this.send = (method, params) => send(method, { context, ...params });
    this.context = context;
  }

  goto(url) {
    return this.send("browsingContext.navigate", { url, wait: "complete" });
  }

  reload() {
    return this.send("browsingContext.reload", { wait: "complete" });
  }

  /** Calls a function in the page. Its argument and its result go as JSON. */
  async evaluate(work, argument) {
    const expression = `(async () => JSON.stringify([await (${work})(${JSON.stringify(argument)})]))()`;
    const target = { context: this.context };
    const { result, exceptionDetails } = await this.send("script.evaluate", { expression, target, awaitPromise: true });
    if (exceptionDetails !== undefined) throw new Error(exceptionDetails.text);
    return JSON.parse(result.value)[0];
  }

  /** The first truthy result of `work`. */
  async waitFor(work, argument) {
    for (const deadline = Date.now() + WAIT_MS; Date.now() < deadline; await sleep(50)) {
      const value = await this.evaluate(work, argument);
      if (value) return value;
    }
    throw new Error(`timed out waiting for ${work}`);
  }

  /** Such as "Tab" or "Control+z". */
  press(chord) {
    const keys = chord.split("+").map((key) => KEYS[key] ?? key);
    return this.strike([
      ...keys.map((value) => ["keyDown", value]),
      ...keys.toReversed().map((value) => ["keyUp", value]),
    ]);
  }

  type(text) {
    return this.strike(
      [...text].flatMap((value) => [
        ["keyDown", value],
        ["keyUp", value],
      ]),
    );
  }

  strike(strokes) {
    const actions = strokes.map(([type, value]) => ({ type, value }));
    return this.send("input.performActions", { actions: [{ type: "key", id: "keyboard", actions }] });
  }

  /** Chooses files in the file input that the selector finds. */
  async setFiles(selector, files) {
    const { nodes } = await this.send("browsingContext.locateNodes", { locator: { type: "css", value: selector } });
    await this.send("input.setFiles", { element: { sharedId: nodes[0].sharedId }, files });
  }
}

/** `preferences` are set in a new profile. Gives `newPage()` and `close()`. */
export async function launchFirefox(preferences = {}) {
  if (executablePath === undefined) throw new Error("there is no firefox-esr or firefox on PATH");
  const profile = temporaryFolder();
  const settings = Object.entries({ ...PREFERENCES, ...preferences });
  writeFileSync(
    join(profile, "user.js"),
    settings.map(([name, value]) => `user_pref("${name}", ${JSON.stringify(value)});\n`).join(""),
  );
  const args = ["--headless", "--no-remote", "--profile", profile, "--remote-debugging-port", "0"];
  const env = { ...process.env, HOME: profile, MOZ_REMOTE_SETTINGS_DEVTOOLS: "1" };
  const child = spawn(executablePath, args, { env, stdio: ["ignore", "ignore", "pipe"] });
  const exited = once(child, "exit");
  process.once("exit", () => child.kill());
  const address = await new Promise((resolve, reject) => {
    createInterface(child.stderr).on(
      "line",
      (line) => line.includes("BiDi listening") && resolve(/ws:\S+/.exec(line)[0]),
    );
    exited.then(() => reject(new Error("Firefox did not start")));
  });
  const pages = new Map();
  const send = await connect(address, ({ params }) => {
    if (params.type === "javascript") pages.get(params.source.context)?.errors.push(params.text);
  });
  await send("session.new", { capabilities: {} });
  await send("session.subscribe", { events: ["log.entryAdded"] });
  return {
    async newPage() {
      const { context } = await send("browsingContext.create", { type: "tab" });
      return pages.set(context, new Page(send, context)).get(context);
    },
    async close() {
      child.kill();
      await exited;
    },
  };
}
