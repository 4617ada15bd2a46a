import { annotationCategory, type SchemaAnnotation } from "../schema/annotation.ts";
import type { CapabilityDeclaration, TypeDeclaration } from "../schema/declarations.ts";
import type { Graph } from "../schema/graph/graph.ts";
import type { AttributeType, SchemaType } from "../schema/schema.ts";
import type { Site } from "../schema/site.ts";
import type { Problem } from "./problem.ts";

export type TypeSite = Extract<Site, { kind: "type" }>;

export interface RuleContext {
  readonly schema: Graph;
  report(site: TypeSite, problem: Problem): void;
  /** Whether TypeDB would meet `earlier` before `later`. A few of its verdicts depend on that. */
  precedes(earlier: TypeSite, later: TypeSite): boolean;
}

/**
 * Looks at what one type declares and reports only on that. It may read the type's supertypes, what it
 * names and what names it, which is all that the incremental checker watches for changes.
 */
export type Check = (type: SchemaType, context: RuleContext) => void;

/** Something that TypeDB requires of every schema. */
export interface Law {
  /** Whether TypeDB refuses the query that breaks the law, the commit, or whichever notices first. */
  readonly when: "query" | "commit" | "both";
  readonly check: Check;
}

export function siteOf(
  { label }: { readonly label: string },
  capability?: Pick<CapabilityDeclaration, "kind" | "label">,
  annotation?: SchemaAnnotation,
): TypeSite {
  return {
    kind: "type",
    label,
    capability: capability && { kind: capability.kind, label: capability.label },
    annotation: annotation && annotationCategory(annotation),
  };
}

type AnnotationCheck = (
  type: SchemaType,
  capability: CapabilityDeclaration,
  annotation: SchemaAnnotation,
  context: RuleContext,
) => void;

/** Makes a check that looks at each annotation of a type's `value`, `owns`, `plays` and `relates`. */
export function eachAnnotation(check: AnnotationCheck): Check {
  const checkAll = (type: SchemaType, capabilities: TypeDeclaration["owns"], context: RuleContext) => {
    for (const capability of capabilities.values()) {
      for (const annotation of capability.annotations) check(type, capability, annotation, context);
    }
  };
  return (type, context) => {
    const { value, relates, owns, plays } = type.declared;
    if (value) for (const annotation of value.annotations) check(type, value, annotation, context);
    if (relates.size > 0) checkAll(type, relates, context);
    if (owns.size > 0) checkAll(type, owns, context);
    if (plays.size > 0) checkAll(type, plays, context);
  };
}

/** The attribute whose values the annotations of a `value` or an `owns` are about. */
export function attributeOf(
  type: SchemaType,
  capability: CapabilityDeclaration,
  schema: Graph,
): AttributeType | undefined {
  return type.kind === "attribute" ? type : schema.typeOfKind("attribute", capability.label);
}
