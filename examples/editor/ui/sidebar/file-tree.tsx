import { css, GtkListView, type RowInfo } from "@mullion/ui";
import { gettext } from "@mullion/ui/i18n";
import { useCallback, useMemo } from "react";
import type { Entry } from "../../files/folders.ts";
import type { EditorWindow } from "../../model/editor-window.ts";
import { useStore } from "../../model/store.ts";
import { FileRow } from "./file-row.tsx";
import { useListings } from "./use-listings.ts";

interface Props {
  window: EditorWindow;
  showsHidden: boolean;
  onOpen(path: string): void;
}

const compact = css`
  & > row {
    min-height: 30px;
  }
`;

const pathOf = (entry: Entry) => entry.path;
const nameOf = (entry: Entry) => entry.name;
const isFolder = (entry: Entry) => entry.isFolder;
/** It marks the current document, and would otherwise follow the pointer. */
const keepSelection = () => {};

export function FileTree({ window, showsHidden, onOpen }: Props) {
  const { folder, expandedFolders, current } = useStore(window);
  const currentPath = useStore(current)?.path;
  const listings = useListings(
    [folder, ...expandedFolders],
    (error) => window.messages.toast(error.message),
  );
  const entriesIn = useCallback(
    (path: string) => listings.get(path)?.filter((entry) => showsHidden || !entry.isHidden) ?? [],
    [listings, showsHidden],
  );
  const top = useMemo(() => entriesIn(folder), [entriesIn, folder]);
  const getChildren = useCallback((entry: Entry) => entriesIn(entry.path), [entriesIn]);
  const renderItem = useCallback(
    (entry: Entry | null, { isExpanded }: RowInfo) =>
      entry && <FileRow window={window} entry={entry} isExpanded={isExpanded} />,
    [window],
  );

  const setExpanded = (expandedFolders: string[]) => window.update({ expandedFolders });
  const activate = ({ path, isFolder }: Entry) => {
    if (!isFolder) return onOpen(path);
    const others = expandedFolders.filter((other) => other !== path);
    setExpanded(expandedFolders.includes(path) ? others : [...others, path]);
  };

  return (
    <GtkListView
      accessibleLabel={gettext("Files")}
      cssClasses={["navigation-sidebar", compact]}
      selected={currentPath ? [currentPath] : []}
      onSelectionChanged={keepSelection}
      singleClickActivate
      items={top}
      getItemId={pathOf}
      getChildren={getChildren}
      isExpandable={isFolder}
      getAccessibleLabel={nameOf}
      renderItem={renderItem}
      expanded={expandedFolders}
      onExpandedChanged={setExpanded}
      onItemActivated={activate}
    />
  );
}
