import { readSchema } from "@typeloom/model";
import { Designer, draftOf } from "../support/designer.ts";
import { expect, test } from "../support/fixtures.ts";
import { createProject, deploy } from "../support/projects.ts";

const DRAWN = `define

entity party @abstract,
  owns name @card(1..1);

entity person sub party,
  owns email @key @regex(".+@.+"),
  plays employment:employee;

entity company sub party,
  plays employment:employer;

entity position,
  owns level,
  plays employment:post;

attribute name, value string;
attribute email, value string;
attribute level, value integer @range(1..5);

# Who works where.
relation employment,
  relates employer @card(1..1),
  relates employee,
  relates post;
`;

test("a schema drawn by gestures alone has the expected text, and deploys", { tag: "@designer" }, async ({
  page,
  owner,
}) => {
  const project = await createProject(owner);
  const designer = await Designer.open(page, project);
  const { inspector } = designer;

  await designer.create("entity", "party");
  await inspector.getByLabel("Abstract").check();
  await designer.answer("Add an attribute", "name");
  await designer.openMember("name");
  await inspector.getByLabel("Cardinality").selectOption("Exactly one");

  await designer.create("entity", "person");
  await designer.button("Add attribute to person").click();
  await designer.answer("Add an attribute", "email", page.getByRole("dialog"));
  await page.keyboard.press("Escape");
  await designer.card("person").getByText("email").click();
  await inspector.getByLabel("Key", { exact: true }).check();
  await designer.answer("Pattern", ".+@.+");
  await designer.connect(designer.header("person"), "party");
  await page.getByRole("menuitem", { name: "Make person a subtype of party" }).click();

  await designer.create("entity", "company");
  await inspector.getByLabel("Supertype").selectOption("party");

  await designer.create("entity", "position");
  await inspector.getByLabel("Value type").selectOption("integer");
  await designer.answer("Add an attribute", "level");
  await designer.openMember("level");
  await designer.button("Open type").click();
  await designer.answer("Minimum", "1");
  await designer.answer("Maximum", "5");

  await designer.create("relation", "employment");
  await expect(designer.card("employment")).toHaveAttribute("data-problem", "error");
  await inspector.getByLabel("Description").fill("Who works where.");
  for (const [role, player] of [
    ["employer", "company"],
    ["employee", "person"],
    ["post", "position"],
  ] as const) {
    await designer.answer("Add a role", role);
    await designer.connect(designer.role("employment", role), player);
  }
  await designer.openMember("employer");
  await inspector.getByLabel("Cardinality").selectOption("Exactly one");
  await expect(designer.problems).not.toContainText("error");

  await designer.button("Save version").click();
  await designer.answer("Message", "Draw the schema");
  await expect(page.getByRole("dialog", { name: "Version 2 saved" })).toBeVisible();
  expect((await draftOf(owner, project))["schema/main.tql"]).toBe(DRAWN);

  await deploy(owner, project, 2);
  const live = readSchema(
    await owner.api.environments.pull.mutate({ projectId: project.projectId, environmentId: project.environmentId }),
  );
  expect([...live.types.keys()].sort()).toEqual([...readSchema(DRAWN).types.keys()].sort());
  expect([...live.roles.values()].map(({ name, players }) => `${name} ${players[0]?.label}`).sort()).toEqual([
    "employee person",
    "employer company",
    "post position",
  ]);
});

test("the designer works by keyboard alone", { tag: "@designer" }, async ({ page, owner }) => {
  const project = await createProject(owner);
  const designer = await Designer.open(page, project);
  const { keyboard } = page;
  const focused = (name: string) => page.getByLabel(name, { exact: true }).and(page.locator(":focus"));
  async function enter(name: string, text: string) {
    await expect(focused(name)).toBeVisible();
    await keyboard.type(text);
    await keyboard.press("Enter");
  }
  async function tabTo(name: string) {
    for (let presses = 0; presses < 30 && (await focused(name).count()) === 0; presses++) await keyboard.press("Tab");
  }

  await keyboard.press("r");
  await enter("Name of the new relation", "friendship");
  await keyboard.press("i");
  await tabTo("Add a role");
  await enter("Add a role", "friend");
  await keyboard.press("Escape");
  await keyboard.press("e");
  await enter("Name of the new entity", "persn");
  await keyboard.press("F2");
  await enter("Rename persn", "person");
  await keyboard.press("i");
  await tabTo("Add a role to play");
  await enter("Add a role to play", "friendship:friend");

  await keyboard.press("ControlOrMeta+k");
  await keyboard.type("friendship");
  await keyboard.press("Enter");
  await expect(designer.inspector.getByRole("heading", { name: "friendship" })).toBeAttached();
  const before = await designer.position("friendship");
  await keyboard.press("/");
  await tabTo("relation friendship");
  await keyboard.press("ArrowDown");
  await expect.poll(() => designer.position("friendship")).not.toBe(before);

  await designer.saved();
  expect((await draftOf(owner, project))["schema/main.tql"]).toBe(
    "define\n\nrelation friendship,\n  relates friend;\n\nentity person,\n  plays friendship:friend;\n",
  );
});
