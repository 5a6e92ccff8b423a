/** The properties that a declaration sets, by their W3C names, such as `decimal-separator`. */
export type DecimalFormatProperties = Readonly<Record<string, string>>;

/** By `Q{uri}local`; the unnamed format is under "". */
export type DecimalFormats = Readonly<Record<string, DecimalFormatProperties>>;
