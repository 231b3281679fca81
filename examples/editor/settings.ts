import { useSetting } from "@mullion/ui";

export const APP_ID = "org.example.Editor";

/** The keys of the schema in `data/`, with their types. */
const TYPES = {
  "color-scheme": "s",
  "font-size": "i",
  "show-line-numbers": "b",
  "highlight-current-line": "b",
  "wrap-lines": "b",
  "auto-indent": "b",
  "indent-with-spaces": "b",
  "tab-width": "i",
  "show-hidden-files": "b",
  "restore-session": "b",
} as const;

type Key = keyof typeof TYPES;

export type KeyOfType<Type> = {
  [Each in Key]: typeof TYPES[Each] extends Type ? Each : never;
}[Key];

export const FONT_SIZES = { lower: 6, upper: 48 };

export function usePreference<Name extends Key>(key: Name) {
  return useSetting(APP_ID, key, TYPES[key]);
}
