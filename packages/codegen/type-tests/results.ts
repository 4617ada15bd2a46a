import {
  type Company,
  connect,
  type Directing,
  type Employment,
  type Film,
  type InputOf,
  type Party,
  type Person,
  type Robot,
  type SchemaTransaction,
  schema,
  type Temporal,
  validators,
  type WhereOf,
} from "studio-client";
import { PersonCreate, type PersonOut, toInput, toOut } from "studio-client/api";
import { typeOf } from "./expect-type.js";

const db = connect({ url: "http://localhost:8000", database: "studio" });

const ada = await db.person.getOrThrow({ handle: "ada" });
typeOf(ada).is<Person>();
typeOf(ada.handle).is<string>();
typeOf(ada.age).is<bigint | null>();
typeOf(ada.tag).is<string[]>();
typeOf(await db.person.first()).is<Person | null>();
typeOf(await db.film.insert({ title: "Noon" })).is<Film>();
typeOf((await db.film.findMany())[0]?.status).is<"draft" | "released" | undefined>();

for await (const party of db.party.iterate({ where: { tag: "music" }, orderBy: { name: "asc" } })) {
  typeOf(party).is<Party>();
  if (party.$type === "company") typeOf(party.vat).is<string>();
  if (schema.is(party, "person")) typeOf(party.age).is<bigint | null>();
}

const job = await db.employment.insert({ employer: { vat: "GB1" }, employee: ada, salary: 1, since: "2024-01-01" });
typeOf(job.employee).is<Person | Robot>();
typeOf(job.since).is<Temporal.PlainDate | null>();
typeOf((await db.credit.insert({ artist: ada })).$type).is<"credit">();
for (const credit of await db.credit.findMany()) {
  typeOf(credit.artist?.handle).is<string | undefined>();
  if (credit.$type === "directing") typeOf(credit.director).is<Person | null>();
}

const film = await db.film.getOrThrow(
  { title: "Dawn" },
  { include: { directing: { limit: 1, include: { director: { include: { employment: true } } } } } },
);
typeOf(film.directing[0]?.director?.employment).is<Employment[] | undefined>();
typeOf((await db.audit.getOrThrow({ iid: "0x00" }, { include: { subject: true } })).subject?.employer).is<
  Company | undefined
>();
const staffed = await db.company.findMany({
  include: { employment: { where: (each) => each.salary.gt(1), orderBy: { salary: "desc" } } },
});
typeOf(staffed.map(({ employment }) => employment)).is<Employment[][]>();
typeOf((await db.person.page({ size: 2, include: { directing: true } })).items[0]?.directing).is<
  Directing[] | undefined
>();
for (const { relation } of await db.person.connections(ada))
  if (relation.$type === "employment") typeOf(relation).is<Employment>();

await db.employment.findMany({
  where: { employee: { OR: [{ age: { gt: 30 } }, { name: { contains: "a" } }] }, employer: { code: { in: ["GB1"] } } },
  orderBy: [{ employee: { age: "desc" } }, { since: "asc" }],
});
await db.employment.count({
  where: (each) => each.salary.gt(each.employee.age.times(2)).and(each.since.lt("2024-01-01")),
});
await db.person.updateMany({
  where: { employment: { none: {} } },
  data: { age: (person) => person.age.plus(1), name: null },
});
await db.friendship.add({ iid: "0x00" }, { friend: ada });

typeOf(await db.person.sum("age")).is<bigint>();
typeOf(await db.person.mean("age")).is<number | null>();
typeOf(await db.employment.mean("salary")).is<string | null>();
typeOf(await db.employment.max("employee.age")).is<bigint | null>();
typeOf((await db.person.aggregate({ sum: ["age", "rating"] })).sum.rating).is<number>();
for (const group of await db.employment.groupBy({ by: ["employer", "since"], min: ["salary"] })) {
  typeOf(group.key.employer).is<Company | null>();
  typeOf(group.key.since).is<Temporal.PlainDate | null>();
  typeOf(group.min.salary).is<string | null>();
}

typeOf(await db.$owners("name", { contains: "a" })).is<(Person | Company | Robot)[]>();
typeOf(await db.$functions.staff({ company: { handle: "acme" } }, { limit: 5 })).is<Person[]>();
typeOf(await db.$functions.ages({ from: 1 }, { orderBy: [{ 1: "desc" }, { 0: "asc" }] })).is<[string, bigint][]>();
typeOf(await db.person.updateEach({ where: {}, data: ({ handle }) => ({ name: handle }) })).is<Person[]>();
typeOf(await db.$functions.headcount()).is<bigint | null>();
typeOf(await db.$functions.eldest({ below: 30 })).is<[Person, bigint] | null>();
typeOf(await db.$functions.emails()).is<[string, string | null][]>();
typeOf(await db.$queries.adults({ least: 18 })).is<{ person: Person; age: bigint; email: string | null }[]>();
typeOf((await db.$queries.payroll({ company: { handle: "acme" } }))[0]?.jobs).is<
  { salary: string; since: Temporal.PlainDate | null }[] | undefined
>();

const hire = (tx: SchemaTransaction, data: InputOf<"person">, where: WhereOf<"person">) =>
  tx.person.insert(data).then(() => tx.person.count({ where }));
typeOf(await db.$transaction((tx) => hire(tx, { handle: "eve" }, { age: null }))).is<number>();
await hire(db, validators.person.input.parse({}), {});
typeOf(validators.party.row.parse({})).is<Party>();
validators.person.input.pick({ handle: true });

typeOf(toOut(await db.person.insert(toInput(PersonCreate.parse({}))))).is<PersonOut>();
