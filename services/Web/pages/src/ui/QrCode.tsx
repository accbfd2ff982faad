import { encode } from "uqr";

/** Always dark on light, which is what cameras expect. */
export function QrCode({ link }: { link: string }) {
  const { size, data } = encode(link, { ecc: "M", border: 4 });
  const squares = data.flatMap((row, y) => row.map((isDark, x) => (isDark ? `M${x} ${y}h1v1h-1z` : ""))).join("");
  return (
    <svg className="qr" viewBox={`0 0 ${size} ${size}`} role="img" aria-label="QR code of the open link">
      <rect width={size} height={size} fill="#fff" />
      <path d={squares} shapeRendering="crispEdges" />
    </svg>
  );
}
