import { gzipSync } from "node:zlib";
import { NullEngine } from "@babylonjs/core/Engines/nullEngine.js";
import {
  ImportMeshAsync,
  RegisterSceneLoaderPlugin,
  SceneLoader,
} from "@babylonjs/core/Loading/sceneLoader.js";
import { FilesInputStore } from "@babylonjs/core/Misc/filesInputStore.js";
import { Observable } from "@babylonjs/core/Misc/observable.js";
import { Scene } from "@babylonjs/core/scene.js";
import { afterEach, beforeEach, expect, test, vi } from "vitest";
import { assemblyOf, cubeFile } from "../core/step/step.fixtures.js";
import { registerCadLoaders } from "../index.js";

/** Node has neither XMLHttpRequest nor FileReader, so files come from here. One that is null never comes. */
const server = vi.hoisted(() => ({ files: {}, asked: [], aborted: [] }));
vi.mock("@babylonjs/core/Misc/fileTools.pure.js", async (original) => ({
  ...(await original()),
  LoadFile(source, onSuccess, _onProgress, _offline, _isBinary, onError) {
    server.asked.push(source);
    const content = source instanceof File ? source : server.files[source];
    if (content === undefined) setTimeout(() => onError(undefined, new Error("404")));
    else if (content) void new Blob([content]).arrayBuffer().then(onSuccess);
    return {
      onCompleteObservable: new Observable(),
      abort: () => content === null && server.aborted.push(source),
    };
  },
}));

const CUBE = cubeFile().text;

registerCadLoaders();

let scene;
beforeEach(() => {
  scene = new Scene(new NullEngine());
  Object.assign(server, { files: {}, asked: [], aborted: [] });
});
afterEach(() => scene.getEngine().dispose());

async function load(source, options = {}, burin = {}) {
  const pluginOptions = { burin: { createWorker: null, ...burin } };
  const [root] = (await ImportMeshAsync(source, scene, { ...options, pluginOptions })).meshes;
  return { bodies: root.model.bodies.length, problems: root.problems.map(({ message }) => message) };
}

test.each([
  ["a.step", CUBE],
  ["a.STP?v=1.2", CUBE],
  ["a.p21", CUBE],
  ["a.stpZ", gzipSync(CUBE)],
  ["a.stp.gz", gzipSync(CUBE)],
  ["a.bpt", CUBE],
  [`data:${CUBE}`, undefined],
])("STEP is opened by its content: %#", async (url, content) => {
  server.files[url] = content;
  expect(await load(url)).toEqual({ bodies: 1, problems: [] });
});

test("other files are fetched beside the URL, with their names encoded", async () => {
  server.files = {
    "models/pump/top.stp?key=1": assemblyOf("sub/a #1.stp", "%2e%2e/b.stp"),
    "models/pump/sub/a%20%231.stp": CUBE,
  };
  expect(await load("pump/top.stp?key=1", { rootUrl: "models/" })).toEqual({
    bodies: 1,
    problems: [expect.stringContaining("404")],
  });
  expect(server.asked.at(-1)).toBe("models/pump/%252e%252e/b.stp");
});

test("the other files of bytes come from the root URL or from resolve, and else from nowhere", async () => {
  const bytes = Buffer.from(assemblyOf("a.stp"));
  const options = { pluginExtension: ".stp" };
  expect([
    (await load(bytes, options)).bodies,
    (await load(bytes, options, { resolve: async () => Buffer.from(CUBE) })).bodies,
  ]).toEqual([0, 1]);
  expect(server.asked).toEqual([]);
  server.files["models/a.stp"] = CUBE;
  expect((await load(bytes, { ...options, rootUrl: "models/" })).bodies).toBe(1);
});

test("the other files of a dropped file are found among those dropped with it, in any case", async () => {
  const top = Object.assign(new File([assemblyOf("Sub/A.stp", "sub/B.stp", "constructor")], "top.stp"), {
    correctName: "Pump/top.stp",
  });
  FilesInputStore.FilesToLoad = {
    "pump/sub/a.stp": new File([CUBE], "A.stp"),
    "b.stp": new File([CUBE], "B.stp"),
  };
  expect(await load(top, { rootUrl: "file:" })).toEqual({
    bodies: 2,
    problems: [expect.stringContaining("not found")],
  });
  expect(server.asked).toEqual([top]);
});

test.each(["top.stp", "a.stp"])("cancelling stops the download of %s", async (slow) => {
  server.files = { "top.stp": assemblyOf("a.stp"), [slow]: null };
  const controller = new AbortController();
  const loading = load("top.stp", {}, { signal: controller.signal });
  await vi.waitUntil(() => server.asked.includes(slow), { timeout: 60_000, interval: 5 });
  controller.abort();
  await expect(loading).rejects.toMatchObject({ innerError: { code: "cancelled" } });
  expect([server.aborted, scene.meshes]).toEqual([[slow], []]);
});

test("a load that is cancelled from the start fetches nothing", async () => {
  await expect(load("top.stp", {}, { signal: AbortSignal.abort() })).rejects.toMatchObject({
    innerError: { code: "cancelled" },
  });
  expect(server.asked).toEqual([]);
});

test("a plugin that has .gz keeps it", () => {
  RegisterSceneLoaderPlugin({ name: "other", extensions: ".gz", createPlugin: () => ({}) });
  registerCadLoaders();
  expect([".gz", ".stp"].map((extension) => SceneLoader.GetPluginForExtension(extension).name)).toEqual([
    "other",
    "burin",
  ]);
});
