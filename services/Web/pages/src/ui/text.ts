export function count(number: number, noun: string): string {
  return `${number.toLocaleString("en")} ${noun}${number === 1 ? "" : "s"}`;
}

export function percentage(share: number): string {
  return share < 0.0005 ? "<0.1%" : `${(share * 100).toFixed(1)}%`;
}

/** The entries of a pasted list. */
export function lines(text: string): string[] {
  return text
    .split("\n")
    .map((line) => line.trim())
    .filter(Boolean);
}
