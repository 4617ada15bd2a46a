import { startTestServer } from "@typeloom/typedb/testing";
import { afterAll, expect, test } from "vitest";
import { readFacts } from "../testing/facts.ts";
import { folderOf } from "../testing/folder.ts";
import { push, toSchema } from "../testing/push.ts";
import { pull, status } from "./index.ts";

const server = await startTestServer();
afterAll(() => server.close());

const FIRST = "attribute n, value integer; entity a, owns n;";
const seed = { path: "migrations/0002_seed.tql", text: "insert $a isa a, has n 1;" };
const unseed = { path: "migrations/0002_seed.down.tql", text: "match $a isa a; delete $a;" };
const migrations = folderOf({ widen: "attribute n, value string; entity a, owns n @card(0..2);" }, [
  ...folderOf({ init: FIRST }),
  seed,
  unseed,
]);

const up = (database, to, options) => push(database, { kind: "up", migrations, to }, options);
const down = (database, to, options) => push(database, { kind: "down", migrations, to }, options);
const states = async (database, files = migrations) => (await status(database, files)).files.map(({ state }) => state);

test("up and down stop at their targets, and each file runs once", () =>
  server.withDatabase("", "", async (database) => {
    await up(database, "2");
    expect(await states(database)).toEqual(["applied", "applied", "pending"]);
    await up(database);
    expect((await up(database)).result.status).toBe("up-to-date");
    expect(await readFacts(database)).toEqual(['a {n "1"} ()', 'n "1"']);

    await down(database);
    expect(await readFacts(database)).toEqual(["a {n 1} ()", "n 1"]);
    await expect(down(database, "0")).rejects.toMatchObject({ code: "hazard-not-allowed" });
    await down(database, "0", { allow: ["deletes-data"] });
    expect((await pull(database)).schema.types.size).toBe(0);
    expect((await status(database)).ledger.map(({ action }) => action).join()).toBe(
      "apply,apply,apply,revert,revert,revert",
    );
  }));

test("a later file's deletion is counted when its turn comes", () =>
  server.withDatabase("", "", async (database) => {
    const files = folderOf({ drop: "entity a;" }, migrations);
    await expect(push(database, { kind: "up", migrations: files })).rejects.toThrow("Deletes values of `n` (1)");
    expect(await states(database, files)).toEqual(["applied", "applied", "applied", "pending"]);
  }));

test("an edited, missing, forked or irreversible migration is named and refused", () =>
  server.withDatabase("", "", async (database) => {
    await up(database, "2");
    const others = migrations.filter((file) => file !== seed && file !== unseed);
    const refusal = (kind, ...files) =>
      push(database, { kind, migrations: [...others, ...files] }).catch((error) => `${error.code}: ${error.message}`);
    expect(await refusal("up", { ...seed, text: "insert $a isa a;" })).toMatch(
      /^edited-migration: 0002_seed was edited/,
    );
    expect(await refusal("up")).toMatch(/^missing-migration: This database ran 0002_seed/);
    expect(await refusal("up", { ...seed, path: "migrations/0002_other.tql" })).toMatch(
      /^forked-migration: .*0002_seed.*0002_other/,
    );
    expect(await refusal("down", seed)).toMatch(/^irreversible: 0002_seed/);

    const checkedOut = migrations.map(({ path, text }) => ({ path, text: text.replaceAll("\n", "\r\n") }));
    await push(database, { kind: "up", migrations: checkedOut });
    expect(await states(database)).toEqual(["applied", "applied", "applied"]);
  }));

test("a database that has the schema is adopted, even if it spells out other defaults", () =>
  server.withDatabase(
    "attribute n, value integer; entity a, owns n @card(0..1);",
    "$a isa a, has n 5;",
    async (database) => {
      await expect(up(database)).rejects.toMatchObject({
        code: "not-adopted",
        message: expect.stringContaining("matches 0001_init"),
      });
      await push(database, { kind: "settle", migrations, to: "2" }, { onDrift: "adopt" });
      await up(database);
      expect(await readFacts(database)).toEqual(['a {n "5"} ()', 'n "5"']);
    },
  ));

test("a database that matches no migration is not adopted", () =>
  server.withDatabase(`${FIRST} entity extra;`, "", async (database) => {
    await expect(up(database, undefined, { onDrift: "adopt" })).rejects.toThrow(/matches none[\s\S]*`extra`/);
  }));

test("drift that a new file has caught up with is adopted as that file", () =>
  server.withDatabase("", "", async (database) => {
    const first = folderOf({ init: FIRST });
    await push(database, { kind: "up", migrations: first });
    await database.server.query(database.name, "schema", "define entity hotfix;");
    const target = { kind: "up", migrations: folderOf({ hotfix: `${FIRST} entity hotfix;` }, first) };
    await expect(push(database, target)).rejects.toMatchObject({ code: "drift" });
    const { result } = await push(database, target, { onDrift: "adopt" });
    expect(result.entries).toMatchObject([{ action: "adopt", file: { name: "0002_hotfix" } }]);
  }));

const UNSWAPPED = "attribute a, value string; attribute b, value string; entity x, owns a @key, owns b;";
const SWAPPED = UNSWAPPED.replace("attribute a", "\n# @renamed-from(b)\n$&").replace(
  "attribute b",
  "\n# @renamed-from(a)\n$&",
);

test.each([
  ["is carried out once where the ledger shows that it is new", [UNSWAPPED, SWAPPED, SWAPPED], 'x {a "2", b "1"} ()'],
  ["is taken as done in a database with no ledger", [SWAPPED, SWAPPED], 'x {a "1", b "2"} ()'],
])("a swap that leaves the schema as it was %s", (_, pushes, fact) =>
  server.withDatabase(UNSWAPPED, '$x isa x, has a "1", has b "2";', async (database) => {
    for (const schema of pushes) await push(database, toSchema(schema));
    expect(await readFacts(database)).toContain(fact);
  }),
);
