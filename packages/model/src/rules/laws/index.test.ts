import { describe, expect, it } from "vitest";
import { check, errorsIn, flagged } from "../../../test/support.ts";

const NAME = "attribute name, value string;";
const LINK = "relation link, relates source;";

describe("references", () => {
  it("reports every unknown label at once", () => {
    expect(errorsIn("entity a, sub b, owns c, plays d:e; attribute f, value g; h owns f;")).toEqual([
      "unknown-type: b",
      "unknown-type: c",
      "unknown-type: d",
      "unknown-value-type: g",
      "unknown-type: h",
    ]);
  });

  it("refuses a label of the wrong kind", () => {
    expect(errorsIn(`${NAME} entity a; entity b, sub name, owns a, plays a:x;`)).toEqual([
      "wrong-kind: name",
      "wrong-kind: a",
      "wrong-kind: a",
    ]);
  });

  it("wants a role under the relation that declares it", () => {
    expect(errorsIn(`${LINK} relation road, sub link; entity a, plays road:source, plays link:x;`)).toEqual([
      "unknown-role: road:source",
      "unknown-role: x",
    ]);
  });

  it("checks the fields of structs", () => {
    expect(errorsIn("struct a: x value b?, y value c; struct b: z value date;")).toEqual(["unknown-value-type: c"]);
  });
});

describe("hierarchies", () => {
  it("marks each link of a cycle, and not the types below it", () => {
    expect(errorsIn("entity a, sub b; entity b, sub a; entity c, sub a; entity d, sub d;")).toEqual([
      "inheritance-cycle: b",
      "inheritance-cycle: a",
      "inheritance-cycle: d",
    ]);
  });

  it("keeps abstract types and roles under abstract ones", () => {
    expect(errorsIn("entity a; entity b @abstract, sub a;")).toEqual(["abstract-under-concrete: @abstract"]);
    const road = "relation road, sub link, relates start as source @abstract;";
    expect(errorsIn(`${LINK} ${road}`)).toEqual(["abstract-under-concrete: @abstract"]);
    expect(errorsIn(`relation link, relates source @abstract; ${road}`)).toEqual([]);
  });

  it("needs a value type or a role on concrete types only", () => {
    expect(errorsIn("attribute a @abstract; attribute b, sub a; relation r @abstract; relation s, sub r;")).toEqual([
      "missing-value-type: b",
      "missing-role: s",
    ]);
  });

  it("does not pile errors on a misspelt supertype", () => {
    expect(errorsIn("attribute a, sub x; relation r, sub y;")).toEqual(["unknown-type: x", "unknown-type: y"]);
  });
});

describe("roles", () => {
  const road = "relation road, sub link, relates start as source;";
  const toll = "relation toll, sub road, relates gate as source;";

  it("refuses a name that is already inherited", () => {
    expect(errorsIn(`${LINK} ${road} relation toll, sub road, relates source;`)).toEqual(["duplicate-role: source"]);
  });

  it("specialises only inherited roles", () => {
    expect(errorsIn("relation link, relates a, relates b as a, relates c as d;")).toEqual([
      "role-not-inherited: a",
      "unknown-role: d",
    ]);
  });

  it("lets one relation specialise a role twice, but not its subtype again", () => {
    expect(errorsIn(`${LINK} ${road} road relates finish as source;`)).toEqual([]);
    expect(errorsIn(`${LINK} ${road} ${toll}`)).toEqual(["role-not-inherited: source"]);
  });

  it("only warns where TypeDB is misled by the order of the text", () => {
    expect(errorsIn(`${LINK} ${toll} ${road}`)).toEqual([]);
    expect(flagged("order-dependent", `${LINK} ${toll} ${road}`)).toEqual(["source"]);
  });
});

describe("lists", () => {
  it("keeps related roles and attributes all lists or none", () => {
    expect(errorsIn(`${LINK} relation road, sub link, relates stop[] as source[];`)).toEqual(["list-mismatch: stop"]);
    expect(errorsIn(`${NAME} attribute nick, sub name; entity a, owns name[]; entity b, sub a, owns nick;`)).toEqual([
      "list-mismatch: nick",
    ]);
  });

  it("allows @distinct on lists alone", () => {
    expect(errorsIn(`${NAME} relation r, relates x[] @distinct, owns name @distinct;`)).toEqual([
      "distinct-without-list: @distinct",
    ]);
  });
});

describe("annotations", () => {
  it.each([
    ["string", "@card(3..1)", "invalid-cardinality"],
    ["string", "@card(0)", "invalid-cardinality"],
    ["string", "@card(0..18446744073709551616)", "crashes-typedb"],
    ["double", "@key", "annotation-value-type"],
    ["double", "@unique", "annotation-value-type"],
    ["integer", '@regex("a")', "annotation-value-type"],
    ["duration", "@range(P1D..P2D)", "annotation-value-type"],
    ["string", '@regex("")', "invalid-regex"],
    ["string", '@regex("(?=a)")', "invalid-regex"],
    ["integer", "@range(1..1)", "invalid-range"],
    ["integer", "@range(1.5..)", "invalid-range"],
    ["double", "@range(1..2.5)", "invalid-range"],
    ["datetime", "@range(2020-01-01T00:00..2021-01-01)", "invalid-range"],
    ["decimal", "@range(0.5dec..2)", "crashes-typedb"],
    ["integer", "@values(1, 1)", "invalid-values"],
    ["double", "@values(1, 2.5)", "invalid-values"],
    ["datetime-tz", "@values(2020-01-01T09:00Z, 2020-01-01T10:00+01:00)", "invalid-values"],
    ["date", "@values(2023-02-29)", "invalid-literal"],
    ["string", "@abstract", "annotation-misplaced"],
    ["string", "@subkey(x)", "not-implemented"],
  ])("refuses owning a %s with %s", (valueType, annotation, code) => {
    expect(errorsIn(`attribute a, value ${valueType}; entity e, owns a ${annotation};`)).toEqual([
      `${code}: ${annotation}`,
    ]);
  });

  it("refuses @unique and @card beside @key, in whichever piece", () => {
    expect(errorsIn(`${NAME} entity e, owns name @unique @key; e owns name @card(1);`)).toEqual([
      "annotations-clash: @unique",
      "annotations-clash: @card(1)",
    ]);
  });

  it("wants ranges and values to narrow the attribute's", () => {
    const size = "attribute size, value integer @range(0..9) @values(1, 2, 3);";
    expect(
      errorsIn(`${size} attribute s, sub size, value integer @range(1..); entity e, owns size @values(3, 4);`),
    ).toEqual(["constraint-widened: @range(1..)", "constraint-widened: @values(3, 4)"]);
    expect(errorsIn(`${size} attribute s, sub size, value integer @range(1..9); entity e, owns s @values(3);`)).toEqual(
      [],
    );
  });

  it("does not compare cardinalities, as TypeDB does not", () => {
    expect(errorsIn(`${NAME} entity a, owns name @card(0..1); entity b, sub a, owns name @card(2..);`)).toEqual([]);
  });
});

describe("repeating what is inherited", () => {
  it.each([
    ["", true],
    ["@card(0..2)", true],
    ["@card(0..1)", false],
    ['@card(0..2) @doc("d")', false],
  ])("judges owns name %s", (annotations, redundant) => {
    const errors = errorsIn(
      `${NAME} entity a, owns name @card(0..2); entity b, sub a; entity c, sub b, owns name ${annotations};`,
    );
    expect(errors).toEqual(redundant ? ["redundant-capability: name"] : []);
  });

  it("allows a value type again only for its annotations, and never another", () => {
    const subtypes = 'attribute a, sub name, value string; attribute b, sub name, value string @regex("b");';
    expect(errorsIn(`${NAME} ${subtypes} attribute c, sub name, value date;`)).toEqual([
      "redundant-value-type: string",
      "value-type-conflict: date",
    ]);
  });

  it("refuses a constraint that the attribute has already", () => {
    const parent = 'attribute a @independent, value string @regex("x");';
    expect(errorsIn(`${parent} attribute b @independent, sub a; entity e, owns b @regex("x");`)).toEqual([
      "redundant-constraint: @independent",
      'redundant-constraint: @regex("x")',
    ]);
  });
});

it("checks a hierarchy far deeper than the call stack", () => {
  const levels = Array.from({ length: 20_000 }, (_, n) => `attribute a${n + 1}, sub a${n};`);
  const { schema, diagnostics } = check(`${levels.reverse().join("")} attribute a0 @independent, value string;`);
  expect(diagnostics).toEqual([]);
  expect(schema.attributes.get("a20000").valueType).toBe("string");
});
