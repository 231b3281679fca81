import { useProperty } from "@mullion/ui";
import * as Adw from "@mullion/ui/adw";
import * as Pango from "@mullion/ui/pango";
import * as PangoCairo from "@mullion/ui/pangocairo";
import { useMemo } from "react";
import { usePreference } from "../settings.ts";

/** For a language that no monospace font covers, an alias would lead to a proportional one. */
function familyForCode(name: string): string {
  const context = PangoCairo.FontMap.getDefault().createContext();
  context.setLanguage(Pango.Language.fromString("en"));
  const font = context.loadFont(Pango.FontDescription.fromString(name));
  return font?.describe().getFamily() ?? "Monospace";
}

/** The desktop's monospace font, in the size of the preferences. */
export function useCodeFont(): { family: string; points: number } {
  const name = useProperty(Adw.StyleManager.getDefault(), "monospaceFontName");
  const [points] = usePreference("font-size");
  return { family: useMemo(() => familyForCode(name), [name]), points };
}
