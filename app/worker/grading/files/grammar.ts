/** Tells whether a line or a file is one that a description allows. */
import { Program } from '../../../../engine/automata/program.ts';
import { resolveOptions } from '../../../../engine/options.ts';
import { containsMatch } from '../../../../engine/reason/verify.ts';
import { parse } from '../../../../engine/syntax/parse.ts';
import { isLineShape, type LineShape, type Part } from './description.ts';

function wholeLine(pattern: string): Program {
  const settings = { ...resolveOptions({}), lines: true };
  return new Program(parse(`^(${pattern})$`, settings), settings);
}

export class Shape {
  readonly program: Program;
  private readonly except: Program | null;
  private readonly known = new Map<string, boolean>();

  constructor(shape: LineShape) {
    this.program = wholeLine(typeof shape === 'string' ? shape : shape.line);
    this.except = typeof shape === 'string' ? null : wholeLine(shape.except);
  }

  fits(line: string): boolean {
    let fits = this.known.get(line);
    if (fits === undefined) {
      fits =
        !line.includes('\n') &&
        containsMatch(this.program, line, {}) === true &&
        !(this.except && containsMatch(this.except, line, {}));
      this.known.set(line, fits);
    }
    return fits;
  }
}

function shapesIn(part: Part): LineShape[] {
  if (isLineShape(part)) return [part];
  return ('repeated' in part ? [part.repeated] : 'oneOf' in part ? part.oneOf : part.inOrder).flatMap(
    shapesIn,
  );
}

export class Grammar {
  readonly shapes: Shape[];
  private readonly compiled: Map<LineShape, Shape>;

  constructor(readonly root: Part) {
    this.compiled = new Map([...new Set(shapesIn(root))].map((shape) => [shape, new Shape(shape)]));
    this.shapes = [...this.compiled.values()];
  }

  shapeOf(part: LineShape): Shape {
    return this.compiled.get(part)!;
  }

  allowsLine(line: string): boolean {
    return this.shapes.some((shape) => shape.fits(line));
  }

  /** An empty file is never tried. */
  allows(lines: readonly string[]): boolean {
    return lines.length > 0 && this.ends(this.root, [0], lines).includes(lines.length);
  }

  /** The places at which the part can end, if it begins at one of `starts`. */
  private ends(part: Part, starts: number[], lines: readonly string[]): number[] {
    if (starts.length === 0) return starts;
    if (isLineShape(part))
      return starts
        .filter((at) => at < lines.length && this.shapeOf(part).fits(lines[at]))
        .map((at) => at + 1);
    if ('inOrder' in part) return part.inOrder.reduce((from, next) => this.ends(next, from, lines), starts);
    if ('oneOf' in part) return [...new Set(part.oneOf.flatMap((one) => this.ends(one, starts, lines)))];
    for (let i = 0; i < part.least; i++) starts = this.ends(part.repeated, starts, lines);
    const reached = new Set(starts);
    while (starts.length > 0) {
      starts = this.ends(part.repeated, starts, lines).filter((at) => !reached.has(at));
      for (const at of starts) reached.add(at);
    }
    return [...reached];
  }
}
