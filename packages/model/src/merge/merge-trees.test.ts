import { describe, expect, test } from "vitest";
import { mergeTrees } from "./merge-trees.ts";

const SCHEMA = `define

# --- Attributes ---

attribute name, value string;
attribute age, value integer;
attribute nick, value string;

# Someone we know.
entity person,
  owns name @key, # as on the passport
  owns age,
  plays job:worker;

entity company,
  owns name;

relation job,
  relates worker,
  relates boss;

fun adults() -> { person }:
  match
    $p isa person, has age $a;
    $a >= 18;
    job (worker: $p);
  return { $p };
`;
const MAIN = "schema/main.tql";
const base = { [MAIN]: SCHEMA };

function edit(...pairs) {
  let text = SCHEMA;
  for (const [from, to] of pairs) {
    expect(text).toMatch(from);
    text = text.replace(from, () => to);
  }
  return text;
}

function merge(ours, theirs, resolutions) {
  const { tree, conflicts } = mergeTrees(base, { [MAIN]: ours }, { [MAIN]: theirs }, resolutions);
  return { text: tree[MAIN], conflicts };
}

/** Asserts that two edits merge, in either order, to the text that making both gives. */
function expectBoth(ours, theirs) {
  const both = { text: edit(...ours, ...theirs), conflicts: [] };
  expect(merge(edit(...ours), edit(...theirs))).toEqual(both);
  expect(merge(edit(...theirs), edit(...ours))).toEqual(both);
}

describe("changes that do not conflict", () => {
  test("two attributes added to one type, each with its comments", () => {
    const ours = edit(["  owns age,\n", "  owns age,\n  owns nick,\n"]);
    const theirs = edit(["  owns age,\n", '  owns age,\n  # @default("?")\n  owns email @card(1), # for alerts\n']);
    expect(merge(ours, theirs)).toEqual({
      text: edit([
        "  owns age,\n",
        '  owns age,\n  owns nick,\n  # @default("?")\n  owns email @card(1), # for alerts\n',
      ]),
      conflicts: [],
    });
  });

  test("two types added at one place", () => {
    const { text } = merge(`${SCHEMA}\nentity cat;\n`, `${SCHEMA}\n# --- Dogs ---\n\n# Barks.\nentity dog;\n`);
    expect(text).toBe(`${SCHEMA}\nentity cat;\n\n# --- Dogs ---\n\n# Barks.\nentity dog;\n`);
  });

  test("the same addition on both sides appears once", () => {
    const ours = edit(["owns age,", "owns age @card(1),"], ["entity company", "entity cat;\n\nentity company"]);
    const theirs = `${edit(["owns age,", "owns age @card(1..1),"])}\nentity cat;\n`;
    expect(merge(ours, theirs)).toEqual({ text: ours, conflicts: [] });
  });

  test("different annotations on one capability", () => {
    const { text } = merge(edit(["owns age,", "owns age @card(1),"]), edit(["owns age,", "owns age @range(0..150),"]));
    expect(text).toBe(edit(["owns age,", "owns age @card(1) @range(0..150),"]));
  });

  test.each([
    ["documentation and a capability", ["Someone we know", "A customer"], ["  owns age,\n", ""]],
    ["an annotation and a removal", ["entity person,", "entity person @abstract,"], [",\n  plays job:worker", ""]],
    [
      "a remark and a role",
      ["relates worker,", "relates worker, # paid"],
      ["relates boss;", "relates boss,\n  relates client;"],
    ],
    ["a heading and a removed type", ["Attributes", "Values"], ["attribute nick, value string;\n", ""]],
    [
      "separate lines of a function",
      ["$p isa person,", "$p isa! person,"],
      ["return { $p }", "limit 5;\n  return { $p }"],
    ],
  ])("%s", (_, ours, theirs) => expectBoth([ours], [theirs]));

  test("an edit follows a type that moved to another file", () => {
    const company = "entity company,\n  owns name;\n";
    const moved = { [MAIN]: edit([`${company}\n`, ""]), "schema/work.tql": `define\n\n${company}` };
    const edited = { [MAIN]: edit([company, "entity company,\n  owns name @key;\n"]) };
    const tree = { ...moved, "schema/work.tql": "define\n\nentity company,\n  owns name @key;\n" };
    expect(mergeTrees(base, moved, edited)).toEqual({ tree, conflicts: [] });
    expect(mergeTrees(base, edited, moved)).toEqual({ tree, conflicts: [] });
  });

  test("one side's new order stays", () => {
    const [name, age] = ["attribute name, value string;\n", "attribute age, value integer;\n"];
    expectBoth([[name + age, age + name]], [["relates boss", "relates boss @card(1)"]]);
  });

  test("converted line breaks are no change", () => {
    const crlf = (text) => text.replaceAll("\n", "\r\n");
    const change = ["owns age,", "owns age @card(1),"];
    expect(merge(crlf(SCHEMA), edit(change))).toEqual({ text: crlf(edit(change)), conflicts: [] });
  });

  test("a definition added to a file that the other side removed is kept, with its define", () => {
    const extra = (text) => ({ ...base, "schema/pets.tql": text });
    const { tree } = mergeTrees(extra("define\nentity cat;\n"), base, extra("define\nentity cat;\nentity dog;\n"));
    expect(tree["schema/pets.tql"]).toMatch(/^\s*define\s+entity dog;\n$/);
  });

  test("fields added to one struct", () => {
    const struct = (fields) => ({ [MAIN]: `define\nstruct place:\n  x value double${fields};\n` });
    const { tree } = mergeTrees(struct(""), struct(",\n  y value double"), struct(",\n  z value double?"));
    expect(tree).toEqual(struct(",\n  y value double,\n  z value double?"));
  });
});

describe("renames", () => {
  const renamePerson = (to) => [
    ["entity person", `# @renamed-from(person)\nentity ${to}`],
    [/person(?= }|, has)/g, to],
  ];

  test("carry the other side's edits, new references and queries", () => {
    const ours = { [MAIN]: edit(...renamePerson("human")) };
    const changes = [
      ["owns age,", "owns age @card(1),"],
      ["Someone we know", "A customer"],
    ];
    const theirs = {
      [MAIN]: `${edit(...changes)}\nentity child, sub person;\n`,
      "queries/all.tql": 'match $person isa person, has name "person";\n',
    };
    const tree = {
      [MAIN]: `${edit(...renamePerson("human"), ...changes)}\nentity child, sub human;\n`,
      "queries/all.tql": 'match $person isa human, has name "person";\n',
    };
    expect(mergeTrees(base, ours, theirs)).toEqual({ tree, conflicts: [] });
    expect(mergeTrees(base, theirs, ours)).toEqual({ tree, conflicts: [] });
  });

  test("of a role on one side and of its relation on the other", () => {
    const role = [
      [/worker/g, "employee"],
      ["  relates employee", "  # @renamed-from(worker)\n  relates employee"],
    ];
    const relation = [
      [/job/g, "employment"],
      ["relation employment", "# @renamed-from(job)\nrelation employment"],
    ];
    expectBoth(role, relation);
  });

  test("that swap two names", () => {
    const swap = (text) => text.replace(/\b(name|nick)\b/g, (word) => (word === "name" ? "nick" : "name"));
    const mark = (text) =>
      text
        .replace("attribute nick", "# @renamed-from(name)\n$&")
        .replace("attribute name", "# @renamed-from(nick)\n$&");
    const theirs = edit(["  owns name;", "  owns name @key;"]);
    expect(merge(mark(swap(SCHEMA)), theirs)).toEqual({ text: mark(swap(theirs)), conflicts: [] });
  });

  test("to two different names conflict, and either can win", () => {
    const [ours, theirs] = [edit(...renamePerson("human")), edit(...renamePerson("user"))];
    const { text, conflicts } = merge(ours, theirs);
    expect(text).toBe(ours);
    expect(conflicts).toMatchObject([{ id: "name:person", path: MAIN, base: "person", ours: "human", theirs: "user" }]);
    expect(merge(ours, theirs, { "name:person": "theirs" })).toEqual({ text: theirs, conflicts: [] });
  });

  test("to a name that the other side took conflict", () => {
    const [ours, theirs] = [edit(...renamePerson("user")), `${SCHEMA}\nentity user;\n`];
    expect(merge(ours, theirs).conflicts).toMatchObject([{ id: "name:person" }]);
    expect(merge(ours, theirs, { "name:person": "theirs" })).toEqual({ text: theirs, conflicts: [] });
  });
});

describe("conflicts", () => {
  test.each([
    ["schema:person owns age:@card", ["owns age,", "owns age @card(1),"], ["owns age,", "owns age @card(0..),"]],
    ["schema:person owns age:@card", ["owns age,", "owns age @key,"], ["owns age,", "owns age @card(0..),"]],
    ["schema:age value:head", ["value integer", "value double"], ["value integer", "value decimal"]],
    ["schema:person:#", ["Someone we know", "A user"], ["Someone we know", "A customer"]],
    ["schema:fun adults:head", [">= 18", ">= 21"], [">= 18", ">= 16"]],
    ["schema:person owns age", ["  owns age,\n", ""], ["owns age,", "owns age @card(1),"]],
    ["schema:company", ["entity company,\n  owns name;\n\n", ""], ["  owns name;", "  owns name,\n  owns nick;"]],
    ["schema:nick", ["attribute nick, value string;\n", ""], ["  owns name;", "  owns name,\n  owns nick;"]],
    ["schema:job relates boss", [",\n  relates boss", ""], ["  owns name;", "  owns name,\n  plays job:boss;"]],
  ])("%s is settled by choosing a side", (id, ourEdit, theirEdit) => {
    const [ours, theirs] = [edit(ourEdit), edit(theirEdit)];
    const { text, conflicts } = merge(ours, theirs);
    expect(conflicts.map((conflict) => conflict.id)).toEqual([id]);
    expect(JSON.parse(JSON.stringify(conflicts))).toEqual(conflicts);
    expect(text).toBe(ours);
    expect(merge(ours, theirs, { [id]: "ours" })).toEqual({ text: ours, conflicts: [] });
    expect(merge(ours, theirs, { [id]: "theirs" })).toEqual({ text: theirs, conflicts: [] });
  });

  test("are found across the pieces of a type", () => {
    const theirs = { ...base, "schema/more.tql": "define\nperson owns age @card(0..);\n" };
    const { conflicts } = mergeTrees(base, { [MAIN]: edit(["owns age,", "owns age @card(1),"]) }, theirs);
    expect(conflicts).toEqual([
      {
        id: "schema:person owns age:@card",
        path: MAIN,
        subject: "person owns age",
        message: "Both sides added the cardinality of `person owns age`, in different ways.",
        base: null,
        ours: "@card(1)",
        theirs: "@card(0..)",
      },
    ]);
  });

  test("a schema with a syntax error merges by line", () => {
    expectBoth([["entity company,", "entity company,,"]], [["Attributes", "Values"]]);
  });
});

describe("other files", () => {
  const mergeFile = (path, texts, resolutions) => {
    const trees = texts.map((text) => (text === undefined ? base : { ...base, [path]: text }));
    const { tree, conflicts } = mergeTrees(...trees, resolutions);
    return { text: tree[path], conflicts };
  };

  test("queries merge by line", () => {
    const query = (type, limit) => `match\n  $x isa ${type};\nsort $x;\nlimit ${limit};\n`;
    const path = "queries/a.tql";
    expect(mergeFile(path, [query("a", 1), query("b", 1), query("a", 2)])).toEqual({
      text: query("b", 2),
      conflicts: [],
    });
    const clash = [query("a", 1), query("b", 3), query("a", 2)];
    const [conflict] = mergeFile(path, clash).conflicts;
    expect(conflict).toMatchObject({ base: "limit 1;\n", ours: "limit 3;\n", theirs: "limit 2;\n" });
    expect(mergeFile(path, clash, { [conflict.id]: "theirs" }).text).toBe(query("b", 2));
  });

  test("a removed query that the other side changed is a conflict", () => {
    const { conflicts } = mergeFile("queries/a.tql", ["limit 1;", undefined, "limit 2;"]);
    expect(conflicts).toMatchObject([{ id: "file:queries/a.tql", ours: null, theirs: "limit 2;" }]);
  });

  test("settings merge by key", () => {
    const texts = [{ a: { x: 1, y: 1 } }, { a: { x: 2, y: 2 } }, { a: { x: 1, y: 3 }, b: true }].map((each) =>
      JSON.stringify(each),
    );
    const { text, conflicts } = mergeFile("typeloom.json", texts);
    expect(JSON.parse(text)).toEqual({ a: { x: 2, y: 2 }, b: true });
    expect(conflicts).toMatchObject([{ subject: "a.y", ours: "2", theirs: "3" }]);
  });

  test("positions on the canvas never conflict", () => {
    const texts = [undefined, '{"type:a":{"x":1,"y":1}}', '{"type:a":{"x":2,"y":2},"type:b":{"x":3,"y":3}}'];
    const text = '{\n  "type:a": {"x":1,"y":1},\n  "type:b": {"x":3,"y":3}\n}\n';
    expect(mergeFile("layout.json", texts)).toEqual({ text, conflicts: [] });
  });

  test("only one side's new migrations can stay", () => {
    const history = { ...base, "migrations/0001_a.tql": "define entity a;" };
    const ours = { ...history, "migrations/0002_b.tql": "define entity b;" };
    const theirs = { ...history, "migrations/0002_c.tql": "define entity c;" };
    expect(mergeTrees(history, ours, theirs).conflicts).toMatchObject([{ id: "migrations" }]);
    expect(mergeTrees(history, ours, theirs, { migrations: "theirs" })).toEqual({ tree: theirs, conflicts: [] });
    const query = { "queries/a.tql": "match $x isa a;" };
    expect(mergeTrees(history, { ...history, ...query }, theirs)).toEqual({
      tree: { ...theirs, ...query },
      conflicts: [],
    });
  });
});
