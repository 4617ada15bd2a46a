import { type AttributeField, family, isMany, type Model, type RoleField } from "@typeloom/orm/schema";
import type { BundleModel } from "../../bundle/bundle-model.ts";
import { classOf, FUTURE, HEADER, literalOf, union } from "./syntax.ts";
import { VALUE_TYPES, writtenType } from "./values.ts";

type Argument = "Key" | "Ref" | "Input" | "Patch" | "Members" | "Where" | "Order" | "Include";
/** What a filter or an `include` says of a type that it reaches. Pyright cannot infer generic ones from a literal. */
type Nested = "Quantifiers" | "Selection" | "Projection";
type Kind = Argument | Nested;

/** No kind ends in another, so these names differ whenever the types' do. */
export function inputName(model: Model, kind: Kind, bundle: BundleModel): string {
  return `${bundle.typeName(model)}${kind}`;
}

/** inputs.py: the arguments of each type's operations, as typed dicts. The client does not load it. */
export function printInputs(bundle: BundleModel): string {
  const header = `${HEADER}${FUTURE}\nfrom . import models as _m\nfrom .runtime import prelude as _t\n`;
  return header + Array.from(bundle.models.types.values(), (model) => new InputPrinter(model, bundle).print()).join("");
}

class InputPrinter {
  constructor(
    private readonly model: Model,
    private readonly bundle: BundleModel,
  ) {}

  print(): string {
    const { model, bundle } = this;
    const ref = `\n\n${this.name("Ref")}: _t.TypeAlias = _m.${bundle.familyName(model)} | ${this.name("Key")}\n`;
    const labels = literalOf(family(model).map(({ label }) => label));
    // Joining makes one flat string. A chain of `+` would keep hundreds of pieces alive for each type.
    return [this.key(labels), ref, this.writes(), this.where(labels), this.order(), this.include(), this.nested()].join(
      "",
    );
  }

  private name(kind: Kind, model = this.model): string {
    return inputName(model, kind, this.bundle);
  }

  private anyOf(models: readonly Model[], kind: Kind): string {
    return union(models.map((model) => this.name(kind, model)));
  }

  private typedDict(kind: Kind, body: string): string {
    return classOf(`${this.name(kind)}(_t.TypedDict, total=False)`, body);
  }

  private key(labels: string): string {
    let body = entry("iid", "str") + entry("type_", labels);
    for (const field of this.model.attributes.values()) if (field.unique) body += entry(field.name, writtenType(field));
    return this.typedDict("Key", body);
  }

  private writes(): string {
    const { attributes, roles, abstract } = this.model;
    const fields: (AttributeField | RoleField)[] = [...attributes.values(), ...roles.values()];
    let [input, patch, members] = ["", "", ""];
    for (const field of fields) {
      if (field.abstract) continue;
      const isRole = "role" in field;
      const item = isRole ? this.anyOf(field.accepts, "Ref") : writtenType(field);
      const many = `list[${item}] | tuple[${item}, ...]`;
      const held = isMany(field) ? (isRole ? `_t.Sequence[${item}]` : many) : field.min > 0 ? item : `${item} | None`;
      const isRequired = field.min > 0 && (isRole || field.default === undefined);
      input += entry(field.name, isRequired ? `_t.Required[${held}]` : held);
      patch += entry(field.name, isRole || isMany(field) ? held : `${held} | _t.Computed`);
      members += entry(field.name, `${item} | _t.Sequence[${item}]`);
    }
    return `${abstract ? "" : this.typedDict("Input", input)}${this.typedDict("Patch", patch)}${this.typedDict("Members", members)}`;
  }

  private where(labels: string): string {
    const { attributes, roles, links } = this.model;
    const self = `_t.Filtering[${this.name("Where")}]`;
    let body = entry("AND", `_t.Sequence[${self}]`) + entry("OR", `_t.Sequence[${self}]`) + entry("NOT", self);
    body += entry("iid", "_t.Sequence[str]") + entry("type_", `${labels} | _t.Sequence[${labels}]`);
    for (const field of attributes.values()) {
      body += entry(field.name, `${VALUE_TYPES[field.valueType].filter}[${writtenType(field)}]`);
    }
    for (const { name, players } of roles.values())
      body += entry(name, `_t.Filtering[${this.anyOf(players, "Where")}] | None`);
    for (const { name, relation } of links.values()) body += entry(name, this.name("Quantifiers", relation));
    return this.typedDict("Where", body);
  }

  private order(): string {
    let body = "";
    for (const field of this.model.attributes.values()) {
      if (!isMany(field) && field.valueType !== "duration") body += entry(field.name, "_t.Direction");
    }
    for (const field of this.model.roles.values())
      if (!isMany(field)) body += entry(field.name, this.anyOf(field.players, "Order"));
    return this.typedDict("Order", body);
  }

  private include(): string {
    const { roles, links } = this.model;
    let body = "";
    for (const { name, players } of roles.values()) body += entry(name, `bool | ${this.anyOf(players, "Projection")}`);
    for (const { name, relation } of links.values()) body += entry(name, `bool | ${this.name("Selection", relation)}`);
    return this.typedDict("Include", body);
  }

  private nested(): string {
    const include = entry("include", this.name("Include"));
    const projection = this.typedDict("Projection", include);
    if (this.model.kind === "entity") return projection;
    const role = entry("role", literalOf([...this.model.roles.keys()]));
    const [where, order] = [`_t.Filtering[${this.name("Where")}]`, this.name("Order")];
    const quantifiers = ["some", "none", "every"].map((name) => entry(name, where)).join("");
    const reading = entry("where", where) + entry("order_by", `${order} | _t.Sequence[${order}]`);
    const window = entry("offset", "int") + entry("limit", "int");
    return (
      projection +
      this.typedDict("Quantifiers", role + quantifiers) +
      this.typedDict("Selection", role + reading + window + include)
    );
  }
}

function entry(name: string, type: string): string {
  return `    ${name}: ${type}\n`;
}
