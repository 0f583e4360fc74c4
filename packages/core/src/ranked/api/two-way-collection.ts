// A collection that can be searched in either way. The index for the other is made when a search first asks for it.
import type { Work } from '../../calls/slices.js';
import { Collection } from './collection.js';
import { SecondIndex } from './second-index.js';
import type { Answers, Editable, Request } from './way.js';

export class TwoWayCollection<T> extends Collection<T> {
  private second: SecondIndex<T> | undefined;

  override *settle(isFinal: boolean): Work<void> {
    yield* super.settle(isFinal);
    if (this.second) yield* this.second.index.settle(isFinal);
  }

  override ask<Answer>(request: Request<T>, answer: (answers: Answers<T>) => Work<Answer>): Work<Answer> {
    const way = this.catalog.chooseWay(request.settings);
    if (way === this.way) return super.ask(request, answer);
    const begin = way.prepare(request);
    if (!this.second || this.second.failure)
      this.second = new SecondIndex(this.catalog, way, this.index.contents(), request.later);
    return this.second.ask((index) => answer(begin(index)));
  }

  protected override edit(change: (index: Editable<T>) => void): void {
    super.edit(change);
    if (!this.second?.follow(change)) this.second = undefined;
  }
}
