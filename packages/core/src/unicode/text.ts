/** A string, or UTF-8 bytes. */
export type Text = string | Uint8Array;
