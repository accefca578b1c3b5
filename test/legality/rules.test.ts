import { checkCases } from '../support/diagnostics';

describe('legality', () => checkCases('test/legality/cases'));
