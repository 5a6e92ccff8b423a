// The process of one JavaScript engine. It answers the commands that engine-process.ts lists.
import { readFileSync, writeFileSync } from "node:fs";
import { basename } from "node:path";
import { createInterface } from "node:readline";
import type { Engine, Evaluate } from "./engine.js";
import { coldMs, elapsedMs, now, warmMs } from "./timing.js";

/** In and outside the JavaScript heap. Buffers are freed a little after the collection that finds them dead. */
async function liveBytes(): Promise<number> {
  for (let pass = 0; pass < 3; pass++) {
    globalThis.gc?.();
    await new Promise((resolve) => setTimeout(resolve, 20));
  }
  const { heapUsed, external } = process.memoryUsage();
  return heapUsed + external;
}

class Session<Document> {
  private document: Document | undefined;
  private json: unknown;
  private evaluate: Evaluate<Document> = () => "";

  constructor(private readonly engine: Engine<Document>) {}

  answer(command: string, [first, second, third]: readonly string[]): number | Promise<number> {
    switch (command) {
      case "compile":
        return elapsedMs(async () => {
          this.evaluate = await this.engine.compile(readFileSync(first, "utf8"), basename(first));
        });
      case "load":
        return elapsedMs(() => this.load(first));
      case "call":
        return this.call(first);
      case "time":
        return warmMs(() => this.evaluate(this.document, this.json), Number(first), Number(second));
      case "time-cold":
        return coldMs(() => this.evaluate(this.document, this.json), Number(first), Number(second));
      case "time-parse":
        return this.timeParse(readFileSync(first), Number(second), Number(third));
      case "weigh":
        return this.weigh(first);
      default:
        throw new Error(`unknown command ${command}`);
    }
  }

  private load(path: string): void {
    if (this.document !== undefined) this.engine.dispose?.(this.document);
    this.document = path.endsWith(".xml") ? this.engine.parse(readFileSync(path)) : undefined;
    const { parseJson = JSON.parse } = this.engine;
    this.json = path.endsWith(".json") ? parseJson(readFileSync(path, "utf8")) : undefined;
  }

  private call(resultPath: string): number {
    const start = now();
    const result = this.evaluate(this.document, this.json);
    const ms = now() - start;
    writeFileSync(resultPath, result);
    return ms;
  }

  private timeParse(bytes: Buffer, warmUpMs: number, measureMs: number): number {
    const parse = (): void => {
      const document = this.engine.parse(bytes);
      this.engine.dispose?.(document);
    };
    return warmMs(parse, warmUpMs, measureMs);
  }

  private async weigh(path: string): Promise<number> {
    this.load("");
    const before = await liveBytes();
    this.load(path);
    return (await liveBytes()) - before;
  }
}

const [moduleName, exportName] = process.argv.slice(2);
const engines: Record<string, Engine<unknown>> = await import(`./${moduleName}.js`);
const session = new Session(engines[exportName]);

for await (const line of createInterface({ input: process.stdin })) {
  const [command, ...args] = line.split("\t");
  try {
    console.log(`ok\t${await session.answer(command, args)}`);
  } catch (error) {
    console.log(`error\t${String(error).replace(/\s+/g, " ")}`);
  }
}
