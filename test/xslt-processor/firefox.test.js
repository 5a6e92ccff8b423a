import { test } from "uvu";
import { launchFirefox, skipWithoutFirefox } from "../support/firefox.js";
import { testInBrowser } from "./in-browser.js";

testInBrowser("firefox", skipWithoutFirefox(test), (hasXslt) => launchFirefox({ "dom.xslt.enabled": hasXslt }));
