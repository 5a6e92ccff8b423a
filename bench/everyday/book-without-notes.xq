declare function local:copy($element as element()) as element() {
  element { node-name($element) } {
    $element/@* except $element/@role,
    for $child in $element/node()[not(self::footnote)]
    return if ($child instance of element()) then local:copy($child) else $child
  }
};
local:copy(/*)
