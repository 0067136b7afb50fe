/** Lets work be done at once a few times in a tick. What it refuses after that is done once, at the tick's end. */
export class Throttle {
  readonly #limit: number;
  readonly #catchUp: () => void;
  #count = 0;

  constructor(limit: number, catchUp: () => void) {
    this.#limit = limit;
    this.#catchUp = catchUp;
  }

  admits(): boolean {
    if (!this.#count++) {
      queueMicrotask(() => {
        const hasRefused = this.#count > this.#limit;
        this.#count = 0;
        if (hasRefused) this.#catchUp();
      });
    }
    return this.#count <= this.#limit;
  }
}
