import { everydayCases } from "../cases/everyday.js";
import { workloadCases } from "../cases/workloads.js";
import { xmarkCases } from "../cases/xmark.js";
import { comparisonSection } from "../comparison-section.js";
import { BASEX, CONTENDERS, FONTOXPATH, INTERPRETER, SAXON, XQC } from "../contenders.js";

export const everydaySection = comparisonSection({
  id: "everyday",
  title: "Everyday queries",
  contenders: [XQC, INTERPRETER, SAXON],
  cases: everydayCases,
});

export const xmarkSection = comparisonSection({
  id: "xmark",
  title: "XMark",
  contenders: [XQC, INTERPRETER, SAXON, BASEX, FONTOXPATH],
  cases: xmarkCases,
});

export const workloadSection = comparisonSection({
  id: "workloads",
  title: "Workloads",
  contenders: CONTENDERS,
  cases: workloadCases,
});
