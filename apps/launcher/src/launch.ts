import { once } from "node:events";
import { createServer } from "node:net";
import { join, resolve } from "node:path";
import { lockFolder } from "./data-folder.ts";
import { LaunchError } from "./launch-error.ts";
import { HOST, type Mode, ROOT, startStack } from "./stack.ts";

/** `npm start`: runs the product until it is interrupted. */
export async function launch(mode: Mode, build: () => void): Promise<void> {
  try {
    await run(mode, build);
  } catch (error) {
    if (!(error instanceof LaunchError)) throw error;
    console.error(error.message);
    process.exitCode = 1;
  }
}

async function run(mode: Mode, build: () => void): Promise<void> {
  const { env } = process;
  const port = readPort(env.PORT || "3000");
  const folder = env.TYPELOOM_DATA ? resolve(env.INIT_CWD ?? ".", env.TYPELOOM_DATA) : join(ROOT, ".typeloom");
  // Both come before the build, which would replace the files of a copy that is running.
  process.on("exit", lockFolder(folder, `http://${HOST}:${port}`));
  await requireFree(port);

  console.log("Building…");
  build();

  console.log("Starting PostgreSQL, the sandbox, the worker and the web app…");
  // `on`, not `once`: npm passes on the Ctrl-C that the terminal has already delivered.
  const interrupted = new Promise<void>((stop) => {
    for (const signal of ["SIGINT", "SIGTERM", "SIGHUP"]) process.on(signal, () => stop());
  });
  let quiet = mode === "production";
  const stack = await startStack({
    mode,
    folder,
    port,
    env,
    onLine: (name, line) => quiet || console.log(`[${name}] ${line}`),
  });
  quiet = false;
  console.log(`\nTypeloom is ready at ${stack.url}\nIts data is in ${folder}. Press Ctrl-C to stop.\n`);

  const crash = await Promise.race([interrupted, ...(stack.postgres ? [stack.postgres.exited] : [])]);
  await stack.stop();
  if (crash !== undefined) throw new LaunchError(`PostgreSQL stopped unasked:\n${crash}`);
  console.log("Typeloom has stopped.");
}

function readPort(text: string): number {
  const port = Number(text);
  if (Number.isInteger(port) && port >= 1 && port <= 65_535) return port;
  throw new LaunchError(`PORT must be a number from 1 to 65535, not ${JSON.stringify(text)}.`);
}

async function requireFree(port: number): Promise<void> {
  const server = createServer().listen(port, HOST);
  try {
    await once(server, "listening");
  } catch (error) {
    const { code, message } = error as NodeJS.ErrnoException;
    const cause = code === "EADDRINUSE" ? "is already in use" : `cannot be opened (${message})`;
    throw new LaunchError(
      `Port ${port} ${cause}. Choose another, as in: PORT=${port < 65_535 ? port + 1 : 3000} npm start`,
    );
  }
  await once(server.close(), "close");
}
