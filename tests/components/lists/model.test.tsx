import { GtkColumnView, GtkLabel, x } from "@mullion/ui";
import * as Gtk from "@mullion/ui/gtk";
import { assert, assertEquals } from "@std/assert";
import * as fc from "fast-check";
import { createRef, useState } from "react";
import { nextFrame } from "../../support/mount.tsx";
import { test } from "../../support/test.ts";
import {
  bodyOf,
  LARGE,
  mountList,
  rowWidgets,
  sortsDone,
  textOf,
  type Thing,
  thing,
  things,
  widgetsOnScreen,
} from "./support.tsx";

const SEED = Number(Deno.env.get("SEED") ?? 4), RUNS = Number(Deno.env.get("RUNS") ?? 12);

/** What the app knows, as plain data. */
interface State {
  data: Thing[];
  sort: { column: "size" | "name"; order: Gtk.SortType } | undefined;
  selected: string[];
  hasSections: boolean;
}

const place = fc.nat(1000).map((thousandths) => thousandths / 1001);
const count = fc.oneof(fc.integer({ min: 1, max: 3 }), fc.integer({ min: 1, max: 1500 }));
const command = <Name extends string>(name: Name) =>
  fc.record({ name: fc.constant(name), at: place, to: place, count });
const commands = fc.array(
  fc.oneof(
    ...([
      "insert",
      "remove",
      "edit",
      "move",
      "filter",
      "reverse",
      "sort",
      "click",
      "select",
      "scroll",
      "focus",
      "section",
    ] as const).map(command),
  ),
  { minLength: 8, maxLength: 20 },
);
type Command = typeof commands extends fc.Arbitrary<(infer One)[]> ? One : never;

const sortFn = (one: Thing, other: Thing, column: "size" | "name") =>
  column === "size"
    ? one.size % 7 - other.size % 7
    : +(one.name > other.name) - +(one.name < other.name);
const sectionOf = (item: Thing) => `#${Math.floor(item.size / 40)}`;

/** The rows that a state stands for, each with the header above it. */
function expectedRows({ data, sort, hasSections }: State): { item: Thing; header?: string }[] {
  const runs: Thing[][] = [];
  data.forEach((item, at) => {
    if (at === 0 || (hasSections && sectionOf(item) !== sectionOf(data[at - 1]))) runs.push([]);
    runs.at(-1)!.push(item);
  });
  const sign = sort?.order === Gtk.SortType.DESCENDING ? -1 : 1;
  return runs.flatMap((run) =>
    (sort ? run.toSorted((one, other) => sign * sortFn(one, other, sort.column)) : run)
      .map((item, at) => ({ item, header: hasSections && at === 0 ? sectionOf(item) : undefined }))
  );
}

/** Shows the id that it was first rendered with, which gives away any recycled state. */
function FirstId({ id }: { id: string }) {
  return <GtkLabel label={useState(id)[0]} />;
}
const renderId = (item: Thing | null) => <FirstId id={item!.id} />;
const renderName = (item: Thing | null) => item!.name;

let nextId = 0;

function edited(state: State, { name, at, to, count }: Command): State {
  const { data } = state, index = Math.floor(at * data.length);
  switch (name) {
    case "insert": {
      const added = Array.from({ length: count }, (_, size) => thing(`new${nextId++}`, size));
      return { ...state, data: data.toSpliced(index, 0, ...added) };
    }
    case "remove":
      return { ...state, data: data.toSpliced(index, count) };
    case "edit": {
      const edit = (item: Thing) => ({ ...item, name: `edit${nextId++}`, size: count });
      return { ...state, data: data.map((item, at) => at === index ? edit(item) : item) };
    }
    case "move": {
      const moved = data.slice(index, index + count), rest = data.toSpliced(index, count);
      return { ...state, data: rest.toSpliced(Math.floor(to * rest.length), 0, ...moved) };
    }
    case "filter":
      return { ...state, data: data.filter((_, at) => at % (count % 5 + 2) !== 0) };
    case "reverse":
      return { ...state, data: data.toReversed() };
    case "sort": {
      const order = to < 0.5 ? Gtk.SortType.ASCENDING : Gtk.SortType.DESCENDING;
      return {
        ...state,
        sort: at < 0.2 ? undefined : { column: at < 0.6 ? "size" : "name", order },
      };
    }
    case "select":
      return { ...state, selected: data.slice(index, index + count).map(({ id }) => id) };
    case "section":
      return { ...state, hasSections: !state.hasSections };
    default:
      return state;
  }
}

async function play(length: number, script: Command[]): Promise<void> {
  let state: State = { data: things(length), sort: undefined, selected: [], hasSections: false };
  const ref = createRef<Gtk.ColumnView>();
  const tree = () => (
    <GtkColumnView<Thing, "size" | "name">
      ref={ref}
      items={state.data}
      sortFn={sortFn}
      sortColumn={state.sort?.column ?? null}
      sortOrder={state.sort?.order}
      selectionMode={Gtk.SelectionMode.MULTIPLE}
      selected={state.selected}
      onSelectionChanged={(selected) => state = { ...state, selected }}
      getSection={state.hasSections ? sectionOf : undefined}
    >
      <x.ColumnViewColumn id="size" renderCell={renderId} />
      <x.ColumnViewColumn id="name" renderCell={renderName} />
    </GtkColumnView>
  );
  const { view, update, adjustment, unmount } = mountList<Gtk.ColumnView>(tree());
  await nextFrame(view);
  for (const step of script) {
    const position = Math.floor(step.at * state.data.length);
    if (step.name === "scroll") adjustment.setValue(step.at * adjustment.getUpper());
    if (step.name === "focus") rowWidgets(view).at(step.count % 20)?.grabFocus();
    if (step.name === "click" && state.data.length > 0) {
      const { id } = expectedRows(state)[position].item;
      view.getModel()!.selectItem(position, step.to < 0.5);
      assert(state.selected.includes(id));
    }
    const focused = bodyOf(view).getFocusChild(),
      focusedId = focused && textOf(focused).split(" ")[0];
    state = edited(state, step);
    update(tree());
    // The next edit often meets a sort that is under way.
    const next = script[script.indexOf(step) + 1]?.name;
    if (length >= LARGE && step.count % 2 && next && next !== "click" && next !== "focus") {
      await nextFrame(view);
      continue;
    }
    await sortsDone();
    const selected = new Set(state.selected);
    const expected = expectedRows(state).flatMap(({ item, header }) => [
      ...header ? [header] : [],
      `${item.id} ${item.name}${selected.has(item.id) ? " selected" : ""}`,
    ]);
    const shown = (await widgetsOnScreen(view)).map((row) =>
      textOf(row) + (row.getStateFlags() & Gtk.StateFlags.SELECTED ? " selected" : "")
    );
    assertEquals(view.getModel()!.getNItems(), state.data.length);
    assert(shown.length >= Math.min(expected.length, 5), `only ${shown} on screen`);
    const firstRow = shown.findIndex((text) => !text.startsWith("#"));
    const first = expected.indexOf(shown[firstRow]) - firstRow;
    assertEquals(shown, expected.slice(first, first + shown.length));
    if (state.data.some(({ id }) => id === focusedId)) {
      assertEquals(textOf(bodyOf(view).getFocusChild()!).split(" ")[0], focusedId);
    }
  }
  unmount();
}

test("after any edits, sorts, selections and scrolls, a table shows what an array holds", async () => {
  const lengths = fc.constantFrom(0, 12, 300, 4000);
  await fc.assert(fc.asyncProperty(lengths, commands, play), {
    seed: SEED,
    numRuns: RUNS,
    endOnFailure: true,
  });
});

test("so does a table that is large enough to sort in slices", async () => {
  await fc.assert(fc.asyncProperty(fc.constant(2 * LARGE), commands, play), {
    seed: SEED,
    numRuns: Math.ceil(RUNS / 6),
    endOnFailure: true,
  });
});
