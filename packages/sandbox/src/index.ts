export { DEFAULT_LIMITS, type Limits } from "./limits.ts";
export { type Sandbox, type SandboxOptions, startSandbox } from "./start-sandbox.ts";
