import { readdirSync, readFileSync } from "node:fs";
import { hasShared, repositoryPath, sharedPath } from "@typeloom/testing";
import { newEmail, PASSWORD } from "../support/account.ts";
import { runWithBundle } from "../support/bundle.ts";
import { Designer } from "../support/designer.ts";
import { expect, test } from "../support/fixtures.ts";
import { answersOf, exported, loadScript, run } from "../support/playground.ts";

const inFolder = (folder) => readdirSync(repositoryPath(folder)).map((name) => repositoryPath(folder, name));

const JOURNEYS = {
  "our own example": {
    schema: inFolder("examples/library/schema"),
    data: inFolder("examples/library/data"),
    books: 11,
    title: "Frankenstein",
  },
  "the bookstore": {
    schema: [sharedPath("corpus/bookstore/schema.tql")],
    data: [sharedPath("corpus/bookstore/data.tql")],
    books: 21,
    title: "Dune",
    shared: true,
  },
};

for (const [name, { schema, data, books, title, shared }] of Object.entries(JOURNEYS)) {
  test(`the main job, on ${name}`, { tag: "@journey" }, async ({ page }) => {
    test.skip(Boolean(shared) && !hasShared, "../shared is not there");
    const tab = (label) =>
      page.getByRole("navigation", { name: "Sections" }).getByRole("link", { name: label }).click();
    const button = (label) => page.getByRole("button", { name: label, exact: true });
    let path;
    let designer;

    async function saveVersion(message) {
      await button("Save version").click();
      await page.getByLabel("Message").fill(message);
      await page.keyboard.press("Enter");
      for (const job of ["Check the schema", "Compare with the parent", "Build the bundle"])
        await expect(page.getByLabel(`${job}: done`)).toBeVisible();
      await page.getByRole("link", { name: "See the changes" }).click();
      await expect(page.getByRole("heading", { name: message })).toBeVisible();
    }
    async function planDeployment() {
      await button("Deploy").click();
      await button("Plan deployment").click();
      await expect(page.getByLabel("Plan and rehearse: done")).toBeVisible();
    }
    async function deploy() {
      await button("Deploy to development").click();
      await expect(page.getByText("was deployed to development")).toBeVisible();
    }

    await test.step("sign up and create a project", async () => {
      await page.goto("/");
      await page.getByRole("link", { name: "Create an account" }).click();
      await page.getByLabel("Name").fill("Newcomer");
      await page.getByLabel("Email").fill(newEmail());
      await page.getByLabel("Password").fill(PASSWORD);
      await button("Sign up").click();
      await button("Import a schema").click();
      await page.getByLabel("Name").fill("Books");
      await page.getByLabel("Files", { exact: true }).setInputFiles(schema);
      await button("Create project").click();
      await page.waitForURL(/\/design/);
      path = new URL(page.url()).pathname.replace("/design", "");
    });

    await test.step("add an entity and an attribute on the canvas", async () => {
      designer = await Designer.open(page, { path });
      await expect(designer.card("book")).toBeVisible();
      await designer.create("entity", "shelf");
      await designer.answer("Add an attribute", "aisle");
      await expect(designer.card("shelf")).toContainText("aisle");
      await expect(designer.editor).toContainText(/entity shelf,\s*owns aisle;/);
    });

    await test.step("save a version, deploy it and load the data", async () => {
      await saveVersion("Add shelves");
      await planDeployment();
      await deploy();
      await tab("Data");
      for (const file of data) await loadScript(page, "data.tql", readFileSync(file, "utf8"));
      await loadScript(page, "shelves.tql", 'insert $_ isa shelf, has aisle "A";');
    });

    await test.step("change the schema, with diagnostics while typing, and deploy again", async () => {
      await tab("Design");
      await designer.typeAtEnd("\nbook owns blurb;");
      await expect(designer.problems).toContainText("blurb");
      await designer.typeAtEnd("\nattribute blurb, value string;");
      await saveVersion("Add blurbs");
      await expect(page.getByRole("list", { name: "Changes" })).toContainText("blurb");
      await expect(page.getByRole("region", { name: "Planned TypeQL" })).toContainText("owns blurb");
      await planDeployment();
      await deploy();
    });

    await test.step("a change that loses data stops until it is confirmed", async () => {
      await page.goto(`${path}/versions/1`);
      await planDeployment();
      await expect(page.getByRole("list", { name: "Affected data" })).toContainText("1 to delete");
      await expect(button("Deploy to development")).toBeDisabled();
      await page.getByLabel("Allow deletes-data").check();
      await deploy();
    });

    await test.step("read the books through the downloaded bundle", async () => {
      await page.goto(`${path}/bundles?version=1`);
      const download = page.waitForEvent("download");
      await page.getByRole("link", { name: "Download the TypeScript bundle" }).click();
      const zip = await (await download).path();
      const [, url] = /url: "(.*)"/.exec(await page.getByLabel("Connection").textContent());
      await page.getByRole("link", { name: "API token" }).first().click();
      await button("New token").click();
      await page.getByLabel("Name").fill("Reader");
      await page.getByLabel("Read data").check();
      await button("Create token").click();
      const connection = {
        url,
        database: "development",
        password: await page.getByLabel("API token", { exact: true }).textContent(),
      };
      const program = `import { connect } from "client";
        const books = await connect(${JSON.stringify(connection)}).book.findMany();
        const titles: (string | null | undefined)[] = books.map((book) => book.title);
        console.log(JSON.stringify(titles));`;
      const titles = JSON.parse(await runWithBundle(zip, program));
      expect(titles).toHaveLength(books);
      expect(titles).toContain(title);
    });

    await test.step("find all the books in the playground", async () => {
      await page.goto(`${path}/playground`);
      await run(page, 'match $b isa book; fetch { "title": $b.title };');
      await expect(answersOf(page)).toContainText("title");
      const answers = JSON.parse(await exported(page, "JSON"));
      expect(answers).toHaveLength(books);
      expect(answers).toContainEqual({ title });
    });
  });
}

test("bad files are named with their line and cause, and what was entered is kept", async ({ page, owner }) => {
  await page.goto(`/teams/${owner.teamId}`);
  await page.getByRole("button", { name: "Import a schema" }).click();
  await page.getByLabel("Name").fill("Mine");
  const create = page.getByRole("button", { name: "Create project" });
  const alert = page.getByRole("dialog").getByRole("alert");
  for (const [content, message] of [
    ["", "bad.tql is empty"],
    ["\x89PNG\0\0\0\r\x01\x02", /bad\.tql:1:1.*(binary|not text)/],
    ["define\nentity a;\nentity b owns;", /bad\.tql:3:14/],
  ]) {
    await page
      .getByLabel("Files", { exact: true })
      .setInputFiles({ name: "bad.tql", mimeType: "text/plain", buffer: Buffer.from(content, "latin1") });
    await create.click();
    await expect(alert).toContainText(message);
  }

  const text = "define\nattribute name, value string;\nentity person, owns nmae;";
  await page.getByRole("radio", { name: "Paste" }).click();
  await page.getByLabel("Schema").fill(text);
  await create.click();
  await expect(alert).toContainText(/main\.tql:3:21.*nmae/);
  await expect(page.getByLabel("Schema")).toHaveValue(text);
  await page.getByLabel("Import it anyway").check();
  await create.click();
  await expect(page.getByRole("region", { name: "Problems" })).toContainText("nmae");
});
