/** What is kept in this browser. Storage can be full or forbidden, and no page may fail for that. */
export const device = {
  read<T>(key: string): T | undefined {
    return attempt(() => JSON.parse(localStorage.getItem(`steelyard ${key}`) ?? "") as T);
  },

  /** Everything whose key begins so. */
  readAll<T>(prefix: string): T[] {
    const keys = attempt(() => Object.keys(localStorage).filter((key) => key.startsWith(`steelyard ${prefix}`))) ?? [];
    return keys.flatMap((key) => this.read<T>(key.slice("steelyard ".length)) ?? []);
  },

  /** Returns whether it was kept. */
  write(key: string, value: unknown): boolean {
    attempt(() => localStorage.setItem(`steelyard ${key}`, JSON.stringify(value)));
    return this.read(key) !== undefined;
  },

  remove(key: string): void {
    attempt(() => localStorage.removeItem(`steelyard ${key}`));
  },
};

function attempt<T>(action: () => T): T | undefined {
  try {
    return action();
  } catch {
    return undefined;
  }
}
