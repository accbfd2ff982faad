// Over HTTP/1.1 a browser opens six connections to a site, for all its tabs together, and a stream keeps one for good.
const mostStreams = 3;

/**
 * Says when this tab may hold a stream: while it is in view, and among the last few that were looked at. Tabs settle
 * that between them by a broadcast, since Web Locks need HTTPS, which a laptop in a room does not have.
 */
export function watchStreamTurn(onTurn: (hasTurn: boolean) => void, until: AbortSignal): void {
  const channel = new BroadcastChannel("steelyard streams");
  const me = Math.random();
  const newer = new Set<number>();

  function announce() {
    newer.clear();
    channel.postMessage({ tab: me, isWatching: !document.hidden });
    onTurn(!document.hidden);
  }

  channel.onmessage = ({ data: { tab, isWatching } }: MessageEvent<{ tab: number; isWatching: boolean }>) => {
    isWatching ? newer.add(tab) : newer.delete(tab);
    onTurn(!document.hidden && newer.size < mostStreams);
  };
  const leave = () => channel.postMessage({ tab: me, isWatching: false });
  document.addEventListener("visibilitychange", announce, { signal: until });
  window.addEventListener("focus", announce, { signal: until });
  window.addEventListener("pagehide", leave, { signal: until });
  until.addEventListener("abort", () => {
    leave();
    channel.close();
  });
  announce();
}
