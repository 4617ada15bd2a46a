import Link from "next/link";
import { useSyncExternalStore } from "react";
import { useProject } from "@/features/project/project-context.ts";
import { Copyable } from "@/ui/copy.tsx";
import { Section } from "@/ui/page.tsx";

const unchanging = () => () => {};

export function UsageGuide({
  packageName = "your-client",
  folder,
}: {
  packageName: string | undefined;
  folder: string;
}) {
  const { projectId, project } = useProject();
  const origin = useSyncExternalStore(
    unchanging,
    () => window.location.origin,
    () => "",
  );
  const token = (
    <Link href={`/teams/${project.team.id}/tokens`} className="text-accent underline">
      API token
    </Link>
  );
  const install = [
    `curl -fsS -o client.tgz -H "Authorization: Bearer $TYPELOOM_TOKEN" \\`,
    `  ${origin}${folder}/typescript.tgz`,
    "npm install ./client.tgz",
  ];
  const connect = [
    `import { connect } from "${packageName}";`,
    "",
    "const db = connect({",
    `  url: "${origin}/api/projects/${projectId}/typedb",`,
    `  database: ${JSON.stringify(project.environments[0]?.name ?? "development")},`,
    "  password: process.env.TYPELOOM_TOKEN,",
    "});",
  ];
  return (
    <>
      <Section
        title="Install it"
        description={
          <>
            With an {token} that may download bundles. In place of the version's number, the address takes an
            environment's name, or “latest”.
          </>
        }
      >
        <Copyable label="Commands" text={install.join("\n")} />
      </Section>
      <Section
        title="Connect it"
        description={
          <>Each environment is a database at this address. The password is an {token} that may read or write data.</>
        }
      >
        <Copyable label="Connection" text={connect.join("\n")} />
      </Section>
    </>
  );
}
