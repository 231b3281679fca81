import {
  AdwClamp,
  GtkBox,
  GtkButton,
  GtkLabel,
  GtkMenuButton,
  GtkSearchEntry,
  GtkShortcutController,
  x,
} from "@mullion/ui";
import type * as Gtk from "@mullion/ui/gtk";
import { gettext } from "@mullion/ui/i18n";
import { useEffect, useRef, useState } from "react";
import { find } from "../../commands/searching.ts";
import { useStore } from "../../model/store.ts";
import type { DocumentProps } from "./document-page.tsx";
import { ReplaceRow } from "./replace-row.tsx";
import { NO_OPTIONS, type SearchOptions, useSearch } from "./use-search.ts";

export function SearchBar({ window, document }: DocumentProps) {
  const { panels } = window;
  const { search, query, searchRequests } = useStore(panels);
  const [options, setOptions] = useState(NO_OPTIONS);
  const { hasMatches, hasFailed, status, error } = useSearch(document, query, options);
  const entry = useRef<Gtk.SearchEntry>(null);

  useEffect(() => {
    entry.current!.grabFocus();
    entry.current!.selectRegion(0, -1);
  }, [searchRequests]);

  const close = () => {
    panels.update({ search: null });
    document.view?.grabFocus();
  };
  const option = (name: keyof SearchOptions, label: string) => (
    <x.MenuItem
      label={label}
      active={options[name]}
      onActivate={() => setOptions({ ...options, [name]: !options[name] })}
    />
  );

  return (
    <AdwClamp maximumSize={560}>
      <GtkShortcutController scope="global">
        <x.Shortcut trigger="Escape" onActivate={close} />
      </GtkShortcutController>
      <GtkBox orientation="vertical">
        <GtkBox cssClasses="toolbar">
          <GtkSearchEntry
            ref={entry}
            hexpand
            placeholderText={gettext("Find")}
            accessibleLabel={gettext("Find")}
            cssClasses={[hasFailed && "error"]}
            text={query}
            onChanged={(self) => panels.update({ query: self.getText() })}
            onActivate={() => find(document, "next")}
            onStopSearch={close}
          />
          <GtkLabel label={status} visible={status !== ""} cssClasses="dim-label numeric caption" />
          <GtkButton
            iconName="go-up-symbolic"
            tooltipText={gettext("Previous Match")}
            actionName="win.find-previous"
          />
          <GtkButton
            iconName="go-down-symbolic"
            tooltipText={gettext("Next Match")}
            actionName="win.find-next"
          />
          <GtkMenuButton iconName="view-more-symbolic" tooltipText={gettext("Search Options")}>
            {option("caseSensitive", gettext("Match _Case"))}
            {option("atWordBoundaries", gettext("Match _Whole Words"))}
            {option("regexEnabled", gettext("_Regular Expression"))}
          </GtkMenuButton>
          <GtkButton
            iconName="window-close-symbolic"
            tooltipText={gettext("Close Search")}
            onClicked={close}
          />
        </GtkBox>
        {error && <GtkLabel label={error} wrap wrapMode="word-char" cssClasses="error caption" />}
        {search === "replace" && (
          <ReplaceRow window={window} document={document} hasMatches={hasMatches} />
        )}
      </GtkBox>
    </AdwClamp>
  );
}
