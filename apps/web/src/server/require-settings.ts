import { readSettings } from "@typeloom/workspace/settings";

try {
  readSettings(process.env);
} catch (error) {
  console.error(error instanceof Error ? error.message : error);
  process.exit(1);
}
