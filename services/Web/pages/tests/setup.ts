import { afterEach, beforeEach, vi } from "vitest";

// The client reads this as it loads. No request leaves the process, since each test puts a FakeServer behind fetch.
vi.stubGlobal("window", { location: { origin: "http://steelyard.test", hash: "#expert-token" } });

beforeEach(() => {
  vi.useFakeTimers({ toFake: ["setTimeout", "clearTimeout", "Date"], now: new Date("2027-01-01T00:00:00Z") });
});

afterEach(() => {
  vi.clearAllTimers();
});
