import { describe, expect, it } from "vitest";
import { check } from "../../../test/support.ts";
import { isSubtypeOf, printAnnotation, readSchema, subtypesOf, supertypesOf, withoutTypes } from "../../index.ts";

const schema = readSchema(`define
  attribute id @abstract @independent, value string @regex("^.+$");
  attribute email, sub id, value string @regex("@");
  attribute tag @doc("Free text."), value string;
  entity party @abstract, owns id @unique @card(1..3), owns tag @card(0..), plays tie:member;
  entity person, sub party, owns email @card(0..9), owns tag @regex("^p"), plays job:worker @card(0..1);
  entity pilot, sub person, owns email @key;
  relation tie, relates member @card(2..), relates witness;
  relation job, sub tie, relates worker as member;
  relation gig, sub job;`);
const labels = (types) => types.map(({ label }) => label);

describe("types", () => {
  it("links hierarchies both ways", () => {
    const [party, pilot] = [schema.entities.get("party"), schema.entities.get("pilot")];
    expect(labels(supertypesOf(pilot))).toEqual(["person", "party"]);
    expect(labels(subtypesOf(party))).toEqual(["person", "pilot"]);
    expect([isSubtypeOf(pilot, party), isSubtypeOf(party, party), isSubtypeOf(party, pilot)]).toEqual([
      true,
      true,
      false,
    ]);
  });

  it("passes value types, independence and limits down, but not abstractness", () => {
    const email = schema.attributes.get("email");
    expect([email.valueType, email.independent, email.abstract]).toEqual(["string", true, false]);
    expect(email.valueConstraints.map(printAnnotation)).toEqual(['@regex("@")', '@regex("^.+$")']);
  });

  it("knows owners and players by inheritance", () => {
    expect(labels(schema.attributes.get("email").owners)).toEqual(["person", "pilot"]);
    expect(labels(schema.roles.get("tie:member").players)).toEqual(["party", "person", "pilot"]);
  });

  it("falls back to @doc for documentation", () => {
    expect(schema.attributes.get("tag").doc).toBe("Free text.");
  });

  it("cuts cycles and leaves out what leads nowhere", () => {
    const broken = check("entity a, sub b, owns x; entity b, sub a; entity c, sub a;").schema.entities;
    expect(labels(supertypesOf(broken.get("c")))).toEqual(["a"]);
    expect(broken.get("c").owns.size).toBe(0);
  });
});

describe("capabilities", () => {
  const { owns } = schema.entities.get("person");

  it("takes the maximum of a supertype of the attribute, but not its minimum", () => {
    expect([...owns.keys()]).toEqual(["id", "tag", "email"]);
    expect(owns.get("email")).toMatchObject({ cardinality: { min: 0, max: 3 }, unique: true, key: false });
    expect(schema.entities.get("pilot").owns.get("email")).toMatchObject({
      cardinality: { min: 1, max: 1 },
      key: true,
    });
  });

  it("puts the default cardinality on a redeclaration", () => {
    expect(owns.get("tag").cardinality).toEqual({ min: 0, max: 1 });
  });

  it("lists each constraint with its source", () => {
    const constraints = owns.get("email").constraints;
    expect(constraints.map((c) => `${c.declaredBy.label} ${c.target.label} ${printAnnotation(c.annotation)}`)).toEqual([
      "person email @card(0..9)",
      "party id @card(1..3)",
      "party id @unique",
    ]);
  });

  it("keeps specialised roles as abstract", () => {
    const relates = [...schema.relations.get("gig").relates.values()];
    expect(relates.map(({ role, abstract }) => [role.label, abstract])).toEqual([
      ["tie:member", true],
      ["tie:witness", false],
      ["job:worker", false],
    ]);
    expect(labels(schema.roles.get("tie:member").subtypes)).toEqual(["job:worker"]);
  });
});

it("drops types together with the references to them", () => {
  const rest = withoutTypes(schema, (label) => ["tag", "job", "gig"].includes(label));
  const { declared } = rest.entities.get("person");
  expect([...rest.types.keys()]).toEqual(["id", "email", "party", "person", "pilot", "tie"]);
  expect([...declared.owns.keys(), ...declared.plays.keys()]).toEqual(["email"]);
});
