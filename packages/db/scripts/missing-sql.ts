import { readdirSync, readFileSync } from "node:fs";
import { createRequire } from "node:module";
import { PrismaPg } from "@prisma/adapter-pg";
import { bindMigrationAwareSqlAdapterFactory, ColumnTypeEnum } from "@prisma/driver-adapter-utils";
import * as engine from "@prisma/schema-engine-wasm/schema_engine_bg";
import pg from "pg";

const SCHEMA_FOLDER = new URL("../prisma/schema/", import.meta.url);
const CATALOG_CHAR = 18;

// Once only: the bindings keep views of the first instance's memory.
await loadEngine();

/** The SQL that would bring the database at `url` to the Prisma schema; empty when they agree. */
export async function missingSql(url: string): Promise<string> {
  const files = readdirSync(SCHEMA_FOLDER).map((path) => ({
    path,
    content: readFileSync(new URL(path, SCHEMA_FOLDER), "utf8"),
  }));
  const pool = new pg.Pool({ connectionString: url });
  try {
    const schemaEngine = await engine.SchemaEngine.new(
      { datamodels: files.map(({ path, content }) => [path, content]) },
      () => {},
      bindMigrationAwareSqlAdapterFactory(catalogAdapter(pool)),
    );
    const { stdout, exitCode } = await schemaEngine.diff({
      from: { tag: "schemaDatasource", files, configDir: "." },
      to: { tag: "schemaDatamodel", files },
      script: true,
      exitCode: true,
      filters: { externalTables: [], externalEnums: [] },
    });
    return exitCode === 0 ? "" : (stdout ?? "");
  } finally {
    await pool.end();
  }
}

/** Prisma's native engine is not on npm, and Node cannot import the WebAssembly one unaided. */
async function loadEngine(): Promise<void> {
  Object.assign(globalThis, { PRISMA_WASM_PANIC_REGISTRY: { set_message: console.error } });
  const glue = createRequire(import.meta.url).resolve("@prisma/schema-engine-wasm/schema_engine_bg");
  const { instance } = await WebAssembly.instantiate(readFileSync(glue.replace(/\.js$/, ".wasm")), {
    "./schema_engine_bg.js": engine,
  });
  Reflect.get(engine, "__wbg_set_wasm")(instance.exports);
  Reflect.get(instance.exports, "__wbindgen_start")();
}

/** The adapter refuses the system catalog's type "char": such columns pass through it as text, and are retyped after. */
function catalogAdapter(pool: pg.Pool): PrismaPg {
  const charColumns = new Set<string>();
  const query = pool.query.bind(pool);
  Object.assign(pool, {
    async query(config: pg.QueryConfig, values?: unknown[]) {
      const result = await query(config, values);
      for (const field of result.fields.filter(({ dataTypeID }) => dataTypeID === CATALOG_CHAR)) {
        field.dataTypeID = pg.types.builtins.TEXT;
        charColumns.add(field.name);
      }
      return result;
    },
  });

  return new (class extends PrismaPg {
    override async connect() {
      const adapter = await super.connect();
      const queryRaw = adapter.queryRaw.bind(adapter);
      adapter.queryRaw = async (sql) => {
        const result = await queryRaw(sql);
        const isChar = (index: number) => charColumns.has(result.columnNames[index] ?? "");
        return {
          ...result,
          columnTypes: result.columnTypes.map((type, i) => (isChar(i) ? ColumnTypeEnum.Character : type)),
        };
      };
      return adapter;
    }
  })(pool);
}
