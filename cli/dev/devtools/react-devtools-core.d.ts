/** The part of react-devtools-core that Mullion uses. The package has no types of its own. */

declare const backend: {
  initialize(settings: Record<string, boolean>): void;
  connectWithCustomMessagingProtocol(options: {
    onSubscribe(listener: (message: unknown) => void): void;
    onUnsubscribe(): void;
    onMessage(event: string, payload: unknown): void;
    isReloadAndProfileSupported: boolean;
  }): void;
};

export default backend;
