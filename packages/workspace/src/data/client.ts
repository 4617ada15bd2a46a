// What the browser shares with the server, so that a form accepts exactly what a save will.

export { type GivenInputs, givenInputs, MOST_GIVEN_ROWS } from "../playground/given-inputs.ts";
export { type Filter, type ListView, listView } from "./browse/inputs.ts";
export { MAX_UPLOAD_BYTES, TOO_LARGE } from "./load/limits.ts";
export { inputText, readInput } from "./values.ts";
