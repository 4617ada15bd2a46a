import type { FunctionDefinition, SchemaQuery, StructDefinition, TypeDefinition } from "../syntax/definitions.ts";
import { type InlineNode, inline, inlineList, kindPrefix, withAnnotations } from "./inline.ts";
import { between, type Layout } from "./line.ts";
import { layOutFunctionBody } from "./pipelines.ts";

export function layOutSchemaQuery(out: Layout, query: SchemaQuery): void {
  out.open(query.kind, query.span);
  for (const item of query.definitions) {
    if (item.kind === "function-definition") layOutFunction(out, item);
    else if (item.kind === "struct-definition") layOutStruct(out, item);
    else if (item.kind !== "type-definition") out.add(inline(item), item.span);
    else if (query.kind === "define" || !tryAddRedefinition(out, item)) layOutType(out, item);
  }
}

function tryAddRedefinition(out: Layout, type: TypeDefinition): boolean {
  const last = type.capabilities.at(-1) ?? type.annotations.at(-1) ?? type.label;
  return out.tryAdd([typeHead(type), ...type.capabilities.map(inline)].join(" "), between(type, last), ";");
}

function typeHead(type: TypeDefinition): string {
  return withAnnotations(kindPrefix(type) + type.label.name, type);
}

/** `sub` and `value` say what the type is, so they share its line. Each other capability has its own. */
export function layOutType(out: Layout, type: TypeDefinition): void {
  let text = typeHead(type);
  let span = { start: type.span.start, end: (type.annotations.at(-1) ?? type.label).span.end };
  let joined = 0;
  for (const capability of type.capabilities) {
    const gap = { start: span.end, end: capability.span.start };
    if ((capability.kind !== "sub" && capability.kind !== "value") || out.hasComment(gap)) break;
    text += `, ${inline(capability)}`;
    span = between(type, capability);
    joined++;
  }
  const rest = type.capabilities.slice(joined);
  out.add(text, span, rest.length === 0 ? ";" : ",");
  layOutMembers(out, rest, ";");
}

/** One indented line for each, with commas between and `closer` after the last. */
export function layOutMembers(out: Layout, members: readonly InlineNode[], closer: string): void {
  out.indented(() => {
    for (const member of members) out.add(inline(member), member.span, member === members.at(-1) ? closer : ",");
  });
}

export function layOutStruct(out: Layout, struct: StructDefinition): void {
  const end = (struct.annotations.at(-1) ?? struct.label).span.end;
  out.add(withAnnotations(`struct ${struct.label.name}`, struct), { start: struct.span.start, end }, ":");
  layOutMembers(out, struct.fields, ";");
}

export function layOutFunction(out: Layout, definition: FunctionDefinition, prefix = ""): void {
  const { label, parameters, output, annotations, body, span } = definition;
  const signature = withAnnotations(`fun ${label.name}(${inlineList(parameters)}) -> ${inline(output)}`, definition);
  out.add(signature, { start: span.start, end: (annotations.at(-1) ?? output).span.end }, ":", prefix);
  if (body) out.indented(() => layOutFunctionBody(out, body));
}
