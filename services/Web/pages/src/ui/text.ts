export function count(number: number, noun: string): string {
  return `${number.toLocaleString("en")} ${noun}${number === 1 ? "" : "s"}`;
}

export function percentage(share: number): string {
  return share < 0.0005 ? "<0.1%" : `${(share * 100).toFixed(1)}%`;
}

export function range(low: number, high: number): string {
  const digits = high - low < 0.03 ? 1 : 0;
  return `${(low * 100).toFixed(digits)}–${(high * 100).toFixed(digits)}%`;
}

/** The entries of a pasted list. */
export function lines(text: string): string[] {
  return text
    .split("\n")
    .map((line) => line.trim())
    .filter(Boolean);
}
