import { runtime } from "../../../generated/typescript-runtime.ts";
import type { BundleModel } from "../../bundle/bundle-model.ts";
import { printJson } from "../json.ts";

export function packageName({ options, slug }: BundleModel): string {
  return options.typescript.package ?? `${slug}-client`;
}

/** Any label of a version as one that npm takes: `7` is `7.0.0`. */
export function npmVersion(version: string): string {
  const [, numbers, suffix = ""] =
    /^v?((?:0|[1-9]\d{0,14})(?:\.(?:0|[1-9]\d{0,14})){0,2})(-[A-Za-z][\dA-Za-z-]*(?:\.[1-9A-Za-z][\dA-Za-z-]*)*)?$/.exec(
      version,
    ) ?? [];
  if (numbers) return `${[...numbers.split("."), "0", "0"].slice(0, 3).join(".")}${suffix}`;
  return `0.0.0-${["v", ...(version.slice(0, 100).match(/[\dA-Za-z]+/g) ?? [])].join("-")}`;
}

export function printManifest(bundle: BundleModel): string {
  const entry = (name: string) => ({ types: `./${name}.d.ts`, default: `./${name}.js` });
  return printJson({
    name: packageName(bundle),
    version: npmVersion(bundle.version),
    description: `A typed TypeDB client for the ${bundle.slug} schema.`,
    type: "module",
    sideEffects: false,
    main: "./index.js",
    types: "./index.d.ts",
    exports: {
      ".": entry("index"),
      ...(bundle.options.api.enabled && { "./api": entry("api") }),
      "./schema.tql": "./schema.tql",
      "./package.json": "./package.json",
    },
    engines: { node: ">=20" },
    dependencies: runtime.dependencies,
  });
}

/** Lets `tsc` check the package where it stands. */
export function printCompilerOptions(): string {
  const compilerOptions = { strict: true, noEmit: true, target: "es2022", module: "nodenext", types: [] };
  return printJson({ compilerOptions, include: ["*.d.ts"] });
}
