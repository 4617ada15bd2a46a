import { decodeSource, hasErrors } from "@typeloom/typeql";
import type { JobHandler } from "../../jobs/handler.ts";
import { found, WorkspaceError } from "../../platform/errors.ts";
import { fromJson, toJson } from "../../platform/json.ts";
import { openTarget, type Target } from "../../playground/target.ts";
import { inSession } from "../browse/sessions.ts";
import { generateSample } from "../sample/generate-sample.ts";
import { takenValues } from "../sample/taken-values.ts";
import { untilCancelled } from "./cancel.ts";
import { loadCsv } from "./load-csv.ts";
import { loadScript } from "./load-script.ts";
import { readUpload } from "./preview.ts";
import { emptyReport, type LoadReport, type Progress } from "./report.ts";

const NO_CONTENT = { content: new Uint8Array() };

/** Inserts cannot be repeated safely, so a second attempt carries on after the last commit, or stops if that is in doubt. */
export const loadJob: JobHandler<"load"> = {
  async run(context, { loadId, source }) {
    const { db } = context;
    const load = found(await db.dataLoad.findUnique({ where: { id: loadId } }), "upload");
    const earlier = fromJson<LoadReport>(load.report);
    if (earlier?.inDoubt) {
      const message = `The load was interrupted while committing ${earlier.inDoubt}. See what arrived before you load it again.`;
      throw new WorkspaceError("conflict", message);
    }
    const save = async (report: LoadReport) => {
      await db.dataLoad.updateMany({ where: { id: loadId }, data: { report: toJson(report) } });
    };
    const target = await openTarget(context, load.environmentId);

    await untilCancelled(context, loadId, async (signal) => {
      const progress = { signal, save, report: context.report };
      if (source.kind === "csv") {
        if (load.content.length > 0)
          await loadCsv(target, readUpload(target, load.content, source.options), progress, earlier);
      } else if (!earlier) {
        await (source.kind === "sample" ? loadSample(target, source, progress) : loadFile(target, load, progress));
      }
    });
    await db.dataLoad.updateMany({ where: { id: loadId }, data: NO_CONTENT });
  },

  async failed({ db }, { loadId }) {
    await db.dataLoad.updateMany({ where: { id: loadId }, data: NO_CONTENT });
  },
};

async function loadFile(target: Target, { name, content }: { name: string; content: Uint8Array }, progress: Progress) {
  const { text, diagnostics } = decodeSource(content);
  const messages = diagnostics.map(({ message }) => `${name}: ${message}`);
  if (hasErrors(diagnostics)) throw new WorkspaceError("invalid", `${messages.join(" ")} Nothing was loaded.`);
  await loadScript(target, { path: name, text }, progress, (loaded) => ({
    ...emptyReport("query"),
    loaded,
    notes: messages,
  }));
}

async function loadSample(target: Target, options: { perType: number; seed: number }, progress: Progress) {
  progress.report(0, "Making up values that fit the schema");
  const taken = await inSession(target, "read", takenValues);
  const { script, instances, skipped } = generateSample(target.schema, { ...options, taken });
  const notes = skipped.map(({ type, reason }) => `No ${type} was made, because ${reason}.`);
  if (instances === 0)
    throw new WorkspaceError("invalid", notes.join(" ") || "The schema has no concrete entity types.");
  const report = { ...emptyReport("instance"), loaded: instances, notes };
  await loadScript(target, { path: "the sample", text: script }, progress, () => report);
}
