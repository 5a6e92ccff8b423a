import { XQueryError } from "../errors/errors.js";
import { hasScheme } from "../text/uri-reference.js";

/** Asks a resolver from the run options for a resource. Whatever goes wrong becomes the error `code`. */
export function requestResource(
  code: string,
  description: string,
  option: "resolve" | "collection",
  request: (() => unknown) | undefined,
): unknown {
  const refuse = (reason: string, details = {}): never => {
    throw new XQueryError(code, `cannot read ${description}: ${reason}`, details);
  };
  if (request === undefined) return refuse(`a query reads nothing unless the run option "${option}" is given`);
  let resource: unknown;
  try {
    resource = request();
  } catch (cause) {
    return refuse(cause instanceof Error ? cause.message : String(cause), { cause });
  }
  if (resource instanceof Promise) return refuse(`"${option}" gave a promise, but queries run synchronously`);
  return resource ?? refuse("it was not found");
}

/** The URI that a resolver is asked for. Without a base to resolve it against, a relative one is passed as it is. */
export function resourceUri(href: string, baseUri: string | undefined, invalidCode: string): string {
  if (/^:|%(?![\da-f]{2})|#.*#/i.test(href)) throw new XQueryError(invalidCode, `"${href}" is not a valid URI`);
  if (hasScheme(href)) return href;
  // `URL`, unlike `fn:resolve-uri`, escapes and normalizes as the resolver's file system or `fetch` expects.
  try {
    return new URL(href, baseUri).href;
  } catch {
    return href;
  }
}

/** Loads a resource once a run, so that asking again gives the same result or the same error. */
export function loadOnce<T>(loaded: Map<string, T | XQueryError>, key: string, load: () => T): T {
  let result = loaded.get(key);
  try {
    result ??= load();
  } catch (error) {
    if (!(error instanceof XQueryError)) throw error;
    result = error;
  }
  loaded.set(key, result);
  if (result instanceof XQueryError) throw result;
  return result;
}

export function isAvailable(load: () => unknown): boolean {
  try {
    return load() !== undefined;
  } catch (error) {
    if (error instanceof XQueryError) return false;
    throw error;
  }
}
