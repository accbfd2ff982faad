import { api, at, body, isRefusal, type Schemas, statusOf } from "../api/client";
import { fetchPicture } from "../ui/Picture";
import { type Answer, pairOf, type Question } from "./answers";
import { type Entry, Outbox } from "./Outbox";

export type SittingState = {
  questionnaire?: Schemas["Questionnaire"];
  /** Undefined while there is none to hand; null when none is left. */
  question?: Question | null;
  /** How many questions have been answered or skipped. */
  done: number;
  last?: Entry;
  unsent: Entry[];
  isDurable: boolean;
  trouble?: "offline" | "refused";
  rejected?: Answer;
  /** Goes up each time the server is known to have everything. */
  syncs: number;
};

// After this long, a slow connection is treated like none, and the next question comes from the spares.
const patience = 1500;

/** One visit by an expert: the question in hand, and keeping in step with the server when it can be reached. */
export class Sitting {
  state: SittingState;

  private readonly outbox: Outbox;
  private readonly listeners = new Set<() => void>();
  private readonly dealt = new Set<string>();
  private spares?: Question[];
  private isSyncing = false;
  private failures = 0;
  private retry?: number;
  private fallback?: number;

  constructor(private readonly surveyId: string) {
    this.outbox = new Outbox(surveyId);
    this.state = { done: 0, unsent: this.outbox.waiting, isDurable: true, syncs: 0 };
  }

  subscribe = (listener: () => void) => {
    this.listeners.add(listener);
    window.addEventListener("online", this.sync);
    this.sync();
    return () => {
      this.listeners.delete(listener);
      window.removeEventListener("online", this.sync);
    };
  };

  answer(answer: Answer): void {
    this.dealt.add(pairOf(answer.question));
    this.update({ last: this.outbox.add(answer), question: undefined, done: this.state.done + 1, rejected: undefined });
    this.fallback = window.setTimeout(this.dealSpare, this.state.trouble ? 0 : patience);
    this.sync();
  }

  /** Replaces an earlier answer, and leaves the question in hand alone. */
  revise(answer: Answer): void {
    this.outbox.add(answer);
    this.update({ last: undefined, rejected: undefined });
    this.sync();
  }

  undo(): void {
    const { last, done, question } = this.state;
    if (last) {
      question && this.spares?.unshift(question);
      this.outbox.undo(last);
      this.dealt.delete(pairOf(last.question));
      this.update({ last: undefined, question: last.question, done: done - 1 });
      this.sync();
    }
  }

  private readonly dealSpare = () => {
    if (this.state.question === undefined) {
      this.update({ question: this.spares?.find((spare) => !this.dealt.has(pairOf(spare))) });
    }
  };

  private readonly sync = async () => {
    if (this.isSyncing) {
      return;
    }
    this.isSyncing = true;
    window.clearTimeout(this.retry);
    try {
      while (!(await this.catchUp())) {
        // Something was answered in the meantime.
      }
      this.failures = 0;
    } catch (error) {
      this.update({ trouble: isRefusal(error) ? "refused" : "offline" });
      this.dealSpare();
      this.failures++;
    }
    this.isSyncing = false;

    const { trouble, questionnaire } = this.state;
    if (trouble !== "refused" && (trouble || questionnaire?.state !== "open")) {
      this.retry = window.setTimeout(this.sync, trouble ? Math.min(250 * 2 ** this.failures, 5000) : 10_000);
    }
  };

  /** Returns whether what it read from the server is still current. */
  private async catchUp(): Promise<boolean> {
    // A closed survey takes nothing, but the expert still has to be told so.
    const isTaken = await this.outbox
      .flush((rejected) => this.update({ rejected, last: undefined }))
      .then(
        () => true,
        (error: unknown) => (statusOf(error) === 409 ? false : Promise.reject(error)),
      );
    this.update({});

    const options = { ...at(this.surveyId), signal: AbortSignal.timeout(15_000) };
    const [questionnaire, next] = await Promise.all([
      body(api.GET("/api/v1/surveys/{surveyId}/questionnaire", options)),
      this.state.question ?? body(api.GET("/api/v1/surveys/{surveyId}/next-question", options)),
    ]);
    if (this.outbox.waiting.length > 0 && (isTaken || questionnaire.state === "open")) {
      return false;
    }

    window.clearTimeout(this.fallback);
    this.update({
      questionnaire,
      // The pair must not change under an expert who is thinking about it.
      question: this.state.question ?? next ?? null,
      done: questionnaire.answers + questionnaire.skipped,
      trouble: undefined,
      syncs: this.state.syncs + 1,
    });
    this.stockUp();
    return true;
  }

  private async stockUp(): Promise<void> {
    if (!this.spares) {
      this.spares = [];
      const route = "/api/v1/surveys/{surveyId}/spare-questions";
      this.spares = await body(api.GET(route, at(this.surveyId))).catch(() => undefined);
      for (const { picture } of this.spares?.slice(0, 5).flatMap(({ a, b }) => [a, b]) ?? []) {
        picture && fetchPicture(this.surveyId, picture);
      }
    }
  }

  private update(change: Partial<SittingState>): void {
    this.state = { ...this.state, ...change, unsent: this.outbox.waiting, isDurable: this.outbox.isDurable };
    for (const listener of this.listeners) {
      listener();
    }
  }
}
