import { spawnSync } from "node:child_process";
import { readFileSync } from "node:fs";
import { manualExamples, repositoryPath } from "@typeloom/testing";
import { readSettings } from "@typeloom/workspace/settings";
import { parse, parseAllDocuments } from "yaml";
import { expect, test } from "../support/fixtures.ts";

const read = (path) => readFileSync(repositoryPath(path), "utf8");
const composeText = read("docker-compose.yml");

test.describe("deployment files", { tag: "@hosting" }, () => {
  test("the manual's .env gives compose settings that Typeloom accepts, and no secret has a default", () => {
    const [script] = manualExamples("self-hosting.md", "sh", "With Docker Compose");
    const { stdout } = spawnSync(
      "sh",
      ["-c", script.replace("cat > .env", "cat").replace(/^(docker|chmod).*$/gm, "")],
      { encoding: "utf8" },
    );
    const env = Object.fromEntries(
      stdout
        .trim()
        .split("\n")
        .map((line) => line.split("=")),
    );
    const filled = composeText.replace(/\$\{(\w+):([?-])([^}]*)\}/g, (_, name, mode, fallback) => {
      if (mode === "?") expect(env, name).toHaveProperty(name);
      else expect(fallback, name).toBe("");
      return env[name] ?? "";
    });
    const { services } = parse(filled, { merge: true });
    for (const name of ["web", "worker", "setup"])
      expect(readSettings(services[name].environment)).toMatchObject({
        TYPELOOM_MODE: "hosted",
        TYPEDB_DEDICATED_URL: ["http://typedb-spare:8000"],
        TYPEDB_PASSWORD: env.TYPEDB_PASSWORD,
      });
  });

  test("every image is pinned and checked, and only the web app is published", () => {
    const { services, volumes } = parse(composeText, { merge: true });
    for (const [name, { image, build, healthcheck, ports, volumes: mounts = [], depends_on = {} }] of Object.entries(
      services,
    )) {
      if (image)
        expect([image, healthcheck.test], name).toEqual([expect.stringMatching(/:\d+\.\d+/), expect.any(Array)]);
      else expect(read(build.dockerfile), name).toContain(` AS ${build.target}\n`);
      expect(Boolean(ports), name).toBe(name === "web");
      expect(Object.keys(volumes)).toEqual(expect.arrayContaining(mounts.map((mount) => mount.split(":")[0])));
      expect(Object.keys(services)).toEqual(expect.arrayContaining(Object.keys(depends_on)));
    }
  });

  test("the Kubernetes manifests build, and every selector finds its pods", () => {
    const { stdout, stderr, error } = spawnSync("kubectl", ["kustomize", repositoryPath("infra/kubernetes")], {
      encoding: "utf8",
    });
    test.skip(error !== undefined, "kubectl is not installed");
    expect(stderr).toBe("");
    const resources = parseAllDocuments(stdout).map((document) => document.toJS());
    const pods = resources.flatMap(({ spec }) => spec?.template ?? []);
    const selectors = resources.flatMap(
      ({ spec }) => spec?.selector?.matchLabels ?? spec?.selector ?? spec?.podSelector?.matchLabels ?? [],
    );
    expect(selectors).toHaveLength(6);
    for (const selector of selectors)
      expect(pods.map(({ metadata }) => metadata.labels)).toContainEqual(expect.objectContaining(selector));
    for (const { image } of pods.flatMap(({ spec }) => [...spec.containers, ...(spec.initContainers ?? [])]))
      expect(image).toMatch(/:\d+\.\d+\.\d+$/);
  });
});
