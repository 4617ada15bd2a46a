import { DeploymentPage } from "@/features/deploy/deployment-page.tsx";
import { numberParam } from "@/server/pages.ts";

export const metadata = { title: "Deployment" };

export default async function Page({ params }: { params: Promise<{ number: string }> }) {
  return <DeploymentPage number={numberParam((await params).number)} />;
}
