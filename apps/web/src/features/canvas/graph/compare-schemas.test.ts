import { readSchema } from "@typeloom/model";
import { expect, it } from "vitest";
import { changedPart, compareSchemas } from "./compare-schemas.ts";

const BEFORE = `define attribute a, value string; attribute b, value string;
  entity kept, owns a, owns b, plays r:p; entity gone; entity still; relation r, relates p;`;
const compare = (after) => changedPart(compareSchemas(readSchema(BEFORE), readSchema(after)), false);
const changes = (parts) => Object.fromEntries(parts.map(({ label, change }) => [label, change]));

it("finds nothing between equal schemas", () => {
  expect(compare(BEFORE).cards).toEqual([]);
});

it("marks types and rows, and keeps a changed link's other end for context", () => {
  const { cards, links } = compare(
    BEFORE.replace("entity gone", "entity new, plays r:p").replace("owns a, owns b", "owns a @key"),
  );
  expect(changes(cards)).toEqual({ kept: "changed", new: "added", gone: "removed", r: undefined });
  expect(changes(cards[0].rows)).toEqual({ a: "changed", b: "removed" });
  expect(links.map(({ target, change }) => [target, change])).toEqual([
    ["kept", undefined],
    ["new", "added"],
  ]);
});

it("shows a recorded rename as one changed card", () => {
  const { cards } = compare(BEFORE.replace("entity kept", "\n# @renamed-from(kept)\nentity held"));
  expect(cards).toMatchObject([{ label: "held", renamedFrom: "kept", change: "changed" }]);
});
