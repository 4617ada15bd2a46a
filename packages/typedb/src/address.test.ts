import { expect, test } from "vitest";
import { parseAddresses } from "./address.ts";

test("normalises a list", () => {
  expect(parseAddresses(["db:8000, https://b.example/v1/", "http://db:8000/", "http://[::1]:1/typedb"])).toEqual([
    "http://db:8000",
    "https://b.example",
    "http://[::1]:1/typedb",
  ]);
});

test.each([
  ["", /No TypeDB address/],
  ["typedb://db:1729", /must start with http/],
  ["http://db:port", /is not an address/],
  ["http://admin:secret@db", /^Leave the username and password out of the address; they are given apart\.$/],
])("refuses %j", (address, message) => {
  expect(() => parseAddresses(address)).toThrow(message);
});
