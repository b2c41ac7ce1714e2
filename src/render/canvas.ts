/** The canvas is 30 MB of native code that most previews never need, so it is loaded on first use. */
export function loadCanvas(): Promise<typeof import('@napi-rs/canvas')> {
  return import('@napi-rs/canvas');
}
