// `addAsync`: items go in a few at a time, and the thread does other things in between.
import { checkList } from '../../calls/arguments.js';
import { type Signal, throwIfAborted } from '../../calls/signal.js';
import { nextTask, startSlice } from '../../calls/slices.js';
import { indexAt, lengthOf } from '../items/entries.js';
import type { Arrivals, Collection } from './collection.js';
import { LENGTH_PER_ITEM, LENGTH_PER_PAUSE } from './way.js';

async function addAll<T>(
  collection: Collection<T>,
  source: Iterable<T> | AsyncIterable<T>,
  isAsync: boolean,
  signal?: Signal,
): Promise<number[]> {
  const all: number[] = [];
  let arrivals: Arrivals<T> = { items: [], entries: [], ids: [] };
  let length = 0;
  let isOver = startSlice();
  /** Says whether it is time for a pause. */
  const take = (item: T): boolean => {
    throwIfAborted(signal);
    const number = all.length + arrivals.items.length;
    const entry = collection.read(item, number);
    if (collection.ids) arrivals.ids.push(collection.ids.read(item, number));
    arrivals.items.push(item);
    arrivals.entries.push(entry);
    length += LENGTH_PER_ITEM + lengthOf(entry);
    return length >= LENGTH_PER_PAUSE;
  };
  const insert = (): void => {
    const taken = arrivals;
    arrivals = { items: [], entries: [], ids: [] };
    const numbered = { indexes: collection.insert(taken) };
    for (let at = 0; at < taken.items.length; at++) all.push(indexAt(numbered, at));
  };
  const pause = async (isFinal: boolean): Promise<void> => {
    insert();
    length = 0;
    for (const _ of collection.settle(isFinal)) await letOthersRun();
    await letOthersRun();
  };
  const letOthersRun = async (): Promise<void> => {
    if (isOver()) {
      await nextTask();
      isOver = startSlice();
    }
    throwIfAborted(signal);
  };
  try {
    if (isAsync) {
      // The next item may be long in coming, so each goes in at once.
      for await (const item of source) take(item) ? await pause(false) : insert();
    } else for (const item of source as Iterable<T>) if (take(item)) await pause(false);
  } finally {
    insert();
  }
  await pause(true);
  return all;
}

export async function addAsync<T>(
  collection: Collection<T>,
  source: Iterable<T> | AsyncIterable<T>,
  signal?: Signal,
): Promise<number[]> {
  const iterator = (source as AsyncIterable<T> | undefined)?.[Symbol.asyncIterator]?.();
  if (!iterator) {
    checkList('items', source);
    return addAll(collection, source, false, signal);
  }
  let isRunning = true;
  let giveUp = (): void => {};
  return new Promise<number[]>((resolve, reject) => {
    // An abort is not kept waiting by a source that has stalled. Any other is closed by the loop, which gets a turn first.
    giveUp = () =>
      void nextTask()
        .then(() => {
          if (isRunning) Promise.resolve(iterator.return?.()).catch(reject);
          throwIfAborted(signal);
        })
        .catch(reject);
    signal?.addEventListener('abort', giveUp);
    if (signal?.aborted) giveUp();
    addAll(collection, { [Symbol.asyncIterator]: () => iterator }, true, signal).then(resolve, reject);
  }).finally(() => {
    isRunning = false;
    signal?.removeEventListener('abort', giveUp);
  });
}
