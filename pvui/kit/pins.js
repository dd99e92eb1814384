// Where numbered pins and their names go, so that they stay readable however many there are.

export const PIN_RADIUS_PX = 10;
const LABEL = { letterPx: 7, gapPx: 3, halfHeightPx: 8, mostLetters: 22 };

const boxAround = ([x, y], halfWidth, halfHeight) => ({ x, y, halfWidth, halfHeight });
const overlap = (a, b) =>
  Math.abs(a.x - b.x) < a.halfWidth + b.halfWidth && Math.abs(a.y - b.y) < a.halfHeight + b.halfHeight;

export const labelBox = (name, xy) => boxAround(xy, (name.length * LABEL.letterPx) / 2, LABEL.halfHeightPx);
export const isFree = (box, taken) => !taken.some((other) => overlap(box, other));

const shortened = (name) =>
  name.length > LABEL.mostLetters ? `${name.slice(0, LABEL.mostLetters - 1)}…` : name;

/** Those in view, and the room that they take. An earlier pin wins the room for a number, then for a name. */
export function pinsWithRoom(pins, view) {
  const taken = [];
  const claim = (box) => Boolean(box && taken.push(box));
  const shown = pins
    .filter(({ place }) => view.shows(place))
    .map((pin) => ({ ...pin, xy: view.xy(pin.place) }));
  for (const pin of shown) {
    const box = boxAround(pin.xy, PIN_RADIUS_PX, PIN_RADIUS_PX);
    pin.isNumbered = claim(isFree(box, taken) && box);
  }
  for (const pin of shown.filter(({ isNumbered, name }) => isNumbered && name)) {
    const [text, [x, y]] = [shortened(pin.name), pin.xy];
    const reach = labelBox(text, pin.xy).halfWidth + PIN_RADIUS_PX + LABEL.gapPx;
    const fits = (box) => box.x > box.halfWidth && box.x < view.size[0] - box.halfWidth && isFree(box, taken);
    const box = [x + reach, x - reach].map((middle) => labelBox(text, [middle, y])).find(fits);
    if (claim(box)) pin.label = { text, x: box.x };
  }
  return { shown, taken };
}

/** The nearest that lies in an arrow's direction, which is [north, east]. One off that line counts as farther. */
export function nextPlace(places, from, [north, east]) {
  const distance = ([latitude, longitude]) => {
    const [up, right] = [latitude - from[0], longitude - from[1]];
    const ahead = up * north + right * east;
    return ahead > 0 ? ahead + 2 * Math.abs(up * east - right * north) : Infinity;
  };
  return places.reduce((best, place) => (distance(place) < distance(best) ? place : best), from);
}
