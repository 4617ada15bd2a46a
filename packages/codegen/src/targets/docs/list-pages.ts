import { type Content, html, table } from "./html.ts";
import { overviewDiagram } from "./overview-diagram.ts";
import type { Documented, Site } from "./site.ts";

export function indexPage(site: Site): string {
  const { models, slug } = site.bundle;
  const sorted = <Type extends Documented>(types: Iterable<Type>) =>
    [...types].sort((a, b) => (a.label < b.label ? -1 : 1));
  const start = (type: Documented): Content[] => [
    [site.link(type), type.abstract && html` <span class="note">abstract</span>`],
    type.supertype && site.link(type.supertype),
  ];
  const objects = (title: string, kind: string) =>
    table(
      title,
      ["Type", "Supertype", "Description"],
      sorted(models.types.values())
        .filter((type) => type.kind === kind)
        .map((type) => [...start(type), type.doc]),
    );
  return site.page("Schema", [
    html`<h1>${slug}</h1>\n`,
    overviewDiagram(site),
    objects("Entities", "entity"),
    objects("Relations", "relation"),
    table(
      "Attributes",
      ["Type", "Supertype", "Value", "Description"],
      sorted(models.attributes.values()).map((type) => [...start(type), type.valueType, type.doc]),
    ),
  ]);
}

export function functionsPage(site: Site): string {
  const { models, queries } = site.bundle;
  const { functions = {}, structs = [] } = models.definition;
  const entry = (name: string, doc: string | undefined, text: string | undefined) =>
    html`<h3 id="${name}">${name}</h3>\n${doc && html`<p class="doc">${doc}</p>\n`}<pre>${text}</pre>\n`;
  const section = (title: string, entries: readonly Content[]) =>
    entries.length > 0 && html`<h2>${title}</h2>\n${entries}`;
  const sections = [
    section(
      "Functions",
      Object.entries(functions).map(([name, { label = name, comment, doc, text }]) =>
        entry(label, comment ?? doc, text),
      ),
    ),
    section(
      "Saved queries",
      queries.map(({ name, doc }) => entry(name, doc, models.definition.queries?.[name]?.text)),
    ),
    section(
      "Structs",
      structs.map((text) => html`<pre>${text}</pre>\n`),
    ),
  ];
  return site.page("Functions and queries", [
    html`<h1>Functions and queries</h1>\n`,
    sections.some(Boolean) ? sections : html`<p class="note">This schema has no functions and no saved queries.</p>`,
  ]);
}
