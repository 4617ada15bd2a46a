import { type AttributeField, concreteTypes, type Field, isMany, type Model } from "@typeloom/orm/schema";
import type { BundleModel } from "../../bundle/bundle-model.ts";
import { classOf, docstring, FUTURE, HEADER, string, union } from "./syntax.ts";
import { checkedType, listOf, printLiteral } from "./values.ts";

/** models.py: a Pydantic model for each concrete type, and a union for each family. */
export function printModels(bundle: BundleModel): string {
  const types = [...bundle.models.types.values()];
  const classes = types.filter(({ abstract }) => !abstract).map((model) => printRow(model, bundle));
  const families = types
    .filter((model) => model.abstract || bundle.familyName(model) !== bundle.typeName(model))
    .map((model) => {
      const members = union(concreteTypes(model).map(bundle.typeName), "_t.Nothing");
      return `${bundle.familyName(model)}: _t.TypeAlias = ${members}\n${docstring(model.doc, "")}`;
    });
  const body = `${classes.join("")}\n\n${families.join("")}`;
  return `${HEADER}${FUTURE}
from typing import TYPE_CHECKING

${body.includes("_m.") ? "from . import models as _m\n" : ""}from .runtime import prelude as _t
${body.trimEnd()}
`;
}

function printRow(model: Model, bundle: BundleModel): string {
  const { attributes, roles, links } = model;
  // Within the class, a field hides a model of the same name. Scripts that have no capitals allow that.
  const nameOf = (type: Model) => {
    const name = bundle.familyName(type);
    return attributes.has(name) || roles.has(name) || links.has(name) ? `_m.${name}` : name;
  };
  const playersOf = (players: readonly Model[]) => union(players.map(nameOf), "_t.Nothing");

  const label = string(model.label);
  let body = `${docstring(model.doc)}    type_: _t.Literal[${label}] = ${label}\n`;
  for (const field of attributes.values())
    if (!field.abstract) body += printField(field, checkedType(field), defaultOf(field));

  let derived = "";
  for (const field of roles.values()) {
    const players = playersOf(field.abstract ? field.players : field.accepts);
    if (field.abstract) derived += printProperty(field.name, isMany(field) ? `list[${players}]` : `${players} | None`);
    // A relation that is a player lacks its own players, which Pydantic's serialiser of unions would refuse.
    else if (field.accepts.some(({ kind }) => kind === "relation"))
      body += printField(field, `_t.SerializeAsAny[${players}]`);
    else body += printField(field, players);
  }
  for (const { name, relation } of links.values()) derived += printProperty(name, `list[${nameOf(relation)}]`);
  return classOf(`${bundle.typeName(model)}(_t.Row)`, derived ? `${body}\n    if TYPE_CHECKING:\n${derived}` : body);
}

function defaultOf(field: AttributeField): string | undefined {
  if (field.default === undefined) return undefined;
  const value = printLiteral(field.default, field.valueType);
  return ` = _t.Field(default=${isMany(field) ? `[${value}]` : value}, validate_default=True)`;
}

function printField(field: Field, item: string, fallback?: string): string {
  const type = isMany(field) ? listOf(item, field) : field.min > 0 ? item : `${item} | None`;
  const empty = field.min > 0 ? "" : isMany(field) ? " = []" : " = None";
  return `    ${field.name}: ${type}${fallback ?? empty}\n${docstring(field.doc)}`;
}

function printProperty(name: string, type: string): string {
  return `        @property\n        def ${name}(self) -> ${type}: ...\n`;
}
