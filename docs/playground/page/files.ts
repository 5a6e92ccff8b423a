import { decodeQuery } from "../../../compiler/source/decode-query.js";
import { decodeXmlSource } from "../../../compiler/xml-source/index.js";
import { evidentEncoding } from "../../../runtime/xml/decode.js";
import type { TextFile } from "../workspace.js";
import { byId, controlById, notify } from "./elements.js";

const LARGEST_FILE_MB = 50;

/** XML is in the encoding that it declares, as for `parseXml`. The editors keep no carriage returns. */
async function readFile(file: File): Promise<TextFile> {
  if (file.size > LARGEST_FILE_MB * 1e6) throw new RangeError(`it is over ${LARGEST_FILE_MB} MB`);
  const bytes = new Uint8Array(await file.arrayBuffer());
  const start = new TextDecoder(evidentEncoding(bytes) ?? "utf-8").decode(bytes.subarray(0, 100));
  const text = /^\s*<\?xml\s/.test(start) ? decodeXmlSource(bytes, file.name) : decodeQuery(bytes, file.name);
  return { name: file.name, text: text.replace(/^\uFEFF/, "").replace(/\r\n?/g, "\n") };
}

async function readFiles(files: readonly File[]): Promise<TextFile[]> {
  const read = await Promise.all(
    files.map((file) =>
      readFile(file).catch((error: Error) => notify(`${file.name} was not opened: ${error.message}`)),
    ),
  );
  return read.filter((file) => file !== undefined);
}

/** Makes the two buttons work, and dropping files on the page. One file that is opened for the input is the input. */
export function onFilesOpened(receive: (files: TextFile[], isInput: boolean) => void): void {
  const chooser = controlById("file", HTMLInputElement);
  let isForInput = false;
  const open = async (chosen: FileList | null | undefined, isInput: boolean): Promise<void> => {
    const files = await readFiles([...(chosen ?? [])]);
    if (files.length > 0) receive(files, isInput && files.length === 1);
  };
  for (const id of ["open-input", "open-sources"]) {
    byId(id).addEventListener("click", () => {
      isForInput = id === "open-input";
      chooser.click();
    });
  }
  chooser.addEventListener("change", () => {
    open(chooser.files, isForInput);
    isForInput = false;
    // The same file may then be chosen again.
    chooser.value = "";
  });
  // Before the editors, which would insert a file's text without heeding its encoding.
  const onDrag = (event: DragEvent): void => {
    if (!event.dataTransfer?.types.includes("Files")) return;
    event.preventDefault();
    event.stopPropagation();
    if (event.type === "drop") open(event.dataTransfer.files, false);
  };
  addEventListener("dragover", onDrag, true);
  addEventListener("drop", onDrag, true);
}

export function download(name: string, code: string): void {
  const link = document.createElement("a");
  link.href = URL.createObjectURL(new Blob([code], { type: "text/javascript" }));
  link.download = name;
  link.click();
  URL.revokeObjectURL(link.href);
}
