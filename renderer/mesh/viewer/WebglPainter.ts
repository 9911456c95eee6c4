import {
  BufferAttribute,
  BufferGeometry,
  DoubleSide,
  Mesh,
  OrthographicCamera,
  ShaderMaterial,
  Vector3,
  WebGLRenderer,
} from 'three';

import type { ShownMesh } from '../../../core/common/Mesh';
import { BONE, LIGHTING } from '../../../core/figures/mesh/paintMesh';
import type { View } from '../../../core/figures/mesh/Pose';

/** How far from its centre a mesh may reach, in its own unit: exaggeration can stretch it far. */
const DEPTH = 20;

const glsl = (values: number[]): string => values.map((value) => value.toFixed(4)).join(', ');

// The same lighting as paintMesh, so that an exported figure looks like the screen.
const vertexShader = `
  uniform bool coloured;
  attribute vec3 colour;
  varying vec3 facing, paint;
  void main() {
    facing = normalMatrix * normal;
    paint = coloured ? colour : vec3(${glsl(BONE)}) / 255.0;
    gl_Position = projectionMatrix * modelViewMatrix * vec4(position, 1.0);
  }`;
const fragmentShader = `
  varying vec3 facing, paint;
  void main() {
    vec3 n = normalize(facing.z < 0.0 ? -facing : facing);
    vec3 light = vec3(1.0, max(0.0, dot(n, vec3(${glsl(LIGHTING.lamp)}))), n.z);
    gl_FragColor = vec4(paint * dot(light, vec3(${glsl([LIGHTING.ambient, LIGHTING.key, LIGHTING.head])})), 1.0);
  }`;

/** Draws one mesh at a time with three.js. */
export class WebglPainter {
  readonly #renderer: WebGLRenderer;
  readonly #camera = new OrthographicCamera();
  readonly #object = new Mesh(
    new BufferGeometry(),
    new ShaderMaterial({
      vertexShader,
      fragmentShader,
      side: DoubleSide,
      uniforms: { coloured: { value: false } },
    }),
  );

  constructor(canvas: HTMLCanvasElement, context: WebGL2RenderingContext) {
    this.#renderer = new WebGLRenderer({ canvas, context, alpha: true });
    this.#object.frustumCulled = false;
  }

  paint(mesh: ShownMesh, { camera: axes, centre, scale, width, height }: View): void {
    this.#load(mesh);
    const { domElement } = this.#renderer;
    const [across, down] = [width, height].map((side) => Math.floor(side * devicePixelRatio));
    if (domElement.width !== across || domElement.height !== down)
      this.#renderer.setSize(across, down, false);

    const [right, up, toward] = axes.map((axis) => new Vector3(...axis));
    const [x, y] = [width, height].map((side) => side / (2 * scale * mesh.unit));
    const camera = Object.assign(this.#camera, {
      left: -x,
      right: x,
      top: y,
      bottom: -y,
      near: -DEPTH,
      far: DEPTH,
    });
    camera.position.fromArray(centre.map((value, i) => (value - mesh.centre[i]) / mesh.unit));
    camera.position.projectOnPlane(toward);
    camera.setRotationFromMatrix(camera.matrix.makeBasis(right, up, toward));
    camera.updateProjectionMatrix();
    this.#renderer.render(this.#object, camera);
  }

  /** Gives the context back at once, since a page may have only a few. */
  dispose(): void {
    this.#object.geometry.dispose();
    this.#object.material.dispose();
    this.#renderer.dispose();
    this.#renderer.getContext().getExtension('WEBGL_lose_context')?.loseContext();
  }

  /** Sends the graphics card only what has changed. */
  #load({ positions, triangles, normals, colours }: ShownMesh): void {
    const object = this.#object;
    if (object.geometry.index?.array !== triangles) {
      object.geometry.dispose();
      object.geometry = new BufferGeometry().setIndex(new BufferAttribute(triangles, 1));
    }
    object.material.uniforms.coloured.value = colours !== null;
    for (const [name, array] of Object.entries({
      position: positions,
      normal: normals,
      colour: colours,
    })) {
      if (array === null) continue;
      const attribute = object.geometry.getAttribute(name);
      if (!attribute)
        object.geometry.setAttribute(name, new BufferAttribute(array, 3, name === 'colour'));
      else if (attribute.array !== array) Object.assign(attribute, { array, needsUpdate: true });
    }
  }
}
