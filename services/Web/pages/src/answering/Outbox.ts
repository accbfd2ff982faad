import { device } from "../api/device";
import { type Answer, type ExpertResponse, type Keyed, type Retraction, withNewKey } from "./responses";
import { readStored, type StoredResponse, store } from "./storedResponses";

/**
 * The responses that the server has not acknowledged. Each gets its idempotency key and is stored on the device before
 * it is first sent, so it survives a closed tab and counts once. All of an expert's tabs share one queue.
 */
export class Outbox {
  // This tab's are held in memory too, since the device's storage can be full, forbidden or cleared.
  private readonly own = new Map<string, { stored: StoredResponse; isKept: boolean }>();

  // Remembered in case the device fails to remove one, which would then be sent for ever.
  private readonly removed = new Set<string>();

  constructor(private readonly surveyId: string) {}

  /** Oldest first. */
  get waiting(): ExpertResponse[] {
    return this.entries().map(({ response }) => response);
  }

  /** Whether all that is waiting would outlast this tab. */
  get isDurable(): boolean {
    return [...this.own.values()].every(({ isKept }) => isKept);
  }

  add<T extends Answer | Retraction>(given: T): Keyed<T> {
    const response = withNewKey(given);

    // The clock alone would not do: it can be set back, and two responses can share a millisecond.
    const order = Math.max(Date.now(), (this.entries().at(-1)?.order ?? 0) + 1);
    this.own.set(response.key, store(this.surveyId, response, order));
    return response;
  }

  /** Whether it was given in this tab, and not in another or on an earlier visit. */
  isOwn({ key }: ExpertResponse): boolean {
    return this.own.has(key);
  }

  remove({ key }: ExpertResponse): void {
    const entry = this.entries().find(({ response }) => response.key === key);
    entry && device.remove(entry.name);
    this.own.delete(key);
    this.removed.add(key);
  }

  private entries(): StoredResponse[] {
    const others = readStored(this.surveyId).filter(
      ({ response }) => !this.isOwn(response) && !this.removed.has(response.key),
    );
    const own = [...this.own.values()].map(({ stored }) => stored);
    return [...others, ...own].sort((one, other) => one.order - other.order);
  }
}
