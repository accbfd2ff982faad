import { createParser } from "eventsource-parser";
import { useEffect, useState } from "react";
import { api, at, body, isRefusal, type Schemas } from "../api/client";
import { watchStreamTurn } from "./streamTurn";

export type Ranking = Schemas["CurrentRanking"];
export type Connection = "connecting" | "live" | "lost" | "refused";
export type LiveRanking = { ranking?: Ranking; connection: Connection };

// The server sends a heartbeat every ten seconds.
const longestSilence = 25_000;

const betweenPolls = 2000;

/** The newest ranking of a survey. It reconnects by itself, for as long as the page is open. */
export function useLiveRanking(surveyId: string): LiveRanking {
  const [ranking, setRanking] = useState<Ranking>();
  const [connection, setConnection] = useState<Connection>("connecting");
  const [hasStream, setHasStream] = useState(!document.hidden);

  useEffect(() => {
    const left = new AbortController();
    watchStreamTurn(setHasStream, left.signal);
    return () => left.abort();
  }, []);

  useEffect(() => {
    const left = new AbortController();
    (async () => {
      for (let failures = 0; !left.signal.aborted; failures++) {
        const error = await (hasStream ? follow : poll)(surveyId, left.signal, (received) => {
          failures = 0;
          const newer = withEarlierFigures(received);
          const show = () => setRanking((shown) => (shown && editionOf(shown) >= editionOf(newer) ? shown : newer));
          // Its intervals are usually just behind it, and would otherwise blink at every answer.
          newer.isPreliminary && !newer.intervalsFrom ? setTimeout(show, 300) : show();
          setConnection("live");
        }).catch((reason: unknown) => reason);

        // A new link is refused for a moment, until Results has heard of it.
        if (!left.signal.aborted) {
          setConnection(isRefusal(error) && failures >= 2 ? "refused" : "lost");
        }
        await new Promise((resume) => setTimeout(resume, Math.min(400 * 2 ** failures, 5000)));
      }
    })();
    return () => left.abort();
  }, [surveyId, hasStream]);

  return { ranking, connection };
}

/** Intervals from an earlier version are shown with what else was found for that version. */
function withEarlierFigures(ranking: Ranking): Ranking {
  const { uncertainty, settled, consistency } = ranking.intervalsFrom ?? ranking;
  return { ...ranking, uncertainty, settled, consistency };
}

function editionOf({ version, isPreliminary }: Ranking): number {
  return isPreliminary ? version - 0.5 : version;
}

/** For a tab that may not hold a stream. It goes on until a request fails. */
async function poll(surveyId: string, left: AbortSignal, onRanking: (ranking: Ranking) => void): Promise<void> {
  while (!left.aborted) {
    if (!document.hidden) {
      const signal = AbortSignal.any([left, AbortSignal.timeout(longestSilence)]);
      onRanking(await body(api.GET("/api/v1/surveys/{surveyId}/ranking", { ...at(surveyId), signal })));
    }
    await new Promise((resume) => setTimeout(resume, betweenPolls));
  }
}

/** Reads one stream until it ends. EventSource is no use here, because it cannot send the link's token in a header. */
async function follow(surveyId: string, left: AbortSignal, onRanking: (ranking: Ranking) => void): Promise<void> {
  const silent = new AbortController();
  let watchdog = setTimeout(() => silent.abort(), longestSilence);
  try {
    const stream = await body(
      api.GET("/api/v1/surveys/{surveyId}/ranking/stream", {
        params: { path: { surveyId } },
        parseAs: "stream",
        signal: AbortSignal.any([left, silent.signal]),
      }),
    );
    const parser = createParser({ onEvent: (event) => onRanking(JSON.parse(event.data)) });
    const reader = stream?.pipeThrough(new TextDecoderStream()).getReader();
    for (let chunk = await reader?.read(); chunk?.value !== undefined; chunk = await reader?.read()) {
      clearTimeout(watchdog);
      watchdog = setTimeout(() => silent.abort(), longestSilence);
      parser.feed(chunk.value);
    }
  } finally {
    clearTimeout(watchdog);
  }
}
