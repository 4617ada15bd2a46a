import { z } from "zod";

const id = z.coerce.string();
const scalar = z.union([z.string(), z.number(), z.bigint(), z.boolean()]);
const typeKind = z.enum(["entityType", "relationType", "attributeType", "roleType"]);

const vertex = z.discriminatedUnion("tag", [
  z.object({ tag: z.literal("variable"), id }),
  z.object({ tag: z.literal("label"), type: z.object({ kind: typeKind, label: z.string() }) }),
  z.object({ tag: z.literal("value"), value: scalar, valueType: z.string() }),
  z.object({ tag: z.literal("namedRole"), name: z.string() }),
]);

/** Only what is drawn. Comparisons, `is` and the nesting of patterns add no edges. */
const constraint = z.discriminatedUnion("tag", [
  z.object({ tag: z.literal(["isa", "isa!"]), instance: vertex, type: vertex }),
  z.object({ tag: z.literal(["has", "owns"]), owner: vertex, attribute: vertex }),
  z.object({ tag: z.literal("links"), relation: vertex, player: vertex, role: vertex }),
  z.object({ tag: z.literal(["sub", "sub!"]), subtype: vertex, supertype: vertex }),
  z.object({ tag: z.literal("relates"), relation: vertex, role: vertex }),
  z.object({ tag: z.literal("plays"), player: vertex, role: vertex }),
  z.object({ tag: z.literal("functionCall"), name: z.string(), assigned: z.array(vertex), arguments: z.array(vertex) }),
  z.object({ tag: z.literal("expression"), text: z.string(), assigned: vertex, arguments: z.array(vertex) }),
]);

const structure = z.object({
  conjunctions: z.array(z.object({ constraints: z.array(constraint.optional().catch(undefined)) })),
  variables: z.record(z.string(), z.object({ name: z.string().nullish() })),
  stages: z.array(z.object({ tag: z.string(), block: z.number().optional() })),
});

export type Vertex = z.infer<typeof vertex>;
export type Constraint = z.infer<typeof constraint>;
export type QueryStructure = z.infer<typeof structure>;

/** TypeDB sends no structure for a query with 64 branches or more. */
export function readStructure(json: unknown): QueryStructure | undefined {
  return structure.safeParse(json).data;
}
