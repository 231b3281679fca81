import {
  AdwActionRow,
  AdwCarousel,
  AdwHeaderBar,
  AdwPreferencesDialog,
  AdwPreferencesGroup,
  AdwPreferencesPage,
  AdwStatusPage,
  AdwToolbarView,
  GtkBox,
  GtkButton,
  GtkCalendar,
  GtkColorDialogButton,
  GtkFontDialogButton,
  GtkImage,
  GtkLabel,
  GtkLevelBar,
  GtkListBox,
  GtkScale,
  x,
} from "@mullion/ui";
import { useState } from "react";
import { Card } from "../card.tsx";

const STEPS = ["Boil", "Steep", "Pour"];

function Strength() {
  const [strength, setStrength] = useState(4);
  return (
    <Card>
      <GtkScale
        accessibleLabel="Strength"
        upper={10}
        roundDigits={0}
        value={strength}
        onValueChanged={setStrength}
        marks={[{ value: 2, label: "Mild" }, { value: 5 }, { value: 8, label: "Dark & Bitter" }]}
      />
      <GtkLevelBar
        accessibleLabel="Strength Level"
        maxValue={10}
        value={strength}
        offsets={[{ id: "low", value: 2 }, { id: "high", value: 7 }, { id: "full", value: 10 }]}
      />
    </Card>
  );
}

function Steps() {
  const [page, setPage] = useState(0);
  return (
    <Card>
      <AdwCarousel page={page} onPageChanged={setPage}>
        {STEPS.map((step) => <GtkLabel key={step} label={step} hexpand cssClasses={["title-2"]} />)}
      </AdwCarousel>
      <GtkButton
        label={`Leave Step ${page + 1}`}
        halign="center"
        onClicked={() => setPage((page + 1) % STEPS.length)}
      />
    </Card>
  );
}

function Basket() {
  const [count, setCount] = useState(0);
  return (
    <GtkBox orientation="vertical" spacing={12}>
      <GtkListBox
        cssClasses={["boxed-list"]}
        selectionMode="none"
        placeholder={
          <GtkLabel label="The basket is empty" heightRequest={50} cssClasses={["dim-label"]} />
        }
      >
        {Array.from(
          { length: count },
          (_, at) => <AdwActionRow key={at} title={`Tin ${at + 1}`} />,
        )}
      </GtkListBox>
      <GtkButton
        label={count < 2 ? "Add a Tin" : "Empty the Basket"}
        halign="center"
        onClicked={() => setCount((count + 1) % 3)}
        tooltip={
          <GtkBox spacing={6}>
            <GtkImage iconName="dialog-information-symbolic" />
            Room for {2 - count} more
          </GtkBox>
        }
      />
    </GtkBox>
  );
}

function Preferences({ onClosed }: { onClosed(): void }) {
  const [subpages, setSubpages] = useState<string[]>([]);
  return (
    <AdwPreferencesDialog subpages={subpages} onSubpagesChanged={setSubpages} onClosed={onClosed}>
      <AdwPreferencesPage>
        <AdwPreferencesGroup>
          <AdwActionRow
            title="Water"
            activatable
            onActivated={() =>
              setSubpages(["water"])}
          >
            <GtkImage iconName="go-next-symbolic" />
          </AdwActionRow>
        </AdwPreferencesGroup>
      </AdwPreferencesPage>
      <x.NavigationPage id="water" title="Water">
        <AdwToolbarView>
          <x.ContainerSlot for={AdwToolbarView} id="addTopBar">
            <AdwHeaderBar />
          </x.ContainerSlot>
          <AdwStatusPage title="Soft and Fresh" />
        </AdwToolbarView>
      </x.NavigationPage>
    </AdwPreferencesDialog>
  );
}

export function DetailsPage() {
  const [isOpen, setOpen] = useState(false);
  return (
    <AdwPreferencesPage>
      <AdwPreferencesGroup title="Marks and Levels">
        <Strength />
      </AdwPreferencesGroup>
      <AdwPreferencesGroup title="A Carousel">
        <Steps />
      </AdwPreferencesGroup>
      <AdwPreferencesGroup title="A Placeholder and a Tooltip">
        <Basket />
      </AdwPreferencesGroup>
      <AdwPreferencesGroup title="Dialogs of Their Own">
        <AdwActionRow title="Ink">
          <GtkColorDialogButton title="Ink" withAlpha={false} valign="center" />
        </AdwActionRow>
        <AdwActionRow title="Type">
          <GtkFontDialogButton title="Type" valign="center" />
        </AdwActionRow>
        <AdwActionRow title="Subpages" activatable onActivated={() => setOpen(true)}>
          <GtkImage iconName="go-next-symbolic" />
          {isOpen && <Preferences onClosed={() => setOpen(false)} />}
        </AdwActionRow>
      </AdwPreferencesGroup>
      <AdwPreferencesGroup title="Marked Days">
        <GtkCalendar markedDays={[3, 10, 17, 24]} />
      </AdwPreferencesGroup>
    </AdwPreferencesPage>
  );
}
