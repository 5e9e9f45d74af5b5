import * as THREE from 'three';
import { Host } from './host.js';
import { createMaterial } from './material.js';
import type { Loans } from './shared.js';

/** three.js sends none whose `needsUpdate` is false. */
type Uniform = THREE.IUniform & { needsUpdate?: boolean };

const viewport = new THREE.Vector4();

/** A mesh of particles within a `Particles`. three.js sorts it, and draws it with our shaders. */
export abstract class Drawable extends THREE.Mesh<
  THREE.InstancedBufferGeometry,
  THREE.ShaderMaterial
> {
  /** three.js sorts by its centre. Culling is our own, since a size may be in pixels. */
  readonly boundingSphere = new THREE.Sphere();
  /** In device pixels, for the draw at hand. */
  protected readonly viewportSize = new Float32Array(2);
  private drawing?: { host: Host; scene: THREE.Scene; camera: THREE.Camera };

  static {
    // A `traverse` that sets these on all it meets has already set them on the owner.
    const fixed = (get: (this: Drawable) => unknown): PropertyDescriptor => ({ get, set() {} });
    Object.defineProperties(this.prototype, {
      layers: fixed(function () {
        return this.owner.layers;
      }),
      renderOrder: fixed(function () {
        return this.owner.renderOrder;
      }),
      frustumCulled: fixed(() => false),
      castShadow: fixed(() => false),
      // With variance shadow maps, what receives a shadow also casts one.
      receiveShadow: fixed(() => false),
    });
  }

  constructor(
    protected readonly owner: THREE.Object3D,
    protected readonly loans: Loans,
    geometry: THREE.InstancedBufferGeometry,
    isPoints: boolean,
  ) {
    super(geometry, createMaterial());
    Object.assign(this, { isMesh: !isPoints, isPoints, matrixAutoUpdate: false });
    this.set('viewportSize', this.viewportSize);
    this.set('guardScale', [1, 1]);
    this.set('isFlooring', false);
  }

  /** Sets the uniforms, and with `setRange` what three.js is to draw. False if nothing is in view. */
  protected abstract prepare(host: Host, camera: THREE.Camera): boolean;

  /** Draws the rest with `draw`. By now three.js has bound the program and the vertex array. */
  protected abstract finish(host: Host): void;

  override onBeforeRender(
    renderer: THREE.WebGLRenderer,
    scene: THREE.Scene,
    camera: THREE.Camera,
    _: unknown,
    material: THREE.Material,
  ): void {
    if ('isWebGPURenderer' in renderer || 'backend' in renderer) refuseRenderer(scene);
    this.setRange(0, 0);
    this.drawing = undefined;
    // A scene's `overrideMaterial` would not know where the particles are.
    if (material !== this.material) return;
    const host = Host.of(renderer);
    if (host.isLost) return;
    renderer.getCurrentViewport(viewport);
    // Until its first `setSize`, a renderer has an empty viewport on record, and fills its canvas.
    if (viewport.z === 0)
      viewport.set(0, 0, host.gl.drawingBufferWidth, host.gl.drawingBufferHeight);
    this.viewportSize[0] = viewport.z;
    this.viewportSize[1] = viewport.w;
    if (this.prepare(host, camera)) this.drawing = { host, scene, camera };
  }

  override onAfterRender(): void {
    if (!this.drawing) return;
    if (this.geometry.instanceCount > 0) this.floor();
    this.finish(this.drawing.host);
    this.drawing = undefined;
  }

  /** Its world matrix is the subclass's to choose. */
  override updateMatrixWorld(): void {}
  override updateWorldMatrix(): void {}
  override raycast(): void {}

  override dispose(): void {
    this.removeFromParent();
    this.material.dispose();
    this.loans.giveBack();
  }

  protected set(name: string, value: unknown): void {
    const uniform: Uniform = (this.material.uniforms[name] ??= { value });
    uniform.value = value;
    uniform.needsUpdate = true;
  }

  protected setShaders(vertexShader: string, fragmentShader: string): void {
    Object.assign(this.material, { vertexShader, fragmentShader, needsUpdate: true });
    // three.js notes which uniforms there are at its first draw, which may be one of nothing.
    const declarations = (vertexShader + fragmentShader).matchAll(
      /uniform (?:highp )?\w+ ([\w, ]+)/g,
    );
    for (const name of [...declarations].flatMap(([, names]) => names.split(/, */))) {
      this.material.uniforms[name] ??= { value: null, needsUpdate: false } as Uniform;
    }
  }

  /** The geometry is shared, so this holds for the next draw only. */
  protected setRange(vertices: number, instances: number): void {
    this.geometry.drawRange.count = vertices;
    this.geometry.instanceCount = instances;
  }

  protected draw(vertices: number, instances: number): void {
    this.setRange(vertices, instances);
    this.drawAgain();
    this.floor();
  }

  private drawAgain(): void {
    const { host, scene, camera } = this.drawing!;
    this.material.uniformsNeedUpdate = true;
    host.renderer.renderBufferDirect(camera, scene, this.geometry, this.material, this, null!);
  }

  /** Subtracting stops at 0 on a target of bytes. On floats it takes a second draw: max(screen, 0). */
  private floor(): void {
    const { material } = this;
    if (material.blendEquation !== THREE.ReverseSubtractEquation) return;
    const type = this.drawing!.host.renderer.getRenderTarget()?.texture.type;
    if (type !== THREE.HalfFloatType && type !== THREE.FloatType) return;
    material.blendEquation = THREE.MaxEquation;
    this.set('isFlooring', true);
    this.drawAgain();
    material.blendEquation = THREE.ReverseSubtractEquation;
    this.set('isFlooring', false);
  }
}

/** Hides all the scene's particles first, so that it is said once and not in every frame. */
function refuseRenderer(scene: THREE.Object3D): never {
  scene.traverse((object) => object instanceof Drawable && (object.visible = false));
  throw new Error(
    'psystem: Particles need THREE.WebGLRenderer. WebGPURenderer cannot run their GLSL shaders',
  );
}
