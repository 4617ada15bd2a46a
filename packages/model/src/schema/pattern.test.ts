import { describe, expect, it } from "vitest";
import { compilePattern } from "./pattern.ts";

describe("compilePattern", () => {
  it.each([
    ["b", "abc", "xyz"],
    ["^[a-z0-9]+$", "a1", "a-1"],
    ["^\\d+$", "٣4", "x"],
    ["^(?-u:\\d)+$", "34", "٣"],
    ["^\\w+$", "żółć_1", "a b"],
    ["^[\\w.-]+@\\S+$", "é.a-b@x", "a b@x"],
    ["^[^\\W\\d]$", "é", "1"],
    ["^[a-z&&[^aeiou]]+$", "xyz", "xyaz"],
    ["^[0-9--4]$", "5", "4"],
    ["^[a-g~~b-h]+$", "ah", "b"],
    ["^[]-]+$", "]-", "a"],
    ["^[[:upper:][:digit:]]+$", "A1", "a"],
    ["^\\p{Greek}\\pL\\P{Lu}$", "αbc", "abc"],
    ["^\\p{uppercase letter}$", "É", "é"],
    ["\\p{whitespace}", "a b", "ab"],
    ["(?i)^straße|x$", "STRAßE", "y"],
    ["(?i)^[^a\\d]$", "b", "A"],
    ["(?x) a \\  b # comment", "a b", "ab"],
    ["^(?<year>\\d{4})-\\u{41}\\x42$", "2024-AB", "24-AB"],
    ["\\bcafé\\b", "un café noir", "les cafés"],
    ["\\bté", "le té", "été"],
    ["é\\B", "été", "café"],
    ["(?-u:\\b)té", "été", "até"],
    ["\\<.😀", "é😀", "a-😀"],
    [".\\>-", "é-", "+-"],
    ["\\b{start-half}-", " -", "é-"],
    ["-\\b{end-half}", "-", "-é"],
    ["(?m)^w\\b$", "x\nw\ny", "x\nww\n"],
    ["^a**$", "aaa", "b"],
    ["^😀{2}$", "😀😀", "😀"],
    ["^a{1200,1500}$", "a".repeat(1300), "a".repeat(1501)],
    ["^(a{40}){40}$", "a".repeat(1600), "a".repeat(1599)],
  ])("reads %s as Rust does", (source, matching, other) => {
    const pattern = compilePattern(source);
    expect([pattern.test(matching), pattern.test(other)]).toEqual([true, false]);
  });

  it.each([
    ["(?=a)", "look-ahead"],
    ["(a)\\1", "back-references"],
    ["(", "never closed"],
    ["a)", "closes nothing"],
    ["[a", "never closed"],
    ["[\\w-.]", "hyphen"],
    ["[z-a]", "backwards"],
    ["a{,3}", "count"],
    ["a{3,1}", "backwards"],
    ["*a", "nothing to repeat"],
    ["\\Qa\\E", "not an escape"],
    ["\\p{Klingon}", "no Unicode property"],
    ["(?<a>x)(?<a>y)", "two groups"],
    ["(?z)", "flags"],
    ["(?-u:.)", "UTF-8"],
    ["(?-u)\\pL", "UTF-8"],
    ["(?-u)[é]", "UTF-8"],
    ["\\w{1000}", "too large"],
    ["(".repeat(5000), "nests"],
  ])("refuses case %#", (source, reason) => {
    expect(compilePattern(source).error).toContain(reason);
  });

  it("does not backtrack", () => {
    expect(compilePattern("^(a+)+$").test(`${"a".repeat(5000)}b`)).toBe(false);
  });
});
