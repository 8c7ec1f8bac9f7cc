import * as THREE from "three";
import type { Scene } from "../geometry/scene";
import { createRenderer, releaseRenderer } from "./context";
import { buildSideModel, type Part, type SideModel } from "./sideModel";

/** In degrees. At 0, 0 the camera stands behind the viewer. */
export interface Orbit {
  yaw: number;
  pitch: number;
}

const FIELD_OF_VIEW = 28;
const rgb = (r: number, g: number, b: number) => new THREE.Color().fromArray([r, g, b]);

function hatchedMaterial(): THREE.ShaderMaterial {
  return new THREE.ShaderMaterial({
    vertexShader: "void main() { gl_Position = projectionMatrix * modelViewMatrix * vec4(position, 1.0); }",
    fragmentShader: `uniform float spacing;
      void main() {
        float stripe = step(fract((gl_FragCoord.x - gl_FragCoord.y) / spacing), 0.16);
        gl_FragColor = vec4(1.0, 1.0, 1.0, 0.05 + 0.3 * stripe);
      }`,
    uniforms: { spacing: { value: 10 * window.devicePixelRatio } },
    side: THREE.DoubleSide,
    forceSinglePass: true,
    transparent: true,
    depthWrite: false,
  });
}

function createParts() {
  const lines = (material: THREE.Material) => new THREE.LineSegments(undefined, material);
  const dots = (options: THREE.PointsMaterialParameters) =>
    new THREE.Points(undefined, new THREE.PointsMaterial({ sizeAttenuation: false, ...options }));
  const behindEdges = { polygonOffset: true, polygonOffsetFactor: 1, polygonOffsetUnits: 1 };
  return {
    faces: new THREE.Mesh(
      undefined,
      new THREE.MeshBasicMaterial({ vertexColors: true, side: THREE.DoubleSide, ...behindEdges }),
    ),
    edges: lines(new THREE.LineBasicMaterial({ color: 0, transparent: true, opacity: 0.45 })),
    lines: lines(new THREE.LineBasicMaterial({ vertexColors: true })),
    points: dots({ vertexColors: true, size: 5 }),
    ghosts: new THREE.Mesh(undefined, hatchedMaterial()),
    ghostEdges: lines(new THREE.LineDashedMaterial({ transparent: true, opacity: 0.85 })),
    dropped: lines(new THREE.LineDashedMaterial({ color: rgb(0.5, 0.52, 0.6) })),
    volume: lines(new THREE.LineBasicMaterial({ color: rgb(0.55, 0.6, 0.95) })),
    eye: dots({ color: rgb(0.75, 0.8, 1), size: 7 }),
  } satisfies Record<Part, THREE.Object3D>;
}

/** Shows the scene's primitives in 3D, with the verdicts that they got from the real viewer. */
export class SidePainter {
  private readonly parts = createParts();
  private readonly world = new THREE.Scene().add(...Object.values(this.parts));
  private readonly camera = new THREE.PerspectiveCamera(FIELD_OF_VIEW);
  private loaded?: { scene: Scene; step?: number; model: SideModel };

  /** Undefined without WebGL 2. */
  static create(canvas: HTMLCanvasElement): SidePainter | undefined {
    const renderer = createRenderer(canvas, { antialias: true, preserveDrawingBuffer: true });
    return renderer && new SidePainter(renderer);
  }

  private constructor(private readonly renderer: THREE.WebGLRenderer) {
    renderer.setPixelRatio(window.devicePixelRatio);
  }

  private modelOf(scene: Scene, step?: number): SideModel {
    if (this.loaded?.scene === scene && this.loaded.step === step) return this.loaded.model;
    const model = buildSideModel(scene, step);
    this.loaded = { scene, step, model };
    for (const [name, part] of Object.entries(this.parts)) {
      part.geometry.dispose();
      part.geometry = model.parts[name as Part];
      part.frustumCulled = false;
      part.visible = part.geometry.attributes.position.count > 0;
      if (!(part instanceof THREE.LineSegments && part.material instanceof THREE.LineDashedMaterial)) continue;
      part.computeLineDistances();
      part.material.dashSize = model.sphere.radius / 40;
      part.material.gapSize = model.sphere.radius / 50;
    }
    return model;
  }

  /** Draws `width` CSS pixels wide, in the picture's shape. Returns where the viewer appears, as fractions of the canvas. */
  draw(scene: Scene, step: number | undefined, { yaw, pitch }: Orbit, width: number) {
    const { camera, renderer } = this;
    const model = this.modelOf(scene, step);
    const { degToRad } = THREE.MathUtils;
    camera.aspect = scene.width / scene.height;
    const distance = model.sphere.radius / Math.sin(degToRad(FIELD_OF_VIEW / 2)) / Math.min(camera.aspect, 1);
    camera.position.setFromSphericalCoords(distance, degToRad(90 - pitch), degToRad(yaw)).add(model.sphere.center);
    camera.lookAt(model.sphere.center);
    camera.near = distance / 20;
    camera.far = distance * 20;
    camera.updateProjectionMatrix();
    const size = new THREE.Vector2(width, Math.max(Math.round(width / camera.aspect), 1));
    if (!renderer.getSize(new THREE.Vector2()).equals(size)) renderer.setSize(size.x, size.y, false);
    renderer.setClearColor(rgb(0.075, 0.08, 0.1));
    renderer.clear();
    renderer.render(this.world, camera);
    const eye = model.eye.clone().project(camera);
    return { x: (eye.x + 1) / 2, y: (1 - eye.y) / 2, perspective: model.perspective };
  }

  dispose(): void {
    releaseRenderer(this.renderer);
  }
}
