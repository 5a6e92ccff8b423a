// A case is a series of queries. An updating one changes the sources, and the next sees them changed.
import { readFileSync } from "node:fs";
import { describeAssertion, describeResult, holds } from "../assertions.js";
import { parseDocument } from "../documents.js";
import { COMPILERS, describeError, once } from "../execution.js";
import { compileOptionsOf, dynamicContextOf } from "../qt3/environment.js";

/** Four cases of `fn:put` declare this variable, and their environments leave it out. */
const UNSUPPLIED = { "input-URI": "put.xml" };

/**
 * In the catalog, the six queries that keep boundary space have lost their line breaks, and their results have not.
 * So the same is done to those results.
 */
function assertionOf({ steps, assertion }) {
  const isFlattened = steps.some((query) => /boundary-space preserve/.test(query) && !query.includes("\n"));
  return isFlattened ? { ...assertion, text: assertion.text.trim().replace(/\n */g, " ") } : assertion;
}

/** The documents of one run of a case, by URI. */
class Store {
  #documents = new Map();

  constructor({ environment }, tree) {
    this.tree = tree;
    this.sources = environment.sources.map(({ role, file }) => ({ name: role.slice(1), uri: `${file}?${role}` }));
    for (const { uri } of this.sources) this.write(uri, readFileSync(new URL(uri)));
  }

  get variables() {
    return Object.fromEntries(this.sources.map(({ name, uri }) => [name, this.resolve(uri)]));
  }

  get first() {
    return this.sources[0] && this.resolve(this.sources[0].uri);
  }

  resolve = (uri) => this.#documents.get(uri);

  write = (uri, xml) => this.#documents.set(uri, parseDocument(xml, uri, this.tree));

  /** The first source is the input, so that its new tree comes back as it is. The others come back as text. */
  update(query, options) {
    const updated = query.update(this.first, options);
    if (updated !== undefined) this.#documents.set(this.sources[0].uri, updated);
  }
}

function execute(testCase, { mode, tree }) {
  const store = new Store(testCase, tree);
  const { environment } = testCase;
  const { variables: parameters } = dynamicContextOf({
    ...testCase,
    environment: { ...environment, sources: [] },
  }).options;
  const compileOptions = compileOptionsOf(testCase, "xquery");
  const optionsNow = () => ({
    variables: { ...UNSUPPLIED, ...parameters, ...store.variables },
    resolve: store.resolve,
    write: store.write,
    timezone: 0,
  });
  /** Runs the updating queries, and gives the last query if that is not one. */
  const lastQuery = once(() => {
    let query;
    for (const step of testCase.steps) {
      query = COMPILERS[mode](step, compileOptions);
      if ("update" in query) store.update(query, optionsNow());
    }
    return "update" in query ? COMPILERS[mode]("()", {}) : query;
  });
  return {
    namespaces: environment.namespaces,
    resolve: (uri) => store.resolve(new URL(uri, compileOptions.baseUri).href),
    items: once(() => lastQuery().items(store.first, optionsNow())),
    serialize: once(() => lastQuery().serialize(store.first, optionsNow())),
  };
}

/** Returns `undefined` for a pass. */
export function runCase(testCase, run) {
  const expected = describeAssertion(testCase.assertion);
  const failure = (got) => ({ query: testCase.steps.map((query) => query.trim()).join("\n\n"), expected, got });
  try {
    const execution = execute(testCase, run);
    return holds(assertionOf(testCase), execution) ? undefined : failure(describeResult(execution, expected));
  } catch (error) {
    return failure(describeError(error));
  }
}
