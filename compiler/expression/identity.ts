const identities = new WeakMap<object, number>();
let identityCount = 0;

/** A number that stands for a declaration. */
export function identityOf(declaration: object): number {
  if (!identities.has(declaration)) identities.set(declaration, ++identityCount);
  return identities.get(declaration) ?? 0;
}
