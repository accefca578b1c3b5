// Writes docs/rules/ from the rules themselves.
import { mkdirSync, writeFileSync } from 'node:fs';
import { profileMarkdown, PROFILES } from '../server/src/lint';

mkdirSync('docs/rules', { recursive: true });
for (const profile of PROFILES) writeFileSync(`docs/rules/${profile.name}.md`, profileMarkdown(profile));
