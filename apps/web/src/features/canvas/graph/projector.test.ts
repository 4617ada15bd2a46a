import { createSchemaChecker } from "@typeloom/model";
import fc from "fast-check";
import { expect, it } from "vitest";
import { projectSchema } from "./project-schema.ts";
import { createProjector } from "./projector.ts";

/** The ways in which each definition may be written, or be missing. */
const VARIANTS = [
  ["", "struct spot: x value double;"],
  ["", "attribute id, value string;", "attribute id, value integer @range(1..);", "attribute id, value spot;"],
  ["", "attribute isbn sub id;", "attribute isbn, value date;"],
  ["", "relation loan, relates item;", "relation loan, relates item @card(1..), relates holder;"],
  ["", "relation hire sub loan;", "relation hire sub loan, relates tool as item;"],
  ["", "entity thing, owns isbn @key;", "entity thing @abstract, plays loan:item;"],
  ["", "entity book sub thing;", "entity book, owns id, plays hire:item;"],
  ["", "entity novel sub book, plays hire:tool, plays loan:holder;"],
  ["entity shelf;"],
];

function drawing() {
  const [checker, project] = [createSchemaChecker(), createProjector()];
  return (definitions) => {
    const { schema } = checker.check([{ path: "schema/main.tql", text: `define\n${definitions.join("\n")}` }]);
    return { schema, graph: project(schema) };
  };
}

it("gives what a fresh projection would, after any edits", () => {
  const start = fc.tuple(...VARIANTS.map((ways) => fc.constantFrom(...ways)));
  const edit = fc.constantFrom(...VARIANTS.flatMap((ways, index) => ways.map((way) => [index, way])));
  fc.assert(
    fc.property(start, fc.array(edit, { minLength: 5 }), (first, edits) => {
      const draw = drawing();
      let definitions = first;
      for (const [index, way] of edits) {
        definitions = definitions.with(index, way);
        const { schema, graph } = draw(definitions);
        expect(graph).toEqual(projectSchema(schema));
      }
    }),
    { numRuns: 40 },
  );
});

it("keeps the card of a type that an edit does not touch", () => {
  const draw = drawing();
  const others = ["entity shelf;", "entity desk;", "entity lamp;"];
  const [before, after] = ["entity book;", "entity book @abstract;"].map((book) => draw([...others, book]).graph.cards);
  expect(after[0]).toBe(before[0]);
  expect(after[3].abstract).toBe(true);
});
