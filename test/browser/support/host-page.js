// The script of the page for tests with a host.
import * as psystem from '../../../lib/index.js';
import * as hostile from './hostile.js';
import * as hosts from './hosts.js';
import * as specimens from './specimens.js';

globalThis.kit = { ...psystem, ...hostile, ...hosts, ...specimens };
