import { evidentLanguage } from "../evident-language.js";
import type { Language, Workspace } from "../workspace.js";
import { EXAMPLES, STARTERS } from "./examples/index.js";

const isQueryLanguage = (language: Language): boolean => language === "xpath" || language === "xquery";

/** What each language last held of a person's own. */
const lastOwn = new Map<Language, Workspace>();

/** The workspace to go on with in another language. It keeps what is the person's own and still makes sense. */
export function inLanguage(language: Language, present: Workspace): Workspace {
  const hasOwnQuery =
    !EXAMPLES.some(({ workspace }) => workspace.query === present.query) &&
    present.query !== STARTERS[present.language];
  const hasOwnInput = !EXAMPLES.some(({ workspace }) => workspace.input === present.input);
  const evident = evidentLanguage(present.query);
  const fits = isQueryLanguage(language) ? isQueryLanguage(evident ?? present.language) : evident === language;
  if (hasOwnQuery && fits) return { ...present, language };
  if (hasOwnQuery) lastOwn.set(present.language, present);
  const earlier = lastOwn.get(language);
  const example = EXAMPLES.find(({ workspace }) => workspace.language === language)?.workspace ?? present;
  if (!hasOwnInput) return earlier ?? example;
  return { ...(earlier ?? { ...example, query: STARTERS[language], files: [], variables: {} }), input: present.input };
}
