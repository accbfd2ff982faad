import { expect, test } from "vitest";
import { areaOf, type Block, inForce, rangeOf, spell } from "../src/files/ranges";

function block(range: string, passedOver: string | null = null): Block {
  return {
    sheet: "S",
    range,
    passedOver,
    items: { count: 0, first: [] },
    answers: 0,
    caption: "",
    expert: "",
    criterion: "",
  };
}

test("a range is read from either corner, past column Z too", () => {
  expect(areaOf("AB10:Z2")).toEqual({ top: 2, left: 25, bottom: 10, right: 27 });
  expect(rangeOf({ top: 2, left: 25, bottom: 10, right: 27 })).toBe("Z2:AB10");
  expect(areaOf("B0:C2")).toBeUndefined();
});

test("a choice is spelt with its sheet quoted, and an empty criterion is kept", () => {
  expect(spell({ sheet: "It's", range: "B2:C3", criterion: "" })).toBe("'It''s'!B2:C3;criterion=");
});

test("a selection stands for the blocks that are read within it, or else for itself", () => {
  const blocks = [block("B2:C3"), block("B6:C7", "a copy"), block("B10:C11")];
  const ranges = (chosen?: string[]) =>
    inForce(
      blocks,
      chosen?.map((range) => ({ sheet: "S", range })),
    ).map(({ range }) => range);

  expect(ranges()).toEqual(["B2:C3", "B10:C11"]);
  expect(ranges(["A1:D8", "F1:H9"])).toEqual(["B2:C3", "F1:H9"]);
  expect(ranges(["B6:C7"])).toEqual(["B6:C7"]);
});
