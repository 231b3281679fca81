/**
 * The inherited properties that a class fills by itself, with parts that it goes on using. Setting
 * one aborts the process, or leaves the widget pointing to freed ones. The generator reads this too.
 */
export const RESERVED_PROPERTIES: readonly [typeNames: string[], property: string, cure: string][] =
  [
    [["AdwWindow", "AdwApplicationWindow"], "child", 'Use "content"'],
    [["AdwWindow", "AdwApplicationWindow"], "titlebar", 'Put an AdwHeaderBar in its "content"'],
    [["AdwAboutWindow", "AdwPreferencesWindow"], "content", "Use a plain AdwWindow"],
    [["AdwAboutDialog", "AdwPreferencesDialog"], "child", "Use a plain AdwDialog"],
    [["AdwAlertDialog", "AdwMessageDialog"], "child", 'Use "extraChild"'],
    [["AdwMessageDialog"], "titlebar", "Use a plain AdwWindow"],
    [["AdwActionRow", "AdwEntryRow", "AdwExpanderRow"], "child", "Add a prefix or a suffix"],
    [["AdwButtonRow"], "child", "Use a plain GtkListBoxRow"],
    [["GtkAboutDialog", "GtkAssistant", "GtkShortcutsWindow"], "child", "Use a plain GtkWindow"],
    [["GtkAboutDialog", "GtkShortcutsWindow"], "titlebar", "Use a plain GtkWindow"],
    [["GtkEmojiChooser", "GtkPopoverMenu"], "child", "Use a plain GtkPopover"],
    [["GtkComboBox"], "child", "Use a GtkDropDown"],
  ];
