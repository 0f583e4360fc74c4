// Where the parts of an ELF, Mach-O or PE library lie. Signing and stripping change the others, but never its code.
import { createHash } from 'node:crypto';

interface Part {
  start: number;
  size: number;
  isCode: boolean;
}

const read64 = (bytes: Buffer, at: number): number => Number(bytes.readBigUInt64LE(at));

function listRows(first: number, count: number, size: number): number[] {
  return Array.from({ length: count }, (_, row) => first + row * size);
}

function listElfParts(bytes: Buffer): Part[] {
  const [executable, takesNoSpace] = [4, 8];
  const segments = listRows(read64(bytes, 32), bytes.readUInt16LE(56), 56);
  const sections = listRows(read64(bytes, 40), bytes.readUInt16LE(60), 64);
  return [
    ...segments.map((at) => ({ start: read64(bytes, at + 8), size: read64(bytes, at + 32), isCode: false })),
    ...sections.map((at) => ({ start: at, size: 64, isCode: false })),
    ...sections
      .filter((at) => bytes.readUInt32LE(at + 4) !== takesNoSpace)
      .map((at) => ({
        start: read64(bytes, at + 24),
        size: read64(bytes, at + 32),
        isCode: (bytes[at + 8] & executable) > 0,
      })),
  ];
}

function listMachOParts(bytes: Buffer): Part[] {
  const [segment, onlyInstructions] = [0x19, 0x80];
  const parts: Part[] = [];
  for (let left = bytes.readUInt32LE(16), at = 32; left > 0; left--, at += Math.max(8, bytes.readUInt32LE(at + 4))) {
    if (bytes.readUInt32LE(at) !== segment) continue;
    parts.push({ start: read64(bytes, at + 40), size: read64(bytes, at + 48), isCode: false });
    for (const section of listRows(at + 72, bytes.readUInt16LE(at + 64), 80)) {
      if (bytes[section + 67] & onlyInstructions)
        parts.push({ start: bytes.readUInt32LE(section + 48), size: read64(bytes, section + 40), isCode: true });
    }
  }
  return parts;
}

/** A universal library holds one for each processor. */
function listUniversalParts(bytes: Buffer): Part[] {
  return listRows(8, bytes.readUInt16BE(6), 20).map((at) => ({
    start: bytes.readUInt32BE(at + 8),
    size: bytes.readUInt32BE(at + 12),
    isCode: false,
  }));
}

function listPeParts(bytes: Buffer): Part[] {
  const holdsCode = 0x20;
  const header = bytes.readUInt32LE(60);
  return listRows(header + 24 + bytes.readUInt16LE(header + 20), bytes.readUInt16LE(header + 6), 40).map((at) => ({
    start: bytes.readUInt32LE(at + 20),
    size: bytes.readUInt32LE(at + 16),
    isCode: (bytes[at + 36] & holdsCode) > 0,
  }));
}

function listParts(bytes: Buffer): Part[] {
  const magic = bytes.toString('hex', 0, 5);
  if (magic === '7f454c4602') return listElfParts(bytes);
  // A 32-bit ELF library has no prebuild. It is loaded as it is.
  if (magic.startsWith('7f454c46')) return [{ start: 0, size: 52, isCode: false }];
  if (magic.startsWith('cffaedfe')) return listMachOParts(bytes);
  if (magic.startsWith('cafebabe')) return listUniversalParts(bytes);
  return magic.startsWith('4d5a') ? listPeParts(bytes) : [];
}

/** The checksum of a library's code, or `''` if it does not say where that is. Nothing if it is not a whole library. */
export function checksumCode(bytes: Buffer): string | undefined {
  try {
    const parts = listParts(bytes);
    if (parts.length === 0 || parts.some(({ start, size }) => start + size > bytes.length)) return undefined;
    const [code] = parts.filter((part) => part.isCode).sort((a, b) => b.size - a.size);
    return code
      ? createHash('sha256')
          .update(bytes.subarray(code.start, code.start + code.size))
          .digest('hex')
      : '';
  } catch {
    // A header lies past the end.
    return undefined;
  }
}
