import { stateMachines } from '../../hardware/state-machines';
import { forSynthesis } from '../../hardware/synthesised';
import { defineRule } from '../../rule';
import { contains } from '../../text';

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
    for (const { name, states, transitions, complete } of stateMachines(unit)) {
      const reached = new Set(states.filter(({ initial }) => initial).map((state) => state.name));
      for (const state of reached) for (const { from, to } of transitions) if (!from || from === state) reached.add(to);
      for (const state of complete ? states : []) {
        // A literal that is declared elsewhere and not named here may belong to another machine.
        if (
          reached.has(state.name) ||
          state.location.source.path !== unit.source.path ||
          !contains(unit.syntax, state.location)
        )
          continue;
        yield { at: state.location, message: `${name} never reaches state ${state.name}` };
      }
    }
  }),
});
