import { describe, expect, it } from "vitest";
import { checkSchema, type Gesture, readSchema, schemaFiles } from "../index.ts";
import { planGestures } from "./plan-gestures.ts";

const PATH = "schema/main.tql";

function editTree(tree, gestures: Gesture[], options = {}) {
  const plan = planGestures(tree, gestures, options);
  if (plan.kind === "refused") throw new Error(plan.reason);
  return plan.tree;
}

const edit = (text, ...gestures: Gesture[]) =>
  editTree({ [PATH]: `define\n${text}` }, gestures)[PATH]?.replace(/^define\n/, "");
const type = (label) => ({ kind: "type", label }) as const;
const part = (label, kind, target) => ({ kind: "type", label, capability: { kind, label: target } }) as const;
const addOwns = (label, attribute) => ({ kind: "add-owns", label, attribute, valueType: "string" }) as const;
const AB = "attribute a, value string;\nattribute b, value string;\n";

describe("creating", () => {
  it("starts a file in an empty project", () => {
    expect(editTree({}, [{ kind: "create-type", typeKind: "entity", label: "x" }, addOwns("x", "a")])).toEqual({
      [PATH]: "define\n\nentity x,\n  owns a;\n\nattribute a, value string;\n",
    });
  });

  it("puts a type after the last of its kind, and an attribute in the file that holds attributes", () => {
    const tree = {
      "schema/a.tql": `define\n${AB}`,
      "schema/x.tql": "define\nentity x; # last\n\nrelation r, relates p;\n",
    };
    expect(
      editTree(tree, [{ kind: "create-type", typeKind: "entity", label: "y", supertype: "x" }, addOwns("y", "c")]),
    ).toEqual({
      "schema/a.tql": `define\n${AB}attribute c, value string;\n`,
      "schema/x.tql": "define\nentity x; # last\n\nentity y sub x,\n  owns c;\n\nrelation r, relates p;\n",
    });
  });
});

describe("capabilities", () => {
  it.each([
    ["entity x,\n\towns a; # why\n", "entity x,\n\towns a, # why\n\towns b;\n"],
    ["entity x, owns a;\n", "entity x, owns a, owns b;\n"],
    ["entity x,\n    owns a, # why\n    plays r:p;\n", "entity x,\n    owns a, # why\n    owns b,\n    plays r:p;\n"],
    ["entity x,\n  owns a # why\n  ;\n", "entity x,\n  owns a, # why\n  owns b\n  ;\n"],
    ["entity x,\r\n  owns a;\r\n", "entity x,\r\n  owns a,\r\n  owns b;\r\n"],
    ["entity x;\n", "entity x,\n  owns b;\n"],
  ])("adds to %j in its own style, and takes it away again", (before, after) => {
    expect(edit(AB + before, addOwns("x", "b"))).toBe(AB + after);
    expect(edit(AB + after, { kind: "delete", site: part("x", "owns", "b") })).toBe(AB + before);
  });

  it("removes a capability's documentation with it, but not a heading", () => {
    const remove = { kind: "delete", site: part("x", "owns", "a") } as const;
    expect(edit(`${AB}entity x,\n  # About a.\n  owns a,\n  owns b;`, remove)).toBe(`${AB}entity x,\n  owns b;`);
    expect(edit(`${AB}entity x,\n\n  # Names\n  owns a,\n  owns b;`, remove)).toBe(
      `${AB}entity x,\n\n  # Names\n  owns b;`,
    );
  });

  it("sets, changes and clears a supertype", () => {
    const sub = (supertype?) => ({ kind: "set-supertype", label: "x", supertype }) as const;
    const others = "entity p; entity q;\n";
    expect(edit(`${others}entity x owns a;`, sub("p"))).toBe(`${others}entity x sub p, owns a;`);
    expect(edit(`${others}entity x @abstract;`, sub("p"), sub("q"))).toBe(`${others}entity x @abstract, sub q;`);
    expect(edit(`${others}entity x sub p,\n  owns a;`, sub())).toBe(`${others}entity x,\n  owns a;`);
  });

  it("specialises a role, makes it a list, and names an inherited role by its declaring relation", () => {
    const text = "relation r, relates p, relates q;\nrelation s sub r, relates t @card(1);\nentity x;";
    expect(
      edit(
        text,
        { kind: "specialise-role", label: "s", role: "t", specialises: "p" },
        { kind: "set-list", label: "s", capability: { kind: "relates", label: "t" }, list: true },
        { kind: "add-plays", label: "x", role: "s:q" },
      ),
    ).toBe(
      "relation r, relates p, relates q;\nrelation s sub r, relates t[] as p[] @card(1);\nentity x,\n  plays r:q;",
    );
  });
});

describe("annotations and documentation", () => {
  const site = part("x", "owns", "a");

  it("replaces an annotation in place, and drops those that clash", () => {
    const text = `${AB}entity x, owns a @card(0..) @regex("a") @unique;`;
    expect(edit(text, { kind: "annotate", site, annotation: "@card(1..2)" })).toContain(
      'owns a @card(1..2) @regex("a") @unique;',
    );
    expect(edit(text, { kind: "annotate", site, annotation: "@key" })).toContain('owns a @regex("a") @key;');
  });

  it("keeps metadata of different keys apart", () => {
    const meta = (annotation) => ({ kind: "annotate", site: type("x"), annotation }) as const;
    expect(edit("entity x sub y;", meta('@meta("a", "1")'), meta('@meta("b", "2")'), meta('@meta("a", "3")'))).toBe(
      'entity x @meta("a", "3") @meta("b", "2"), sub y;',
    );
  });

  it("writes documentation as comments, or as @doc where that is used", () => {
    const text = "Two\nlines; undefine x;";
    expect(edit("# Old.\n# @renamed-from(w)\nentity x;", { kind: "document", site: type("x"), text })).toBe(
      "# Two\n# lines; undefine x;\n# @renamed-from(w)\nentity x;",
    );
    expect(edit('entity x @doc("Old");', { kind: "document", site: type("x"), text: 'A "b"' })).toBe(
      'entity x @doc("A \\"b\\"");',
    );
  });

  it("moves a capability to its own line to give it a default", () => {
    expect(edit(`${AB}entity x, owns a;`, { kind: "set-default", site, literal: '"none"' })).toBe(
      `${AB}entity x,\n  # @default("none")\n  owns a;`,
    );
  });
});

describe("renaming", () => {
  const rename = (site, to) => ({ kind: "rename", site, to }) as const;
  const schema = `define
relation job, relates worker;
entity person, plays job:worker;
fun staff() -> { person }: match $person isa person; job (worker: $person); return { $person };
`;

  it("follows a type and a role into functions and queries, but not into migrations", () => {
    const rest = { "queries/q.tql": "match $p isa person; # person", "migrations/0001_a.tql": schema };
    expect(
      editTree({ [PATH]: schema, ...rest }, [
        rename(type("person"), "human"),
        rename(part("job", "relates", "worker"), "employee"),
      ]),
    ).toEqual({
      ...rest,
      "queries/q.tql": "match $p isa human; # person",
      [PATH]: `define
relation job,
  # @renamed-from(worker)
  relates employee;
# @renamed-from(person)
entity human, plays job:employee;
fun staff() -> { human }: match $person isa human; job (employee: $person); return { $person };
`,
    });
  });

  it("records only names that were saved", () => {
    const renamed = (text, ...labels) =>
      editTree(
        { [PATH]: text },
        labels.slice(1).map((to, index) => rename(type(labels[index]), to)),
        { saved: readSchema("define entity a;") },
      )[PATH];
    expect(renamed("define\nentity a;", "a", "b", "c")).toBe("define\n# @renamed-from(a)\nentity c;");
    expect(renamed("define\nentity a;", "a", "b", "a")).toBe("define\nentity a;");
    expect(renamed("define\nentity new;", "new", "b")).toBe("define\nentity b;");
  });
});

describe("deleting", () => {
  it("mends subtypes, players and specialised roles", () => {
    const text = `relation top, relates t;

# Goes with it.
relation mid sub top, relates m as t;

relation low sub mid, relates l as m;
entity x, plays low:l, plays mid:m;
x plays mid:m;
`;
    expect(edit(text, { kind: "delete", site: type("mid") })).toBe(
      "relation top, relates t;\n\nrelation low sub top, relates l as t;\nentity x, plays low:l;\n",
    );
  });

  it("hands an attribute's value type to its subtypes", () => {
    expect(
      edit("attribute id, value string;\nattribute isbn sub id;\nentity x, owns id;", {
        kind: "delete",
        site: type("id"),
      }),
    ).toBe("attribute isbn, value string;\nentity x;");
  });
});

describe("refactoring", () => {
  const errorsIn = (text) =>
    checkSchema(schemaFiles({ [PATH]: `define\n${text}` })).diagnostics.filter((d) => d.severity === "error");

  it("pulls an attribute up with its comment, and pushes it down again", () => {
    const capability = { kind: "owns", label: "a" } as const;
    const up = edit(`${AB}entity p;\nentity x sub p,\n  # Why.\n  owns a @key;\nentity y sub p, owns a;`, {
      kind: "pull-up",
      label: "x",
      capability,
    });
    expect(up).toBe(`${AB}entity p,\n  # Why.\n  owns a @key;\nentity x sub p;\nentity y sub p;`);
    expect(edit(up, { kind: "push-down", label: "p", capability })).toBe(
      `${AB}entity p;\nentity x sub p,\n  # Why.\n  owns a @key;\nentity y sub p,\n  # Why.\n  owns a @key;`,
    );
  });

  it("takes players along when a role moves", () => {
    const capability = { kind: "relates", label: "p" } as const;
    const text = "relation r @abstract, relates p;\nrelation s sub r;\nrelation t sub r;\nentity x, plays r:p;";
    const down = edit(text, { kind: "push-down", label: "r", capability });
    expect(down).toContain("entity x, plays s:p, plays t:p;");
    expect(errorsIn(down)).toEqual([]);
    expect(edit(down, { kind: "pull-up", label: "s", capability })).toBe(text.replace(", relates p", ",\n  relates p"));
  });

  it("extracts what types share into an abstract supertype", () => {
    const text = edit(`${AB}entity x, owns a, owns b;\nentity y, owns a, owns b @key;`, {
      kind: "extract-supertype",
      label: "z",
      subtypes: ["x", "y"],
    });
    expect(text).toBe(`${AB}entity x sub z, owns b;\nentity y sub z, owns b @key;\n\nentity z @abstract,\n  owns a;`);
    expect(errorsIn(text)).toEqual([]);
  });
});

describe("structs and functions", () => {
  it("edits fields", () => {
    expect(
      edit(
        "",
        { kind: "create-struct", label: "point", field: "x", valueType: "double" },
        { kind: "set-field", label: "point", field: "y", valueType: "double", optional: true },
        { kind: "set-field", label: "point", field: "z", valueType: "integer", optional: false },
        { kind: "rename", site: { kind: "struct", label: "point", field: "z" }, to: "w" },
        { kind: "delete", site: { kind: "struct", label: "point", field: "x" } },
      ),
    ).toBe("\nstruct point:\n  y value double?,\n  w value integer;\n");
  });

  it("renames the callers of a function that is saved under a new name", () => {
    const fun = (name, value) => `fun ${name}() -> integer: match let $n = ${value}; return first $n;`;
    expect(edit(`${fun("f", 1)}\n${fun("g", "f()")}`, { kind: "set-function", label: "f", text: fun("h", 2) })).toBe(
      `${fun("h", 2)}\n${fun("g", "h()")}`,
    );
  });
});

it.each<[Gesture, RegExp]>([
  [{ kind: "create-type", typeKind: "entity", label: "x" }, /already a type named "x"/],
  [{ kind: "create-type", typeKind: "entity", label: "match" }, /reserved word/],
  [{ kind: "create-type", typeKind: "entity", label: "q; entity z" }, /not a valid name/],
  [{ kind: "set-supertype", label: "x", supertype: "y" }, /"y" is already a subtype of "x"/],
  [{ kind: "set-supertype", label: "x", supertype: "a" }, /different kinds/],
  [{ kind: "annotate", site: type("x"), annotation: "@abstract; entity z" }, /not a valid annotation/],
  [{ kind: "set-default", site: type("a"), literal: '"a\nentity z;"' }, /./],
  [{ kind: "set-function", text: "entity z;" }, /exactly one function/],
  [{ kind: "delete", site: type("nobody") }, /no type "nobody"/],
])("refuses %j", (gesture, reason) => {
  expect(() => edit(`${AB}entity x;\nentity y sub x;`, gesture)).toThrow(reason);
});

it("refuses while the text has a syntax error", () => {
  expect(() => edit("entity x owns;", addOwns("x", "a"))).toThrow(
    "Fix the syntax error in schema/main.tql, line 2, first.",
  );
});
