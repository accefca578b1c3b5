import { intendedLibrary } from '../../checks/intended-library';
import { modelUnits, nameOf } from '../../checks/units';
import { defineRule } from '../../rule';

export default defineRule({
  id: 'cenelec/library-name',
  severity: 'error',
  clause: '2.11',
  summary: 'Place the model in a library of its own, named like `XYZ_Lib`.',
  reason:
    "Models from several sources then cannot clash. Where the project assigns no library, the header's `Library` item counts.",
  example: {
    within: 'file',
    bad: '-- Library : Work\nentity XYZ is\n   port (Clk : in Bit);\nend XYZ;',
    good: '-- Library : XYZ_Lib\nentity XYZ is\n   port (Clk : in Bit);\nend XYZ;',
    setting: { library: 'work' },
  },
  *check(file) {
    const unit = modelUnits(file).at(0);
    const library = intendedLibrary(file);
    if (!unit || library.endsWith('_lib')) return;
    yield {
      at: nameOf(unit),
      message: `the model is in library ${library}; name its library after the device, as in XYZ_Lib`,
    };
  },
});
