import { hasShared, readShared } from "@typeloom/testing";
import { startTestServer } from "@typeloom/typedb/testing";
import { afterAll, describe, expect, test } from "vitest";
import { fingerprint } from "./compare/fingerprint.ts";
import { prepare, pull } from "./runner/index.ts";
import { readFacts } from "./testing/facts.ts";
import { push, schemaOf, toSchema } from "./testing/push.ts";

const server = await startTestServer();
afterAll(() => server.close());

const read = (name) => readShared("corpus", "advent", `${name}.tql`).replace(/^(define|insert)\b/m, "");

describe.skipIf(!hasShared)("the Advent of TypeQL", () => {
  test("day 1's data survives the schemas of days 9, 10 and 14, and the way straight back", () =>
    server.withDatabase(read("schema-day-01"), read("data-day-01"), async (database) => {
      const facts = await readFacts(database);
      expect(facts.length).toBeGreaterThan(1000);
      for (const day of ["09", "10", "14", "01", "14"]) {
        const text = read(`schema-day-${day}`);
        await push(database, text);
        expect(fingerprint((await pull(database)).schema)).toBe(fingerprint(schemaOf(text)));
        expect(await readFacts(database)).toEqual(facts);
        expect((await prepare(database, toSchema(text))).migrations).toEqual([]);
      }
    }));
});
