// The vibratory torque, or the magnification, over speed.
import { svg } from "./dom.js";
import { figure, t } from "./texts.js";

const HEIGHT = 300;
const MARGIN = { left: 52, right: 14, top: 28, bottom: 40 };

/** Round values from 0 to at least `top`. */
function ticks(top, count) {
  const power = 10 ** Math.floor(Math.log10(top / count));
  const step = [1, 2, 5, 10].map((factor) => factor * power).find((size) => top / size <= count);
  return Array.from({ length: Math.ceil(top / step) + 1 }, (_, index) => index * step);
}

export function plot({ curve, resonances }, { speed_min_rpm, speed_max_rpm }, width) {
  const hasTorque = curve[0].vibratory_torque_nm != null;
  const load = (point) => (hasTorque ? point.vibratory_torque_nm : point.magnification);
  const permitted = hasTorque ? curve.filter((point) => point.permitted_torque_nm != null) : [];
  const topSpeed = curve.at(-1).speed_rpm || 1;
  const levels = ticks(1.08 * Math.max(...curve.map(load), ...permitted.map((point) => point.permitted_torque_nm), 1), 6);
  const floor = HEIGHT - MARGIN.bottom;
  const x = (speed) => MARGIN.left + (speed / topSpeed) * (width - MARGIN.left - MARGIN.right);
  const y = (level) => floor - (level / levels.at(-1)) * (floor - MARGIN.top);
  const line = (kind, points, level) => svg("polyline", { class: kind, points: points.map((point) => `${x(point.speed_rpm)},${y(level(point))}`).join(" ") });
  const label = (atX, atY, anchor, text) => svg("text", { x: atX, y: atY, "text-anchor": anchor }, text);
  const title = t(hasTorque ? "vibratory_torque_nm" : "magnification");
  const highest = resonances.find(({ speed_rpm }) => speed_rpm <= topSpeed);
  const peak = highest && curve.find(({ speed_rpm }) => speed_rpm >= highest.speed_rpm);

  return svg("svg", { class: "plot", viewBox: `0 0 ${width} ${HEIGHT}`, role: "img", "aria-label": `${title} / ${t("speed_rpm")}` },
    svg("rect", { class: "running", x: x(speed_min_rpm), y: MARGIN.top, width: Math.max(x(speed_max_rpm) - x(speed_min_rpm), 2), height: floor - MARGIN.top }),
    label(x(speed_max_rpm), MARGIN.top - 6, "end", t("running")),
    levels.map((level) => [
      svg("line", { class: "grid", x1: x(0), x2: x(topSpeed), y1: y(level), y2: y(level) }),
      label(x(0) - 6, y(level) + 4, "end", figure(level))]),
    ticks(topSpeed, width / 70).filter((speed) => speed <= topSpeed).map((speed) => label(x(speed), floor + 16, "middle", figure(speed))),
    label(0, 12, "start", title), label(x(topSpeed), HEIGHT - 4, "end", t("speed_rpm")),
    permitted.length > 0 && [
      line("permitted", permitted, (point) => point.permitted_torque_nm),
      label(x(topSpeed), y(permitted.at(-1).permitted_torque_nm) - 8, "end", t("permitted"))],
    line("load", curve, load),
    peak && label(x(peak.speed_rpm) + 8, y(load(peak)), "start", t("orderNumber", figure(highest.order))));
}
