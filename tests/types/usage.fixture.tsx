// Only type-checked: the lines that are marked as errors must be errors, and no other may be.
// deno-lint-ignore-file jsx-key

import {
  AdwHeaderBar,
  AdwToolbarView,
  Box,
  createRef,
  Expander,
  GtkBox,
  GtkButton,
  GtkEntry,
  GtkLabel,
  GtkListView,
  GtkPaned,
  GtkScale,
  GtkSwitch,
  HeaderBar,
  x,
} from "@mullion/ui";
import * as Gtk from "@mullion/ui/gtk";
import { Suspense, useState } from "react";

/** Compiles only for a value of just this type, so that `any` does not pass. */
declare function exactly<Expected>(): <Actual>(
  value: Actual & (0 extends 1 & Actual ? never : Expected),
) => void;

const entry = createRef<Gtk.Entry>(), label = createRef<Gtk.Label>();
const towns = [{ id: "oslo", name: "Oslo" }];

export function Right() {
  const [count] = useState(0);
  exactly<number>()(count);
  return (
    <Suspense fallback={<GtkLabel label={null} />}>
      <GtkBox key="a" orientation={Gtk.Orientation.VERTICAL} cssClasses={["card", false]}>
        Text and {count}
        <GtkEntry ref={entry} onActivate={(self) => exactly<Gtk.Entry>()(self)} />
        <GtkSwitch onStateSet={(state) => exactly<boolean>()(state)} />
        <GtkScale upper={10} onValueChanged={(value) => exactly<number>()(value)} />
        <GtkButton onClicked={() => Promise.resolve()} />
        <GtkListView items={towns} renderItem={(town) => exactly<string>()(town!.name) ?? null} />
      </GtkBox>
      <GtkPaned>
        <x.Slot for={GtkPaned} id="startChild" />
      </GtkPaned>
      <AdwToolbarView>
        <x.ContainerSlot for={AdwToolbarView} id="addTopBar" />
      </AdwToolbarView>
      <Expander.Root label="More">
        <Expander.Child>
          <Box spacing={6} />
        </Expander.Child>
      </Expander.Root>
      <HeaderBar.TitleWidget />
    </Suspense>
  );
}

export const wrong = [
  // @ts-expect-error No such slot.
  <x.Slot for={GtkPaned} id="start" />,
  // @ts-expect-error Another widget's slot.
  <x.Slot for={GtkPaned} id="titleWidget" />,
  // @ts-expect-error A container slot is no slot.
  <x.Slot for={AdwHeaderBar} id="packEnd" />,
  // @ts-expect-error A slot is no container slot.
  <x.ContainerSlot for={AdwHeaderBar} id="titleWidget" />,
  // @ts-expect-error Another widget's container slot.
  <x.ContainerSlot for={AdwHeaderBar} id="addTopBar" />,
  // @ts-expect-error Only a widget has slots.
  <x.Slot for={Right} id="child" />,
  // @ts-expect-error No such prop.
  <GtkLabel lable="" />,
  // @ts-expect-error No such prop, in the compound spelling.
  <Box.Root gap={6} />,
  // @ts-expect-error No such signal.
  <GtkButton onClick={() => {}} />,
  // @ts-expect-error A property that can only be read.
  <GtkLabel scaleFactor={2} />,
  // @ts-expect-error A number is no string.
  <GtkLabel label={3} />,
  // @ts-expect-error No such nick.
  <GtkLabel halign="centre" />,
  // @ts-expect-error The web's name.
  <GtkLabel className="a" />,
  // @ts-expect-error The web's name.
  <GtkLabel disabled />,
  // @ts-expect-error The web's name.
  <GtkButton onClick={() => {}} />,
  // @ts-expect-error The web's name.
  <GtkLabel aria-label="a" />,
  // @ts-expect-error The web's name.
  <GtkLabel data-testid="a" />,
  // @ts-expect-error No widget goes there.
  <GtkLabel label={<GtkLabel />} />,
  // @ts-expect-error A ref to another class.
  <GtkLabel mnemonicWidget={{ current: new Gtk.Adjustment() }} />,
  // @ts-expect-error The value is a number.
  <GtkLabel onXalignChanged={(value: string) => value} />,
  // @ts-expect-error Another enum.
  <GtkLabel halign={Gtk.Orientation.VERTICAL} />,
  // @ts-expect-error The state is a boolean.
  <GtkSwitch onStateSet={(_state: string) => true} />,
  // @ts-expect-error The widget comes last.
  <GtkSwitch onStateSet={(_self: Gtk.Switch) => true} />,
  // @ts-expect-error GTK reads the result as a boolean.
  <GtkSwitch onStateSet={() => "yes"} />,
  // @ts-expect-error A ref to another class.
  <GtkEntry ref={label} />,
  // @ts-expect-error The items have no such field.
  <GtkListView items={towns} renderItem={(town) => town?.size} />,
  // @ts-expect-error There is no HTML.
  <div />,
  // @ts-expect-error No such member.
  <Expander.Body />,
];

export const spellings = [
  <GtkLabel halign="center" wrapMode="word-char" margin={6} style={{ color: "red", padding: 2 }} />,
  <GtkLabel cssClasses="a b" mnemonicWidget={{ current: new Gtk.Entry() }} />,
  <GtkLabel onXalignChanged={(value, label) => label.setXalign(value)} />,
  <GtkButton child={Date.now() > 0 && <GtkLabel />} />,
];

// An app's own component may give the web's names a meaning.
export interface OwnProps extends React.ComponentProps<typeof GtkButton> {
  disabled?: boolean;
}
