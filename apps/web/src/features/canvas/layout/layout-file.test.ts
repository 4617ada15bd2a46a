import { expect, it } from "vitest";
import { parseLayout, patchLayout } from "./layout-file.ts";

it("writes a sorted line for each entry, and keeps entries that it does not know", () => {
  const text = patchLayout('{"type:gone": {"x": 0, "y": 0}, "later:thing": 1}', {
    "type:b": { x: 1, y: 2 },
    "type:gone": undefined,
  });
  expect(text).toBe('{\n  "later:thing": 1,\n  "type:b": {"x":1,"y":2},\n  "version": 1\n}\n');
});

it("reads what it can of a damaged file", () => {
  const { positions } = parseLayout(
    '{\n"type:a": {"x":1,"y":2},\n<<<<<<< ours\n"type:b": {"x":"left"},\n"type:c": {"x":3,"y":4}\n',
  );
  expect([...positions.keys()]).toEqual(["a", "c"]);
  expect(parseLayout("null").positions.size).toBe(0);
});
