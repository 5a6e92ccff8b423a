// A link holds the workspace in its fragment, which a browser sends to no server.
import { type Workspace, workspaceOf } from "../workspace.js";

/** Browsers cut or refuse addresses not far beyond this. */
const LONGEST_FRAGMENT = 500_000;
const LONGEST_CONTENT = 5_000_000;

/** `undefined` if the texts are too long for a link. */
export async function fragmentOf({ query, input, ...rest }: Workspace): Promise<string | undefined> {
  const content = JSON.stringify([query, input, rest]);
  if (content.length > LONGEST_CONTENT) return undefined;
  const packed = new Blob([content]).stream().pipeThrough(new CompressionStream("deflate"));
  const bytes = new Uint8Array(await new Response(packed).arrayBuffer());
  const base64 = btoa(Array.from(bytes, (byte) => String.fromCharCode(byte)).join(""));
  if (base64.length > LONGEST_FRAGMENT) return undefined;
  return `#${base64.replaceAll("+", "-").replaceAll("/", "_").replaceAll("=", "")}`;
}

async function unpack(fragment: string): Promise<string> {
  const binary = atob(fragment.slice(1).replaceAll("-", "+").replaceAll("_", "/"));
  const bytes = Uint8Array.from(binary, (character) => character.charCodeAt(0));
  const unpacked = new Blob([bytes]).stream().pipeThrough(new DecompressionStream("deflate"));
  const reader = unpacked.pipeThrough(new TextDecoderStream()).getReader();
  let content = "";
  for (let piece = await reader.read(); !piece.done; piece = await reader.read()) {
    content += piece.value;
    if (content.length > LONGEST_CONTENT) throw new RangeError("the link holds too much text");
  }
  return content;
}

/** `undefined` if the fragment is not one that `fragmentOf` wrote. The first links had only the two texts. */
export async function workspaceIn(fragment: string): Promise<Workspace | undefined> {
  try {
    const [query, input, rest]: unknown[] = JSON.parse(await unpack(fragment));
    return typeof query === "string" && typeof input === "string"
      ? workspaceOf({ ...Object(rest), query, input })
      : undefined;
  } catch {
    return undefined;
  }
}
