import {
  AdwApplicationWindow,
  AdwClamp,
  AdwHeaderBar,
  AdwStatusPage,
  AdwWindowTitle,
  GtkBox,
  GtkColumnView,
  GtkDropDown,
  GtkLabel,
  type GtkLabelProps,
  GtkScrolledWindow,
  GtkSearchBar,
  GtkSearchEntry,
  GtkToggleButton,
  quit,
  render,
  x,
} from "@mullion/ui";
import * as Gtk from "@mullion/ui/gtk";
import { useMemo, useState } from "react";

const MATERIALS = ["Aluminium", "Brass", "Bronze", "Copper", "Nylon", "Oak", "Steel", "Titanium"];
const KINDS = ["bolt", "bracket", "bushing", "clamp", "dowel", "gear", "hinge", "pulley", "rivet"];
const ANY_MATERIAL = "All Materials";
const CHOICES = [ANY_MATERIAL, ...MATERIALS];

/** What many parts have in common. `rank` is its place in the alphabet. */
const MODELS = KINDS
  .flatMap((kind) => Array.from({ length: 40 }, (_, size) => `${kind}, ${2 * size + 4} mm`))
  .map((text, rank) => ({ rank, text, name: text[0].toUpperCase() + text.slice(1) }));

interface Part {
  id: number;
  model: typeof MODELS[number];
  material: number;
  stock: number;
  cents: number;
}

let seed = 1;
const random = (below: number) => (seed = seed * 48271 % 2147483647) % below;

const PARTS: Part[] = Array.from({ length: 1_000_000 }, (_, index) => ({
  id: index + 1,
  model: MODELS[random(MODELS.length)],
  material: random(MATERIALS.length),
  stock: random(12) === 0 ? 0 : random(5000),
  cents: 5 + random(9000),
}));

const count = new Intl.NumberFormat("en");
const money = new Intl.NumberFormat("en", { style: "currency", currency: "EUR" });

/** Makes a column's renderer. Made once, it renders a row again only when its part changes. */
function cell(read: (part: Part) => string, props: (part: Part) => GtkLabelProps = () => ({})) {
  return (part: Part | null) => part && <GtkLabel label={read(part)} xalign={0} {...props(part)} />;
}

const figure = (isDim: boolean) => ({
  xalign: 1,
  marginEnd: 12,
  cssClasses: ["numeric", isDim && "dim-label"],
});

const COLUMNS = {
  id: {
    title: "Number",
    fixedWidth: 100,
    renderCell: cell(({ id }) => `${id}`.padStart(7, "0"), () => ({ ...figure(true), xalign: 0 })),
  },
  name: { title: "Part", expand: true, renderCell: cell(({ model }) => model.name) },
  material: {
    title: "Material",
    fixedWidth: 150,
    renderCell: cell(({ material }) => MATERIALS[material]),
  },
  stock: {
    title: "In Stock",
    renderCell: cell(({ stock }) => count.format(stock), ({ stock }) => figure(stock === 0)),
  },
  cents: {
    title: "Price",
    renderCell: cell(({ cents }) => money.format(cents / 100), () => figure(false)),
  },
};

function compare(one: Part, other: Part, column: keyof typeof COLUMNS): number {
  return column === "name" ? one.model.rank - other.model.rank : one[column] - other[column];
}

function partsMatching(query: string, materialName: string): Part[] {
  const words = query.toLowerCase().split(/\s+/), material = MATERIALS.indexOf(materialName);
  const isWanted = MODELS.map(({ text }) => words.every((word) => text.includes(word)));
  return PARTS.filter((part) =>
    isWanted[part.model.rank] && (material < 0 || part.material === material)
  );
}

function App() {
  const [isSearching, setIsSearching] = useState(true);
  const [query, setQuery] = useState("");
  const [material, setMaterial] = useState(ANY_MATERIAL);
  const search = isSearching ? query : "";
  const parts = useMemo(() => partsMatching(search, material), [search, material]);
  const total = count.format(PARTS.length);
  const summary = parts.length < PARTS.length ? `${count.format(parts.length)} of ${total}` : total;

  return (
    <AdwApplicationWindow title="Parts" defaultWidth={760} defaultHeight={560} onClose={quit}>
      <GtkBox orientation={Gtk.Orientation.VERTICAL}>
        <AdwHeaderBar>
          <GtkToggleButton
            iconName="edit-find-symbolic"
            tooltipText="Search"
            active={isSearching}
            onActiveChanged={setIsSearching}
          />
          <x.Slot for={AdwHeaderBar} id="titleWidget">
            <AdwWindowTitle title="Parts" subtitle={`${summary} parts`} />
          </x.Slot>
          <x.ContainerSlot for={AdwHeaderBar} id="packEnd">
            <GtkDropDown items={CHOICES} selectedId={material} onSelectionChanged={setMaterial} />
          </x.ContainerSlot>
        </AdwHeaderBar>
        <GtkSearchBar searchModeEnabled={isSearching} onSearchModeEnabledChanged={setIsSearching}>
          <AdwClamp maximumSize={400} hexpand>
            <GtkSearchEntry
              placeholderText="Search parts"
              onSearchChanged={(entry) => setQuery(entry.getText())}
              autoFocus={isSearching}
            />
          </AdwClamp>
        </GtkSearchBar>
        <GtkScrolledWindow vexpand visible={parts.length > 0}>
          <GtkColumnView items={parts} sortFn={compare} showRowSeparators>
            {Object.entries(COLUMNS).map(([id, props]) => (
              <x.ColumnViewColumn key={id} id={id} resizable {...props} />
            ))}
          </GtkColumnView>
        </GtkScrolledWindow>
        {parts.length === 0 && (
          <AdwStatusPage
            iconName="edit-find-symbolic"
            title="No Parts Found"
            description="Try a different search or material"
            vexpand
          />
        )}
      </GtkBox>
    </AdwApplicationWindow>
  );
}

render(<App />, "org.example.Parts");
