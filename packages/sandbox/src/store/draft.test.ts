import { describe, expect, it } from "vitest";
import { Draft } from "./draft.ts";
import { Graph } from "./graph.ts";

const [PERSON, NAME, FRIENDSHIP, FRIEND] = [0, 1, 2, 3];
const text = (value) => ({ type: "string", value });
let nextId = 0;
const draftOf = (graph) => new Draft(graph, () => nextId++);

function named(draft, name) {
  const owner = draft.create(PERSON);
  draft.add({ type: "has", owner, attribute: draft.put(NAME, text(name)) });
  return owner;
}

describe("a draft", () => {
  it("leaves the graph that it started from as it was", () => {
    const first = draftOf(new Graph());
    const people = Array.from({ length: 500 }, (_, index) => named(first, `p${index}`));
    const second = draftOf(first.graph);
    for (const person of people.slice(100)) second.delete(person);

    expect([...first.graph.instancesOf(PERSON)]).toEqual(people);
    expect(first.graph.statistics.ownerships()).toEqual([{ owner: PERSON, attribute: NAME, count: 500 }]);
    expect([...second.graph.instancesOf(PERSON)]).toEqual(people.slice(0, 100));
  });

  it("deletes an instance with its edges in both directions", () => {
    const draft = draftOf(new Graph());
    const player = named(draft, "Ada");
    const relation = draft.create(FRIENDSHIP);
    draft.add({ type: "links", relation, role: FRIEND, player });
    draft.delete(player);

    expect(draft.graph.players.hasAny(relation)).toBe(false);
    expect(draft.graph.owners.hasAny(draft.put(NAME, text("Ada")))).toBe(false);
    expect(draft.graph.statistics.facts).toBe(2);
  });

  it("merges an attribute that two drafts both created", () => {
    const base = new Graph();
    const [ours, theirs] = [draftOf(base), draftOf(base)];
    const owners = [named(ours, "Ada"), named(theirs, "Ada")];
    const merged = draftOf(theirs.graph);
    for (const change of ours.changes) merged.replay(change);

    const names = [...merged.graph.instancesOf(NAME)];
    expect(names).toHaveLength(1);
    expect(Array.from(merged.graph.owners.from(names[0]), (edge) => edge.target)).toEqual(owners);
  });
});
