import { call, type Js, member, object } from "./builders.js";

type Field<T> = keyof T & string;

export type Method<T> = {
  [Name in Field<T>]: T[Name] extends (...args: never[]) => unknown ? Name : never;
}[Field<T>];

/** Code that uses an object of the runtime. Each name is checked against the object's type. */
export class Members<T> {
  get(target: Js, name: Field<T>): Js {
    return member(target, name);
  }

  /** `target?.name`. */
  getIfAny(target: Js, name: Field<T>): Js {
    return { type: "ChainExpression", expression: { ...member(target, name), optional: true } };
  }

  call(target: Js, name: Method<T>, ...args: Js[]): Js {
    return call(member(target, name), args);
  }
}

/** An object literal that the runtime reads as a `T`. */
export function layout<T>(
  fields: { readonly [Name in keyof T]: Js | (undefined extends T[Name] ? undefined : never) },
): Js {
  return object(fields);
}
