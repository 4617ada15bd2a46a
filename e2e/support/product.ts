import { type Stack, startStack } from "@typeloom/launcher";
import { temporaryFolder } from "@typeloom/testing";
import getPort from "get-port";

/** The built product on a free port and an empty data folder. It uses real TypeDB when `TYPEDB_URL` is set. */
export async function startProduct(env: NodeJS.ProcessEnv = {}): Promise<Stack> {
  const folder = temporaryFolder();
  const stack = await startStack({
    mode: "production",
    folder: folder.path,
    port: await getPort({ host: "127.0.0.1" }),
    // Tests never touch the services that the caller's own settings point to.
    env: { ...process.env, DATABASE_URL: "", REDIS_URL: "", SMTP_URL: "", TYPELOOM_URL: "", ...env },
    onLine: (service, line) => /"level":[56]0|Error/.test(line) && console.error(`[${service}] ${line}`),
  });
  return { ...stack, stop: () => stack.stop().finally(folder.remove) };
}
