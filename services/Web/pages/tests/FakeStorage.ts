/** As in a browser, the entries are the object's own keys. */
export class FakeStorage {
  [key: string]: unknown;

  getItem(key: string): string | null {
    return (this[key] as string | undefined) ?? null;
  }

  setItem(key: string, value: string): void {
    this[key] = value;
  }

  removeItem(key: string): void {
    delete this[key];
  }
}

export class FullStorage extends FakeStorage {
  override setItem(): void {
    throw new DOMException("The storage is full.", "QuotaExceededError");
  }
}

export class StorageThatNeverRemoves extends FakeStorage {
  override removeItem(): void {
    throw new DOMException("The storage is read-only.", "SecurityError");
  }
}

/** Undefined is a browser that forbids storage, where merely naming localStorage throws. */
export function installStorage(storage: FakeStorage | undefined): void {
  Object.defineProperty(globalThis, "localStorage", {
    configurable: true,
    get() {
      if (!storage) {
        throw new DOMException("Access is denied.", "SecurityError");
      }
      return storage;
    },
  });
}
