import { readdirSync } from "node:fs";
import { hasShared, readShared, sharedPath } from "@typeloom/testing";
import { hasErrors, parse, textOf } from "@typeloom/typeql";
import { describe, expect, it } from "vitest";
import { check, errorsIn, flagged, outcomeOf } from "../../test/support.ts";
import { checkSchema, emptySchema, readSchema, SchemaError } from "../index.ts";

describe("a schema in pieces", () => {
  const files = [
    { path: "a.tql", text: "define\n# @tags(x)\nperson owns name @key;\ndefine\nattribute name, value string;" },
    { path: "b.tql", text: 'define\n# Somebody.\nentity person,\n  # Shown first.\n  # @default("?")\n  owns name;' },
  ];
  const { schema, diagnostics } = checkSchema(files);

  it("merges capabilities, documentation and metadata", () => {
    const person = schema.entities.get("person");
    expect(diagnostics).toEqual([]);
    expect(person.doc).toBe("Somebody.");
    expect(person.declared.metadata).toEqual([{ name: "tags", args: "x" }]);
    expect(person.owns.get("name")).toMatchObject({ key: true, doc: "Shown first." });
    expect(person.owns.get("name").declared.metadata).toEqual([{ name: "default", args: '"?"' }]);
  });

  it("locates every piece, the one with the kind first", () => {
    const texts = (site) =>
      schema.locate(site).map(({ file, span }) => textOf(files.find(({ path }) => path === file).text, span));
    expect(schema.locate({ kind: "type", label: "person" }).map(({ file }) => file)).toEqual(["b.tql", "a.tql"]);
    const owns = { kind: "type", label: "person", capability: { kind: "owns", label: "name" } };
    expect(texts(owns)).toEqual(["owns name @key", "owns name"]);
    expect(texts({ ...owns, annotation: "@key" })).toEqual(["@key"]);
  });

  it.each([
    ["entity a; relation a;", "duplicate-label: a"],
    ["entity a; entity b; entity c, sub a, sub b;", "conflicting-definition: b"],
    ["relation r, relates x @card(1); r relates x @card(2);", "conflicting-definition: @card(2)"],
    ["relation r, relates x, relates x[];", "conflicting-definition: x"],
    ["struct s: x value date, x value date?;", "conflicting-definition: x"],
    ["entity match;", "reserved-word: match"],
    ["relation r, relates of;", "reserved-word: of"],
    ["entity a, alias b;", "not-implemented: b"],
    ["relation r @cascade, relates x;", "crashes-typedb: @cascade"],
    ["entity a, value string;", "capability-misplaced: string"],
    ["a sub entity; entity b, sub a;", "root-type: entity"],
  ])("refuses %s", (text, error) => {
    expect(errorsIn(text)).toEqual([error]);
  });

  it("checks functions against the whole schema", () => {
    const fn = "fun f() -> { a }: match $a isa a; return { $a };";
    expect(errorsIn(`${fn} entity a;`)).toEqual([]);
    expect(flagged("shadowed-function", `${fn} entity a; ${fn}`)).toEqual(["f"]);
    expect(errorsIn(`entity a; ${fn.replace("isa a", "isa b")}`)).toEqual(["unknown-type: b"]);
  });

  it("keeps what it can read around a syntax error", () => {
    const { schema, diagnostics } = check("entity a, owns; entity b, sub a, owns c;");
    expect([...schema.types.keys()]).toEqual(["a", "b"]);
    expect(diagnostics.filter(({ severity }) => severity === "error")).toHaveLength(2);
  });
});

describe("a file that is a script", () => {
  it("runs its queries in order", () => {
    const script = "entity a; entity b; end; redefine a label c; end; undefine b; end; define relation b, relates x;";
    expect([...check(script).schema.types.values()].map(({ kind, label }) => `${kind} ${label}`)).toEqual([
      "entity c",
      "relation b",
    ]);
    expect(errorsIn(script)).toEqual([]);
  });

  it("reports refused queries, what the commit would refuse, and data queries", () => {
    const script = "relation r, relates x; end; undefine y; end; undefine relates x from r; end; insert $r isa r;";
    expect(errorsIn(script)).toEqual(["missing-role: r", "unknown-type: y", "not-a-schema-query: insert"]);
  });
});

describe("readSchema", () => {
  it("takes a schema that only a series of changes could have made", () => {
    const schema = readSchema("define attribute a, value integer @range(0..1); entity e, owns a @range(0..9);");
    expect(schema.entities.get("e").owns.get("a").valueConstraints).toHaveLength(2);
  });

  it("throws where the text is not a schema", () => {
    expect(() => readSchema("define\nentity a, sub b;")).toThrow(SchemaError);
    expect(() => readSchema("define\nentity a, sub b;")).toThrow("line 2, column 15");
  });
});

describe.skipIf(!hasShared)("against recordings of TypeDB", () => {
  const verdicts = () =>
    readShared("cases", "verdicts.jsonl")
      .trim()
      .split("\n")
      .map((line) => JSON.parse(line));
  const accepts = (text) => !hasErrors(checkSchema([{ path: "schema.tql", text }]).diagnostics);

  it("gives every verdict", () => {
    expect(verdicts().filter(({ schema, accepted }) => accepts(schema) !== accepted)).toEqual([]);
  });

  it("gives every verdict when the schema is run as a query", () => {
    const wellFormed = verdicts().filter(({ schema }) => !hasErrors(parse(schema).diagnostics));
    expect(wellFormed.filter(({ schema, accepted }) => (outcomeOf(emptySchema, schema) === "ok") !== accepted)).toEqual(
      [],
    );
  });

  it("accepts every 3.x schema of the corpus", () => {
    const paths = readdirSync(sharedPath("corpus"), { recursive: true }).filter((path) =>
      /schema[^/]*\.tql$/.test(path),
    );
    expect(paths.length).toBeGreaterThan(5);
    expect(paths.filter((path) => !accepts(readShared("corpus", path)))).toEqual([]);
  });
});
