import { hasErrors } from "@typeloom/typeql";
import { describe, expect, it } from "vitest";
import { after, apply, check, forRandomSchemas, outcomeOf } from "../../test/support.ts";
import { emptySchema, printSchema, printType, readSchema } from "../index.ts";

const schema = after(`define
  attribute size, value integer @range(0..9); attribute width, sub size;
  attribute name @independent, value string; attribute nick, sub name; attribute note, value string;
  entity item, owns size @card(0..2), plays link:source; entity tool, sub item; entity site;
  relation link, relates source, relates target; relation road, sub link, relates start as source;
  struct point: x value double; attribute place, value point;
  fun items() -> { item }: match $i isa item; return { $i };`);

const census = {
  instances: (type) => (["tool", "size", "link", "nick"].includes(type) ? 1 : 0),
  ownerships: () => [{ owner: "tool", attribute: "size" }],
  links: () => [{ relation: "link", role: "link:source", player: "tool" }],
};

describe("when TypeDB refuses", () => {
  it.each([
    ["define entity item, owns size @card(0..2);", "ok"],
    ["define item owns size @card(0..3);", "query: conflicting-definition"],
    ["define item owns size @key;", "query: annotations-clash"],
    ["define item @abstract; tool @abstract;", "ok"],
    ["define tool @abstract; item @abstract;", "query: abstract-under-concrete"],
    ["define tool owns size;", "commit: redundant-capability"],
    ["define attribute bare;", "commit: missing-value-type"],
    ['define name value string @values("a") @regex("a");', "ok"],
    ['define name value string @regex("a") @values("a");', "query: crashes-typedb"],
    ["define link relates start;", "query: duplicate-role"],
    ["define item sub tool;", "query: inheritance-cycle"],
    ["define fun items() -> { item }: match $i isa item; return { $i };", "query: duplicate-function"],
    ["define fun f() -> { item }: match $i isa item; return { $j };", "query: unavailable-variable"],
    ["define fun f() -> { site }: match $i isa item; return { $i };", "commit: return-type"],
    ["redefine item owns size @card(0..3);", "ok"],
    ["redefine item owns size @card(0..2);", "query: nothing-redefined"],
    ["redefine item owns size;", "query: nothing-redefined"],
    ["redefine item plays link:source @card(1);", "query: not-defined"],
    ["redefine item owns size[] @card(0..3);", "query: redefine-too-much"],
    ["redefine size value integer @range(0..99);", "ok"],
    ["redefine size value integer @range(0..5);", "query: constraint-widened"],
    ["redefine size value string;", "query: invalid-range"],
    ["redefine width sub name;", "query: value-type-conflict"],
    ["redefine road relates start as target;", "ok"],
    ["redefine item label thing;", "commit: unknown-type"],
    ["redefine site label tool;", "query: duplicate-label"],
    ["redefine link:target label start;", "query: duplicate-role"],
    ["undefine road; link;", "ok"],
    ["undefine link; road;", "query: still-in-use"],
    ["undefine relates source from link;", "query: still-in-use"],
    ["undefine relates source from link; as source from road relates start;", "ok"],
    ["undefine sub link from road;", "query: role-not-inherited"],
    ["undefine owns size from tool;", "query: not-defined"],
    ["undefine value string from note;", "query: missing-value-type"],
    ["undefine struct point;", "query: still-in-use"],
    ["undefine struct point; place;", "ok"],
    ["undefine fun missing;", "query: not-defined"],
  ])("%s", (query, outcome) => {
    expect(outcomeOf(schema, query)).toBe(outcome);
  });

  it.each([
    "define link @abstract;",
    "define link relates source @abstract;",
    "redefine tool sub site;",
    "redefine name value date;",
    "redefine nick sub note;",
    "undefine tool;",
    "undefine owns size from item;",
    "undefine plays link:source from item;",
    "redefine site label spare; tool label gadget; gadget sub spare;",
  ])("%s, only for the data", (query) => {
    expect([outcomeOf(schema, query), outcomeOf(schema, query, census)]).toEqual(["ok", "query: data-in-the-way"]);
  });

  it("lets an ownership in use move down the hierarchy", () => {
    const moved = apply(schema, "define tool owns size;", census).schema;
    expect(outcomeOf(moved, "undefine owns size from item;", census)).toBe("ok");
  });
});

describe("what changes", () => {
  const printed = (result, label) => printType(result.schema.types.get(label).declared);

  it("carries a rename to every reference, and reports it from the first label to the last", () => {
    const result = apply(schema, "redefine link label spare; spare label tie; link:source label from-here;");
    expect(printed(result, "road")).toContain("sub tie,\n  relates start as from-here");
    expect(printed(result, "item")).toContain("plays tie:from-here");
    expect(Object.fromEntries(result.renames)).toEqual({
      link: "tie",
      "link:source": "tie:from-here",
      "link:target": "tie:target",
    });
  });

  it("takes ownerships and roles away with their types", () => {
    expect(printed(apply(schema, "undefine width; size; road; link;"), "item")).toBe("entity item;");
  });

  it("leaves the schema that it was given", () => {
    const before = printSchema(schema);
    apply(schema, "undefine road; site; fun items;");
    expect(printSchema(schema)).toBe(before);
  });
});

it("agrees with checkSchema on a whole schema", () => {
  const verdicts = new Set();
  forRandomSchemas(300, (random) => {
    const { text, diagnostics } = check(random.definitions().join("\n"));
    verdicts.add(hasErrors(diagnostics));
    expect(outcomeOf(emptySchema, text) === "ok", text).toBe(!hasErrors(diagnostics));
  });
  expect(verdicts.size).toBe(2);
});

it("reaches only schemas that can be printed and read back", () => {
  forRandomSchemas(40, (random) => {
    let current = emptySchema;
    for (let step = 0; step < 30; step++) current = apply(current, random.change(current)).schema ?? current;
    expect(printSchema(readSchema(printSchema(current)))).toBe(printSchema(current));
  });
});
