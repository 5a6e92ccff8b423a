import { test } from "uvu";
import { gives } from "../support/query.js";

function writes(picture, language, expected) {
  gives(`format-dateTime(xs:dateTime("2024-03-05T15:04:00"), "${picture}", "${language}", (), ())`, [expected]);
}

test("months and days are named in the language asked for, in each case", () => {
  writes("[FNn], [D]. [MNn] [Y]", "de", "Dienstag, 5. März 2024");
  writes("[Fn] [D] [Mn] [Y]", "fr-CA", "mardi 5 mars 2024");
  writes("[FNn] [MN]", "es", "Martes MARZO");
  writes("[MNn][D]日 [FNn] [PN]", "ja", "3月5日 火曜日 午後");
  writes("[FN] [Fn]", "tr", "SALI salı");
  gives('format-date(xs:date("2024-04-01"), "[MN]", "tr", (), ())', ["NİSAN"]);
});

test("a month has the form that goes with a day, where the picture has a day", () => {
  writes("[D] [Mn] [Y]", "ru", "5 марта 2024");
  writes("[MNn] [Y]", "ru", "Март 2024");
  writes("[D]. [Mn]", "cs", "5. března");
});

test("a name that is too long is abbreviated as the language does, where that fits", () => {
  writes("[FNn,*-3] [MNn,*-3]", "de", "Di Mär");
  writes("[FNn,3-3]", "de", "Die");
  gives('format-date(xs:date("2024-07-01"), "[Mn,*-4]", "fr", (), ())', ["juil"]);
});

test("the names are those of the Gregorian calendar, whichever the language prefers", () => {
  writes("[MNn]", "fa", "مارس");
});

test("numbers need no note, but what is written in English has one", () => {
  writes("[D01].[M01].[Y]", "de", "05.03.2024");
  writes("[D1o] [MNn]", "de", "[Language: en]5th March");
  writes("[MNn]", "xib", "[Language: en]March");
  writes("[MNn]", "not a language", "[Language: en]March");
  writes("[D1o] [MNn]", "en-GB", "5th March");
});

test.run();
