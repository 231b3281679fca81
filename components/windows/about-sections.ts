/** The sections and links of about dialogs, which GTK can add but never change or remove. */

import type * as Adw from "../../ffi/generated/adw.js";
import * as Gtk from "../../ffi/generated/gtk.js";
import { defineTraits, type PropRule } from "../../reconciler/elements/traits.ts";
import { type Check, checkAs } from "../../reconciler/props/checks.ts";
import { propError } from "../../reconciler/props/writing.ts";
import type { Enum } from "../elements/types.ts";
import { checkArray, checkRecords, isSameContent, resolved } from "../records.ts";
import { escapeMarkup } from "../text/markup.ts";

/** People under a heading, in an about dialog. */
export interface CreditSection {
  name: string;
  /** Each is a name, which `<an@email>` or a web address may follow. */
  people: readonly string[];
}

/** A link on the Details page of Adwaita's about dialog. */
export interface AboutLink {
  title: string;
  url: string;
}

/** The terms of something that the app uses, on the Legal page of Adwaita's about dialog. */
export interface LegalSection {
  title: string;
  copyright?: string | null;
  licenseType?: Enum<Gtk.License, typeof Gtk.License> | null;
  /** The text of a license that `licenseType` does not have. */
  license?: string | null;
}

/** The row of a prop whose array can only grow at its end. */
function growing<Dialog extends object, Item>(
  name: string,
  check: Check,
  add: (dialog: Dialog, item: Item) => void,
): Record<string, PropRule<Dialog>> {
  const added = new WeakMap<Dialog, Item[]>();
  const write: PropRule<Dialog>["write"] = (dialog, items: readonly Item[] = [], node) => {
    const shown = added.get(dialog) ?? [];
    if (!isSameContent(shown, items.slice(0, shown.length))) {
      throw propError(
        node,
        name,
        "can only gain items at its end, as GTK cannot take one back. " +
          "To change or remove one, give the element a new key at the same time",
      );
    }
    added.set(dialog, shown);
    for (const item of items.slice(shown.length)) {
      add(dialog, item);
      shown.push({ ...item });
    }
  };
  return { [name]: { check, write } };
}

const checkText = checkAs("utf8");
const checkCredits = checkRecords({ name: checkText, people: checkArray("strings", checkText) });

const ADDRESS = /<([^<>\s]+@[^<>\s]+)>|<?(https?:\/\/[^<>\s]+)>?/;

/** GTK reads a person as markup, except for some of those that have an address. */
function personMarkup(person: string): string {
  const found = ADDRESS.exec(person);
  if (!found) return escapeMarkup(person).replaceAll("://", "&#58;//");
  const [whole, email, url] = found;
  const name = person.slice(0, found.index).trim() || (email ?? url);
  const target = escapeMarkup(url ?? `mailto:${email}`);
  const rest = person.slice(found.index + whole.length);
  return `<a href="${target}">${escapeMarkup(name)}</a>${escapeMarkup(rest)}`;
}

defineTraits<Gtk.AboutDialog>("GtkAboutDialog", {
  props: growing(
    "creditSections",
    checkCredits,
    (dialog, { name, people }: CreditSection) =>
      dialog.addCreditSection(escapeMarkup(name), people.map(personMarkup)),
  ),
});

function addLink(dialog: Adw.AboutDialog, { title, url }: AboutLink): void {
  dialog.addLink(escapeMarkup(title).replaceAll("_", "__"), url);
}

function addCredits(dialog: Adw.AboutDialog, { name, people }: CreditSection): void {
  dialog.addCreditSection(escapeMarkup(name), [...people]);
}

function addAcknowledgement(dialog: Adw.AboutDialog, { name, people }: CreditSection): void {
  dialog.addAcknowledgementSection(escapeMarkup(name), [...people]);
}

const checkLicense = checkAs("Gtk.License");

function addLegal(dialog: Adw.AboutDialog, section: LegalSection): void {
  const { title, copyright, licenseType, license } = section;
  dialog.addLegalSection(
    title,
    escapeMarkup(copyright ?? ""),
    resolved<Gtk.License>(checkLicense, licenseType) ?? Gtk.License.CUSTOM,
    escapeMarkup(license ?? ""),
  );
}

const checkLegal = checkRecords(
  { title: checkText },
  { copyright: checkText, licenseType: checkLicense, license: checkText },
);

defineTraits<Adw.AboutDialog>(["AdwAboutDialog", "AdwAboutWindow"], {
  props: {
    ...growing("links", checkRecords({ title: checkText, url: checkText }), addLink),
    ...growing("creditSections", checkCredits, addCredits),
    ...growing("acknowledgementSections", checkCredits, addAcknowledgement),
    ...growing("legalSections", checkLegal, addLegal),
  },
});

/** What every about dialog takes. */
export interface AboutCredits {
  /** More credits. It can only grow at its end; for another change, change the element's `key`. */
  creditSections: readonly CreditSection[];
}

/** What Adwaita's about dialogs take. */
export interface AboutSections extends AboutCredits {
  /** More links. It can only grow, as `creditSections` can. */
  links: readonly AboutLink[];
  /** Those to thank. It can only grow, as `creditSections` can. */
  acknowledgementSections: readonly CreditSection[];
  /** The terms of what the app uses. It can only grow, as `creditSections` can. */
  legalSections: readonly LegalSection[];
}

/** The props that these rows add, by GType name. */
export interface AboutExtras {
  GtkAboutDialog: AboutCredits;
  AdwAboutDialog: AboutSections;
  AdwAboutWindow: AboutSections;
}
