import {
  AdwAboutDialog,
  AdwApplicationWindow,
  AdwBreakpoint,
  AdwHeaderBar,
  AdwNavigationSplitView,
  AdwToolbarView,
  GtkBox,
  GtkImage,
  GtkLabel,
  GtkListBox,
  GtkListBoxRow,
  GtkMenuButton,
  GtkScrolledWindow,
  quit,
  useProperty,
  x,
} from "@mullion/ui";
import * as Adw from "@mullion/ui/adw";
import * as Gtk from "@mullion/ui/gtk";
import { type ReactNode, useEffect, useRef, useState } from "react";
import { PAGES } from "./pages.ts";
import { Toasts } from "./toasts.tsx";

function MainMenu() {
  const styles = Adw.StyleManager.getDefault(), isDark = useProperty(styles, "dark");
  const [isAboutOpen, setAboutOpen] = useState(false);
  const toggleStyle = () =>
    styles.setColorScheme(isDark ? Adw.ColorScheme.FORCE_LIGHT : Adw.ColorScheme.FORCE_DARK);
  return (
    <GtkMenuButton iconName="open-menu-symbolic" tooltipText="Main Menu" primary>
      <x.MenuSection>
        <x.MenuItem
          label="_Dark Style"
          accels="<Control>d"
          active={isDark}
          onActivate={toggleStyle}
        />
      </x.MenuSection>
      <x.MenuSection>
        <x.MenuItem label="_About Gallery" onActivate={() => setAboutOpen(true)} />
        <x.MenuItem label="_Quit" accels="<Control>q" onActivate={quit} />
      </x.MenuSection>
      {isAboutOpen && (
        <AdwAboutDialog
          applicationName="Gallery"
          applicationIcon="applications-graphics-symbolic"
          comments="The widgets of GTK and libadwaita, rendered by React."
          licenseType={Gtk.License.MIT_X11}
          onClosed={() => setAboutOpen(false)}
        />
      )}
    </GtkMenuButton>
  );
}

function Pane(
  { id, title, menu, children }: {
    id: "sidebar" | "content";
    title: string;
    menu?: ReactNode;
    children: ReactNode;
  },
) {
  return (
    <x.NavigationPage for={AdwNavigationSplitView} id={id} title={title}>
      <AdwToolbarView>
        <x.ContainerSlot for={AdwToolbarView} id="addTopBar">
          <AdwHeaderBar>
            <x.ContainerSlot for={AdwHeaderBar} id="packEnd">{menu}</x.ContainerSlot>
          </AdwHeaderBar>
        </x.ContainerSlot>
        {children}
      </AdwToolbarView>
    </x.NavigationPage>
  );
}

function Sidebar({ onSelect, onOpen }: { onSelect(index: number): void; onOpen(): void }) {
  const list = useRef<Gtk.ListBox>(null);
  useEffect(() => list.current?.selectRow(list.current.getRowAtIndex(0)), []);
  return (
    <GtkScrolledWindow hscrollbarPolicy={Gtk.PolicyType.NEVER}>
      <GtkListBox
        ref={list}
        accessibleLabel="Pages"
        cssClasses={["navigation-sidebar"]}
        selectionMode={Gtk.SelectionMode.BROWSE}
        onRowSelected={(row) => row && onSelect(row.getIndex())}
        onRowActivated={onOpen}
      >
        {PAGES.map(({ title, icon }) => (
          <GtkListBoxRow key={title} accessibleLabel={title}>
            <GtkBox spacing={12} marginStart={6}>
              <GtkImage iconName={icon} accessibleRole={Gtk.AccessibleRole.PRESENTATION} />
              <GtkLabel label={title} />
            </GtkBox>
          </GtkListBoxRow>
        ))}
      </GtkListBox>
    </GtkScrolledWindow>
  );
}

export function Gallery({ width = 920 }: { width?: number }) {
  const [index, setIndex] = useState(0);
  const [isNarrow, setNarrow] = useState(false);
  const [showsContent, setShowsContent] = useState(false);
  const { title, Page } = PAGES[index];
  return (
    <AdwApplicationWindow
      title="Gallery"
      defaultWidth={width}
      defaultHeight={700}
      widthRequest={360}
      heightRequest={300}
      onClose={quit}
    >
      <AdwBreakpoint
        condition="max-width: 640sp"
        onApply={() => setNarrow(true)}
        onUnapply={() => setNarrow(false)}
      />
      <Toasts>
        <AdwNavigationSplitView
          collapsed={isNarrow}
          showContent={showsContent}
          onShowContentChanged={setShowsContent}
        >
          <Pane id="sidebar" title="Gallery" menu={<MainMenu />}>
            <Sidebar onSelect={setIndex} onOpen={() => setShowsContent(true)} />
          </Pane>
          <Pane id="content" title={title}>
            <Page />
          </Pane>
        </AdwNavigationSplitView>
      </Toasts>
    </AdwApplicationWindow>
  );
}
