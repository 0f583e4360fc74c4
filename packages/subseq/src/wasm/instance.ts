// One instance of the module, whose functions native/src/wasm/exports.cc defines.

import { reserveAnswer } from '../kernel/answers.js';

type Numbers = Uint8Array | Int32Array | Float64Array;
type Address = number;

interface Exports {
  memory: { buffer: ArrayBuffer };
  allocate(size: number): Address;
  release(memory: Address): void;
  relocate(segment: Address, origin: Address): void;
  createSegment(arrays: Address, paths: boolean, compact: boolean, indexed: boolean): Address;
  search(arrays: Address, ceiling: number, selecting: boolean, cells: number): Address;
  cellsLeft(): number;
  trace(arrays: Address): Address;
  scan(arrays: Address): Address;
  filterLines(arrays: Address, separator: number): Address;
}

export interface Span {
  address: Address;
  size: number;
}

// The libraries of TypeScript declare it only together with the DOM.
declare const WebAssembly: {
  Module: new (bytes: Uint8Array) => object;
  Instance: new (module: object) => { exports: Exports };
};

export function compileBytes(bytes: Uint8Array): object {
  if (typeof WebAssembly === 'undefined') throw new Error('this runtime does not have it');
  if (bytes.length === 0) throw new Error('this build of subseq left it out');
  return new WebAssembly.Module(bytes);
}

export class Instance {
  readonly exports: Exports;
  private bytes = new Uint8Array(0);
  private integers = new Int32Array(0);
  private inbox = 0;
  private inboxSize = 0;

  constructor(module: object) {
    this.exports = new WebAssembly.Instance(module).exports;
  }

  /** All of the memory. It is valid until the next call, which may make it grow. */
  view(): Uint8Array {
    if (this.bytes.length === 0) {
      this.bytes = new Uint8Array(this.exports.memory.buffer);
      this.integers = new Int32Array(this.bytes.buffer);
    }
    return this.bytes;
  }

  /** Copies arrays in, as an `Inbox` takes them. */
  post(arrays: (Numbers | number[])[]): Address {
    let size = 0;
    for (const array of arrays) size += 16 + (Array.isArray(array) ? 4 * array.length : array.byteLength);
    if (size > this.inboxSize) {
      this.exports.release(this.inbox);
      this.inbox = this.exports.allocate(Math.min(size + (size >>> 2), 2 ** 32 - 1)) >>> 0;
      this.inboxSize = this.inbox && size + (size >>> 2);
      if (!this.inbox) throw new RangeError('the input has no room');
    }
    const bytes = this.view();
    let at = this.inbox;
    for (const array of arrays) {
      this.integers[at / 4] = array.length;
      at += 8;
      if (array instanceof Float64Array) new Float64Array(bytes.buffer, at, array.length).set(array);
      else if (Array.isArray(array) || array.BYTES_PER_ELEMENT === 4) this.integers.set(array, at / 4);
      else bytes.set(array, at);
      at += 8 * Math.ceil((Array.isArray(array) ? 4 * array.length : array.byteLength) / 8);
    }
    return this.inbox;
  }

  readSpan(span: Address): Span {
    this.view();
    return { address: this.integers[span >>> 2] >>> 0, size: this.integers[(span >>> 2) + 1] >>> 0 };
  }

  /** A copy of what `search` or `trace` gave. */
  readAnswer(span: Address): Int32Array {
    const { address, size } = this.readSpan(span);
    const answer = reserveAnswer(size);
    answer.set(this.integers.subarray(address / 4, address / 4 + size));
    return answer;
  }

  /** A copy of what a function gave. */
  read<T extends Numbers>(span: Address, Type: new (buffer: ArrayBuffer, at: number, size: number) => T): T {
    const { address, size } = this.readSpan(span);
    return new Type(this.bytes.buffer, address, size).slice() as T;
  }
}
