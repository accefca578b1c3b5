import { defineRule } from '../../rule';

export default defineRule({
  id: 'fmf/one-model-per-file',
  severity: 'warning',
  clause: '3',
  summary: 'Put exactly one entity and its one architecture in a file.',
  reason: 'A netlist then needs no configuration.',
  example: {
    within: 'file',
    bad: 'ENTITY std00 IS\nEND std00;\nENTITY std02 IS\nEND std02;',
    good: 'ENTITY std00 IS\nEND std00;\nARCHITECTURE vhdl_behavioral OF std00 IS BEGIN\nEND vhdl_behavioral;',
  },
  *check(file) {
    const [entities, architectures] = [file.nodes('entity'), file.nodes('architecture')];
    for (const { name, kind } of [...entities.slice(1), ...architectures.slice(1), ...file.nodes('configuration')]) {
      yield {
        at: name,
        message: `${kind} ${name.text} is more than the one entity and architecture of a model's file`,
      };
    }
    const alone = entities.length + architectures.length === 1 && file.units.length === file.target.parsed.units.length;
    for (const { name, kind } of alone ? [...entities, ...architectures] : []) {
      yield {
        at: name,
        message: `the ${kind === 'entity' ? 'architecture' : 'entity'} of ${name.text} belongs in this file too`,
      };
    }
  },
});
