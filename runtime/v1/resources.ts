export { collection, uriCollection } from "../functions/collections.js";
export { availableEnvironmentVariables, environmentVariable } from "../functions/environment.js";
export { unparsedText, unparsedTextAvailable, unparsedTextLines } from "../functions/unparsed-text.js";
export { doc, docAvailable, parseXmlFragment, parseXmlText } from "../resources/documents.js";
