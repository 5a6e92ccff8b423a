import { decodeQuery } from "../../../compiler/source/decode-query.js";
import { languageOfExtension } from "../../../compiler/source/extensions.js";
import { decodeXmlSource } from "../../../compiler/xml-source/index.js";
import { evidentEncoding } from "../../../runtime/xml/decode.js";
import { LANGUAGES, type Language, type TextFile, type Workspace } from "../workspace.js";
import { byId, controlById, notify } from "./elements.js";

const LARGEST_FILE_MB = 50;

export function languageOfName(name: string): Language | undefined {
  const language = languageOfExtension(name);
  return LANGUAGES.find((known) => known === language);
}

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

/**
 * A query, stylesheet or schema that no other names becomes the query, and such a document the input. The rest are
 * there to be imported, included or read.
 */
export function withFiles(workspace: Workspace, opened: readonly TextFile[]): Workspace {
  const isSource = ({ name }: TextFile): boolean => languageOfName(name) !== undefined;
  const names = (text: string, { name }: TextFile): boolean =>
    [`"${name}`, `'${name}`, `/${name}`].some((part) => text.includes(part));
  const free = (file: TextFile, texts: readonly string[]): boolean =>
    !texts.some((text) => text !== file.text && names(text, file));
  const sources = opened.filter(isSource);
  const present = [workspace.query, ...workspace.files.map(({ text }) => text)];
  const tops = sources.filter(
    (file) =>
      free(
        file,
        sources.map(({ text }) => text),
      ) && !/\.xqm$/i.test(file.name),
  );
  const main = tops.find((file) => free(file, present));
  const texts = [...(main === undefined ? present : []), ...opened.map(({ text }) => text)];
  const input = opened.find((file) => !isSource(file) && free(file, texts));
  const kept =
    main === undefined ? workspace.files.filter(({ name }) => !opened.some((file) => file.name === name)) : [];
  return {
    ...workspace,
    ...(main && { query: main.text, language: languageOfName(main.name), variables: {}, namespace: "" }),
    input: input?.text ?? workspace.input,
    files: [...kept, ...opened.filter((file) => file !== main && file !== input)],
  };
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
