import { conclude } from './conclude';
import { createProgram } from './program';

void conclude(() => createProgram().parseAsync());
