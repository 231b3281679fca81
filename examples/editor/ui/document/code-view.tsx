import { css, GtkScrolledWindow, useColorScheme } from "@mullion/ui";
import { memo, useEffect, useLayoutEffect, useRef } from "react";
import { GtkSourceView } from "../../generated/gtksource-elements.ts";
import * as GtkSource from "../../generated/gtksource.ts";
import { type Document, titleOf } from "../../model/document.ts";
import { useStore } from "../../model/store.ts";
import { usePreference } from "../../settings.ts";
import { useCodeFont } from "../use-code-font.ts";

const STYLE_SCHEMES = { light: "Adwaita", dark: "Adwaita-dark" };

interface Props {
  document: Document;
  isCurrent: boolean;
}

export const CodeView = memo(function CodeView({ document, isCurrent }: Props) {
  const { buffer } = document;
  const state = useStore(document);
  const { family, points } = useCodeFont();
  const [showLineNumbers] = usePreference("show-line-numbers");
  const [highlightCurrentLine] = usePreference("highlight-current-line");
  const [wrapsLines] = usePreference("wrap-lines");
  const [autoIndent] = usePreference("auto-indent");
  const [prefersSpaces] = usePreference("indent-with-spaces");
  const [tabWidth] = usePreference("tab-width");
  const colorScheme = useColorScheme();
  const view = useRef<GtkSource.View>(null);
  const font = css`
    font-family: "${family}";
    font-size: ${points}pt;
  `;

  useLayoutEffect(() => {
    const schemes = GtkSource.StyleSchemeManager.getDefault();
    buffer.setStyleScheme(schemes.getScheme(STYLE_SCHEMES[colorScheme]));
  }, [buffer, colorScheme]);
  useLayoutEffect(() => document.showIn(view.current!), [document]);
  useEffect(() => {
    if (isCurrent) view.current!.grabFocus();
  }, [isCurrent]);

  return (
    <GtkScrolledWindow vexpand textDirection="ltr">
      <GtkSourceView
        ref={view}
        buffer={buffer}
        accessibleLabel={titleOf(state)}
        textDirection="ltr"
        scrollToCursor
        cssClasses={[font]}
        showLineNumbers={showLineNumbers}
        highlightCurrentLine={highlightCurrentLine}
        wrapMode={wrapsLines ? "word-char" : "none"}
        autoIndent={autoIndent}
        insertSpacesInsteadOfTabs={prefersSpaces && !state.usesTabs}
        tabWidth={tabWidth}
        smartBackspace
        smartHomeEnd="before"
        pixelsBelowLines={2}
        topMargin={8}
        bottomMargin={48}
        leftMargin={8}
        rightMargin={8}
      />
    </GtkScrolledWindow>
  );
});
