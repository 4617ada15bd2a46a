import { hasShared, readShared } from "@typeloom/testing";
import { expect, test } from "vitest";
import { EXAMPLES } from "../../projects/examples.ts";
import { useDatabases } from "../../testing/use-databases.ts";
import { countInstances } from "../browse/list.ts";
import { generateSample } from "./generate-sample.ts";
import { takenValues } from "./taken-values.ts";

const createDatabase = useDatabases();

/** The database is the judge: it refuses a sample that breaks any constraint. */
async function fill(database, perType = 6) {
  const sample = generateSample(database.schema, { perType, seed: 1, taken: await database.read(takenValues) });
  await database.server.query(database.name, "write", sample.script);
  return { ...sample, counts: await database.read(countInstances) };
}
const withSchema = (text) => createDatabase({ "schema/a.tql": text });

test("adds to a database again and again without repeating a key", async () => {
  const library = await createDatabase(EXAMPLES.library);
  await fill(library);
  const { skipped, counts } = await fill(library);
  expect([skipped, counts.book, counts.member]).toEqual([[], 11 + 12, 6 + 12]);
});

test("meets value constraints of every value type", async () => {
  const { counts } = await fill(
    await withSchema(`define
      attribute code, value string @regex("^[A-Z]{3}-[0-9]{2}$"); attribute word, value string @range("m".."n");
      attribute low, value integer @range(..-5); attribute part, value double @range(0.001..0.002);
      attribute cost, value decimal @range(1.5dec..2.5dec); attribute day, value date @range(1900-01-01..1900-01-31);
      attribute at, value datetime @range(2030-01-01T00:00..); attribute zoned, value datetime-tz; attribute lasts, value duration;
      attribute flag, value boolean @values(true);
      entity thing, owns code @key, owns word @card(1), owns low @card(2..3) @range(-9..-6), owns part @card(1), owns cost @card(1),
        owns day @card(1), owns at @card(1), owns zoned @card(1), owns lasts @card(1), owns flag @card(1);`),
  );
  expect(counts).toEqual({ thing: 6 });
});

test("meets cardinalities that are shared by subtypes or set on players", async () => {
  const { skipped, counts } = await fill(
    await withSchema(`define
      attribute contact @abstract, value string; attribute email sub contact; attribute phone sub contact;
      entity person, owns contact @card(1), owns email, owns phone, plays marriage:spouse @card(0..1), plays residence:resident @card(2);
      entity home, plays residence:home @card(1..);
      relation marriage, relates spouse @card(2), plays record:subject @card(1);
      relation residence, relates resident @card(1), relates home @card(1);
      relation record, relates subject;`),
  );
  expect(skipped).toEqual([]);
  expect(counts.residence).toBe(2 * counts.person);
  expect(counts.record).toBe(counts.marriage);
});

test("makes fewer where a key allows few, and says why it makes none", async () => {
  const { skipped, counts } = await fill(
    await withSchema(`define
      attribute side, value string @values("left", "right"); attribute odd, value string @regex("^a$") @range("x".."y");
      entity hand, owns side @key; entity puzzle, owns odd @card(1); relation lonely, relates nobody;`),
  );
  expect(counts).toEqual({ hand: 2 });
  expect(skipped).toEqual([
    { type: "puzzle", reason: "no value is left that its odd may have" },
    { type: "lonely", reason: "nothing plays any of its roles" },
  ]);
});

test
  .skipIf(!hasShared)
  .each(["bookstore/schema", "social-network/schema", "cyber-threat-intelligence/schema", "advent/schema-day-14"])(
  "fills %s",
  async (name) => {
    const { instances, counts } = await fill(await withSchema(readShared("corpus", `${name}.tql`)), 3);
    expect(instances).toBeGreaterThan(30);
    expect(Object.values(counts).reduce((sum, count) => sum + count)).toBe(instances);
  },
);
