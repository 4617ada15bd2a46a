import { expect, test } from "vitest";
import { createVault } from "./secrets.ts";

const [oldKey, newKey] = ["o".repeat(32), "n".repeat(32)];

test("sealing hides the text, differs each time, and opens again", () => {
  const vault = createVault([oldKey]);
  const sealed = vault.seal("pässword");
  expect(sealed).not.toContain(Buffer.from("pässword").toString("base64url"));
  expect(vault.seal("pässword")).not.toBe(sealed);
  expect(vault.open(sealed)).toBe("pässword");
});

test("an old key still opens what it sealed for as long as it is listed", () => {
  const sealed = createVault([oldKey]).seal("text");
  const rotated = createVault([newKey, oldKey]);
  expect([rotated.open(sealed), rotated.isCurrent(sealed), rotated.isCurrent(rotated.seal("text"))]).toEqual([
    "text",
    false,
    true,
  ]);
  expect(() => createVault([newKey]).open(sealed)).toThrow("TYPELOOM_ENCRYPTION_KEYS lacks");
});

test("a changed ciphertext is refused", () => {
  const vault = createVault([oldKey]);
  const head = vault.seal("one").replace(/[^.]*$/, "");
  expect(() => vault.open(head + vault.seal("two").split(".").at(-1))).toThrow();
});
