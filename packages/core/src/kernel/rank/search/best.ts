import { withRoom } from '../../../arrays/growth.js';
import { costOf } from '../../contract/job.js';

/** The `limit` best hits so far, as a heap with the worst on top. */
export class Best {
  private hits = new Float64Array(32);
  private size = 0;

  /** No hit that costs more than `ceiling` can get in. */
  constructor(
    private readonly limit: number,
    public ceiling: number,
  ) {}

  offer(hit: number): void {
    if (this.size < this.limit) this.grow(hit);
    else if (hit < this.hits[0]) this.replaceWorst(hit);
    if (this.size === this.limit) this.ceiling = Math.min(this.ceiling, costOf(this.hits[0]));
  }

  /** Sorts the hits, best first, pausing now and then. */
  *drain(): Generator<undefined, Float64Array> {
    const sorted = new Float64Array(this.size);
    while (this.size > 0) {
      sorted[--this.size] = this.hits[0];
      this.replaceWorst(this.hits[this.size]);
      if (this.size % 4096 === 4095) yield;
    }
    return sorted;
  }

  private grow(hit: number): void {
    if (this.size === this.hits.length) this.hits = withRoom(this.hits, this.size + 1);
    const hits = this.hits;
    let at = this.size++;
    for (; at > 0 && hits[(at - 1) >> 1] < hit; at = (at - 1) >> 1) hits[at] = hits[(at - 1) >> 1];
    hits[at] = hit;
  }

  private replaceWorst(hit: number): void {
    const { hits, size } = this;
    let at = 0;
    for (let child = 1; child < size; child = 2 * at + 1) {
      if (child + 1 < size && hits[child + 1] > hits[child]) child++;
      if (hits[child] <= hit) break;
      hits[at] = hits[child];
      at = child;
    }
    hits[at] = hit;
  }
}
