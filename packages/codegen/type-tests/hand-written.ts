import { createClient, defineSchema, type Temporal } from "studio-client";
import { typeOf } from "./expect-type.js";

const schema = defineSchema({
  attributes: {
    name: { value: "string" },
    nickname: { sub: "name" },
    startDate: { label: "start-date", value: "date" },
    size: { value: "string", values: ["small", "large"], default: "small" },
    age: { value: "integer" },
  },
  entities: {
    party: { abstract: true, owns: { name: { key: true } }, plays: { "employment:employer": {} } },
    person: { sub: "party", owns: { age: {}, nickname: { card: [0, null] } }, plays: { "employment:employee": {} } },
    smallFirm: { label: "small-firm", sub: "party", owns: { size: { card: [1, 1] } } },
  },
  relations: {
    employment: { relates: { employer: { card: [1, 1] }, employee: { card: [1, null] } }, owns: { startDate: {} } },
  },
  functions: {
    olderThan: { text: "…", parameters: { age: "integer" }, returns: ["person", "age?"], stream: true },
  },
});
const db = createClient(schema, { url: "http://localhost:8000", database: "work" });

const ada = await db.person.insert({ name: "Ada", nickname: ["A"] });
typeOf(ada.age).is<bigint | null>();
typeOf(ada.nickname).is<string[]>();
const firm = await db.smallFirm.insert({ name: "Acme" });
typeOf(firm.size).is<"small" | "large">();

const job = await db.employment.insert({ employer: firm, employee: [ada], startDate: "2024-01-01" });
typeOf(job.startDate).is<Temporal.PlainDate | null>();
typeOf(job.employer.$type).is<"person" | "small-firm">();
typeOf(job.employee.map(({ name }) => name)).is<string[]>();
const parties = await db.party.findMany({ where: { name: { contains: "a" } }, include: { employment: true } });
typeOf(parties[0]?.employment[0]?.employee[0]?.age).is<bigint | null | undefined>();
typeOf((await db.$functions.olderThan({ age: 1 }))[0]?.[1]).is<bigint | null | undefined>();
typeOf((await db.$owners("age", 36))[0]?.$type).is<"person" | undefined>();

// @ts-expect-error: a mean of a string
db.person.mean("name");
// @ts-expect-error: a wrong player
db.employment.insert({ employer: firm, employee: [firm] });
// @ts-expect-error: a missing key
db.person.insert({ age: 1 });
// @ts-expect-error: an abstract type
db.party.insert({ name: "Eve" });
