import type { RungeKutta } from '../methods/runge-kutta/tableau.ts';

interface Described {
  label: string;
  /** One sentence for a student. */
  help: string;
  /** Shown on the run's card; the others fold away. */
  prominent?: boolean;
  /** The values that other options must have for this one to matter. Its control is hidden otherwise. */
  when?: Record<string, string>;
}

export interface NumberOption extends Described {
  kind: 'number';
  tex?: string;
  /** Without one, the scheme works the value out, and reports it in `Plan.effective`. */
  default?: number;
  /** The values allowed. `min` itself is left out if `aboveMin` is set. */
  min: number;
  max: number;
  aboveMin?: boolean;
  integer?: boolean;
  /** With `ofInterval`, the ends are fractions of the problem's interval. */
  slider?: { from: number; to: number; log?: boolean; ofInterval?: boolean };
  /** The option that says the same in another way; setting either clears the other. */
  replaces?: string;
}

/** The range of an option that may be any number above 0. */
export const POSITIVE = { kind: 'number', min: 0, aboveMin: true, max: Number.MAX_VALUE } as const;

export interface ChoiceOption<Value extends string = string> extends Described {
  kind: 'choice';
  choices: readonly { value: Value; label: string }[];
  default?: NoInfer<Value>;
}

export interface SwitchOption extends Described {
  kind: 'switch';
  default: boolean;
}

/** A further method that a scheme needs. `default` is an id from the catalogue. */
export interface MethodOption extends Described {
  kind: 'method';
  default: string;
  /** The group of the catalogue that is made for the job, and is listed first. */
  firstGroup?: string;
}

/** An option is declared once. The scene's checks and the run's card are both made from the declaration. */
export type Option = NumberOption | ChoiceOption | SwitchOption | MethodOption;
export type Options = Record<string, Option>;

type ValueOf<O> = O extends MethodOption
  ? RungeKutta
  : O extends SwitchOption
    ? boolean
    : O extends { choices: readonly { value: infer Value }[] }
      ? Value
      : number;

/** The checked values of `O`, with defaults filled in. */
export type Values<O extends Options> = {
  [Key in keyof O]: O[Key] extends { default: unknown } ? ValueOf<O[Key]> : ValueOf<O[Key]> | undefined;
};
