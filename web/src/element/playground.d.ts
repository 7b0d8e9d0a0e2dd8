/** Importing this entry defines the `<fool-playground>` element. */

declare global {
  interface HTMLElementTagNameMap {
    "fool-playground": HTMLElement;
  }
}

export {};
