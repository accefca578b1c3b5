// Writes server/dvhdl.schema.json, for editors, from the schemas that validate the project file.
import { writeFileSync } from 'node:fs';
import * as z from 'zod/mini';
import { styleSchema } from '../server/src/lint';
import { projectSchema } from '../server/src/project';
import { sdfSchema } from '../server/src/run';
import { testSchema } from '../server/src/testing';

export const SCHEMA_PATH = 'server/dvhdl.schema.json';

export function jsonSchema(): string {
  const schema = projectSchema({ style: styleSchema(), test: testSchema('/'), sdf: sdfSchema('/') });
  schema.register(z.globalRegistry, { title: 'dvhdl.toml', description: 'The project file of Delta VHDL.' });
  return `${JSON.stringify(z.toJSONSchema(schema, { target: 'draft-7', io: 'input', reused: 'ref' }), undefined, 2)}\n`;
}

if (require.main === module) writeFileSync(SCHEMA_PATH, jsonSchema());
