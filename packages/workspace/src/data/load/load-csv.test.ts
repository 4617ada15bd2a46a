import { expect, test } from "vitest";
import { EXAMPLES } from "../../projects/examples.ts";
import { useDatabases } from "../../testing/use-databases.ts";
import { countInstances } from "../browse/list.ts";
import { readCsv } from "../csv/read-csv.ts";
import { loadCsv } from "./load-csv.ts";

const createDatabase = useDatabases();

async function load(database, type, text, { earlier = undefined, options = {} } = {}) {
  const saved = [];
  const progress = { signal: new AbortController().signal, report() {}, save: async (report) => saved.push(report) };
  await loadCsv(database, readCsv(Buffer.from(text), database.schema.types.get(type), options), progress, earlier);
  const { loaded, rejected } = saved.at(-1);
  return { saved, loaded, reasons: rejected.map(({ line, reason }) => `${line} ${reason}`) };
}

test("loads the rows that fit and reports a key that is taken, also by a sibling type", async () => {
  const library = await createDatabase(EXAMPLES.library);
  const audiobookIsbn = /isa audiobook, has isbn "(\d+)"/.exec(EXAMPLES.library["data/01-catalogue.tql"])[1];
  const text = `isbn;title;price\n9780000000001;"""; delete $x;";1,50\n${audiobookIsbn};Taken;\n9780000000002;No price;\n`;
  expect(await load(library, "book", text)).toMatchObject({
    loaded: 2,
    reasons: [`3 isbn: another publication has the isbn “${audiobookIsbn}”.`],
  });
  const query = 'match $b has isbn "9780000000001"; fetch { "title": $b.title, "price": $b.price };';
  expect((await library.server.query(library.name, "read", query)).answers).toEqual([
    { title: '"; delete $x;', price: "1.5dec" },
  ]);
});

test("a relation's players must each be found exactly once", async () => {
  const library = await createDatabase(EXAMPLES.library);
  await library.server.query(library.name, "write", 'insert $_ isa book, has isbn "9780000000001", has title "Emma";');
  const text =
    "reviewer,work title,stars\nfarah@example.com,Persuasion,5\nnobody@example.com,Persuasion,5\nfarah@example.com,Emma,4\n";
  expect(await load(library, "review", text)).toMatchObject({
    loaded: 1,
    reasons: [
      "3 reviewer: no member has the email “nobody@example.com”.",
      "4 work title: more than one publication has the title “Emma”.",
    ],
  });
});

test("a row that only the commit refuses is singled out", async () => {
  const database = await createDatabase(EXAMPLES.requirements);
  const { loaded, reasons } = await load(
    database,
    "derivation",
    "master,variant\nREQ-1,REQ-2\nREQ-1,REQ-21\nREQ-1,REQ-3\n",
  );
  expect([loaded, reasons]).toEqual([2, [expect.stringMatching(/^3 .*variant/)]]);
});

test("a second attempt carries on after the last batch that was committed", async () => {
  const tree = { "schema/a.tql": "define attribute n, value integer; entity item, owns n;" };
  const text = `n\n${Array.from({ length: 700 }, (_, n) => n).join("\n")}`;
  const { saved } = await load(await createDatabase(tree), "item", text);
  expect(saved.map(({ position, inDoubt }) => inDoubt ?? position)).toEqual([
    0,
    "lines 2 to 501",
    500,
    "lines 502 to 701",
    700,
  ]);

  const database = await createDatabase(tree);
  expect((await load(database, "item", text, { earlier: saved[2] })).loaded).toBe(700);
  expect(await database.read(countInstances)).toEqual({ item: 200 });
});

test("a load that is stopped keeps whole batches, and knows the first line that it left out", async () => {
  const database = await createDatabase({ "schema/a.tql": "define attribute n, value integer; entity item, owns n;" });
  const text = `n\n${Array.from({ length: 501 }, (_, n) => n).join("\n")}`;
  const stop = new AbortController();
  let last;
  async function save(report) {
    last = report;
    if (report.inDoubt) stop.abort(new Error("Stopped"));
  }
  const reading = readCsv(Buffer.from(text), database.schema.types.get("item"));
  await expect(loadCsv(database, reading, { signal: stop.signal, report() {}, save })).rejects.toThrow("Stopped");
  expect([last.loaded, last.nextLine, last.inDoubt]).toEqual([500, 502, undefined]);
  expect(await database.read(countInstances)).toEqual({ item: 500 });
});
