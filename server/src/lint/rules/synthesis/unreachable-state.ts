import type { Type } from '../../../semantics';
import { cached } from '../../collections';
import { stateMachines, type StateMachine } from '../../hardware/state-machines';
import { subtypeOfPart } from '../../hardware/storage';
import { forSynthesis } from '../../hardware/synthesised';
import { defineRule } from '../../rule';
import { contains } from '../../source-text';

export default defineRule({
  id: 'synthesis/unreachable-state',
  severity: 'warning',
  clause: 'Metamor 6',
  summary: 'Let every state of a state machine be reachable from its reset.',
  reason: 'Either a transition is missing, or the state is left over.',
  example: {
    within: 'architecture',
    bad: `
      type Phase is (Idle, Busy, Done);
      signal State : Phase;
      begin
      process (Clk) begin
         if Rising_Edge(Clk) then
            case State is
               when Idle => State <= Busy;
               when Busy => State <= Idle;
               when Done => State <= Idle;
            end case;
         end if;
      end process;`,
    good: `
      type Phase is (Idle, Busy, Done);
      signal State : Phase;
      begin
      process (Clk) begin
         if Rising_Edge(Clk) then
            case State is
               when Idle => State <= Busy;
               when Busy => State <= Done;
               when Done => State <= Idle;
            end case;
         end if;
      end process;`,
  },
  check: forSynthesis(function* (unit) {
    const machines = stateMachines(unit);
    for (const machine of machines) {
      const { name, states, transitions, complete } = machine;
      const reached = reachedBy(machine);
      // Machines may share one type, each with its own part of the literals.
      const belongsElsewhere = (state: string): boolean =>
        !transitions.some(({ from }) => from === state) &&
        machines.some((other) => typeOf(other) === typeOf(machine) && reachedBy(other).has(state));
      for (const state of complete ? states : []) {
        // A literal that is declared elsewhere and not named here may belong to another machine.
        if (
          reached.has(state.name) ||
          belongsElsewhere(state.name) ||
          state.location.source.path !== unit.source.path ||
          !contains(unit.syntax, state.location)
        )
          continue;
        yield { at: state.location, message: `${name} never reaches state ${state.name}` };
      }
    }
  }),
});

const reachedBy = cached(({ states, transitions }: StateMachine): Set<string> => {
  const reached = new Set(states.filter(({ initial }) => initial).map(({ name }) => name));
  for (const state of reached) for (const { from, to } of transitions) if (!from || from === state) reached.add(to);
  return reached;
});

function typeOf({ register }: StateMachine): Type {
  return subtypeOfPart(register).type;
}
