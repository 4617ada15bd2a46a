import { VersionPage } from "@/features/versions/version-page.tsx";
import { numberParam } from "@/server/pages.ts";

export const metadata = { title: "Version" };

export default async function Page({ params }: { params: Promise<{ number: string }> }) {
  return <VersionPage number={numberParam((await params).number)} />;
}
