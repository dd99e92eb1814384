import assert from "node:assert/strict";
import { test } from "node:test";
import { fill, formFor, highest, lowest, rounded, ticks, unpacked } from "../../../pvui/kit/numbers.js";

test("numbers are rounded as pvcore rounds them, in the reader's style", () => {
  const inEnglish = [0.51249, 12.34, 99.96, 1234.5, -0.004567, 0].map((value) => rounded(value, "en"));
  assert.deepEqual(inEnglish, ["0.512", "12.3", "100", "1,235", "-0.00457", "0"]);
  assert.equal(rounded(1.25, "fr", 2), "1,3");
  assert.match(rounded(52500, "fr"), /^52\s500$/);
});

test("ticks are round, within the range, and never a negative zero", () => {
  assert.deepEqual(ticks(0, 10, 5), [0, 2, 4, 6, 8, 10]);
  assert.deepEqual(ticks(-130, 70, 5), [-100, -50, 0, 50]);
  assert.deepEqual(ticks(-0.2, 3, 4), [0, 1, 2, 3]);
  assert.deepEqual(ticks(0, 0, 5), [0]);
});

test("packed numbers come back, as little-endian doubles or 16-bit counts", () => {
  assert.deepEqual([...unpacked("AAAAAAAA+D8AAAAAAAAAwA==")], [1.5, -2]);
  assert.deepEqual([...unpacked("AQD//w==", Uint16Array)], [1, 65535]);
});

test("the extremes of a record too long to spread into arguments", () => {
  const values = Array.from({ length: 500_000 }, (_, index) => index - 7);
  assert.deepEqual([lowest(values), highest(values)], [-7, 499_992]);
});

test("a value is isolated in Arabic alone, and is never read as a pattern", () => {
  assert.equal(fill("{a} and {b}", { a: "$&", b: "{a}" }), "$& and {a}");
  assert.equal(fill("المدى {kwh}", { kwh: "-5" }), "المدى \u2066-5\u2069");
});

test("a count takes its language's form", () => {
  const forms = Object.fromEntries(
    ["zero", "one", "two", "few", "many", "other"].map((name) => [name, name]),
  );
  const chosen = (language, counts) =>
    counts.map((count) => formFor({ ...forms, language }, count)).join(" ");
  assert.equal(chosen("ar", [0, 1, 2, 7, 40, 100, 2.5]), "zero one two few many other other");
  assert.equal(chosen("fr", [1.5, 2]), "one other");
  assert.equal(chosen("en", [1, 1.5]), "one other");
});
