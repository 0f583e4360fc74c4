// Bytes as printable ASCII. Unlike base64, it writes a byte the same way wherever it stands, so the text compresses
// nearly as well as the bytes do. A byte is one digit, or a mark that adds the base once or twice and then a digit.

const BASE = 86;
const FIRST_DIGIT = 41;
const MARKS = ['', '#', '%'];

export function encodeBinary(bytes: Uint8Array): string {
  return Array.from(bytes, (byte) => MARKS[(byte / BASE) | 0] + String.fromCharCode(FIRST_DIGIT + (byte % BASE))).join(
    '',
  );
}

export function decodeBinary(text: string): Uint8Array {
  const bytes = new Uint8Array(text.length);
  let size = 0;
  for (let at = 0; at < text.length; at++) {
    const code = text.charCodeAt(at);
    if (code < FIRST_DIGIT) bytes[size] = BASE * MARKS.indexOf(text[at]);
    else bytes[size++] += code - FIRST_DIGIT;
  }
  return bytes.subarray(0, size);
}
