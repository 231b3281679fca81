import { GtkMenuButton, x } from "@mullion/ui";
import { gettext } from "@mullion/ui/i18n";
import { reload } from "../../commands/opening.ts";
import type { LineEnds } from "../../files/line-ends.ts";
import type { Document } from "../../model/document.ts";
import { useStore } from "../../model/store.ts";
import type { DocumentProps } from "./document-page.tsx";

const CHARSETS = {
  "UTF-8": gettext("Unicode"),
  "UTF-16LE": gettext("Unicode"),
  "UTF-16BE": gettext("Unicode"),
  "Windows-1252": gettext("Western"),
  "ISO-8859-15": gettext("Western"),
  "Macintosh": gettext("Western"),
  "Windows-1250": gettext("Central European"),
  "ISO-8859-2": gettext("Central European"),
  "Windows-1251": gettext("Cyrillic"),
  "KOI8-R": gettext("Cyrillic"),
  "Windows-1253": gettext("Greek"),
  "Windows-1254": gettext("Turkish"),
  "Windows-1255": gettext("Hebrew"),
  "Windows-1256": gettext("Arabic"),
  "CP932": gettext("Japanese"),
  "EUC-JP": gettext("Japanese"),
  "GB18030": gettext("Simplified Chinese"),
  "Big5": gettext("Traditional Chinese"),
  "CP949": gettext("Korean"),
};

const SYSTEMS: [LineEnds, string][] = [["LF", "Unix"], ["CRLF", "Windows"], ["CR", "Mac OS 9"]];

function CharsetItems({ active, onChoose }: { active: string; onChoose(charset: string): void }) {
  return Object.entries(CHARSETS).map(([charset, script]) => (
    <x.MenuItem
      key={charset}
      label={`${script} (${charset})`}
      radio
      active={charset === active}
      onActivate={() => onChoose(charset)}
    />
  ));
}

export function EncodingMenu({ window, document }: DocumentProps) {
  const { format: { charset, hasBom } } = useStore(document);
  const convert = (charset: string) =>
    document.setFormat({ charset, hasBom: charset.startsWith("UTF-16") });
  return (
    <GtkMenuButton
      label={charset}
      tooltipText={gettext("Encoding")}
      hasFrame={false}
      direction="up"
    >
      <x.MenuSubmenu label={gettext("_Reopen As")}>
        <CharsetItems active={charset} onChoose={(charset) => reload(window, document, charset)} />
      </x.MenuSubmenu>
      <x.MenuSubmenu label={gettext("_Convert To")}>
        <CharsetItems active={charset} onChoose={convert} />
      </x.MenuSubmenu>
      <x.MenuItem
        label={gettext("_Byte Order Mark")}
        enabled={charset.startsWith("UTF-")}
        active={hasBom}
        onActivate={() => document.setFormat({ hasBom: !hasBom })}
      />
    </GtkMenuButton>
  );
}

export function LineEndsMenu({ document }: { document: Document }) {
  const { format: { lineEnds } } = useStore(document);
  return (
    <GtkMenuButton
      label={lineEnds === "mixed" ? gettext("Mixed") : lineEnds}
      tooltipText={gettext("Line Ends")}
      hasFrame={false}
      direction="up"
    >
      {SYSTEMS.map(([kind, system]) => (
        <x.MenuItem
          key={kind}
          label={`${system} (${kind})`}
          radio
          active={kind === lineEnds}
          onActivate={() => document.setFormat({ lineEnds: kind })}
        />
      ))}
    </GtkMenuButton>
  );
}
