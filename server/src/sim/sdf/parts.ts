import type { Location } from '../../syntax';
import type { BlockView, Observer, RunningDesign } from '../inspection';
import { Finish } from '../runtime/errors';
import { toText } from '../runtime/text';
import type { Part } from './writer';

/** The TimingModel of a model that is left with its unit delays. */
const UNTIMED = /^(unit)?$/i;

export interface PlacedPart extends Part {
  readonly location: Location;
}

/** Finds the instances that name a part number, and ends the run before it starts. */
export class PartFinder implements Observer {
  /** Absent unless the design could be elaborated. */
  parts: PlacedPart[] | undefined;

  elaborated({ top }: RunningDesign): never {
    this.parts = partsIn(top, []);
    throw new Finish('finished');
  }
}

function partsIn(block: BlockView, path: readonly string[]): PlacedPart[] {
  const inner = block.children.flatMap((child) => partsIn(child, [...path, child.name]));
  const generic = block.objects('constant').find(({ declaration }) => declaration.key === 'timingmodel');
  const timingModel = generic?.form.kind === 'array' ? toText(generic.read() as number[]) : '';
  if (!block.entity || UNTIMED.test(timingModel.trim())) return inner;
  return [{ path, entity: block.entity, timingModel, location: block.location }, ...inner];
}
