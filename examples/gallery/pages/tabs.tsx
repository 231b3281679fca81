import {
  AdwPreferencesGroup,
  AdwPreferencesPage,
  AdwTabBar,
  AdwTabView,
  GtkButton,
  GtkLabel,
  x,
} from "@mullion/ui";
import * as Gio from "@mullion/ui/gio";
import { type Dispatch, type SetStateAction, useState } from "react";
import { Card } from "../card.tsx";

interface Folder {
  id: string;
  pane: string;
  pinned?: boolean;
}

const FOLDERS: Folder[] = [
  { id: "Home", pane: "Upper", pinned: true },
  { id: "Music", pane: "Upper" },
  { id: "Pictures", pane: "Upper" },
  { id: "Downloads", pane: "Lower" },
  { id: "Videos", pane: "Lower" },
];

let created = 0;

function Pane({ pane, folders, setFolders }: {
  pane: string;
  folders: Folder[];
  setFolders: Dispatch<SetStateAction<Folder[]>>;
}) {
  const own = folders.filter((folder) => folder.pane === pane);
  const [icon] = useState(() => Gio.ThemedIcon.new("folder-symbolic"));
  const [page, setPage] = useState(own[0]?.id);
  const [menuPage, setMenuPage] = useState<string | null>(null);
  const target = own.find(({ id }) => id === (menuPage ?? page));
  const ids = own.map(({ id }) => id);

  const close = (id?: string) => setFolders((all) => all.filter((folder) => folder.id !== id));
  const arrange = (order: string[]) =>
    setFolders((all) => [
      ...all.filter(({ id }) => !order.includes(id)),
      ...order.map((id) => ({ ...all.find((folder) => folder.id === id), id, pane })),
    ]);
  const togglePin = () =>
    setFolders(folders.map((each) => each === target ? { ...each, pinned: !each.pinned } : each));

  function add() {
    const id = `Folder ${++created}`;
    arrange([...ids, id]);
    setPage(id);
  }

  return (
    <Card padding={0}>
      <AdwTabBar autohide={false} cssClasses={["inline"]}>
        <x.Slot for={AdwTabBar} id="endActionWidget">
          <GtkButton
            iconName="tab-new-symbolic"
            tooltipText={`New ${pane} Tab`}
            cssClasses={["flat"]}
            onClicked={add}
          />
        </x.Slot>
      </AdwTabBar>
      <AdwTabView
        heightRequest={120}
        page={page}
        onPageChanged={setPage}
        onClose={close}
        onOrderChanged={arrange}
        onTransfer={(id, index) => arrange(ids.toSpliced(index, 0, id))}
        onMenuPageChanged={setMenuPage}
      >
        {own.map(({ id, pinned }) => (
          <x.TabPage key={id} id={id} title={id} icon={icon} pinned={pinned}>
            <GtkLabel label={`Files in ${id}`} />
          </x.TabPage>
        ))}
        <x.MenuItem label={target?.pinned ? "_Unpin" : "_Pin"} onActivate={togglePin} />
        <x.MenuItem label="_Close" onActivate={() => close(target?.id)} />
      </AdwTabView>
    </Card>
  );
}

export function TabsPage() {
  const [folders, setFolders] = useState(FOLDERS);
  return (
    <AdwPreferencesPage>
      <AdwPreferencesGroup
        title="Two Panes"
        description="Drag a tab along its bar or to the other one. A right click opens its menu."
      >
        <Pane pane="Upper" folders={folders} setFolders={setFolders} />
      </AdwPreferencesGroup>
      <AdwPreferencesGroup>
        <Pane pane="Lower" folders={folders} setFolders={setFolders} />
      </AdwPreferencesGroup>
    </AdwPreferencesPage>
  );
}
