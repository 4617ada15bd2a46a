import { DesignerPage } from "@/features/designer/designer-page.tsx";

export const metadata = { title: "Design" };

export default function Page() {
  return <DesignerPage />;
}
