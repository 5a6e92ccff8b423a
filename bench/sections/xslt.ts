import { stylesheetCases } from "../cases/stylesheets.js";
import { comparisonSection } from "../comparison-section.js";
import { SAXON, XQC } from "../contenders.js";
import { LIBXSLT, SAXON_JS_XSLT } from "../xslt-contenders.js";

export const xsltSection = comparisonSection({
  id: "xslt",
  title: "XSLT",
  contenders: [XQC, SAXON, LIBXSLT, SAXON_JS_XSLT],
  cases: stylesheetCases,
});
