const MAX_ECHOES = 10;

/**
 * Options that are written inline may differ on every render, and following them may cause the next render. The guard
 * counts such echoes, and after ten in a row stops the form from following until a render comes from outside.
 */
export class LoopGuard {
  /** An async check has answered since the last render of the form's owner. */
  hasAnswered = false;
  hasWarned = false;
  /** A hook has a new snapshot that React has not rendered yet. */
  awaitsRender = false;
  #isEchoDue = false;
  #echoes = 0;

  get isLooping(): boolean {
    return this.#echoes >= MAX_ECHOES;
  }

  /** The store has told of a change that neither the user nor the app made, so the next render is its own doing. */
  expectEcho(): void {
    this.#isEchoDue = true;
  }

  /** React has rendered what the store told of, or was not going to. */
  cancelEcho(): void {
    this.#isEchoDue = this.awaitsRender = false;
  }

  /** React renders what an effect has changed before the tick is over. React 18's `act` is later, and a loop waits for it. */
  endTick(): void {
    if (!this.hasAnswered && !(this.isLooping && this.awaitsRender)) this.cancelEcho();
  }

  /**
   * Takes a render of the form's owner, and says whether the store caused it. A subscriber's render may come long
   * after an answer, so it is known by a context that `looksAlike`: new instances with equal properties.
   */
  begin(looksAlike: () => boolean): boolean {
    const isEcho = this.#isEchoDue || (this.hasAnswered && looksAlike());
    this.#isEchoDue = this.hasAnswered = this.awaitsRender = false;
    if (!isEcho) this.#echoes = 0;
    return isEcho;
  }

  /** Takes whether following the render had an effect, and says whether it was the first that was not followed. */
  end(hadEffect: boolean): boolean {
    this.#echoes = hadEffect || this.isLooping ? this.#echoes + 1 : 0;
    return this.#echoes === MAX_ECHOES + 1;
  }
}
