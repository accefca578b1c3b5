import { firstOutOfOrder } from '../../checks/interfaces';
import { defineRule } from '../../rule';

const CHECK =
  'testsignal testsignalname testdelay refsignal refsignalname refdelay setuphigh setuplow holdhigh holdlow recovery removal activelow period pulsewidthhigh pulsewidthlow checkenabled reftransition headermsg timingdata perioddata xon msgon violation'.split(
    ' ',
  );
const PATH_DELAY = 'outsignal outsignalname outtemp glitchdata paths'.split(' ');

export default defineRule({
  id: 'fmf/check-parameter-order',
  severity: 'warning',
  clause: '8.4.2, 8.4.5',
  summary:
    'Name the parameters of timing checks and path delays, in the order of the style guide: signals, limits, controls, results.',
  reason: 'The calls are long, and a reviewer compares them line by line.',
  example: {
    within: 'declarations',
    bad: `
      PROCEDURE Check (Pviol : OUT X01; PD : INOUT VitalPeriodDataType) IS BEGIN
          VitalPeriodPulseCheck (
              Violation  => Pviol,
              PeriodData => PD,
              TestSignal => CLK);
      END Check;`,
    good: `
      PROCEDURE Check (Pviol : OUT X01; PD : INOUT VitalPeriodDataType) IS BEGIN
          VitalPeriodPulseCheck (
              TestSignal => CLK,
              PeriodData => PD,
              Violation  => Pviol);
      END Check;`,
    setting: { vital: 0 },
  },
  *check(file) {
    for (const { call } of file.nodes('procedure-call')) {
      if (call.kind !== 'applied-name' || call.prefix.kind !== 'identifier') continue;
      const { key } = call.prefix;
      const order = /^vital(?:setuphold|recoveryremoval|periodpulse)check$/.test(key)
        ? CHECK
        : key.startsWith('vitalpathdelay') && PATH_DELAY;
      if (!order) continue;
      const formals = call.arguments.flatMap(({ formal }) => (formal?.kind === 'identifier' ? [formal] : []));
      const wrong = firstOutOfOrder(formals, (formal) => order.indexOf(formal.key));
      if (!call.arguments[0].formal) yield { at: call.prefix, message: `name the parameters of ${call.prefix.text}` };
      else if (wrong) yield { at: wrong.item, message: `pass ${wrong.item.text} before ${wrong.after.text}` };
    }
  },
});
