import type * as ES from "estree";
import type { ModuleFormat } from "../options.js";
import { identifier, literal, member, type Name, statement } from "./js/builders.js";
import { js, jsStatement } from "./js/template.js";

type Bindings = readonly (readonly [name: string, local: Name])[];

/** How a module gets the runtime's helpers, and hands out its exports. */
interface Linkage {
  imports(helpers: Bindings, entry: string): ES.Program["body"];
  exports(exported: Bindings): ES.Program["body"];
}

const ES_MODULE: Linkage = {
  imports(helpers, entry) {
    const specifiers = helpers.map(
      ([name, local]): ES.ImportSpecifier => ({ type: "ImportSpecifier", imported: identifier(name), local }),
    );
    return [{ type: "ImportDeclaration", specifiers, source: { type: "Literal", value: entry }, attributes: [] }];
  },
  exports(exported) {
    const specifiers = exported.map(
      ([name, local]): ES.ExportSpecifier => ({ type: "ExportSpecifier", local, exported: identifier(name) }),
    );
    return [{ type: "ExportNamedDeclaration", declaration: null, specifiers, source: null, attributes: [] }];
  },
};

const COMMONJS: Linkage = {
  imports: (helpers, entry) => [
    statement(literal("use strict")),
    jsStatement`const runtime = require(${literal(entry)});`,
    ...helpers.map(([name, local]) => jsStatement`const ${local} = ${member(identifier("runtime"), name)};`),
  ],
  exports: (exported) => [
    // The mark by which TypeScript and Babel know `default` for the default export.
    statement(js`Object.defineProperty(exports, "__esModule", { value: true })`),
    ...exported.map(([name, local]) =>
      statement({
        type: "AssignmentExpression",
        operator: "=",
        left: member(identifier("exports"), name),
        right: local,
      }),
    ),
  ],
};

export const LINKAGES: Readonly<Record<ModuleFormat, Linkage>> = { esm: ES_MODULE, cjs: COMMONJS };
