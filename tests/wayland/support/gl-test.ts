/** The usual `test`, for a process in which GTK draws with OpenGL. */

import { startToolkit } from "../../../ffi/gtk/toolkit.ts";

export * from "../../support/test.ts";

// Each file runs on a thread of its own. A timer that an earlier file's renderer left takes GTK's
// GL context on whichever runs the main loop, and only a file that started GTK gives it back.
startToolkit();
