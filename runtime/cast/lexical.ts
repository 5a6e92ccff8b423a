import type { Atomic } from "../atomic/atomic.js";
import { readDecimal } from "../atomic/decimal.js";
import { boxDouble, boxFloat, readDouble } from "../atomic/floating.js";
import { type NamespaceBindings, QName } from "../atomic/qname.js";
import { type AtomicTypeName, derivesFrom } from "../atomic/type-names.js";
import { boxAnyUri, boxUntyped } from "../atomic/typed-string.js";
import { collapseWhitespace, trimWhitespace } from "../atomic/whitespace.js";
import { splitLexicalQName } from "../atomic/xml-names.js";
import { fail } from "../errors/errors.js";
import { XML_NAMESPACE } from "../text/namespaces.js";
import { readBase64Binary, readHexBinary } from "./binaries.js";
import { readDateTime } from "./dates.js";
import { readDuration } from "./durations.js";
import { readBoolean, readInteger } from "./numbers.js";
import { restrictInteger, restrictString } from "./restrictions.js";

function readQName(text: string, namespaces: NamespaceBindings): QName | undefined {
  const parts = splitLexicalQName(trimWhitespace(text));
  if (parts === undefined) return undefined;
  const [prefix, local] = parts;
  const namespace = prefix === "xml" ? XML_NAMESPACE : (namespaces.find(([bound]) => bound === prefix)?.[1] ?? "");
  if (namespace === "" && prefix !== "") fail("FONS0004", `no namespace is bound to the prefix "${prefix}"`);
  return new QName(namespace, local, prefix);
}

function readRestricted(text: string, target: AtomicTypeName): Atomic | undefined {
  if (derivesFrom(target, "string")) return restrictString(text, target);
  const integer = derivesFrom(target, "integer") ? readInteger(text) : undefined;
  return integer === undefined ? undefined : restrictInteger(integer, target);
}

/** The value that the text stands for in a type; `undefined` if it is not in the type's lexical space. */
export function readLexical(text: string, target: AtomicTypeName, namespaces: NamespaceBindings): Atomic | undefined {
  switch (target) {
    case "string":
      return text;
    case "double":
    case "numeric":
    case "float": {
      const value = readDouble(text);
      if (value === undefined) return undefined;
      return target === "float" ? boxFloat(value) : boxDouble(value);
    }
    case "integer":
      return readInteger(text);
    case "decimal":
      return readDecimal(text);
    case "boolean":
      return readBoolean(text);
    case "untypedAtomic":
      return boxUntyped(text);
    case "anyURI":
      return boxAnyUri(collapseWhitespace(text));
    case "dateTime":
    case "dateTimeStamp":
    case "date":
    case "time":
    case "gYearMonth":
    case "gYear":
    case "gMonthDay":
    case "gDay":
    case "gMonth":
      return readDateTime(text, target);
    case "duration":
    case "yearMonthDuration":
    case "dayTimeDuration":
      return readDuration(text, target);
    case "hexBinary":
      return readHexBinary(text);
    case "base64Binary":
      return readBase64Binary(text);
    case "QName":
      return readQName(text, namespaces);
    default:
      return readRestricted(text, target);
  }
}
