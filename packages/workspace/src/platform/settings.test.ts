import { expect, test } from "vitest";
import { readSettings } from "./settings.ts";

const VALID = {
  TYPELOOM_URL: "https://typeloom.example.com/",
  DATABASE_URL: "postgresql://user:hidden@db/typeloom",
  TYPEDB_URL: "http://a:8000,http://b:8000  http://c:8000",
  TYPELOOM_AUTH_SECRET: "a".repeat(32),
  TYPELOOM_ENCRYPTION_KEYS: `${"n".repeat(32)},${"o".repeat(32)}`,
  REDIS_URL: "",
};

test("settings are hosted unless told otherwise, and an empty one is unset", () => {
  const settings = readSettings(VALID);
  expect(settings).toMatchObject({
    TYPELOOM_MODE: "hosted",
    TYPELOOM_URL: "https://typeloom.example.com",
    TYPEDB_URL: ["http://a:8000,http://b:8000", "http://c:8000"],
  });
  expect(settings.REDIS_URL).toBeUndefined();
});

test("one error names every wrong setting, and shows no value", () => {
  const read = () =>
    readSettings({
      ...VALID,
      DATABASE_URL: "mysql://user:hidden@db",
      TYPELOOM_AUTH_SECRET: undefined,
      ALLOWED_NETWORKS: "10.0.0.1",
    });
  expect(read).toThrow(
    /DATABASE_URL: must be a URL.*TYPELOOM_AUTH_SECRET: is required.*ALLOWED_NETWORKS: must list ranges/s,
  );
  expect(read).not.toThrow("hidden");
});

test("project databases need somewhere to go", () => {
  expect(() => readSettings({ ...VALID, TYPEDB_URL: "" })).toThrow("TYPEDB_URL: is required unless");
});
