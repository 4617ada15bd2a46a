import { expect, test } from "vitest";
import { decodeCsv } from "./decode.ts";

const text = "title,price\nMärchen,5 €\n";
const utf16 = (source) => Buffer.from(source, "utf16le");

test.each([
  ["utf-8", Buffer.from(text)],
  ["utf-8", Buffer.from(`\uFEFF${text}`)],
  ["utf-16le", utf16(`\uFEFF${text}`)],
  ["utf-16le", utf16(text)],
  ["utf-16be", utf16(`\uFEFF${text}`).swap16()],
  ["utf-16be", utf16(text).swap16()],
])("recognises %s without asking", (encoding, bytes) => {
  expect(decodeCsv(bytes)).toEqual({ text, encoding });
});

test("a code page is offered as a choice, and read once chosen", () => {
  const bytes = Buffer.from(text.replace("€", "\x80"), "latin1");
  expect(decodeCsv(bytes).choices).toEqual(
    expect.arrayContaining([
      { encoding: "windows-1252", sample: "Märchen,5 €" },
      { encoding: "windows-1251", sample: "Mдrchen,5 Ђ" },
    ]),
  );
  expect(decodeCsv(bytes, "windows-1252")).toEqual({ text, encoding: "windows-1252" });
  expect(() => decodeCsv(bytes, "utf-8")).toThrow("not valid utf-8");
});

test("a workbook or binary file is named for what it is", () => {
  expect(() => decodeCsv(Buffer.from("PK\x03\x04rest"))).toThrow("Excel workbook");
  expect(() => decodeCsv(Uint8Array.of(1, 0, 0, 2, 0, 0, 3))).toThrow("binary data");
});

test("a stray byte among UTF-8 is located, while another script's code page is still offered", () => {
  expect(() => decodeCsv(Buffer.concat([Buffer.from(text), Uint8Array.of(0xe9)]))).toThrow("stray byte on line 3");
  const japanese = Buffer.from("93fa967b8cea82cc8365834c83588367", "hex");
  expect(decodeCsv(japanese).choices).toContainEqual({ encoding: "shift_jis", sample: "日本語のテキスト" });
});
