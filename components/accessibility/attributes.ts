/** The props that tell assistive technology of a widget: its properties, states and relations. */

import { mismatch } from "../../ffi/base/errors.ts";
import { pascalCase } from "../../ffi/base/names.ts";
import { findProperty } from "../../ffi/classes/properties.ts";
import * as Gtk from "../../ffi/generated/gtk.js";
import {
  type AttributeSet,
  type AttributeValue,
  readAccessibleText,
  readRelation,
  writeAttribute,
  writeRelation,
} from "../../ffi/gtk/accessible.ts";
import { hasVersion, tooOldError } from "../../ffi/native/versions.ts";
import { isA } from "../../ffi/object/instance.ts";
import { defineTraits, Order, type PropRule } from "../../reconciler/elements/traits.ts";
import { type Check, checkAs, checkFinite, checkOneOrMore } from "../../reconciler/props/checks.ts";
import { listen } from "../../reconciler/props/handlers.ts";
import { isSameValue, propError } from "../../reconciler/props/writing.ts";
import { fault } from "../../reconciler/react/faults.ts";
import { isRef, targetOf, watchRefs } from "../../reconciler/react/refs.ts";
import type { Node } from "../../reconciler/tree/node.ts";
import { afterPlacement } from "../../reconciler/tree/pending.ts";

// One by one, as a bundler keeps all of a namespace that is used whole.
const Property = Gtk.AccessibleProperty;
const Relation = Gtk.AccessibleRelation;
const Role = Gtk.AccessibleRole;
const State = Gtk.AccessibleState;

/** How a kind of value is checked, and what C takes for it. */
type Kind = readonly [check: Check, convert?: (value: never) => AttributeValue];

const text: Kind = [checkAs("utf8")];
const integer: Kind = [checkAs("i32")];
const real: Kind = [checkFinite, (real: number) => ({ real })];
const flag: Kind = [checkAs("boolean"), Number];
const tristate: Kind = [
  (value) =>
    typeof value === "boolean" || value === "mixed"
      ? undefined
      : mismatch('true, false or "mixed"', value),
  (value: boolean | "mixed") => value === "mixed" ? Gtk.AccessibleTristate.MIXED : Number(value),
];
const token = (name: string): Kind => [checkAs(`Gtk.${name}`)];

function reset(widget: Gtk.Widget, set: AttributeSet, attribute: number): void {
  if (set === "property") widget.resetProperty(attribute);
  else if (set === "state") widget.resetState(attribute);
  else widget.resetRelation(attribute);
}

function requireGtk(node: Node, name: string, since: string | undefined): void {
  if (since && !hasVersion("gtk", since)) {
    throw tooOldError(`<${node.type}> prop "${name}"`, "gtk", since);
  }
}

const props: Record<string, PropRule<Gtk.Widget>> = {};
const propName = (key: string) => `accessible${pascalCase(key.toLowerCase().replaceAll("_", "-"))}`;
const SINCE: Readonly<Record<string, string>> = { HELP_TEXT: "4.16" };

function defineAttributes<Key extends string>(
  set: AttributeSet,
  attributes: Record<Key, number>,
  kinds: Partial<Record<NoInfer<Key>, Kind>>,
): void {
  for (const key of Object.keys(kinds) as Key[]) {
    const [check, convert] = kinds[key]!, name = propName(key);
    props[name] = {
      check,
      // A widget sets some of these itself, as its own properties change.
      order: Order.LAST,
      write(widget, value: never, node) {
        requireGtk(node, name, SINCE[key]);
        if (value === undefined) reset(widget, set, attributes[key]);
        else writeAttribute(widget, set, attributes[key], [convert ? convert(value) : value]);
      },
    };
  }
}

defineAttributes("property", Property, {
  AUTOCOMPLETE: token("AccessibleAutocomplete"),
  DESCRIPTION: text,
  HAS_POPUP: flag,
  HELP_TEXT: text,
  KEY_SHORTCUTS: text,
  LEVEL: integer,
  MODAL: flag,
  MULTI_LINE: flag,
  MULTI_SELECTABLE: flag,
  ORIENTATION: token("Orientation"),
  PLACEHOLDER: text,
  READ_ONLY: flag,
  REQUIRED: flag,
  ROLE_DESCRIPTION: text,
  SORT: token("AccessibleSort"),
  VALUE_MAX: real,
  VALUE_MIN: real,
  VALUE_NOW: real,
  VALUE_TEXT: text,
});
defineAttributes("state", State, {
  BUSY: flag,
  CHECKED: tristate,
  DISABLED: flag,
  EXPANDED: flag,
  HIDDEN: flag,
  INVALID: flag,
  PRESSED: tristate,
  SELECTED: flag,
});
defineAttributes("relation", Relation, {
  COL_COUNT: integer,
  COL_INDEX: integer,
  COL_SPAN: integer,
  POS_IN_SET: integer,
  ROW_COUNT: integer,
  ROW_INDEX: integer,
  ROW_SPAN: integer,
  SET_SIZE: integer,
});

/** What a widget called itself before `accessibleLabel`. */
const ownNames = new WeakMap<Node, { label: string; labels: Gtk.Accessible[] }>();

// A button is labelled by its own child, which would win over the label that the app gives it.
function imposeLabel(widget: Gtk.Widget, node: Node): void {
  const { accessibleLabel, accessibleLabelledBy } = node.applied, own = ownNames.get(node)!;
  if (accessibleLabel == null) return;
  const labels = accessibleLabelledBy ? [] : readRelation(widget, Relation.LABELLED_BY);
  if (labels.length > 0) {
    own.labels = labels;
    widget.resetRelation(Relation.LABELLED_BY);
  }
  writeAttribute(widget, "property", Property.LABEL, [accessibleLabel as string]);
}

function keepLabel(widget: Gtk.Widget, node: Node): void {
  const own = { label: "", labels: [] };
  ownNames.set(node, own);
  const remember = () => {
    const label = readAccessibleText(widget, Property.LABEL);
    if (label !== node.applied.accessibleLabel) own.label = label;
  };
  remember();
  for (const name of ["label", "title", "iconName"]) {
    if (!findProperty(node.kind!.type, name)) continue;
    // The widget renames itself, before or after it tells of the change.
    listen(node, widget, `notify::${name}`, () =>
      queueMicrotask(() => {
        if (node.isDisposed) return;
        remember();
        imposeLabel(widget, node);
      }));
  }
}

props.accessibleLabel = {
  check: checkAs("utf8"),
  order: Order.LAST,
  write(widget, label: string | undefined, node) {
    if (!ownNames.has(node)) keepLabel(widget, node);
    if (label !== undefined) return imposeLabel(widget, node);
    const own = ownNames.get(node)!;
    if (own.label) writeAttribute(widget, "property", Property.LABEL, [own.label]);
    else widget.resetProperty(Property.LABEL);
    const labels = own.labels.splice(0).filter((label) => (label as Gtk.Widget).getParent());
    if (labels.length === 0 || node.applied.accessibleLabelledBy) return;
    writeRelation(widget, Relation.LABELLED_BY, labels);
  },
};

const checkTarget: Check = (value) =>
  value == null || isRef(value) || isA(value, "GtkWidget")
    ? undefined
    : mismatch("a widget or a ref to one", value);

/** For each node, what brings each of its relations up to date. */
const relations = new WeakMap<Node, Map<string, () => void>>();

function followRelation(widget: Gtk.Widget, node: Node, key: keyof typeof Relation) {
  const name = propName(key);
  let written: unknown[] = [];
  const update = () => {
    const targets = [node.applied[name]].flat().map(targetOf).filter((target) => target !== null);
    if (isSameValue(targets, written)) return;
    written = targets;
    const wrong = targets.find((target) => !isA(target, "GtkWidget"));
    if (wrong !== undefined) {
      return fault(node, propError(node, name, `has a ref that ${mismatch("a widget", wrong)}`));
    }
    writeRelation(widget, Relation[key], targets as Gtk.Widget[]);
  };
  node.onDispose(watchRefs(update));
  // GTK would go on naming an unmounted widget as one that its label is for.
  node.onDispose(() => written.length > 0 && widget.resetRelation(Relation[key]));
  return update;
}

function defineRelation(key: keyof typeof Relation, check: Check): void {
  props[propName(key)] = {
    check,
    write(widget, _targets, node) {
      const updates = relations.get(node) ?? new Map<string, () => void>();
      relations.set(node, updates);
      if (!updates.has(key)) updates.set(key, followRelation(widget, node, key));
      afterPlacement(node, updates.get(key)!);
    },
  };
}

for (const key of ["ACTIVE_DESCENDANT", "ERROR_MESSAGE"] as const) defineRelation(key, checkTarget);
for (
  const key of ["CONTROLS", "DESCRIBED_BY", "DETAILS", "FLOW_TO", "LABELLED_BY", "OWNS"] as const
) defineRelation(key, checkOneOrMore(checkTarget));

const ABSTRACT_ROLES =
  /^(COMMAND|COMPOSITE|INPUT|LANDMARK|RANGE|SECTION.*|SELECT|STRUCTURE|WIDGET)$/;

props.accessibleRole = {
  check(role) {
    const name = Object.keys(Role).find((name) => Role[name as keyof typeof Role] === role)!;
    return ABSTRACT_ROLES.test(name) ? `cannot be ${name}, which is abstract` : undefined;
  },
  isPlainAtFirst: true,
  write(_widget, _role, node) {
    const problem = "cannot change once the widget is made. Give the element a new key with it";
    throw propError(node, "accessibleRole", problem);
  },
};

defineTraits("GtkWidget", { props });
