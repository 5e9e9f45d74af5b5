// Apart from device.ts, so that code which is only handed a device does not load regl.
import { refuse } from '../core/check.js';
import { Context } from './context.js';
import type { Device } from './device.js';

export function checkDevice(device: unknown): Device {
  const { context } = Object(device);
  if (!(context instanceof Context)) refuse('device', 'what createDevice returns', device);
  if (context.disposed) throw new Error('psystem: this device has been disposed');
  return device as Device;
}
