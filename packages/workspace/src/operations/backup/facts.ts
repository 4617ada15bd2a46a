import type { Database } from "@typeloom/migrate";
import { readSchema, type Schema } from "@typeloom/model";
import {
  type GivenRow,
  parseExactJson,
  stringifyExactJson,
  type Transaction,
  type WireCell,
  type WireValue,
} from "@typeloom/typedb";

const BATCH = 1_000;
const HOUR_MS = 3_600_000;

/** Facts of one shape. In a row, `x` and `y` are the ids that instances had when they were dumped, and `v` is a value. */
type Facts = { readonly rows: readonly { readonly x?: string; readonly y?: string; readonly v?: WireValue }[] } & (
  | { readonly kind: "instances"; readonly type: string }
  | { readonly kind: "values"; readonly type: string; readonly valueType: string }
  | { readonly kind: "ownerships"; readonly type: string; readonly attribute: string; readonly valueType: string }
  | { readonly kind: "links"; readonly type: string; readonly role: string; readonly player: string }
);

type Shape<F = Facts> = F extends Facts ? Omit<F, "rows"> : never;

/** Each shape that the schema allows, instances first, with the pattern that finds its facts. */
function* shapesOf(schema: Schema): Generator<[Shape, string]> {
  const concrete = <T extends { abstract: boolean }>(types: Iterable<T>) =>
    [...types].filter(({ abstract }) => !abstract);
  const objects = concrete([...schema.entities.values(), ...schema.relations.values()]);
  for (const { label: type } of objects) yield [{ kind: "instances", type }, `$x isa! ${type};`];
  for (const { label: type, valueType, independent } of concrete(schema.attributes.values())) {
    if (independent && typeof valueType === "string") yield [{ kind: "values", type, valueType }, `$v isa! ${type};`];
  }
  for (const { label: type, owns } of objects) {
    for (const { label: attribute, valueType } of concrete([...owns.values()].map((each) => each.attribute))) {
      if (typeof valueType !== "string") continue;
      yield [{ kind: "ownerships", type, attribute, valueType }, `$x isa! ${type}, has $v; $v isa! ${attribute};`];
    }
  }
  for (const { label: type, relates } of concrete(schema.relations.values())) {
    for (const { role } of concrete(relates.values())) {
      for (const { label: player } of objects.filter(({ plays }) => plays.has(role.label))) {
        const pattern = `$x isa! ${type}, links ($role: $y); $role label ${role.label}; $y isa! ${player};`;
        yield [{ kind: "links", type, role: role.name, player }, pattern];
      }
    }
  }
}

function plain(cell: WireCell | undefined): WireValue | undefined {
  if (!cell || !("kind" in cell)) return undefined;
  return "value" in cell ? cell.value : "iid" in cell ? cell.iid : undefined;
}

/** The schema, and then every fact as of one moment. The migration ledger is among them. */
export async function* dumpFacts({ server, name }: Database): AsyncGenerator<string> {
  const transaction = await server.open(name, "read", { transactionTimeoutMs: HOUR_MS });
  try {
    const schema = await server.schema(name);
    yield JSON.stringify(schema);
    for (const [shape, pattern] of shapesOf(readSchema(schema))) {
      const answer = await transaction.query(`match ${pattern}`, {
        answerCountLimit: 2 ** 31,
        includeInstanceTypes: false,
        timeoutMs: HOUR_MS,
      });
      const rows =
        answer.answerType === "conceptRows"
          ? answer.answers.map(({ data: { x, y, v } }) => ({ x: plain(x), y: plain(y), v: plain(v) }))
          : [];
      for (let start = 0; start < rows.length; start += BATCH)
        yield stringifyExactJson({ ...shape, rows: rows.slice(start, start + BATCH) });
    }
    // A schema is read outside any transaction, so a migration may have slipped in between.
    if ((await server.schema(name)) !== schema)
      throw new Error(`The schema of ${name} changed while it was being read. Try again.`);
  } finally {
    await transaction.close();
  }
}

/** Builds the database anew, in one transaction. Instances get new ids. */
export async function restoreFacts({ server, name }: Database, lines: AsyncIterable<string>): Promise<void> {
  await server.createDatabase(name);
  const ids = new Map<string | undefined, string>();
  async function fill(transaction: Transaction) {
    for await (const line of lines) {
      const read = parseExactJson(line) as string | Facts;
      if (typeof read !== "string") await insert(transaction, read, ids);
      else if (read.trim() !== "define") await transaction.query(read, { timeoutMs: HOUR_MS });
    }
  }
  await server.transaction(name, "schema", fill, { transactionTimeoutMs: HOUR_MS, timeoutMs: HOUR_MS });
}

async function insert(transaction: Transaction, facts: Facts, ids: Map<string | undefined, string>): Promise<void> {
  const send = (query: string, row: (fact: Facts["rows"][number]) => GivenRow) =>
    transaction.query(query, { givenRows: facts.rows.map(row) });
  const renamed = (old: string | undefined) => ids.get(old) ?? null;
  const value = (v: WireValue | undefined) => (typeof v === "bigint" ? String(v) : (v ?? null));

  switch (facts.kind) {
    case "instances": {
      const answer = await send(`given $old: string; insert $x isa ${facts.type};`, ({ x }) => ({ old: `id ${x}` }));
      const rows = answer.answerType === "conceptRows" ? answer.answers : [];
      for (const { data } of rows) ids.set(String(plain(data.old)).slice("id ".length), String(plain(data.x)));
      return;
    }
    case "values":
      await send(`given $v: ${facts.valueType}; insert $_ isa ${facts.type} == $v;`, ({ v }) => ({ v: value(v) }));
      return;
    case "ownerships":
      await send(
        `given $x: ${facts.type}, $v: ${facts.valueType}; insert $x has ${facts.attribute} == $v;`,
        ({ x, v }) => ({ x: renamed(x), v: value(v) }),
      );
      return;
    case "links":
      await send(
        `given $x: ${facts.type}, $y: ${facts.player}; match $x isa! ${facts.type}; $y isa! ${facts.player}; insert $x links (${facts.role}: $y);`,
        ({ x, y }) => ({ x: renamed(x), y: renamed(y) }),
      );
      return;
  }
}
