import { AdwBanner } from "@mullion/ui";
import { gettext } from "@mullion/ui/i18n";
import { reload } from "../../commands/opening.ts";
import { save } from "../../commands/saving.ts";
import { useStore } from "../../model/store.ts";
import type { DocumentProps } from "./document-page.tsx";

/** Tells what the user should know about a document's file. */
export function Banner({ window, document }: DocumentProps) {
  const { onDisk, isEncodingGuessed, format: { charset } } = useStore(document);
  if (onDisk === "changed") {
    return (
      <AdwBanner
        revealed
        title={gettext("Another program has changed this file")}
        buttonLabel={gettext("_Reload")}
        onButtonClicked={() => reload(window, document)}
      />
    );
  }
  if (onDisk === "deleted") {
    return (
      <AdwBanner
        revealed
        title={gettext("This file was deleted or moved")}
        buttonLabel={gettext("_Save")}
        onButtonClicked={() => save(window, document)}
      />
    );
  }
  return isEncodingGuessed && (
    <AdwBanner
      revealed
      title={gettext("Read as {charset}. If it looks wrong, choose another encoding below.", {
        charset,
      })}
      buttonLabel={gettext("_Keep")}
      onButtonClicked={() => document.update({ isEncodingGuessed: false })}
    />
  );
}
