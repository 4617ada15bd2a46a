import { expect, it } from "vitest";
import { zoneName } from "./zones.ts";

it.each(["Europe/London", "Asia/Kolkata", "US/Eastern", "Etc/UTC", "NZ-CHAT", "EST5EDT", "Mexico/BajaSur", "UTC"])(
  "spells %s as TypeDB does, in whatever case it was written",
  (name) => {
    expect([name, name.toUpperCase(), name.toLowerCase()].map(zoneName)).toEqual([name, name, name]);
  },
);

it.each(["PST", "SystemV/EST5", "Europe/Atlantis"])("knows no zone %s", (name) => {
  expect(zoneName(name)).toBeUndefined();
});
