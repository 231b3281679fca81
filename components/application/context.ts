import type * as Gtk from "../../ffi/generated/gtk.js";
import { React } from "../../reconciler/react/load.ts";
import "../families.ts";
import { element } from "../elements/host.ts";

const ApplicationContext = React.createContext<Gtk.Application | null>(null);

/** Puts `children` where `useApplication` finds `application`. */
export function withApplication(
  application: Gtk.Application,
  children: React.ReactNode,
): React.ReactElement {
  return element(ApplicationContext, { value: application, children });
}

/** The application that `render` started. */
export function useApplication(): Gtk.Application {
  const application = React.useContext(ApplicationContext);
  if (!application) throw new Error("useApplication() works only in a tree that render() shows.");
  return application;
}
