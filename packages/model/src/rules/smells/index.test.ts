import { expect, it } from "vitest";
import { check, errorsIn, fixesFor, flagged } from "../../../test/support.ts";

it("has nothing to say of a tidy schema", () => {
  const { diagnostics } = check(`
    attribute code, value string;
    entity thing @abstract, owns code @key, plays tie:member;
    entity tool, sub thing;
    relation tie, relates member @card(2);`);
  expect(diagnostics).toEqual([]);
});

it("warns of roles that nobody plays, unless they are abstract or specialised", () => {
  const relations =
    "relation r, relates a, relates b, relates c @abstract, relates d; relation s, sub r, relates e as d;";
  expect(flagged("unplayed-role", `${relations} entity x, plays r:a;`)).toEqual(["b", "e"]);
});

it("warns of attributes that nobody owns, unless they can stand alone", () => {
  const attributes = "attribute a, value date; attribute b, sub a; attribute c @independent, value date;";
  expect(flagged("unowned-attribute", `${attributes} entity x, owns a;`)).toEqual(["b"]);
});

it("warns of the topmost concrete entity without a key", () => {
  const keyed = "attribute id, value string; entity d, owns id @unique @card(1);";
  expect(flagged("entity-without-key", `entity a @abstract; entity b, sub a; entity c, sub b; ${keyed}`)).toEqual([
    "b",
  ]);
});

it("warns of an abstract type with no subtype", () => {
  expect(flagged("abstract-without-subtypes", "entity a @abstract; entity b @abstract, sub a;")).toHaveLength(1);
});

it("warns of the labels that depart from the usual naming", () => {
  const labels = ["a-b", "c-d", "plain", "e_f", "gH", "Ij"];
  expect(flagged("mixed-naming", labels.map((label) => `entity ${label};`).join(""))).toEqual(["e_f", "gH", "Ij"]);
});

it("warns that lists and structs hold no data", () => {
  const text = "struct s: x value date; attribute a, value s; relation r, relates x[], owns a[];";
  expect(flagged("holds-no-data", text)).toEqual(["s", "x", "a"]);
  expect(errorsIn(text)).toEqual([]);
});

it("offers to rewrite literals that TypeDB would not convert", () => {
  expect(fixesFor("misread-literal", "attribute a, value double @values(1, 2);")).toEqual([
    "attribute a, value double @values(1.0, 2.0);",
  ]);
  expect(flagged("misread-literal", "attribute a, value double @range(0.5..9);")).toHaveLength(1);
  expect(flagged("misread-literal", "attribute a, value double @range(0..9);")).toEqual([]);
});

it("warns of a cardinality that an inherited one overrules", () => {
  const owners = "attribute n, value date; entity a, owns n;";
  expect(flagged("cardinality-overruled", `${owners} entity b, sub a, owns n @card(0..3);`)).toEqual(["@card(0..3)"]);
  expect(flagged("cardinality-overruled", `${owners} entity b, sub a, owns n @card(1);`)).toEqual([]);
});
