import { api, at, body, isPassing, linkToken, statusOf } from "../api/client";
import { device } from "../api/device";
import type { Answer } from "./answers";

/** An undone answer is sent like any other, since it may have arrived unseen, and is then taken back. */
export type Entry = Answer & { key: string; order: number; isUndone?: boolean };

/**
 * The answers that the server has not acknowledged. Each is stored on the device before it is first sent, and goes with
 * the same idempotency key every time, so it survives a closed tab and counts once.
 */
export class Outbox {
  /** False once the device has failed to keep one. */
  isDurable = true;

  private readonly prefix: string;
  private readonly entries: Map<string, Entry>;
  private lastOrder = 0;

  constructor(private readonly surveyId: string) {
    this.prefix = `unsent ${surveyId} ${linkToken.slice(0, 8)} `;
    this.entries = new Map(device.readAll<Entry>(this.prefix).map((entry) => [entry.key, entry]));
  }

  /** Oldest first. */
  get waiting(): Entry[] {
    return [...this.entries.values()].sort((one, other) => one.order - other.order);
  }

  add(answer: Answer): Entry {
    this.lastOrder = Math.max(Date.now(), this.lastOrder + 1);
    // crypto.randomUUID exists only on HTTPS and localhost.
    return this.keep({ ...answer, key: crypto.getRandomValues(new Uint32Array(4)).join("-"), order: this.lastOrder });
  }

  undo(entry: Entry): void {
    this.keep({ ...entry, isUndone: true });
  }

  /** Sends them in order. It stops, and throws, at the first that should be kept for later. */
  async flush(onRejected: (entry: Entry) => void): Promise<void> {
    for (let [entry] = this.waiting; entry; [entry] = this.waiting) {
      try {
        await this.send(entry);
      } catch (error) {
        if (statusOf(error) !== 400) {
          throw error;
        }
        onRejected(entry);
      }

      // It may have been undone on the way, and then has to go round again.
      if (this.entries.get(entry.key) === entry) {
        this.entries.delete(entry.key);
        device.remove(this.prefix + entry.key);
      }
    }
  }

  private keep(entry: Entry): Entry {
    this.entries.set(entry.key, entry);
    this.isDurable = device.write(this.prefix + entry.key, entry) && this.isDurable;
    return entry;
  }

  private async send({ question, ratio, comment, key, isUndone }: Entry): Promise<void> {
    const { surveyId } = this;
    const pair = { a: question.a.id, b: question.b.id, criterion: question.criterion?.id, comment };
    const signal = AbortSignal.timeout(15_000);
    if (ratio === null) {
      const { id } = await body(api.POST("/api/v1/surveys/{surveyId}/skips", { ...at(surveyId), body: pair, signal }));
      if (isUndone) {
        const params = { path: { surveyId, skipId: id } };
        await body(api.DELETE("/api/v1/surveys/{surveyId}/skips/{skipId}", { params, signal }));
      }
      return;
    }

    const { id } = await body(
      api.POST("/api/v1/surveys/{surveyId}/answers", {
        params: { path: { surveyId }, header: { "Idempotency-Key": key } },
        body: { ...pair, ratio },
        signal,
      }),
    );
    if (isUndone) {
      // If another device has replaced the answer since, there is nothing left to undo.
      const params = { path: { surveyId, answerId: id } };
      await body(api.DELETE("/api/v1/surveys/{surveyId}/answers/{answerId}", { params, signal })).catch(
        (error: unknown) => isPassing(error) && Promise.reject(error),
      );
    }
  }
}
