import type { Database } from "@typeloom/migrate";
import type { CsvReading } from "../csv/read-csv.ts";
import { insertRecords } from "./insert-records.ts";
import { emptyReport, type LoadReport, MOST_REJECTED, type Progress } from "./report.ts";

const BATCH_SIZE = 500;

/** Commits batch by batch, after whatever `earlier` says an interrupted run has done. */
export async function loadCsv(
  database: Database,
  reading: CsvReading,
  progress: Progress,
  earlier?: LoadReport | null,
) {
  const { records, rejected, table, columns, type } = reading;
  const unused = columns.filter(({ destination }) => !destination).map(({ name }) => name);
  let report = earlier ?? {
    ...emptyReport("row"),
    columns: table.columns,
    rejected: rejected.slice(0, MOST_REJECTED),
    rejectedCount: rejected.length,
    notes: unused.length > 0 ? [`Columns that were left out: ${unused.join(", ")}.`] : [],
  };
  await progress.save(report);
  progress.report(0, `Loading rows as ${type.label}`);

  while (report.position < records.length) {
    progress.signal.throwIfAborted();
    const batch = records.slice(report.position, report.position + BATCH_SIZE);
    await progress.save({ ...report, inDoubt: `lines ${batch[0]?.line} to ${batch.at(-1)?.line}` });
    const result = await insertRecords(database, reading, batch);
    report = {
      ...report,
      position: report.position + batch.length,
      nextLine: records[report.position + batch.length]?.line,
      loaded: report.loaded + result.inserted,
      rejected: [...report.rejected, ...result.rejected].sort((a, b) => a.line - b.line).slice(0, MOST_REJECTED),
      rejectedCount: report.rejectedCount + result.rejected.length,
    };
    await progress.save(report);
    progress.report(report.position / records.length);
  }
}
