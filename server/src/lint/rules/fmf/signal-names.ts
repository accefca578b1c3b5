import { rootObject, signalsAssigned } from '../../../semantics';
import { argumentOf, inFile } from '../../checks/contents';
import { isVital, level1Architectures } from '../../checks/vital';
import { defineRule, type Finding } from '../../rule';

export default defineRule({
  id: 'fmf/signal-names',
  severity: 'warning',
  clause: '8.1',
  summary:
    'Name a wire delay `<port>_ipd`, a signal delay `<port>_dly`, and what else VITAL drives inside the model `<port>int`.',
  reason: 'The name tells how far along its path from the pin a value is.',
  example: {
    within: 'architecture',
    bad: 'SIGNAL ADelayed : std_ulogic;\nbegin\nw_1 : VitalWireDelay (ADelayed, A, VitalZeroDelay01);',
    good: 'SIGNAL A_ipd : std_ulogic;\nbegin\nw_1 : VitalWireDelay (A_ipd, A, VitalZeroDelay01);',
    setting: { vital: 0 },
  },
  *check(file) {
    for (const call of inFile(file, (contents) => contents.statements('procedure-call'))) {
      const driven = signalsAssigned(call).at(0);
      const signal = driven && rootObject(driven);
      if (!driven || signal?.kind !== 'signal' || !isVital(call.callee)) continue;
      const source = argumentOf(call, 'insig');
      const port = source && rootObject(source)?.name.replace(/_ipd$/i, '');
      const complaint = (wanted: string): Finding => ({
        at: driven,
        message: `call this signal ${wanted}, not ${signal.name}`,
      });
      if (call.callee.key === 'vitalwiredelay') {
        if (port && signal.key !== `${port.toLowerCase()}_ipd`) yield complaint(`${port}_ipd`);
      } else if (call.callee.key === 'vitalsignaldelay') {
        if (port && !new RegExp(`^${port}_(\\w+_)?dly$`, 'i').test(signal.name)) yield complaint(`${port}_dly`);
      } else if (level1Architectures(file).length > 0 && !/int\d*$|_(?:in|out)$/.test(signal.key)) {
        yield complaint('<port>int');
      }
    }
  },
});
