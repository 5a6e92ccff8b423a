import { test } from "uvu";
import { launchChromium, skipWithoutChromium } from "../support/chromium.js";
import { testInBrowser } from "./in-browser.js";

const launch = (hasXslt) => launchChromium([`--${hasXslt ? "enable" : "disable"}-blink-features=XSLT`]);

testInBrowser("chromium", skipWithoutChromium(test), launch);
