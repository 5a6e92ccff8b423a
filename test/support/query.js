import * as assert from "uvu/assert";
import { interpret, prepare } from "xqc";
import { parseXml, XQueryError } from "xqc/runtime";

/** The three ways to run a query, which must agree. */
export const MODES = {
  optimized: (source, options) => prepare(source, options),
  unoptimized: (source, options) => prepare(source, { ...options, optimize: false }),
  interpreted: (source, options) => interpret(source, options),
};

const RUN_OPTIONS = [
  "variables",
  "functions",
  "output",
  "resolve",
  "collection",
  "now",
  "timezone",
  "trace",
  "environment",
  "limits",
];

/**
 * Calls `check(run, mode)` for each mode, where `run(entry)` compiles the query and calls that export.
 * `setting` holds `xml` or `input`, run options, and compile options; `declared` is the compile option `variables`.
 */
export function inEachMode(source, setting, check) {
  const { xml, input = xml === undefined ? undefined : parseXml(xml), declared, ...rest } = setting;
  const entries = Object.entries(rest);
  const runOptions = Object.fromEntries(entries.filter(([name]) => RUN_OPTIONS.includes(name)));
  const compileOptions = Object.fromEntries(entries.filter(([name]) => !RUN_OPTIONS.includes(name)));
  for (const [mode, make] of Object.entries(MODES)) {
    check((entry) => make(source, { ...compileOptions, variables: declared })[entry](input, runOptions), mode);
  }
}

export function gives(source, expected, setting = {}) {
  inEachMode(source, setting, (run, mode) => assert.equal(run("all"), expected, `${mode}: ${source}`));
}

export function serializes(source, expected, setting = {}) {
  inEachMode(source, setting, (run, mode) => assert.is(run("serialize"), expected, `${mode}: ${source}`));
}

/** `setting.entry` names the export to call, and `setting.message` is a pattern for the message. */
export function raises(source, code, { entry = "all", message, ...setting } = {}) {
  inEachMode(source, setting, (run, mode) => {
    const error = thrownBy(() => run(entry), `${mode}: ${source}`);
    assert.is(error.code, code, `${mode}: ${source}: ${error.message}`);
    if (message) assert.match(error.message, message);
  });
}

/** The `XQueryError` that `action` must throw. */
export function thrownBy(action, label = "") {
  try {
    action();
  } catch (error) {
    if (error instanceof XQueryError) return error;
    throw error;
  }
  return assert.unreachable(`no error was raised: ${label}`);
}
