import { applyEdits, parse, textOf } from "@typeloom/typeql";
import fc from "fast-check";
import { expect, it } from "vitest";
import { capabilitiesOf, checkSchema, type Gesture, planGestures, schemaFiles } from "../index.ts";

const PATH = "schema/main.tql";
const DEFINITIONS = [
  ["attribute name", "value string"],
  ["attribute age", "value integer @range(0..)"],
  ["attribute nick", "sub name"],
  ["entity being @abstract", "owns name @card(0..2)", "plays bond:party"],
  ["entity person", "sub being", "owns age", "owns nick", "plays job:worker"],
  ["entity firm", "owns name @key", "plays job:boss", "plays bond:party"],
  ["entity rock"],
  ["relation bond", "relates party", "relates witness"],
  ["relation job", "sub bond", "relates worker as party", "relates boss @card(1)", "owns age"],
  ["rock", "owns age"],
];
const gap = fc.constantFrom(" ", "\n  ", "\n\t", " # beside\n    ", "\n\n  # apart\n\n  ", "\n  # above\n  ");
const separator = fc.tuple(fc.constantFrom("", "", " ", "\n  "), gap).map(([before, after]) => `${before},${after}`);

/** The same schema in any of the styles that people write. */
const source = fc
  .tuple(
    fc.constantFrom("\n", "\r\n"),
    ...DEFINITIONS.map(([head = "", ...capabilities]) =>
      fc
        .tuple(
          fc.constantFrom("\n", "\n\n", " ", "\n\n# apart\n\n", "\n# above\n"),
          fc.constant(head),
          ...capabilities.flatMap((capability, index) => [
            index === 0 && !head.includes("@") ? fc.oneof(gap, separator) : separator,
            fc.constant(capability),
          ]),
          fc.constantFrom(";", " ;", "\n;", "; # beside\n", capabilities.length > 0 ? ",\n;" : ";"),
        )
        .map((parts) => parts.join("")),
    ),
  )
  .map(([lineBreak, ...definitions]) => `define${definitions.join("")}`.replaceAll("\n", lineBreak));

/** Chooses a gesture that makes sense for the schema as it now is. */
function gestureFor(schema, [action, a, b, c]: number[], fresh: string): Gesture {
  const pick = (items, seed) => [...items].find((_, index, all) => index === seed % all.length);
  const { label, declared } = pick(schema.types.values(), a);
  const other = pick(schema.types.keys(), b);
  const written = pick(capabilitiesOf(declared), c);
  const capability = written ? { kind: written.kind, label: written.label } : { kind: "owns", label: other };
  const site = b % 3 === 0 ? { kind: "type", label } : { kind: "type", label, capability };
  return pick(
    [
      { kind: "create-type", typeKind: declared.kind, label: fresh, supertype: b % 2 ? label : undefined },
      { kind: "rename", site, to: fresh },
      { kind: "delete", site },
      { kind: "set-supertype", label, supertype: c % 2 ? other : undefined },
      { kind: "set-value-type", label, valueType: c % 2 ? "date" : undefined },
      { kind: "add-owns", label, attribute: c % 2 ? other : fresh, valueType: "string" },
      { kind: "add-role", label, role: fresh },
      { kind: "add-plays", label, role: pick(schema.roles.keys(), b) ?? "" },
      { kind: "set-list", label, capability, list: c % 2 === 0 },
      { kind: "annotate", site, annotation: pick(["@abstract", "@key", "@card(1..)", '@doc("a; # b")'], c) },
      { kind: "unannotate", site, category: pick(["@abstract", "@key", "@card"], c) },
      { kind: "document", site, text: c % 2 ? "One.\nTwo." : "" },
      { kind: "pull-up", label, capability },
      { kind: "push-down", label, capability },
      { kind: "extract-supertype", label: fresh, subtypes: [label] },
    ],
    action,
  );
}

/** The definitions that do not mention the gesture's type or, when it moves something, that type's family. */
function unrelated(text, schema, gesture): string[] {
  const label = gesture.site?.label ?? gesture.subtypes?.[0] ?? gesture.label;
  const related = [label, ...(gesture.kind === "pull-up" ? [schema.types.get(label).supertype.label] : [])];
  const type = schema.types.get(related.at(-1));
  const family = (above) => above.subtypes.flatMap((below) => [below.label, ...family(below)]);
  if (["pull-up", "push-down", "delete", "rename"].includes(gesture.kind)) related.push(...family(type));
  const mention = new RegExp(`\\b(${related.join("|")})\\b`);
  return parse(text)
    .queries.flatMap((query) => ("definitions" in query ? [...query.definitions] : []))
    .map((definition) => textOf(text, definition.span))
    .filter((definition) => !mention.test(definition));
}

it("leaves unrelated text byte for byte, whatever the style and the sequence of gestures", () => {
  let performed = 0;
  const seeds = fc.array(fc.array(fc.noBias(fc.nat(1000)), { minLength: 4, maxLength: 4 }), {
    minLength: 3,
    maxLength: 9,
  });
  fc.assert(
    fc.property(source, seeds, (original, sequence) => {
      let text = original;
      for (const [index, seed] of sequence.entries()) {
        const { schema } = checkSchema(schemaFiles({ [PATH]: text }));
        if (schema.types.size === 0) return;
        const gesture = gestureFor(schema, seed, `fresh${index}`);
        const plan = planGestures({ [PATH]: text }, [gesture]);
        if (plan.kind === "refused") continue;
        performed++;
        const edited = plan.tree[PATH] ?? "";
        expect(plan.steps.reduce((current, step) => applyEdits(current, step.edits), text)).toBe(edited);
        expect(parse(edited).diagnostics.filter(({ severity }) => severity === "error")).toEqual([]);
        let offset = 0;
        for (const definition of unrelated(text, schema, gesture)) {
          offset = edited.indexOf(definition, offset);
          expect(offset, definition).toBeGreaterThan(0);
        }
        if (gesture.kind !== "delete")
          expect(edited.split("# apart").length).toBeGreaterThanOrEqual(apartOutsideLoosePieces(text));
        if (text.includes("\r\n")) expect(edited).not.toMatch(/[^\r]\n/);
        text = edited;
      }
    }),
    { numRuns: Number(process.env.PROPERTY_RUNS ?? 100) },
  );
  expect(performed).toBeGreaterThan(100);
});

/** A piece with no kind keyword goes whole when its last capability does. */
function apartOutsideLoosePieces(text) {
  const loose = parse(text)
    .queries.flatMap((query) => (query.kind === "define" ? [...query.definitions] : []))
    .filter((definition) => definition.kind === "type-definition" && !definition.typeKind);
  return applyEdits(
    text,
    loose.map(({ span }) => ({ span, text: "" })),
  ).split("# apart").length;
}
