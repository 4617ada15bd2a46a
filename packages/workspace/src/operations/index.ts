export { backUp, restore } from "./backup/backup.ts";
export { replaceDefaultPasswords } from "./default-passwords.ts";
export { answerHealth, answerMetrics, answerReadiness } from "./probes.ts";
export { rotateKeys } from "./rotate-keys.ts";
