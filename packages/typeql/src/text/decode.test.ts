import { expect, test } from "vitest";
import { LIMITS } from "../limits.ts";
import { decodeSource } from "./decode.ts";

const TEXT = "define\r\n# “Café” – 5 €\r\nentity été;";
const utf16 = (text) => Buffer.from(text, "utf16le");
const utf32 = (text) => Buffer.from(Uint32Array.from(text, (character) => character.codePointAt(0)).buffer);
const windows = Buffer.from("define\r\n# \x93Caf\xE9\x94 \x96 5 \x80\r\n", "latin1");

test.each([
  ["utf-8", Buffer.from(TEXT)],
  ["utf-8", Buffer.from(`\uFEFF${TEXT}\x1A`)],
  ["utf-16le", utf16(`\uFEFF${TEXT}`)],
  ["utf-16le", utf16(TEXT)],
  ["utf-16be", utf16(`\uFEFF${TEXT}`).swap16()],
  ["utf-16be", utf16(TEXT).swap16()],
  ["utf-32le", utf32(`\uFEFF${TEXT}`)],
  ["windows-1252", Buffer.concat([windows, Buffer.from("entity été;", "latin1")])],
  ["windows-1252", Buffer.concat([Buffer.from("\uFEFF"), windows, Buffer.from("entity été;")])],
])("%s gives the same text (%#)", (encoding, bytes) => {
  expect(decodeSource(bytes)).toEqual({ text: TEXT, encoding, diagnostics: [] });
});

test("an empty file is an empty text", () => {
  expect(decodeSource(new Uint8Array())).toEqual({ text: "", encoding: "utf-8", diagnostics: [] });
});

test.each([
  ["binary-file", Buffer.from("89504e470d0a1a0a0000000d49484452", "hex")],
  ["binary-file", new Uint8Array(64)],
  ["binary-file", Buffer.from(`${TEXT}\0`)],
  ["invalid-encoding", utf16(`\uFEFF${TEXT}`).subarray(0, -1)],
  ["too-large", new Uint8Array(LIMITS.bytes + 1)],
])("%s is refused (%#)", (code, bytes) => {
  expect(decodeSource(bytes)).toMatchObject({ text: "", diagnostics: [{ code }] });
});
