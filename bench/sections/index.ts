import type { Section } from "../report.js";
import { bigFileSection } from "./big-files.js";
import { dispatchSection } from "./dispatch.js";
import { domSection } from "./dom.js";
import { freshSection } from "./fresh.js";
import { growthSection } from "./growth.js";
import { joinSection } from "./joins.js";
import { largeQuerySection } from "./large-queries.js";
import { parserSection } from "./parser.js";
import { everydaySection, workloadSection, xmarkSection } from "./queries.js";
import { schematronSection } from "./schematron.js";
import { startUpSection } from "./start-up.js";
import { editSection, updateSection, updateStepSection } from "./updates.js";
import { docBookSection, xsltSection } from "./xslt.js";

export const SECTIONS: readonly Section[] = [
  everydaySection,
  xmarkSection,
  workloadSection,
  xsltSection,
  docBookSection,
  schematronSection,
  updateSection,
  editSection,
  updateStepSection,
  domSection,
  parserSection,
  startUpSection,
  freshSection,
  largeQuerySection,
  growthSection,
  joinSection,
  dispatchSection,
  bigFileSection,
];
