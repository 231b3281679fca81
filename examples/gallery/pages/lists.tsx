import {
  AdwPreferencesGroup,
  AdwPreferencesPage,
  GtkColumnView,
  GtkLabel,
  GtkListView,
  GtkScrolledWindow,
  GtkSearchEntry,
  x,
} from "@mullion/ui";
import * as Gtk from "@mullion/ui/gtk";
import { useMemo, useState } from "react";
import { Card } from "../card.tsx";

interface Planet {
  id: string;
  /** In kilometres. */
  diameter: number;
  /** In the Earth's days. */
  year: number;
}

const PLANETS: Planet[] = [
  { id: "Mercury", diameter: 4879, year: 88 },
  { id: "Venus", diameter: 12104, year: 225 },
  { id: "Earth", diameter: 12756, year: 365 },
  { id: "Mars", diameter: 6792, year: 687 },
  { id: "Jupiter", diameter: 142984, year: 4331 },
  { id: "Saturn", diameter: 120536, year: 10747 },
  { id: "Uranus", diameter: 51118, year: 30589 },
  { id: "Neptune", diameter: 49528, year: 59800 },
];
const COUNT = 100_000;

const format = (number: number) => number.toLocaleString("en");

function compare(one: Planet, other: Planet, column: string): number {
  return column === "diameter" || column === "year"
    ? one[column] - other[column]
    : one.id.localeCompare(other.id);
}

const figure = (field: "diameter" | "year", unit: string) => (planet: Planet | null) =>
  planet && (
    <GtkLabel label={`${format(planet[field])} ${unit}`} xalign={0} cssClasses={["numeric"]} />
  );

function Planets() {
  const [selected, setSelected] = useState(["Earth"]);
  return (
    <AdwPreferencesGroup
      title="Table"
      description={`Selected: ${selected.join(", ") || "nothing"}`}
    >
      <Card padding={0}>
        <GtkScrolledWindow heightRequest={220}>
          <GtkColumnView
            accessibleLabel="Planets"
            items={PLANETS}
            sortFn={compare}
            selectionMode={Gtk.SelectionMode.MULTIPLE}
            selected={selected}
            onSelectionChanged={setSelected}
          >
            <x.ColumnViewColumn<Planet>
              id="name"
              title="Planet"
              expand
              renderCell={(planet) => <GtkLabel label={planet?.id} xalign={0} />}
            />
            <x.ColumnViewColumn
              id="diameter"
              title="Diameter"
              expand
              renderCell={figure("diameter", "km")}
            />
            <x.ColumnViewColumn id="year" title="Year" expand renderCell={figure("year", "days")} />
          </GtkColumnView>
        </GtkScrolledWindow>
      </Card>
    </AdwPreferencesGroup>
  );
}

function Squares() {
  const [search, setSearch] = useState("");
  const numbers = useMemo(
    () => Array.from({ length: COUNT }, (_, at) => at + 1).filter((n) => `${n}`.includes(search)),
    [search],
  );
  return (
    <AdwPreferencesGroup
      title="Long List"
      description={`${format(numbers.length)} of ${format(COUNT)}`}
    >
      <x.Slot for={AdwPreferencesGroup} id="headerSuffix">
        <GtkSearchEntry
          placeholderText="Filter"
          maxWidthChars={8}
          accessibleLabel="Filter"
          valign={Gtk.Align.CENTER}
          onSearchChanged={(entry) => setSearch(entry.getText().trim())}
        />
      </x.Slot>
      <Card padding={0}>
        <GtkScrolledWindow heightRequest={220}>
          <GtkListView
            accessibleLabel="Squares"
            cssClasses={["rich-list"]}
            showSeparators
            selectionMode={Gtk.SelectionMode.NONE}
            items={numbers}
            renderItem={(n) =>
              n && (
                <GtkLabel label={`${n}² = ${format(n * n)}`} xalign={0} cssClasses={["numeric"]} />
              )}
          />
        </GtkScrolledWindow>
      </Card>
    </AdwPreferencesGroup>
  );
}

export function ListsPage() {
  return (
    <AdwPreferencesPage>
      <Planets />
      <Squares />
    </AdwPreferencesPage>
  );
}
