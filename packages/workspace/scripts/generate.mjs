// Embeds the example projects, so that no process reads the checkout at run time.
import { mkdirSync, readdirSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { fileURLToPath } from "node:url";

const root = fileURLToPath(new URL("../../../examples", import.meta.url));
const isProjectFile = (path) => /\.tql$|^(typeloom|layout)\.json$/.test(path);

function readTree(name) {
  const paths = readdirSync(join(root, name), { recursive: true }).filter(isProjectFile).sort();
  return Object.fromEntries(
    paths.map((path) => [path.replaceAll("\\", "/"), readFileSync(join(root, name, path), "utf8")]),
  );
}

const names = readdirSync(root, { withFileTypes: true }).flatMap((entry) => (entry.isDirectory() ? entry.name : []));
const folder = new URL("../src/generated/", import.meta.url);
mkdirSync(folder, { recursive: true });
writeFileSync(
  new URL("examples.json", folder),
  JSON.stringify(Object.fromEntries(names.map((name) => [name, readTree(name)]))),
);
