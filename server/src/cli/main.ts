import { conclude } from './conclude-command';
import { createProgram } from './program';

void conclude(() => createProgram().parseAsync());
