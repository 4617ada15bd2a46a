import { expect, test } from "vitest";
import { planMigration } from "../plan/plan-migration.ts";
import { schemaOf } from "../testing/push.ts";
import { printScript } from "./print-script.ts";
import { verifyScript } from "./verify-script.ts";

const before = schemaOf(`attribute code, value integer; attribute size, value integer; attribute fax, value string;
  entity box, owns code, owns size, owns fax;`);
const after = schemaOf(`attribute code, value string; attribute size, value double;
  # @default("a, (b)\\n# @step(x)")
  attribute note, value string;
  # @renamed-from(box)
  entity crate, owns code, owns size, owns note @card(1);`);
const plan = planMigration(before, after);
const script = printScript(plan);

const losses = (text) =>
  verifyScript(before, text, { after }).plan.hazards.find(({ name }) => name === "deletes-data").details;

test("a printed plan reads back as the same plan", () => {
  const { plan: read } = verifyScript(before, script, { after });
  const essentials = ({ steps, checks, renames, defaults, from, to }) => ({
    steps: steps.map(({ description: _, ...step }) => step),
    ...{ checks, renames, defaults, from, to },
  });
  expect(essentials(read)).toEqual(essentials(plan));
});

test("the step that TypeQL cannot express is marked as the runner's", () => {
  expect(script).toMatch(/runner carries this step out\.\n# @convert\(code, string, /);
});

test("an edited deletion is no longer vouched for by the checks", () => {
  expect(losses(script)).toEqual(["Deletes values of `fax`."]);
  expect(losses(script.replace("$x isa! fax;", "$x isa! crate;"))).toContain(
    "A data step of your own deletes or overwrites data.",
  );
});

test("taking out a conversion is a loss", () => {
  expect(losses(script.replace(/^# @convert\(size.*\n/m, ""))).toContain("Deletes values of `size`.");
});

test("a hand-written script needs no header, and its renames are noticed", () => {
  const { plan: read } = verifyScript(before, "redefine box label tmp; end; redefine tmp label crate; end;");
  expect(read).toMatchObject({ renames: [{ from: "box", to: "crate" }], hazards: [] });
});

test.each([
  ["define entity;", "bad-script", /^script:1:14: /],
  ["\nundefine ghost;", "bad-script", /^script:2:10: .*ghost/],
  ["match $x isa box; insert $x has colour 1;", "bad-script", /colour/],
  ["match $x isa box; try { $x has fax $f; }; require $f;", "bad-script", /^script:1:/],
  ["define relation idle;", "bad-script", /would fail at commit/],
  ["# @convert(code; delete, string, x, all)", "bad-script", /malformed/],
  ["# @typeloom-migration(2)", "unknown-format", /newer Typeloom/],
  ["define entity other;", "wrong-result", /Still to do:[\s\S]*Removes the entity `other`/],
])("refuses %j", (text, code, message) => {
  expect(() => verifyScript(before, text, { after })).toThrow(
    expect.objectContaining({ code, message: expect.stringMatching(message) }),
  );
});
