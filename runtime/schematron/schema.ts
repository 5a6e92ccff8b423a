// What a report says of a schema, as plain data. Generated modules hold it, so no field may change or go.

export type Severity = "error" | "warning" | "info";

/** Attributes that are copied to SVRL, by their names there. */
export type Labels = Readonly<Record<string, string | undefined>>;

/**
 * Text, with the start and end tags of `emph`, `span`, `dir` and foreign elements as SVRL has them. A number stands for
 * that member of the values that came with the finding.
 */
export type RichText = readonly (string | number | { readonly tag: string })[];

/** A diagnostic or a property. */
export interface Note {
  readonly id: string;
  readonly labels?: Labels;
  readonly language?: string;
  readonly text: RichText;
}

/** An `assert` or a `report`. */
export interface Check {
  readonly isReport?: true;
  /** Absent for an error. */
  readonly severity?: Severity;
  readonly id?: string;
  readonly flag?: string;
  readonly role?: string;
  readonly labels?: Labels;
  readonly language?: string;
  readonly test: string;
  readonly text: RichText;
  /** The value that holds the node to report, in place of the rule's. */
  readonly subject?: number;
  readonly diagnostics?: readonly Note[];
  readonly properties?: readonly Note[];
}

export interface Rule {
  /** An index into the schema's patterns. */
  readonly pattern: number;
  readonly context: string;
  readonly labels?: Labels;
  readonly checks: readonly Check[];
}

/** The active patterns of one phase. */
export interface Schema {
  readonly labels: Labels;
  readonly namespaces: readonly (readonly [prefix: string, uri: string])[];
  readonly patterns: readonly Labels[];
  readonly rules: readonly Rule[];
}
