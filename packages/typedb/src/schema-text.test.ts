import { expect, test } from "vitest";
import { repairSchemaText } from "./schema-text.ts";
import { client, fakeServer } from "./testing/fake-server.ts";

const asTypeDB = (text) => `"${text.replaceAll('"', '\\"')}"`;
const schemaWith = (annotation) =>
  `define\nattribute a,\n value string ${annotation};\nattribute b,\n value string @values("b");`;

test.each([
  [["C:\\new", "plain"]],
  [["\\"]],
  [["a\\", "b\\", "\\\\"]],
  [['say "a", "b")', '\\"', "two\nlines\\"]],
  [['@values("\\n")', "\nfun \\"]],
])("the values %j read back", (values) => {
  const [exported, wanted] = [asTypeDB, JSON.stringify].map((quote) =>
    schemaWith(`@values(${values.map((value) => quote(value)).join(", ")})`),
  );
  expect(repairSchemaText(exported)).toBe(wanted);
});

test.each([
  [String.raw`@range("a\".."b\t")`, String.raw`@range("a\\".."b\\t")`],
  [String.raw`@range("\"..) @doc("x")`, String.raw`@range("\\"..) @doc("x")`],
  [String.raw`@range(.."\")`, String.raw`@range(.."\\")`],
  [String.raw`@doc("\0 \\0 @values(\"\\\")")`, String.raw`@doc("\u0000 \\0 @values(\"\\\")")`],
  [String.raw`@regex("\d\"\\")`, String.raw`@regex("\d\"\\")`],
])("%s becomes %s", (exported, wanted) => {
  expect(repairSchemaText(schemaWith(exported))).toBe(schemaWith(wanted));
});

test("functions are left as they were written", () => {
  const text = 'define\nfun f() -> string:\n# @values("\\n");\nmatch let $s = "\\n"; return first $s;';
  expect(repairSchemaText(text)).toBe(text);
});

test.each([
  ["TypeDB CE", String.raw`@values("\\\\")`],
  ["Typeloom Sandbox", String.raw`@values("\\")`],
])("the export of %s is repaired only if it needs to be", async (distribution, wanted) => {
  const replies = { version: { distribution, version: "3.12.3" }, schema: schemaWith(String.raw`@values("\\")`) };
  const { url } = await fakeServer((call) => replies[call] && { body: replies[call] });
  expect(await client(url).schema("shop")).toBe(schemaWith(wanted));
});
