// Tests that run on every back end. A case gets `make(description, options)`.
import { CONTACT_CASES } from './contact-cases.js';
import { EMITTER_CASES } from './emitter-cases.js';
import { PARAMETER_CASES } from './parameter-cases.js';
import { MOTION_CASES } from './motion-cases.js';
import { REAL_CASES } from './real-cases.js';

export const CASE_TABLES = {
  'Cases from real use': REAL_CASES,
  'Resting, sliding and bouncing': CONTACT_CASES,
  'Emitters and layers': EMITTER_CASES,
  'Timetables and steered motion': MOTION_CASES,
  Parameters: PARAMETER_CASES,
};
