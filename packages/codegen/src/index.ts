export { GENERATOR_VERSION } from "../generated/version.ts";
export { BundleError } from "./bundle-error.ts";
export { type ProjectConfig, TARGETS, type Target } from "./config/options.ts";
export { type ParsedConfig, parseProjectConfig } from "./config/parse-config.ts";
export { type Bundle, type BundleRequest, generateBundle } from "./generate-bundle.ts";
