import { measure, report, takeTurns } from "@typeloom/testing";
import { startTestServer, type TestDatabase } from "@typeloom/typedb/testing";
import { createConsumer } from "../src/testing/consumer.ts";
import { bundleOf, contentsOf, studio } from "../src/testing/projects.ts";

const ROWS = 1000;
const ROUNDS = 41;

const handleOf = (index: number) => String(index).replace(/\d/g, (digit) => "abcdefghij".charAt(Number(digit)));
const people = (from: number, count: number) =>
  Array.from({ length: count }, (_, index) => ({
    handle: handleOf(from + index),
    name: `Person ${index}`,
    email: `${from + index}@example.com`,
    age: index % 90,
    rating: index / 7,
    tag: ["reader", `group ${index % 10}`],
  }));

/** The least that any program must do: one POST, and `JSON.parse`. */
async function rawReader({ url, database, username, password }: TestDatabase) {
  const post = async (path: string, body: object, token = "") => {
    const headers = { "content-type": "application/json", authorization: `Bearer ${token}` };
    return (await fetch(`${url}/v1${path}`, { method: "POST", headers, body: JSON.stringify(body) })).json();
  };
  const { token } = await post("/signin", { username, password });
  return async (query: string): Promise<unknown[]> =>
    (await post("/query", { databaseName: database, transactionType: "read", query }, token)).answers;
}

function compare(...reads: (() => PromiseLike<unknown[]>)[]): Promise<number[]> {
  const checked = reads.map((read) => async () => {
    if ((await read()).length !== ROWS) throw new Error(`Expected ${ROWS} answers.`);
  });
  return takeTurns(ROUNDS, checked);
}

const consumer = createConsumer();
const server = await startTestServer();
try {
  const bundle = bundleOf(studio, "typescript");
  consumer.install(bundle);
  const database = await server.create(contentsOf(studio)[0]);
  const db = (await consumer.load(bundle)).connect(database);
  const raw = await rawReader(database);
  const where = process.env.TYPEDB_URL ? "TypeDB" : "the sandbox";

  const employer = await db.company.insert({ handle: "acme", vat: "GB1" });
  const staff: object[] = await db.person.insertMany(people(0, ROWS));
  await db.employment.insertMany(
    staff.map((employee, index) => ({ employer, employee, salary: `${index}.25`, since: "2024-02-29" })),
  );
  const reads = [];
  for (const [name, type] of [
    ["Entities", "person"],
    ["Relations with their players", "employment"],
  ] as const) {
    const text = db[type].findMany().toTypeQL();
    const [client = 0, plain = 0] = await compare(
      () => db[type].findMany(),
      () => raw(text),
    );
    reads.push({ Read: name, "Client (ms)": client, "Raw (ms)": plain, Ratio: client / plain });
  }
  report(`Reading 1,000 objects from ${where}`, reads);

  let next = ROWS;
  const fresh = () => {
    next += ROWS;
    return people(next, ROWS);
  };
  const oneByOne = () =>
    db.$transaction(async (tx: typeof db) => {
      for (const person of fresh()) await tx.person.insert(person);
    });
  report(`Inserting 1,000 entities into ${where}`, [
    { How: "insertMany", "Time (ms)": await measure(() => db.person.insertMany(fresh())) },
    { How: "insert, in one transaction", "Time (ms)": await measure(oneByOne, { runs: 1, warmups: 0 }) },
  ]);
} finally {
  await server.close();
  consumer.remove();
}
