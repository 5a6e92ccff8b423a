export const XSLT_ERRORS = {
  XTSE0340: "A pattern is malformed",
};
