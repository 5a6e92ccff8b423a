// A name's hash starts as its kind, and takes in each code unit with this factor and mask.
export const HASH_FACTOR = 31;
export const HASH_MASK = 0xffffff;

export const SLOT_MASK = 255;
