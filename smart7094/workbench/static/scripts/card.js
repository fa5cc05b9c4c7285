// An 80-column card, to scale: the unit is a hundredth of an inch.

import { fill, svg } from "./dom.js";

const WIDTH = 737.5, HEIGHT = 325;
const FIRST_COLUMN = 25.1, COLUMN_PITCH = 8.7, ROW_PITCH = 25;
const HOLE_WIDTH = 5.5, HOLE_HEIGHT = 12.5;
const OUTLINE = `M17 0H${WIDTH - 9}q9 0 9 9V${HEIGHT - 9}q0 9-9 9H9q-9 0-9-9V30z`;

const columnX = (column) => FIRST_COLUMN + (column - 1) * COLUMN_PITCH;

/** How far across the card a column is, from 0 to 1; and the reverse. */
export const across = (column) => columnX(column) / WIDTH;
export const columnAt = (share) => Math.round((share * WIDTH - FIRST_COLUMN) / COLUMN_PITCH) + 1;

const band = (kind, column, columns = 1) => svg("rect", {
  class: kind, "data-column": column,
  x: columnX(column - 0.5), y: 0, width: COLUMN_PITCH * columns, height: HEIGHT,
});

export class Card {
  constructor(code) {
    this.code = code;
    this.marks = svg("g");
    this.punching = svg("g");
    this.element = svg("svg", { class: "card", viewBox: `0 0 ${WIDTH} ${HEIGHT}`, "aria-hidden": "true" },
      [2, 1].map((depth) => svg("path", { class: "beneath", d: OUTLINE, transform: `translate(${2 * depth} ${2 * depth})` })),
      svg("path", { class: "stock", d: OUTLINE }),
      svg("path", { class: "stripe", d: `M17 0H${WIDTH - 9}q9 0 9 9V17H7.4z` }),
      this.printing(), this.marks, this.punching);
  }

  rowY(row) {
    return ROW_PITCH * (this.code.rows.indexOf(row) + 1);
  }

  /** The rows that a character punches, or undefined if the keypunch lacks it. */
  rowsOf(character) {
    return this.code.punches[character.toUpperCase()];
  }

  printing() {
    const { columns, read, rows } = this.code;
    const every = Array.from({ length: columns }, (_, at) => at + 1);
    const x = every.map(columnX).join(" ");
    const digits = rows.filter((row) => row < 10).map((row) =>
      svg("text", { class: "digits", x, y: this.rowY(row) + 3.4 }, String(row).repeat(columns)));
    const numbers = [this.rowY(0) + 14, this.rowY(9) + 15].map((y) =>
      every.map((column) => svg("text", { class: "numbers", x: columnX(column), y }, column)));
    const legend = (column, text) => svg("text", { class: "legend", x: columnX(column), y: 40 }, text);
    return svg("g", digits, numbers,
      svg("path", { class: "rule", d: `M${columnX(read + 0.5)} 17V${HEIGHT - 6}` }),
      legend(read / 2, "SMART RETRIEVAL SYSTEM"), legend((read + columns + 1) / 2, "SEQUENCE"));
  }

  punch(text, kind) {
    this.element.dataset.kind = kind;
    fill(this.punching, [...text].slice(0, this.code.columns).map((character, at) => {
      const rows = this.rowsOf(character), x = columnX(at + 1);
      return character !== " " && [
        svg("text", { class: rows ? "interpreted" : "interpreted unpunched", x, y: 13 }, character.toUpperCase()),
        rows?.map((row) => svg("rect", {
          class: "hole", "data-column": at + 1, "data-row": row, width: HOLE_WIDTH, height: HOLE_HEIGHT,
          x: x - HOLE_WIDTH / 2, y: this.rowY(row) - HOLE_HEIGHT / 2,
        })),
      ];
    }));
  }

  /** Each mark is a class, a first column, and a number of columns. */
  mark(marks) {
    fill(this.marks, marks.map((mark) => band(...mark)));
  }
}
