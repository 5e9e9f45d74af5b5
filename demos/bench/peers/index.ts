import { babylonCpu, babylonGpu } from './babylon.js';
import { quarks } from './quarks.js';

export const PEERS = [quarks, babylonCpu, babylonGpu];
