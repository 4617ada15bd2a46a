import { describe, expect, it } from "vitest";
import { PORT_SCHEMA, port } from "../../query/test-support.ts";
import { hover } from "../hover.ts";
import { findDefinition } from "../navigation.ts";
import { complete } from "./complete.ts";

const completeAt = (marked) => complete(port, marked.replace("|", ""), marked.indexOf("|"));
const labelsAt = (marked) =>
  completeAt(marked)
    .items.map(({ label }) => label)
    .join(" ");

describe("in a query", () => {
  it.each([
    ["match $h isa harbour, has |", "name code"],
    ["match $h isa harbour; $h has co|", "name code"],
    ["match $h isa harbour; not { { $h has |", "name code"],
    ["match visit (host: $h); $h has |; limit 1;", "name code"],
    ["match visit (host: $h), has |", "fee seen"],
    ["insert $v isa barge, has |", "name tag draught"],
    ["match $v isa barge, has |", "name tag draught measure"],
    ["insert tow (|", "puller load"],
    ["match $r isa visit (|", "visitor host $r"],
    ["match $r isa visit, links (host: $h, |", "visitor host $r $h"],
    ["match (|) isa visit;", "visitor host"],
    ["match $v isa tug; $h isa harbour; visit (host: $|", "$h $v"],
    ["match $v isa tug; $h isa harbour; select $h; sort |", "$h"],
    ["match $v isa tug, has tag $t; sort $t |", "asc desc"],
    ['match $v isa vessel; fetch { "a": $v.|', "name tag draught"],
    ['match $h isa harbour; fetch { "a": [ match visit (host: $h, visitor: $v); fetch { $v.|', "* name tag draught"],
    ["given $h: harbour; match $h has |", "name code"],
    ["with fun f() -> { harbour }: match $x isa harbour; return { $x }; match let $h in f(); $h has |", "name code"],
    ["match $v isa tug; end; match $|", ""],
    ["match $v isa tug; update $v |", "has links"],
    ["match $v isa tug; # has |", ""],
    ['match $v has name "Ada |', ""],
  ])("offers at %s", (marked, labels) => {
    expect(labelsAt(marked)).toBe(labels);
  });

  it("shows each variable's type, and writes what follows a role or a function", () => {
    expect(completeAt("match $v has launched $d; $|").items).toMatchObject([
      { detail: "ferry" },
      { detail: "launched" },
    ]);
    expect(completeAt("match visit (|").items[0].insert).toBe("visitor: ");
    expect(completeAt("match let $v in |").items).toContainEqual(expect.objectContaining({ insert: "visitors(" }));
  });

  it.each([
    ["match $x isa |", "entity relation attribute"],
    ["insert $x isa |", "entity relation attribute"],
    ["match $x isa! |", "entity relation attribute"],
    ["match ($a, $b) isa |", "relation"],
    ["match $x has fee $f; $x isa |", "relation entity relation attribute"],
  ])("orders the types at %s", (marked, order) => {
    const kinds = completeAt(marked).items.map(({ kind }) => kind);
    expect(kinds.filter((kind, index) => kind !== kinds[index - 1]).join(" ")).toBe(order);
  });

  it("offers no abstract type to insert, and `return` only in a function", () => {
    expect(labelsAt("insert $v isa |")).not.toContain("vessel");
    expect(labelsAt("match $v isa tug; |")).not.toContain("return");
    expect(labelsAt("define fun f() -> tug: match $v isa tug; |")).toContain("return");
  });
});

describe("in a schema", () => {
  it.each([
    ["define entity buoy, |", "owns plays sub"],
    ["define entity vessel, sub |", "harbour"],
    ["define entity harbour, owns code, plays |", "visit:visitor escort:guide escort:escorted tow:puller tow:load"],
    ["define relation stay, sub visit, relates guest as |", "visitor host"],
    ["define attribute size, value integer @|", "@regex @range @values @doc @meta"],
    ["define entity buoy; fun f($h: harbour) -> { name }: match $h has |", "name code"],
    ["define fun f() -> tug: match $v isa tug; return first $v; relation r, |", "relates owns plays sub"],
  ])("offers at %s", (marked, labels) => {
    expect(labelsAt(marked)).toBe(labels);
  });

  it("replaces the whole of a scoped role", () => {
    expect(completeAt("define entity buoy, plays visit:ho|").span).toEqual({ start: 26, end: 34 });
  });
});

it("answers at every offset of a text that is cut off there", () => {
  const functions = PORT_SCHEMA.slice(PORT_SCHEMA.indexOf("relation tow"));
  const text = `define ${functions} end; match $v isa tug; { $v has tag $t; } or { ($v); }; fetch { "a": [$v.tag] };`;
  for (let offset = 0; offset <= text.length; offset++) {
    const cut = text.slice(0, offset);
    expect(complete(port, cut, offset).span.end).toBe(offset);
    expect(hover(port, cut, offset)?.span.end ?? offset).toBe(offset);
    expect(() => findDefinition(port, cut, offset)).not.toThrow();
  }
});
