/** Thrown where code is needed that loads on demand. The caller waits for `load`, and then tries again. */
export class NotLoaded extends Error {
  constructor(readonly load: () => Promise<unknown>) {
    super('A tool is not loaded yet. Outside the page, import engine/command/index.ts first.');
  }
}
