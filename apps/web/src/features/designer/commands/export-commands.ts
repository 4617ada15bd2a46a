import { strToU8, zipSync } from "fflate";
import { FileArchive, FileCode, FileImage, PenTool } from "lucide-react";
import { useMemo } from "react";
import { toast } from "sonner";
import { exportPicture, type PictureFormat } from "@/features/canvas/export/export-picture.ts";
import { parseLayout } from "@/features/canvas/layout/layout-file.ts";
import { download } from "@/lib/download.ts";
import { messageOf } from "@/lib/errors.ts";
import { useWorkbench } from "../state/context.ts";
import { command } from "./create-commands.tsx";

/** Pictures are of what the canvas shows, so a filter or a focus applies to them. */
export function useExportCommands(projectName: string) {
  const workbench = useWorkbench();
  return useMemo(() => {
    const stem =
      projectName
        .toLowerCase()
        .match(/[\p{L}\p{N}]+/gu)
        ?.join("-") ?? "schema";
    const picture = (format: PictureFormat) => () => {
      const shown = workbench.picture;
      if (!shown) return;
      exportPicture(shown, shown.view === "" ? workbench.state.layout : parseLayout(), format).then(
        (file) => download(`${stem}.${format}`, file),
        (error) => toast.error(`The picture could not be made. ${messageOf(error)}`),
      );
    };
    function archive(): void {
      const files = Object.entries(workbench.state.tree).map(([path, text]) => [path, strToU8(text)]);
      download(
        `${stem}.zip`,
        new Blob([new Uint8Array(zipSync(Object.fromEntries(files)))], { type: "application/zip" }),
      );
    }
    return [
      command("Export", "Export as SVG", PenTool, picture("svg")),
      command("Export", "Export as PNG", FileImage, picture("png")),
      command("Export", "Export as Mermaid", FileCode, picture("mmd")),
      command("Export", "Export the project as a zip", FileArchive, archive),
    ];
  }, [workbench, projectName]);
}
