import { decodeText } from "../../../runtime/xml/decode-text.js";
import { byId, notify } from "./elements.js";

const LARGEST_FILE_MB = 50;

async function readFile(file: File): Promise<string> {
  if (file.size > LARGEST_FILE_MB * 1e6) throw new RangeError(`it is over ${LARGEST_FILE_MB} MB`);
  return decodeText(new Uint8Array(await file.arrayBuffer()));
}

/** Makes the button for opening a file work. */
export function onFileOpened(receive: (text: string) => void): void {
  const chooser = byId("file");
  if (!(chooser instanceof HTMLInputElement)) throw new Error("#file is not a file chooser");
  byId("open").addEventListener("click", () => chooser.click());
  chooser.addEventListener("change", () => {
    const file = chooser.files?.[0];
    if (file === undefined) return;
    readFile(file).then(receive, (error: Error) => notify(`${file.name} was not opened: ${error.message}`));
    // The same file may then be chosen again.
    chooser.value = "";
  });
}

export function downloadModule(code: string): void {
  const link = document.createElement("a");
  link.href = URL.createObjectURL(new Blob([code], { type: "text/javascript" }));
  link.download = "query.xq.js";
  link.click();
  URL.revokeObjectURL(link.href);
}
