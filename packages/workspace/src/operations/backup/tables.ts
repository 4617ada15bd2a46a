import pg from "pg";

const BATCH = 100;

/** Rows travel as PostgreSQL's own text for a record, so every column comes back exactly. */
interface Row {
  readonly table: string;
  readonly text: string;
}

/** Parents before the tables that refer to them. The queue and the migrations' ledger are left out. */
async function orderedTables(client: pg.Client): Promise<string[]> {
  const { rows } = await client.query<{ name: string; parents: string[] }>(`
    SELECT oid::regclass::text AS name,
      ARRAY(SELECT confrelid::regclass::text FROM pg_constraint WHERE conrelid = class.oid AND contype = 'f') AS parents
    FROM pg_class class
    WHERE relkind = 'r' AND relnamespace = current_schema()::regnamespace AND relname <> '_prisma_migrations'`);
  const ordered = new Set<string>();
  function add(table: string): void {
    for (const parent of rows.find(({ name }) => name === table)?.parents ?? []) if (parent !== table) add(parent);
    ordered.add(table);
  }
  for (const { name } of rows) add(name);
  return [...ordered];
}

async function begin(connectionString: string, mode: string): Promise<pg.Client> {
  const client = new pg.Client({ connectionString });
  await client.connect();
  await client.query(`BEGIN ${mode}; SET LOCAL datestyle = ISO; SET LOCAL timezone = UTC`);
  return client;
}

/** Every row, as of one moment. */
export async function* dumpTables(connectionString: string): AsyncGenerator<string> {
  const client = await begin(connectionString, "ISOLATION LEVEL REPEATABLE READ READ ONLY");
  try {
    for (const table of await orderedTables(client)) {
      await client.query(`DECLARE dump CURSOR FOR SELECT whole::text AS text FROM ${table} whole`);
      for (;;) {
        const { rows } = await client.query<{ text: string }>(`FETCH ${BATCH} FROM dump`);
        if (rows.length === 0) break;
        for (const { text } of rows) yield JSON.stringify({ table, text } satisfies Row);
      }
      await client.query("CLOSE dump");
    }
  } finally {
    await client.end();
  }
}

/** Fills empty tables, in one transaction. */
export async function restoreTables(connectionString: string, lines: AsyncIterable<string>): Promise<void> {
  const client = await begin(connectionString, "");
  try {
    const tables = await orderedTables(client);
    for await (const line of lines) {
      const { table, text }: Row = JSON.parse(line);
      if (!tables.includes(table)) throw new Error(`The backup has a table that this Typeloom does not: ${table}.`);
      await client.query(`INSERT INTO ${table} SELECT * FROM unnest(ARRAY[$1::text::${table}])`, [text]);
    }
    const { rows: counters } = await client.query<{ sql: string }>(`
      SELECT format('SELECT setval(%L, max(%I)) FROM %I', pg_get_serial_sequence(quote_ident(table_name), column_name), column_name, table_name) AS sql
      FROM information_schema.columns WHERE table_schema = current_schema() AND column_default LIKE 'nextval%'`);
    for (const { sql } of counters) await client.query(sql);
    await client.query("COMMIT");
  } finally {
    await client.end();
  }
}
