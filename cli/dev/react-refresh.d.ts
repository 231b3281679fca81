/** The part of react-refresh/runtime that Mullion uses. The package has no types of its own. */

declare const runtime: {
  injectIntoGlobalHook(global: object): void;
  register(type: unknown, id: string): void;
  getFamilyByID(id: string): { current: unknown } | undefined;
  createSignatureFunctionForTransform(): unknown;
  isLikelyComponentType(value: unknown): boolean;
  performReactRefresh(): unknown;
};

export default runtime;
