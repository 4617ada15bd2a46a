import { readdirSync } from "node:fs";
import { repositoryPath } from "@typeloom/testing";
import { ROLES } from "@typeloom/workspace/roles";
import { z } from "zod";
import { appRouter } from "@/server/routers/index.ts";
import { addTeammate, signUp } from "../support/account.ts";
import { expect, test } from "../support/fixtures.ts";
import { createProject } from "../support/projects.ts";

const procedures = Object.entries(appRouter._def.procedures).map(([path, { _def }]) => ({
  path,
  ..._def,
  guard: _def.meta?.guard,
}));

/** Mutations that a viewer may call. None changes a schema, a database or anyone's access but their own. */
const OPEN_TO_VIEWERS = [
  "bundles.build",
  "liveDraft.announce",
  "playground.clearHistory",
  "playground.endHeld",
  "playground.run",
  "review.comment",
  "teams.createToken",
  "teams.leave",
  "teams.revokeToken",
];

/** Routes that take no session, each with what guards it instead. */
const OPEN_ROUTES = {
  "/api/auth/[...path]": "it is how one signs in",
  "/api/health": "it tells nothing",
  "/api/ready": "it tells nothing",
  "/api/metrics": "METRICS_TOKEN",
  "/api/projects/[projectId]/typedb/v1/[...path]": "an API token",
  "/api/trpc/[procedure]": "each procedure has a guard",
  "/api/webhooks/[projectId]": "the signature",
  "/sign-in": "public",
  "/sign-up": "public",
  "/forgot-password": "public",
  "/reset-password": "public",
};

/** The error's code, or the answer. A subscription gives its first event. */
async function call({ url, cookie }, { path, type }, input) {
  const body = JSON.stringify({ json: input });
  const headers = { cookie, origin: url, "content-type": "application/json" };
  if (type !== "subscription") {
    const { error, result } = await (await fetch(`${url}/api/trpc/${path}`, { method: "POST", headers, body })).json();
    return error ? error.json.data.code : result.data.json;
  }
  const response = await fetch(`${url}/api/trpc/${path}?input=${encodeURIComponent(body)}`, { headers });
  let text = "";
  for await (const chunk of response.body.pipeThrough(new TextDecoderStream())) {
    text += chunk;
    const event = /^data: (\{"json".*)\n/m.exec(text);
    if (event) return JSON.parse(event[1]).json.data?.code ?? "SUBSCRIBED";
  }
}

/** The least input that a schema accepts, with `known` values by field name. */
function sample(schema, known, name = "") {
  if (name in known) return known[name];
  if (/Id$/.test(name)) throw new Error(`Give this test another team's ${name}.`);
  const [choice] = schema.anyOf ?? schema.oneOf ?? [];
  if (choice) return sample(choice, known);
  if (schema.type === "object") {
    const names = Object.keys(schema.properties ?? {}).filter(
      (key) => schema.required?.includes(key) || /Id$/.test(key),
    );
    return Object.fromEntries(names.map((key) => [key, sample(schema.properties[key], known, key)]));
  }
  if (schema.type === "array") return schema.minItems ? [sample(schema.items, known)] : [];
  return schema.const ?? schema.enum?.[0] ?? { string: "aaaa", integer: 1, number: 1, boolean: true }[schema.type];
}

const shapesOf = ({ inputs }) => inputs.map((input) => z.toJSONSchema(input, { io: "input", unrepresentable: "any" }));

test.describe("guards", { tag: "@teams" }, () => {
  test("every procedure names its guard, and few mutations are open to viewers", () => {
    expect(procedures.length).toBeGreaterThan(50);
    expect(procedures.filter(({ guard }) => !guard).map(({ path }) => path)).toEqual([]);
    const open = procedures.filter(({ type, guard }) => type === "mutation" && guard.role === "viewer");
    expect(open.map(({ path }) => path).sort()).toEqual(OPEN_TO_VIEWERS);
    // One that only needs a session must not take the id of anything.
    const ofUser = procedures.filter(({ guard }) => guard.over === "user");
    expect(
      ofUser.flatMap(shapesOf).flatMap(({ properties }) => Object.keys(properties).filter((key) => /Id$/.test(key))),
    ).toEqual([]);
  });

  test("every procedure refuses the signed-out, another team and too low a role", async ({ owner }) => {
    const ids = { teamId: owner.teamId, ...(await createProject(owner)) };
    const outsider = await signUp(owner.url);
    const members = await Promise.all(ROLES.slice(0, -1).map((role) => addTeammate(owner, role)));
    for (const procedure of procedures) {
      const { path, guard } = procedure;
      expect(await call({ ...owner, cookie: "" }, procedure, ids), path).toBe("UNAUTHORIZED");
      if (guard.over === "user") continue;
      expect(await call(outsider, procedure, ids), path).toBe("NOT_FOUND");
      for (const member of members.slice(0, ROLES.indexOf(guard.role)))
        expect(await call(member, procedure, ids), path).toBe("FORBIDDEN");
    }
    expect(await call(members[0], { path: "jobs.watch", type: "subscription" }, ids)).toBe("SUBSCRIBED");
  });

  test("another team's rows are out of reach through one's own project", async ({ owner }) => {
    const victim = await signUp(owner.url);
    const { teamId, api } = victim;
    const { projectId, branchId, environmentId } = await createProject(victim, "library", { deploy: true });
    await api.teams.invite.mutate({ teamId, role: "viewer" });
    await api.teams.createToken.mutate({ teamId, name: "Theirs", scopes: ["bundles"] });
    const upload = await api.loads.upload.mutate({
      projectId,
      environmentId,
      name: "a.csv",
      base64: btoa("name\nx\n"),
    });
    const foreign = {
      ...{
        branchId,
        environmentId,
        fromId: environmentId,
        toId: environmentId,
        subjectId: environmentId,
        onlyProjectId: projectId,
      },
      jobId: (await api.jobs.list.query({ projectId, subjectId: environmentId }))[0].id,
      userId: (await api.teams.members.query({ teamId }))[0].userId,
      invitationId: (await api.teams.invitations.query({ teamId }))[0].id,
      tokenId: (await api.teams.tokens.query({ teamId }))[0].id,
      loadId: upload.loadId ?? upload.id,
      // These two are only ever looked up within an environment or a project.
      ...{ heldId: "none", deliveryId: "none" },
    };
    const own = {
      teamId: owner.teamId,
      projectId: (await createProject(owner)).projectId,
      iid: "0x1e00000000000000000000",
    };

    let tried = 0;
    for (const procedure of procedures) {
      const shapes = shapesOf(procedure);
      const names = shapes.flatMap(({ properties = {} }) => Object.keys(properties));
      if (!names.some((name) => /Id$/.test(name) && !(name in own))) continue;
      const input = Object.assign({}, ...shapes.map((shape) => sample(shape, { ...foreign, ...own })));
      expect.soft(["NOT_FOUND", [], null], procedure.path).toContainEqual(await call(owner, procedure, input));
      tried++;
    }
    expect(tried).toBeGreaterThan(25);
  });

  test("every page and route refuses the signed-out and another team", async ({ owner }) => {
    const { projectId } = await createProject(owner, "library");
    const outsider = await signUp(owner.url);
    const values = { teamId: owner.teamId, projectId, number: "1", version: "1", file: "source.zip", token: "none" };
    const routes = readdirSync(repositoryPath("apps/web/src/app"), { recursive: true })
      .filter((path) => /(^|\/)(page\.tsx|route\.ts)$/.test(path))
      .map((path) => `/${path}`.replace(/\/\(\w+\)|\/[^/]+$/g, "") || "/");
    expect(routes).toEqual(expect.arrayContaining(Object.keys(OPEN_ROUTES)));

    for (const route of routes.filter((route) => !(route in OPEN_ROUTES))) {
      const url = owner.url + route.replace(/\[(\w+)\]/g, (_, name) => values[name]);
      const get = (cookie) => fetch(url, { headers: { cookie } });
      const signedOut = await get("");
      if (route.startsWith("/api/")) expect(signedOut.status, route).toBe(401);
      else expect(new URL(signedOut.url).pathname, route).toBe("/sign-in");
      if (!/\[(team|project)Id\]/.test(route)) continue;
      expect([(await get(outsider.cookie)).status, (await get(owner.cookie)).status], route).toEqual([404, 200]);
    }
  });
});
