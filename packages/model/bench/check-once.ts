// Checks one file in a process of its own, so that nothing is warm and the peak memory is this check's.
import { readFileSync } from "node:fs";
import { checkSchema } from "../src/index.ts";

const [path = ""] = process.argv.slice(2);
const start = performance.now();
checkSchema([{ path, text: readFileSync(path, "utf8") }]);
const milliseconds = performance.now() - start;
console.log(JSON.stringify({ milliseconds, megabytes: process.resourceUsage().maxRSS / 1024 }));
