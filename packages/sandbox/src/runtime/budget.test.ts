import { describe, expect, it, vi } from "vitest";
import { useServer } from "../testing/use-server.ts";

const SCHEMA = "define entity item, owns n; attribute n, value integer;";
const CROSS_PRODUCT = "match $a isa item; $b isa item; $c isa item; $d isa item; $e isa item; $f isa item;";
const ENDLESS = `with fun upwards($n: integer) -> { integer }:
  match { let $m = $n; } or { let $next = $n + 1; let $k in upwards($next); let $m = $k; }; return { $m };
  match let $m in upwards(0);`;

async function items(server) {
  const database = await server.database(SCHEMA);
  const rows = Array.from({ length: 300 }, (_, n) => ({ n }));
  await database.write("given $n: integer; insert $_ isa item, has n == $n;", rows);
  return database;
}

describe("a query with no end in sight", () => {
  const server = useServer({ limits: { queryMilliseconds: 3_600_000 } });

  it("stops early for a limit, and for the limit on answers", async () => {
    const database = await items(server);
    expect(await database.read(`${CROSS_PRODUCT} limit 3;`)).toHaveLength(3);
    expect(await database.read(`${ENDLESS} limit 3;`)).toEqual([{ m: 0 }, { m: 1 }, { m: 2 }]);
    expect((await database.send("read", CROSS_PRODUCT, { queryOptions: { answerCountLimit: 5 } })).status).toBe(206);
  });

  it("lets other requests through, and ends when its transaction is closed", async () => {
    const [busy, other] = [await items(server), await items(server)];
    const transaction = await busy.open("read");
    const runaway = transaction.query(`${CROSS_PRODUCT} reduce $n = count;`).catch((error) => error.message);
    for (let turn = 0; turn < 5; turn++) expect(await other.count("$i isa item;")).toBe(300);
    await transaction.close();
    expect(await runaway).toMatch(/TSV13/);
  });

  it("ends when its client goes away, and lets go of its lock", async () => {
    const database = await items(server);
    const leave = new AbortController();
    const query = `${CROSS_PRODUCT} reduce $n = count; insert $_ isa item;`;
    const runaway = database.send("write", query, {}, { signal: leave.signal }).catch(() => "left");
    const define = () =>
      database.send("schema", "define entity other;", { transactionOptions: { schemaLockAcquireTimeoutMillis: 1 } });
    await vi.waitUntil(async () => (await define()).json.code === "TXN1", { timeout: 60_000 });
    leave.abort();
    expect(await runaway).toBe("left");
    await database.schema("define entity other;");
    expect(await database.count("$i isa item;")).toBe(300);
  });
});

describe("the limits", () => {
  const hurried = useServer({ limits: { queryMilliseconds: 100 } });
  const cramped = useServer({ limits: { queryMegabytes: 2, facts: 1000 } });

  it("cancel a query that runs too long", async () => {
    const database = await hurried.database();
    const pairs = "match let $a in digits(); let $b in digits(); let $c in digits();";
    const digits =
      "with fun digits() -> { integer }: match { let $n = 0; } or { let $m in digits(); let $n = $m + 1; $n < 3000; }; return { $n };";
    await expect(database.read(`${digits} ${pairs} let $s = $a + $b + $c; $s < 0;`)).rejects.toThrow(
      /SBX1.*more than 0.1 s/,
    );
  });

  it.each([
    `${CROSS_PRODUCT} distinct; reduce $n = count;`,
    `${ENDLESS} reduce $n = count;`,
    `${CROSS_PRODUCT} insert $_ isa item;`,
  ])("cancel a query that holds too much: %s", async (query) => {
    await expect((await items(cramped)).write(query)).rejects.toThrow(/SBX2.*2 MB/);
  });

  it("refuse data beyond the size of a database, and keep what was there", async () => {
    const database = await items(cramped);
    await expect(database.write("match $i isa item; insert $_ isa item;")).rejects.toThrow(
      /1,000 facts.*Connect a TypeDB server/,
    );
    expect(await database.count("$i isa item;")).toBe(300);
  });
});
