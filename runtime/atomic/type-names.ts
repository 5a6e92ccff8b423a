/** Each built-in atomic type, by its local name in the XML Schema namespace, with the type that it restricts. */
const BASE_TYPES = {
  anyAtomicType: undefined,
  untypedAtomic: "anyAtomicType",
  string: "anyAtomicType",
  normalizedString: "string",
  token: "normalizedString",
  language: "token",
  NMTOKEN: "token",
  Name: "token",
  NCName: "Name",
  ID: "NCName",
  IDREF: "NCName",
  ENTITY: "NCName",
  anyURI: "anyAtomicType",
  boolean: "anyAtomicType",
  // xs:numeric is a union, which is the same as a common base for every purpose but casting.
  numeric: "anyAtomicType",
  double: "numeric",
  float: "numeric",
  decimal: "numeric",
  integer: "decimal",
  nonPositiveInteger: "integer",
  negativeInteger: "nonPositiveInteger",
  long: "integer",
  int: "long",
  short: "int",
  byte: "short",
  nonNegativeInteger: "integer",
  positiveInteger: "nonNegativeInteger",
  unsignedLong: "nonNegativeInteger",
  unsignedInt: "unsignedLong",
  unsignedShort: "unsignedInt",
  unsignedByte: "unsignedShort",
  duration: "anyAtomicType",
  yearMonthDuration: "duration",
  dayTimeDuration: "duration",
  dateTime: "anyAtomicType",
  dateTimeStamp: "dateTime",
  date: "anyAtomicType",
  time: "anyAtomicType",
  gYearMonth: "anyAtomicType",
  gYear: "anyAtomicType",
  gMonthDay: "anyAtomicType",
  gDay: "anyAtomicType",
  gMonth: "anyAtomicType",
  hexBinary: "anyAtomicType",
  base64Binary: "anyAtomicType",
  QName: "anyAtomicType",
  NOTATION: "anyAtomicType",
  error: "anyAtomicType",
} as const;

export type AtomicTypeName = keyof typeof BASE_TYPES;

export function isAtomicTypeName(name: string): name is AtomicTypeName {
  return Object.hasOwn(BASE_TYPES, name);
}

export function atomicTypeNames(): AtomicTypeName[] {
  return Object.keys(BASE_TYPES).filter(isAtomicTypeName);
}

export function baseTypeOf(type: AtomicTypeName): AtomicTypeName | undefined {
  return BASE_TYPES[type];
}

/** Whether `type` is `base` or restricts it. */
export function derivesFrom(type: AtomicTypeName, base: AtomicTypeName): boolean {
  for (let step: AtomicTypeName | undefined = type; step !== undefined; step = BASE_TYPES[step]) {
    if (step === base) return true;
  }
  return false;
}
