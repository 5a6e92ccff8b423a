// A plain run is read into tokens, each of three integers. These are their offsets.

export const TOKEN_SIZE = 3;

/** A name's number above `TYPE_BITS`, and below them `END_TAG` or a node kind: element, attribute or text. */
export const TYPE = 0;
/** The range of a value; for an element, the place of its "<". */
export const FROM = 1;
export const TO = 2;

export const TYPE_BITS = 2;
export const TYPE_MASK = 3;
export const END_TAG = 0;
