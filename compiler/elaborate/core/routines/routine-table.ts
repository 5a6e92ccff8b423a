import type { Span } from "../../../source/span.js";
import { array, declaration, functionDeclaration, type Js, type Name, type Statement } from "../../js/builders.js";
import { type NameKinds, patternOf, withConstants } from "../../js/pattern.js";
import { js } from "../../js/template.js";
import type { Unit } from "../unit.js";

/** The code for one place in the query, as a function. */
export interface Draft {
  readonly hint: string;
  readonly span: Span;
  /** The last is for the site's constants. */
  readonly parameters: readonly Name[];
  readonly body: readonly Statement[];
  readonly names: NameKinds;
}

interface Routine {
  readonly name: Name;
  readonly table: Name;
  readonly first: Draft;
  /** The constants of each site. */
  readonly rows: (readonly Js[])[];
}

/** Keeps one function for all drafts that differ only in their constants, and those constants in a table. */
export class RoutineTable {
  private readonly byKey = new Map<string, Routine>();

  constructor(private readonly unit: Unit) {}

  /** Gives the function to call, and its last argument. */
  add(draft: Draft): { readonly name: Name; readonly site: Js } {
    const { parameters, body, names, hint } = draft;
    const pattern = patternOf(body, names);
    const key = `${parameters.map(names.localNumber).join()} ${pattern.key}`;
    let routine = this.byKey.get(key);
    if (routine === undefined) {
      const name = this.unit.names.fresh(hint);
      routine = { name, table: this.unit.names.fresh(`${name.name}Sites`), first: draft, rows: [] };
      this.byKey.set(key, routine);
    }
    return { name: routine.name, site: js`${routine.table}[${routine.rows.push(pattern.constants) - 1}]` };
  }

  /** The tables and the functions, once every site is known. */
  declarations(): Statement[] {
    return [...this.byKey.values()].flatMap((routine) => this.declare(routine));
  }

  private declare({ name, table, first, rows }: Routine): Statement[] {
    const site = first.parameters[first.parameters.length - 1];
    const columns: number[] = [];
    const readers = new Map<string, Js>();
    const values = rows[0].map((constant, index) => {
      const texts = rows.map((row) => textOf(row[index]));
      if (texts.every((text) => text === texts[0])) return constant;
      const column = JSON.stringify(texts);
      const reader = readers.get(column) ?? js`${site}[${columns.push(index) - 1}]`;
      readers.set(column, reader);
      return reader;
    });
    const routine = functionDeclaration(name, first.parameters, withConstants(first.body, first.names, values));
    this.unit.printer.origins.set(routine, first.span);
    const sites = array(rows.map((row) => array(columns.map((index) => row[index]))));
    return [declaration("const", table, sites), routine];
  }
}

function textOf(constant: Js): string {
  if (constant.type === "Literal") return `${typeof constant.value} ${constant.value}`;
  return constant.type === "Identifier" ? constant.name : "";
}
