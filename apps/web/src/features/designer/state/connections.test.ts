import { planGestures, readSchema } from "@typeloom/model";
import { expect, it } from "vitest";
import { connectionChoices } from "./connections.ts";

const text = "define entity person; entity firm; relation job, relates worker; attribute name, value string;";
const choices = (from, to) => connectionChoices(readSchema(text), from, to);
const titles = (from, to) => choices(from, to).map(({ title }) => title);

it("has one meaning for a drag between a role and a type, in either direction", () => {
  const [role, person] = [{ label: "job", role: "worker" }, { label: "person" }];
  expect(titles(role, person)).toEqual(["person plays job:worker"]);
  expect(titles(person, role)).toEqual(["person plays job:worker"]);
  expect(titles({ label: "name" }, person)).toEqual(["person owns name"]);
});

it("offers a relation's roles and a new one", () => {
  expect(titles({ label: "person" }, { label: "job" })).toEqual([
    "person plays job:worker",
    "New role in job for person…",
  ]);
});

it("offers two entities a supertype or a relation, which comes with its roles and players", () => {
  const [subtype, relation] = choices({ label: "person" }, { label: "firm" });
  expect(subtype.title).toBe("Make person a subtype of firm");
  const { tree } = planGestures({ "schema/main.tql": text }, relation.gesturesFor("stake"));
  const { roles } = readSchema(tree["schema/main.tql"]);
  expect(["stake:person", "stake:firm"].map((role) => roles.get(role).players[0].label)).toEqual(["person", "firm"]);
});
