import type { AttributeField, AttributeModel, Field, Model, ValueRules } from "@typeloom/orm/schema";
import { lineage } from "@typeloom/orm/schema";
import { type Content, html, separated, table } from "./html.ts";
import { type Neighbour, neighbourDiagram } from "./neighbour-diagram.ts";
import { type Documented, kindOf, type Site } from "./site.ts";

export interface Ownership {
  readonly owner: Model;
  readonly field: AttributeField;
}

export function objectPage(site: Site, model: Model): string {
  const attributes = [...model.attributes.values()];
  const roles = [...model.roles.values()].filter(({ specialised }) => !specialised);
  const ancestors = lineage(model);
  const played = [...model.links.values()].flatMap(({ relation, roles: fields }) =>
    fields
      .filter(({ role }) => role.relation === relation && role.players.some((player) => ancestors.includes(player)))
      .map((field) => ({ relation, field })),
  );
  const origin = ({ name }: Field) =>
    ancestors.find(({ definition }) => definition.owns?.[name] ?? definition.relates?.[name]);
  const inherited = (field: Field) => {
    const declarer = origin(field);
    return declarer && declarer !== model && site.link(declarer);
  };

  const left: Neighbour[] = [
    ...roles.flatMap(({ label, players }) => players.map((type) => ({ type, text: label }))),
    ...played.map(({ relation, field }) => ({ type: relation, text: `plays ${field.label}` })),
  ];
  const right = attributes.map((field) => ({ type: field.attribute, text: field.key ? "key" : cardinality(field) }));
  return typePage(site, model, left, right, [
    table(
      "Roles",
      ["Role", "Players", "Count", "Specialises", "Inherited from", "Description"],
      roles.map((field) => [
        html`<code>${field.label}</code>`,
        separated(field.players.map(site.link)),
        cardinality(field),
        field.role.supertype?.label,
        inherited(field),
        field.doc,
      ]),
    ),
    table(
      "Attributes",
      ["Attribute", "Value", "Count", "Rules", "Inherited from", "Description"],
      attributes.map((field) => [
        site.link(field.attribute),
        field.valueType,
        cardinality(field),
        rulesOf(field),
        inherited(field),
        field.doc,
      ]),
    ),
    table(
      "Plays",
      ["Relation", "Role", "Description"],
      played.map(({ relation, field }) => [
        site.link(relation),
        html`<code>${field.label}</code>`,
        field.doc ?? relation.doc,
      ]),
    ),
  ]);
}

export function attributePage(site: Site, attribute: AttributeModel, ownerships: readonly Ownership[]): string {
  const { valueType, definition } = attribute;
  const rules = lineage(attribute).flatMap((each) => describeRules(each.definition));
  const left = ownerships.map(({ owner }) => ({ type: owner, text: "owns" }));
  const facts = [valueType ?? definition.struct, definition.independent && "@independent", ...rules].filter(Boolean);
  return typePage(
    site,
    attribute,
    left,
    [],
    [
      facts.length > 0 &&
        html`<h2>Value</h2>\n<p>${separated(
          facts.map((fact) => html`<code>${fact}</code>`),
          " ",
        )}</p>\n`,
      table(
        "Owners",
        ["Owner", "Count", "Rules"],
        ownerships.map(({ owner, field }) => [site.link(owner), cardinality(field), rulesOf(field)]),
      ),
    ],
  );
}

function typePage(
  site: Site,
  type: Documented,
  left: readonly Neighbour[],
  right: readonly Neighbour[],
  sections: Content,
): string {
  const supertypes: Documented[] = "kind" in type ? lineage(type).slice(1) : lineage(type).slice(1);
  const above = supertypes.slice(0, 1).map((other) => ({ type: other, text: "supertype", isSubtyping: true }));
  const below = type.subtypes.map((other) => ({ type: other, text: "subtype", isSubtyping: true }));
  const line = (title: string, types: readonly Documented[], separator: string) =>
    types.length > 0 && html`<p><span class="note">${title}</span> ${separated(types.map(site.link), separator)}</p>\n`;
  return site.page(type.label, [
    html`<h1>${type.label} <span class="badge ${kindOf(type)}">${type.abstract && "abstract "}${kindOf(type)}</span></h1>\n`,
    type.doc && html`<p class="doc">${type.doc}</p>\n`,
    line("Supertypes", supertypes, " → "),
    line("Subtypes", type.subtypes, ", "),
    neighbourDiagram(site, type, [...above, ...left], [...below, ...right]),
    sections,
  ]);
}

function cardinality({ min, max }: Field): string {
  return min === max ? String(min) : `${min}..${Number.isFinite(max) ? max : ""}`;
}

function rulesOf({ key, unique, rules, default: fallback }: AttributeField): Content {
  const texts = [
    ...(key ? ["@key"] : unique ? ["@unique"] : []),
    ...rules.flatMap(describeRules),
    ...(fallback === undefined ? [] : [`default ${fallback}`]),
  ];
  return separated(
    texts.map((text) => html`<code>${text}</code>`),
    " ",
  );
}

function describeRules({ regex, range, values }: ValueRules): string[] {
  return [
    ...(regex === undefined ? [] : [`@regex(${regex})`]),
    ...(range ? [`@range(${range[0] ?? ""}..${range[1] ?? ""})`] : []),
    ...(values ? [`@values(${values.join(", ")})`] : []),
  ];
}
