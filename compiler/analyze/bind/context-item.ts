import type { SequenceType } from "../../../runtime/types/sequence-type.js";
import { build, literal, newFocus } from "../../expression/build.js";
import type { GlobalVariable } from "../../expression/module.js";
import { resolveItemType } from "../../resolve/types.js";
import { staticError } from "../../source/static-error.js";
import type { DeclarationOf } from "../../syntax/tree/module.js";
import { checked } from "./bindings.js";
import type { FocusScope } from "./scope.js";
import type { Settings } from "./static-context.js";

/** The context item of a whole query. The main module may give its value, and each module may require a type. */
export class InitialContextItem {
  private global: GlobalVariable | undefined = undefined;
  private readonly requiredTypes: SequenceType[] = [];

  /** Gives the variable that holds the item, for a main module's declaration. */
  declare(syntax: DeclarationOf<"contextItem">, settings: Settings, isInLibrary: boolean): GlobalVariable | undefined {
    const { isExternal, span } = syntax;
    const type: SequenceType = {
      item: resolveItemType(syntax.type ?? { kind: "item" }, settings.namespaces),
      occurrence: "",
    };
    if (!isInLibrary) {
      this.global = { name: undefined, declaredType: type, isExternal, value: undefined, type, span };
      return this.global;
    }
    if (syntax.value !== undefined) throw staticError("XQST0113", "a library module cannot set the context item", span);
    this.requiredTypes.push(type);
    return undefined;
  }

  readonly focus: FocusScope = (part, span) => {
    const { global } = this;
    const item = this.requiredTypes.reduce(
      (operand, type) => checked(operand, type, "the context item"),
      build(global === undefined ? { kind: "Input" } : { kind: "Global", global }, span),
    );
    if (part === "item") return item;
    // The position and the size are 1, but only if there is an item.
    return build({ kind: "SimpleMap", source: item, focus: newFocus(), step: literal(1, span) }, span);
  };
}
