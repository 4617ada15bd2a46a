import type { ApiField, ApiItem, ApiModels, ApiObject } from "../../api/api-model.ts";
import { ownFields, replacedKeys } from "../../api/inheritance.ts";
import { assignNames } from "../../bundle/naming.ts";
import { attributeName, FIELD_RESERVED, KEYWORDS } from "./naming.ts";
import { classOf, dict, docstring, expression, FUTURE, HEADER, literalOf, string, tuple, union } from "./syntax.ts";
import { checkedType, listOf } from "./values.ts";

interface Context {
  readonly api: ApiModels;
  /** From a JSON key to its attribute. */
  readonly nameOf: (key: string) => string;
}

/** api.py: a Pydantic model for each API model. */
export function printApi(api: ApiModels): string {
  const keys = new Set([api.idField, api.typeField]);
  const extras = new Set<string>();
  for (const { fields } of api.objects) {
    for (const { name, item, label } of fields) {
      keys.add(name);
      if (item.kind === "value" && label === undefined) extras.add(name);
    }
  }
  const context = { api, nameOf: assignNames(keys, { convert: attributeName, reserved: FIELD_RESERVED }) };
  const outputs = api.objects.flatMap(({ variant, label, name }) =>
    variant === "out" && label ? [[label, name]] : [],
  );
  const validators = api.validators.map(({ name, pattern }) => {
    const type = checkedType({ valueType: "string", rules: [] }, { [name]: pattern });
    return `${name}${KEYWORDS.has(name) ? "_" : ""}: _t.TypeAlias = ${type}\n`;
  });
  const player = declare(api.idField, "_t.Id", [], "", context) + declare(api.typeField, "_Label", [], "", context);
  return `${HEADER}${FUTURE}
from .definition import schema as _schema
from .runtime import prelude as _t

_Label = _t.TypeVar("_Label")
${validators.join("")}${classOf("_Player(_t.Outgoing, _t.Generic[_Label])", player)}${api.objects.map((object) => printObject(object, context)).join("")}

${api.unions.map((each) => printUnion(each, context)).join("")}
_converters = _t.Converters(
    schema=_schema,
    id_field=${string(api.idField)},
    type_field=${string(api.typeField)},
    renamed=${dict(Object.fromEntries(api.renamed), string, "    ")},
    extras=${expression([...extras])},
    outputs=${dict(Object.fromEntries(outputs), String, "    ")},
)
to_out = _converters.to_out
to_input = to_patch = _converters.to_input
`;
}

function printUnion({ name, doc, members }: ApiModels["unions"][number], { api, nameOf }: Context): string {
  const any = union(
    members.map((member) => member.name),
    "_t.Nothing",
  );
  const type =
    members.length > 1 ? `_t.Annotated[${any}, _t.Field(discriminator=${string(nameOf(api.typeField))})]` : any;
  return `${name}: _t.TypeAlias = ${type}\n${docstring(doc, "")}`;
}

function printObject(object: ApiObject, context: Context): string {
  const { name, variant, doc, sync } = object;
  // A subclass cannot drop a field or change its type, so such a model stands alone.
  const base = replacedKeys(object).length === 0 ? object.base : undefined;
  let body = docstring(doc);
  if (sync.length > 0) {
    body += `    __synced__ = ${tuple(sync.map((pair) => tuple(pair.map((key) => string(context.nameOf(key))))))}\n`;
  }
  for (const field of base ? ownFields(object) : object.fields) body += printField(field, context);
  return classOf(`${name}(${base?.name ?? (variant === "out" ? "_t.Outgoing" : "_t.Incoming")})`, body);
}

function printField(field: ApiField, context: Context): string {
  const { name, doc, item, count, required, nullable, default: fallback } = field;
  const single = printItem(item, context.api);
  const held = count ? listOf(single, count) : single;
  const type = nullable ? `${held} | None` : required || fallback !== undefined ? held : `_t.NotNull[${held}]`;
  const options = doc ? [`description=${string(doc)}`] : [];
  if (required) return declare(name, type, options, "", context);
  const isParsed = item.kind !== "tag" && fallback !== undefined && fallback !== null;
  const value = isParsed
    ? `_t.Field(default=${expression(fallback)}, validate_default=True)`
    : expression(fallback ?? null);
  return declare(name, type, options, ` = ${value}`, context);
}

/** A plain `alias` would become the constructor's keyword, to a type checker. */
function declare(
  key: string,
  type: string,
  options: readonly string[],
  assignment: string,
  { nameOf }: Context,
): string {
  const name = nameOf(key);
  const all =
    name === key ? options : [`validation_alias=${string(key)}`, `serialization_alias=${string(key)}`, ...options];
  return `    ${name}: ${all.length > 0 ? `_t.Annotated[${type}, _t.Field(${all.join(", ")})]` : type}${assignment}\n`;
}

function printItem(item: ApiItem, api: ApiModels): string {
  switch (item.kind) {
    case "id":
      return "_t.Id";
    case "tag":
      return literalOf(item.labels, "_t.Nothing");
    case "ref":
      return item.labels.length > 0 ? `_Player[${literalOf(item.labels)}]` : "_t.Nothing";
    case "value": {
      if (item.validators.length === 0) return checkedType(item);
      const named = api.validators.filter(({ name }) => item.validators.includes(name));
      return checkedType(item, Object.fromEntries(named.map(({ name, pattern }) => [name, pattern])));
    }
  }
}
