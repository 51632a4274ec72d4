/** Asks WebGL which rounds of one frame's peeling drew anything. The answers come in a later task. */
export class Survey {
  /** Of the view that was drawn. */
  readonly fingerprint: number;
  readonly #gl: WebGL2RenderingContext;
  readonly #queries: WebGLQuery[] = [];

  constructor(gl: WebGL2RenderingContext, fingerprint: number) {
    this.#gl = gl;
    this.fingerprint = fingerprint;
  }

  get isComplete(): boolean {
    return this.#queries.every((query) => this.#gl.getQueryParameter(query, this.#gl.QUERY_RESULT_AVAILABLE));
  }

  get firstEmptyRound(): number | undefined {
    const round = this.#queries.findIndex(
      (query) => !this.#gl.getQueryParameter(query, this.#gl.QUERY_RESULT),
    );
    return round < 0 ? undefined : round;
  }

  /** Runs the next round. */
  watch(draw: () => void): void {
    const gl = this.#gl;
    const query = gl.createQuery();
    this.#queries.push(query);
    gl.beginQuery(gl.ANY_SAMPLES_PASSED, query);
    try {
      draw();
    } finally {
      gl.endQuery(gl.ANY_SAMPLES_PASSED);
    }
  }

  dispose(): void {
    for (const query of this.#queries) this.#gl.deleteQuery(query);
  }
}
