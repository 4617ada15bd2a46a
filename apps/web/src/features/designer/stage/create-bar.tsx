import { Ellipsis } from "lucide-react";
import { memo } from "react";
import { Button, IconButton } from "@/ui/button.tsx";
import { Menu, MenuItem } from "@/ui/menu.tsx";
import { Tooltip } from "@/ui/tooltip.tsx";
import { useCreateCommands } from "../commands/create-commands.tsx";

export const CreateBar = memo(function CreateBar() {
  const { types, others } = useCreateCommands();
  return (
    <div className="canvas-bar">
      {types.map(({ title, name, icon, shortcut, run }) => (
        <Tooltip key={title} label={title} shortcut={shortcut}>
          <Button size="sm" variant="ghost" aria-label={title} onClick={run}>
            {icon}
            <span className="@max-xl:hidden">{name}</span>
          </Button>
        </Tooltip>
      ))}
      <Menu trigger={<IconButton icon={Ellipsis} label="Add something else" />}>
        {others.map(({ title, glyph, shortcut, run }) => (
          <MenuItem key={title} icon={glyph} shortcut={shortcut} onSelect={run}>
            {title}
          </MenuItem>
        ))}
      </Menu>
    </div>
  );
});
