import { expect, it } from "vitest";
import { compiled, faultsIn, fixed, typeNames } from "../test-support.ts";

it("types every part of a document", () => {
  const { entries } = compiled(`match $h isa harbour; fetch {
    "code": $h.code,
    "all": { $h.* },
    "twice": doubled(21),
    "tags": [match let $v in visitors($h); $v has tag $t; return { $t };],
    "ships": [match let $v in visitors($h); fetch { "name": $v.name };]
  };`).fetch;
  expect(entries.map(({ value }) => value.kind)).toEqual([
    "attribute",
    "all-attributes",
    "function",
    "function",
    "subquery",
  ]);
  expect(entries.slice(2, 4).map(({ value }) => value.body.returnTypes.map(typeNames))).toEqual([["integer"], ["tag"]]);
});

it("lets no subquery narrow what another sees", () => {
  const text = `match $x isa $t; fetch {
    "owned": [match $x has name $n; return { $n };],
    "owners": (match $o has $x; return count;)
  };`;
  expect(compiled(text).fetch.entries).toHaveLength(2);
});

it.each([
  ['match $v isa vessel; fetch { "a": $v.launched };', "fetch-not-owned: $v.launched"],
  ['match $v isa tug; fetch { "a": $w.name };', "unavailable-variable: $w"],
  ['match $v isa tug; fetch { "a": $v.name, "a": $v.name };', 'duplicate-key: "a"'],
  ['match $v isa tug; fetch { "a": (match $v has tag $t; return { $t };) };', "fetch-shape: return { $t }"],
  ['match $v isa tug; fetch { "a": [match $v has tag $t;] };', "fetch-shape: [match $v has tag $t;]"],
  ['match $v isa tug; fetch { "a": [insert $w isa tug; fetch { $w.* };] };', "illegal-stage: insert"],
])("refuses %s", (text, fault) => {
  expect(faultsIn(text)).toEqual([fault]);
});

it("offers a list for an attribute that may repeat, and the nearest owned attribute for a typo", () => {
  expect(fixed('match $v isa tug; fetch { "a": $v.tag, "b": $v.nme };')).toBe(
    'match $v isa tug; fetch { "a": [$v.tag], "b": $v.name };',
  );
});
