import { expect, it } from "vitest";
import { compiled, faultsIn, messagesIn } from "../test-support.ts";

it.each([
  ["insert $v isa ferry, has crew-size 2.5;", "`crew-size` holds `integer` values, and this is `double`."],
  [
    "given $n: string; insert $v isa ferry, has crew-size == $n;",
    "`crew-size` holds `integer` values, and this is `string`.",
  ],
  ["insert $v isa ferry, has crew-size 51;", "51 breaks `@range(1..50)` of `crew-size`."],
  ["insert $h isa harbour, has code 'oslo';", '"oslo" breaks `@regex("^[A-Z]+$")` of `code`.'],
  ["match $v has crew-size 'ten';", "This compares `integer` with `string` values, so it never holds."],
])("points out %s, which TypeDB compiles", (text, message) => {
  expect(messagesIn(text)).toEqual([message]);
  expect(compiled(text).stages).not.toEqual([]);
});

it("accepts the values that TypeDB widens", () => {
  expect(faultsIn("insert $v isa ferry, has draught 2; $r isa visit, has fee 3, has seen 2024-01-01;")).toEqual([]);
});

it("refuses to fetch a whole entity, or the attributes of what has none", () => {
  expect(faultsIn("match $t isa tag; fetch { $t.* };")).toEqual(["fetch-not-owned: { $t.* }"]);
  expect(faultsIn('match $v isa tug; fetch { "v": $v };')).toEqual(["fetches-object: $v"]);
});
