import type { Architecture, Label, Process as ProcessStatement } from '../../semantics';
import type { Scope } from '../codegen';
import type { Process } from '../kernel/process';

export interface ProcessInstance {
  readonly statement: ProcessStatement;
  /** It has the process's declarations. */
  readonly scope: Scope;
  readonly process: Process;
}

/** A node of the design hierarchy. */
export class Instance {
  readonly children: Instance[] = [];
  readonly processes: ProcessInstance[] = [];
  readonly depth: number;

  constructor(
    readonly kind: 'entity' | 'block' | 'generate',
    /** The key of its label, with the index of an iteration; that of its entity for the top. */
    readonly name: string,
    /** It binds the generics, the ports and the declarations, in that order. */
    readonly scope: Scope,
    readonly parent: Instance | undefined,
    readonly label: Label | undefined,
    readonly architecture?: Architecture,
  ) {
    this.depth = parent ? parent.depth + 1 : 0;
    parent?.children.push(this);
  }
}
