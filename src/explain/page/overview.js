// The whole stack, small. Sorted, it is a triangle.
import { byId, data, familyOf } from "./data.js";
import { breaksAt } from "./timeline.js";

const overviewCanvas = byId("overview", HTMLCanvasElement);
const MOST_BARS = 1500;

/**
 * @param {Uint16Array} stack
 * @param {number} cut The length of the next flip, or 0.
 * @param {number} turned How far that flip has come, from 0 to 1.
 */
export function drawOverview(stack, cut, turned) {
  const pen = overviewCanvas.getContext("2d");
  if (!pen) return;
  const { clientWidth: width, clientHeight: height } = overviewCanvas;
  overviewCanvas.width = width * devicePixelRatio;
  overviewCanvas.height = height * devicePixelRatio;
  pen.scale(devicePixelRatio, devicePixelRatio);
  const style = getComputedStyle(overviewCanvas);
  const ink = Object.fromEntries(
    ["variable", "clause", "lock", "break", "text"].map((name) => [
      name,
      style.getPropertyValue(`--${name}`),
    ]),
  );

  const n = data.stack.length;
  const stride = Math.ceil(n / MOST_BARS);
  const thickness = height / n;
  const bar = Math.max(thickness * stride, 1 / devicePixelRatio);
  const gutter = 10;
  const room = width - gutter;
  const squash = Math.cos(Math.PI * turned);
  for (let first = 0; first < n; first += stride) {
    const count = Math.min(stride, n - first);
    const y = (first < cut ? cut / 2 + (first + 0.5 - cut / 2) * squash - 0.5 : first) * thickness;
    // One pancake stands for its bar. Always taking the first could fall in step with the gadgets.
    const pancake = stack[first + (Math.floor(first * 0.618) % count)];
    const size = room * (0.06 + (0.94 * pancake) / n);
    pen.globalAlpha = 1;
    pen.fillStyle = ink[familyOf(pancake).kind];
    pen.fillRect((room - size) / 2, y, size, bar);

    let breaks = 0;
    for (let i = 1; i <= count; i++) breaks += breaksAt(stack, first + i) ? 1 : 0;
    pen.globalAlpha = breaks / count;
    pen.fillStyle = ink.break;
    pen.fillRect(width - 6, y, 6, Math.min(thickness * count, 2));
  }
  pen.globalAlpha = 1;
  if (cut > 0) {
    pen.fillStyle = ink.text;
    pen.fillRect(0, Math.min(cut * thickness - 1, height - 2), width, 2);
  }
}

/** @param {(position: number) => void} point Told which position the pointer is over. */
export function onOverviewPointer(point) {
  for (const type of /** @type {const} */ (["pointermove", "pointerdown"])) {
    overviewCanvas.addEventListener(type, (event) => {
      const share = Math.max(0, Math.min(event.offsetY / overviewCanvas.clientHeight, 0.999999));
      point(Math.floor(share * data.stack.length));
    });
  }
}
