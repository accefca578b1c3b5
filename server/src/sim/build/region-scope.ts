import type { Region } from '../../design';
import { Scope } from '../codegen';

/** The scope of a bound instance, a block or a generate body. It is also what the names of that region are bound to. */
export class RegionScope extends Scope {
  constructor(readonly region: Region<Scope>) {
    super(region.kind === 'instance' ? undefined : region.parent?.scope);
  }

  get kind(): 'region' {
    return 'region';
  }

  get scope(): this {
    return this;
  }

  override get path(): string {
    return `${this.region.parent?.scope.path ?? ':'}${this.region.name}:`;
  }

  override get instanceName(): string {
    const { region } = this;
    const around = region.parent?.scope.instanceName ?? ':';
    if (region.kind !== 'instance' || region.binding.kind !== 'bound') return `${around}${region.name}:`;
    const { entity, architecture } = region.binding;
    return `${around}${region.statement ? `${region.name}@` : ''}${entity.owner.key}(${architecture?.key}):`;
  }
}

export function regionOf(scope: Scope): Region<Scope> | undefined {
  return scope instanceof RegionScope ? scope.region : undefined;
}
