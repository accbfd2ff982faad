import { Component, type ReactNode } from "react";
import { Message } from "./Notices";
import { Shell } from "./Shell";

type Props = { heading: string; action: string; children: ReactNode };

/** Stands in for a page that has failed, most often because part of its code could not be fetched. */
export class Crash extends Component<Props, { hasFailed: boolean }> {
  state = { hasFailed: false };

  static getDerivedStateFromError() {
    return { hasFailed: true };
  }

  render() {
    const { heading, action, children } = this.props;
    return this.state.hasFailed ? (
      <Shell title={heading} width="narrow">
        <Message heading={heading}>
          <button type="button" className="button primary" onClick={() => window.location.reload()}>
            {action}
          </button>
        </Message>
      </Shell>
    ) : (
      children
    );
  }
}
