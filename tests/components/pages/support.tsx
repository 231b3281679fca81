import * as ui from "@mullion/ui";
import { x } from "@mullion/ui";
import type * as Gtk from "@mullion/ui/gtk";
import type { ReactNode } from "react";

/** A container of pages, and how its user turns to the page around a widget. */
export interface Pager {
  Container;
  page(name: string, content: ReactNode): ReactNode;
  turnTo(container, inside: Gtk.Widget): void;
  current(container): Gtk.Widget | null | undefined;
}

/** The widget that a container holds as the page around `inside`. */
function pageAround(inside: Gtk.Widget, isPage: (widget: Gtk.Widget) => boolean): Gtk.Widget {
  return isPage(inside) ? inside : pageAround(inside.getParent()!, isPage);
}

const childOf = (container, inside) => pageAround(inside, (each) => each.getParent() === container);
const nth = (container, inside) =>
  Array.from({ length: container.getNPages() }, (_, at) => container.getNthPage(at))
    .findIndex((page) =>
      [inside, inside.getParent()].includes(
        page.child && page.title !== undefined ? page.child : page,
      )
    );
const bare = (name: string, content: ReactNode) => <Keyed key={name}>{content}</Keyed>;
const Keyed = ({ children }) => children;

const stack = (Container, page: Pager["page"]): Pager => ({
  Container,
  page,
  turnTo: (stack, inside) => stack.setVisibleChild(childOf(stack, inside)),
  current: (stack) => stack.getVisibleChild(),
});
const titled = (name: string, content: ReactNode) => (
  <x.StackPage key={name} title={name}>{content}</x.StackPage>
);
const tabs = (page: Pager["page"]): Pager => ({
  Container: ui.AdwTabView,
  page,
  turnTo: (view, inside) => view.setSelectedPage(view.getNthPage(nth(view, inside))),
  current: (view) => view.getSelectedPage()?.getChild(),
});
const indexed = (Container, page: Pager["page"]): Pager => ({
  Container,
  page,
  turnTo: (container, inside) => container.setCurrentPage(nth(container, inside)),
  current: (container) => container.getNthPage(container.getCurrentPage()),
});

export const PAGERS: Record<string, Pager> = {
  "a stack": stack(ui.GtkStack, titled),
  "a stack of bare children": stack(ui.GtkStack, bare),
  "a view stack": stack(ui.AdwViewStack, titled),
  "a leaflet": stack(ui.AdwLeaflet, bare),
  "a tab view": tabs((name, content) => <x.TabPage key={name} title={name}>{content}</x.TabPage>),
  "a tab view of bare children": tabs(bare),
  "a notebook": indexed(
    ui.GtkNotebook,
    (name, content) => <x.NotebookPage key={name} label={name}>{content}</x.NotebookPage>,
  ),
  "an assistant": indexed(ui.GtkAssistant, bare),
  "a carousel": {
    Container: ui.AdwCarousel,
    page: bare,
    turnTo: (carousel, inside) => carousel.scrollTo(childOf(carousel, inside), false),
    current: (carousel) => carousel.getNthPage(Math.round(carousel.position)),
  },
};
