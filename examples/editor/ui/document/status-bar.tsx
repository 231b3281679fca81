import { css, GtkBox, GtkButton, GtkLabel, useProperty } from "@mullion/ui";
import { gettext } from "@mullion/ui/i18n";
import type { DocumentProps } from "./document-page.tsx";
import { EncodingMenu, LineEndsMenu } from "./format-menus.tsx";

const slim = css`
  padding: 2px 6px;
  button {
    min-height: 20px;
    padding: 2px 8px;
    font-weight: normal;
  }
  & > label,
  & > button,
  & > menubutton > button {
    font-size: 0.9em;
  }
`;

export function StatusBar({ window, document, isNarrow }: DocumentProps & { isNarrow: boolean }) {
  const { buffer } = document;
  const language = useProperty(buffer, "language");
  const cursor = buffer.getIterAtOffset(useProperty(buffer, "cursorPosition") ?? 0);
  return (
    <GtkBox cssClasses={[slim]} halign={isNarrow ? "end" : "fill"}>
      <GtkLabel
        label={language?.getName() ?? gettext("Plain Text")}
        visible={!isNarrow}
        cssClasses="dim-label"
        ellipsize="end"
        hexpand
        xalign={0}
        marginStart={6}
      />
      <GtkButton
        label={gettext("Ln {line}, Col {column}", {
          line: cursor.getLine() + 1,
          column: cursor.getLineOffset() + 1,
        })}
        tooltipText={gettext("Go to Line")}
        actionName="win.go-to-line"
        cssClasses="flat numeric"
        canShrink
      />
      <EncodingMenu window={window} document={document} />
      <LineEndsMenu document={document} />
    </GtkBox>
  );
}
