import { type Annotation, hasErrors, parse, parseLiteral, quoteString, stringValue, textOf } from "@typeloom/typeql";
import type { Site } from "../../schema/site.ts";
import { refuse } from "../refusal.ts";
import type { Found, Part, Revision } from "../revision.ts";
import { insertComments, metadataOf, proseOf, removeComments } from "../text/comments.ts";
import { insertion, removeTidily, skipTrivia } from "../text/lines.ts";

/** `@key` means `@unique @card(1..1)`, and TypeDB refuses it beside either. */
const CLASHES: Readonly<Record<string, readonly string[]>> = {
  "@key": ["@card", "@unique"],
  "@card": ["@key"],
  "@unique": ["@key"],
};

function categoryOf(annotation: Annotation): string {
  return annotation.name === "meta" ? `@meta(${quoteString(stringValue(annotation.key))})` : `@${annotation.name}`;
}

function annotationsAt(revision: Revision, site: Site, category: string): Found<Annotation>[] {
  return revision
    .parts(site)
    .flatMap((part) => part.node.annotations.map((node) => ({ ...part, node })))
    .filter(({ node }) => categoryOf(node) === category);
}

export function annotate(revision: Revision, site: Site, source: string): void {
  const category = categoryOf(readAnnotation(source));
  for (const clashing of CLASHES[category] ?? []) unannotate(revision, site, clashing);
  const written = annotationsAt(revision, site, category);
  if (written.length > 0) revision.rewrite(written, ({ span }) => [{ span, text: source }]);
  else revision.rewrite([revision.parts(site)[0]], (node, text) => [appendAnnotation(node, text, source)]);
}

export function unannotate(revision: Revision, site: Site, category: string): void {
  revision.rewrite(annotationsAt(revision, site, category), ({ span }, text) => [removeTidily(text, span)]);
}

function appendAnnotation(node: Part, text: string, source: string) {
  const last = node.annotations.at(-1);
  if (last) return insertion(last.span.end, ` ${source}`);
  if (node.kind === "function-definition") return insertion(node.output.span.end, ` ${source}`);
  if (node.kind === "struct-definition") return insertion(node.label.span.end, ` ${source}`);
  if (node.kind !== "type-definition") return insertion(node.span.end, ` ${source}`);
  const lacksComma = skipTrivia(text, node.label.span.end) === node.capabilities[0]?.span.start;
  return insertion(node.label.span.end, ` ${source}${lacksComma ? "," : ""}`);
}

function readAnnotation(source: string): Annotation {
  const text = `define entity probe ${source};`;
  const { queries, diagnostics } = parse(text);
  const [query] = queries;
  const annotation = query?.kind === "define" ? query.definitions[0]?.annotations[0] : undefined;
  if (annotation && !hasErrors(diagnostics) && textOf(text, annotation.span) === source) return annotation;
  return refuse(`${source} is not a valid annotation. ${diagnostics[0]?.message ?? ""}`.trim());
}

/** Documentation is the comment above a declaration, unless the declaration uses `@doc` alone. */
export function document(revision: Revision, site: Site, prose: string): void {
  const parts = revision.parts(site);
  const commented = parts.find(({ node }) => proseOf(node).length > 0);
  const doc = prose.trim();
  if (!commented && annotationsAt(revision, site, "@doc").length > 0) {
    if (doc === "") unannotate(revision, site, "@doc");
    else annotate(revision, site, `@doc(${quoteString(doc)})`);
    return;
  }
  const lines = doc === "" ? [] : doc.split(/\r\n|[\r\n]/).map((line) => `# ${line}`.trimEnd());
  revision.rewrite([commented ?? parts[0]], (node, text) => [
    ...insertComments(text, node, lines, proseOf(node)[0] ?? node.comments.find(metadataOf)),
    ...removeComments(text, proseOf(node)),
  ]);
}

export function setDefault(revision: Revision, site: Site, literal: string | undefined): void {
  if (literal !== undefined) {
    const parsed = parseLiteral(literal);
    if (parsed.error !== undefined) refuse(parsed.error);
    if (/[\r\n]/.test(literal)) refuse("A default must fit on one line.");
  }
  removeMetadata(revision, site, "default");
  if (literal !== undefined) addMetadata(revision, site, "default", literal);
}

export function addMetadata(revision: Revision, site: Site, name: string, args: string): void {
  revision.rewrite([revision.parts(site)[0]], (node, text) => insertComments(text, node, [`# @${name}(${args})`]));
}

/** Removes every `# @name(…)`, or only those with these arguments. */
export function removeMetadata(revision: Revision, site: Site, name: string, args?: string): void {
  revision.rewrite(revision.parts(site), (node, text) => {
    const matching = node.comments.filter((comment) => {
      const metadata = metadataOf(comment);
      return metadata?.name === name && (args === undefined || metadata.args?.trim() === args);
    });
    return removeComments(text, matching);
  });
}
