import { execFile, execFileSync } from "node:child_process";
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { promisify } from "node:util";
import { Service } from "@typeloom/launcher";
import { repositoryPath, temporaryFolder } from "@typeloom/testing";
import getPort from "get-port";

/** The arguments of a stage's `CMD ["node", …]`. */
function commandOf(target: string): string[] {
  const stage = readFileSync(repositoryPath("infra/docker/Dockerfile"), "utf8").split(` AS ${target}\n`)[1] ?? "";
  return JSON.parse(/^CMD (.*)$/m.exec(stage)?.[1] ?? "[]").slice(1);
}

/** The files that the two images hold, outside the checkout, run by the images' own commands with no Docker. */
export function assembleImages() {
  const folder = temporaryFolder();
  execFileSync("sh", [repositoryPath("infra/docker/assemble.sh"), folder.path]);
  const services: Service[] = [];
  const base = { PATH: process.env.PATH, NODE_ENV: "production" as const };

  return {
    async start(target: "web" | "worker", settings: Record<string, string>, givenPort?: number) {
      const port = String(givenPort ?? (await getPort()));
      const url = `http://127.0.0.1:${port}`;
      const lines: string[] = [];
      const service = new Service({
        name: target,
        cwd: join(folder.path, target),
        args: commandOf(target),
        env: { ...base, ...settings, HOSTNAME: "127.0.0.1", PORT: port, WORKER_PORT: port },
        readyUrl: `${url}/api/ready`,
        onLine: (line) => lines.push(line),
      });
      services.push(service);
      await service.start();
      return { url, lines, stop: () => service.stop() };
    },
    async admin(settings: Record<string, string>, ...args: string[]): Promise<string> {
      return (
        await promisify(execFile)("node", ["admin.js", ...args], {
          cwd: join(folder.path, "worker"),
          env: { ...base, ...settings },
        })
      ).stdout;
    },
    async close(): Promise<void> {
      await Promise.all(services.map((service) => service.stop()));
      folder.remove();
    },
  };
}
