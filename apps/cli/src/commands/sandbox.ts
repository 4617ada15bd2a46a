import { once } from "node:events";
import { InvalidArgumentError } from "@commander-js/extra-typings";
import { examples, type RegisterCommand } from "../support/command.ts";
import { Failure } from "../support/failure.ts";

function wholeNumber(min: number, max = Number.MAX_SAFE_INTEGER) {
  return (text: string): number => {
    if (/^\d+$/.test(text) && Number(text) >= min && Number(text) <= max) return Number(text);
    const range = max === Number.MAX_SAFE_INTEGER ? `of ${min} or more` : `from ${min} to ${max}`;
    throw new InvalidArgumentError(`Give a whole number ${range}.`);
  };
}

function explain(error: unknown, port: number): string {
  if (!(error instanceof Error)) return String(error);
  if ("code" in error && error.code === "EADDRINUSE") return `Port ${port} is in use. Choose another with --port.`;
  return `The sandbox could not start: ${error.message}`;
}

export const sandbox: RegisterCommand = (program, terminal) => {
  program
    .command("sandbox")
    .description("serve an embedded TypeQL database over TypeDB's HTTP API")
    .option("--port <number>", "the port to listen on; 0 picks a free one", wholeNumber(0, 65_535), 8000)
    .option("--host <address>", "the address to listen on", "127.0.0.1")
    .option("--data <folder>", "keep databases in this folder, rather than only in memory")
    .option("--max-facts <count>", "the size limit of a database", wholeNumber(1))
    .option("--query-seconds <seconds>", "cancel a query that runs longer", wholeNumber(1))
    .option("--query-megabytes <size>", "cancel a query that holds more memory", wholeNumber(1))
    .addHelpText("after", "\nThe administrator is TYPEDB_USERNAME with TYPEDB_PASSWORD, by default admin and password.")
    .addHelpText("after", examples("typeloom sandbox --port 8000", "typeloom sandbox --port 8000 --data .sandbox"))
    .action(async ({ port, host, data, maxFacts, querySeconds, queryMegabytes }) => {
      const { startSandbox } = await import("@typeloom/sandbox");
      const { TYPEDB_USERNAME, TYPEDB_PASSWORD } = terminal.env;
      const running = await startSandbox({
        port,
        host,
        data,
        username: TYPEDB_USERNAME || undefined,
        password: TYPEDB_PASSWORD || undefined,
        limits: { facts: maxFacts, queryMilliseconds: querySeconds && querySeconds * 1000, queryMegabytes },
      }).catch((error: unknown) => {
        throw new Failure(explain(error, port));
      });
      const stopping = Promise.race([once(process, "SIGINT"), once(process, "SIGTERM")]);
      terminal.out(`${running.url}\n`);
      terminal.err(
        `The sandbox is ready. ${data ? `Its data is in ${data}.` : "Its data will be lost when it stops."}\n`,
      );
      await stopping;
      await running.close();
    });
};
