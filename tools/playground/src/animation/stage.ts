import { QuadMesh, type BakedGeoModel, type Pose } from '@modspec/geckolib-anim';
import * as THREE from 'three';
import { OrbitControls } from 'three/addons/controls/OrbitControls.js';

const TURN_PER_KEY = Math.PI / 12;
/** From the front, a little to one side and above. Models face -z. */
const VIEW_DIRECTION = new THREE.Vector3(-0.62, 0.36, -1).normalize();

/** Draws one model on a canvas, with a camera that orbits it. */
export class Stage {
  readonly #renderer: THREE.WebGLRenderer;
  readonly #camera = new THREE.PerspectiveCamera(32, 1, 0.05, 500);
  readonly #controls: OrbitControls;
  readonly #scene = new THREE.Scene();
  readonly #material = new THREE.MeshLambertMaterial({ alphaTest: 0.1, side: THREE.DoubleSide });
  readonly #mesh = new THREE.Mesh(new THREE.BufferGeometry(), this.#material);
  #quads: QuadMesh | undefined;

  constructor(canvas: HTMLCanvasElement) {
    this.#renderer = new THREE.WebGLRenderer({ canvas, alpha: true, antialias: true });
    this.#renderer.setPixelRatio(devicePixelRatio);
    this.#controls = new OrbitControls(this.#camera, canvas);
    this.#controls.addEventListener('change', () => this.#draw());
    new ResizeObserver(() => this.#fit(canvas)).observe(canvas);
    canvas.addEventListener('keydown', (event) => this.#orbitByKey(event));

    const sun = new THREE.DirectionalLight(0xffffff, 1.7);
    sun.position.set(-1, 3, -2);
    // One square of the floor is one block.
    const floor = new THREE.GridHelper(7, 7, 0x888888, 0x888888);
    Object.assign(floor.material, { transparent: true, opacity: 0.3 });
    this.#mesh.frustumCulled = false;
    this.#scene.add(new THREE.AmbientLight(0xffffff, 1.7), sun, floor, this.#mesh);
  }

  setGeometry(geometry: BakedGeoModel): void {
    const quads = (this.#quads = new QuadMesh(geometry));
    this.#mesh.geometry.dispose();
    this.#mesh.geometry = new THREE.BufferGeometry()
      .setIndex(new THREE.BufferAttribute(quads.indices, 1))
      .setAttribute('position', new THREE.BufferAttribute(quads.positions, 3))
      .setAttribute('normal', new THREE.BufferAttribute(quads.normals, 3))
      .setAttribute('uv', new THREE.BufferAttribute(quads.uvs, 2));
  }

  /** Moves the camera so that the whole model is in view. */
  frameModel(): void {
    const bounds = new THREE.Box3().setFromArray(this.#quads?.positions ?? []);
    const { center, radius } = bounds.getBoundingSphere(new THREE.Sphere());
    this.#controls.target.copy(center).y += radius * 0.2;
    this.#camera.position.copy(center).addScaledVector(VIEW_DIRECTION, Math.max(radius, 0.2) * 4.6);
    this.#controls.update();
  }

  setTexture(url: string): void {
    new THREE.TextureLoader().load(url, (map) => {
      const { NearestFilter, SRGBColorSpace } = THREE;
      Object.assign(map, {
        flipY: false,
        magFilter: NearestFilter,
        minFilter: NearestFilter,
        colorSpace: SRGBColorSpace,
      });
      this.#material.map?.dispose();
      Object.assign(this.#material, { map, needsUpdate: true });
      this.#draw();
    });
  }

  show(pose: Pose): void {
    this.#quads?.update(pose);
    for (const name of ['position', 'normal'])
      this.#mesh.geometry.getAttribute(name).needsUpdate = true;
    this.#draw();
  }

  #draw(): void {
    this.#renderer.render(this.#scene, this.#camera);
  }

  #fit({ clientWidth, clientHeight }: HTMLCanvasElement): void {
    if (clientWidth === 0) return;
    this.#renderer.setSize(clientWidth, clientHeight, false);
    this.#camera.aspect = clientWidth / clientHeight;
    this.#camera.updateProjectionMatrix();
    this.#draw();
  }

  #orbitByKey(event: KeyboardEvent): void {
    const { target } = this.#controls;
    const orbit = new THREE.Spherical().setFromVector3(this.#camera.position.clone().sub(target));
    if (event.key === 'ArrowLeft') orbit.theta -= TURN_PER_KEY;
    else if (event.key === 'ArrowRight') orbit.theta += TURN_PER_KEY;
    else if (event.key === 'ArrowUp') orbit.phi -= TURN_PER_KEY;
    else if (event.key === 'ArrowDown') orbit.phi += TURN_PER_KEY;
    else if (event.key === '+' && !event.ctrlKey) orbit.radius *= 0.85;
    else if (event.key === '-' && !event.ctrlKey) orbit.radius /= 0.85;
    else return;
    event.preventDefault();
    this.#camera.position.setFromSpherical(orbit.makeSafe()).add(target);
    this.#controls.update();
  }
}
