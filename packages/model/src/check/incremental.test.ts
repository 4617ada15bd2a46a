import { describe, expect, it } from "vitest";
import { randomFunction, randomFunctions } from "../../test/random-functions.ts";
import { forRandomSchemas } from "../../test/support.ts";
import { checkSchema, createSchemaChecker, printSchema } from "../index.ts";

const SCRAPS = [
  "",
  "",
  ";",
  ",",
  "\n",
  " ",
  '"',
  "'",
  "#",
  "# note\n",
  "x",
  "_",
  "@",
  "(",
  "}",
  "define ",
  "end;",
  "/*",
  "fun ",
];
const OTHERS = [
  "struct point: x value double;",
  "attribute place, value point;",
  "fun all() -> { item }:\n  match $i isa item, has code $c;\n  return { $i };",
  "undefine drill;",
];

function observe({ schema, diagnostics }) {
  const places = [...schema.types.keys()].map((label) => schema.locate({ kind: "type", label }));
  const functions = [...schema.functions.values()].map(({ tree }) => tree);
  return { text: printSchema(schema), diagnostics, places, functions };
}

describe("createSchemaChecker", () => {
  it("agrees with a full check after every edit", () => {
    forRandomSchemas(40, (random) => {
      const { roll } = random;
      const definitions = random.definitions();
      const files = [definitions.slice(0, 9), definitions.slice(9)].map((some, n) => ({
        path: `${n}.tql`,
        text: `define\n${some.join("\n")}\n`,
      }));
      const checker = createSchemaChecker();
      let { schema } = checker.check(files);
      for (let step = 0; step < 15; step++) {
        const which = roll(2);
        const { path, text } = files[which];
        const lines = text.split("\n");
        const at = roll(text.length + 1);
        const line = roll(3) ? random.statement(schema) : random.pick([...OTHERS, ...random.definitions()]);
        const isScrap = roll(3) === 0;
        const edited = isScrap
          ? text.slice(0, at) + random.pick(SCRAPS) + text.slice(at + roll(4))
          : lines.toSpliced(1 + roll(lines.length), roll(2), roll(4) ? line : "").join("\n");
        for (const version of isScrap && roll(2) ? [edited, text] : [edited]) {
          files[which] = { path, text: version };
          const result = checker.check(files);
          expect(observe(result), JSON.stringify([text, version])).toEqual(observe(checkSchema(files)));
          schema = result.schema;
        }
      }
    });
  });

  it("agrees with a full check on function bodies, whichever types and functions an edit touches", () => {
    forRandomSchemas(20, (random) => {
      const { roll } = random;
      const filesOf = (lines) => [{ path: "s.tql", text: `define\n${lines.join("\n")}\n` }];
      const types = [...random.definitions(), "item owns code;", "tool owns size;", "item plays link:source;"];
      let lines = [...types, ...randomFunctions(random, checkSchema(filesOf(types)).schema)];
      const checker = createSchemaChecker();
      let { schema } = checker.check(filesOf(lines));
      for (let step = 0; step < 12; step++) {
        const written = [random.statement(schema), random.pick(random.definitions()), randomFunction(random, schema)];
        const edited = lines.toSpliced(roll(lines.length), roll(2), roll(4) ? random.pick(written) : "");
        for (const version of roll(2) ? [edited, lines] : [edited]) {
          const result = checker.check(filesOf(version));
          expect(result.diagnostics, version.join("\n")).toEqual(checkSchema(filesOf(version)).diagnostics);
          [schema, lines] = [result.schema, version];
        }
      }
    });
  });

  it("keeps the declarations of types that an edit is far from", () => {
    const text = "define\nentity a;\nentity b;\nentity c;\nentity d;\nentity e;\n";
    const checker = createSchemaChecker();
    const before = checker.check([{ path: "s.tql", text }]).schema;
    const now = checker.check([{ path: "s.tql", text: text.replace("entity b;", "entity b @abstract;") }]).schema;
    expect(now.types.get("b").abstract).toBe(true);
    expect(now.types.get("e").declared).toBe(before.types.get("e").declared);
  });

  it("leaves earlier results as they were", () => {
    const text = "define\nentity a;\nentity b;\nentity c;\nentity d sub a;\n";
    const checker = createSchemaChecker();
    const earlier = checker.check([{ path: "s.tql", text }]);
    checker.check([{ path: "s.tql", text: text.replace("entity a;", "relation longer, relates x;") }]);
    expect(observe(earlier)).toEqual(observe(checkSchema([{ path: "s.tql", text }])));
  });

  it("tells a syntax error from other errors", () => {
    const checker = createSchemaChecker();
    const syntaxErrorIn = (text) => checker.check([{ path: "s.tql", text }]).syntaxError;
    expect(syntaxErrorIn("define entity a, sub b; entity c owns;")).toMatchObject({ file: "s.tql" });
    expect(syntaxErrorIn("define entity a, sub b; entity c;")).toBeUndefined();
  });

  it("follows files being added, renamed and removed", () => {
    const [a, b] = [
      { path: "a.tql", text: "define entity a, sub b;" },
      { path: "b.tql", text: "define entity b;" },
    ];
    const checker = createSchemaChecker();
    for (const files of [[a], [a, b], [a, { ...b, path: "c.tql" }], [b], []]) {
      expect(observe(checker.check(files))).toEqual(observe(checkSchema(files)));
    }
  });
});
