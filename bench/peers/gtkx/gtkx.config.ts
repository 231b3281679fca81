import { defineConfig } from "@gtkx/config";

// The flags are those that a freshly scaffolded 1.6.0 project has.
export default defineConfig({
  applicationId: "org.example.PeerBench",
  future: {
    v2ByteArrays: true,
    v2ValueReturns: true,
    v2FinishResults: true,
    v2InoutReturns: true,
    v2ResourceImports: true,
    v2DefaultLibraries: true,
    v2TreeShaking: true,
  },
});
