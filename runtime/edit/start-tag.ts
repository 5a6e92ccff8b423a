import type { NamespaceBindings } from "../atomic/qname.js";
import { declaredNamespaces } from "../tree/declared-namespaces.js";
import { declarationName } from "../tree/markup/written-namespaces.js";
import { type Handle, NONE } from "../tree/tree.js";
import { withBindings, withWrittenDefault, writableBindings } from "../update/namespaces.js";
import type { TreeChanges } from "../update/tree-changes.js";
import type { NewText } from "./new-text.js";
import { endOfName } from "./scan.js";
import type { Splices } from "./splices.js";

const ATTRIBUTE = /([ \t\n\r\x85\u2028]+)([^ \t\n\r=/>]+)[^"'>]*("[^"]*"|'[^']*')/y;

/** An attribute or a namespace declaration, by its name as written. */
interface Written {
  readonly name: string;
  readonly value: string;
}

/** Where an attribute stands in its tag. It starts with the white space before it. */
interface Place {
  readonly name: string;
  readonly space: string;
  readonly start: number;
  /** Of its opening quote. */
  readonly valueStart: number;
  readonly end: number;
}

/** What an edit works with. */
export interface Workshop {
  readonly changes: TreeChanges;
  readonly splices: Splices;
  readonly newText: NewText;
  readonly laysOut: boolean;
}

/** Changes the name, the attributes and the declarations in the start tag at `start`, and gives where they end. */
export function editStartTag(workshop: Workshop, element: Handle, start: number, added: NamespaceBindings): number {
  const { changes, splices, laysOut } = workshop;
  const own = changes.of(element);
  const nameEnd = endOfName(splices.text, start + 1);
  const isRenamed = own?.name !== undefined && own.name.toString() !== splices.text.slice(start + 1, nameEnd);
  if (isRenamed) splices.replace(start + 1, nameEnd, own.name.toString());

  const places = placesFrom(splices.text, nameEnd);
  const bindings = withWrittenDefault(
    added,
    own,
    places.some(({ name }) => name === "xmlns"),
  );
  // The DTD's defaults go by the element's name, so a new name needs them written out.
  const successors = successorsByName(changes, element, bindings, isRenamed);
  for (const place of places) {
    const successor = successors.get(place.name);
    if (successor !== undefined) editAttribute(workshop, place, successor.before, successor.after);
    successors.delete(place.name);
  }

  const last = places.at(-1);
  const end = last?.end ?? nameEnd;
  const space = laysOut && last !== undefined && /[\n\r]/.test(last.space) ? last.space : " ";
  const unwritten = [...successors.values()].flatMap(({ after }) => after);
  const inserted = (own?.newAttributes ?? []).map(({ name, value }) => ({ name: name.toString(), value }));
  for (const attribute of [...unwritten, ...inserted]) splices.insert(end, space + markup(workshop, attribute, '"'));
  return end;
}

function placesFrom(text: string, start: number): Place[] {
  const places: Place[] = [];
  ATTRIBUTE.lastIndex = start;
  for (let found = ATTRIBUTE.exec(text); found !== null; found = ATTRIBUTE.exec(text)) {
    const [, space, name, quoted] = found;
    const end = ATTRIBUTE.lastIndex;
    places.push({ name, space, start: found.index, valueStart: end - quoted.length, end });
  }
  return places;
}

/** For each declaration and attribute that changes, or with `all` for every one: its value, and what follows it. */
function successorsByName(
  changes: TreeChanges,
  element: Handle,
  added: NamespaceBindings,
  all: boolean,
): Map<string, { readonly before: string | undefined; readonly after: readonly Written[] }> {
  const { tree } = changes;
  const successors = new Map<string, { before: string | undefined; after: readonly Written[] }>();
  const declared = new Map(declaredNamespaces(tree, element));
  for (const [prefix, value] of writableBindings(all ? withBindings([...declared], added) : added)) {
    const name = declarationName(prefix);
    successors.set(name, { before: declared.get(prefix), after: [{ name, value }] });
  }
  for (let node = tree.firstAttribute(element); node !== NONE; node = tree.nextAttribute(node)) {
    if (!all && changes.of(node) === undefined) continue;
    const [name, before] = [String(tree.name(node)), tree.stringValue(node)];
    const after = changes.successorsOf(node).map((each) => ({ name: each.name.toString(), value: each.value }));
    const isSame = after.length === 1 && after[0].name === name && after[0].value === before;
    // The DTD may have trimmed the value, which it will not do under another name.
    const isTokenized = (tree.doctype?.attributeTypes.get(`${tree.name(element)} ${name}`) ?? "CDATA") !== "CDATA";
    if (all || !isSame) successors.set(name, { before: isTokenized ? undefined : before, after });
  }
  return successors;
}

/** The first successor keeps the place, the quotes and whatever else it has in common with the attribute. */
function editAttribute(workshop: Workshop, place: Place, before: string | undefined, after: readonly Written[]): void {
  const { splices, newText } = workshop;
  if (after.length === 0) {
    splices.remove(place.start, place.end);
    return;
  }
  const [{ name, value }, ...others] = after;
  const quote = splices.text[place.valueStart];
  const nameStart = place.start + place.space.length;
  splices.replace(nameStart, nameStart + place.name.length, name);
  if (value !== before) splices.replace(place.valueStart + 1, place.end - 1, newText.attributeValue(value, quote));
  for (const other of others) splices.insert(place.end, place.space + markup(workshop, other, quote));
}

function markup({ newText }: Workshop, { name, value }: Written, quote: string): string {
  return `${name}=${quote}${newText.attributeValue(value, quote)}${quote}`;
}
