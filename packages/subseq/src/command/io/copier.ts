function viewOf(bytes: Buffer): DataView {
  return new DataView(bytes.buffer, bytes.byteOffset, bytes.length);
}

/** Copies short lines a word at a time, which is several times as fast as a call into the runtime for each. */
export class Copier {
  private source: Buffer = Buffer.alloc(0);
  private target = this.source;
  private reading = viewOf(this.source);
  private writing = this.reading;

  copy(source: Buffer, start: number, end: number, target: Buffer, at: number): void {
    const size = end - start;
    if (size < 4 || size > 256) {
      source.copy(target, at, start, end);
      return;
    }
    if (source !== this.source) this.reading = viewOf(source);
    if (target !== this.target) this.writing = viewOf(target);
    this.source = source;
    this.target = target;
    const { reading, writing } = this;
    for (let offset = 0; offset < size - 4; offset += 4)
      writing.setInt32(at + offset, reading.getInt32(start + offset, true), true);
    writing.setInt32(at + size - 4, reading.getInt32(end - 4, true), true);
  }
}
