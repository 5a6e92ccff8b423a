export const SCHEMATRON_ERRORS = {
  SCHS0001: "The schema does not follow Schematron's grammar",
  SCHS0002: "A reference names no phase, pattern, rule or diagnostic",
  SCHS0003: "A variable is declared twice",
  SCHS0004: "An inclusion cannot be found, or includes itself",
  SCHS0005: "A query binding or a feature is not supported",
};
