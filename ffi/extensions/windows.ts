/** libadwaita aborts the process when one of its windows is given a child or a title bar. */

import { addGuards, refuseProperty } from "../marshal/guards.ts";
import { isA } from "../object/instance.ts";

const WINDOWS = ["AdwWindow", "AdwApplicationWindow"];
const CURES = {
  child: 'Use "content"',
  titlebar: 'Put an AdwHeaderBar in its "content"',
};

for (const [property, cure] of Object.entries(CURES)) {
  const problem = `is not for Adwaita's windows. ${cure}`;
  for (const typeName of WINDOWS) refuseProperty(typeName, property, problem);
  addGuards(
    new RegExp(`^gtk_window_set_${property}$`),
    () => (window: object) =>
      WINDOWS.some((typeName) => isA(window, typeName)) && `"${property}" ${problem}`,
  );
}
