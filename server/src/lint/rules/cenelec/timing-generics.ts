import { evaluate, printValue, type InterfaceObject } from '../../../semantics';
import { genericNamed } from '../../checks/interfaces';
import { subtypeNames, topEntities } from '../../checks/units';
import { defineRule } from '../../rule';

const GENERICS = [
  { name: 'SimCondition', type: 'SimConditionType', value: 'WorstCase', required: true },
  { name: 'TimingChecksOn', type: 'Boolean', value: 'False', required: true },
  { name: 'XGenerationOn', type: 'Boolean', value: 'False', required: false },
  { name: 'DebugLevel', type: 'Natural', value: '0', required: false },
];

export default defineRule({
  id: 'cenelec/timing-generics',
  severity: 'error',
  clause: '3.2.4, 3.2.5',
  summary: 'Give a board-level model the generics `SimCondition` and `TimingChecksOn`, with their prescribed defaults.',
  reason:
    'All models on a board are then controlled alike. `XGenerationOn` and `DebugLevel` are checked where they are present.',
  example: {
    within: 'file',
    bad: `
      entity XYZ is
         generic (TimingChecksOn : Boolean := True);
         port (Clk : in Bit);
      end XYZ;`,
    good: `
      library ESA;
      use ESA.Simulation.all;
      entity XYZ is
         generic (
            SimCondition   : SimConditionType := WorstCase;
            TimingChecksOn : Boolean          := False);
         port (Clk : in Bit);
      end XYZ;`,
    setting: { model: 'board' },
  },
  *check(file) {
    for (const { unit } of topEntities(file, 'board')) {
      for (const { name, type, value, required } of GENERICS) {
        const generic = genericNamed(unit, name);
        if (generic ? !conforms(generic, type, value) : required) {
          const severity = required ? undefined : 'warning';
          yield { at: generic ?? unit, severity, message: `declare the generic ${name} : ${type} := ${value}` };
        }
      }
    }
  },
});

function conforms({ subtype, value }: InterfaceObject, type: string, wanted: string): boolean {
  if (subtype.type.kind === 'error') return true;
  if (!value || !subtypeNames(subtype).includes(type.toLowerCase())) return false;
  const known = evaluate(value);
  return known === undefined || printValue(known, value.type).toLowerCase() === wanted.toLowerCase();
}
