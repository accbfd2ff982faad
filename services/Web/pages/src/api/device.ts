/** What is kept in this browser. Storage can be full or forbidden, and no page may fail for that. */
export const device = {
  read<T>(key: string): T | undefined {
    return attempt(() => JSON.parse(localStorage.getItem(`steelyard ${key}`) ?? "") as T);
  },

  /** Everything whose key begins so, with that key. */
  readAll<T>(prefix: string): [key: string, value: T][] {
    const keys = attempt(() => Object.keys(localStorage).filter((key) => key.startsWith(`steelyard ${prefix}`))) ?? [];
    return keys
      .map((key) => key.slice("steelyard ".length))
      .flatMap((key) => {
        const value = this.read<T>(key);
        return value ? [[key, value]] : [];
      });
  },

  /** Returns whether it was kept. */
  write(key: string, value: unknown): boolean {
    const text = JSON.stringify(value);
    attempt(() => localStorage.setItem(`steelyard ${key}`, text));
    return attempt(() => localStorage.getItem(`steelyard ${key}`)) === text;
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
