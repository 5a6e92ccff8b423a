// URI references by RFC 3986. Unlike `URL`, this leaves case, spaces and other characters as they were written.

interface UriParts {
  /** Each part keeps its delimiter, and is "" when absent. */
  readonly scheme: string;
  readonly authority: string;
  readonly path: string;
  readonly query: string;
  readonly fragment: string;
}

const SCHEME = /^[a-z][a-z\d+.-]*:/i;
const PARTS = /^([a-z][a-z\d+.-]*:)?(\/\/[^/?#]*)?([^?#]*)(\?[^#]*)?(#.*)?$/is;

export function hasScheme(reference: string): boolean {
  return SCHEME.test(reference);
}

/** Lenient, as for an IRI: only what no escaping could mend is refused. */
export function isUriReference(text: string): boolean {
  if (/%(?![\da-f]{2})/i.test(text) || text.indexOf("#") !== text.lastIndexOf("#")) return false;
  return hasScheme(text) || !/^[^/?#:]*:/.test(text);
}

function splitUri(reference: string): UriParts {
  const [, scheme = "", authority = "", path = "", query = "", fragment = ""] = PARTS.exec(reference) ?? [];
  return { scheme, authority, path, query, fragment };
}

/** With `mayClimb`, a relative path keeps the `..` that lead out of its start, which is not known. */
function removeDotSegments(path: string, mayClimb = false): string {
  const root = path.startsWith("/") ? "/" : "";
  const segments = path.slice(root.length).split("/");
  const kept: string[] = [];
  for (const segment of segments) {
    const climbs = mayClimb && root === "" && (kept.at(-1) ?? "..") === "..";
    if (segment === ".." && !climbs) kept.pop();
    else if (segment !== ".") kept.push(segment);
  }
  if (segments.at(-1) === "." || segments.at(-1) === "..") kept.push("");
  return root + kept.join("/");
}

function mergePaths(base: UriParts, path: string): string {
  if (path.startsWith("/")) return path;
  if (base.authority !== "" && base.path === "") return `/${path}`;
  return base.path.slice(0, base.path.lastIndexOf("/") + 1) + path;
}

/** §5.2. A reference that has a scheme comes back unchanged. */
export function resolveUriReference(reference: string, baseUri: string): string {
  if (hasScheme(reference)) return reference;
  const base = splitUri(baseUri);
  const { authority, path, query, fragment } = splitUri(reference);
  if (authority !== "") return base.scheme + authority + removeDotSegments(path) + query + fragment;
  if (path === "") return base.scheme + base.authority + base.path + (query || base.query) + fragment;
  return (
    base.scheme + base.authority + removeDotSegments(mergePaths(base, path), base.scheme === "") + query + fragment
  );
}
