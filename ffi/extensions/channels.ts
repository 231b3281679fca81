/** A function for C's own kinds of channel, which would reset the count of references. */

import { addGuards } from "../marshal/guards.ts";

addGuards(
  /^g_io_channel_init$/,
  () => () => "a channel is ready as soon as it is made. Leave this call out",
);
