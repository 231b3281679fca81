import { gettext } from "@mullion/ui/i18n";

/** Each window action's title and keys, in the groups that the list of shortcuts shows. */
const DOCUMENTS = {
  "new-tab": { title: gettext("New Tab"), accels: ["<Control>t"] },
  "open": { title: gettext("Open File"), accels: ["<Control>o"] },
  "open-folder": { title: gettext("Open Folder"), accels: ["<Control><Shift>o"] },
  "save": { title: gettext("Save"), accels: ["<Control>s"] },
  "save-as": { title: gettext("Save As"), accels: ["<Control><Shift>s"] },
  "close-tab": { title: gettext("Close Tab"), accels: ["<Control>w"] },
};

const SEARCH = {
  "find": { title: gettext("Find"), accels: ["<Control>f"] },
  "replace": { title: gettext("Find and Replace"), accels: ["<Control>h"] },
  "find-next": { title: gettext("Next Match"), accels: ["<Control>g"] },
  "find-previous": { title: gettext("Previous Match"), accels: ["<Control><Shift>g"] },
  "go-to-line": { title: gettext("Go to Line"), accels: ["<Control>i"] },
};

const VIEW = {
  "sidebar": { title: gettext("Files"), accels: ["F9"] },
  "terminal": { title: gettext("Terminal"), accels: ["F12", "<Control>grave"] },
  "zoom-in": { title: gettext("Larger Text"), accels: ["<Control>plus", "<Control>equal"] },
  "zoom-out": { title: gettext("Smaller Text"), accels: ["<Control>minus"] },
};

const GENERAL = {
  "new-window": { title: gettext("New Window"), accels: ["<Control>n"] },
  "preferences": { title: gettext("Preferences"), accels: ["<Control>comma"] },
  "shortcuts": { title: gettext("Keyboard Shortcuts"), accels: ["<Control>question"] },
  "quit": { title: gettext("Quit"), accels: ["<Control>q"] },
};

export const SHORTCUT_GROUPS = [
  { title: gettext("Documents"), shortcuts: DOCUMENTS },
  { title: gettext("Search"), shortcuts: SEARCH },
  { title: gettext("View"), shortcuts: VIEW },
  { title: gettext("General"), shortcuts: GENERAL },
];

export const SHORTCUTS = { ...DOCUMENTS, ...SEARCH, ...VIEW, ...GENERAL };
