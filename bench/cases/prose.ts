import { type Random, times } from "./random.js";

const VOCABULARIES: Readonly<Record<string, string>> = {
  de: "der die und Straße über Größe Äpfel Brücke Zeit Wasser früh schön Mädchen Bücher Stadt Jahr nicht Öl Weg mit",
  fr: "le la et été forêt château rivière où naïve œuvre être ville année matin élève Noël pain dans île très",
  cs: "a se chata řeka žluťoučký kůň čas město příliš hora cesta dům škola úterý ještě voda Praha noc léto který",
  ru: "и в не река город время Москва книга человек ёлка утро дорога большой слово зима окно работа свет дом жизнь",
  el: "και το θάλασσα πόλη χρόνος Αθήνα βιβλίο ήλιος δρόμος νερό σπίτι λόγος νύχτα ζωή φως μεγάλος είναι με γη ώρα",
  ja: "東京 の は 川 時間 本 学校 さくら 電車 山 こと 新しい 会社 水 カメラ 朝 日本語 道 世界 𠮷田",
  en: "the and of River city Time book water Morning road house light winter XML small work North year with Data",
};

export const LANGUAGES = Object.keys(VOCABULARIES);

const WORDS = new Map(Object.entries(VOCABULARIES).map(([language, words]) => [language, words.split(" ")]));

/** From `least` to `most` words of a language. */
export function phrase(random: Random, language: string, least: number, most: number): string {
  const words = WORDS.get(language) ?? [];
  return times(least + random.below(most - least + 1), () => random.pick(words)).join(" ");
}

/** An xs:dateTime within two years. */
export function moment(random: Random): string {
  return new Date(Date.UTC(2024, 0, 1) + random.below(730 * 86400) * 1000).toISOString().replace(".000", "");
}
