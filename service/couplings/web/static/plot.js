// The sum of the orders' torques, or without amplitudes the magnification, over speed.
import { svg } from "./dom.js";
import { figure, t } from "./texts.js";
import { inShownUnits, labelOf } from "./units.js";

const HEIGHT = 300;
const MARGIN = { left: 52, right: 14, top: 28, bottom: 40 };

/** Round values from 0 to at least `top`. */
function ticks(top, count) {
  const power = 10 ** Math.floor(Math.log10(top / count));
  const step = [1, 2, 5, 10].map((factor) => factor * power).find((size) => top / size <= count);
  return Array.from({ length: Math.ceil(top / step) + 1 }, (_, index) => index * step);
}

export function plot({ curve, speed_min_rpm, speed_max_rpm }, width) {
  const hasTorque = curve[0].vibratory_torque_nm != null;
  const load = (point) => (hasTorque ? inShownUnits("torque_nm", point.total_torque_nm) : point.magnification);
  // The sum at which this mix of orders would use all of the rating.
  const limit = (point) => load(point) / point.usage;
  const permitted = curve.filter((point) => point.usage > 0.005 && point.speed_rpm > 0);
  const topSpeed = curve.at(-1).speed_rpm || 1;
  const levels = ticks(1.08 * Math.max(...curve.map(load), ...permitted.map(limit), 1), 6);
  const floor = HEIGHT - MARGIN.bottom;
  const x = (speed) => MARGIN.left + (speed / topSpeed) * (width - MARGIN.left - MARGIN.right);
  const y = (level) => floor - (level / levels.at(-1)) * (floor - MARGIN.top);
  const line = (kind, points, level) => svg("polyline", { class: kind, points: points.map((point) => `${x(point.speed_rpm)},${y(level(point))}`).join(" ") });
  const label = (atX, atY, anchor, text) => svg("text", { x: atX, y: atY, "text-anchor": anchor }, text);
  const title = hasTorque ? labelOf("vibratory_torque_nm") : t("magnification");
  const peak = curve.reduce((highest, point) => (load(point) > load(highest) ? point : highest));

  return svg("svg", { class: "plot", viewBox: `0 0 ${width} ${HEIGHT}`, role: "img", "aria-label": `${title} / ${t("speed_rpm")}` },
    svg("rect", { class: "running", x: x(speed_min_rpm), y: MARGIN.top, width: Math.max(x(speed_max_rpm) - x(speed_min_rpm), 2), height: floor - MARGIN.top }),
    label(x(speed_max_rpm), MARGIN.top - 6, "end", t("running")),
    levels.map((level) => [
      svg("line", { class: "grid", x1: x(0), x2: x(topSpeed), y1: y(level), y2: y(level) }),
      label(x(0) - 6, y(level) + 4, "end", figure(level))]),
    ticks(topSpeed, width / 70).filter((speed) => speed <= topSpeed).map((speed) => label(x(speed), floor + 16, "middle", figure(speed))),
    label(0, 12, "start", title), label(x(topSpeed), HEIGHT - 4, "end", t("speed_rpm")),
    permitted.length > 0 && [
      line("permitted", permitted, limit),
      label(x(topSpeed), y(limit(permitted.at(-1))) - 8, "end", t("permitted"))],
    line("load", curve, load),
    label(Math.min(x(peak.speed_rpm) + 8, width - 80), y(load(peak)) - 5, "start", t("orderNumber", figure(peak.order))));
}
