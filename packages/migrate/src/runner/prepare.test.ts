import { startTestServer } from "@typeloom/typedb/testing";
import { afterAll, expect, test } from "vitest";
import { readFacts } from "../testing/facts.ts";
import { push, toSchema } from "../testing/push.ts";
import { findDrift, prepare, pull } from "./index.ts";

const server = await startTestServer();
afterAll(() => server.close());

const TYPES = "attribute name, value string; attribute age, value integer;";
const PEOPLE = `${TYPES} entity person, owns name, owns age;`;
const DATA =
  '$a isa person, has name "Ada Byron", has age 36; $b isa person, has name "Bo", has age 130; $c isa person, has name "Bo";';
const withPeople = (use) => server.withDatabase(PEOPLE, DATA, use);
const found = (run) =>
  run.migrations[0].findings.map(({ check, count, examples }) => [check.description, count, examples.toSorted()]);

test("counts what would be deleted and what does not fit, with examples, and writes nothing", () =>
  withPeople(async (database) => {
    const text = await database.server.schema(database.name);
    const tighter = await prepare(
      database,
      toSchema(`${TYPES} entity person, owns name @unique, owns age @card(1) @range(0..120);`),
    );
    expect(found(tighter)).toEqual([
      ["instances of `person` with no `age`", 1, [expect.stringMatching(/^person 0x\w+ \(name "Bo"\)$/)]],
      ["values of `age` owned by `person` that break `@range(0..120)`", 1, ["130"]],
      ["values of `name` that more than one `person` has", 1, ['"Bo"']],
    ]);
    expect(tighter.problems).toMatchObject([{ code: "data-does-not-fit" }]);

    const lossy = await prepare(database, toSchema("attribute name, value string; entity person, owns name;"));
    expect(lossy.hazards).toEqual([
      { name: "deletes-data", needsAllowing: true, details: ["Deletes values of `age` (2)."] },
    ]);
    expect(await database.server.schema(database.name)).toBe(text);
  }));

test("the digest is of the plan, and not of the counts", () =>
  withPeople(async (database) => {
    const digestOf = async (text) => (await prepare(database, toSchema(text), { rehearseOn: false })).digest;
    const first = await digestOf("entity person;");
    await database.server.query(database.name, "write", "insert $p isa person, has age 1;");
    expect(await digestOf("entity person;")).toBe(first);
    expect(await digestOf("entity human;")).not.toBe(first);
  }));

test("a data step reads the old attribute and fills the new required one", () =>
  withPeople(async (database) => {
    const after =
      "attribute age, value integer; attribute greeting, value string; entity person, owns age, owns greeting @card(1);";
    const dataSteps = ['match $p isa person, has name $n; let $text = "Dear " + $n; insert $p has greeting == $text;'];
    await push(database, after, { dataSteps, allow: ["deletes-data"] });
    expect(await readFacts(database)).toContain('person {age 36, greeting "Dear Ada Byron"} ()');
  }));

test("a data step that leaves a gap is refused by the server, and the checks say where to look", () =>
  withPeople(async (database) => {
    const dataSteps = ['match $p isa person, has name "Cy"; insert $p has age 1;'];
    await expect(
      push(database, `${TYPES} entity person, owns name, owns age @card(1);`, { dataSteps }),
    ).rejects.toThrow(/commit was refused[\s\S]*Found 1: instances of `person` with no `age`/);
  }));

test("the rehearsal catches a script that only a server can fault", () =>
  withPeople(async (database) => {
    const { problems } = await prepare(database, toSchema(PEOPLE, "insert $p isa person, has age 1, has age 2;"));
    expect(problems).toMatchObject([{ code: "rehearsal-failed" }]);
  }));

test("saved queries that would break must be allowed to", () =>
  withPeople(async (database) => {
    const renamed = `${TYPES}\n# @renamed-from(person)\nentity human, owns name, owns age;`;
    const queries = [{ path: "queries/all.tql", text: "match $p isa person;" }];
    await expect(push(database, renamed, { queries })).rejects.toThrow(/breaks-queries:\n- queries\/all\.tql/);
    expect((await push(database, renamed, { queries, allow: ["breaks-queries"] })).result.status).toBe("applied");
  }));

test.each(["adopt", "undo"])("drift stops a run until it is settled by %s", (onDrift) =>
  withPeople(async (database) => {
    await push(database, PEOPLE);
    await database.server.query(database.name, "schema", "define entity stray;");
    const stopped = await prepare(database, toSchema(`${PEOPLE} entity pet;`));
    expect(stopped).toMatchObject({
      problems: [{ code: "drift" }],
      drift: { changes: [{ kind: "add-type", path: "stray" }] },
    });

    await push(database, { kind: "settle" }, { onDrift });
    expect(await findDrift(database)).toBeUndefined();
    const { schema, text } = await pull(database);
    expect(schema.types.has("stray")).toBe(onDrift === "adopt");
    expect(text).not.toContain("typeloom-");
  }),
);

test("awkward text in annotations comes back from the server unchanged, so it is never taken for drift", () =>
  server.withDatabase("", "", async (database) => {
    const awkward = String.raw`
      attribute a @doc("tab\t, line\n, \\ and \"é\" # no comment"), value string @regex("^\\d+\.[\"x]$") @values("1.x", "2.\"");
      attribute b, value double @range(-0.5..1.0e21);
      attribute c, value decimal @values(0.10dec, -3.0dec);
      attribute d, value datetime-tz @range(2020-01-01T00:00 Europe/London..2030-01-01T00:00:00.5+01:00);
      attribute e, value duration @values(P1W, PT1.5S);
      attribute f, value double @values(1, 2);
      entity g @meta("k", "v"), owns a @doc("x"); entity h, sub g @doc("y");`;
    await push(database, awkward);
    expect(await prepare(database, toSchema(awkward))).toMatchObject({ migrations: [], problems: [] });
  }));

test("reordered `@values` are no change, but a push stores the new order", () =>
  server.withDatabase(
    'attribute s @independent, value string @values("a", "b");',
    '$s isa s "a";',
    async (database) => {
      const reordered = 'attribute s @independent, value string @values("b", "a");';
      const { run } = await push(database, reordered);
      expect([run.migrations[0].plan.changes, run.hazards]).toEqual([[], []]);
      expect((await pull(database)).text).toContain('@values("b", "a")');
      expect((await push(database, reordered)).result.status).toBe("up-to-date");
    },
  ));
