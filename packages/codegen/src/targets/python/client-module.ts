import type { Model } from "@typeloom/orm/schema";
import type { ValueType } from "@typeloom/typeql";
import type { BundleModel } from "../../bundle/bundle-model.ts";
import { inputName } from "./inputs-module.ts";
import { CLIENT_MEMBERS } from "./naming.ts";
import { IMPORTS, INPUTS_IMPORT } from "./routines-module.ts";
import { docstring, HEADER, literalOf, string } from "./syntax.ts";

const EXPORTS = `AuthenticationError CardinalityError ClientError ConflictError Connection ConstraintError DatabaseError
  DateTime Duration Group KeyViolationError Mismatch NotFoundError Page Row SchemaMismatchError Statement
  TransactionError UnreachableError ValidationError`.split(/\s+/);

/** Which of the last four parameters of `Collection`, the fields of its statistics, has each value type. */
const MEASURES: Readonly<Partial<Record<ValueType, number>>> = {
  integer: 0,
  double: 1,
  decimal: 2,
  string: 3,
  date: 3,
  datetime: 3,
  "datetime-tz": 3,
};

export function printInit({ slug, version }: BundleModel): string {
  const lines = (names: readonly string[]) => names.map((name) => `    ${name},\n`).join("");
  return `${HEADER}"""A typed TypeDB client for the ${slug} schema."""

from importlib.resources import files as _files

from .client import Client, connect
from .definition import schema
from .runtime import (
${lines(EXPORTS)})

schema_version = ${string(version)}


def schema_text() -> str:
    """The TypeQL that this package was generated from."""
    return _files(__name__).joinpath("schema.tql").read_bytes().decode()


__all__ = [
${lines([...EXPORTS, "Client", "connect", "schema", "schema_text", "schema_version"].map(string))}]
`;
}

/** client.py: the runtime's client, with a typed member for each type. */
export function printClient(bundle: BundleModel): string {
  const collections = [...bundle.models.types.values()].map(
    (model) => `    ${collectionName(model, bundle)}: ${collectionType(model, bundle)}\n${docstring(model.doc)}`,
  );
  return `${IMPORTS}from . import routines as _r
from .definition import schema
from .runtime import Statement
${INPUTS_IMPORT}    from collections.abc import Callable
    from ssl import SSLContext


class Client(_t.Client):
    """A client for one database, or for one transaction in it."""

${collections.join("")}
    @property
    def functions(self) -> _r.Functions:
        return _r.Functions(self.schema, self._run)

    @property
    def queries(self) -> _r.Queries:
        return _r.Queries(self.schema, self._run)


def connect(
    *,
    url: str,
    database: str,
    username: str = "admin",
    password: str = "password",
    timeout: float = 60,
    ssl: SSLContext | None = None,
    on_query: Callable[[Statement], object] | None = None,
) -> Client:
    """\`url\` is TypeDB's HTTP endpoint, and \`timeout\` the seconds that a request may wait. Connects on first use."""
    return Client(
        schema, url=url, database=database, username=username, password=password, timeout=timeout, ssl=ssl, on_query=on_query
    )
`;
}

export function collectionName({ name }: Model, { models }: BundleModel): string {
  if (!CLIENT_MEMBERS.has(name)) return name;
  let free = `${name}_`;
  while (models.types.has(free)) free += "_";
  return free;
}

function collectionType(model: Model, bundle: BundleModel): string {
  const input = (kind: Parameters<typeof inputName>[1]) => `_i.${inputName(model, kind, bundle)}`;
  const inserts = model.abstract ? "_t.Never, _t.Never" : `_m.${bundle.typeName(model)}, ${input("Input")}`;
  const measures: string[][] = [[], [], [], []];
  const addPaths = (owner: Model, prefix: string) => {
    for (const { name, valueType } of owner.attributes.values())
      measures[MEASURES[valueType] ?? -1]?.push(prefix + name);
  };
  addPaths(model, "");
  for (const role of model.roles.values()) for (const player of role.players) addPaths(player, `${role.name}.`);
  return `_t.Collection[
        _m.${bundle.familyName(model)}, ${input("Ref")}, ${input("Where")}, ${input("Order")}, ${input("Include")},
        ${inserts}, ${input("Patch")}, ${input("Members")},
        ${measures.map((paths) => literalOf(paths)).join(", ")},
    ]`;
}
