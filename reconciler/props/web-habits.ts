/** The cures for props that only the web has. */

import type { ObjectKind } from "../elements/catalogue.ts";

const CURES: Readonly<Record<string, string>> = {
  className: "Use cssClasses.",
  class: "Use cssClasses.",
  disabled: "Use sensitive={false}.",
  hidden: "Use visible={false}.",
  "data-testid": "Use name, which the test kit's ByTestId queries find.",
  role: "Use accessibleRole.",
};

/** The props that do what a prop of the web does, if the element has one of them. */
const EQUIVALENTS: Readonly<Record<string, readonly string[]>> = {
  onClick: ["onClicked", "onActivated", "onToggled"],
  onChange: [
    "onValueChanged",
    "onActiveChanged",
    "onSelectionChanged",
    "onChanged",
    "onTextChanged",
  ],
  checked: ["active"],
  placeholder: ["placeholderText"],
};

function accessibleCure(name: string, choices: readonly string[]): string {
  const wanted = `accessible${name.slice("aria-".length)}`.toLowerCase();
  const accessible = choices.filter((choice) => /^accessible(?!Role$)/.test(choice));
  const same = accessible.find((choice) => choice.toLowerCase() === wanted);
  return `Use ${same ?? `one of ${accessible.join(", ")}`}.`;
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
  if (!Object.hasOwn(EQUIVALENTS, name)) return undefined;
  const equivalent = EQUIVALENTS[name].find((each) => choices.includes(each));
  if (equivalent) return `Did you mean "${equivalent}"?`;
  if (name !== "onClick") return undefined;
  // It names a widget only as the cure in a message.
  return "Use a GtkButton's onClicked, or give it a <GtkGestureClick onReleased> as a child.";
}
