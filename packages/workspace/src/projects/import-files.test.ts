import { zipSync } from "fflate";
import { expect, test } from "vitest";
import { importFiles } from "./import-files.ts";

const read = (files) =>
  importFiles(
    Object.entries(files).map(([name, content]) => ({ name, base64: Buffer.from(content).toString("base64") })),
  );
const SCHEMA = "define\nentity café;\n";

test("schemas, data and queries are told apart, whatever they are called", () => {
  const { tree } = read({
    "My Model.tql": SCHEMA,
    "b.txt": "insert $c isa café;",
    "../c.tql": "match $c isa café;",
    "x/My Model.tql": SCHEMA,
  });
  expect(Object.keys(tree)).toEqual(["schema/My-Model.tql", "data/b.tql", "queries/c.tql", "schema/My-Model-2.tql"]);
});

test("a file saved on Windows gives the same text", () => {
  const bytes = Buffer.from(`\uFEFF${SCHEMA.replaceAll("\n", "\r\n")}`, "utf16le");
  expect(read({ "a.tql": bytes }).tree).toEqual({ "schema/a.tql": SCHEMA });
});

test("TypeQL 2.x is converted, with a note", () => {
  const { tree, notes } = read({ "old.tql": "define age sub attribute, value long;" });
  expect(tree["schema/old.tql"]).toContain("value integer");
  expect(notes[0]).toMatchObject({ file: "old.tql", code: "upgraded" });
});

test("a 2.x schema in several files is converted as one", () => {
  const { tree } = read({
    "a.tql": "define party sub entity, abstract;",
    "b.tql": "define person sub party; age sub attribute, value long;",
  });
  expect(tree).toEqual({ "schema/a.tql": expect.stringContaining("entity person") });
});

test("a zip gives its project files and nothing else", () => {
  const zip = zipSync({
    "shop/schema/a.tql": Buffer.from(SCHEMA),
    "shop/typeloom.json": Buffer.from("{}"),
    "shop/README.md": Buffer.from("Hi"),
  });
  expect(read({ "shop.zip": zip }).tree).toEqual({ "schema/a.tql": SCHEMA, "typeloom.json": "{}" });
});

test.each([
  [{ "blank.tql": " \n" }, "blank.tql is empty."],
  [{ "logo.tql": Buffer.from([0x89, 0x50, 0x4e, 0x47, 0, 0, 0, 13, 1, 2, 3]) }, "logo.tql cannot be read."],
  [{ "bad.zip": "not a zip" }, "bad.zip is not a zip file"],
  [
    { "big.zip": zipSync({ "schema/a.tql": new Uint8Array(17 * 1024 * 1024) }, { level: 1 }) },
    "unpacks to more than 16 MB",
  ],
])("bad input is named (%#)", (files, message) => {
  expect(() => read(files)).toThrow(message);
});
