// What the browser shares with the server, so that a form accepts exactly what a save will.
export { MAX_UPLOAD_BYTES, TOO_LARGE } from "./load/limits.ts";
export { inputText, readInput } from "./values.ts";
