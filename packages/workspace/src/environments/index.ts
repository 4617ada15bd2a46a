export { type Connection, connectionInput, pullFromConnection, pullFromEnvironment } from "./connection.ts";
export { branchFromDrift, checkDrift } from "./drift.ts";
export {
  createEnvironment,
  deleteEnvironment,
  environmentInput,
  listEnvironments,
  protectEnvironment,
  reconnectEnvironment,
} from "./environments.ts";
export { resetPreview } from "./previews.ts";
