/** V8 copies a shorter part of a string. */
const SHORTEST_SLICE = 13;
const LONGEST_COPY = 2 ** 16;

/** Text gathered from very many short pieces. Adding each to a string would keep an object a piece. */
export interface TextBuffer {
  joined: string;
  readonly pieces: string[];
}

export const createTextBuffer = (): TextBuffer => {
  return { joined: "", pieces: [] };
};

export const addPiece = (buffer: TextBuffer, piece: string): void => {
  if (buffer.pieces.push(piece) > 4096) buffer.joined = takeText(buffer);
};

/** Gives the text, and empties the buffer. */
export const takeText = (buffer: TextBuffer): string => {
  const text = buffer.joined + buffer.pieces.splice(0).join("");
  buffer.joined = "";
  return text;
};

/** A copy that shares nothing. In V8 a slice keeps all of the string that it was cut from alive. */
export const detach = (text: string): string => [text[0], text.slice(1)].join("");

/** A string for JavaScript to keep. A long one is not worth copying: it is much of what it may keep alive. */
export function ownText(text: string): string {
  return text.length < SHORTEST_SLICE || text.length > LONGEST_COPY ? text : detach(text);
}
