import { linkedProgram } from "../../runtime/dynamic/programs.js";
import type { ExpressionOf } from "../expression/expression.js";
import { perExpression } from "./frame.js";
import { interpretModule } from "./index.js";
import type { Rules } from "./rules.js";

const sourceOf = perExpression(({ link }: ExpressionOf<"Linked">) =>
  link.kind === "compiler"
    ? link.create(link.settings, "interpreter")
    : linkedProgram(() => interpretModule(link.main, link.module.conventions)),
);

export const linkRules: Rules<"Linked"> = { Linked: { evaluate: sourceOf } };
