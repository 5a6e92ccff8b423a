// A native tree is one Int32Array of records in document order, each element followed by its attributes and then its
// children. A handle is the offset of a record, and these are the offsets of the fields within it.

export const RECORD = 5;

/** The name's code above `KIND_BITS`, and the node kind below. */
export const TAG = 0;
export const PARENT = 1;

// Elements and documents.
/** The handle after the last descendant. */
export const END = 2;
/** The handle after the last attribute. */
export const CONTENT = 3;
/** The next element in the tree with the same name; 0 for the last. */
export const NEXT_NAMED = 4;

// Every other kind: its value is a range of one of the tree's texts.
/** The complement of the text's index. It shares the place of `END`, so the sign tells a leaf from a container. */
export const SOURCE = 2;
export const START = 3;
export const STOP = 4;

export const KIND_BITS = 4;
export const KIND_MASK = 15;
