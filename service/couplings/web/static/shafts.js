// The customer's shafts stay while the family or the type changes, and go into whichever option takes them.
import * as state from "./state.js";

const SIDES = ["a", "b"];

const seatOf = (info, choices, side) => info.shafts[side].find((name) => choices[name] !== "none");

/** Changes that set the shafts aside. One that has no seat just now, as on a flywheel, is remembered. */
export function liftShafts({ info, result, given }) {
  const shaftOf = (side) => {
    const seat = seatOf(info, result.choices, side);
    return seat ? given[seat] : state.get(`s.${side}`);
  };
  const shafts = Object.fromEntries(SIDES.map((side) => [side, shaftOf(side)]).filter(([, shaft]) => shaft));
  const seats = SIDES.map((side) => seatOf(info, result.choices, side)).filter(Boolean);
  const isAnyKnown = Object.keys(shafts).length > 0;
  return { ...state.replacing("s.", shafts), ...state.prefixed("c.", Object.fromEntries(seats.map((name) => [name, null]))), seat: isAnyKnown ? "1" : null };
}

/** Changes that put them back. `choices` are what the coupling has without them. */
export function seatShafts(info, choices) {
  const seated = Object.entries(state.group("s.")).filter(([side]) => SIDES.includes(side)).map(([side, shaft]) => [seatOf(info, choices, side), shaft]);
  return { ...state.prefixed("c.", Object.fromEntries(seated.filter(([seat]) => seat))), seat: null };
}
