/// <reference lib="dom" />

/** The text of a file of the page's own origin. Like the browser's XSLT, it waits for it, and reads no other origin. */
export function requestSameOrigin(uri: string): string | undefined {
  if (typeof XMLHttpRequest === "undefined" || !isSameOrigin(uri)) return undefined;
  const request = new XMLHttpRequest();
  try {
    request.open("GET", uri, false);
    // Servers give stylesheets all kinds of types. As XML, the file's own declaration names its encoding.
    request.overrideMimeType("text/xml");
    request.send();
  } catch {
    return undefined;
  }
  const isFound = request.status < 300 && isSameOrigin(request.responseURL || uri);
  return isFound ? request.responseText : undefined;
}

function isSameOrigin(uri: string): boolean {
  try {
    return new URL(uri, location.href).origin === origin;
  } catch {
    return false;
  }
}
