import { AnimationPage } from "./pages/animation.tsx";
import { ButtonsPage } from "./pages/buttons.tsx";
import { ChoicesPage } from "./pages/choices.tsx";
import { CustomPage } from "./pages/custom.tsx";
import { DetailsPage } from "./pages/details.tsx";
import { DialogsPage } from "./pages/dialogs.tsx";
import { DragAndDropPage } from "./pages/drag-and-drop.tsx";
import { DrawingPage } from "./pages/drawing.tsx";
import { FeedbackPage } from "./pages/feedback.tsx";
import { LayoutPage } from "./pages/layout.tsx";
import { ListsPage } from "./pages/lists.tsx";
import { MenusPage } from "./pages/menus.tsx";
import { PropsPage } from "./pages/props.tsx";
import { TabsPage } from "./pages/tabs.tsx";
import { RowsPage } from "./pages/rows.tsx";
import { TextPage } from "./pages/text.tsx";

export const PAGES = [
  { title: "Buttons", icon: "input-mouse-symbolic", Page: ButtonsPage },
  { title: "Text", icon: "insert-text-symbolic", Page: TextPage },
  { title: "Choices", icon: "selection-mode-symbolic", Page: ChoicesPage },
  { title: "Details", icon: "view-more-symbolic", Page: DetailsPage },
  { title: "Lists", icon: "view-list-symbolic", Page: ListsPage },
  { title: "Rows", icon: "view-continuous-symbolic", Page: RowsPage },
  { title: "Layout", icon: "view-dual-symbolic", Page: LayoutPage },
  { title: "Props", icon: "document-properties-symbolic", Page: PropsPage },
  { title: "Tabs", icon: "tab-new-symbolic", Page: TabsPage },
  { title: "Feedback", icon: "preferences-system-notifications-symbolic", Page: FeedbackPage },
  { title: "Dialogs", icon: "window-new-symbolic", Page: DialogsPage },
  { title: "Menus", icon: "open-menu-symbolic", Page: MenusPage },
  { title: "Drawing", icon: "applications-graphics-symbolic", Page: DrawingPage },
  { title: "Custom Widgets", icon: "applications-engineering-symbolic", Page: CustomPage },
  { title: "Drag and Drop", icon: "folder-drag-accept-symbolic", Page: DragAndDropPage },
  { title: "Animation", icon: "media-playback-start-symbolic", Page: AnimationPage },
];
