// What the html and xhtml methods know of HTML's vocabulary. Names are in lower case.

export const SVG_NAMESPACE = "http://www.w3.org/2000/svg";
export const MATHML_NAMESPACE = "http://www.w3.org/1998/Math/MathML";

function words(list: string): ReadonlySet<string> {
  return new Set(list.split(/\s+/));
}

export const EMPTY_IN_HTML4 = /* @__PURE__ */ words(
  "area base basefont br col embed frame hr img input isindex link meta param",
);

export const VOID_IN_HTML5 = /* @__PURE__ */ words(
  "area base br col embed hr img input keygen link meta param source track wbr",
);

/** White space next to these does not show. Any other element counts as inline. */
export const BLOCKS = /* @__PURE__ */ words(`address article aside base blockquote body caption center col colgroup dd
  details dialog dir div dl dt fieldset figcaption figure footer form frame frameset h1 h2 h3 h4 h5 h6 head header
  hgroup hr html legend li main menu nav noframes ol optgroup option p pre section style summary table tbody td tfoot
  th thead title tr ul`);

/** White space inside these matters. */
export const FORMATTED = /* @__PURE__ */ words("pre script style textarea title");

export const BOOLEAN_ATTRIBUTES = /* @__PURE__ */ words(`allowfullscreen async autofocus autoplay checked compact
  controls declare default defer disabled formnovalidate hidden inert ismap itemscope loop multiple muted nohref
  nomodule noresize noshade novalidate nowrap open playsinline readonly required reversed scoped seamless selected
  typemustmatch`);

/** As `element@attribute` (Serialization 3.1, appendix D). */
export const URI_ATTRIBUTES = /* @__PURE__ */ words(`a@href a@name applet@codebase area@href audio@src base@href
  blockquote@cite body@background button@datasrc button@formaction del@cite div@datasrc embed@src form@action
  frame@longdesc frame@src head@profile html@manifest iframe@longdesc iframe@src img@longdesc img@src img@usemap
  input@datasrc input@formaction input@src input@usemap ins@cite link@href object@archive object@classid
  object@codebase object@data object@datasrc object@usemap q@cite script@for script@src select@datasrc source@src
  span@datasrc table@datasrc textarea@datasrc track@src video@poster video@src`);
