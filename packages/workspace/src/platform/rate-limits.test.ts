import { expect, onTestFinished, test, vi } from "vitest";
import { useWorkspace } from "../testing/use-workspace.ts";
import { requireWithinLimit } from "./rate-limits.ts";

const workspace = useWorkspace();

test("simultaneous uses are all counted, for each caller apart, and forgotten the next minute", async () => {
  vi.useFakeTimers({ toFake: ["Date"] });
  onTestFinished(vi.useRealTimers);
  const attempt = (who) =>
    requireWithinLimit(workspace(), "account-attempts", who).then(
      () => "allowed",
      ({ kind }) => kind,
    );

  const outcomes = await Promise.all(Array.from({ length: 13 }, () => attempt("one")));
  expect(outcomes.filter((outcome) => outcome === "rate-limited")).toHaveLength(3);
  expect(await attempt("another")).toBe("allowed");
  vi.setSystemTime(Date.now() + 60_000);
  expect(await attempt("one")).toBe("allowed");
});
