import { type Annotation, type Query, type Span, walk } from "@typeloom/typeql";
import { listOf } from "../query/phrases.ts";
import { docOf } from "../schema/declarations.ts";
import { printCapability, printStruct, printType } from "../schema/print.ts";
import type { RoleType, Schema, SchemaType } from "../schema/schema.ts";
import { ANNOTATION_DOCS, BUILTINS, type Description, signatureText, typeText } from "./descriptions.ts";
import { occurrencesAt, queryAt, variableAt } from "./navigation.ts";
import type { Occurrence } from "./occurrences.ts";
import { contains, type KnownVariable } from "./regions.ts";

export interface Hover extends Description {
  readonly span: Span;
}

/** What the name, variable or annotation at an offset stands for. */
export function hover(schema: Schema, text: string, offset: number): Hover | undefined {
  const query = queryAt(text, offset);
  if (!query) return undefined;
  const occurrences = occurrencesAt(schema, query, offset);
  const described = occurrences.flatMap((occurrence) => describeOccurrence(schema, query, occurrence) ?? []);
  const [first] = occurrences;
  if (first && described.length > 0) {
    const code = described.map((each) => each.code).join("\n");
    return { span: first.span, code, doc: described.length === 1 ? described[0]?.doc : undefined };
  }
  const variable = variableAt(schema, query, offset);
  if (variable) return { span: variable.span, ...describeVariable(schema, variable) };
  const annotation = annotationAt(query, offset);
  return annotation && { span: annotation.span, code: `@${annotation.name}`, doc: ANNOTATION_DOCS[annotation.name] };
}

function describeOccurrence(schema: Schema, query: Query, { symbol, local }: Occurrence): Description | undefined {
  const { kind, name } = symbol;
  switch (kind) {
    case "type": {
      const type = schema.types.get(name);
      return type && { code: printType(type.declared), doc: paragraphs(type.doc, inheritance(type)) };
    }
    case "role": {
      const role = schema.roles.get(name);
      return role && describeRole(role);
    }
    case "struct": {
      const struct = schema.structs.get(name);
      return struct && { code: printStruct(struct), doc: docOf(struct) };
    }
    case "function": {
      const own = query.kind === "pipeline" ? query.functions.find(({ label }) => label.span === local) : undefined;
      if (own) return { code: `fun ${signatureText(own)}` };
      const stored = schema.functions.get(name);
      return BUILTINS.get(name) ?? (stored && { code: `fun ${signatureText(stored.tree)}`, doc: docOf(stored) });
    }
  }
}

function describeRole({ relation, declared, doc, players }: RoleType): Description {
  const declaring = players.filter((player) => !players.some((other) => other === player.supertype));
  const playedBy =
    declaring.length > 0
      ? `Played by ${listOf(
          declaring.map(({ label }) => label),
          "and",
        )}.`
      : "Nothing plays it.";
  return { code: `relation ${relation.label}, ${printCapability(declared)};`, doc: paragraphs(doc, playedBy) };
}

function inheritance(type: SchemaType): string | undefined {
  if (type.kind === "attribute") {
    return type.valueType && !type.declared.value ? `Inherits the value type \`${type.valueType}\`.` : undefined;
  }
  const capabilities = [...(type.kind === "relation" ? type.relates.values() : []), ...type.owns.values()];
  const inherited = capabilities
    .filter(({ declaredBy }) => declaredBy !== type)
    .map(({ declared }) => `\`${declared.label}\``);
  return inherited.length > 0 ? `Inherits ${inherited.join(", ")}.` : undefined;
}

function describeVariable(schema: Schema, { variable, type }: KnownVariable): Description {
  const link = { instance: " isa", type: " sub", value: ":" }[type.kind];
  const code = `$${variable.name}${link} ${typeText(schema, type)}`;
  const valueTypes = new Set(
    type.kind === "instance" ? [...type.types].flatMap((label) => schema.attributes.get(label)?.valueType ?? []) : [],
  );
  const holds = valueTypes.size > 0 ? `Holds ${listOf(valueTypes)} values.` : undefined;
  return { code, doc: paragraphs(holds, variable.optional ? "May be empty." : undefined) };
}

function annotationAt(query: Query, offset: number): Annotation | undefined {
  const found: Annotation[] = [];
  walk(query, (node) => {
    if (node.kind === "annotation" && contains(node.span, offset)) found.push(node);
  });
  return found[0];
}

function paragraphs(...texts: (string | undefined)[]): string | undefined {
  return texts.filter((text) => text !== undefined).join("\n\n") || undefined;
}
