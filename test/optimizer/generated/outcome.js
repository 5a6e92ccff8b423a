import { XQueryError } from "xqc/runtime";

/** A function from a document to each item of the result with its type, or to the error that the query raises. */
export function runnerOf(compile) {
  let query;
  return (document) => {
    try {
      query ??= compile();
      const values = query.all(document);
      return { items: query.items(document).map((item, index) => describe(item, values[index])) };
    } catch (error) {
      if (error instanceof XQueryError) return { error: `${error.code} ${error.message}` };
      throw error;
    }
  };
}

function describe(item, value) {
  if (value.nodeType === undefined) return `${item.type ?? typeof item} ${item}`;
  return `node ${depthOf(value)} ${value.nodeName} ${value}`;
}

function depthOf(node) {
  return node.parentNode ? 1 + depthOf(node.parentNode) : 0;
}
