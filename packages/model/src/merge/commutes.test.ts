import fc from "fast-check";
import { expect, test } from "vitest";
import { checkSchema } from "../check/check-schema.ts";
import { planGestures } from "../edit/index.ts";
import { schemaFiles } from "../project/tree.ts";
import { printAnnotation } from "../schema/annotation.ts";
import { capabilitiesOf } from "../schema/declarations.ts";
import { mergeTrees } from "./merge-trees.ts";

const base = {
  "schema/people.tql": `define
# People
attribute name, value string; attribute age, value integer;
attribute spare, value string;

# Someone we know.
entity person, owns name,
    owns age; # in years
entity pet owns name;
`,
  "schema/work.tql": `define

relation job,
  # Does the work.
  relates worker,
  relates boss,
  relates witness;
person plays job:worker;

entity company,
  owns name,
  owns age;
`,
};

const type = (label, kind, target) => ({ kind: "type", label, ...(kind && { capability: { kind, label: target } }) });

/** No two of these touch the same fact. Renames come last, so that any selection can also be applied in a row. */
const EDITS = [
  ...["person", "pet", "company", "job"].flatMap((label) => [
    { kind: "add-owns", label, attribute: `${label}-code`, valueType: "string" },
    { kind: "add-owns", label, attribute: "email", valueType: "string" },
    { kind: "document", site: type(label), text: `All about ${label}.` },
    { kind: "annotate", site: type(label), annotation: '@meta("team", "a")' },
    { kind: "create-type", typeKind: label === "job" ? "relation" : "entity", label: `sub-${label}`, supertype: label },
  ]),
  { kind: "annotate", site: type("person", "owns", "name"), annotation: "@key" },
  { kind: "annotate", site: type("person", "owns", "name"), annotation: '@regex("^a")' },
  { kind: "annotate", site: type("person", "plays", "job:worker"), annotation: "@card(0..2)" },
  { kind: "annotate", site: type("job", "relates", "worker"), annotation: "@card(1..)" },
  { kind: "set-default", site: type("person", "owns", "age"), literal: "0" },
  { kind: "set-value-type", label: "age", valueType: "double" },
  { kind: "add-role", label: "job", role: "client" },
  { kind: "add-plays", label: "company", role: "job:boss" },
  { kind: "add-plays", label: "pet", role: "job:worker" },
  { kind: "delete", site: type("company", "owns", "age") },
  { kind: "delete", site: type("pet", "owns", "name") },
  { kind: "delete", site: type("job", "relates", "witness") },
  { kind: "delete", site: type("spare") },
  { kind: "set-function", text: "fun everyone() -> { person }: match $p isa person, has name $n; return { $p };" },
  { kind: "rename", site: type("job", "relates", "worker"), to: "employee" },
  { kind: "rename", site: type("job"), to: "employment" },
  { kind: "rename", site: type("person"), to: "human" },
  { kind: "rename", site: type("name"), to: "title" },
];

function applying(gestures) {
  const plan = planGestures(base, gestures);
  if (plan.kind === "refused") throw new Error(plan.reason);
  return plan.tree;
}

/** Everything that a schema declares, in no particular order. */
function meaning(tree) {
  const { schema, diagnostics } = checkSchema(schemaFiles(tree));
  expect(diagnostics.filter(({ severity }) => severity === "error")).toEqual([]);
  const facts = ({ kind, label, annotations, comment, metadata }) =>
    JSON.stringify([kind, label, annotations.map(printAnnotation).sort(), comment, metadata]);
  const types = [...schema.types.values()].map(({ declared }) => [
    facts(declared),
    ...capabilitiesOf(declared).map(facts).sort(),
  ]);
  return { types: types.sort(), functions: [...schema.functions.values()].map(({ text }) => text) };
}

test("edits to different things merge in either order to the schema that has them all", () => {
  const makers = fc.array(fc.constantFrom("ours", "theirs", "nobody", "nobody"), {
    minLength: EDITS.length,
    maxLength: EDITS.length,
  });
  const property = fc.property(makers, (maker) => {
    const by = (...sides) => applying(EDITS.filter((_, index) => sides.includes(maker[index])));
    const [ours, theirs] = [by("ours"), by("theirs")];
    const expected = meaning(by("ours", "theirs"));
    for (const { tree, conflicts } of [mergeTrees(base, ours, theirs), mergeTrees(base, theirs, ours)]) {
      expect(conflicts).toEqual([]);
      expect(meaning(tree)).toEqual(expected);
    }
  });
  fc.assert(property, { seed: 9, numRuns: Number(process.env.PROPERTY_RUNS ?? 40) });
});
