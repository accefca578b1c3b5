#!/usr/bin/env node
import { standardOutput } from '../host';

standardOutput.write('dvhdl\n');
