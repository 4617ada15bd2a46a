import RandExp from "randexp";
import type { Random } from "./random.ts";

const ADJECTIVES = "amber bright calm distant early gentle hidden northern open quiet rapid silver tall wild".split(
  " ",
);
const NOUNS = "anchor bridge canyon delta ember forest garden harbour island lantern meadow orchard river".split(" ");
const LONGEST_MATCH = 2_000;

/** Text that suits what the attribute is called. `serial` sets it apart once plain words have all been used. */
export function plausibleText(label: string, random: Random, serial: number | undefined): string {
  const words = [random.pick(ADJECTIVES), random.pick(NOUNS), serial].filter((word) => word !== undefined).map(String);
  if (/mail/.test(label)) return `${words.join(".")}@example.com`;
  if (/url|uri|link|website/.test(label)) return `https://example.com/${words.join("-")}`;
  if (/phone|mobile/.test(label)) return `+1 555 01${random.between(10, 99)}${serial ?? ""}`;
  if (/(?:^|[-_])(?:id|code|key|ref|sku)$/.test(label)) return `S-${random.between(100_000, 999_999)}`;
  if (/description|comment|text|note|summary|body/.test(label)) return `A few words about the ${words.join(" ")}.`;
  return words.map((word) => word.charAt(0).toUpperCase() + word.slice(1)).join(" ");
}

/** A likely match. TypeDB's patterns are not quite JavaScript's, so the caller still tests the result. */
export function textMatching(pattern: string, random: Random): string | undefined {
  const repeats = [...pattern.matchAll(/\)\{(\d+)|\{(\d{3,})/g)].map((match) => Number(match[1] ?? match[2]) || 1);
  if (repeats.reduce((product, count) => product * count, 1) > LONGEST_MATCH) return undefined;
  try {
    const source = pattern
      .replace(/\(\?[imsx]+\)/g, "")
      .replace(/\{(\d+),\d{3,}\}/g, "{$1,}")
      .replace(/\(\?P?<\w+>/g, "(");
    const generator = new RandExp(source);
    generator.max = 6;
    generator.randInt = (min, max) => random.between(min, max);
    return generator.gen();
  } catch {
    return undefined;
  }
}
