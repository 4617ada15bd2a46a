import { expect, test } from "vitest";
import { EXAMPLES } from "../../projects/examples.ts";
import { useDatabases } from "../../testing/use-databases.ts";
import { listInput } from "./inputs.ts";
import { countInstances, listInstances } from "./list.ts";

const createDatabase = useDatabases();
const lister = (database) => (input) => database.read((session) => listInstances(session, listInput.parse(input)));
const captions = ({ instances }) => instances.map(({ caption }) => caption);

test("counts each type apart from its subtypes", async () => {
  const counts = await (await createDatabase(EXAMPLES.library)).read(countInstances);
  expect(counts).toMatchObject({ book: 11, audiobook: 3, member: 6, authorship: 14 });
  expect(counts).not.toHaveProperty("publication");
});

test("searches, filters and sorts across subtypes", async () => {
  const list = lister(await createDatabase(EXAMPLES.library));
  const sort = { attribute: "title", descending: false };
  expect(captions(await list({ type: "publication", search: "THE W", sort }))).toEqual(["The War of the Worlds"]);
  const filters = [
    { attribute: "price", operator: ">=", text: "14.5" },
    { attribute: "language", operator: "!=", text: "Russian" },
  ];
  expect(
    captions(await list({ type: "publication", filters, sort: { attribute: "price", descending: true } })),
  ).toEqual(["Mechanism of the Heavens", "Kinder- und Hausmärchen", "Persuasion"]);
  const open = await list({ type: "loan", filters: [{ attribute: "returned-at", operator: "absent", text: "" }] });
  expect(open.total).toBe(5);
  expect(open.instances[0].links.map(({ role }) => role).sort()).toEqual(["borrower", "item"]);
  expect((await list({ type: "authorship", search: "x" })).total).toBe(0);
});

test("pages through every instance once, also those with several matching values or none to sort by", async () => {
  const items = Array.from(
    { length: 70 },
    (_, n) => `$_ isa item, has tag "a", has tag "ab"${n % 2 ? `, has rank ${n % 5}` : ""};`,
  );
  const list = lister(
    await createDatabase({
      "schema/a.tql":
        "define attribute tag, value string; attribute rank, value integer; entity item, owns tag @card(0..), owns rank;",
      "data/a.tql": `insert ${items.join("\n")}`,
    }),
  );
  const input = { type: "item", search: "a", sort: { attribute: "rank", descending: false } };
  const pages = [await list(input), await list({ ...input, page: 1 })];
  expect(pages.map(({ total, instances }) => [total, instances.length])).toEqual([
    [70, 50],
    [70, 20],
  ]);
  expect(new Set(pages.flatMap(({ instances }) => instances.map(({ iid }) => iid))).size).toBe(70);
});

test("what was typed stays a value, and a label must be in the schema", async () => {
  const list = lister(await createDatabase(EXAMPLES.library));
  expect((await list({ type: "book", search: '"; delete $x; #\\' })).total).toBe(0);
  await expect(list({ type: "book; delete $x" })).rejects.toThrow("no entity or relation type");
  const filters = [{ attribute: "page-count", operator: "==", text: "1; delete $x" }];
  await expect(list({ type: "book", filters })).rejects.toThrow("page-count:");
});
