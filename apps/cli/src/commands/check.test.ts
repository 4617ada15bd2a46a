import { expect, test } from "vitest";
import { runInMemory } from "../support/run-in-memory.ts";
import { testFiles } from "../support/test-files.ts";

const PEOPLE = "define\nentity person, owns name @key;\n";
const NAMES = "define\nattribute name, value string;\n";

async function errorsOf(...paths) {
  const { status, stdout } = await runInMemory(["check", "--json", "--quiet", ...paths]);
  return { status, errors: JSON.parse(stdout).diagnostics };
}

test("files named together make one schema", async () => {
  const path = testFiles({ "a.tql": PEOPLE, "b.tql": NAMES });
  expect(await runInMemory(["check", path("a.tql"), path("b.tql")])).toEqual({
    status: 0,
    stdout: "Checked 2 files: 0 errors, 0 warnings.\n",
    stderr: "",
  });
  expect(await errorsOf(path("a.tql"))).toMatchObject({
    status: 1,
    errors: [{ severity: "error", file: path("a.tql"), line: 2, column: 21, message: expect.stringContaining("name") }],
  });
});

test("an error is shown with its line, underlined, and its fix", async () => {
  const { status, stderr } = await runInMemory(["check", "-", "--quiet"], {
    input: "define\n\tentity 名前, onws name; # \x1B[2J\n",
  });
  expect(status).toBe(1);
  expect(stderr.split("\n")).toEqual([
    "<stdin>:2:13: error: `onws` is not a keyword. Did you mean `owns`? [unexpected-token]",
    "  2 | \tentity 名前, onws name; # \uFFFD[2J",
    "    | \t             ^^^^",
    "  fix: Change to `owns`",
    "",
    "",
  ]);
});

test("a project's queries are checked against its schema, and its migrations for syntax", async () => {
  const path = testFiles({
    "schema/people.tql": PEOPLE,
    "schema/more/names.tql": NAMES,
    "queries/good.tql": "match $p isa person, has name $n;",
    "queries/bad.tql": "match\n  $p isa persn;",
    "migrations/0001_start.tql": "undefine gone; end;\ndefine entity",
    "notes/draft.tql": "not part of the project",
  });
  expect(await errorsOf(path())).toMatchObject({
    status: 1,
    errors: [
      { file: path("queries/bad.tql"), line: 2, column: 10 },
      { file: path("migrations/0001_start.tql"), line: 2, code: "unexpected-token" },
    ],
  });
});

test("in a plain folder, each file is a schema or a query by what it holds", async () => {
  const path = testFiles({ "a.tql": PEOPLE, "b.tql": NAMES, "c.tql": 'insert $p isa person, has name "Ann";' });
  expect(await errorsOf(path())).toEqual({ status: 0, errors: [] });
});

test("warnings do not fail the check", async () => {
  const { status, stdout } = await runInMemory(["check", "-", "--json"], { input: NAMES });
  expect([status, JSON.parse(stdout).diagnostics.map(({ severity }) => severity)]).toEqual([0, ["warning"]]);
});

test("UTF-16 with CRLF gives the same answer as UTF-8", async () => {
  const text = "define\n# Café\nentity a, owns b;\n";
  const path = testFiles({ "a.tql": text, "b.tql": Buffer.from(`\uFEFF${text.replaceAll("\n", "\r\n")}`, "utf16le") });
  const { errors } = await errorsOf(path("a.tql"));
  expect(await errorsOf(path("b.tql"))).toEqual({
    status: 1,
    errors: errors.map((error) => ({ ...error, file: path("b.tql") })),
  });
});

test.each([
  ["empty-schema", ""],
  ["empty-schema", "# Only a comment.\n"],
  ["binary-file", new Uint8Array([0x50, 0x4b, 3, 4, 0, 0])],
  ["missing-define", "attribute name, value string;"],
  ["typeql-2", "define person sub entity, abstract, owns name; name sub attribute, value string;"],
])("%s is one error that names the file and line (%#)", async (code, content) => {
  const file = testFiles({ "a.tql": content })("a.tql");
  expect(await errorsOf(file)).toMatchObject({ status: 1, errors: [{ code, file, line: 1 }] });
});

test("a missing path, or none, is a wrong call", async () => {
  const missing = testFiles({})("a.tql");
  expect(await runInMemory(["check", missing])).toEqual({
    status: 2,
    stdout: "",
    stderr: `error: ${missing} does not exist.\n`,
  });
  expect((await runInMemory(["check"])).status).toBe(2);
});
