import { DataBrowser } from "@/features/data/browser/data-browser.tsx";
import { DatabaseProvider } from "@/features/data/database-context.tsx";

export const metadata = { title: "Data" };

export default function DataPage() {
  return (
    <DatabaseProvider>
      <DataBrowser />
    </DatabaseProvider>
  );
}
