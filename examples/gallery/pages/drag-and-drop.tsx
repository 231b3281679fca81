import {
  AdwActionRow,
  AdwPreferencesGroup,
  AdwPreferencesPage,
  css,
  GtkButton,
  GtkDragSource,
  GtkDropTarget,
  GtkImage,
  GtkLabel,
  GtkListBox,
  x,
} from "@mullion/ui";
import * as Gdk from "@mullion/ui/gdk";
import * as Gtk from "@mullion/ui/gtk";
import * as Pango from "@mullion/ui/pango";
import { useState } from "react";

class Item {
  constructor(readonly name: string) {}
}

const ITEMS = ["Compass", "Lantern", "Map", "Rope"].map((name) => new Item(name));
const { MOVE } = Gdk.DragAction;

const dropZone = css`
  &:drop(active) {
    outline: 2px solid var(--accent-color);
  }
`;

function Shelf(props: {
  title: string;
  items: Item[];
  onTake(item: Item): void;
  /** The same move without a pointer. */
  send: { verb: string; icon: string; onSend(item: Item): void };
}) {
  const { title, items, onTake, send } = props;
  return (
    <AdwPreferencesGroup title={title}>
      <GtkListBox
        accessibleLabel={title}
        cssClasses={["boxed-list", dropZone]}
        selectionMode={Gtk.SelectionMode.NONE}
      >
        <GtkDropTarget types={[Item]} actions={MOVE} onDrop={onTake} />
        {items.map((item) => (
          <AdwActionRow key={item.name} title={item.name}>
            <GtkDragSource content={item} actions={MOVE} />
            <x.ContainerSlot for={AdwActionRow} id="addPrefix">
              <GtkImage iconName="list-drag-handle-symbolic" cssClasses={["dim-label"]} />
            </x.ContainerSlot>
            <GtkButton
              iconName={send.icon}
              tooltipText={`${send.verb} ${item.name}`}
              cssClasses={["flat"]}
              valign={Gtk.Align.CENTER}
              onClicked={() => send.onSend(item)}
            />
          </AdwActionRow>
        ))}
        {items.length === 0 && (
          <AdwActionRow
            title="Drop an item here"
            cssClasses={["dim-label"]}
          />
        )}
      </GtkListBox>
    </AdwPreferencesGroup>
  );
}

export function DragAndDropPage() {
  const [packed, setPacked] = useState([ITEMS[0]]);
  const [received, setReceived] = useState<string>();
  const unpack = (item: Item) => setPacked(packed.filter((other) => other !== item));
  const pack = (item: Item) => setPacked([...new Set([...packed, item])]);
  const receive = (value: Gdk.FileList | string) =>
    setReceived(
      typeof value === "string"
        ? value
        : value.getFiles().map((file) => file.getBasename()).join(", "),
    );

  return (
    <AdwPreferencesPage>
      <Shelf
        title="Shelf"
        items={ITEMS.filter((item) => !packed.includes(item))}
        onTake={unpack}
        send={{ verb: "Pack", icon: "list-add-symbolic", onSend: pack }}
      />
      <Shelf
        title="Rucksack"
        items={packed}
        onTake={pack}
        send={{ verb: "Unpack", icon: "list-remove-symbolic", onSend: unpack }}
      />
      <AdwPreferencesGroup title="From Other Apps">
        <GtkLabel
          label={received ?? "Drop files or text here"}
          cssClasses={["card", dropZone]}
          heightRequest={96}
          wrap
          wrapMode={Pango.WrapMode.WORD_CHAR}
          lines={3}
          ellipsize={Pango.EllipsizeMode.END}
        >
          <GtkDropTarget types={[Gdk.FileList, String]} onDrop={receive} />
        </GtkLabel>
      </AdwPreferencesGroup>
    </AdwPreferencesPage>
  );
}
