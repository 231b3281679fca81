/** The size of an internet address, which C takes without its length. */

import { addGuards } from "../marshal/guards.ts";

const IPV4 = 2, IPV6 = 10;

addGuards(
  /^g_inet_address_new_from_bytes$/,
  () => (bytes: Uint8Array, family: number) =>
    !(family === IPV4 && bytes.length === 4) && !(family === IPV6 && bytes.length === 16) &&
    "it takes 4 bytes for IPV4, or 16 for IPV6",
);
