// The regl command that runs a particle shader.
import type { Buffer, DrawCommand } from 'regl';
import type { Device } from '../device.js';
import type { Quads } from '../quads.js';
import { checkLinking } from '../webgl.js';
import type { Look } from './look.js';
import type { MeshBuffers } from './mesh-buffers.js';
import type { ParticleShader } from './particle-shader.js';

/** What a command draws with. */
export interface Props {
  uniforms: Record<string, unknown>;
  /** Where each plane is in a buffer, if the shader reads it as an attribute. */
  planes: Record<string, { buffer?: Buffer; offset: number; stride: number; divisor: number }>;
  quads?: Quads;
  mesh?: MeshBuffers;
  /** Vertices in one instance. */
  count: number;
  instances: number;
}

export type Command = DrawCommand & { destroy(): void };

/** Equal shaders share one command. Give it back to the context's `programs` when done. */
export function takeCommand(
  { context, pass }: Device,
  { blend, depthWrite }: Look,
  { vert, frag, geometry }: ParticleShader,
  props: Props,
): Command {
  const prop = (path: string): unknown => context.regl.prop(path as never);
  const each = (group: 'uniforms' | 'planes', suffix = ''): object =>
    Object.fromEntries(
      Object.keys(props[group]).map((name) => [name + suffix, prop(`${group}.${name}`)]),
    );
  const compile = (): DrawCommand =>
    context.regl(
      pass.describe(blend, depthWrite, {
        ...{ vert, frag, uniforms: each('uniforms') },
        attributes: {
          // A point takes the first corner of each quad. The quads' numbers also count instances.
          corner: { buffer: prop('quads.corners'), stride: geometry === 'point' ? 48 : 12 },
          instance: { buffer: prop('quads.corners'), stride: 48, offset: 8, divisor: 1 },
          vertex: prop('mesh.vertex'),
          vertexNormal: prop('mesh.normal'),
          vertexUv: prop('mesh.vertexUv'),
          ...each('planes', 'Plane'),
        },
        ...(geometry === 'point'
          ? { primitive: 'points' }
          : { elements: prop(geometry === 'mesh' ? 'mesh.triangles' : 'quads.triangles') }),
        count: prop('count'),
        instances: prop('instances'),
      } as object),
    );
  const key = [blend, depthWrite, vert, frag].join();
  return context.programs.take(key, () => checkLinking(context.gl, compile) as Command);
}
