import type { RunOptions } from "../run/options.js";

type Variables = Readonly<Record<string, unknown>>;

/** The same query, with variables that every call is given. */
export function withVariables<Query extends object>(query: Query, variables: Variables): Query {
  const bound = { ...query };
  for (const [name, entry] of Object.entries(query)) {
    if (typeof entry !== "function") continue;
    Reflect.set(bound, name, (input: unknown, options?: RunOptions): unknown =>
      entry(input, { ...options, variables: { ...options?.variables, ...variables } }),
    );
  }
  return bound;
}

/** The code of a tagged template, which a plugin has compiled in place. */
interface InlineQuery {
  (): object;
  query?: object;
}

/** What a compiled tag evaluates to. */
export function inlineQuery(create: InlineQuery, variables: Variables): object {
  create.query ??= create();
  return withVariables(create.query, variables);
}
