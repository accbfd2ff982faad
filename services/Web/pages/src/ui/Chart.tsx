import * as Plot from "@observablehq/plot";
import { useEffect, useRef } from "react";

/** Draws a plot at the width of its container. */
export function Chart({ plot, label }: { plot: Plot.PlotOptions; label: string }) {
  const container = useRef<HTMLDivElement>(null);

  useEffect(() => {
    const element = container.current;
    if (!element) {
      return;
    }
    let drawnWidth = 0;
    const observer = new ResizeObserver(() => {
      if (element.clientWidth !== drawnWidth) {
        drawnWidth = element.clientWidth;
        const drawing = Plot.plot({ marginBottom: 40, ...plot, width: drawnWidth });
        // The content security policy forbids Plot's inline stylesheet; .chart has the rules that matter.
        drawing.querySelector("style")?.remove();
        drawing.setAttribute("aria-hidden", "true");
        element.replaceChildren(drawing);
      }
    });
    observer.observe(element);
    return () => observer.disconnect();
  }, [plot]);

  return <div ref={container} className="chart" style={{ height: plot.height }} role="img" aria-label={label} />;
}
