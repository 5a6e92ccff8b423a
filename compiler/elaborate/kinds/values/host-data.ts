import type { Span } from "../../../source/span.js";
import type { Code } from "../../core/code.js";
import { HOST_ARRAY } from "../../core/runtime-objects.js";
import type { HostData, PlainValue } from "../../core/value.js";
import type { Js } from "../../js/builders.js";
import { js } from "../../js/template.js";

// A loop over the caller's JSON walks its objects and arrays themselves, and makes a view only of what escapes.

export function hostValue(host: HostData): PlainValue {
  const { data, view } = host;
  return { form: "item", code: js`${view} === undefined ? ${data} : ${HOST_ARRAY.get(view, "itemOf")}(${data})`, host };
}

export function isHostObject({ data, view }: HostData): Js {
  return js`${view} !== undefined && typeof ${data} === "object" && !Array.isArray(${data})`;
}

/** The JavaScript array that an item stands for, or `undefined`; and the view that its members belong to. */
export function hostArrayOf(code: Code, value: Js, host: HostData | undefined): HostData {
  if (host === undefined) return { data: code.constant("list", HOST_ARRAY.get(value, "plainArray")), view: value };
  const { data, view } = host;
  const list = js`${view} === undefined ? ${HOST_ARRAY.get(data, "plainArray")} : Array.isArray(${data}) ? ${data} : undefined`;
  return { data: code.constant("list", list), view: js`${view} ?? ${data}` };
}

/** Whether a view can make an item of it later, without fail. The test stands in line, so that it learns the shapes. */
function isPlainData(data: Js): Js {
  const isObject = js`${data}?.constructor === Object && Object.getPrototypeOf(${data}) === Object.prototype`;
  return js`typeof ${data} === "string" || typeof ${data} === "number" || Array.isArray(${data}) || ${isObject}`;
}

/** Reads `source` if that `applies`. Otherwise the result is what `lookUp` gives, as `MapItem.lookup` would. */
export function readHostData(code: Code, span: Span, applies: Js, source: HostData, lookUp: () => Js): HostData {
  const data = code.variable("found");
  const view = code.variable("view");
  const attempt = (value: Js): void => {
    code.mark(span);
    code.assign(data, value);
  };
  const read = (): void => {
    code.assign(data, source.data);
    code.when(
      isPlainData(data),
      () => code.assign(view, source.view),
      () => attempt(HOST_ARRAY.call(source.view, "itemOf", data)),
    );
  };
  code.when(applies, read, () => attempt(lookUp()));
  return { data, view };
}
