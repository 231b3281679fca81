/** A list model inside itself, which GTK answers with an endless loop. */

import { addAssignmentGuard, addGuards } from "../../marshal/guards.ts";

addGuards(
  /^gtk_\w+_set_(model|sorter)$|^gtk_multi_(sorter|filter)_append$/,
  () => (self: object, inner: object) => self === inner && "it cannot contain itself",
);
addAssignmentGuard(
  "GListModel",
  /^model$/,
  (self: object, inner: object) => self === inner && "cannot be the model itself",
);
