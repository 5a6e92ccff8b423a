// Changed copies of immutable data. Each gives the same object where nothing changed, which is how passes notice.

export function mapList<T>(list: readonly T[], transform: (element: T, index: number) => T): readonly T[] {
  let changed: T[] | undefined;
  for (let index = 0; index < list.length; index++) {
    const element = transform(list[index], index);
    if (element === list[index]) continue;
    changed ??= list.slice();
    changed[index] = element;
  }
  return changed ?? list;
}

export function withFields<T extends object>(object: T, fields: Partial<T>): T {
  for (const key in fields) {
    if (fields[key] !== object[key]) return Object.assign({}, object, fields);
  }
  return object;
}
