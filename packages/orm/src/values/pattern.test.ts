import { expect, test } from "vitest";
import { toJavaScriptPattern } from "./pattern.ts";

test.each([
  [String.raw`^\d+$`, "٣4", "a"],
  [String.raw`^[\w\-]+$`, "größe-1", "a b"],
  [String.raw`^a\-\"\W$`, 'a-"!', 'a-"é'],
  ["^a.b$", "a\rb", "a\nb"],
  [String.raw`^\p{Lu}[.]$`, "É.", "Éx"],
])("%s judges as Rust's regex does", (pattern, accepted, refused) => {
  const translated = new RegExp(toJavaScriptPattern(pattern), "u");
  expect([translated.test(accepted), translated.test(refused)]).toEqual([true, false]);
});

test.each(["(?i)a", String.raw`\bword\b`, "[[:alpha:]]", "[a-z&&[^b]]", String.raw`\Aa\z`, "(?P<name>a)"])(
  "%s is left to the server",
  (pattern) => {
    expect(toJavaScriptPattern(pattern)).toBeUndefined();
  },
);
