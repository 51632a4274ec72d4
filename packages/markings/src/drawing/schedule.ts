// Markings and edges are no meshes. They are drawn wherever their host just was, so culling, layer masks, render
// lists and instances need no rules of their own: those of opaque hosts before the group's translucent meshes, and
// those of translucent hosts after them.

import type { Material } from "@babylonjs/core/Materials/material.js";
import type { AbstractMesh } from "@babylonjs/core/Meshes/abstractMesh.js";
import type { Mesh } from "@babylonjs/core/Meshes/mesh.js";
import { Logger } from "@babylonjs/core/Misc/logger.js";
import type { IObserver } from "@babylonjs/core/Misc/observable.js";
import type { Node } from "@babylonjs/core/node.js";
import type { RenderingGroup } from "@babylonjs/core/Rendering/renderingGroup.js";
import type { Scene } from "@babylonjs/core/scene.js";
import { offer } from "@burin/foundation";
import { type DrawListener, masterOf, targetOf, watchDraws } from "./babylon-internals.js";
import { Layer, type LayerOwner } from "./layer.js";
import { Painter } from "./painter.js";

/** A set of markings or edges, as the schedule sees it. */
export interface Client extends LayerOwner {
  /** It is drawn on these, and on their instances. */
  readonly hosts: readonly Node[];
  /** Whether it is also drawn on all that is below them. */
  readonly coversTree: boolean;
}

const schedules = new WeakMap<Scene, Schedule>();

/** Has `client` drawn in the scene, until the returned function is called. */
export function schedule(scene: Scene, client: Client): () => void {
  const shared = schedules.get(scene) ?? new Schedule(scene);
  schedules.set(scene, shared);
  shared.add(client);
  return () => shared.remove(client);
}

const NONE = Symbol();

const byOrder = ({ owner: a }: Layer, { owner: b }: Layer): number =>
  a.style.order - b.style.order || a.serial - b.serial;

class Schedule implements DrawListener {
  readonly #scene: Scene;
  readonly #painter: Painter;
  readonly #clients = new Set<Client>();
  readonly #clientsAt = new Map<Node, Client[]>();
  readonly #queue: Layer[] = [];
  readonly #observers: IObserver[];
  readonly #stopWatching: () => void;
  /** The groups being drawn, and the hook that each had. A translucency pass may draw one within another. */
  readonly #groups: RenderingGroup[] = [];
  readonly #formerHooks: (() => void)[] = [];
  #pass = 0;
  /** What translucent meshes are being drawn to, until the first of them writes depth. */
  #translucentTarget: unknown = NONE;

  constructor(scene: Scene) {
    this.#scene = scene;
    this.#painter = new Painter(scene);
    this.#stopWatching = watchDraws(scene, this);
    this.#observers = [
      scene.onBeforeRenderingGroupObservable.add(({ renderingManager, renderingGroupId }) => {
        const group = renderingManager.getRenderingGroup(renderingGroupId);
        this.#groups.push(group);
        this.#formerHooks.push(group.onBeforeTransparentRendering);
        group.onBeforeTransparentRendering = this.#beforeTranslucent;
      }),
      scene.onAfterRenderingGroupObservable.add(() => {
        this.#flush();
        this.#leaveGroup();
      }),
      scene.getEngine().onContextRestoredObservable.add(() => this.#painter.buffers.release()),
    ];
    scene.addIsReadyCheck(this);
    offer(scene, "overlays", () => this.#clients);
  }

  add(client: Client): void {
    this.#clients.add(client);
    for (const host of client.hosts)
      this.#clientsAt.set(host, [...(this.#clientsAt.get(host) ?? []), client]);
    for (const { strokes } of client.layers.values())
      if (strokes) this.#painter.buffers.indicesFor(strokes.count);
  }

  remove(client: Client): void {
    this.#clients.delete(client);
    for (const host of client.hosts) {
      const others = this.#clientsAt.get(host)?.filter((other) => other !== client) ?? [];
      if (others.length > 0) this.#clientsAt.set(host, others);
      else this.#clientsAt.delete(host);
    }
    if (this.#clients.size > 0) return;
    schedules.delete(this.#scene);
    while (this.#groups.length > 0) this.#leaveGroup();
    for (const observer of this.#observers) observer.remove(true);
    this.#stopWatching();
    this.#scene.removeIsReadyCheck(this);
    this.#painter.dispose();
  }

  isReady(): boolean {
    let isReady = true;
    for (const { style, layers } of this.#clients) {
      if (!style.isEnabled) continue;
      for (const layer of layers.values()) {
        keepCurrent(layer);
        layer.material = layer.mesh.subMeshes?.at(0)?.getMaterial() ?? null;
        if (!this.#painter.prepare(layer)) isReady = false;
      }
    }
    return isReady;
  }

  /** Three-pass translucency draws all surfaces before it writes their depth. Lines drawn in between are veiled. */
  beforeDraw(material: Material | null): void {
    if (!material?.forceDepthWrite || this.#translucentTarget !== targetOf(this.#scene.getEngine())) return;
    this.#translucentTarget = NONE;
    this.#flush();
  }

  afterDraw(placement: AbstractMesh, source: Mesh, material: Material | null): void {
    if (this.#groups.length === 0) return;
    const shown = masterOf(placement);
    const owner = masterOf(source);
    if (shown !== owner) this.#enqueue(owner, true, placement, source, material);
    for (let node: Node | null = shown; node; node = node.parent)
      this.#enqueue(node, node === shown, placement, source, material);
  }

  readonly #beforeTranslucent = (): void => {
    this.#flush();
    this.#translucentTarget = targetOf(this.#scene.getEngine());
    this.#formerHooks.at(-1)?.();
  };

  #leaveGroup(): void {
    this.#translucentTarget = NONE;
    const group = this.#groups.pop();
    const hook = this.#formerHooks.pop();
    if (group) Reflect.set(group, "onBeforeTransparentRendering", hook);
  }

  #enqueue(
    node: Node,
    isHost: boolean,
    placement: AbstractMesh,
    source: Mesh,
    material: Material | null,
  ): void {
    const clients = this.#clientsAt.get(node);
    if (!clients) return;
    for (const client of clients) {
      if (!client.style.isEnabled || !(isHost || client.coversTree)) continue;
      const layer = client.layers.get(source) ?? new Layer(source, client);
      const wasQueued = layer.placementCount > 0;
      layer.material = material;
      layer.place(placement, this.#pass);
      if (!wasQueued && layer.placementCount > 0) this.#queue.push(layer);
    }
  }

  #flush(): void {
    const queue = this.#queue;
    if (queue.length === 0) return;
    for (const layer of queue) keepCurrent(layer);
    queue.sort(byOrder);
    this.#painter.paint(queue);
    for (const layer of queue) layer.placementCount = 0;
    queue.length = 0;
    this.#pass++;
  }
}

/** A mesh that has gone bad loses its lines, and does not stop the frame. */
function keepCurrent(layer: Layer): void {
  try {
    if (layer.isStale) layer.rebuild();
  } catch (error) {
    Logger.Error(String(error));
  }
}
