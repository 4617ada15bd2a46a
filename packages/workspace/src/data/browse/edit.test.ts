import { expect, test } from "vitest";
import { useDatabases } from "../../testing/use-databases.ts";
import { deleteInstance, editInstance } from "./edit.ts";
import { inspectInstance } from "./inspect.ts";
import { countInstances } from "./list.ts";

const createDatabase = useDatabases();
const SCHEMA = `define
  attribute name, value string; attribute nickname sub name; attribute serial, value integer; attribute paid, value decimal;
  attribute at, value datetime-tz; attribute weight, value double; attribute lasts, value duration;
  entity person, owns name @card(0..), owns nickname, owns serial @range(1..), owns paid, owns at, owns weight, owns lasts, plays hire:worker;
  relation tie @abstract, relates party; relation hire sub tie, relates worker as party @card(1);`;

async function setUp() {
  const database = await createDatabase({ "schema/a.tql": SCHEMA });
  const parts = ({ links = [], ...attributes } = {}) => ({
    links,
    attributes: Object.entries(attributes).map(([type, text]) => ({ type, text })),
  });
  const edit = (ref, add, remove?) =>
    database.write((session) => editInstance(session, { ...ref, add: parts(add), remove: parts(remove) }));
  const inspect = (ref) => database.read((session) => inspectInstance(session, ref));
  const valuesOf = async (ref) =>
    Object.fromEntries((await inspect(ref)).instance.attributes.map(({ type, text }) => [type, text]));
  return { database, edit, inspect, valuesOf };
}

test("every value comes back as it was typed, and can be removed by that text", async () => {
  const { edit, valuesOf } = await setUp();
  const typed = {
    name: 'Ada "\\n"\n;',
    serial: "9223372036854775807",
    paid: "0.1",
    at: "2025-03-31T09:30:00 Europe/Paris",
    weight: "2.0",
    lasts: "P1DT2H",
  };
  const person = await edit({ type: "person" }, typed);
  expect(await valuesOf(person)).toEqual(typed);
  await edit(person, {}, typed);
  expect(await valuesOf(person)).toEqual({});
});

test("an edit touches only the attribute type that it names", async () => {
  const { edit, valuesOf } = await setUp();
  const person = await edit({ type: "person" }, { name: "Ada", nickname: "Ada" });
  await edit(person, { name: "Augusta" }, { name: "Ada" });
  expect(await valuesOf(person)).toEqual({ name: "Augusta", nickname: "Ada" });
});

test("an edit from a stale form, or against a constraint, saves nothing", async () => {
  const { edit, valuesOf } = await setUp();
  const person = await edit({ type: "person" }, { serial: "2" });
  await expect(edit(person, { serial: "3" }, { serial: "1" })).rejects.toThrow("Someone else has changed serial");
  await expect(edit(person, { serial: "0" }, { serial: "2" })).rejects.toThrow("breaks @range(1..)");
  expect(await valuesOf(person)).toEqual({ serial: "2" });
});

test("players can be replaced, and are seen from both ends", async () => {
  const { database, edit, inspect } = await setUp();
  const [ada, bo] = [await edit({ type: "person" }, { name: "Ada" }), await edit({ type: "person" }, { name: "Bo" })];
  const hire = await edit({ type: "hire" }, { links: [{ role: "worker", player: ada }] });
  await edit(hire, { links: [{ role: "worker", player: bo }] }, { links: [{ role: "worker", player: ada }] });
  expect((await inspect(ada)).relations).toEqual([]);
  expect((await inspect(bo)).relations).toMatchObject([
    { iid: hire.iid, links: [{ role: "worker", player: { caption: "Bo" } }] },
  ]);

  await database.write((session) => deleteInstance(session, bo, true));
  expect(await database.read(countInstances)).toEqual({ person: 1 });
  await expect(inspect(bo)).rejects.toThrow("not in the database");
});
