import { connect } from "studio-client";

const db = connect({ url: "http://localhost:8000", database: "studio" });
const ada = await db.person.getOrThrow({ handle: "ada" });
const film = await db.film.getOrThrow({ title: "Dawn" });

// @ts-expect-error: a mean of a string
db.person.mean("name");
// @ts-expect-error: a sum of a date
db.employment.groupBy({ by: ["employer"], sum: ["since"] });
// @ts-expect-error: a wrong player
db.employment.insert({ employer: ada, employee: ada });
// @ts-expect-error: a wrong player, by key
db.directing.insert({ director: { title: "Dawn" } });
// @ts-expect-error: a missing player
db.employment.insert({ employee: ada });
// @ts-expect-error: a specialised role
db.directing.insert({ artist: ada });
// @ts-expect-error: a role that nothing plays
db.audit.insert({ witness: ada });
// @ts-expect-error: a missing key
db.person.insert({ name: "Eve" });
// @ts-expect-error: a key that is required through its supertype
db.company.insert({ handle: "new" });
// @ts-expect-error: an abstract type
db.party.insert({ handle: "eve" });
// @ts-expect-error: an unknown field
db.person.insert({ handle: "eve", agee: 1 });
// @ts-expect-error: one value where there may be several
db.person.insert({ handle: "eve", tag: "music" });
// @ts-expect-error: a value that is not listed
db.film.insert({ title: "Noon", status: "lost" });
// @ts-expect-error: clearing a required field
db.person.update(ada, { handle: null });
// @ts-expect-error: a row of another type
db.person.delete(film);
// @ts-expect-error: a field that is no key
db.person.get({ name: "Ada" });
// @ts-expect-error: no filter
db.person.deleteMany({});
// @ts-expect-error: a string for a number
db.person.findMany({ where: { age: { gt: "old" } } });
// @ts-expect-error: a text operator on a number
db.person.findMany({ where: { age: { contains: "1" } } });
// @ts-expect-error: an unknown field of a player
db.employment.findMany({ where: { employer: { age: 1 } } });
// @ts-expect-error: a field of a subtype
db.party.findMany({ where: { age: 1 } });
// @ts-expect-error: arithmetic on a string
db.person.findMany({ where: (person) => person.name.times(2).gt(1) });
// @ts-expect-error: a comparison across types
db.person.findMany({ where: (person) => person.name.eq(person.age) });
// @ts-expect-error: a fraction into an integer
db.person.update(ada, { age: (person) => person.age.dividedBy(2) });
// @ts-expect-error: an order by several values
db.person.findMany({ orderBy: { tag: "asc" } });
// @ts-expect-error: a relation that the type has no part in
db.film.findMany({ include: { credit: true, employment: true } });
// @ts-expect-error: a relation that was not included
ada.employment;
// @ts-expect-error: the players of a player
(await db.audit.getOrThrow({ iid: "0x00" })).subject?.employer;
// @ts-expect-error: a wrong argument
db.$functions.staff({ company: ada });
// @ts-expect-error: a missing argument
db.$queries.adults();
// @ts-expect-error: a transaction inside a transaction
db.$transaction(async (tx) => tx.$transaction(async () => 1));
// @ts-expect-error: an order by a result that the function lacks
db.$functions.ages({ from: 1 }, { orderBy: { 2: "asc" } });
// @ts-expect-error: a patch of the wrong type, made from a row
db.person.updateEach({ where: {}, data: ({ age }) => ({ name: age }) });
