import assert from 'node:assert/strict';
import type { Standard } from '../../server/src/syntax';
import { PROGRAMS, programsIn, simulated } from './support';

/** Those of the programs for VHDL-2008 that are legal in an older standard too. */
const ALSO_LEGAL = {
  1987: ['attributes_of_other_units', 'converted_parameters', 'signal_parameters'],
  1993: [
    'access_types',
    'activity_through_ports',
    'attributes_of_other_units',
    'configurations',
    'constant_strings',
    'converted_parameters',
    'delay_mechanisms',
    'file_types',
    'files_of_reals_and_lines',
    'filled_vectors',
    'large_composites',
    'long_expressions',
    'parts_of_a_vector',
    'postponed_processes',
    'short_loops',
    'signal_attributes',
    'signal_parameters',
    'steady_bounds',
    'string_objects',
    'wait_statements',
    'watchdogs',
    'weak_clocks',
  ],
  2002: ['path_names', 'protected_types', 'protected_types_in_subprograms', 'user_attributes'],
};

function check(name: string, text: string, standard: Standard) {
  it(name, async () => {
    const { output } = await simulated(text, {}, standard);
    assert.match(output, /^main\.vhd:\d+:\d+:@\w+:\((report|assertion) note\): done\nsimulation finished @\w+\n$/);
  });
}

describe('self-checking programs', () => {
  for (const [name, text] of PROGRAMS) check(name, text, 2008);

  for (const standard of [1987, 1993, 2019] as const) {
    describe(`particular to VHDL-${standard}`, () => {
      for (const [name, text] of programsIn(`vhdl${standard}`)) check(name, text, standard);
    });
  }

  for (const standard of [1987, 1993, 2002] as const) {
    describe(`read as VHDL-${standard}`, () => {
      for (const name of ALSO_LEGAL[standard]) {
        // VHDL-87 has no report statement.
        const text = PROGRAMS.get(`${name}.vhd`)!.replace(
          'report "done";',
          'assert false report "done" severity note;',
        );
        check(name, text, standard);
      }
    });
  }
});
