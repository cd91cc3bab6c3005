// Moves along a timeline in real time.

const reducedMotion = matchMedia("(prefers-reduced-motion: reduce)");

/** Past this many flips a second, turning would only flicker. */
const FASTEST_TURNING = 12;
/** The share of each flip's time in which it rests, so that the caption can be read. */
const REST = 0.45;

export class Player {
  /**
   * @param {() => void} redraw Called when the number of flips made has changed, or playing has.
   * @param {(turned: number) => void} turn Called as a flip goes from 0 to 1.
   */
  constructor(redraw, turn) {
    this.redraw = redraw;
    this.turn = turn;
    this.request = 0;
    /** The number of flips at which it will stop. */
    this.goal = 0;
  }

  get isPlaying() {
    return this.request !== 0;
  }

  get mayAnimate() {
    return !reducedMotion.matches;
  }

  pause() {
    cancelAnimationFrame(this.request);
    this.request = 0;
  }

  /**
   * @param {import("./timeline.js").Timeline} timeline
   * @param {number} goal
   * @param {() => number} pace In flips a second.
   * @param {boolean} [atOnce] Whether the first flip starts without its rest.
   */
  play(timeline, goal, pace, atOnce = false) {
    this.pause();
    this.goal = Math.min(goal, timeline.flips.length);
    let progress = atOnce ? REST : 0;
    let then = performance.now();
    /** @param {number} now */
    const frame = (now) => {
      // A tab that was hidden resumes where it was.
      progress += (Math.max(0, Math.min(now - then, 100)) / 1000) * pace();
      then = now;
      const whole = Math.floor(progress);
      progress -= whole;
      timeline.seek(Math.min(timeline.at + whole, this.goal));
      this.request = timeline.at < this.goal ? requestAnimationFrame(frame) : 0;
      if (whole > 0 || !this.isPlaying) this.redraw();
      if (this.isPlaying && this.mayAnimate && pace() <= FASTEST_TURNING && progress > REST) {
        this.turn((progress - REST) / (1 - REST));
      }
    };
    this.request = requestAnimationFrame(frame);
    this.redraw();
  }
}
