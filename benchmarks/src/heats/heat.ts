// One contender on one list, in a process of its own. It takes a `Heat` as its argument, and prints a `Result`.
import { setTimeout as sleep } from 'node:timers/promises';
import type { Extras } from '../builds.js';
import { CONTENDERS, type Contender } from '../contenders.js';
import { type Corpus, loadCorpus, type QueryKind } from '../corpora.js';
import { weighHeap } from '../memory.js';
import { mean, timeEach } from '../passes.js';
import { addTypos, reciprocalRank, toKeystrokes } from '../queries.js';

export interface Heat {
  contender: Contender;
  folder: string | undefined;
  list: string;
  /** Only every so many of the queries are searched whole, and typed. Zero types none. */
  wholeEvery?: number;
  typedEvery?: number;
  /** Only every so many of the items are kept, with those that the queries mean. */
  itemEvery?: number;
  /** The list is repeated so many times, each under a folder of its own. */
  copies?: number;
  /** What `subseq` is forced onto. */
  backend?: string;
  kind?: QueryKind;
  mistyped?: boolean;
  /** Another checkout, built, for the contender that comes from it. */
  baseline?: string | undefined;
  extras?: Extras;
  /** Whether the whole queries are first run untimed, as long as they are then timed. */
  warm?: boolean;
}

/** Times are in milliseconds, and memory in megabytes. */
export interface Result {
  build: number;
  memory: number;
  heap: number;
  whole: number;
  keystroke: number;
  slowest: number;
  mrr: number;
}

async function weigh(): Promise<number> {
  for (let round = 0; round < 3; round++) {
    globalThis.gc?.();
    await sleep(50);
  }
  return process.memoryUsage.rss() / 1e6;
}

function prepare({ folder, list, itemEvery = 1, copies = 1, kind, mistyped }: Heat): Corpus {
  const corpus = loadCorpus(folder, list, kind);
  const meant = new Set(corpus.queries.map((query) => query.meant));
  let items = corpus.items.filter((item, at) => at % itemEvery === 0 || meant.has(item));
  if (copies > 1)
    items = Array.from({ length: copies }, (_, copy) => items.map((item) => `${copy}/${item}`).join('\n')).flatMap(
      (text) => text.split('\n'),
    );
  return { ...corpus, items, queries: mistyped ? addTypos(corpus.queries) : corpus.queries };
}

async function run(heat: Heat): Promise<Result> {
  const { wholeEvery = 1, typedEvery = 1 } = heat;
  const corpus = prepare(heat);
  const build = await CONTENDERS[heat.contender](heat.baseline ?? '');
  const weightBefore = await weigh();
  const heapBefore = weighHeap();
  const started = performance.now();
  const search = build(corpus, heat.extras ?? {});
  search(corpus.queries[corpus.queries.length - 1].text);
  const buildTime = performance.now() - started;
  const memory = (await weigh()) - weightBefore;
  const heap = weighHeap() - heapBefore;

  const queries = corpus.queries.filter((_, at) => at % wholeEvery === 0);
  const answers: string[][] = [];
  const texts = queries.map((query) => query.text);
  if (heat.warm) timeEach(search, texts);
  const whole = timeEach(search, texts, (answer) => answers.push(answer));
  const typed = timeEach(search, toKeystrokes(corpus.queries.filter((_, at) => at % typedEvery === 0)));
  // Some peers cannot answer some queries. One that answers hardly any is set up wrongly, and its times mean nothing.
  const answered = answers.filter((answer) => answer.length > 0).length;
  const mustAnswer = heat.contender.includes('subseq') && !heat.mistyped && !heat.kind;
  const due = mustAnswer ? answers.length : answers.length / 5;
  if (answered < due) throw new Error(`${heat.contender} answered only ${answered} of ${answers.length} queries`);
  return {
    build: buildTime,
    memory,
    heap,
    whole: mean(whole),
    keystroke: mean(typed),
    slowest: Math.max(...typed),
    mrr: mean(answers.map((answer, at) => reciprocalRank(answer, queries[at]))),
  };
}

console.log(JSON.stringify(await run(JSON.parse(process.argv[2]))));
