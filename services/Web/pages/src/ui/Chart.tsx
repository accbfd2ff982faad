import * as Plot from "@observablehq/plot";
import { type ReactNode, useEffect, useRef, useState } from "react";

type Props = {
  label: string;
  /** A new function draws the chart again, so keep it in useCallback. */
  plot: (width: number) => Plot.PlotOptions;
  legend?: ReactNode;
  /** The same figures, for those who cannot see the chart or want them exactly. */
  table: ReactNode;
};

/** Draws a plot at the width of its container. */
export function Chart({ label, plot, legend, table }: Props) {
  const container = useRef<HTMLDivElement>(null);
  const [width, setWidth] = useState(0);
  const [showsTable, setShowsTable] = useState(false);

  useEffect(() => {
    const observer = new ResizeObserver(([entry]) => setWidth(Math.floor(entry?.contentRect.width ?? 0)));
    container.current && observer.observe(container.current);
    return () => observer.disconnect();
  }, []);

  useEffect(() => {
    if (width > 0) {
      const drawing = Plot.plot({ ...plot(width), width });
      // The content security policy forbids Plot's inline stylesheet; .chart has the rules that matter.
      drawing.querySelector("style")?.remove();
      drawing.setAttribute("aria-hidden", "true");
      container.current?.replaceChildren(drawing);
    }
  }, [plot, width]);

  return (
    <>
      <div ref={container} className="chart" role="img" aria-label={label} />
      {legend}
      <details className="on-screen" onToggle={(event) => setShowsTable(event.currentTarget.open)}>
        <summary>Show as a table</summary>
        {showsTable && <div className="stack">{table}</div>}
      </details>
    </>
  );
}
