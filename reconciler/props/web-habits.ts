/** The cures for props that only the web has. */

import type { ObjectKind } from "../elements/catalogue.ts";

function byController(
  controller: string,
  handlers: Record<string, string>,
): Record<string, string> {
  const cures = Object.entries(handlers)
    .map(([web, ours]) => [web, `Give it a <Gtk${controller} ${ours}> as a child.`]);
  return Object.fromEntries(cures);
}

const CURES: Readonly<Record<string, string>> = {
  className: "Use cssClasses.",
  class: "Use cssClasses.",
  disabled: "Use sensitive={false}.",
  hidden: "Use visible={false}.",
  "data-testid": "Use name, which the test kit's ByTestId queries find.",
  role: "Use accessibleRole.",
  onContextMenu: "Give it an <x.ContextMenu> as a child.",
  ...byController("EventControllerFocus", { onFocus: "onEnter", onBlur: "onLeave" }),
  ...byController("EventControllerKey", { onKeyDown: "onKeyPressed", onKeyUp: "onKeyReleased" }),
  ...byController("EventControllerMotion", {
    onMouseEnter: "onEnter",
    onMouseMove: "onMotion",
    onMouseLeave: "onLeave",
  }),
  ...byController("GestureClick", { onMouseDown: "onPressed", onMouseUp: "onReleased" }),
};

/** The props that do what a prop of the web does, if the element has one of them. */
const EQUIVALENTS: Readonly<Record<string, readonly string[]>> = {
  onClick: ["onClicked", "onActivated", "onToggled", "onActivate"],
  onChange: [
    "onValueChanged",
    "onActiveChanged",
    "onSelectionChanged",
    "onChanged",
    "onTextChanged",
  ],
  checked: ["active"],
  value: ["text"],
  disabled: ["enabled"],
  placeholder: ["placeholderText"],
};

function accessibleCure(name: string, choices: readonly string[]): string {
  const wanted = `accessible${name.slice("aria-".length)}`.toLowerCase();
  const accessible = choices.filter((choice) => /^accessible(?!Role$)/.test(choice));
  const same = accessible.find((choice) => choice.toLowerCase() === wanted);
  return `Use ${same ?? `one of ${accessible.join(", ")}`}.`;
}

/** A question that names the one of `choices` that does what the web's `name` does. */
export function equivalentOfWebProp(name: string, choices: readonly string[]): string | undefined {
  const candidates = Object.hasOwn(EQUIVALENTS, name) ? EQUIVALENTS[name] : [];
  const equivalent = candidates.find((each) => choices.includes(each));
  return equivalent && `Did you mean "${equivalent}"?`;
}

/** What to write instead of `name`, as a sentence. */
export function cureForWebProp(
  kind: ObjectKind,
  name: string,
  choices: readonly string[],
): string | undefined {
  if (!kind.type.isA("GtkWidget")) return undefined;
  if (name.startsWith("aria-")) return accessibleCure(name, choices);
  if (Object.hasOwn(CURES, name)) return CURES[name];
  const equivalent = equivalentOfWebProp(name, choices);
  if (equivalent || name !== "onClick") return equivalent;
  // It names a widget only as the cure in a message.
  return "Use a GtkButton's onClicked, or give it a <GtkGestureClick onReleased> as a child.";
}
