import { refuse } from './arguments.js';

/** As much of an AbortSignal as every runtime has. React Native's has no `reason`. */
export type Signal = Pick<AbortSignal, 'aborted' | 'reason' | 'addEventListener' | 'removeEventListener'>;

export function checkSignal(name: string, value: unknown): void {
  const signal = value as Signal | null;
  if (typeof signal?.aborted !== 'boolean' || typeof signal.addEventListener !== 'function')
    refuse(name, 'an AbortSignal', value);
}

export function throwIfAborted(signal: Signal | undefined): void {
  if (!signal?.aborted) return;
  throw signal.reason === undefined
    ? Object.assign(new Error('the work was aborted'), { name: 'AbortError' })
    : signal.reason;
}
