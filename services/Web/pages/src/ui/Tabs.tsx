import { Link } from "wouter";
import "../styles/tabs.css";

type Props = { label: string; look: "tabs" | "pills"; current: string; links: [href: string, text: string][] };

export function Tabs({ label, look, current, links }: Props) {
  return (
    <nav className={look} aria-label={label}>
      {links.map(([href, text]) => (
        <Link key={href} href={href} aria-current={href === current ? "page" : undefined}>
          {text}
        </Link>
      ))}
    </nav>
  );
}
