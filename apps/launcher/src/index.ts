export { Service, type ServiceSpec } from "./service.ts";
export { type Mode, type Stack, type StackOptions, startStack } from "./stack.ts";
