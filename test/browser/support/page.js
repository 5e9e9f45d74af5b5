// The script of the test page.
import * as psystem from '../../../lib/index.js';
import * as pixels from './pixels.js';
import * as record from './record.js';
import * as stage from './stage.js';

globalThis.psystem = psystem;
globalThis.kit = { ...psystem, ...pixels, ...record, ...stage };
