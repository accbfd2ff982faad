import type { ReactNode } from "react";
import { Link } from "wouter";

type Props = {
  title: string;
  width?: "narrow" | "medium" | "wide";
  /** For organisers: what stands at the right of the header. The name then leads to their surveys. */
  account?: ReactNode;
  children: ReactNode;
};

export function Shell({ title, width = "medium", account, children }: Props) {
  const brand = (
    <>
      <img src="/icon.svg" alt="" width={22} height={22} />
      Steelyard
    </>
  );
  return (
    <>
      <title>{`${title} · Steelyard`}</title>
      <header className="masthead">
        {account ? (
          <Link href="~/" className="brand">
            {brand}
          </Link>
        ) : (
          <span className="brand">{brand}</span>
        )}
        {account}
      </header>
      <main className={`page ${width}`}>{children}</main>
    </>
  );
}
