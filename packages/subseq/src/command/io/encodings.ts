const MARKS: [encoding: string, mark: Buffer][] = [
  ['utf-32le', Buffer.of(0xff, 0xfe, 0, 0)],
  ['utf-32be', Buffer.of(0, 0, 0xfe, 0xff)],
  ['utf-8', Buffer.of(0xef, 0xbb, 0xbf)],
  ['utf-16le', Buffer.of(0xff, 0xfe)],
  ['utf-16be', Buffer.of(0xfe, 0xff)],
];

export function couldBecomeMark(head: Buffer): boolean {
  return MARKS.some(([, mark]) => head.length < mark.length && mark.subarray(0, head.length).equals(head));
}

/** In UTF-16 every other byte of Latin text is zero, and in any script so is one half of each line end. */
function guessUtf16(head: Buffer): string | undefined {
  const zeros = [0, 0];
  const pairedLineEnds = [0, 0];
  let lineEnds = 0;
  const size = Math.min(head.length, 4096) & ~1;
  for (let at = 0; at < size; at++) {
    if (head[at] === 0) zeros[at & 1]++;
    if (head[at] !== 10 && head[at] !== 13) continue;
    lineEnds++;
    if (head[at ^ 1] === 0) pairedLineEnds[(at ^ 1) & 1]++;
  }
  const side = zeros[0] + pairedLineEnds[0] > zeros[1] + pairedLineEnds[1] ? 0 : 1;
  const mostlyZero = zeros[side] > 1 && 4 * zeros[side] > size && 4 * zeros[1 - side] < zeros[side];
  if (!mostlyZero && 2 * pairedLineEnds[side] <= lineEnds) return undefined;
  return side === 0 ? 'utf-16be' : 'utf-16le';
}

export interface Detected {
  /** Missing if the bytes are to be taken as they are. */
  encoding: string | undefined;
  markSize: number;
}

/** A byte order mark outranks `declared`, as on the web. */
export function detectEncoding(head: Buffer, declared: string | undefined, zeroIsSeparator: boolean): Detected {
  const [marked, mark] = MARKS.find(([, bytes]) => head.subarray(0, bytes.length).equals(bytes)) ?? [];
  if (marked?.startsWith('utf-32')) throw new Error('it is UTF-32, which cannot be read; convert it to UTF-8');
  if (mark) return { encoding: marked === 'utf-8' && !declared ? undefined : marked, markSize: mark.length };
  const guess = declared || zeroIsSeparator ? undefined : guessUtf16(head);
  if (guess) throw new Error(`it looks like UTF-16 with no byte order mark; pass --encoding ${guess}`);
  return { encoding: declared, markSize: 0 };
}

let windows1252: Buffer[] | undefined;

/** The UTF-8 for bytes of Windows-1252. */
export function fromWindows1252(bytes: Uint8Array): Buffer {
  // Without `stream`, some versions of Node decode this as Latin-1.
  windows1252 ??= Array.from({ length: 256 }, (_, byte) =>
    Buffer.from(new TextDecoder('windows-1252').decode(Uint8Array.of(byte), { stream: true })),
  );
  const utf8 = Buffer.allocUnsafe(3 * bytes.length);
  let size = 0;
  for (const byte of bytes) {
    if (byte < 0x80) utf8[size++] = byte;
    else size += windows1252[byte].copy(utf8, size);
  }
  return utf8.subarray(0, size);
}
