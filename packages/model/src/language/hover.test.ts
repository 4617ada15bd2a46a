import { expect, it } from "vitest";
import { PORT_SCHEMA, port } from "../query/test-support.ts";
import { hover } from "./hover.ts";

const hoverAt = (marked) => hover(port, marked.replace("|", ""), marked.indexOf("|"));

it.each([
  ["match $v isa ves|sel;", "entity vessel @abstract", "Anything that floats."],
  ["match $v isa bar|ge;", "sub vessel", "Inherits `name`, `tag`, `draught`."],
  ["match visit (ho|st: $h);", "relation visit, relates host;", "Played by `harbour`."],
  [
    "match let $v in visi|tors($h);",
    "fun visitors($h: harbour) -> { vessel }",
    "The vessels that have called at a harbour.",
  ],
  ["match let $n = le|n('a');", "len(string) -> integer", "The number of characters."],
  ["match $v isa tug; try { $v has tag $t; }; select $|t;", "$t isa tag", "Holds `string` values.\n\nMay be empty."],
  ["define entity buoy, owns code @k|ey;", "@key", "Each owner has exactly one, and no two owners have the same."],
])("describes %s", (marked, code, doc) => {
  expect(hoverAt(marked)).toMatchObject({ code: expect.stringContaining(code), doc });
});

it("shows a variable's type as it is at that place", () => {
  expect(hoverAt("match $|v isa vessel; not { $v has launched $_; };").code).toBe("$v isa ferry | tug | barge");
  expect(hoverAt("match $v isa vessel; not { $|v has launched $_; };").code).toBe("$v isa ferry");
  expect(hoverAt("match let $n = 1 / 2; $v isa ; sort $|n;").code).toBe("$n: double");
});

it("knows the variables of a stored function", () => {
  expect(hover(port, PORT_SCHEMA, PORT_SCHEMA.indexOf("$twice")).code).toBe("$twice: integer");
});

it("has nothing for an unknown name", () => {
  expect(hoverAt("match $v isa kay|ak;")).toBeUndefined();
});
