import * as Gtk from "@mullion/ui/gtk";
import { assert, assertEquals } from "@std/assert";
import { createRef } from "react";
import { kebabCase } from "../../ffi/base/names.ts";
import { findProperty, propertyNames } from "../../ffi/classes/properties.ts";
import type { RuntimeType } from "../../ffi/object/gtype.ts";
import { kindNamed } from "../../reconciler/elements/catalogue.ts";
import { mount } from "../support/mount.tsx";
import { test } from "../support/test.ts";
import {
  closeStrayWindows,
  inPlace,
  isListed,
  isSame,
  membersFor,
  sampleText,
  UNREADABLE,
  WIDGETS,
} from "./sweep.tsx";

type Values = Record<string, unknown>;

/** A prop with two values. All low numbers are equal, as are all high ones, so bounds agree. */
interface Subject {
  readonly name: string;
  readonly declarer: string;
  readonly low: Values;
  readonly high: Values;
  read(widget: Gtk.Widget): unknown;
}

/** The props that are left out, as "types.properties", and why. */
const EXCEPTIONS: Record<string, string> = {
  "GtkSpinButton,AdwSpinRow.text": "GTK writes the value there",
  "GtkEntry.showEmojiIcon": "it takes over the secondary icon",
  "GtkEditableLabel.editing": "GTK ends the editing, and then drops the text",
  "GtkLockButton.textLock,textUnlock,tooltipLock,tooltipUnlock,tooltipNotAuthorized":
    "they have GTK write its label, tooltip and sensitivity",
  "GtkShortcutsShortcut.shortcutType,subtitleSet": "they have GTK write its subtitle",
  "GtkTreeView,GtkIconView.tooltipColumn": "it needs a model",
  "AdwComboRow.useSubtitle": "it takes over the subtitle",
  "AdwAlertDialog,AdwMessageDialog.title": "libadwaita writes the heading there",
  "AdwOverlaySplitView.collapsed": "it is meant to hide and show the sidebar",
  "AdwFlap.foldPolicy": "the same",
  "AdwExpanderRow.enableExpansion": "it is meant to expand and collapse the row",
};

/** Pairs that contradict each other if one is low and the other high. */
const BOUNDS: Record<string, string> = {
  "GtkWidget.lower,upper": "the lower would be the greater",
  "GtkScrolledWindow.minContentWidth,maxContentWidth": "the same",
  "GtkScrolledWindow.minContentHeight,maxContentHeight": "the same",
  "GtkFileChooser.action,selectMultiple": "only one file can be saved",
};

/** Pairs of which the last to be set wins. They are compared only while one is left out. */
const RIVALS: Record<string, string> = {
  "GtkWidget.tooltipText,tooltipMarkup": "both are its tooltip",
  "GtkEntry.primaryIconTooltipText,primaryIconTooltipMarkup": "the same",
  "GtkEntry.secondaryIconTooltipText,secondaryIconTooltipMarkup": "the same",
  "GtkButton,GtkMenuButton,AdwSplitButton.label,iconName": "both are its content",
  "GtkPicture.keepAspectRatio,contentFit": "one is the older name of the other",
  "GtkAboutDialog,AdwAboutDialog,AdwAboutWindow.license,licenseType": "both are its licence",
};

/** Properties that GTK works out from others. They are compared only while they are given. */
const DERIVED: Record<string, string> = {
  "GtkWidget.hasTooltip": "any tooltip that goes turns it off",
  "GtkEntry.progressPulseStep": "it reads 0 until there is progress",
  "GtkRevealer.opacity": "a cross-fade leaves it",
  "GtkAboutDialog,AdwAboutDialog,AdwAboutWindow.license,licenseType,wrapLicense":
    "each sets the others",
};

const LOW = 2;
const HIGH = 7;
const RANGE_PROPS = ["value", "lower", "upper", "stepIncrement", "pageIncrement"];

/** Where the first two values that a property takes would not do. */
const SPECIAL_VALUES = { action: [Gtk.FileChooserAction.SAVE, Gtk.FileChooserAction.OPEN] };

function subject(name: string, declarer: string, [low, high]: unknown[], read: Subject["read"]) {
  return { name, declarer, low: { [name]: low }, high: { [name]: high }, read };
}

function propertySubject(type: RuntimeType, name: string): Subject[] {
  const property = findProperty(type, name)!;
  if (!property.isWritable || !property.isReadable || property.isConstructOnly) return [];
  if (name === "visible" || isListed(UNREADABLE, type, name)) return [];
  const candidates = SPECIAL_VALUES[name] ?? (property.range ? [LOW, HIGH, 0.25, 0.75, 1, 0] : {
    gboolean: [false, true],
    gchararray: [LOW, HIGH].map((length) => sampleText(name, "1".repeat(length))),
  }[property.valueType.name] ?? membersFor(property));
  const values = candidates.filter((value) => !property.check(value));
  const [declarer] = type.declaration("properties", kebabCase(name))!;
  const read = (widget: Gtk.Widget) => property.get(widget);
  return values.length > 1 ? [subject(name, declarer.name, values, read)] : [];
}

function subjectsOf(type: RuntimeType): Subject[] {
  const kind = kindNamed(type.name);
  const added = kind.rowOf("props", "lower") ? RANGE_PROPS : [];
  const owner = type.isA("GtkRange") ? "GtkRange" : type.name;
  return [
    ...added.map((name) =>
      subject(name, owner, [LOW, HIGH], (widget) => widget.getAdjustment()[name])
    ),
    ...[...new Set(propertyNames(type))]
      .filter((name) => !added.includes(name))
      .flatMap((name) => propertySubject(type, name)),
  ];
}

/** So many classes inherit these props that they meet a subclass's all at once, as a block. */
const COMMON = ["Gtk.Widget", "Gtk.Window"];
const BLOCK = "all";
/** The first has its rival there, and the second belongs to an action. */
const IN_NO_BLOCK = ["tooltipMarkup", "sensitive"];

function blockOf(subjects: Subject[], declarer: string): Subject[] {
  const parts = subjects.filter((each) =>
    each.declarer === declarer && !IN_NO_BLOCK.includes(each.name)
  );
  if (parts.length === 0) return [];
  const low = Object.assign({}, ...parts.map(({ low }) => low));
  const high = Object.assign({}, ...parts.map(({ high }) => high));
  return [{ name: BLOCK, declarer, low, high, read: () => undefined }];
}

function belongTogether(one: Subject, other: Subject): boolean {
  const pair = [one, other];
  return one.declarer === other.declarer
    ? pair.every(({ name }) => name !== BLOCK)
    : pair.every(({ name, declarer }) => name === BLOCK || !COMMON.includes(declarer));
}

const tried = new Set<string>();

/** The pairs that no class before this one has had. */
function newPairs(subjects: Subject[]): Subject[][] {
  const all = [...subjects, ...COMMON.flatMap((declarer) => blockOf(subjects, declarer))];
  return all.flatMap((one, at) => all.slice(at + 1).map((other) => [one, other]))
    .filter(([one, other]) => belongTogether(one, other))
    .filter((pair) => {
      const key = pair.map(({ declarer, name }) => `${declarer}.${name}`).sort().join();
      return tried.size < tried.add(key).size;
    });
}

/** Sets both, takes them down and up, together and apart, and removes one and then both. */
function stepsOf(type: RuntimeType, one: Subject, other: Subject): Values[] {
  const low = { ...one.low, ...other.low };
  const high = { ...one.high, ...other.high };
  const apart = isListed(BOUNDS, type, one.name, other.name) ? low : { ...one.low, ...other.high };
  return [high, low, high, apart, high, one.high, high, {}];
}

/** GTK logs a critical if one of these is freed while it looks up its folder. */
const fileChoosers = new Set<Gtk.Widget>();

/** Makes the function that renders a widget with some props, and reads all its values. */
function stageFor(type: RuntimeType, subjects: Subject[]) {
  const { update } = mount(null, { visible: false });
  const ref = createRef<Gtk.Widget>();
  const derived = subjects.map(({ name }) => name).filter((name) => isListed(DERIVED, type, name));
  return (props: Values, key: number): Values => {
    update(inPlace(type.name, { ...props, ref, key, visible: false }));
    if (type.isA("GtkFileChooser")) fileChoosers.add(ref.current!);
    const values: Values = {};
    for (const { name, read } of subjects) {
      if (name in props || !derived.includes(name)) values[name] = read(ref.current!);
    }
    return values;
  };
}

const differing = (values: Values, expected: Values) =>
  Object.keys(values).find((name) => !isSame(values[name], expected[name]));

/** What differs from a fresh mount, at most once for each pair. */
function differencesIn(type: RuntimeType, subjects: Subject[], pairs: Subject[][]): string[] {
  const showKept = stageFor(type, subjects);
  const showFresh = stageFor(type, subjects);
  const mounted = new Map<string, Values>();
  const mountWith = (props: Values) => {
    const key = JSON.stringify(props);
    if (!mounted.has(key)) mounted.set(key, showFresh(props, mounted.size));
    return mounted.get(key)!;
  };
  const defaults = mountWith({});
  const differences: string[] = [];
  const tryInOrder = (one: Subject, other: Subject) => {
    const areRivals = isListed(RIVALS, type, one.name, other.name);
    const isAlwaysMounted = one.declarer === other.declarer &&
      [one, other].some(({ name, high }) => typeof high[name] !== "string");
    for (const [at, props] of stepsOf(type, one, other).entries()) {
      const values = showKept(props, differences.length);
      if (areRivals && one.name in props && other.name in props) continue;
      // Mounting is slow, so values that are just what was asked for mostly go without.
      const needsMount = (at === 0 && isAlwaysMounted) ||
        differing(values, { ...defaults, ...props });
      if (!needsMount) continue;
      const reversed = Object.fromEntries(Object.entries(props).reverse());
      const expected = [props, reversed].map(mountWith).find((each) => differing(values, each));
      if (!expected) continue;
      const name = differing(values, expected)!;
      return differences.push(
        `${name} is ${values[name]}, not ${expected[name]}, at step ${at}: ${
          JSON.stringify(props)
        }`,
      );
    }
  };
  for (const [one, other] of pairs) tryInOrder(one, other) ?? tryInOrder(other, one);
  return differences;
}

// The simplest first, as a pair is tried on the first class that has it.
const depthOf = (type: RuntimeType) => type.lineage().length;

for (const type of WIDGETS.toSorted((one, other) => depthOf(one) - depthOf(other))) {
  const subjects = subjectsOf(type).filter(({ name }) => !isListed(EXCEPTIONS, type, name));
  const pairs = newPairs(subjects);
  if (pairs.length === 0) continue;
  test(`${type.name} has the values of a fresh mount as ${pairs.length} pairs change`, () => {
    assertEquals(differencesIn(type, subjects, pairs), []);
  });
}

test("the sweep covered the toolkit", async () => {
  await closeStrayWindows();
  assert(tried.size > 4000, `${tried.size}`);
});
