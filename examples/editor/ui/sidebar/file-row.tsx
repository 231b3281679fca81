import { clipboard, GtkBox, GtkImage, GtkLabel, x } from "@mullion/ui";
import * as GLib from "@mullion/ui/glib";
import { gettext } from "@mullion/ui/i18n";
import { newFile, newFolder, rename, trash } from "../../commands/file-tree.ts";
import type { Entry } from "../../files/folders.ts";
import type { EditorWindow } from "../../model/editor-window.ts";

interface Props {
  window: EditorWindow;
  entry: Entry;
  isExpanded: boolean;
}

export function NewItems({ window, folder }: { window: EditorWindow; folder: string }) {
  return (
    <x.MenuSection>
      <x.MenuItem label={gettext("_New File…")} onActivate={() => newFile(window, folder)} />
      <x.MenuItem label={gettext("New _Folder…")} onActivate={() => newFolder(window, folder)} />
    </x.MenuSection>
  );
}

export function FileRow({ window, entry, isExpanded }: Props) {
  const { path, name, isFolder } = entry;
  const folderIcon = isExpanded ? "folder-open-symbolic" : "folder-symbolic";
  return (
    <GtkBox spacing={8}>
      <GtkImage iconName={isFolder ? folderIcon : "text-x-generic-symbolic"} />
      <GtkLabel label={name} ellipsize="middle" />
      <x.ContextMenu>
        <NewItems window={window} folder={isFolder ? path : GLib.pathGetDirname(path)} />
        <x.MenuSection>
          <x.MenuItem
            label={gettext("Copy _Path")}
            onActivate={() => clipboard.write(GLib.filenameDisplayName(path))}
          />
          <x.MenuItem
            label={gettext("_Rename…")}
            accels="F2"
            onActivate={() => rename(window, entry)}
          />
          <x.MenuItem
            label={gettext("Move to _Trash")}
            accels="Delete"
            onActivate={() => trash(window, entry)}
          />
        </x.MenuSection>
      </x.ContextMenu>
    </GtkBox>
  );
}
