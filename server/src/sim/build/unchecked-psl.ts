import { Unsupported } from '../runtime/errors';
import type { Elaboration } from './elaboration';
import type { Units } from './units';

/** Their directives are not simulated, so a design that one is bound to must not run as if it had none. */
export function refuseVerificationUnits({ required, design }: Units): void {
  for (const { unit, source, syntax } of required) {
    const binding = syntax.verificationBinding && { source, ...syntax.verificationBinding };
    const place = binding ?? (unit.kind === 'architecture' ? design.verificationUnits(unit).at(0) : undefined);
    if (place) throw new Unsupported('a PSL verification unit; write its directives in the architecture', place);
  }
}

/** Whoever runs a design must hear of a `-- psl` comment that gave no directive, even if they never ran `check`. */
export function warnOfUncheckedComments(elaboration: Elaboration): void {
  for (const { diagnostics } of elaboration.units.required) {
    for (const each of diagnostics) {
      if (each.rule === 'psl-comment') elaboration.warn(each, each.location, each.rule, each.message);
    }
  }
}
