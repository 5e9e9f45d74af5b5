// The script of the test page.
import * as psystem from '../../../lib/index.js';
import * as effectCases from '../../support/effect-cases.js';
import { CASE_TABLES } from '../../support/case-tables.js';
import * as effectTools from '../../support/effect-tools.js';
import * as kernelCases from '../../support/kernel-cases.js';
import * as pixels from './pixels.js';
import * as record from './record.js';
import * as stage from './stage.js';

globalThis.psystem = psystem;
globalThis.kit = { ...psystem, ...pixels, ...record, ...stage };
Object.assign(globalThis.kit, effectCases, effectTools, kernelCases, { CASE_TABLES });
