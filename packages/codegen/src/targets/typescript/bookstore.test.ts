import { hasShared, readShared } from "@typeloom/testing";
import { startTestServer } from "@typeloom/typedb/testing";
import { parse, textOf } from "@typeloom/typeql";
import { expect, onTestFinished, test } from "vitest";
import { createConsumer } from "../../testing/consumer.ts";
import { bundleOf, projectOf } from "../../testing/projects.ts";

test.skipIf(!hasShared)("reads the bookstore as its own TypeQL does", async () => {
  const [schema, data] = ["schema.tql", "data.tql"].map((file) => readShared("corpus", "bookstore", file));
  const consumer = createConsumer();
  const server = await startTestServer();
  onTestFinished(consumer.remove);
  onTestFinished(server.close);
  const bundle = bundleOf(projectOf(schema), "typescript", "bookstore");
  consumer.install(bundle);
  const client = await consumer.load(bundle);
  const db = client.connect(await server.create(schema, ...parse(data).queries.map(({ span }) => textOf(data, span))));

  const books = await db.book.findMany({ include: { authoring: true }, orderBy: { price: "desc" } });
  const authorships = books.flatMap(({ isbn13, authoring }) =>
    authoring.map(({ author }) => `${isbn13} ${author.name}`),
  );
  const expected = await db.$read`
    match $book has isbn-13 $isbn; authoring (work: $book, author: $author); $author has name $name;`;
  expect(expected.length).toBeGreaterThan(10);
  expect(authorships.sort()).toEqual(expected.map(({ isbn, name }) => `${isbn} ${name}`).sort());
  for (const book of books) client.validators.book.row.parse(book);

  const user = await db.user.first({ where: { actionExecution: { some: { action: { $type: "order" } } } } });
  const recommended = await db.$functions.bookRecommendationsFor({ user });
  expect(recommended.length).toBeGreaterThan(0);
  expect(books.map(({ iid }) => iid)).toEqual(expect.arrayContaining(recommended.map(({ iid }) => iid)));
  expect(await db.$checkSchema()).toEqual([]);
});
