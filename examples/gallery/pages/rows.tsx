import {
  AdwComboRow,
  AdwPreferencesGroup,
  AdwPreferencesPage,
  GtkBox,
  GtkButton,
  GtkColumnView,
  GtkLabel,
  GtkListView,
  GtkScrolledWindow,
  type RowInfo,
  x,
} from "@mullion/ui";
import * as Gtk from "@mullion/ui/gtk";
import { useState } from "react";
import { Card } from "../card.tsx";

const CONTINENTS = ["Africa", "Asia", "Europe"];
const PARTS: Record<string, string[]> = {
  Africa: ["Ghana", "Kenya"],
  Asia: ["Japan", "Nepal"],
  Europe: ["Norway", "Portugal"],
  Ghana: ["Accra", "Kumasi"],
  Kenya: ["Mombasa", "Nairobi"],
  Japan: ["Kyoto", "Osaka"],
  Nepal: ["Kathmandu", "Pokhara"],
  Norway: ["Bergen", "Oslo"],
  Portugal: ["Lisbon", "Porto"],
};

const partsOf = (place: string) => PARTS[place];
const kindOf = (place: string) =>
  CONTINENTS.includes(place) ? "Continent" : place in PARTS ? "Country" : "City";
const describe = (place: string) => `${place}, ${kindOf(place).toLowerCase()}`;
const renderKind = (place: string | null) => place && kindOf(place);
const renderNumber = (_place: string | null, { position }: RowInfo) => position + 1;

function Places() {
  const [city, setCity] = useState("Accra");
  const [expanded, setExpanded] = useState<string[]>([]);
  return (
    <>
      <AdwPreferencesGroup title="Tree" description="Right-click the first header for its menu">
        <AdwComboRow title="Go To" selectedId={city} onSelectionChanged={setCity}>
          {CONTINENTS.map((continent) => (
            <x.ListSection key={continent} id={continent}>
              {partsOf(continent).flatMap(partsOf).map((id) => <x.ListItem key={id} id={id} />)}
            </x.ListSection>
          ))}
        </AdwComboRow>
      </AdwPreferencesGroup>
      <AdwPreferencesGroup>
        <Card padding={0}>
          <GtkScrolledWindow heightRequest={180}>
            <GtkColumnView
              accessibleLabel="Places"
              items={CONTINENTS}
              getChildren={partsOf}
              getAccessibleLabel={describe}
              expanded={expanded}
              onExpandedChanged={setExpanded}
              selected={[city]}
              scrollToId={city}
            >
              <x.ColumnViewColumn title="Place" expand>
                <x.MenuItem
                  label="_Expand All"
                  onActivate={() => setExpanded(Object.keys(PARTS))}
                />
                <x.MenuItem label="_Collapse All" onActivate={() => setExpanded([])} />
              </x.ColumnViewColumn>
              <x.ColumnViewColumn title="Kind" renderCell={renderKind} />
              <x.ColumnViewColumn title="Row" renderCell={renderNumber} />
            </GtkColumnView>
          </GtkScrolledWindow>
        </Card>
      </AdwPreferencesGroup>
    </>
  );
}

const renderMessage = (number: number | null) => (
  <GtkLabel label={`Message ${number}`} xalign={number! % 2} />
);

function Chat() {
  const [first, setFirst] = useState(21);
  const [last, setLast] = useState(40);
  const messages = Array.from({ length: last - first + 1 }, (_, at) => first + at);
  return (
    <AdwPreferencesGroup title="Chat">
      <x.Slot for={AdwPreferencesGroup} id="headerSuffix">
        <GtkBox spacing={6} valign={Gtk.Align.CENTER}>
          <GtkButton
            label="Load Older"
            sensitive={first > 1}
            onClicked={() => setFirst(first - 5)}
          />
          <GtkButton label="Send" onClicked={() => setLast(last + 1)} />
        </GtkBox>
      </x.Slot>
      <Card padding={0}>
        <GtkScrolledWindow heightRequest={180}>
          <GtkListView
            accessibleLabel="Messages"
            cssClasses={["rich-list"]}
            selectionMode={Gtk.SelectionMode.NONE}
            items={messages}
            renderItem={renderMessage}
            stickTo="end"
          />
        </GtkScrolledWindow>
      </Card>
    </AdwPreferencesGroup>
  );
}

export function RowsPage() {
  return (
    <AdwPreferencesPage>
      <Places />
      <Chat />
    </AdwPreferencesPage>
  );
}
