// Every backend in one process, for tests whose expectations are too dear to compute once for each.
import assert from 'node:assert/strict';
import * as core from '@subseq/core';
import { load } from '@subseq/native';
import * as wasm from 'subseq/wasm';
import { adaptKernel } from '../dist/addon/kernel.js';
import { bindKernel } from '../dist/kernel/bind-kernel.js';

const addon = load();
assert.equal(wasm.backend.name, 'wasm');

const ALL = [
  { name: 'typescript', Finder: core.Finder, search: core.search },
  { name: 'wasm', Finder: wasm.Finder, search: wasm.search },
  ...addon.isas.map((name) => ({ name, ...bindKernel(adaptKernel(addon.kernel(name))) })),
];

/** An emulator is slow, so where one instruction set is forced, only that is tried beside the core. */
const forced = process.env.SUBSEQ_BACKEND;
export const BACKENDS = addon.isas.includes(forced)
  ? ALL.filter(({ name }) => [forced, 'typescript'].includes(name))
  : ALL;

/** Stands for one Finder on each backend. They must all answer alike, and it gives that answer. */
export class EveryFinder {
  constructor(items, options) {
    this.finders = BACKENDS.map(({ Finder }) => new Finder(items, options));
  }

  #agree(answers, query) {
    const expected = JSON.stringify(answers[0]);
    for (const [at, answer] of answers.entries())
      if (JSON.stringify(answer) !== expected) assert.deepEqual(answer, answers[0], `${query} on ${BACKENDS[at].name}`);
    return answers[0];
  }

  #ask(method, ...parameters) {
    return this.#agree(
      this.finders.map((finder) => finder[method](...parameters)),
      parameters[0],
    );
  }

  search = (...parameters) => this.#ask('search', ...parameters);
  count = (...parameters) => this.#ask('count', ...parameters);
  update = (...parameters) => this.#ask('update', ...parameters);
  searchAsync = async (query, options) =>
    this.#agree(await Promise.all(this.finders.map((finder) => finder.searchAsync(query, options))), query);
}
