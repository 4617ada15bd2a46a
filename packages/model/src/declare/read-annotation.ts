import {
  type Annotation,
  type AnnotationCategory,
  type Literal,
  literalValue,
  quoteString,
  regexSource,
  stringValue,
  type TypeKind,
  type Value,
} from "@typeloom/typeql";
import { type Problem, REMOVE } from "../rules/problem.ts";
import { LARGEST_CARDINALITY, type SchemaAnnotation } from "../schema/annotation.ts";
import type { CapabilityKind } from "../schema/declarations.ts";

/** Where an annotation stands: after a type's label, or after one of its capabilities. */
export type Place = TypeKind | CapabilityKind;

const PLACES: Record<Place, { names: readonly string[]; phrase: string; typedb: string }> = {
  entity: { names: ["abstract", "doc", "meta"], phrase: "an entity type", typedb: "ANN1" },
  relation: { names: ["abstract", "doc", "meta"], phrase: "a relation type", typedb: "ANN2" },
  attribute: { names: ["abstract", "independent", "doc", "meta"], phrase: "an attribute's label", typedb: "ANN3" },
  value: { names: ["regex", "range", "values"], phrase: "a value type", typedb: "ANN10" },
  sub: { names: ["doc", "meta"], phrase: "`sub`", typedb: "ANN9" },
  relates: { names: ["abstract", "distinct", "card", "doc", "meta"], phrase: "`relates`", typedb: "ANN5" },
  plays: { names: ["card", "doc", "meta"], phrase: "`plays`", typedb: "ANN6" },
  owns: {
    names: ["distinct", "unique", "key", "card", "regex", "range", "values", "doc", "meta"],
    phrase: "`owns`",
    typedb: "ANN7",
  },
};

/** Reads an annotation's arguments, provided that it may stand at `place`. */
export function readAnnotation(node: Annotation, place: Place): SchemaAnnotation | Problem {
  if (node.name === "subkey") {
    return {
      code: "not-implemented",
      typedb: "LIT255",
      message: "TypeDB does not implement @subkey.",
      repairs: REMOVE,
    };
  }
  if (node.name === "cascade") {
    const message = "TypeDB does not implement @cascade, and on a relation type it crashes the server.";
    return { code: "crashes-typedb", typedb: PLACES[place].typedb, message, repairs: REMOVE };
  }
  if (!PLACES[place].names.includes(node.name)) return misplaced(node.name, place);

  switch (node.name) {
    case "card":
      if (overflows(node.min) || overflows(node.max)) {
        const message = "A cardinality must fit in 64 bits. A larger one crashes the TypeDB server.";
        return { code: "crashes-typedb", typedb: "SVL30", message };
      }
      return { name: "card", min: Number(node.min.text), max: node.max && Number(node.max.text) };
    case "regex":
      return { name: "regex", pattern: regexSource(node.pattern) };
    case "range":
      return withValues([node.min, node.max], ([min, max]) => ({ name: "range", min, max }));
    case "values":
      return withValues(node.values, (values) => ({ name: "values", values: values.filter((value) => !!value) }));
    case "doc":
      return withValues([node.text], ([text]) => ({ name: "doc", text: stringOf(text) }));
    case "meta":
      return withValues([node.key, node.value], ([key, value]) => ({
        name: "meta",
        key: stringOf(key),
        value: stringOf(value),
      }));
    default:
      return { name: node.name };
  }
}

/** What `annotationCategory` gives for the annotation that this syntax stands for. */
export function categoryOf(node: Annotation | AnnotationCategory): string {
  return node.name === "meta" && node.key ? `@meta(${quoteString(stringValue(node.key))})` : `@${node.name}`;
}

export function isProblem(result: object): result is Problem {
  return "code" in result;
}

export function misplaced(name: string, place: Place): Problem {
  const homes = Object.values(PLACES).filter(({ names }) => names.includes(name));
  const phrases = new Intl.ListFormat("en", { type: "disjunction" }).format(homes.map(({ phrase }) => phrase));
  return {
    code: "annotation-misplaced",
    typedb: PLACES[place].typedb,
    message: `@${name} cannot follow ${PLACES[place].phrase}.${phrases && ` It belongs after ${phrases}.`}`,
    repairs: REMOVE,
  };
}

function overflows(count: Literal | undefined): boolean {
  return count !== undefined && count.text.length > 19 && BigInt(count.text) > LARGEST_CARDINALITY;
}

function withValues(
  literals: readonly (Literal | undefined)[],
  build: (values: readonly (Value | undefined)[]) => SchemaAnnotation,
): SchemaAnnotation | Problem {
  const results = literals.map((literal) => literal && literalValue(literal));
  const message = results.find((result) => result?.error !== undefined)?.error;
  if (message !== undefined) return { code: "invalid-literal", typedb: "DEX4", message };
  return build(results.map((result) => result?.value));
}

function stringOf(value: Value | undefined): string {
  return value?.type === "string" ? value.value : "";
}
