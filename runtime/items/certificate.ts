/**
 * Records that a whole collection matches a type. What is made from the collection inherits it, as long as each
 * new part passes `covers`; so a typed accumulator is not checked in full at each step of a recursion.
 */
export interface Certificate<Type, Part extends unknown[]> {
  readonly type: Type;
  covers(...part: Part): boolean;
}
